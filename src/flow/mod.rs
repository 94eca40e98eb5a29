//! The three flow models: how often a long walk visits each node and follows each link.

mod directed;
mod layered;
mod stationary;
mod teleport;
mod undirected;

pub use layered::DEFAULT_RELAX_RATE;
pub(crate) use layered::{LayeredWalk, check_relax_rate};

use crate::network::{Network, OptionError};
use serde::{Deserialize, Serialize};

pub const DEFAULT_TAU: f64 = 0.15;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum FlowModel {
    /// A walk that follows links both ways, as in the paper's experiments.
    #[default]
    Undirected,
    /// The paper's surfer, whose jumps are encoded.
    Teleport,
    /// A surfer whose jumps are not encoded, as Infomap has it for directed links.
    Directed,
}

impl FlowModel {
    pub const ALL: &[Self] = &[Self::Undirected, Self::Teleport, Self::Directed];

    pub fn is_directed(self) -> bool {
        self != Self::Undirected
    }
}

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum FlowError {
    #[error(transparent)]
    Option(#[from] OptionError),
    #[error("the network has no link of positive weight, so there is no walk to describe")]
    NoLinks,
    #[error(
        "the stationary distribution did not converge at tau {tau}: after {steps} steps it still \
         moves by {change:.1e} a step. Raise tau, or choose undirected flow"
    )]
    NotConverged { tau: f64, steps: usize, change: f64 },
}

/// The flow on a [`Network`], in visits per step.
#[derive(Debug, Clone, PartialEq)]
pub struct Flow {
    pub model: FlowModel,
    /// The chance of a jump: 0 under undirected flow.
    pub tau: f64,
    /// p: the flow of each node.
    pub nodes: Vec<f64>,
    /// F: the flow along each of the network's links. An undirected link carries it each way.
    pub links: Vec<f64>,
    /// t · p: the flow that leaves each node by an encoded jump. Empty unless `Teleport`.
    pub jumps: Vec<f64>,
}

impl Flow {
    /// `tau` is the chance of a jump, and has no effect on undirected flow.
    pub fn new(network: &Network, model: FlowModel, tau: f64) -> Result<Self, FlowError> {
        check_tau(tau)?;
        if network.links.is_empty() {
            return Err(FlowError::NoLinks);
        }
        match model {
            FlowModel::Undirected => Ok(undirected::flow(network)),
            FlowModel::Teleport => teleport::flow(network, tau),
            FlowModel::Directed => directed::flow(network, tau),
        }
    }
}

pub fn check_tau(tau: f64) -> Result<f64, OptionError> {
    if (0.0..1.0).contains(&tau) {
        // Not -0, which results would print.
        Ok(tau.abs())
    } else {
        Err(OptionError::new("tau", "a number that is at least 0 and less than 1", tau))
    }
}

/// The chance that a jump from a module of `size` nodes lands outside it: (n − nᵢ) / (n − 1).
#[inline]
pub fn share_of_jumps_leaving(size: f64, node_count: f64) -> f64 {
    (node_count - size) / (node_count - 1.0).max(1.0)
}

/// Weights as shares of the largest, so that their sums cannot overflow.
fn scaled_weights(network: &Network) -> Vec<f64> {
    let largest = network.links.iter().map(|link| link.weight).fold(0.0, f64::max);
    network.links.iter().map(|link| (link.weight / largest).max(f64::MIN_POSITIVE)).collect()
}
