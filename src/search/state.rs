//! A partition of a [`Graph`], with each module's totals, from which the change in L of a
//! move follows without a look at the module's other nodes.

use super::codewords::Codewords;
use super::graph::Graph;
use super::label_flows::LabelFlows;
use super::logarithm::{log2, plogp};
use super::moments::Moments;
use super::objective::{Objective, Totals};
use crate::flow::FlowModel;

/// It fills exactly one line of the processor's cache, because ranking a move reads all of it.
#[derive(Debug, Clone, Copy, Default)]
#[repr(align(64))]
pub struct Module {
    pub totals: Totals,
    /// [`Objective::structure`] of the totals.
    pub structure: f64,
    pub log_exit: f64,
    /// log₂(exit + P), where exit counts links alone.
    pub log_use: f64,
    /// How many of the graph's nodes it holds.
    pub members: u32,
}

impl Module {
    #[inline(always)]
    fn set(&mut self, objective: &Objective, totals: Totals) {
        self.totals = totals;
        self.log_exit = log2(totals.exit);
        self.log_use = log2(totals.exit + totals.flow);
        // The usual flow needs no logarithm besides those two.
        self.structure = match objective.flow {
            FlowModel::Undirected => {
                (totals.exit + totals.flow) * self.log_use - 2.0 * (totals.exit * self.log_exit)
            }
            _ => objective.structure(&totals),
        };
    }
}

/// What it takes to undo a move.
#[derive(Clone, Copy)]
pub struct Move {
    pub node: u32,
    pub from: u32,
    /// Between the node and the module that it left, and between it and the one that it joined.
    pub flows: (f64, f64),
}

pub struct State {
    /// Each node's module, below the number of nodes.
    pub module_of: Vec<u32>,
    pub modules: Vec<Module>,
    pub label_flows: LabelFlows,
    pub moments: Moments,
    pub codewords: Codewords,
    /// The flow that enters any module.
    pub enter: f64,
    /// Every empty module. Some of these have filled again, and are skipped when their turn comes.
    emptied: Vec<u32>,
}

impl State {
    pub fn new(graph: &Graph, module_of: Vec<u32>) -> Self {
        let count = graph.nodes.len();
        let mut modules = vec![Module::default(); count];
        let mut label_flows = LabelFlows::new(count, graph);
        for (node, &own) in module_of.iter().enumerate() {
            modules[own as usize].members += 1;
            for (label, flow) in graph.labels.row(node) {
                label_flows.add(own, label, flow);
            }
        }
        for (node, &own) in module_of.iter().enumerate() {
            let module = &mut modules[own as usize];
            let mut inside = 0.0;
            if module.members > 1 {
                for (other, flow) in graph.links.row(node) {
                    inside += f64::from(u8::from(module_of[other as usize] == own)) * flow;
                }
            }
            // Each link inside the module is met from both ends.
            module.totals = module.totals.with(&graph.nodes[node], inside / 2.0);
        }
        let (mut enter, mut emptied) = (graph.enter_elsewhere, Vec::new());
        for (number, module) in modules.iter_mut().enumerate().rev() {
            if module.members == 0 {
                emptied.push(number as u32);
            } else {
                module.set(&graph.objective, module.totals);
                enter += graph.objective.enter(&module.totals);
            }
        }
        let moments = graph.moments.grouped(count, &module_of);
        let codewords = Codewords::new(graph.shared.as_ref(), &module_of);
        Self { module_of, modules, label_flows, moments, codewords, enter, emptied }
    }

    /// Frees the totals, which take far more memory than the partition.
    pub fn into_partition(self) -> Vec<u32> {
        self.module_of
    }

    /// L, without the terms that are the same for every partition of the graph.
    pub fn length(&self, graph: &Graph) -> f64 {
        let mut length = plogp(self.enter);
        for module in self.modules.iter().filter(|module| module.members > 0) {
            length +=
                module.structure + graph.objective.metadata_weight * plogp(module.totals.flow);
        }
        for (node, &module) in self.module_of.iter().enumerate() {
            for (label, flow) in graph.labels.row(node) {
                let weight = graph.label_weights[label as usize];
                length -= weight * flow * log2(self.label_flows.get(module, label));
            }
        }
        length + self.moments.total_cost() - self.codewords.total(graph.shared.as_ref())
    }

    /// A module in which `node` would be alone: its own, if it is so already.
    pub fn module_apart(&mut self, node: usize) -> u32 {
        let own = self.module_of[node];
        if self.modules[own as usize].members > 1 {
            while let Some(&module) = self.emptied.last() {
                if self.modules[module as usize].members == 0 {
                    return module;
                }
                self.emptied.pop();
            }
        }
        own
    }

    /// Every later move must have been undone first.
    pub fn undo(&mut self, graph: &Graph, made: Move) {
        self.relocate(graph, made.node as usize, made.from, (made.flows.1, made.flows.0));
    }

    /// Moves a node, given its flow with the rest of its own module and with the target.
    /// Returns the bits that this saves by shared codewords.
    #[inline]
    pub fn relocate(
        &mut self,
        graph: &Graph,
        node: usize,
        target: u32,
        between: (f64, f64),
    ) -> f64 {
        let (objective, moving) = (&graph.objective, &graph.nodes[node]);
        let own = std::mem::replace(&mut self.module_of[node], target);

        if self.emptied.last() == Some(&target) {
            self.emptied.pop();
        }
        let left = &mut self.modules[own as usize];
        self.enter -= objective.enter(&left.totals);
        left.set(objective, left.totals.without(moving, between.0));
        self.enter += objective.enter(&left.totals);
        left.members -= 1;
        if left.members == 0 {
            self.emptied.push(own);
        }

        let joined = &mut self.modules[target as usize];
        self.enter -= objective.enter(&joined.totals);
        joined.set(objective, joined.totals.with(moving, between.1));
        self.enter += objective.enter(&joined.totals);
        joined.members += 1;

        for (label, flow) in graph.labels.row(node) {
            self.label_flows.add(own, label, -flow);
            self.label_flows.add(target, label, flow);
        }
        self.moments.add(own, &graph.moments, node, -1.0);
        self.moments.add(target, &graph.moments, node, 1.0);
        graph.shared.as_ref().map_or(0.0, |it| self.codewords.relocate(it, node, own, target))
    }
}
