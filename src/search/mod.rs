//! The optimizer: looks for the partition with the shortest code at one η.
//!
//! `docs/search.md` explains the method, and `schedule.rs` is the file to read first. Comments use
//! the paper's symbols: L is the code length, P the flow of a module's nodes, and f(x) = x log₂ x.

mod between;
mod chains;
mod codewords;
mod contraction;
mod delta;
mod descent;
mod effort;
mod graph;
mod groups;
mod job;
mod label_flows;
mod logarithm;
#[cfg(any(feature = "formats", feature = "wasm-engine"))]
mod module_count;
mod moments;
mod moving;
mod multilevel;
mod objective;
pub(crate) mod parallel;
mod purity;
mod random;
#[cfg(feature = "wasm-engine")]
mod recording;
mod refinement;
mod rough;
mod round;
mod rows;
mod schedule;
mod starts;
mod state;
mod state_groups;
#[cfg(test)]
mod tests;
#[cfg(feature = "parallel")]
mod threads;
mod watcher;

pub use effort::Effort;
pub(crate) use graph::work_of_a_pass;
pub(crate) use groups::count_shared_groups;
#[cfg(feature = "wasm-engine")]
pub(crate) use job::RunningJob;
pub(crate) use job::{Job, Scope};
#[cfg(any(feature = "formats", feature = "wasm-engine"))]
pub(crate) use module_count::fit_markov_time;
pub(crate) use random::Random;
#[cfg(feature = "wasm-engine")]
pub(crate) use recording::{DescentStep, record_descent};
pub use schedule::Search;
#[cfg(feature = "parallel")]
pub use threads::Threads;
#[cfg(feature = "cli")]
pub(crate) use threads::pool_of;

use crate::codelength::{Hierarchy, Model, Partition};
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
    while !search.step_without_scoring(model) {}
    search.scored_best(model)
}

/// Runs a search for modules within modules to its end. The code is never longer than that of
/// [`search`] with the same query.
pub fn search_hierarchy(model: &Model, query: Query) -> Hierarchy {
    let mut job = Job::new(query, true);
    if !job.query.starts.is_empty() {
        job.query.starts = vec![search(model, job.query.clone()).modules];
        job.parents.truncate(1);
    }
    job.run(model, |_| ())
}
