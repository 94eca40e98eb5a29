//! Effort is counted in work and never in time, so that every machine finds the same partition.

use super::graph::Graph;
use super::random::Random;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Effort {
    Quick,
    #[default]
    Normal,
    Thorough,
}

/// When a search ends.
pub struct Budget {
    pub work: u64,
    /// How many starts the work allows.
    pub starts: usize,
    /// It ends sooner once this many attempts have reached the best code length.
    pub agreeing: u32,
}

const MILLION: u64 = 1_000_000;
/// About what one start costs, in passes over the graph.
const START: u64 = 30;
/// Up to this many nodes, one misplaced module is much of the code, and repeated attempts pay.
const FEW_NODES: u64 = 1000;

impl Effort {
    /// A `warm` search has partitions to start from.
    pub(super) fn budget(self, graph: &Graph, warm: bool) -> Budget {
        let pass = graph.work();
        // Small graphs get thousands of passes, middling ones a hundred, and huge ones one start.
        let passes = (100 * pass).min(START * pass + 60 * MILLION);
        let attempts = (22 * MILLION).min(MILLION + 4000 * pass);
        let normal = passes + attempts * FEW_NODES / (graph.free as u64).max(FEW_NODES);
        let (work, agreeing) = match self {
            Self::Quick => (normal / 10, 3),
            Self::Normal => (normal, 12),
            Self::Thorough => ((passes + attempts) * 30, 200),
        };
        let (work, agreeing) = if warm { (work / 4, agreeing / 3) } else { (work, agreeing) };
        // Attempts on a tiny graph cost next to nothing, so more of them must agree.
        let agreeing = agreeing + agreeing * (500 / pass) as u32;
        Budget { work, starts: (work / (START * pass)).max(1) as usize, agreeing }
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
