//! Why a node is where it is: what each move to another module would cost.

use crate::codelength::{Model, NO_MODULE, Partition};
use crate::network::sort_by;
use serde::Serialize;

/// Smaller differences are rounding in the two sums.
const ROUNDING: f64 = 1e-12;

/// The η at which a move shortens the code.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "when", content = "eta", rename_all = "lowercase")]
pub enum Pays {
    Never,
    Always,
    Above(f64),
    Below(f64),
}

/// One node's move, with every other node left where it is. Positive bits lengthen the code.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Move {
    /// None for a new module of the node's own.
    pub module: Option<u32>,
    /// The change in inter + intra.
    pub structure: f64,
    /// The change in the metadata term, without η.
    pub metadata: f64,
    pub pays: Pays,
}

/// The other modules that a node has links with, either way, by falling flow on those links.
pub fn neighbouring_modules(model: &Model, partition: &Partition, node: u32) -> Vec<u32> {
    let mut flows = vec![None; partition.module_count as usize + 1];
    for (link, flow) in model.network.links.iter().zip(&model.flow.links) {
        if link.source == node || link.target == node {
            let other = if link.source == node { link.target } else { link.source };
            *flows[partition.modules[other as usize] as usize].get_or_insert(0.0) += flow;
        }
    }
    flows[partition.modules[node as usize] as usize] = None;
    let mut linked: Vec<(u32, f64)> =
        (0..).zip(flows).filter_map(|(module, flow)| Some((module, flow?))).collect();
    sort_by(&mut linked, |a, b| b.1.total_cmp(&a.1));
    linked.into_iter().map(|(module, _)| module).collect()
}

/// The node's move to each of `modules`, and then to a module of its own unless it has one.
/// Each is scored by equation (1) in full.
pub fn moves(model: &Model, partition: &Partition, node: u32, modules: &[u32]) -> Vec<Move> {
    let home = partition.modules[node as usize];
    let shared = partition.modules.iter().filter(|&&module| module == home).count() > 1;
    let alone = (shared && home != NO_MODULE).then_some(None);
    let mut groups = partition.modules.clone();
    let exact = |change: f64| if change.abs() < ROUNDING { 0.0 } else { change };
    let scored = |module: Option<u32>| {
        groups[node as usize] = module.unwrap_or(partition.module_count + 1);
        let (before, after) = (partition.codelength, model.score(&groups).codelength);
        let structure = exact(after.topological() - before.topological());
        let metadata = exact(after.metadata - before.metadata);
        Move { module, structure, metadata, pays: pays(structure, metadata) }
    };
    modules.iter().copied().map(Some).chain(alone).map(scored).collect()
}

/// Where structure + η · metadata is below zero.
fn pays(structure: f64, metadata: f64) -> Pays {
    match (structure < 0.0, metadata) {
        (true, ..=0.0) => Pays::Always,
        (true, _) => Pays::Below(-structure / metadata),
        (false, 0.0..) => Pays::Never,
        (false, _) => Pays::Above(structure / -metadata),
    }
}
