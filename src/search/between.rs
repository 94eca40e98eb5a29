//! The search at a breakpoint. The partitions that meet there agree on most nodes, so those are
//! contracted, and most of the work is done on a small graph.

use super::contraction::Contraction;
use super::descent::descend;
use super::effort::{Budget, Run};
use super::graph::Graph;
use super::groups::agreed;
use super::moving::move_nodes;
use super::round::improve_nodes;
use super::state::State;
use super::watcher::Unwatched;

/// Chains get at least one part in so many of the budget, and the work of one pass over the graph.
const LEAST_SHARE: u64 = 200;

/// Descends from the first two `starts`, with the groups on which all starts agree moving as wholes.
/// Then it tries chains from the better result, for `percent` of the budget.
pub fn best_between(
    graph: &Graph,
    starts: &[Vec<u32>],
    budget: Budget,
    percent: u32,
    run: &mut Run,
) -> Vec<u32> {
    let contraction = Contraction::new(graph, agreed(graph, starts.iter().map(Vec::as_slice)));
    let small = contraction.graph(graph);
    let descents = starts
        .iter()
        .take(2)
        .map(|start| descend(&small, small.allowed(&contraction.gather(start)), 1, run));
    let Some(best) = descents.min_by(|a, b| a.length.total_cmp(&b.length)) else {
        return graph.singletons();
    };
    // Half of the percentage goes to the groups, and half to single nodes.
    let half = budget.work * u64::from(percent) / 200;
    let work = half.max(budget.work / LEAST_SHARE).max(graph.work());
    let module_of = contraction.expand(&improve_nodes(&small, best.module_of, work, run).module_of);
    if percent > 0 {
        let found = descend(graph, module_of, 1, run);
        return improve_nodes(graph, found.module_of, half, run).module_of;
    }
    // A move's change in L is linear in η. So if no move shortens the code at either end of a
    // segment, none does inside the segment.
    let mut state = State::new(graph, module_of);
    move_nodes(graph, &mut state, run, &mut Unwatched);
    state.into_partition()
}
