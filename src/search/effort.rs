//! Effort is counted in work and never in time, so that every machine finds the same partition.

use super::random::Random;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Effort {
    Quick,
    #[default]
    Normal,
    Thorough,
}

impl Effort {
    /// The work to spend on a graph that takes `pass` work to read once.
    pub(super) fn budget(self, pass: u64) -> u64 {
        let normal = (100 * pass + 10 * 1_000_000).min(4000 * pass);
        match self {
            Self::Quick => normal / 10,
            Self::Normal => normal,
            Self::Thorough => normal * 30,
        }
    }
}

/// The random numbers of one job, and the work that it has done, in visits of a link.
pub struct Run {
    pub random: Random,
    pub work: u64,
}

impl Run {
    pub fn new(seed: u64) -> Self {
        Self { random: Random::new(seed), work: 0 }
    }

    pub fn fork(&mut self) -> Self {
        Self::new(self.random.seed())
    }
}
