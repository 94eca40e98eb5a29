//! The search at a breakpoint between two hierarchies.

use super::descent::{contracted_tree, descend, dissolve};
use super::moving::move_units;
use super::state::TreeState;
use super::tree::{Start, Tree, Units};
use crate::codelength::{Hierarchy, Model};
use crate::network::whole_engine_only;
use crate::search::contraction::Contraction;
use crate::search::effort::Run;
use crate::search::graph::Graph;
use crate::search::groups::agreed;

/// Moves the groups on which the leaves of `starts` agree, and then single nodes.
pub fn best_tree_between(
    model: &Model,
    graph: &Graph,
    starts: &[Start],
    run: &mut Run,
) -> Hierarchy {
    whole_engine_only();
    let contraction = Contraction::new(graph, agreed(graph, starts.iter().map(|start| start.0)));
    let small = contraction.graph(graph);
    let descents = starts.iter().map(|&start| {
        descend(
            &small,
            contracted_tree(&contraction, Tree::allowed(graph, start)),
            Units::Nodes,
            run,
        )
    });
    let Some(best) = descents.min_by(|a, b| a.length.total_cmp(&b.length)) else {
        return model.one_module().into();
    };
    let tree = Tree { module_of: contraction.expand(&best.tree.module_of), ..best.tree };
    let mut state = TreeState::new(graph, tree, Units::Nodes);
    move_units(graph, &mut state, run);
    dissolve(graph, &mut state);
    let tree = state.into_tree();
    model.score_tree(&tree.module_of, &tree.parents)
}
