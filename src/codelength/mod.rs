//! Equation (1) of the paper: L = inter + intra + η · metadata, in bits per step.

mod equation;
mod model;
mod settings;

pub use equation::{Codelength, ModuleFlow, plogp};
pub use model::{Metadata, Model, ModelError, NO_MODULE, Partition};
pub use settings::{AttributeChoice, Settings, check_eta, check_weight};
