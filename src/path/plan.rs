//! Which η to search next, so that the pool comes to hold the whole path.

use super::Pool;
use crate::codelength::{Model, Partition};
use crate::network::sort_by;
use crate::search::{Effort, Query};
use std::sync::Arc;

/// The first searches begin from nothing, at the two ends and across the usual range.
const FIRST_ETAS: [f64; 6] = [0.0, 1.0, f64::INFINITY, 0.5, 0.25, 2.0];
/// A batch has this many searches at most, however many threads or workers there are.
const BATCH: usize = 8;
/// Up to this many nodes and this many links, every crossing is searched.
const EXACT_SIZE: (usize, usize) = (1_000, 20_000);

/// The search for the whole path, in batches of queries that can run side by side.
#[derive(Debug, Clone)]
pub struct Path {
    seed: u64,
    effort: Effort,
    tolerance: f64,
    has_metadata: bool,
    pool: Pool,
    shown: Pool,
    /// Every η that a finished batch searched, in rising order.
    searched: Vec<f64>,
    /// The batch to search now.
    pending: Vec<f64>,
    /// Whether that batch is the last look at every segment, with quick searches like the slider's.
    checking: bool,
    progress: f64,
}

impl Path {
    pub fn new(model: &Model, seed: u64, effort: Effort) -> Self {
        let pool = Pool::new(model);
        let has_metadata = !model.one_module().pure;
        let small = model.node_count() <= EXACT_SIZE.0 && model.network.links.len() <= EXACT_SIZE.1;
        let tolerance = match effort {
            Effort::Quick => 1e-2,
            _ if small => 0.0,
            Effort::Normal => 5e-4,
            Effort::Thorough => 1e-4,
        };
        let pending = FIRST_ETAS[..if has_metadata { FIRST_ETAS.len() } else { 1 }].to_vec();
        let (shown, searched) = (pool.clone(), Vec::new());
        Self {
            seed,
            effort,
            tolerance,
            has_metadata,
            pool,
            shown,
            searched,
            pending,
            checking: false,
            progress: 0.0,
        }
    }

    /// A crossing that could save fewer bits than this is not searched. Zero on small networks.
    pub fn tolerance(&self) -> f64 {
        self.tolerance
    }

    /// The batch to search now. It is empty once the path is finished.
    pub fn next_queries(&self) -> Vec<Query> {
        let query = |(at, &eta): (usize, &f64)| {
            if self.checking {
                let starts = self.pool.around(eta);
                return Query { eta, seed: self.seed, effort: Effort::Quick, starts };
            }
            let fresh = self.searched.is_empty();
            let starts = if fresh { Vec::new() } else { self.pool.around(eta) };
            let turn = if fresh { 0 } else { (self.searched.len() + at) as u64 };
            Query { eta, seed: self.seed ^ turn << 32, effort: self.effort, starts }
        };
        self.pending.iter().enumerate().map(query).collect()
    }

    /// Takes the results of [`next_queries`](Self::next_queries), in the same order.
    pub fn accept(&mut self, results: Vec<Partition>) {
        let mut improved = false;
        for partition in results.into_iter().map(Arc::new) {
            improved |= self.pool.insert(partition.clone());
            self.shown.insert(partition);
        }
        let batch = std::mem::take(&mut self.pending);
        let checked = self.checking && !improved;
        if !self.checking {
            self.searched.extend(batch);
            sort_by(&mut self.searched, f64::total_cmp);
        }
        let open = if self.has_metadata { self.open_crossings() } else { Vec::new() };
        // Each search may open two more crossings, so those that are open count for more.
        let share = self.searched.len() as f64 / (self.searched.len() + 4 * open.len()) as f64;
        // What dragging would find later is better found now, so that a link shows one picture.
        self.checking = open.is_empty() && self.tolerance == 0.0 && !checked;
        self.pending =
            if self.checking { self.probes() } else { open.into_iter().take(BATCH).collect() };
        let done = (share * share).min(0.99).max(self.progress);
        self.progress = if self.pending.is_empty() { 1.0 } else { done };
    }

    /// A rough share of the work that is done. It never falls, and is 1 only at the end.
    pub fn progress(&self) -> f64 {
        self.progress
    }

    /// What the path's own searches found. It depends on the seed and on nothing else.
    pub fn pool(&self) -> &Pool {
        &self.pool
    }

    /// The same with everything [offered](Self::offer).
    pub fn shown(&self) -> &Pool {
        &self.shown
    }

    /// A search that may improve what is shown at `eta`.
    pub fn query_at(&self, eta: f64) -> Query {
        let starts = if self.searched.is_empty() { Vec::new() } else { self.shown.around(eta) };
        let effort = if self.pending.is_empty() { Effort::Quick } else { self.effort };
        Query { eta, seed: self.seed, effort, starts }
    }

    /// Adds a partition from outside, and says whether it shortens the code shown at any η. It
    /// never seeds the path's own searches.
    pub fn offer(&mut self, partition: Partition) -> bool {
        self.shown.insert(partition)
    }

    /// The start and the middle of every segment, and η = ∞.
    fn probes(&self) -> Vec<f64> {
        let segments = self.pool.segments();
        segments.iter().flat_map(|s| [s.eta_from, (s.eta_from + s.eta_to) / 2.0]).collect()
    }

    /// The breakpoints still worth a search, those that could save most first.
    fn open_crossings(&self) -> Vec<f64> {
        let length = |eta: f64| self.pool.at(eta).codelength.total(eta);
        let mut open: Vec<(f64, f64)> = Vec::new();
        for segment in &self.pool.segments()[1..] {
            let eta = segment.eta_from;
            let above = self.searched.partition_point(|&searched| searched < eta);
            let (low, high) = (self.searched[above.max(1) - 1], self.searched[above]);
            // The true envelope is concave, so it lies above the chord between two searches.
            let chord = length(low) + (length(high) - length(low)) * (eta - low) / (high - low);
            let saving = length(eta) - chord;
            if saving > self.tolerance.max(1e-10) {
                open.push((saving, eta));
            }
        }
        sort_by(&mut open, |a, b| b.0.total_cmp(&a.0));
        open.into_iter().map(|(_, eta)| eta).collect()
    }
}
