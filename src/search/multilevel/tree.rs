//! The shape of a hierarchy over the nodes of a graph.

use crate::codelength::{ROOT, parent_of};
use crate::search::graph::Graph;
use crate::search::groups::NONE;

/// Each node's leaf, and the parents as a [`Hierarchy`](crate::codelength::Hierarchy) has them.
pub type Start<'a> = (&'a [u32], &'a [u32]);

/// What a graph's nodes stand for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Units {
    /// The network's nodes, or groups of them. Only leaves hold these.
    Nodes,
    /// Whole modules, each with its enter flow as its flow. Any module may hold these.
    Modules,
}

#[derive(Debug, Clone)]
pub struct Tree {
    /// The module that holds each unit itself.
    pub module_of: Vec<u32>,
    /// Module 0 is the root, every other comes after its parent, and none is empty.
    pub parents: Vec<u32>,
}

impl Tree {
    /// Takes any numbering in which 0 is the root.
    pub fn new(mut module_of: Vec<u32>, given_parents: &[u32]) -> Self {
        let mut numbers = vec![NONE; given_parents.len()];
        numbers[ROOT as usize] = ROOT;
        let (mut parents, mut unnumbered) = (vec![ROOT], Vec::new());
        for module in &mut module_of {
            let mut above = *module as usize;
            while numbers[above] == NONE {
                unnumbered.push(above);
                above = given_parents[above] as usize;
            }
            while let Some(new) = unnumbered.pop() {
                numbers[new] = parents.len() as u32;
                parents.push(numbers[given_parents[new] as usize]);
            }
            *module = numbers[*module as usize];
        }
        Self { module_of, parents }
    }

    /// The tree of a start, with leaves split where classes differ.
    pub fn allowed(graph: &Graph, (leaves, parents): Start) -> Self {
        Self::with_leaves(&graph.allowed(leaves), |node| parent_of(parents, leaves[node]), parents)
    }

    /// New `leaves`, numbered from 0, inside the modules that have `parents`.
    pub fn with_leaves(
        leaves: &[u32],
        parent_of_leaf: impl Fn(usize) -> u32,
        parents: &[u32],
    ) -> Self {
        let first = parents.len().max(1);
        let mut parents = parents.to_vec();
        parents.resize(first + leaves.len(), ROOT);
        for (node, &leaf) in leaves.iter().enumerate() {
            parents[first + leaf as usize] = parent_of_leaf(node);
        }
        Self::new(leaves.iter().map(|leaf| first as u32 + leaf).collect(), &parents)
    }

    pub fn two_level(module_of: &[u32]) -> Self {
        Self::with_leaves(module_of, |_| ROOT, &[])
    }

    /// For each module, whether it holds no module.
    pub fn lowest(&self) -> Vec<bool> {
        let mut lowest = vec![true; self.parents.len()];
        self.parents[1..].iter().for_each(|&parent| lowest[parent as usize] = false);
        lowest
    }

    /// The smallest module that holds both.
    #[inline]
    pub fn holding(&self, mut a: u32, mut b: u32) -> u32 {
        while a != b {
            (a, b) = (a.min(b), self.parents[a.max(b) as usize]);
        }
        a
    }

    /// A partition with a module for each module that holds units, and for each unit that is not
    /// in a lowest module.
    pub fn lowest_groups(&self) -> Vec<u32> {
        let (lowest, mut firsts) = (self.lowest(), vec![NONE; self.parents.len()]);
        let group = |(unit, &module): (u32, &u32)| {
            let first = &mut firsts[module as usize];
            if *first == NONE || !lowest[module as usize] || module == ROOT {
                *first = unit;
            }
            *first
        };
        (0..).zip(&self.module_of).map(group).collect()
    }
}
