//! The descent in a tree: move, refine, contract, and then dissolve the modules that save no bits.

use super::moving::move_units;
use super::state::TreeState;
use super::tree::{Tree, Units};
use crate::codelength::ROOT;
use crate::network::order_by;
use crate::search::contraction::Contraction;
use crate::search::descent::next_level;
use crate::search::effort::Run;
use crate::search::graph::Graph;
use crate::search::groups::renumber;
use crate::search::logarithm::plogp;
use crate::search::watcher::Unwatched;

/// A tree with its [`TreeState::length`].
#[derive(Clone)]
pub struct FoundTree {
    pub tree: Tree,
    pub length: f64,
}

pub fn measure(graph: &Graph, tree: Tree, units: Units, run: &mut Run) -> FoundTree {
    run.work += graph.work();
    FoundTree { length: TreeState::new(graph, tree.clone(), units).length(graph), tree }
}

/// One pass from the graph's own units up, in which ever larger groups of them move.
pub fn descend(original: &Graph, tree: Tree, units: Units, run: &mut Run) -> FoundTree {
    let mut node_of = original.singletons();
    let mut contracted: Option<Graph> = None;
    let mut state = TreeState::new(original, tree, units);
    let mut length = state.length(original);
    loop {
        let graph = contracted.as_ref().unwrap_or(original);
        run.work += graph.work();
        length -= move_units(graph, &mut state, run);
        let mut groups = state.module_of.clone();
        renumber(&mut groups, state.modules.len());
        let Some(contraction) = next_level(graph, &groups, run, &mut Unwatched) else {
            length -= dissolve(graph, &mut state);
            state.module_of = node_of.iter().map(|&node| state.module_of[node as usize]).collect();
            return FoundTree { tree: state.into_tree(), length };
        };
        node_of.iter_mut().for_each(|node| *node = contraction.node_of[*node as usize]);
        let tree = contracted_tree(&contraction, state.into_tree());
        state = TreeState::new(contracted.insert(contraction.graph(graph)), tree, units);
    }
}

/// Each group must lie within one module.
pub fn contracted_tree(contraction: &Contraction, tree: Tree) -> Tree {
    Tree { module_of: contraction.gather(&tree.module_of), ..tree }
}

/// Hands all that a module holds to its parent, wherever that costs nothing. Returns the bits gained.
pub fn dissolve(graph: &Graph, state: &mut TreeState) -> f64 {
    let modules = &mut state.modules;
    let mut heirs: Vec<u32> = (0..modules.len() as u32).collect();
    let heir_of = |heirs: &[u32], mut module: u32| {
        while heirs[module as usize] != module {
            module = heirs[module as usize];
        }
        module
    };
    // Small modules go first. Each dissolved module adds words to its parent's codebook, which makes
    // the next one costlier to dissolve.
    let mut left = order_by(modules.len(), &|a, b| modules[a].inner.total_cmp(&modules[b].inner));
    left.retain(|&at| at != ROOT as usize && !modules[at].is_leaf && modules[at].totals.size > 0);
    let (mut gain, mut count) = (0.0, usize::MAX);
    while std::mem::replace(&mut count, left.len()) > left.len() {
        left.retain(|&number| {
            let module = modules[number];
            let heir = heir_of(&heirs, module.parent);
            let parent = &mut modules[heir as usize];
            let inner = parent.inner - module.enter + module.inner;
            let rise = plogp(parent.exit + inner) - plogp(parent.exit + parent.inner);
            let pays = rise - module.structure > graph.objective.least_gain();
            if !pays {
                gain += module.structure - rise;
                (parent.inner, parent.structure) = (inner, parent.structure + rise);
                heirs[number] = heir;
            }
            pays
        });
    }
    modules.iter_mut().for_each(|module| module.parent = heir_of(&heirs, module.parent));
    state.module_of.iter_mut().for_each(|module| *module = heir_of(&heirs, *module));
    gain
}
