//! r: the flow of each label in each module, found in constant time.

use rustc_hash::FxHashMap;

/// A full table is quicker than hashing while it has few cells, or few for each module.
const DENSE_CELLS: usize = 1 << 13;
const DENSE_LABELS: usize = 8;

pub enum LabelFlows {
    Dense { labels: usize, flows: Vec<f64> },
    Sparse(FxHashMap<u64, f64>),
}

fn key(module: u32, label: u32) -> u64 {
    u64::from(module) << 32 | u64::from(label)
}

impl LabelFlows {
    pub fn new(modules: usize, labels: usize) -> Self {
        if labels <= DENSE_LABELS || modules.saturating_mul(labels) <= DENSE_CELLS {
            Self::Dense { labels, flows: vec![0.0; modules * labels] }
        } else {
            Self::Sparse(FxHashMap::with_capacity_and_hasher(modules, Default::default()))
        }
    }

    #[inline(always)]
    pub fn get(&self, module: u32, label: u32) -> f64 {
        match self {
            Self::Dense { labels, flows } => flows[module as usize * labels + label as usize],
            Self::Sparse(flows) => flows.get(&key(module, label)).copied().unwrap_or(0.0),
        }
    }

    #[inline]
    pub fn add(&mut self, module: u32, label: u32, flow: f64) {
        match self {
            Self::Dense { labels, flows } => {
                flows[module as usize * *labels + label as usize] += flow;
            }
            Self::Sparse(flows) => {
                let sum = flows.entry(key(module, label)).or_insert(0.0);
                *sum += flow;
                if *sum == 0.0 {
                    flows.remove(&key(module, label));
                }
            }
        }
    }
}
