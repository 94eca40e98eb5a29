use super::compare::Format;
use super::failure::Failure;
use super::flat_records::{joined, write_csv};
use super::output::{Output, write_json};
use super::progress::Progress;
use super::settings::{SearchOptions, eta, seed};
use super::text_table::{fixed, write_table};
use crate::analysis::{Detectability, Experiment};
use clap::Args;
use rayon::prelude::*;
use serde_json::json;
use std::io::{self, Write};
use std::sync::atomic::{AtomicUsize, Ordering};

#[derive(Args)]
#[command(allow_negative_numbers = true, mut_arg("effort", |flag| flag.default_value("quick")))]
pub struct Arguments {
    /// How many nodes, in two equal groups
    #[arg(long, default_value_t = Experiment::default().nodes)]
    nodes: u32,
    /// The mean chance of a link between two nodes
    #[arg(long, default_value_t = Experiment::default().density)]
    density: f64,
    /// How many networks to generate for each delta
    #[arg(long, default_value_t = Experiment::default().trials)]
    trials: u32,
    /// The values of p_in - p_out, with commas [default: 21, from 0 to the largest possible]
    #[arg(long, value_delimiter = ',')]
    delta: Vec<f64>,
    /// The chances that a node has the other group's label
    #[arg(long, value_delimiter = ',', default_values_t = Experiment::default().noises)]
    noise: Vec<f64>,
    /// The values of eta
    #[arg(long, value_delimiter = ',', value_parser = eta, default_values_t = Experiment::default().etas)]
    eta: Vec<f64>,
    /// The same seed gives the same result on every machine
    #[arg(long, default_value_t = Experiment::default().seed, value_parser = seed)]
    seed: u64,
    #[command(flatten)]
    search: SearchOptions,
    /// What to write
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    output: Output,
}

impl Arguments {
    pub fn run(self) -> Result<(), Failure> {
        self.search.start_threads()?;
        let destination = self.output.check(&[])?;
        let Self { nodes, density, trials, delta: deltas, noise: noises, eta: etas, seed, .. } =
            self;
        let effort = self.search.effort;
        let experiment =
            Experiment { nodes, density, trials, deltas, noises, etas, seed, effort }.checked()?;
        let graphs: Vec<(f64, u32)> = (0..trials)
            .flat_map(|number| experiment.deltas.iter().map(move |&delta| (delta, number)))
            .collect();
        let (progress, done) = (Progress::bar("Running trials"), AtomicUsize::new(1));
        let trials = graphs.par_iter().with_max_len(1).map(|&(delta, number)| {
            let trial = experiment.trial(delta, number);
            progress.set(done.fetch_add(1, Ordering::Relaxed) as f64 / graphs.len() as f64);
            trial
        });
        let result = experiment.summary(&trials.collect::<Result<Vec<_>, _>>()?);
        progress.finish();
        destination.write(&[], |out| match self.format {
            Format::Text => write_text(&result, out),
            Format::Json => {
                let (mut record, mut settings) = (json!(result), json!(result.experiment));
                settings["version"] = json!(env!("CARGO_PKG_VERSION"));
                record["settings"] = settings;
                write_json(&record, out)
            }
            Format::Csv => {
                write_csv(&result.points.iter().map(|at| joined(at, &())).collect::<Vec<_>>(), out)
            }
        })
    }
}

fn write_text(result: &Detectability, out: &mut dyn Write) -> io::Result<()> {
    let Experiment { nodes, density, trials, deltas, etas, .. } = &result.experiment;
    writeln!(out, "Mean AMI with the planted groups, and its standard error")?;
    writeln!(out, "N {nodes}, density {density}, trials for each delta: {trials}")?;
    writeln!(out, "Detectability limit: delta {:.4}", result.detectability_limit)?;
    if let Some(threshold) = result.selection_threshold {
        writeln!(out, "Selection threshold: delta {threshold:.4}")?;
    }
    let names: Vec<String> = etas.iter().map(|eta| format!("eta {eta}")).collect();
    let header: Vec<&str> = ["delta"].into_iter().chain(names.iter().map(String::as_str)).collect();
    for panel in result.points.chunks(etas.len() * deltas.len()) {
        writeln!(out, "\nNoise {}\n", panel[0].noise)?;
        let rows = deltas.iter().enumerate().map(|(row, delta)| {
            let cells = panel[row..].iter().step_by(deltas.len()).map(|point| {
                let error = point.error.map(|error| format!(" ± {error:.3}"));
                format!("{:>6}{}", fixed(point.ami, 3), error.unwrap_or_default())
            });
            [format!("{delta:.4}")].into_iter().chain(cells).collect()
        });
        write_table(&header, rows, out)?;
    }
    Ok(())
}
