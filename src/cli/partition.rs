//! `partition` and `score`, which print the same record.

use crate::common::Common;
use crate::failure::Failure;
use crate::output::write_json;
use crate::partition_text::{surprise, write_text};
use crate::progress::Progress;
use crate::settings::{self, SearchOptions, find_attribute};
use clap::builder::PossibleValue;
use clap::{ArgGroup, Args, ValueEnum};
use etascope::codelength::{Model, Partition, Settings};
use etascope::formats::{Export, ExportFormat};
use etascope::network::{Attribute, Dataset, OptionError};
use etascope::report::{PartitionReport, check_given};
use etascope::search::{Query, Search};
use std::path::PathBuf;
use std::sync::LazyLock;

#[derive(Clone, Copy, PartialEq)]
enum Format {
    Text,
    Json,
    Export(ExportFormat),
}

const FORMATS: [(Format, &str, &str); 8] = [
    (Format::Text, "text", "A summary for people"),
    (Format::Json, "json", "The code length and each node's module"),
    (Format::Export(ExportFormat::Csv), "csv", "The nodes, with their labels, module and flow"),
    (Format::Export(ExportFormat::Graphml), "graphml", "The network, for igraph and networkx"),
    (Format::Export(ExportFormat::Gexf), "gexf", "The network, for Gephi"),
    (Format::Export(ExportFormat::Clu), "clu", "Infomap's list of nodes and modules"),
    (Format::Export(ExportFormat::Tree), "tree", "Infomap's tree of modules"),
    (Format::Export(ExportFormat::Pajek), "pajek", "The links, numbered as in clu and tree"),
];

impl ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: LazyLock<[Format; 8]> = LazyLock::new(|| FORMATS.map(|(format, ..)| format));
        &*ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let (_, name, help) = FORMATS.into_iter().find(|(format, ..)| format == self)?;
        Some(PossibleValue::new(name).help(help))
    }
}

#[derive(Args)]
struct Shared {
    #[command(flatten)]
    common: Common<Format>,
    /// The weight of the metadata term: 0 ignores it, and inf allows one label in each module
    #[arg(long, value_name = "X|inf", default_value = "1", allow_hyphen_values = true, value_parser = settings::eta)]
    eta: f64,
    /// Report the milliseconds of work, without reading and writing files
    #[arg(long)]
    timing: bool,
}

#[derive(Args)]
pub struct PartitionArguments {
    #[command(flatten)]
    shared: Shared,
    #[command(flatten)]
    search: SearchOptions,
}

#[derive(Args)]
#[command(group = ArgGroup::new("given").required(true))]
pub struct ScoreArguments {
    #[command(flatten)]
    shared: Shared,
    /// The attribute whose values are the modules
    #[arg(long, value_name = "NAME", group = "given")]
    partition_column: Option<String>,
    /// A file of modules: a table with id and module, a .clu, a .tree, or the JSON of partition
    #[arg(long, value_name = "FILE", group = "given")]
    partition: Option<PathBuf>,
}

impl PartitionArguments {
    pub fn run(self) -> Result<(), Failure> {
        let Self { shared, search: options } = self;
        options.start_threads()?;
        let mut dataset = shared.common.input.read()?;
        let settings = shared.common.model.settings(&mut dataset)?;
        let progress = Progress::bar("Searching");
        let model = Model::new(&dataset, &settings)?;
        let query = Query {
            seed: shared.common.model.seed,
            effort: options.effort,
            ..Query::new(shared.eta)
        };
        let mut search = Search::new(&model, query);
        while !search.step(&model) {
            progress.set(search.progress());
        }
        let elapsed = progress.finish();
        let note = surprise(&model, search.best(), shared.eta);
        shared.print(&dataset, &settings, &model, search.best(), elapsed, note)
    }
}

impl ScoreArguments {
    pub fn run(self) -> Result<(), Failure> {
        let shared = &self.shared;
        let (mut dataset, groups) = self.read()?;
        let settings = shared.common.model.settings(&mut dataset)?;
        let progress = Progress::spinner("Scoring");
        let model = Model::new(&dataset, &settings)?;
        let partition = model.score(&groups.labels);
        let elapsed = progress.finish();

        let file = self.partition.as_ref().map(|path| path.to_string_lossy());
        let note =
            check_given(&dataset, &model, &groups, file.as_deref()).map_err(Failure::Input)?;
        shared.print(&dataset, &settings, &model, &partition, elapsed, note)
    }

    fn read(&self) -> Result<(Dataset, Attribute), Failure> {
        if let Some(path) = &self.partition {
            return self.shared.common.input.read_with_partition(path);
        }
        let mut dataset = self.shared.common.input.read()?;
        let name = self.partition_column.as_deref().unwrap_or_default();
        let column = find_attribute(&mut dataset, name).cloned();
        Ok((dataset, column.map_err(|error| OptionError { option: "partition-column", ..error })?))
    }
}

impl Shared {
    fn print(
        &self,
        dataset: &Dataset,
        settings: &Settings,
        model: &Model,
        partition: &Partition,
        elapsed: f64,
        note: Option<String>,
    ) -> Result<(), Failure> {
        let mut report = PartitionReport::new(dataset, settings, model, partition, self.eta);
        report.search_ms = self.timing.then_some(elapsed);
        report.notes.extend(note);
        let export = Export::new(dataset, model, partition, self.eta);
        self.common.output.write(&report.notes, |out| match self.common.format {
            Format::Text => write_text(&export, &report, out),
            Format::Json => write_json(&report, out),
            Format::Export(format) => export.write(format, out),
        })
    }
}
