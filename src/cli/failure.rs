use super::messages::tell;
use crate::network::OptionError;
use crate::run::RunError;
use std::path::Path;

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

    pub fn report(self) -> u8 {
        let (message, code) = match self {
            Self::Input(message) => (message, 1),
            Self::Usage(message) => (message, 2),
        };
        tell("error", &message);
        code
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
