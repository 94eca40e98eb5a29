use super::arguments::Common;
use super::failure::Failure;
use super::output::write_json;
use super::partition_text::write_timing;
use super::progress::Progress;
use super::settings::{Levels, ModuleCount, SearchOptions, whole_from};
use super::text_table::fixed;
use crate::analysis::{Rewirer, RewiringTest};
use crate::codelength::ModelError;
use crate::network::{Dataset, counted};
use crate::run::{self, Options, RunError};
use clap::{Args, ValueEnum};
use std::io::{self, Write};
use std::time::{Duration, Instant};

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// A summary for people
    Text,
    Json,
}

#[derive(Args)]
#[command(mut_arg("effort", |effort| effort.default_value("quick")))]
pub struct Arguments {
    #[command(flatten)]
    common: Common<Format>,
    /// How many random networks with the same degrees to search
    #[arg(long, value_name = "N", default_value_t = 99, allow_negative_numbers = true, value_parser = whole_from::<1>)]
    rewirings: u32,
    #[command(flatten)]
    count: ModuleCount,
    #[command(flatten)]
    levels: Levels,
    #[command(flatten)]
    search: SearchOptions,
    /// Report the milliseconds of one search, and in JSON those of one rewiring too
    #[arg(long)]
    timing: bool,
}

impl Arguments {
    pub fn run(self) -> Result<(), Failure> {
        let (reading, options, destination) =
            self.common.open_to_search(&self.search, &self.count, self.levels.multilevel)?;
        let times = self.timing.then(|| time_one(reading.dataset.clone(), &options)).transpose()?;
        let progress = Progress::bar("Rewiring");
        let mut report =
            run::rewire(reading.dataset, &options, self.rewirings, |share| progress.set(share))?;
        drop(progress);
        (report.rewiring_ms, report.search_ms) = times.unzip();
        destination.write(&report.notes, |out| match self.common.format {
            Format::Text => {
                write_text(&report.test, out).and_then(|()| write_timing(report.search_ms, out))
            }
            Format::Json => write_json(&report, out),
        })
    }
}

/// The mean milliseconds of a rewiring, and of the search that follows it.
fn time_one(mut dataset: Dataset, options: &Options) -> Result<(f64, f64), RunError> {
    const RUNS: u32 = 10;
    let options = options.fitted(&mut dataset)?;
    let model = options.model(&dataset)?;
    let rewirer = Rewirer::new(&dataset, &options.settings, &model, options.multilevel);
    let (start, mut searching) = (Instant::now(), Duration::ZERO);
    for number in 1..=RUNS {
        let rewired = rewirer.rewired(&model, options.seed, number).map_err(ModelError::from)?;
        let made = Instant::now();
        rewirer.measure(&rewired, options.seed, options.effort);
        searching += made.elapsed();
    }
    let mean = |all: Duration| (all / RUNS).as_secs_f64() * 1000.0;
    Ok((mean(start.elapsed() - searching), mean(searching)))
}

fn write_text(test: &RewiringTest, out: &mut dyn Write) -> io::Result<()> {
    let [saving, low, high] =
        [test.saving, test.rewired.low, test.rewired.high].map(|it| fixed(100.0 * it, 1));
    writeln!(out, "Modules save {saving}% of the code of one module, at eta 0.")?;
    let Some(p) = test.p else { return Ok(()) };
    let rewirings = counted(test.rewirings, "rewired network");
    writeln!(
        out,
        "On {rewirings} with the same degrees they save {low} to {high}% (5th to 95th percentile)."
    )?;
    writeln!(out, "{} of those save at least as much: p = {p:.3}.\n", test.as_much)?;
    let verdict = if p <= test.level {
        "The network has more structure than its degrees explain. That does not make each module real."
    } else if test.as_much == 0 {
        "That is too few rewirings to tell. The test needs at least 19."
    } else {
        "Rewired networks save as much, so these modules may be noise."
    };
    writeln!(out, "{verdict}")
}
