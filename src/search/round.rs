//! The phases that improve a partition. A search goes through them in rounds.

use super::chains::try_chains;
use super::contraction::Contraction;
use super::descent::{Found, descend, move_single_nodes};
use super::effort::{Run, saves_work};
use super::graph::Graph;
use super::groups::agreed;
use super::state::State;
use super::state_groups::Grouping;

/// The work that a phase spends on chains, in passes over the whole graph. A large graph gets few
/// rounds, and gains more from long phases than from many.
pub fn chain_passes(graph: &Graph) -> u64 {
    if saves_work(graph) { 18 } else { 10 }
}

#[derive(Clone, Copy)]
pub enum Phase {
    /// Chains of single nodes.
    Nodes,
    /// Chains of groups of nodes, which move as wholes.
    Groups(Grouping),
    /// A descent from a new start, which is then combined with the best partition.
    NewStart,
}

impl Phase {
    /// The phases of one round, in their order.
    pub fn round(graph: &Graph) -> &'static [Self] {
        use Grouping::{ByLayer, ByNode, Linked};
        use Phase::{Groups, NewStart, Nodes};
        match graph.shared {
            None => &[Nodes, Groups(Linked), NewStart],
            Some(_) => &[Groups(ByLayer), Groups(ByNode), Groups(Linked), Nodes, NewStart],
        }
    }
}

/// Tries chains of single nodes for so much `work`.
pub fn improve_nodes(graph: &Graph, module_of: Vec<u32>, work: u64, run: &mut Run) -> Found {
    let mut state = State::new(graph, module_of);
    run.work += graph.work() / 2;
    try_chains(graph, &mut state, run.work + work, run);
    Found { length: state.length(graph), module_of: state.into_partition() }
}

/// Makes one node of each group. On that smaller graph it descends, and tries chains for the work
/// that `work_for` gives it. Then single nodes move. Each group must lie within one module.
pub fn improve_groups(
    graph: &Graph,
    groups: Vec<u32>,
    module_of: &[u32],
    work_for: &dyn Fn(&Graph) -> u64,
    run: &mut Run,
) -> Found {
    let contraction = Contraction::new(graph, groups);
    let small = contraction.graph(graph);
    run.work += 3 * graph.work() / 2;
    let found = descend(&small, contraction.modules(module_of), 1, run);
    let found = improve_nodes(&small, found.module_of, work_for(&small), run);
    move_single_nodes(graph, contraction.expand(&found.module_of), run)
}

/// Improves `start`, which is one of `all`, by moving the groups on which they all agree.
pub fn combine_all(graph: &Graph, all: &[Found], start: &Found, run: &mut Run) -> Found {
    let groups = agreed(graph, all.iter().map(|found| &found.module_of[..]));
    let work_for = |small: &Graph| chain_passes(graph) * small.work().min(graph.work() / 2);
    improve_groups(graph, groups, &start.module_of, &work_for, run)
}
