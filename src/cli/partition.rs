//! `partition` and `score`, which print the same record.

use super::arguments::Common;
use super::failure::Failure;
use super::hints::partition_hint;
use super::output::{Destination, write_json, write_methods};
use super::partition_text::write_text;
use super::progress::Progress;
use super::settings::{self, Levels, ModuleCount, SearchOptions};
use crate::formats::ExportFormat;
use crate::run::{self, Given, Options, Partitioned};
use clap::builder::PossibleValue;
use clap::{ArgGroup, Args, ValueEnum};
use std::path::PathBuf;
use std::sync::LazyLock;

#[derive(Clone, Copy, PartialEq)]
enum Format {
    Text,
    Json,
    Methods,
    Export(ExportFormat),
}

const FORMATS: [(Format, &str, &str); 12] = [
    (Format::Text, "text", "A summary for people"),
    (Format::Json, "json", "The code length and each node's module"),
    (Format::Methods, "methods", "A paragraph for the methods section of a paper"),
    (Format::Export(ExportFormat::Csv), "csv", "The nodes, with their labels, module and flow"),
    (
        Format::Export(ExportFormat::States),
        "states",
        "With layers, CSV of each node's module in each layer",
    ),
    (Format::Export(ExportFormat::Graphml), "graphml", "The network, for igraph and networkx"),
    (Format::Export(ExportFormat::Gexf), "gexf", "The network, for Gephi"),
    (Format::Export(ExportFormat::Clu), "clu", "Infomap's list of nodes and modules"),
    (Format::Export(ExportFormat::Tree), "tree", "Infomap's tree of modules"),
    (
        Format::Export(ExportFormat::Ftree),
        "ftree",
        "The same with links, for Infomap's Network Navigator",
    ),
    (Format::Export(ExportFormat::Pajek), "pajek", "The network, with vertices from 1"),
    (Format::Export(ExportFormat::Links), "links", "The links, numbered as in clu and tree"),
];

impl ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: LazyLock<[Format; FORMATS.len()]> =
            LazyLock::new(|| FORMATS.map(|(format, ..)| format));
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
    /// The weight of label mixing: 0 ignores the labels, and inf allows only one label in each module
    #[arg(long, value_name = "X|inf", default_value = "1", allow_hyphen_values = true, value_parser = settings::eta)]
    eta: f64,
    #[command(flatten)]
    levels: Levels,
    /// Add each node's margin to json, csv, graphml and gexf. The margin is the smallest rise in L if only that node moved to another module
    #[arg(long)]
    margins: bool,
    /// Add a guess for each unknown label to json, csv, graphml and gexf: the main label of its module
    #[arg(long)]
    guess: bool,
    /// Report the milliseconds of work, without reading and writing files
    #[arg(long)]
    timing: bool,
}

#[derive(Args)]
pub struct PartitionArguments {
    #[command(flatten)]
    shared: Shared,
    #[command(flatten)]
    count: ModuleCount,
    #[command(flatten)]
    search: SearchOptions,
}

#[derive(Args)]
#[command(group = ArgGroup::new("given").required(true))]
pub struct ScoreArguments {
    #[command(flatten)]
    shared: Shared,
    /// The attribute whose values are the modules. With --multilevel, repeat it from the top down
    #[arg(long, value_name = "NAME", group = "given")]
    partition_column: Vec<String>,
    /// A file of modules: a table with id and module (and layer, with layers), a .clu, a .tree, or the JSON of partition
    #[arg(long, value_name = "FILE", group = "given")]
    partition: Option<PathBuf>,
}

impl PartitionArguments {
    pub fn run(self) -> Result<(), Failure> {
        let Self { shared, count, search } = self;
        let (reading, mut options, destination) =
            shared.common.open_to_search(&search, &count, shared.levels.multilevel)?;
        shared.check_format(&options)?;
        options.eta = shared.eta;
        (options.margins, options.guess) = (shared.margins, shared.guess);
        let progress = Progress::bar("Searching");
        let found = run::partition(reading.dataset, &options, |share| progress.set(share))?;
        shared.print(&found, progress.finish(), destination)
    }
}

impl ScoreArguments {
    pub fn run(self) -> Result<(), Failure> {
        let Self { shared, partition_column: columns, partition } = self;
        let (reading, mut options, destination) =
            shared.common.open_with(partition.as_deref(), &columns)?;
        shared.check_format(&options)?;
        (options.eta, options.multilevel) = (shared.eta, shared.levels.multilevel);
        (options.margins, options.guess) = (shared.margins, shared.guess);
        let given = match partition {
            Some(path) => {
                Given::of_file(path.to_string_lossy().into(), reading.partition, reading.states)
            }
            None => Given::Columns(columns),
        };
        let progress = Progress::spinner("Scoring");
        let scored = run::score(reading.dataset, &options, given)?;
        shared.print(&scored, progress.finish(), destination)
    }
}

impl Shared {
    fn check_format(&self, options: &Options) -> Result<(), Failure> {
        let Format::Export(format) = self.common.format else { return Ok(()) };
        Ok(format.check(options.has_layers())?)
    }

    fn print(
        &self,
        result: &Partitioned,
        elapsed: f64,
        destination: Destination,
    ) -> Result<(), Failure> {
        let (mut report, export) = (result.report(), result.export());
        report.search_ms = self.timing.then_some(elapsed);
        report.notes.extend(partition_hint(&export));
        if let Format::Export(format) = self.common.format {
            report.notes.extend(export.note(format));
        }
        destination.write(&report.notes, |out| match self.common.format {
            Format::Text => write_text(&export, &report, out),
            Format::Json => write_json(&report, out),
            Format::Methods => write_methods(&report.methods, out),
            Format::Export(format) => export.write(format, out),
        })
    }
}
