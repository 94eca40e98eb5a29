use super::optional_number_or_inf;
use crate::codelength::{AttributeChoice, Extensions, Model, Settings};
use crate::flow::FlowModel;
use crate::network::Repeats;
use crate::search::Effort;
use serde::Serialize;

/// All that is needed to repeat a run on the same files. Fields are named after the options of the
/// command line, and are null where an option was not set or does not apply.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct RunSettings {
    /// Etascope's version.
    pub version: String,
    pub network: Option<String>,
    pub attributes: Vec<AttributeSetting>,
    pub flow: FlowModel,
    pub tau: f64,
    pub repeats: Option<Repeats>,
    /// With `modules`, the time that was found.
    pub markov_time: f64,
    pub modules: Option<u32>,
    pub multilevel: bool,
    #[serde(serialize_with = "optional_number_or_inf")]
    pub eta: Option<f64>,
    pub seed: Option<u64>,
    pub effort: Option<Effort>,
    /// The attributes that gave the modules to score.
    pub partition_columns: Vec<String>,
    /// The attributes within whose groups labels were shuffled.
    pub within: Vec<String>,
    pub source_column: Option<String>,
    pub target_column: Option<String>,
    pub weight_column: Option<String>,
    pub id_column: Option<String>,
    pub header: Option<bool>,
    pub layouts: Vec<String>,
    pub roles: Vec<String>,
    pub header_lines: Vec<String>,
    pub body_lines: Vec<String>,
    pub threshold: Option<f64>,
    pub project: Option<String>,
    pub slice: Option<String>,
    #[serde(flatten)]
    pub extensions: Extensions,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct AttributeSetting {
    pub name: String,
    pub weight: f64,
    pub bins: Option<u32>,
}

impl RunSettings {
    /// What the model's settings say. Whoever reads and searches fills in the rest.
    pub fn new(settings: &Settings) -> Self {
        let Settings { network, attributes, flow, tau, repeats } = settings.clone();
        // These numbers are never negative, so `abs` changes only a negative zero.
        let setting = |AttributeChoice { name, weight, bins }| AttributeSetting {
            name,
            weight: weight.abs(),
            bins,
        };
        Self {
            version: env!("CARGO_PKG_VERSION").to_string(),
            network,
            attributes: attributes.into_iter().map(setting).collect(),
            flow,
            tau: tau.abs(),
            repeats,
            markov_time: 1.0,
            modules: None,
            multilevel: false,
            eta: None,
            seed: None,
            effort: None,
            partition_columns: Vec::new(),
            within: Vec::new(),
            source_column: None,
            target_column: None,
            weight_column: None,
            id_column: None,
            header: None,
            layouts: Vec::new(),
            roles: Vec::new(),
            header_lines: Vec::new(),
            body_lines: Vec::new(),
            threshold: None,
            project: None,
            slice: None,
            extensions: Extensions::default(),
        }
    }

    /// The same, with the options that only the model knows.
    pub(super) fn of_model(settings: &Settings, model: &Model) -> Self {
        let extensions = model.options().extensions.clone();
        Self { markov_time: model.markov_time(), extensions, ..Self::new(settings) }
    }
}
