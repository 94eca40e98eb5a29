//! The optimizer: looks for the partition with the shortest code at one η.

mod attempt;
mod contraction;
mod delta;
mod descent;
mod effort;
mod graph;
mod groups;
mod label_flows;
mod logarithm;
mod module_count;
mod moving;
mod objective;
pub(crate) mod parallel;
mod proposals;
mod random;
mod refinement;
mod region;
mod rework;
mod rows;
mod schedule;
mod state;
#[cfg(test)]
mod tests;

pub use effort::Effort;
pub(crate) use module_count::fit_markov_time;
pub use schedule::Search;

use crate::codelength::{Model, Partition};
use serde::{Deserialize, Serialize};

pub const DEFAULT_SEED: u64 = 1;

/// One search. The same model and query give the same partition on every machine.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Query {
    /// From 0 up. At infinity every module holds one label.
    pub eta: f64,
    pub seed: u64,
    pub effort: Effort,
    /// Partitions to improve, each as a group for every node. With any, the search begins from
    /// them instead of from nothing, and does less work.
    pub starts: Vec<Vec<u32>>,
}

impl Query {
    pub fn new(eta: f64) -> Self {
        Self { eta, seed: DEFAULT_SEED, effort: Effort::default(), starts: Vec::new() }
    }
}

/// Runs a search to its end, and returns the best partition found.
pub fn search(model: &Model, query: Query) -> Partition {
    let mut search = Search::new(model, query);
    while !search.step(model) {}
    search.best().clone()
}
