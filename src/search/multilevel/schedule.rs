//! The order of a search for a hierarchy. It improves every level in rounds. When those gain
//! little, it builds subtrees anew and keeps the shorter, until the work is spent.

use super::descent::{FoundTree, descend, measure};
use super::levels::Phase::{self, Above, Chains, Move, Regroup, Split};
use super::rebuild::rebuild;
use super::subtrees::{Cut, search_parts};
use super::tree::{Start, Tree, Units};
use crate::codelength::{Hierarchy, Model};
use crate::network::whole_engine_only;
use crate::search::effort::{LevelsBudget, Run};
use crate::search::graph::Graph;
use crate::search::purity::split_by_label;

/// A round is begun only with this many passes over the graph left.
const LEAST_ROUND: u64 = 20;
/// Subtrees are built anew only with this many left.
const LEAST_REBUILD: u64 = 300;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Step {
    Phase(Phase),
    /// Of the subtrees at this depth.
    Rebuild(u32),
}

pub struct TreeSearch {
    graph: Graph,
    run: Run,
    budget: LevelsBudget,
    found: FoundTree,
    /// What is left of this round, last first.
    steps: Vec<Step>,
    rounds: u32,
    /// How many rounds in a row have gained nothing.
    idle_rounds: u32,
    length_before_round: f64,
}

impl TreeSearch {
    /// Goes on from the shortest of `starts`.
    pub fn new(graph: Graph, starts: &[Start], budget: LevelsBudget, mut run: Run) -> Self {
        whole_engine_only();
        let mut descents = starts.iter().map(|&start| {
            let tree = Tree::allowed(&graph, start);
            if starts.len() > 1 {
                descend(&graph, tree, Units::Nodes, &mut run)
            } else {
                measure(&graph, tree, Units::Nodes, &mut run)
            }
        });
        let first = descents.next().expect("a search for a hierarchy has a start");
        let found =
            descents.fold(first, |best, next| if next.length < best.length { next } else { best });
        Self {
            graph,
            run,
            budget,
            found,
            steps: Vec::new(),
            rounds: 0,
            idle_rounds: 0,
            length_before_round: f64::INFINITY,
        }
    }

    /// Does one step, and says whether the search has ended.
    pub fn step(&mut self) -> bool {
        whole_engine_only();
        if self.steps.is_empty() {
            self.plan_round();
        }
        let (graph, found, run) = (&self.graph, &mut self.found, &mut self.run);
        // The first round gains the most, and is always finished. Later ones skip to their moves.
        if self.rounds > 1 && run.work >= self.budget.work {
            self.steps.truncate(1);
        }
        match self.steps.pop() {
            Some(Step::Phase(phase)) => {
                phase.apply(graph, found, Units::Nodes, run);
            }
            Some(Step::Rebuild(depth)) => {
                let (tree, cut) = (&mut found.tree, Cut::AtDepth(depth));
                found.length -= search_parts(graph, tree, Units::Nodes, cut, &rebuild, run);
            }
            None => {}
        }
        self.has_ended()
    }

    fn plan_round(&mut self) {
        let gain =
            std::mem::replace(&mut self.length_before_round, self.found.length) - self.found.length;
        self.idle_rounds =
            if gain > 100.0 * self.graph.objective.least_gain() { 0 } else { self.idle_rounds + 1 };
        let phases = match self.rounds {
            0 => &[Above, Regroup, Split, Move][..],
            1 => &[Regroup, Above, Move],
            _ => &[Above, Regroup, Split, Chains, Move],
        };
        self.steps = phases.iter().rev().map(|&phase| Step::Phase(phase)).collect();
        if self.rounds > 1 && self.has_passes_left(LEAST_REBUILD) {
            self.steps.push(Step::Rebuild(self.rounds % 2));
        }
        self.rounds += 1;
    }

    fn has_passes_left(&self, passes: u64) -> bool {
        self.run.work + passes * self.graph.work() < self.budget.work
    }

    fn has_ended(&self) -> bool {
        let is_spent = !self.has_passes_left(LEAST_ROUND);
        self.steps.is_empty() && (is_spent || self.idle_rounds >= self.budget.idle_rounds)
    }

    pub fn progress(&self) -> f64 {
        (self.run.work as f64 / self.budget.work.max(1) as f64).min(0.99)
    }

    /// The best tree, and where labels weighed less than they should, the same split by label.
    pub fn best(&self, model: &Model, eta: f64) -> Vec<Hierarchy> {
        whole_engine_only();
        let Tree { module_of, parents } = &self.found.tree;
        let split = self.graph.understates_labels().then(|| {
            let parent_of_leaf = |node: usize| parents[module_of[node] as usize];
            Tree::with_leaves(&split_by_label(model, module_of, eta), parent_of_leaf, parents)
        });
        let trees = [&self.found.tree].into_iter().chain(&split);
        trees.map(|tree| model.score_tree(&tree.module_of, &tree.parents)).collect()
    }
}
