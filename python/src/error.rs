use etascope::cli::Failure;
use etascope::formats::ReadError;
use etascope::network::OptionError;
use etascope::run::RunError;
use pyo3::PyErr;
use pyo3::exceptions::PyValueError;

/// What is wrong with the data or the options. Python raises it as a `ValueError`.
pub struct BadInput(pub String);

impl From<BadInput> for PyErr {
    fn from(BadInput(message): BadInput) -> Self {
        PyValueError::new_err(message)
    }
}

impl From<OptionError> for BadInput {
    fn from(OptionError { option, allowed, found }: OptionError) -> Self {
        Self(format!("{} must be {allowed}, but is {found}", option.replace('-', "_")))
    }
}

impl From<RunError> for BadInput {
    fn from(error: RunError) -> Self {
        match error {
            RunError::Option(error) => error.into(),
            _ => Self(error.to_string()),
        }
    }
}

impl From<ReadError> for BadInput {
    fn from(error: ReadError) -> Self {
        Self(error.to_string())
    }
}

impl From<Failure> for BadInput {
    fn from((Failure::Input(message) | Failure::Usage(message)): Failure) -> Self {
        Self(message)
    }
}

impl From<std::io::Error> for BadInput {
    fn from(error: std::io::Error) -> Self {
        Self(error.to_string())
    }
}
