use crate::input::Input;
use crate::output::Output;
use crate::settings::ModelOptions;
use clap::{Args, ValueEnum};

/// The arguments of every command that reads a network. `F` lists its formats, "text" among them.
#[derive(Args)]
pub struct Common<F: ValueEnum + Send + Sync + 'static> {
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub model: ModelOptions,
    /// What to write
    #[arg(long, value_enum, default_value = "text")]
    pub format: F,
    #[command(flatten)]
    pub output: Output,
}
