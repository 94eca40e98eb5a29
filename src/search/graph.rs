//! The network as the search sees it: at one η, and in one form for all three flow models.

use super::codewords::NodeFlows;
use super::groups::NONE;
use super::label_flows::LabelFlows;
use super::logarithm::plogp;
use super::moments::{Moments, Term, node_sums};
use super::objective::{Objective, Totals, power_of_two_below, quantized};
use super::rows::{Rows, Tally};
use crate::codelength::{Metadata, Model};
use crate::flow::FlowModel;

/// Flows are rounded to multiples of 2⁻⁴⁸, so that their sums are exact. Errors then cannot
/// build up over many moves.
const QUANTUM: f64 = 1.0 / (1u64 << 48) as f64;
/// If labels weighed more than this, their rounding errors would hide the other terms of L.
const HEAVIEST: f64 = 1e5;
/// A term that weighs this many times as much as another decides nearly every move alone.
const DECISIVE: f64 = 1e3;
/// Outside these Markov times nodes are all alone or all together, and rounding would hide a term.
const TIMES: (f64, f64) = (1e-9, 1e6);
/// The work of visiting a node, in visits of a link.
pub const NODE_WORK: usize = 12;
/// The work of each label that a node has besides its first.
const LABEL_WORK: u64 = 6;

pub struct Graph {
    pub objective: Objective,
    /// Each is one node of the network, or after contraction a group of them.
    pub nodes: Vec<Totals>,
    /// For each node, the flow to and from each neighbour, both ways together.
    pub links: Rows,
    /// For each node, its flow on each label. The labels of all attributes share one numbering.
    pub labels: Rows,
    /// For each label, η times its attribute's weight.
    pub label_weights: Vec<f64>,
    /// For each node, the further sums that unknown labels and numbers need.
    pub moments: Moments,
    /// With layers: for each node here, how much of its flow belongs to each node of the dataset.
    pub shared: Option<NodeFlows>,
    /// The flow that enters modules outside the graph, where it is only a part of a hierarchy.
    pub enter_elsewhere: f64,
}

/// The most that labels weigh in a search. At a long time they must still outweigh the borders.
fn heaviest(time: f64) -> f64 {
    HEAVIEST.max(DECISIVE * time)
}

/// What labels of this `weight` weigh in a search whose `time` may be less than the model's.
fn searched_weight(weight: f64, time: f64, model: &Model) -> f64 {
    // They shrink as the time did, to keep their balance with the borders, but must still
    // outweigh the codebooks inside modules.
    let shrunk = weight * (time / model.markov_time()).min(1.0);
    shrunk.max(weight.min(DECISIVE)).min(heaviest(time))
}

impl Graph {
    pub fn new(model: &Model, eta: f64) -> Self {
        let count = model.node_count();
        let flow = model.flow.model;
        let time = model.markov_time().clamp(TIMES.0, TIMES.1);
        // Flows across borders grow with the time, and so must their rounding, by a power of two.
        let step_quantum = QUANTUM * power_of_two_below(time);
        let across = move |flow: f64| quantized(time * flow, step_quantum);
        let mut nodes: Vec<Totals> = (0..count)
            .map(|node| Totals {
                flow: quantized(model.flow.nodes[node], QUANTUM),
                exit: 0.0,
                extra: model.flow.jumps.get(node).copied().map_or(0.0, across),
                size: 1,
                class: 0,
            })
            .collect();
        let steps = (model.steps().iter().zip(&model.flow.links))
            .filter(|(link, _)| link.source != link.target)
            .map(|(link, &flow)| (link.source, link.target, across(flow).max(step_quantum)));
        for (source, target, step) in steps.clone() {
            nodes[source as usize].exit += step;
            match flow {
                FlowModel::Undirected => nodes[target as usize].exit += step,
                FlowModel::Directed => {
                    nodes[source as usize].extra -= step;
                    nodes[target as usize].extra += step;
                }
                FlowModel::Teleport => {}
            }
        }
        let ways = if flow.is_directed() { 1.0 } else { 2.0 };
        let mut links = Rows::symmetric(count, steps.map(|(a, b, step)| (a, b, ways * step)));
        let shared = model.states().map(|states| {
            links.merge_repeats();
            let mut rows = Rows::with_capacity(count, count);
            for (state, totals) in nodes.iter().enumerate() {
                if totals.flow > 0.0 {
                    rows.push(states.node(state) as u32, totals.flow);
                }
                rows.end_row();
            }
            NodeFlows::new(&rows, count, states.node_count())
        });

        let mut attributes: Vec<&Metadata> = model.weighted_metadata().collect();
        // Where no node could save enough to pay for a wrong label, keeping classes apart is exact.
        // Two numbers may lie so close that mixing them pays at any finite η.
        let costs_too_much = |each: &&Metadata| {
            let saves = |node: &Totals| node.flow.max(node.exit).max(node.exit + node.extra);
            let (weight, least) =
                (eta * each.weight, HEAVIEST * (model.markov_time() / time).max(1.0));
            model.numbers(each).is_none()
                && nodes.iter().all(|n| weight * n.flow >= least * saves(n))
        };
        // An unknown node may join any class, so classes cannot say who may meet. Labels then weigh
        // as much as they can, and modules that still mix them are split afterwards.
        let is_all_known = attributes.iter().all(|each| each.attribute.unknown().is_none());
        if is_all_known && (eta.is_infinite() || attributes.iter().all(costs_too_much)) {
            nodes.iter_mut().zip(model.classes()).for_each(|(node, &class)| node.class = class);
            attributes.clear();
        }
        attributes.retain(|_| eta > 0.0);
        let flows: Vec<f64> = nodes.iter().map(|node| node.flow).collect();
        let (mut label_weights, mut labelled, mut columns) = (Vec::new(), Vec::new(), Vec::new());
        let (mut metadata_weight, mut total_weight) = (0.0, 0.0);
        for each @ Metadata { attribute, .. } in attributes {
            let weight = searched_weight(eta * each.weight, time, model);
            // At η = ∞ it matters only whether two numbers differ, as with labels.
            let numbers = model.numbers(each).filter(|_| eta.is_finite());
            if numbers.is_none() {
                labelled.push((attribute, label_weights.len() as u32));
                label_weights.extend(attribute.values.iter().map(|_| weight));
            }
            if numbers.is_some() || attribute.unknown().is_some() {
                let term = Term { weight, is_numbers: numbers.is_some() };
                columns.push((term, node_sums(attribute, numbers, &flows)));
            } else {
                metadata_weight += weight;
            }
            total_weight += weight;
        }
        let mut labels = Rows::with_capacity(count, count * labelled.len());
        for (node, &flow) in flows.iter().enumerate() {
            for (attribute, first) in labelled.iter().filter(|_| flow > 0.0) {
                attribute.known_label(node).inspect(|label| labels.push(first + label, flow));
            }
            labels.end_row();
        }
        let objective =
            Objective { flow, node_count: count as f64, metadata_weight, total_weight, time };
        let moments = Moments::new(&columns, count);
        Self {
            objective,
            nodes,
            links,
            labels,
            label_weights,
            moments,
            shared,
            enter_elsewhere: 0.0,
        }
    }

    /// For nodes that stand for whole modules, which have no labels and share no codewords.
    pub fn without_labels(mut self) -> Self {
        self.labels = Rows::with_capacity(self.nodes.len(), 0);
        for node in &mut self.nodes {
            node.class = 0;
            self.labels.end_row();
        }
        self.label_weights.clear();
        (self.moments, self.shared) = Default::default();
        (self.objective.metadata_weight, self.objective.total_weight) = (0.0, 0.0);
        self
    }

    /// What a node adds to η times the label mixing if it joins `module`, which has `flow` without
    /// the node. If that module `is_own`, `held` and `moments` still count the node.
    #[inline(always)]
    pub fn metadata_cost(
        &self,
        node: usize,
        flow: f64,
        (held, moments): (&LabelFlows, &Moments),
        module: u32,
        is_own: bool,
    ) -> f64 {
        if !self.has_metadata() {
            return 0.0;
        }
        let weight = self.objective.metadata_weight;
        let mut cost = 0.0;
        if weight > 0.0 {
            cost = weight * (plogp(flow + self.nodes[node].flow) - plogp(flow));
        }
        if !self.moments.terms().is_empty() {
            cost += self.moments.joining_cost(node, moments, module, is_own);
        }
        for (label, flow) in self.labels.row(node) {
            let held = held.get(module, label) - if is_own { flow } else { 0.0 };
            cost -= self.label_weights[label as usize] * (plogp(held + flow) - plogp(held));
        }
        cost
    }

    /// The same for a node that is alone. Joining a module never costs less than this.
    #[inline(always)]
    pub fn least_metadata(&self, node: usize) -> f64 {
        if self.labels.columns(node).len() < 2 && !self.moments.has_numbers() {
            return 0.0;
        }
        let mut cost = self.objective.metadata_weight * plogp(self.nodes[node].flow);
        for (label, flow) in self.labels.row(node) {
            cost -= self.label_weights[label as usize] * plogp(flow);
        }
        if self.moments.terms().is_empty() { cost } else { cost + self.moments.cost(node) }
    }

    #[inline(always)]
    pub fn has_metadata(&self) -> bool {
        self.objective.total_weight > 0.0
    }

    /// Whether labels weigh less in the search than at `eta`, for the sake of rounding.
    pub fn understates_labels(&self) -> bool {
        let most = heaviest(self.objective.time);
        self.label_weights.contains(&most)
            || self.moments.terms().iter().any(|it| it.weight == most)
    }

    /// For each node, the first node of its connected piece.
    pub fn pieces(&self) -> Vec<u32> {
        let (mut piece_of, mut reached) = (vec![NONE; self.nodes.len()], Vec::new());
        for first in 0..self.nodes.len() as u32 {
            reached.push(first);
            while let Some(node) = reached.pop() {
                if piece_of[node as usize] == NONE {
                    piece_of[node as usize] = first;
                    reached.extend_from_slice(self.links.columns(node as usize));
                }
            }
        }
        piece_of
    }

    /// Room for the savings in so many modules, which a graph without layers does not need.
    pub fn savings_tally(&self, modules: usize) -> Tally {
        if self.shared.is_some() { Tally::new(modules) } else { Tally::default() }
    }

    /// The work of one pass over the graph.
    pub fn work(&self) -> u64 {
        let (nodes, labels) = (self.nodes.len() as u64, self.labels.entries() as u64);
        let more_labels = labels.saturating_sub(nodes);
        self.links.entries() as u64 + NODE_WORK as u64 * nodes + LABEL_WORK * more_labels
    }

    /// The work of visiting one node.
    #[inline(always)]
    pub fn visit_work(&self, node: usize) -> u64 {
        let more_labels = self.labels.columns(node).len().saturating_sub(1) as u64;
        (NODE_WORK + self.links.columns(node).len()) as u64 + LABEL_WORK * more_labels
    }

    pub fn singletons(&self) -> Vec<u32> {
        (0..self.nodes.len() as u32).collect()
    }

    /// Splits `groups` where classes differ, and numbers them as modules.
    pub fn allowed(&self, groups: &[u32]) -> Vec<u32> {
        super::groups::overlay(groups.iter().copied(), self.nodes.iter().map(|node| node.class))
    }
}

/// About the [`Graph::work`] of the model's graph.
pub fn work_of_a_pass(model: &Model) -> u64 {
    let more_labels = model.weighted_metadata().skip(1).count() as u64;
    let per_node = NODE_WORK as u64 + LABEL_WORK * more_labels;
    2 * model.steps().len() as u64 + per_node * model.node_count() as u64
}
