use super::arguments::Common;
use super::failure::Failure;
use super::output::{write_json, write_methods};
use super::partition_text::{MOST_MODULES, write_timing};
use super::progress::Progress;
use super::settings::{self, Levels, ModuleCount, SearchOptions, whole_from};
use super::text_table::{fixed, write_table};
use crate::analysis::{RESAMPLES, STABLE};
use crate::formats::ExportFormat;
use crate::network::counted;
use crate::report::StabilityReport;
use crate::run;
use clap::{Args, ValueEnum};
use std::io::{self, Write};

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// A summary for people
    Text,
    Json,
    /// The nodes, with their labels, stability and module
    Csv,
    /// A paragraph for the methods section of a paper
    Methods,
}

#[derive(Args)]
#[command(mut_arg("effort", |effort| effort.default_value("quick")))]
pub struct Arguments {
    #[command(flatten)]
    common: Common<Format>,
    /// The weight of label mixing: 0 ignores the labels, and inf allows only one label in each module
    #[arg(long, value_name = "X|inf", default_value = "1", allow_hyphen_values = true, value_parser = settings::eta)]
    eta: f64,
    /// How often to drop a tenth of the links and search again
    #[arg(long, value_name = "N", default_value_t = RESAMPLES, allow_negative_numbers = true, value_parser = whole_from::<1>)]
    resamples: u32,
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
        let (reading, mut options, destination) =
            self.common.open_to_search(&self.search, &self.count, self.levels.multilevel)?;
        options.eta = self.eta;
        let progress = Progress::bar("Searching again");
        let found = run::partition(reading.dataset, &options, |_| ())?;
        let mut report =
            found.stability(options.seed, options.effort, self.resamples, |it| progress.set(it))?;
        report.search_ms = self.timing.then_some(progress.finish());
        destination.write(&report.notes, |out| match self.common.format {
            Format::Text => write_text(&report, out),
            Format::Json => write_json(&report, out),
            Format::Methods => write_methods(&report.methods, out),
            Format::Csv => {
                let nodes: Vec<f64> =
                    report.nodes.iter().map(|it| it.stability.unwrap_or(f64::NAN)).collect();
                let mut export = found.export();
                export.stability = &nodes;
                export.write(ExportFormat::Csv, out)
            }
        })
    }
}

fn write_text(report: &StabilityReport, out: &mut dyn Write) -> io::Result<()> {
    let shown = |stability: Option<f64>| fixed(stability.unwrap_or(f64::NAN), 2);
    let repeats = counted(report.resamples as usize, "repeat");
    writeln!(
        out,
        "Stability at eta {}: {}, over {repeats}\n",
        report.eta,
        shown(report.stability)
    )?;
    writeln!(out, "{}\n", report.reason)?;
    let rows = report.modules.iter().take(MOST_MODULES).map(|each| {
        let verdict = if each.stability >= Some(STABLE) { "yes" } else { "no" };
        let (module, nodes) = (each.module.to_string(), each.nodes.to_string());
        vec![module, nodes, fixed(each.flow, 4), shown(each.stability), verdict.to_string()]
    });
    write_table(
        &["module", "nodes", "flow", "stability", &format!("stable ({STABLE} or more)")],
        rows,
        out,
    )?;
    if let more @ 1.. = report.modules.len().saturating_sub(MOST_MODULES) {
        writeln!(out, "… and {more} more. --format json lists every module.")?;
    }
    write_timing(report.search_ms, out)
}
