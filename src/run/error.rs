use crate::codelength::ModelError;
use crate::flow::FlowError;
use crate::network::OptionError;

/// Why a run gave no result.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum RunError {
    #[error(transparent)]
    Option(#[from] OptionError),
    /// The options are fine, but the data does not allow them.
    #[error("{0}")]
    Data(String),
}

impl From<ModelError> for RunError {
    fn from(error: ModelError) -> Self {
        match error {
            ModelError::Option(error) | ModelError::Flow(FlowError::Option(error)) => error.into(),
            ModelError::Flow(error) => Self::Data(error.to_string()),
        }
    }
}
