//! How many searches a path may have. The counts fall smoothly as the network grows.

use crate::codelength::Model;
use crate::search::{Effort, work_of_a_pass};

/// What is left for one path.
#[derive(Debug, Clone, Copy)]
pub(super) struct Allowance {
    /// Searches of the whole network, beyond those at the first values of η.
    pub whole: usize,
    /// Searches between two neighbouring segments.
    pub between: usize,
    /// A breakpoint that could save fewer bits than this is not searched.
    pub tolerance: f64,
}

impl Allowance {
    pub fn new(model: &Model, effort: Effort) -> Self {
        let pass = work_of_a_pass(model);
        let (whole, between) =
            ((220_000 / pass).saturating_sub(2) as usize, 12 + (2_200_000 / pass) as usize);
        match effort {
            Effort::Quick => Self { whole: 0, between, tolerance: 1e-2 },
            Effort::Normal => Self { whole, between, tolerance: 0.0 },
            Effort::Thorough => {
                Self { whole: 16 + 4 * whole, between: 8 * between, tolerance: 0.0 }
            }
        }
    }
}
