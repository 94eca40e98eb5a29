//! A seeded random walk whose visit rates are the model's flow.

use crate::codelength::Model;
use crate::flow::FlowModel;
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng, SeedableRng};
use serde::Serialize;

/// One encoded step. Under directed flow jumps are not steps: after one, `from` is where the
/// walker landed, and not where the step before ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Step {
    pub from: u32,
    pub to: u32,
    /// Whether the step is itself a jump, which only teleport flow encodes.
    pub jump: bool,
}

/// Nodes with the running sum of their weights.
#[derive(Debug, Clone, Default)]
struct Lottery(Vec<(u32, f64)>);

impl Lottery {
    fn total(&self) -> f64 {
        self.0.last().map_or(0.0, |last| last.1)
    }

    fn add(&mut self, node: u32, weight: f64) {
        if weight > 0.0 {
            self.0.push((node, self.total() + weight));
        }
    }

    fn draw(&self, share: f64) -> u32 {
        let ticket = share * self.total();
        self.0[self.0.partition_point(|entry| entry.1 <= ticket).min(self.0.len() - 1)].0
    }
}

/// An endless walk from the node with most flow. It does not depend on any partition.
#[derive(Debug, Clone)]
pub struct Walker<'a> {
    model: &'a Model,
    links: Vec<Lottery>,
    /// Where a jump lands under directed flow.
    landing: Lottery,
    at: u32,
    random: Xoshiro256PlusPlus,
}

impl<'a> Walker<'a> {
    pub fn new(model: &'a Model, seed: u64) -> Self {
        let network = &model.network;
        let largest = network.links.iter().map(|link| link.weight).fold(0.0, f64::max);
        let mut links = vec![Lottery::default(); network.node_count];
        let mut landing = Lottery::default();
        for (link, &flow) in network.links.iter().zip(&model.flow.links) {
            links[link.source as usize].add(link.target, flow);
            if !network.directed && link.source != link.target {
                links[link.target as usize].add(link.source, flow);
            }
            landing.add(link.source, link.weight / largest);
        }
        let flow = &model.flow.nodes;
        let busiest = (0..flow.len()).rev().max_by(|&a, &b| flow[a].total_cmp(&flow[b]));
        let at = busiest.unwrap_or(0) as u32;
        Self { model, links, landing, at, random: Xoshiro256PlusPlus::seed_from_u64(seed) }
    }

    /// The node that the walker stands on.
    pub fn at(&self) -> u32 {
        self.at
    }

    /// The share of all flow that the walker can reach. Below 1, as on a network in several
    /// pieces, its averages do not approach the model's.
    pub fn reach(&self) -> f64 {
        if self.model.flow.tau > 0.0 {
            return 1.0;
        }
        let mut seen = vec![false; self.links.len()];
        let (mut open, mut flow) = (vec![self.at as usize], 0.0);
        while let Some(node) = open.pop() {
            if std::mem::replace(&mut seen[node], true) {
                continue;
            }
            flow += self.model.flow.nodes[node];
            if self.links[node].0.is_empty() {
                // A dead end forces a jump, which can land anywhere.
                return 1.0;
            }
            open.extend(self.links[node].0.iter().map(|entry| entry.0 as usize));
        }
        flow
    }

    fn share(&mut self) -> f64 {
        (self.random.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    fn step(&mut self) -> Step {
        while self.links[self.at as usize].0.is_empty() || self.share() < self.model.flow.tau {
            let share = self.share();
            if self.model.flow.model == FlowModel::Teleport {
                let count = self.links.len() as u32;
                let ahead = 1 + (share * f64::from(count - 1)) as u32;
                return Step { from: self.at, to: (self.at + ahead) % count, jump: true };
            }
            self.at = self.landing.draw(share);
        }
        let share = self.share();
        Step { from: self.at, to: self.links[self.at as usize].draw(share), jump: false }
    }
}

impl Iterator for Walker<'_> {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        let step = self.step();
        self.at = step.to;
        Some(step)
    }
}
