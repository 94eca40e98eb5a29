//! The command line: arguments and printing, over the same core as the page.
//!
//! It is in the library so that the Python package can run it, and is no promise to anyone else.

mod arguments;
mod compare;
mod comparison;
mod comparison_text;
mod detectability;
mod failure;
mod flat_records;
mod generate;
mod hints;
mod input;
mod inspect;
mod messages;
mod out_of_memory;
mod output;
mod output_file;
mod partition;
mod partition_text;
mod paths;
mod progress;
mod read_advice;
mod rewire;
mod settings;
mod stability;
mod suggest;
mod sweep;
mod text_table;

pub use failure::Failure;
pub use hints::{partition_hint, path_hint};
pub use input::table_layout;
pub use out_of_memory::CheckedAllocator;
pub use paths::{Loaded, load};

use clap::{Parser, Subcommand};
use std::ffi::OsString;

/// Community detection with node metadata: L = inter + intra + eta × label mixing
#[derive(Parser)]
#[command(name = "etascope", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

const EXAMPLES: &str = "Examples:
  etascope inspect links.csv nodes.csv
  etascope partition links.csv nodes.csv --attribute gender --eta 0.7
  etascope sweep network.graphml --attribute office --format json";

#[derive(Subcommand)]
enum Command {
    /// Search for the partition with the shortest code at one eta
    Partition(partition::PartitionArguments),
    /// Measure the code length of a given partition
    Score(partition::ScoreArguments),
    /// Search at every eta from 0 to infinity
    Sweep(sweep::Arguments),
    /// Suggest an eta: the one at which modules best predict hidden labels
    Suggest(suggest::Arguments),
    /// Measure how much of each module is found again when a tenth of the links is dropped
    Stability(stability::Arguments),
    /// Compare several attributes at every eta, and test each against shuffled labels
    Compare(compare::Arguments),
    /// Test whether the modules save more bits than those of random networks with the same degrees
    Rewire(rewire::Arguments),
    /// Measure how well planted groups are recovered, by their strength, label noise and eta
    Detectability(detectability::Arguments),
    /// Show what the files hold
    Inspect(inspect::Arguments),
    /// Write a simulated network as two CSV files
    #[command(subcommand)]
    Generate(generate::Generator),
}

/// Runs a command line, whose first word is the program, and returns its exit code.
pub fn run(words: impl IntoIterator<Item = OsString>) -> u8 {
    let outcome = match Arguments::parse_from(words).command {
        Command::Partition(arguments) => arguments.run(),
        Command::Score(arguments) => arguments.run(),
        Command::Sweep(arguments) => arguments.run(),
        Command::Suggest(arguments) => arguments.run(),
        Command::Stability(arguments) => arguments.run(),
        Command::Compare(arguments) => arguments.run(),
        Command::Rewire(arguments) => arguments.run(),
        Command::Detectability(arguments) => arguments.run(),
        Command::Inspect(arguments) => arguments.run(),
        Command::Generate(generator) => generator.run(),
    };
    outcome.map_or_else(Failure::report, |()| 0)
}
