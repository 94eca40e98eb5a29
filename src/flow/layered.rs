//! The walk on layers. It follows a link of its own layer, but at the relax rate any link of its
//! node within the relax limit (De Domenico, Lancichinetti, Arenas and Rosvall, 2015).

use super::{Flow, FlowError, FlowModel, scaled_weights};
use crate::network::stop::end_if_stopped;
use crate::network::{Link, Network, OptionError, States, sorted_by_group, whole_engine_only};
use std::ops::Range;

pub const DEFAULT_RELAX_RATE: f64 = 0.15;
/// A step takes about 60 bytes in a search, and in a browser each worker has its own copy.
const MOST_STEPS: u64 = if cfg!(target_family = "wasm") { 8_000_000 } else { 25_000_000 };

pub(crate) struct LayeredWalk<'a> {
    states: &'a States,
    rate: f64,
    limit: Option<u32>,
    /// The links out of each state, state after state. An undirected link stands once for each way.
    arcs: Vec<Link>,
    starts: Vec<usize>,
    /// s: the weight of each state's own arcs.
    strengths: Vec<f64>,
    linked: Vec<bool>,
}

impl<'a> LayeredWalk<'a> {
    /// `network` joins the states within each layer.
    pub fn new(states: &'a States, network: &Network, rate: f64, limit: Option<u32>) -> Self {
        whole_engine_only();
        let mut unsorted = Vec::new();
        for (&Link { source, target, .. }, weight) in
            network.links.iter().zip(scaled_weights(network))
        {
            unsorted.push(Link { source, target, weight });
            if !network.directed && source != target {
                unsorted.push(Link { source: target, target: source, weight });
            }
        }
        let sources: Vec<u32> = unsorted.iter().map(|arc| arc.source).collect();
        let order = sorted_by_group(0..sources.len() as u32, &sources);
        let arcs: Vec<Link> = order.iter().map(|&at| unsorted[at as usize]).collect();
        let (mut starts, mut strengths) = (vec![0; states.len() + 1], vec![0.0; states.len()]);
        for arc in &arcs {
            starts[arc.source as usize + 1] += 1;
            strengths[arc.source as usize] += arc.weight;
        }
        (0..states.len()).for_each(|state| starts[state + 1] += starts[state]);
        // At rate 0 the walker stays in its layer, and a limit past the last layer limits nothing.
        let limit = if rate == 0.0 { Some(0) } else { limit };
        let limit = limit.filter(|&limit| limit as usize + 1 < states.layers().len());
        Self { states, rate, limit, arcs, starts, strengths, linked: network.linked() }
    }

    /// The steps between states, and the flow whose `links` are those steps.
    pub fn flow(&self, model: FlowModel, tau: f64) -> Result<(Vec<Link>, Flow), FlowError> {
        if self.arcs.is_empty() {
            return Err(FlowError::NoLinks);
        }
        let steps = self.steps()?;
        if model.is_directed() {
            let (node_count, notes) = (self.states.len(), Vec::new());
            let network = Network { node_count, directed: true, links: steps, notes };
            return Flow::new(&network, model, tau).map(|flow| (network.links, flow));
        }
        // Without a limit as much flow enters any set of states as leaves it. Half of each step's
        // flow each way then gives the same borders, and the search is quicker on undirected flow.
        let is_balanced = matches!(self.limit, None | Some(0));
        let (model, ways) = if is_balanced { (model, 2.0) } else { (FlowModel::Directed, 1.0) };
        let total: f64 = self.strengths.iter().sum();
        let mut nodes = vec![0.0; self.states.len()];
        let flow_of = |step: &Link| {
            let flow = self.strengths[step.source as usize] * step.weight / total;
            nodes[step.target as usize] += flow;
            flow / ways
        };
        let links = steps.iter().map(flow_of).collect();
        Ok((steps, Flow { model, tau: 0.0, nodes, links, jumps: Vec::new() }))
    }

    /// The arcs that the walker may follow from a state. They lie side by side.
    fn reach(&self, state: usize, limit: Option<u32>) -> (Range<usize>, &[Link]) {
        let within = self.states.within(state, limit.unwrap_or(u32::MAX));
        let arcs = &self.arcs[self.starts[within.start]..self.starts[within.end]];
        (within, if self.linked[state] { arcs } else { &[] })
    }

    fn step_count(&self, limit: Option<u32>) -> u64 {
        (0..self.states.len()).map(|state| self.reach(state, limit).1.len() as u64).sum()
    }

    /// Each has T, the chance of that step, as its weight.
    fn steps(&self) -> Result<Vec<Link>, OptionError> {
        let count = self.step_count(self.limit);
        // With limit 0 there are no more steps than arcs, and those are in memory already.
        if count > MOST_STEPS && self.limit != Some(0) {
            return Err(self.too_many(count));
        }
        let mut steps = Vec::with_capacity(count as usize);
        for (state, &own) in self.strengths.iter().enumerate() {
            if state % 1024 == 0 {
                end_if_stopped();
            }
            let (within, arcs) = self.reach(state, self.limit);
            let (source, all) = (state as u32, self.strengths[within].iter().sum::<f64>());
            steps.extend(arcs.iter().map(|arc| {
                let stays = if arc.source == source { arc.weight / own } else { 0.0 };
                let weight = (1.0 - self.rate) * stays + self.rate * (arc.weight / all);
                Link { source, target: arc.target, weight }
            }));
        }
        Ok(steps)
    }

    fn too_many(&self, count: u64) -> OptionError {
        let (mut fits, mut too_far) = (0, self.states.layers().len() as u32);
        while fits + 1 < too_far {
            let middle = (fits + too_far) / 2;
            let is_too_far = self.step_count(Some(middle)) > MOST_STEPS;
            *(if is_too_far { &mut too_far } else { &mut fits }) = middle;
        }
        let limit = self.limit.map_or("not set".to_string(), |limit| limit.to_string());
        let found = format!(
            "{limit}. That gives {count} links between states, and the limit is {MOST_STEPS}. \
             Fewer layers, or a longer slice, would help too"
        );
        let allowed = format!("at most {fits} for these {} layers", self.states.layers().len());
        OptionError::new("relax-limit", allowed, found)
    }
}

pub(crate) fn check_relax_rate(rate: f64) -> Result<f64, OptionError> {
    match (0.0..=1.0).contains(&rate) {
        true => Ok(rate.abs()),
        false => Err(OptionError::new("relax-rate", "a number from 0 to 1", rate)),
    }
}
