//! Improves a tree one level at a time. Each level is a two-level problem inside its parent, so
//! the two-level search proposes, and the tree's own length decides.

use super::descent::{FoundTree, contracted_tree, descend, measure};
use super::subtrees::{Cut, search_parts};
use super::tree::{Tree, Units};
use crate::codelength::ROOT;
use crate::network::whole_engine_only;
use crate::search::chains::try_chains;
use crate::search::contraction::Contraction;
use crate::search::descent::{self as flat, Found};
use crate::search::effort::Run;
use crate::search::graph::Graph;
use crate::search::rough::Rough;
use crate::search::state::State;

/// Chains are tried in a part for the work of this many passes over it.
const CHAIN_PASSES: u64 = 15;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Phase {
    /// All levels above the lowest modules, which stay as they are.
    Above,
    /// The lowest modules are found anew inside each parent.
    Regroup,
    /// The lowest modules are improved inside each parent, by chains of moves.
    Chains,
    /// Each lowest module may become the parent of smaller ones.
    Split,
    /// Units and groups of them move anywhere in the tree.
    Move,
}

impl Phase {
    /// Returns the bits gained.
    pub fn apply(self, graph: &Graph, found: &mut FoundTree, units: Units, run: &mut Run) -> f64 {
        whole_engine_only();
        let (before, tree) = (found.length, &mut found.tree);
        let fresh =
            |part: &Graph, present: &FoundTree, run: &mut Run| regroup(part, present, units, run);
        found.length -= match self {
            Self::Above => improve_above(graph, tree, run),
            Self::Regroup => search_parts(graph, tree, units, Cut::AboveLowest, &fresh, run),
            Self::Chains => search_parts(
                graph,
                tree,
                units,
                Cut::AboveLowest,
                &|part, present, run| with_chains(part, present, units, run),
                run,
            ),
            Self::Split => search_parts(graph, tree, units, Cut::Lowest, &fresh, run),
            Self::Move => {
                let moved = descend(graph, tree.clone(), units, run);
                *tree = moved.tree;
                before - moved.length
            }
        };
        before - found.length
    }
}

/// Makes a unit of each lowest module, and improves the tree of those.
fn improve_above(graph: &Graph, tree: &mut Tree, run: &mut Run) -> f64 {
    if tree.parents.len() == 1 {
        return 0.0;
    }
    let (contraction, lowest) = (Contraction::new(graph, tree.lowest_groups()), tree.lowest());
    let mut upper = contraction.graph(graph).without_labels();
    run.work += graph.work();
    let Tree { mut module_of, parents } = contracted_tree(&contraction, tree.clone());
    let were_modules: Vec<bool> = module_of.iter().map(|&module| lowest[module as usize]).collect();
    for (unit, module) in module_of.iter_mut().enumerate().filter(|(unit, _)| were_modules[*unit]) {
        *module = parents[*module as usize];
        upper.nodes[unit].flow = graph.objective.border(&upper.nodes[unit]).1;
    }
    let mut found = measure(&upper, Tree::new(module_of, &parents), Units::Modules, run);
    let phases = [Phase::Regroup, Phase::Chains, Phase::Split, Phase::Move, Phase::Above];
    let gain =
        phases.iter().map(|phase| phase.apply(&upper, &mut found, Units::Modules, run)).sum();

    let Tree { mut module_of, mut parents } = found.tree;
    for (module, _) in module_of.iter_mut().zip(were_modules).filter(|pair| pair.1) {
        parents.push(std::mem::replace(module, parents.len() as u32));
    }
    *tree = Tree::new(contraction.expand(&module_of), &parents);
    gain
}

/// A fresh descent, combined with the present modules.
fn regroup(part: &Graph, present: &FoundTree, units: Units, run: &mut Run) -> FoundTree {
    let rough = run.random.pick(&[Rough::Singletons, Rough::Singletons, Rough::Cluster]);
    let start = rough.partition(part, run);
    let mut found = flat::descend(part, start, 1, run);
    if present.tree.module_of.iter().any(|&module| module != ROOT) {
        let module_of = present.tree.lowest_groups();
        let old = Found { length: State::new(part, module_of.clone()).length(part), module_of };
        let (better, other) =
            if old.length < found.length { (&old, &found) } else { (&found, &old) };
        found = flat::combine(part, better, other, run);
    }
    as_tree(part, &found.module_of, units, run)
}

fn with_chains(part: &Graph, present: &FoundTree, units: Units, run: &mut Run) -> FoundTree {
    let mut state = State::new(part, present.tree.lowest_groups());
    try_chains(part, &mut state, run.work + CHAIN_PASSES * part.work(), run);
    as_tree(part, &state.module_of, units, run)
}

/// Units that are modules need no module around them, which the two-level search does not know.
fn as_tree(part: &Graph, module_of: &[u32], units: Units, run: &mut Run) -> FoundTree {
    let tree = Tree::two_level(module_of);
    match units {
        Units::Nodes => measure(part, tree, units, run),
        Units::Modules => descend(part, tree, units, run),
    }
}
