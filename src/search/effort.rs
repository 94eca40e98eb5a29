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
    /// It ends sooner once this much work has gained nothing.
    pub patience: u64,
    /// It also ends once this many starts have led to the best code length, each on its own.
    pub agreeing: u64,
}

impl Budget {
    pub fn percent(self, percent: u32) -> Self {
        Self { work: self.work * u64::from(percent) / 100, ..self }
    }

    /// How many starts the work allows. Each takes about half of its share, and rounds get the rest.
    pub fn starts(&self, graph: &Graph) -> usize {
        (self.work / (START_SHARE * graph.work())).max(1) as usize
    }
}

const MILLION: u64 = 1_000_000;
/// In passes over the graph.
const START_SHARE: u64 = 18;
/// Up to this many nodes, one misplaced module is much of the code, so many rounds pay.
const FEW_NODES: usize = 1000;

impl Effort {
    /// A `warm` search has partitions to start from.
    pub(super) fn budget(self, graph: &Graph, warm: bool) -> Budget {
        let pass = graph.work();
        // Three starts and one round.
        let mut first = 56 * pass;
        // Past some millions of links, only one start is left. Layers keep all the work, since
        // their one start leaves some states in the wrong module until a whole round has run.
        if graph.shared.is_none() {
            first = first.min(START_SHARE * pass + 60 * MILLION);
        }
        // A long Markov time makes modules large, and then very different partitions compete.
        let factor = graph.objective.time.clamp(1.0, 2.0);
        // Further rounds, of which a larger network gets fewer. Even a tiny one gets several.
        let further = (((200_000 + 370 * pass) as f64 * factor) as u64).min(16 * MILLION);
        let share = share_for_size(graph);
        let rounds = (further as f64 * share * share.sqrt()) as u64;
        let patience = ((200_000 + 280 * pass) as f64 * factor) as u64;
        // Starts on a small network often agree on a code that is not the shortest.
        let agreeing = ((2 + 30_000 / pass) as f64 * factor) as u64;
        let (work, patience, agreeing) = match self {
            Self::Quick => (first / 6 + rounds / 10, patience / 4, agreeing),
            Self::Normal => (first + rounds, patience, agreeing),
            Self::Thorough => ((first + further) * 30, patience * 60, agreeing * 30),
        };
        Budget { work: if warm { work / 4 } else { work }, patience, agreeing }
    }

    /// For the levels of a hierarchy, beyond the search for two.
    pub(super) fn budget_for_levels(self, graph: &Graph, warm: bool) -> LevelsBudget {
        let pass = graph.work();
        let first = (100 * pass).min(30 * pass + 60 * MILLION);
        let further = (MILLION + 4000 * pass).min(22 * MILLION);
        let share = share_for_size(graph);
        let normal = first + (further as f64 * share * share * share) as u64;
        let (work, rounds) = match self {
            Self::Quick => (normal / 10, 3),
            Self::Normal => (normal, 12),
            Self::Thorough => ((first + further) * 30, 200),
        };
        let (work, rounds) = if warm { (work / 4, rounds / 3) } else { (work, rounds) };
        // A round on a tiny graph costs next to nothing.
        LevelsBudget { work, idle_rounds: rounds + rounds * (500 / pass) as u32 }
    }
}

/// Whether the graph gets so few rounds that its work is spent only where it gains most. That
/// does not hold with layers, where groups of states gain more than single states do.
pub fn saves_work(graph: &Graph) -> bool {
    graph.nodes.len() > FEW_NODES && graph.shared.is_none()
}

/// 1 up to [`FEW_NODES`], and from there on inverse to the number of nodes.
fn share_for_size(graph: &Graph) -> f64 {
    FEW_NODES as f64 / graph.nodes.len().max(FEW_NODES) as f64
}

/// When a search for a hierarchy ends.
pub struct LevelsBudget {
    pub work: u64,
    /// It ends sooner once this many rounds in a row have gained nothing.
    pub idle_rounds: u32,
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
