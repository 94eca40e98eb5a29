use crate::flow::{DEFAULT_TAU, FlowModel};
use crate::network::{OptionError, Repeats};
use serde::{Deserialize, Serialize};

/// The paper's choices that turn a dataset into a [`Model`](super::Model). η is not one of them.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
pub struct Settings {
    /// Which of the dataset's networks; the first unless set.
    pub network: Option<String>,
    pub attributes: Vec<AttributeChoice>,
    pub flow: FlowModel,
    pub tau: f64,
    pub repeats: Option<Repeats>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            network: None,
            attributes: Vec::new(),
            flow: FlowModel::default(),
            tau: DEFAULT_TAU,
            repeats: None,
        }
    }
}

impl Settings {
    /// The default settings with one attribute.
    pub fn with_attribute(name: &str) -> Self {
        Self { attributes: vec![AttributeChoice::new(name)], ..Self::default() }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct AttributeChoice {
    pub name: String,
    /// Its factor in the metadata term.
    #[serde(default = "unit_weight")]
    pub weight: f64,
    /// How many quantile bins, if the attribute is binnable; categories unless set.
    #[serde(default)]
    pub bins: Option<u32>,
}

fn unit_weight() -> f64 {
    1.0
}

impl AttributeChoice {
    pub fn new(name: &str) -> Self {
        Self { name: name.to_string(), weight: unit_weight(), bins: None }
    }
}

pub fn check_eta(eta: f64) -> Result<f64, OptionError> {
    if eta >= 0.0 {
        Ok(eta.abs())
    } else {
        Err(OptionError::new("eta", "a number that is at least 0, or inf", eta))
    }
}

pub fn check_weight(weight: f64) -> Result<f64, OptionError> {
    if weight >= 0.0 && weight.is_finite() {
        Ok(weight.abs())
    } else {
        Err(OptionError::new(
            "attribute weight",
            "a number that is at least 0, and not infinite",
            weight,
        ))
    }
}

pub fn check_markov_time(time: f64) -> Result<f64, OptionError> {
    if time > 0.0 && time.is_finite() {
        Ok(time)
    } else {
        Err(OptionError::new("markov-time", "a number that is above 0, and not infinite", time))
    }
}

pub(crate) fn check_precision(precision: f64) -> Result<f64, OptionError> {
    if precision > 0.0 && precision.is_finite() {
        Ok(precision)
    } else {
        Err(OptionError::new("precision", "a number that is above 0, and not infinite", precision))
    }
}
