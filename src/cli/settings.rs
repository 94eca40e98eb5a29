//! The options that choose the model and steer the search.

use super::failure::Failure;
use crate::codelength::{
    AttributeChoice, Extensions, Missing, NumbersChoice, Settings, check_eta, check_markov_time,
    check_precision, check_weight,
};
use crate::flow::{DEFAULT_RELAX_RATE, DEFAULT_TAU, FlowModel, check_relax_rate, check_tau};
use crate::network::{Dataset, OptionError, Repeats};
use crate::run::Options;
use crate::search::{DEFAULT_SEED, Effort, pool_of};
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde::Serialize;
use serde::de::DeserializeOwned;

#[derive(Args)]
pub struct ModelOptions {
    /// An attribute whose labels count in label mixing (the paper's metadata term). Repeat the option for several, each with an optional weight, as in office:0.5
    #[arg(long = "attribute", value_name = "NAME[:WEIGHT]")]
    attributes: Vec<String>,
    /// Cut numeric attributes with more than 12 values into N bins with about equally many nodes (quantile bins)
    #[arg(long, value_name = "N", num_args = 0..=1, default_missing_value = "4", allow_hyphen_values = false, allow_negative_numbers = true, value_parser = whole_from::<2>)]
    pub bins: Option<u32>,
    /// Take one of the chosen attributes as numbers, not labels. Repeat it for several [default precision: half the standard deviation]
    #[arg(long, value_name = "NAME[:PRECISION]")]
    numbers: Vec<String>,
    /// What an empty cell means: the label "missing", or an unknown label that costs no bits
    #[arg(long, default_value = "label", value_parser = one_of(&[Missing::Label, Missing::Unknown]))]
    missing: Missing,
    /// Make this share of the first attribute's labels unknown, and report how well they are guessed
    #[arg(long, value_name = "SHARE", default_value_t = 0.0, allow_hyphen_values = true)]
    hide: f64,
    /// Picks which labels are hidden
    #[arg(long, value_name = "SEED", default_value_t = Extensions::default().hide_seed, allow_negative_numbers = true, value_parser = seed)]
    hide_seed: u64,
    /// Which network, where the files hold several [default: the first]
    #[arg(long, value_name = "NAME")]
    network: Option<String>,
    /// Take several networks together as layers: all, or their names in order, with commas between
    #[arg(long, value_name = "all|A,B,...", conflicts_with = "network")]
    layers: Vec<String>,
    /// With layers, how often the walker may follow its node's links in other layers, from 0 to 1
    #[arg(long, value_name = "R", default_value_t = DEFAULT_RELAX_RATE, allow_hyphen_values = true, value_parser = relax_rate)]
    relax_rate: f64,
    /// With layers, how many layers away the walker may go in one step [default: any number]
    #[arg(long, value_name = "K", allow_negative_numbers = true, value_parser = whole_from::<0>)]
    relax_limit: Option<u32>,
    /// How the walker moves
    #[arg(long, default_value = "undirected", value_parser = one_of(FlowModel::ALL))]
    flow: FlowModel,
    /// The chance of a jump, under teleport and directed flow
    #[arg(long, default_value_t = DEFAULT_TAU, allow_hyphen_values = true, value_parser = tau)]
    tau: f64,
    /// Module size (Markov time), which multiplies the flow between modules. A longer time gives fewer, larger modules
    #[arg(long, value_name = "T", default_value = "1", allow_hyphen_values = true, value_parser = markov_time)]
    markov_time: f64,
    /// Count a repeated link once, or add its weights up [default: sum with weights, once without]
    #[arg(long, value_parser = one_of(&[Repeats::Once, Repeats::Sum]))]
    repeats: Option<Repeats>,
    /// The same seed gives the same result on every machine
    #[arg(long, default_value_t = DEFAULT_SEED, allow_negative_numbers = true, value_parser = seed)]
    seed: u64,
}

impl ModelOptions {
    pub fn options(&self, dataset: &Dataset) -> Result<Options, Failure> {
        let mut attributes = Vec::new();
        for text in &self.attributes {
            attributes
                .push(AttributeChoice { bins: self.bins, ..attribute_choice(text, dataset)? });
        }
        let Self { flow, tau, repeats, seed, markov_time, missing, hide, hide_seed, .. } = *self;
        let settings = Settings { network: self.network.clone(), attributes, flow, tau, repeats };
        let numbers = self.numbers.iter().map(|text| numbers_choice(text, dataset));
        let numbers = numbers.collect::<Result<_, _>>()?;
        let layers = self.layers.iter().flat_map(|text| layer_names(text, dataset)).collect();
        let Self { relax_rate, relax_limit, .. } = *self;
        // Written whole, so that a new option does not compile without a flag.
        let extensions =
            Extensions { missing, numbers, hide, hide_seed, layers, relax_rate, relax_limit };
        Ok(Options { settings, extensions, seed, markov_time, ..Options::default() })
    }

    /// The attributes asked for, as far as that can be told before the data is read.
    pub fn attribute_names(&self) -> impl Iterator<Item = &str> {
        self.attributes.iter().chain(&self.numbers).map(|text| match text.rsplit_once(':') {
            Some((name, weight)) if weight.trim().parse::<f64>().is_ok() => name,
            _ => text,
        })
    }
}

/// A name, and what follows its last colon. A name may hold a colon itself, so the whole text is
/// tried first.
fn split_name<'a>(text: &'a str, dataset: &Dataset) -> Option<(&'a str, &'a str)> {
    text.rsplit_once(':').filter(|_| dataset.attribute(text).is_err())
}

/// A name may hold a comma itself, so the whole text is tried first.
fn layer_names(text: &str, dataset: &Dataset) -> Vec<String> {
    match dataset.network(Some(text)) {
        Ok(_) => vec![text.to_string()],
        Err(_) => text.split(',').map(|name| name.trim().to_string()).collect(),
    }
}

fn numbers_choice(text: &str, dataset: &Dataset) -> Result<NumbersChoice, OptionError> {
    let Some((name, typed)) = split_name(text, dataset) else {
        return Ok(NumbersChoice::new(text, None));
    };
    let precision = checked(typed, check_precision)
        .map_err(|error| OptionError { found: format!("\"{typed}\""), ..error })?;
    Ok(NumbersChoice::new(name, Some(precision)))
}

fn attribute_choice(text: &str, dataset: &Dataset) -> Result<AttributeChoice, OptionError> {
    let Some((name, weight)) = split_name(text, dataset) else {
        return Ok(AttributeChoice::new(text));
    };
    let weight = checked(weight, check_weight)
        .map_err(|error| OptionError { found: format!("\"{weight}\""), ..error })?;
    Ok(AttributeChoice { weight, ..AttributeChoice::new(name) })
}

#[derive(Args)]
pub struct SearchOptions {
    /// How much work the search does
    #[arg(long, default_value = "normal", value_parser = one_of(&[Effort::Quick, Effort::Normal, Effort::Thorough]))]
    pub effort: Effort,
    /// How many threads to use. The result is the same [default: one for each core]
    #[arg(long, value_name = "N", allow_negative_numbers = true, value_parser = whole_from::<1>)]
    threads: Option<u32>,
}

#[derive(Args)]
pub struct ModuleCount {
    /// Find the module size (Markov time) at which about K modules hold 80% of the flow
    #[arg(long, value_name = "K", conflicts_with = "markov_time", allow_negative_numbers = true, value_parser = whole_from::<1>)]
    pub modules: Option<u32>,
}

#[derive(Args)]
pub struct Levels {
    /// A hierarchy: modules within modules, to any depth
    #[arg(long)]
    pub multilevel: bool,
}

impl SearchOptions {
    pub fn start_threads(&self) -> Result<(), Failure> {
        let pool = pool_of(self.threads).build_global();
        pool.map_err(|error| Failure::Input(format!("cannot start threads: {error}")))
    }
}

pub fn eta(text: &str) -> Result<f64, String> {
    checked(if text == "∞" { "inf" } else { text }, check_eta).map_err(must_be)
}

fn markov_time(text: &str) -> Result<f64, String> {
    checked(text, check_markov_time).map_err(must_be)
}

fn relax_rate(text: &str) -> Result<f64, String> {
    checked(text, check_relax_rate).map_err(must_be)
}

fn tau(text: &str) -> Result<f64, String> {
    checked(text, check_tau).map_err(must_be)
}

pub fn seed(text: &str) -> Result<u64, String> {
    text.parse().map_err(|_| format!("seed must be a whole number from 0 to {}", u64::MAX))
}

pub fn whole_from<const LEAST: u32>(text: &str) -> Result<u32, String> {
    let number = text.parse().ok().filter(|&number| number >= LEAST);
    number.ok_or(format!("it must be a whole number that is at least {LEAST}"))
}

/// Text that is no number fails the check as NaN does, and so is told what is allowed.
fn checked(text: &str, check: fn(f64) -> Result<f64, OptionError>) -> Result<f64, OptionError> {
    check(text.trim().parse().unwrap_or(f64::NAN))
}

fn must_be(error: OptionError) -> String {
    format!("{} must be {}", error.option, error.allowed)
}

/// One of the core's choices, spelled as in JSON.
fn one_of<T>(choices: &[T]) -> impl TypedValueParser<Value = T> + use<T>
where
    T: Serialize + DeserializeOwned + Clone + Send + Sync + 'static,
{
    let names =
        choices.iter().filter_map(|choice| Some(serde_json::json!(choice).as_str()?.to_string()));
    PossibleValuesParser::new(names).try_map(|name| serde_json::from_value(name.into()))
}
