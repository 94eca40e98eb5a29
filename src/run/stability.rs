//! The stability of a partition's modules.

use super::{Options, Partitioned, RunError, partition};
use crate::analysis::{Resampler, Stability};
use crate::codelength::ModelError;
use crate::network::{Dataset, OptionError};
use crate::report::{Methods, StabilityReport};
use crate::search::{Effort, parallel};

/// Searches at the options' η, and then so many more times with links dropped. Quick effort is
/// enough. `on_progress` hears the share that is done.
pub fn stability(
    dataset: Dataset,
    options: &Options,
    resamples: u32,
    on_progress: impl FnMut(f64),
) -> Result<StabilityReport, RunError> {
    check(resamples)?;
    partition(dataset, options, |_| ())?.stability(
        options.seed,
        options.effort,
        resamples,
        on_progress,
    )
}

fn check(resamples: u32) -> Result<(), OptionError> {
    match resamples {
        0 => Err(OptionError::new("resamples", "a whole number that is at least 1", resamples)),
        _ => Ok(()),
    }
}

impl Partitioned {
    /// The stability of these modules, however they were found. The seed and the effort are those
    /// of the repeats.
    pub fn stability(
        &self,
        seed: u64,
        effort: Effort,
        resamples: u32,
        mut on_progress: impl FnMut(f64),
    ) -> Result<StabilityReport, RunError> {
        check(resamples)?;
        let (model, leaves) = (&self.model, self.hierarchy.leaves());
        let resampler = Resampler::new(self.eta, seed, effort, self.record.multilevel);
        let (mut numbers, mut found) = (0..resamples, Stability::new(model, leaves));
        while !numbers.is_empty() {
            let batch = numbers.by_ref().take(2 * parallel::threads()).collect();
            for repeat in parallel::map(batch, |number| resampler.repeat(model, number)) {
                found.add(&repeat.map_err(ModelError::from)?);
            }
            on_progress(f64::from(numbers.start) / f64::from(resamples));
        }
        let methods = Methods { model, settings: &self.record };
        Ok(StabilityReport::new(
            &self.dataset,
            methods,
            leaves,
            &found,
            resamples,
            self.report().notes,
        ))
    }
}
