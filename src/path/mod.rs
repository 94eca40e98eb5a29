//! The path: the best partition found for every η from 0 to ∞.

mod plan;
mod pool;

pub use plan::Path;
pub use pool::{Pool, Segment};

use crate::codelength::Model;
use crate::search::{Effort, parallel, search};

/// Finds the whole path. `on_progress` hears the share that is done after each batch.
pub fn sweep(model: &Model, seed: u64, effort: Effort, on_progress: impl FnMut(f64)) -> Pool {
    Path::new(model, seed, effort).finish(model, on_progress)
}

impl Path {
    /// Runs every batch that is left, on all cores where the build has threads.
    pub fn finish(mut self, model: &Model, mut on_progress: impl FnMut(f64)) -> Pool {
        loop {
            let queries = self.next_queries();
            if queries.is_empty() {
                return self.pool().clone();
            }
            self.accept(parallel::map(queries, |query| search(model, query)));
            on_progress(self.progress());
        }
    }
}
