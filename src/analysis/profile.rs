//! One attribute's path as numbers: its entropies and AMI along η, and how abruptly they change.

use super::{Alluvial, Fit, ami};
use crate::codelength::{Model, NO_MODULE, Partition};
use crate::path::{Pool, Segment};
use serde::{Deserialize, Serialize};

/// A transition is sharp if this share of the label mixing goes while η grows by this factor.
const SHARP_SHARE: f64 = 0.8;
const SHARP_GROWTH: f64 = 1.1;
/// Modules follow an attribute already if they leave no more than this share of its entropy.
const NEXT_TO_NOTHING: f64 = 0.05;

/// One segment of a path, with its entropies in bits per step.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PathStep {
    pub eta_from: f64,
    /// None in the last step, which has no end.
    pub eta_to: Option<f64>,
    pub modules: u32,
    pub inter: f64,
    pub intra: f64,
    pub metadata: f64,
    /// inter + intra.
    pub topological: f64,
    /// With the model's classes, which are the labels where it has one attribute. NaN for numbers.
    pub ami: f64,
    /// For numbers, the share of their variance that lies between modules.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub explained: Option<f64>,
}

impl PathStep {
    pub(super) fn along(model: &Model, pool: &Pool) -> Vec<Self> {
        let numbers = model.metadata.first().filter(|first| model.numbers(first).is_some());
        let step = |Segment { eta_from, eta_to, partition }| Self {
            eta_from,
            eta_to: eta_to.is_finite().then_some(eta_to),
            modules: partition.module_count,
            inter: partition.codelength.inter,
            intra: partition.codelength.intra,
            metadata: partition.codelength.metadata,
            topological: partition.codelength.topological(),
            ami: if numbers.is_some() { f64::NAN } else { ami_with_classes(model, partition) },
            explained: numbers.and_then(|first| Fit::new(model, partition, first).explained),
        };
        pool.segments().into_iter().map(step).collect()
    }
}

/// Over the nodes that have a module and are known in every attribute.
fn ami_with_classes(model: &Model, partition: &Partition) -> f64 {
    let (mut modules, model) = (model.by_node(partition).into_owned().modules, model.merged());
    for each in model.weighted_metadata() {
        let (labels, unknown) = (&each.attribute.labels, each.attribute.unknown());
        let unknowns = modules.iter_mut().zip(labels).filter(|(_, label)| Some(**label) == unknown);
        unknowns.for_each(|(module, _)| *module = NO_MODULE);
    }
    let pairs = modules.into_iter().zip(model.classes().iter().copied());
    ami(pairs.filter(|&(module, _)| module != NO_MODULE))
}

/// The bits of topological entropy between a path's two ends. It is also the area under the
/// label mixing, because that is the slope of L.
pub(super) fn price(steps: &[PathStep]) -> f64 {
    steps.last().map_or(0.0, |last| last.topological - steps[0].topological)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Pace {
    /// The modules follow the labels at η = 0 already, wholly or all but.
    None,
    Sharp,
    Gradual,
}

/// How a path gets from the structure's own partition to one label in each module.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Transition {
    pub pace: Pace,
    pub breakpoints: usize,
    /// The largest share of the label mixing at η = 0 that goes while η grows by a tenth.
    pub largest_drop: f64,
    /// Where that drop begins.
    pub largest_drop_eta: f64,
    /// From here on the label mixing is zero.
    pub pure_eta: f64,
    /// The topological entropy that this costs, in bits per step.
    pub price: f64,
}

impl Transition {
    /// `entropy` is the label mixing of one module.
    fn new(steps: &[PathStep], entropy: f64) -> Self {
        // A drop may take several breakpoints, if they lie too close together to be told apart.
        let drop = |at: usize| {
            let eta = steps[at].eta_from;
            let past = steps.partition_point(|step| step.eta_from <= SHARP_GROWTH * eta);
            ((steps[at - 1].metadata - steps[past - 1].metadata) / steps[0].metadata, eta)
        };
        let largest = (1..steps.len()).map(drop).max_by(|a, b| a.0.total_cmp(&b.0));
        let pace = match largest {
            None => Pace::None,
            _ if steps[0].metadata <= NEXT_TO_NOTHING * entropy => Pace::None,
            Some((share, _)) if share >= SHARP_SHARE => Pace::Sharp,
            Some(_) => Pace::Gradual,
        };
        let (largest_drop, largest_drop_eta) = largest.unwrap_or_default();
        Self {
            pace,
            breakpoints: steps.len() - 1,
            largest_drop,
            largest_drop_eta,
            pure_eta: steps[steps.len() - 1].eta_from,
            price: price(steps),
        }
    }
}

/// All that is reported of one path on its own.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Profile {
    pub steps: Vec<PathStep>,
    pub transition: Transition,
    pub alluvial: Alluvial,
}

impl Profile {
    /// `pool` is a path of `model`, finished or not.
    pub fn new(model: &Model, pool: &Pool) -> Self {
        let steps = PathStep::along(model, pool);
        let alluvial = Alluvial::new(model, &pool.segments());
        Self {
            transition: Transition::new(&steps, model.one_module().codelength.metadata),
            steps,
            alluvial,
        }
    }
}
