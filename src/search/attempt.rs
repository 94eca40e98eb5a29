//! One round of reworking a partition, in slices.

use super::descent::{Found, descend};
use super::effort::Run;
use super::graph::Graph;
use super::rework::Rework;
use super::state::State;

/// A round lasts this many passes over the graph.
const ROUND: u64 = 40;
/// A slice ends after this much work, some milliseconds' worth.
const SLICE: u64 = 1_000_000;

pub struct Attempt {
    state: State,
    length_before: f64,
    /// The count of work at which the round ends.
    until: u64,
}

impl Attempt {
    pub fn new(graph: &Graph, start: Found, work_done: u64) -> Self {
        let until = work_done + ROUND * graph.work();
        Self { state: State::new(graph, start.module_of), length_before: start.length, until }
    }

    /// Reworks one slice, and says whether the round or the whole `budget` is spent.
    pub fn rework(&mut self, graph: &Graph, rework: &Rework, budget: u64, run: &mut Run) -> bool {
        // Regions of one batch cannot see each other's gains, so few should overlap.
        let regions = (graph.free / 32).clamp(8, 256);
        let end = self.until.min(budget);
        let slice_end = end.min(run.work + SLICE);
        while run.work < slice_end {
            rework.batch(graph, &mut self.state, regions, run);
        }
        run.work >= end
    }

    /// Descends on the whole graph. Returns the result, and the bits that the round gained.
    pub fn finish(self, graph: &Graph, run: &mut Run) -> (Found, f64) {
        let found = descend(graph, self.state.into_partition(), 1, run);
        let gain = self.length_before - found.length;
        (found, gain)
    }
}
