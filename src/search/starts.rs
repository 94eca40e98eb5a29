//! The partitions that a search descends from. Each kind leads to other local optima.

use super::contraction::Contraction;
use super::descent::{Found, descend, move_single_nodes};
use super::effort::Run;
use super::graph::Graph;
use super::rough::Rough;

/// How many times the first descent of a search goes through all levels. Later ones go once.
pub const FIRST_PASSES: usize = 2;

pub enum Start {
    /// Every node alone. A quick search of a large network has no other start.
    Singletons,
    /// A group for each node, such as its label or the module that a caller gave it.
    Groups(Vec<u32>),
    /// The modules of the links alone. Where modules are large, a descent that counts the labels
    /// soon joins nodes by label. It then never finds a large module that is better left mixed.
    LinksAlone,
    Rough(Rough),
}

impl Start {
    /// The starts of a search that was given none. The most useful come first.
    pub fn first(graph: &Graph, labels: &[u32]) -> Vec<Self> {
        let mut starts = vec![Self::Singletons, Self::Groups(vec![0; graph.nodes.len()])];
        if graph.has_metadata() {
            starts.insert(1, Self::Groups(labels.to_vec()));
            // A long Markov time makes modules large.
            starts.insert(if graph.objective.time > 1.0 { 2 } else { 3 }, Self::LinksAlone);
        }
        starts
    }

    /// The start for a later round. Single nodes lead to the most varied results, so they get half.
    pub fn random(graph: &Graph, labels: &[u32], run: &mut Run) -> Self {
        match run.random.below(8) {
            0 if graph.has_metadata() => Self::Groups(labels.to_vec()),
            1 if graph.has_metadata() => Self::LinksAlone,
            2 => Self::Rough(Rough::Cluster),
            3 => Self::Rough(Rough::Split),
            _ => Self::Rough(Rough::Singletons),
        }
    }

    pub fn descend(&self, graph: &Graph, run: &mut Run) -> Found {
        let found = match self {
            Self::Singletons => return descend(graph, graph.singletons(), FIRST_PASSES, run),
            Self::Groups(groups) => descend(graph, graph.allowed(groups), 1, run),
            Self::LinksAlone => {
                let copy = Contraction::new(graph, graph.singletons()).graph(graph);
                run.work += graph.work();
                descend(&copy.without_labels(), graph.singletons(), 1, run)
            }
            Self::Rough(rough) => descend(graph, rough.partition(graph, run), 1, run),
        };
        move_single_nodes(graph, found.module_of, run)
    }
}
