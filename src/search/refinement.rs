//! Refinement: splits each module into linked sub-modules, which can then move as wholes.

use super::delta::Lifted;
use super::effort::Run;
use super::graph::Graph;
use super::rows::Tally;
use super::state::State;
use super::watcher::{Choice, Watcher};

/// A sub-module for each node. All nodes begin alone. Each one that is still alone at its turn joins
/// the linked sub-module, in its own module, that would shorten the code most.
pub fn refine(
    graph: &Graph,
    module_of: &[u32],
    run: &mut Run,
    watcher: &mut impl Watcher,
) -> Vec<u32> {
    watcher.refinement_begins();
    let mut state = State::new(graph, graph.singletons());
    let mut between = Tally::new(graph.nodes.len());
    let mut savings = graph.savings_tally(graph.nodes.len());
    let mut targets = Vec::new();
    for node in run.random.order(graph.nodes.len()) {
        let (own, node) = (node, node as usize);
        if state.modules[node].members != 1 {
            continue;
        }
        between.sum_by_group(&graph.links, node, &state.module_of);
        // A sub-module is numbered after its first node, which never leaves it.
        let within = |&&sub: &&u32| module_of[sub as usize] == module_of[node];
        targets.clear();
        targets.extend(between.keys().iter().filter(within));
        if targets.is_empty() {
            continue;
        }
        if let Some(shared) = &graph.shared {
            let wanted = |sub| between.get(sub) > 0.0;
            run.work += state.codewords.savings(shared, (node, own), wanted, &mut savings);
        }
        let lifted = Lifted::new(graph, &state, node, 0.0);
        let chosen = lifted.best(&targets, &between, &savings).0.unwrap_or(own);
        let (targets, between) = (&targets, &between);
        watcher.node_chooses(Choice { graph, state: &state, node, targets, between, chosen });
        if chosen != own {
            state.relocate(graph, node, chosen, (0.0, between.get(chosen)));
        }
    }
    run.work += graph.work();
    state.module_of
}
