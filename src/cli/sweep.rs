use super::arguments::Common;
use super::failure::Failure;
use super::hints::path_hint;
use super::output::{write_json, write_methods};
use super::partition_text::{fit_name, size, write_markov_time, write_timing};
use super::progress::Progress;
use super::settings::{Levels, ModuleCount, SearchOptions};
use super::text_table::{fixed, write_table};
use crate::analysis::{HiddenScore, SteadyRange};
use crate::codelength::{Codelength, Model};
use crate::formats::{ExportFormat, PathRows, write_along_path};
use crate::network::counted;
use crate::report::SweepReport;
use crate::run;
use clap::{Args, ValueEnum};
use std::io::{self, Write};

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// A summary for people
    Text,
    Json,
    /// A paragraph for the methods section of a paper
    Methods,
    /// The segments, with their code lengths
    Csv,
    /// CSV of the nodes, with their module in every segment
    Nodes,
    /// With layers, the same for each node in each layer
    States,
}

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    common: Common<Format>,
    #[command(flatten)]
    count: ModuleCount,
    #[command(flatten)]
    levels: Levels,
    #[command(flatten)]
    search: SearchOptions,
    /// Report the milliseconds of work, without reading and writing files
    #[arg(long)]
    timing: bool,
}

impl Arguments {
    pub fn run(self) -> Result<(), Failure> {
        let (reading, options, destination) =
            self.common.open_to_search(&self.search, &self.count, self.levels.multilevel)?;
        if matches!(self.common.format, Format::States) {
            ExportFormat::States.check(options.has_layers())?;
        }
        let progress = Progress::bar("Sweeping");
        let swept = run::sweep(reading.dataset, &options, |share| progress.set(share))?;
        let elapsed = progress.finish();

        let (model, segments) = (&swept.model, swept.pool.segments_with_infinity());
        let mut report = swept.report();
        report.search_ms = self.timing.then_some(elapsed);
        report.notes.extend(path_hint(&swept));
        let table = |rows, out: &mut dyn Write| {
            write_along_path(&swept.dataset, model, &segments, rows, out)
        };
        destination.write(&report.notes, |out| match self.common.format {
            Format::Text => write_text(model, &report, out),
            Format::Json => write_json(&report, out),
            Format::Methods => write_methods(&report.methods, out),
            Format::Csv => table(PathRows::Segments, out),
            Format::Nodes => table(PathRows::Nodes, out),
            Format::States => table(PathRows::States, out),
        })
    }
}

fn write_text(model: &Model, report: &SweepReport, out: &mut dyn Write) -> io::Result<()> {
    let segments = counted(report.segments.len(), "segment");
    writeln!(out, "{segments} on {}, in bits per step\n", size(model))?;
    write_markov_time(model, out)?;
    let apart =
        report.segments.last().is_some_and(|last| last.partition != report.infinity.partition);
    let rows = report.segments.iter().chain(apart.then_some(&report.infinity)).map(|segment| {
        let Codelength { inter, intra, metadata } = segment.codelength;
        let range = [segment.eta_from, segment.eta_to.unwrap_or(f64::INFINITY)];
        let mut row = range.map(|eta| format!("{eta:.4}")).to_vec();
        row.push(segment.modules.to_string());
        row.extend([inter, intra, metadata].map(|bits| format!("{bits:.6}")));
        row.extend(segment.ami.or(segment.explained).map(|fit| fixed(fit, 4)));
        row.extend(segment.hidden.map(|hidden| fixed(hidden.modules, 3)));
        row.extend(segment.levels.as_ref().map(|levels| {
            levels.iter().map(|level| level.modules.to_string()).collect::<Vec<_>>().join(" > ")
        }));
        row
    });
    let mut header = vec!["eta from", "to", "modules", "inter", "intra", "label mixing"];
    header.extend(fit_name(model));
    header.extend(report.infinity.hidden.map(|_| "hidden labels' score"));
    header.extend(report.settings.multilevel.then_some("modules by level"));
    write_table(&header, rows, out)?;
    if apart {
        writeln!(
            out,
            "\nThe last row is for eta = inf only. There, a module must have one label, even on nodes that the walk never reaches."
        )?;
    }
    if let Some(HiddenScore { commonest, neighbours, .. }) = report.infinity.hidden {
        let [commonest, neighbours] = [commonest, neighbours].map(|score| fixed(score, 3));
        writeln!(
            out,
            "\nWithout modules, guessing from the neighbours scores {neighbours}, and making the same guess for all nodes scores {commonest}."
        )?;
    }
    if report.segments.len() > 1 {
        write_steady_ranges(&report.steady_ranges, out)?;
    }
    write_timing(report.search_ms, out)
}

fn write_steady_ranges(ranges: &[SteadyRange], out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "\nThe widest ranges of eta in which at most 5% of the flow changes module\n")?;
    let rows = ranges.iter().map(|range| {
        let ends = [range.eta_from, range.eta_to.unwrap_or(f64::INFINITY)];
        ends.map(|eta| format!("{eta:.4}")).into_iter().chain([range.modules.to_string()]).collect()
    });
    write_table(&["eta from", "to", "modules"], rows, out)
}
