//! The test against rewired networks.

use super::{Options, RunError};
use crate::analysis::{Rewirer, RewiringTest};
use crate::codelength::ModelError;
use crate::network::{Dataset, OptionError};
use crate::report::{RewiringReport, RunSettings};
use crate::search::parallel;

/// Tests the network against so many rewirings, at η 0. `on_progress` hears the share that is done.
pub fn rewire(
    mut dataset: Dataset,
    options: &Options,
    rewirings: u32,
    mut on_progress: impl FnMut(f64),
) -> Result<RewiringReport, RunError> {
    let mut options = options.fitted(&mut dataset)?;
    let mut model = options.model(&dataset)?;
    options.find_markov_time(&mut model, 0.0)?;
    let rewirer = Rewirer::new(&dataset, &options.settings, &model, options.multilevel);
    let (mut numbers, mut savings) = (0..=rewirings, Vec::new());
    while !numbers.is_empty() {
        let batch = numbers.by_ref().take(4 * parallel::threads()).collect();
        let measured = parallel::map(batch, |number| {
            let rewired = rewirer.rewired(&model, options.seed, number)?;
            Ok(rewirer.measure(&rewired, options.seed, options.effort).0)
        });
        savings.extend(measured.into_iter().collect::<Result<Vec<_>, ModelError>>()?);
        on_progress(savings.len() as f64 / (f64::from(rewirings) + 1.0));
    }
    let none = || OptionError::new("rewirings", "a whole number that is at least 1", rewirings);
    let test = RewiringTest::new(&savings).ok_or_else(none)?;
    let settings = RunSettings { eta: Some(0.0), ..options.record() };
    Ok(RewiringReport::new(&dataset, settings, &model, test))
}
