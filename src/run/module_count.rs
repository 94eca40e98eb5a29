//! The option `modules`, which stands for the Markov time that gives so many.

use super::{Options, RunError};
use crate::codelength::{Model, Partition};
use crate::network::{OptionError, counted};
use crate::search::{Effort, Job, Query, fit_markov_time};

impl Options {
    /// The η at which the modules of a whole path are counted.
    pub const ETA_OF_A_PATH: f64 = 1.0;

    /// Where `modules` is set, finds the time that gives about so many main modules at `eta`, and
    /// sets it here and in the model.
    pub fn find_markov_time(&mut self, model: &mut Model, eta: f64) -> Result<(), RunError> {
        let Some(wanted) = self.modules else { return Ok(()) };
        if wanted == 0 {
            return Err(
                OptionError::new("modules", "a whole number that is at least 1", wanted).into()
            );
        }
        fit_markov_time(model, wanted, |model, is_rough| {
            let effort = if is_rough { Effort::Quick } else { self.effort };
            let job =
                Job::new(Query { seed: self.seed, effort, ..Query::new(eta) }, self.multilevel);
            model.main_modules(job.run(model, |_| ()).leaves())
        });
        self.markov_time = model.markov_time();
        Ok(())
    }

    /// A note where `partition` misses `modules` by more than a third.
    pub fn module_count_note(&self, model: &Model, partition: &Partition) -> Option<String> {
        let (wanted, found, time) =
            (self.modules?, model.main_modules(partition), self.markov_time);
        let modules = counted(wanted as usize, "main module");
        (3 * u64::from(found.abs_diff(wanted)) > u64::from(wanted)).then(|| {
            format!("No Markov time was found that gives about {modules}. The nearest, {time}, gives {found}. Main modules are the largest ones, which together hold 80% of the flow.")
        })
    }
}
