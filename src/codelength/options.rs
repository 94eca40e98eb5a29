//! The options of a model, and the one place that says what a derived model keeps of them.

use super::{AttributeChoice, Settings, check_markov_time, check_precision, check_weight};
use crate::flow::{DEFAULT_RELAX_RATE, FlowModel, check_relax_rate, check_tau};
use crate::network::{Dataset, Network, OptionError, States};
use serde::{Deserialize, Serialize};

/// All that made a [`Model`](super::Model). Start from the default, and set those that differ.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct ModelOptions {
    pub settings: Settings,
    /// The factor on flows across borders. A longer time gives fewer, larger modules.
    pub markov_time: f64,
    pub extensions: Extensions,
}

/// The model's options for which `Settings` has no room. The defaults leave equation (1) as it is.
//
// A new option of the model is a field here. Runs, reports, workspaces and the bindings all carry
// this record whole, so a field's name is stored and printed, and cannot change after a release.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(default)]
#[non_exhaustive]
pub struct Extensions {
    /// What an empty cell means.
    pub missing: Missing,
    /// The chosen attributes that are taken as numbers. They are never cut into bins.
    pub numbers: Vec<NumbersChoice>,
    /// The share of the first attribute's known labels to make unknown, from 0 to below 1.
    pub hide: f64,
    /// Picks which labels are hidden.
    pub hide_seed: u64,
    /// The networks to take together as layers, in their order, or `["all"]`. None unless set.
    pub layers: Vec<String>,
    /// How often the walker may follow its node's links in other layers, from 0 to 1.
    pub relax_rate: f64,
    /// How many layers away those may be. Any number unless set.
    pub relax_limit: Option<u32>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Missing {
    /// The node has the label "missing", which counts as any other does.
    #[default]
    Label,
    /// The node reports no label, so it adds nothing to label mixing in any module.
    Unknown,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct NumbersChoice {
    pub name: String,
    /// d, in the attribute's own unit. Half its standard deviation unless set.
    pub precision: Option<f64>,
}

impl NumbersChoice {
    pub fn new(name: &str, precision: Option<f64>) -> Self {
        Self { name: name.to_string(), precision }
    }
}

impl Default for Extensions {
    fn default() -> Self {
        Self {
            missing: Missing::Label,
            numbers: Vec::new(),
            hide: 0.0,
            hide_seed: 1,
            layers: Vec::new(),
            relax_rate: DEFAULT_RELAX_RATE,
            relax_limit: None,
        }
    }
}

impl Default for ModelOptions {
    fn default() -> Self {
        Settings::default().into()
    }
}

impl From<Settings> for ModelOptions {
    fn from(settings: Settings) -> Self {
        Self { settings, markov_time: 1.0, extensions: Extensions::default() }
    }
}

// These take the options apart without `..`, so that a new one does not compile until it is handled.
impl ModelOptions {
    /// Refuses a value that is wrong for any dataset.
    pub(crate) fn check(&self) -> Result<(), OptionError> {
        let Self { settings, markov_time, extensions } = self;
        let Extensions {
            missing: _,
            numbers,
            hide,
            hide_seed: _,
            layers,
            relax_rate,
            relax_limit: _,
        } = extensions;
        check_relax_rate(*relax_rate)?;
        if !layers.is_empty() {
            check_for_layers(settings)?;
        }
        for (at, NumbersChoice { name, precision }) in numbers.iter().enumerate() {
            precision.map(check_precision).transpose()?;
            if numbers[..at].iter().any(|earlier| earlier.name == *name) {
                return Err(OptionError::new("numbers", "named once", format!("\"{name}\" twice")));
            }
        }
        if !(0.0..1.0).contains(hide) {
            return Err(OptionError::new("hide", "a share from 0 to below 1, such as 0.3", hide));
        }
        for choice in &settings.attributes {
            check_weight(choice.weight)?;
        }
        check_tau(settings.tau)?;
        check_markov_time(*markov_time).map(drop)
    }

    /// With layers, the states and the links between them.
    pub(crate) fn states(
        &self,
        dataset: &Dataset,
    ) -> Result<Option<(States, Network)>, OptionError> {
        let (settings, names) = (&self.settings, &self.extensions.layers);
        if names.is_empty() {
            return Ok(None);
        }
        check_for_layers(settings)?;
        let (lists, directed) = (dataset.layers(names)?, settings.flow.is_directed());
        Ok(Some(States::new(dataset.ids.len(), &lists, directed, settings.repeats)))
    }

    pub(crate) fn check_numbers_are_chosen(&self) -> Result<(), OptionError> {
        let is_chosen = |name: &String| self.settings.attributes.iter().any(|it| it.name == *name);
        let stray = self.extensions.numbers.iter().find(|each| !is_chosen(&each.name));
        stray.map_or(Ok(()), |NumbersChoice { name, .. }| {
            let found = format!("\"{name}\", which is not chosen as an attribute");
            Err(OptionError::new("numbers", "one of the chosen attributes", found))
        })
    }

    /// The options of a model that is derived from this one: rewired, shuffled, or one of a
    /// comparison. An option that names an attribute must be cut down to `attributes` here.
    pub(crate) fn derived(&self, network: Option<&str>, attributes: Vec<AttributeChoice>) -> Self {
        let Self { settings, markov_time, extensions } = self.clone();
        let Extensions { missing, mut numbers, hide, hide_seed, layers, relax_rate, relax_limit } =
            extensions;
        numbers.retain(|each| attributes.iter().any(|choice| choice.name == each.name));
        let Settings { network: own, attributes: _, flow, tau, repeats } = settings;
        let network = network.map(str::to_string).or(own);
        let settings = Settings { network, attributes, flow, tau, repeats };
        let extensions =
            Extensions { missing, numbers, hide, hide_seed, layers, relax_rate, relax_limit };
        Self { settings, markov_time, extensions }
    }
}

fn check_for_layers(settings: &Settings) -> Result<(), OptionError> {
    if let Some(name) = &settings.network {
        let allowed = "left out where layers are chosen";
        return Err(OptionError::new("network", allowed, format!("\"{name}\"")));
    }
    if settings.flow == FlowModel::Teleport {
        let found =
            "teleport. That flow encodes jumps between nodes, and a jump belongs to no layer";
        return Err(OptionError::new("flow", "undirected or directed with layers", found));
    }
    Ok(())
}
