//! A subtree built anew under other top modules. A level that pays only once the leaves have
//! adapted to it is found in no other way.

use super::descent::{FoundTree, measure};
use super::levels::Phase::{Above, Move, Regroup, Split};
use super::tree::{Tree, Units};
use crate::search::contraction::Contraction;
use crate::search::descent::{descend, descend_groups};
use crate::search::effort::Run;
use crate::search::graph::Graph;
use crate::search::groups::overlay;
use crate::search::rough::Rough;

pub fn rebuild(part: &Graph, present: &FoundTree, run: &mut Run) -> FoundTree {
    let tops = Tree::two_level(&coarse_modules(part, run));
    let leaves = overlay(tops.module_of.iter().copied(), present.tree.module_of.iter().copied());
    let tree = Tree::with_leaves(&leaves, |node| tops.module_of[node], &tops.parents);
    let mut found = measure(part, tree, Units::Nodes, run);
    loop {
        let phases = [Regroup, Split, Move, Above].into_iter();
        let gain: f64 = phases.map(|phase| phase.apply(part, &mut found, Units::Nodes, run)).sum();
        // Go on while two more rounds like this one could catch up.
        let behind = (found.length - present.length).abs();
        if gain < (behind / 2.0).max(100.0 * part.objective.least_gain()) {
            return found;
        }
    }
}

/// Modules of the links alone, as at a Markov time from 1 to 4 times the graph's.
fn coarse_modules(part: &Graph, run: &mut Run) -> Vec<u32> {
    let mut coarse = Contraction::new(part, part.singletons()).graph(part).without_labels();
    let share = run.random.pick(&[1.0, 1.0, 0.5, 0.25]);
    coarse.nodes.iter_mut().for_each(|node| node.flow *= share);
    let start = run.random.pick(&Rough::ALL).partition(&coarse, run);
    // Single nodes would often just walk back, so half the time only whole groups move.
    match run.random.percent(50) {
        true => descend(&coarse, start, 1, run).module_of,
        false => descend_groups(&coarse, start.clone(), &start, run).module_of,
    }
}
