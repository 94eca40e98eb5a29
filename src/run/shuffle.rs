//! The test against shuffled labels.

use super::{Compared, Options, RunError};
use crate::analysis::{ShuffleTest, shuffled_steps};
use crate::codelength::Model;
use crate::network::{Dataset, OptionError};
use crate::report::{ShuffleReport, TestedAttribute};
use crate::search::parallel;
use std::sync::atomic::{AtomicUsize, Ordering};

pub(crate) const MOST_SHUFFLES: u32 = 9999;

/// Tests each attribute on its own, on every network unless the options name one. Where they name
/// no attribute, it takes those that nodes share, cut into `bins`. `on_progress` hears the share
/// that is done.
pub fn shuffle(
    dataset: Dataset,
    options: &Options,
    bins: Option<u32>,
    shuffles: u32,
    on_progress: impl Fn(f64) + Sync,
) -> Result<ShuffleReport, RunError> {
    if !(1..=MOST_SHUFFLES).contains(&shuffles) {
        let allowed = format!("a whole number from 1 to {MOST_SHUFFLES}");
        return Err(OptionError::new("shuffles", allowed, shuffles).into());
    }
    let (compared, done) = (Compared::new(dataset, options, bins)?, AtomicUsize::new(1));
    let paths = compared.model_count() as f64 * f64::from(shuffles + 1);
    let on_path = || on_progress(done.fetch_add(1, Ordering::Relaxed) as f64 / paths);
    let (tests, notes) = compared.map_networks(|network, models| {
        let tested = |model: &Model| {
            let test = shuffle_test(model, options.seed, shuffles, &on_path)?;
            let attribute = model.metadata[0].attribute.name.clone();
            Some(TestedAttribute { network: network.to_string(), attribute, test })
        };
        models.iter().filter_map(tested).collect::<Vec<_>>()
    })?;
    Ok(ShuffleReport { tests: tests.concat(), notes, settings: compared.options.record() })
}

/// None without a shuffle. `on_path` is called after the real labels and after each shuffle.
pub(crate) fn shuffle_test(
    model: &Model,
    seed: u64,
    shuffles: u32,
    on_path: &(dyn Fn() + Sync),
) -> Option<ShuffleTest> {
    if shuffles == 0 {
        return None;
    }
    let path = |shuffle| (shuffled_steps(model, seed, shuffle), on_path()).0;
    ShuffleTest::new(&parallel::map((0..=shuffles).collect(), path))
}
