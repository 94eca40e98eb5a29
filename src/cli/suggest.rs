use super::arguments::Common;
use super::failure::Failure;
use super::messages::printable;
use super::output::{write_json, write_methods};
use super::partition_text::write_timing;
use super::progress::Progress;
use super::settings::{Levels, ModuleCount, SearchOptions};
use super::text_table::{fixed, write_table};
use crate::analysis::{EtaScore, Suggestion};
use crate::report::SuggestionReport;
use crate::run;
use clap::{Args, ValueEnum};
use std::io::{self, Write};

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// A summary for people
    Text,
    Json,
    /// The score of each eta
    Csv,
    /// A paragraph for the methods section of a paper
    Methods,
}

#[derive(Args)]
#[command(mut_arg("effort", |effort| effort.default_value("quick")))]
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
        if options.settings.attributes.is_empty() {
            let message = "suggest needs --attribute, because it chooses eta by how well the modules guess that attribute's labels";
            return Err(Failure::Usage(message.into()));
        }
        let progress = Progress::bar("Guessing hidden labels");
        let mut report = run::suggest(reading.dataset, &options, |share| progress.set(share))?;
        report.search_ms = self.timing.then_some(progress.finish());
        destination.write(&report.notes, |out| match self.common.format {
            Format::Text => write_text(&report, out),
            Format::Json => write_json(&report, out),
            Format::Csv => write_csv(&report.suggestion, out),
            Format::Methods => write_methods(&report.methods, out),
        })
    }
}

fn write_text(report: &SuggestionReport, out: &mut dyn Write) -> io::Result<()> {
    let Suggestion { eta, numbers, scores, .. } = &report.suggestion;
    writeln!(out, "Suggested eta for \"{}\": {eta}\n", printable(&report.attribute))?;
    writeln!(out, "{}\n", report.reason)?;
    let rows =
        scores.iter().map(|it| vec![it.eta.to_string(), fixed(it.score, 3), fixed(it.error, 3)]);
    let measure = if *numbers { "squared error saved" } else { "share guessed correctly" };
    write_table(&["eta", measure, "standard error"], rows, out)?;
    writeln!(
        out,
        "\nThis is one criterion for eta, and others are possible. Modules that predict the labels may still differ from the real groups."
    )?;
    write_timing(report.search_ms, out)
}

fn write_csv(
    Suggestion { baseline, scores, .. }: &Suggestion,
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(out, "eta,score,error,baseline")?;
    let row =
        |EtaScore { eta, score, error }: &_| writeln!(out, "{eta},{score},{error},{baseline}");
    scores.iter().try_for_each(row)
}
