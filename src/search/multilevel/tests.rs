//! Each phase against the equation itself, on seeded random trees under every flow.

use super::descent::{dissolve, measure};
use super::levels::Phase;
use super::moving::Mover;
use super::rebuild::rebuild;
use super::state::TreeState;
use super::subtrees::{Cut, search_parts};
use super::tree::{Tree, Units};
use crate::codelength::parent_of;
use crate::flow::FlowModel;
use crate::search::effort::Run;
use crate::search::graph::Graph;
use crate::search::tests::{assert_close, random_model};

/// Calls `check` with a graph, a random tree of uneven depth, and the true L of any tree. Each
/// `check` returns the bits that it gained, and some must be.
fn for_all(check: impl Fn(&Graph, Tree, &dyn Fn(&Tree) -> f64, &mut Run) -> f64) {
    let (mut run, mut gain) = (Run::new(11), 0.0);
    for flow in [FlowModel::Undirected, FlowModel::Teleport, FlowModel::Directed] {
        for eta in [0.0, 0.7, 3.0, f64::INFINITY] {
            for _ in 0..8 {
                let model = random_model(flow, eta, &mut run.random);
                let graph = Graph::new(&model, eta);
                let mut path =
                    |_| (0..1 + run.random.below(4)).map(|_| run.random.below(3) as u32).collect();
                let given = model
                    .score_paths(&(0..graph.nodes.len()).map(&mut path).collect::<Vec<Vec<u32>>>());
                let tree = Tree::allowed(&graph, (&given.leaves().modules, given.parents()));
                let exact = |tree: &Tree| {
                    model.score_tree(&tree.module_of, &tree.parents).leaves().cost(eta)
                };
                gain += check(&graph, tree, &exact, &mut run);
            }
        }
    }
    assert!(gain > 1.0, "only {gain} bits were gained");
}

fn tree_of(state: &TreeState) -> Tree {
    let parents: Vec<u32> = state.modules.iter().map(|module| module.parent).collect();
    Tree::new(state.module_of.clone(), &parents)
}

#[test]
fn a_move_gains_what_the_best_place_in_the_whole_tree_does() {
    for_all(|graph, tree, exact, run| {
        let mut state = TreeState::new(graph, tree, Units::Nodes);
        let (mut mover, mut gain) = (Mover::new(graph, &state), 0.0);
        for _ in 0..4 {
            let (node, before) = (run.random.below(graph.nodes.len()), tree_of(&state));
            let lowest = before.lowest();
            let lengths = (0..before.parents.len() as u32).map(|module| {
                let mut moved = before.clone();
                moved.module_of[node] = module;
                if !lowest[module as usize] {
                    moved.module_of[node] = moved.parents.len() as u32;
                    moved.parents.push(module);
                }
                exact(&moved)
            });
            let least = lengths.fold(f64::INFINITY, f64::min);
            let everywhere = state.module_of.clone();
            let gained = mover.improve(graph, &mut state, node, &everywhere);
            assert_close(gained, exact(&before) - exact(&tree_of(&state)));
            assert_close(gained, exact(&before) - least);
            gain += gained;
        }
        gain
    });
}

#[test]
fn dissolving_gains_the_recomputed_difference_and_leaves_no_only_child() {
    for_all(|graph, tree, exact, _| {
        let mut state = TreeState::new(graph, tree.clone(), Units::Nodes);
        let gain = dissolve(graph, &mut state);
        let after = state.into_tree();
        assert_close(gain, exact(&tree) - exact(&after));
        let modules = 1..after.parents.len() as u32;
        let children =
            |parent| modules.clone().filter(|&m| parent_of(&after.parents, m) == parent).count();
        assert!(modules.clone().all(|module| children(module) != 1));
        gain
    });
}

#[test]
fn every_phase_gains_the_recomputed_difference() {
    for phase in [Phase::Above, Phase::Regroup, Phase::Chains, Phase::Split, Phase::Move] {
        for_all(|graph, tree, exact, run| {
            let mut found = measure(graph, tree.clone(), Units::Nodes, run);
            let gain = phase.apply(graph, &mut found, Units::Nodes, run);
            assert_close(gain, exact(&tree) - exact(&found.tree));
            assert!(gain > -1e-10, "{phase:?} lost {gain}");
            gain
        });
    }
}

#[test]
fn a_gain_in_a_subtree_is_the_same_gain_in_the_network() {
    for_all(|graph, tree, exact, run| {
        let (mut after, cut) = (tree.clone(), Cut::AtDepth(run.random.below(3) as u32));
        let gain = search_parts(graph, &mut after, Units::Nodes, cut, &rebuild, run);
        assert_close(gain, exact(&tree) - exact(&after));
        gain
    });
}
