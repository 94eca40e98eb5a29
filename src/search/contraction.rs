//! Contraction: each group of nodes becomes one node, and L stays what it was.

use super::graph::Graph;
use super::groups::renumber;
use super::objective::Totals;
use super::rows::{Rows, Tally};
use crate::network::sorted_by_group;

/// For each node of a graph, the node that stands for it after contraction.
pub struct Contraction {
    pub node_of: Vec<u32>,
    /// How many nodes are left.
    pub count: usize,
}

impl Contraction {
    pub fn new(graph: &Graph, mut groups: Vec<u32>) -> Self {
        Self { count: renumber(&mut groups, graph.nodes.len()), node_of: groups }
    }

    pub fn graph(&self, graph: &Graph) -> Graph {
        let mut nodes = Vec::with_capacity(self.count);
        let mut links = Rows::with_capacity(self.count, graph.links.entries() / 2);
        let mut labels = Rows::with_capacity(self.count, graph.labels.entries());
        let mut between = Tally::new(self.count);
        let mut held = Tally::new(graph.label_weights.len());
        let sorted = sorted_by_group(0..self.node_of.len() as u32, &self.node_of);
        let node_of = |node: u32| self.node_of[node as usize];
        let groups = || sorted.chunk_by(|&a, &b| node_of(a) == node_of(b));
        for (group, members) in groups().enumerate() {
            let mut totals = Totals::default();
            for &node in members {
                totals = totals.with(&graph.nodes[node as usize], 0.0);
                held.add_all(graph.labels.row(node as usize));
                let row = graph.links.row(node as usize);
                between.add_all(row.map(|(other, flow)| (node_of(other), flow)));
            }
            // Links inside the group were met from both ends.
            totals.exit -= between.get(group as u32) / 2.0;
            for &other in between.keys().iter().filter(|&&other| other != group as u32) {
                links.push(other, between.get(other));
            }
            links.end_row();
            between.clear();
            labels.push_row(&mut held);
            nodes.push(totals);
        }
        let label_weights = graph.label_weights.clone();
        let moments = graph.moments.grouped(self.count, &self.node_of);
        let shared = graph.shared.as_ref().map(|shared| shared.grouped(groups()));
        Graph { nodes, links, labels, label_weights, moments, shared, ..*graph }
    }

    /// The same partition, of the contracted graph. Each group must lie within one module.
    pub fn modules(&self, module_of: &[u32]) -> Vec<u32> {
        let mut contracted = self.gather(module_of);
        renumber(&mut contracted, module_of.len());
        contracted
    }

    /// For each group, the value that its nodes share.
    pub fn gather(&self, values: &[u32]) -> Vec<u32> {
        let mut gathered = vec![0; self.count];
        for (&node, &value) in self.node_of.iter().zip(values) {
            gathered[node as usize] = value;
        }
        gathered
    }

    /// A partition of the contracted graph, as one of the original.
    pub fn expand(&self, module_of: &[u32]) -> Vec<u32> {
        self.node_of.iter().map(|&node| module_of[node as usize]).collect()
    }
}
