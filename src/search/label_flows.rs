//! The flow of each label in each module, which the paper calls r. A look-up takes constant time.

use super::graph::Graph;
use rustc_hash::FxHashMap;

/// A full table is quicker while it has few cells, or few for each label that a node carries.
const DENSE_CELLS: usize = 1 << 13;
const DENSE_CELLS_PER_ENTRY: usize = 8;

pub enum LabelFlows {
    Dense { labels: usize, flows: Vec<f64> },
    Sparse { firsts: Vec<First>, others: FxHashMap<u64, f64> },
}

/// The first label to enter a module. Most modules have no other, and so need no hashing.
#[derive(Clone, Copy, Default)]
pub struct First {
    flow: f64,
    label: u32,
    /// A label whose [`bit`] is clear is not among the others.
    maybe_others: u32,
}

fn key(module: u32, label: u32) -> u64 {
    u64::from(module) << 32 | u64::from(label)
}

fn bit(label: u32) -> u32 {
    1 << (label % u32::BITS)
}

impl LabelFlows {
    pub fn new(modules: usize, graph: &Graph) -> Self {
        let labels = graph.label_weights.len();
        let entries = graph.labels.entries().max(modules);
        if modules.saturating_mul(labels) <= DENSE_CELLS.max(DENSE_CELLS_PER_ENTRY * entries) {
            Self::Dense { labels, flows: vec![0.0; modules * labels] }
        } else {
            Self::Sparse { firsts: vec![First::default(); modules], others: FxHashMap::default() }
        }
    }

    #[inline(always)]
    pub fn get(&self, module: u32, label: u32) -> f64 {
        match self {
            Self::Dense { labels, flows } => flows[module as usize * labels + label as usize],
            Self::Sparse { firsts, others } => match &firsts[module as usize] {
                first if first.label == label => first.flow,
                first if first.maybe_others & bit(label) == 0 => 0.0,
                _ => others.get(&key(module, label)).copied().unwrap_or(0.0),
            },
        }
    }

    #[inline(always)]
    pub fn add(&mut self, module: u32, label: u32, flow: f64) {
        match self {
            Self::Dense { labels, flows } => {
                flows[module as usize * *labels + label as usize] += flow;
            }
            Self::Sparse { firsts, others } => {
                let first = &mut firsts[module as usize];
                let vacant = first.flow == 0.0 && first.maybe_others & bit(label) == 0;
                if first.label == label || vacant {
                    (first.label, first.flow) = (label, first.flow + flow);
                } else {
                    first.maybe_others |= bit(label);
                    add_other(others, key(module, label), flow);
                }
            }
        }
    }
}

fn add_other(others: &mut FxHashMap<u64, f64>, key: u64, flow: f64) {
    let sum = others.entry(key).or_insert(0.0);
    *sum += flow;
    if *sum == 0.0 {
        others.remove(&key);
    }
}
