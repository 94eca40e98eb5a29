use crate::messages::tell;
use etascope::formats::{Preview, ReadError, Role};
use etascope::network::OptionError;
use etascope::run::RunError;
use std::path::Path;
use std::process::ExitCode;

/// Why a command stopped.
pub enum Failure {
    /// Exits with 1.
    Input(String),
    /// Exits with 2, as clap does.
    Usage(String),
}

impl Failure {
    pub fn of_file(action: &str, path: &Path, error: &std::io::Error) -> Self {
        Self::Input(format!("cannot {action} {}: {error}", path.display()))
    }

    pub fn report(self) -> ExitCode {
        let (message, code) = match self {
            Self::Input(message) => (message, 1),
            Self::Usage(message) => (message, 2),
        };
        tell("error", &message);
        ExitCode::from(code)
    }
}

impl From<OptionError> for Failure {
    fn from(error: OptionError) -> Self {
        Self::Usage(format!("--{error}"))
    }
}

impl From<RunError> for Failure {
    fn from(error: RunError) -> Self {
        match error {
            RunError::Option(error) => error.into(),
            _ => Self::Input(error.to_string()),
        }
    }
}

impl From<ReadError> for Failure {
    fn from(error: ReadError) -> Self {
        Self::Input(match &error {
            ReadError::Columns(preview) => format!("{error}. {}", column_flags(preview)),
            _ => error.to_string(),
        })
    }
}

fn column_flags(preview: &Preview) -> String {
    let flags = [(Role::Source, "source"), (Role::Target, "target"), (Role::Weight, "weight")];
    let guess = flags.iter().filter_map(|(role, flag)| {
        let column = preview.roles.iter().position(|each| each == role)?;
        Some(format!(" --{flag}-column {}", column + 1))
    });
    format!(
        "Pick columns by name or number with --source-column, --target-column and \
         --weight-column (or \"none\"), and in a node table with --id-column. The best guess is{}",
        guess.collect::<String>()
    )
}
