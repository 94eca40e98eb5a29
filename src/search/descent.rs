//! The multilevel descent: move, refine, contract, and again on the smaller graph.

use super::contraction::Contraction;
use super::effort::{Run, saves_work};
use super::graph::Graph;
use super::groups::overlay;
use super::moving::{move_nodes, move_nodes_until};
use super::refinement::refine;
use super::state::State;
use super::watcher::{Unwatched, Watcher};

/// If contracting the sub-modules would leave more of the nodes than this, the descent would need
/// too many levels. Whole modules are then contracted instead.
const MOST_KEPT_PERCENT: u64 = 80;
/// On a large graph, a descent's first local moving ends after the work of this many passes. Modules
/// that are still growing node by node then grow much faster on the next level.
const FIRST_MOVING_PASSES: u64 = 3;

/// A partition with its [`State::length`].
#[derive(Clone)]
pub struct Found {
    pub module_of: Vec<u32>,
    pub length: f64,
}

/// Passes through all levels, up to `passes` times while that shortens the code.
pub fn descend(graph: &Graph, module_of: Vec<u32>, passes: usize, run: &mut Run) -> Found {
    descend_watched(graph, module_of, passes, run, &mut Unwatched)
}

/// The same, and tells `watcher` of each step.
pub fn descend_watched(
    graph: &Graph,
    mut module_of: Vec<u32>,
    passes: usize,
    run: &mut Run,
    watcher: &mut impl Watcher,
) -> Found {
    let mut length = 0.0;
    for pass in 0..passes {
        let state = State::new(graph, module_of);
        if pass == 0 {
            length = state.length(graph);
        }
        let is_limited = pass == 0 && saves_work(graph);
        let until =
            if is_limited { run.work + FIRST_MOVING_PASSES * graph.work() } else { u64::MAX };
        let gain;
        (module_of, gain) = pass_levels(graph, state, until, run, watcher);
        length -= gain;
        if gain == 0.0 {
            break;
        }
    }
    Found { module_of, length }
}

/// Local moving alone. After groups have moved, some of their nodes are better off elsewhere.
pub fn move_single_nodes(graph: &Graph, module_of: Vec<u32>, run: &mut Run) -> Found {
    let mut state = State::new(graph, module_of);
    move_nodes(graph, &mut state, run, &mut Unwatched);
    run.work += graph.work() / 2;
    Found { length: state.length(graph), module_of: state.into_partition() }
}

/// Descends from `module_of` with each of `groups` moving as one node.
pub fn descend_groups(graph: &Graph, groups: Vec<u32>, module_of: &[u32], run: &mut Run) -> Found {
    let contraction = Contraction::new(graph, groups);
    run.work += graph.work();
    let found = descend(&contraction.graph(graph), contraction.modules(module_of), 1, run);
    Found { module_of: contraction.expand(&found.module_of), ..found }
}

/// Improves `better` by moving the groups on which it agrees with `other`.
pub fn combine(graph: &Graph, better: &Found, other: &Found, run: &mut Run) -> Found {
    let agreed = overlay(better.module_of.iter().copied(), other.module_of.iter().copied());
    let found = descend_groups(graph, agreed, &better.module_of, run);
    descend(graph, found.module_of, 1, run)
}

/// One pass from the graph's own nodes up. Returns the partition and the bits gained. Those nodes
/// move only `until` the run has done that much work.
fn pass_levels(
    original: &Graph,
    mut state: State,
    until: u64,
    run: &mut Run,
    watcher: &mut impl Watcher,
) -> (Vec<u32>, f64) {
    watcher.pass_begins();
    let mut node_of = original.singletons();
    let mut contracted: Option<Graph> = None;
    let mut gain = 0.0;
    loop {
        crate::network::stop::end_if_stopped();
        let graph = contracted.as_ref().unwrap_or(original);
        let until = if contracted.is_none() { until } else { u64::MAX };
        gain += move_nodes_until(graph, &mut state, until, run, watcher);
        let module_of = state.into_partition();
        let Some(contraction) = next_level(graph, &module_of, run, watcher) else {
            return (node_of.iter().map(|&node| module_of[node as usize]).collect(), gain);
        };
        for node in &mut node_of {
            *node = contraction.node_of[*node as usize];
        }
        let next = contracted.insert(contraction.graph(graph));
        state = State::new(next, contraction.modules(&module_of));
    }
}

/// The groups that move next, or `None` once every node is alone in its module.
pub fn next_level(
    graph: &Graph,
    module_of: &[u32],
    run: &mut Run,
    watcher: &mut impl Watcher,
) -> Option<Contraction> {
    let by_module = Contraction::new(graph, module_of.to_vec());
    if by_module.count == graph.nodes.len() {
        return None;
    }
    let refined = Contraction::new(graph, refine(graph, module_of, run, watcher));
    let shrinks = refined.count as u64 * 100 <= graph.nodes.len() as u64 * MOST_KEPT_PERCENT;
    run.work += 2 * graph.work();
    let contraction = if shrinks { refined } else { by_module };
    watcher.groups_merge(&contraction, !shrinks);
    Some(contraction)
}
