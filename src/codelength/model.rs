use super::layers::Layers;
use super::metadata::{NumbersByName, chosen_metadata};
use super::{
    AttributeChoice, Codelength, Metadata, ModelOptions, Numbers, Settings, check_markov_time,
};
use crate::flow::{Flow, FlowError, LayeredWalk};
use crate::network::{Dataset, Network, OptionError, States, counted, order_by, whole_engine_only};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// The module of a node with no link and no flow. Real modules count from 1.
pub const NO_MODULE: u32 = 0;
const MAIN_SHARE: f64 = 0.8;

/// A network with its flow and metadata: all that equation (1) needs to score a partition.
///
/// With layers, the model's nodes are [`states`](Self::states), and `network` has the links within
/// each layer. [`merged`](Self::merged) then has the dataset's nodes.
#[derive(Debug, Clone)]
pub struct Model {
    pub network: Network,
    pub flow: Flow,
    pub metadata: Vec<Metadata>,
    /// What the settings merged, dropped or binned. The dataset's own notes are not repeated.
    pub notes: Vec<String>,
    has_module: Vec<bool>,
    classes: Vec<u32>,
    options: ModelOptions,
    numbers: NumbersByName,
    /// The dataset's nodes whose label in the first attribute was hidden, each with that label.
    pub(crate) hidden: Vec<(u32, u32)>,
    pub(super) layers: Option<Box<Layers>>,
}

/// A scored partition. Equal groupings have equal numbers, however they were found.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Partition {
    /// Each node's module, counted from 1 by falling flow, or [`NO_MODULE`].
    pub modules: Vec<u32>,
    pub module_count: u32,
    pub codelength: Codelength,
    /// Whether every module holds at most one known label, as η = ∞ demands.
    pub pure: bool,
}

impl Partition {
    /// What the search minimizes: L, which at η = ∞ is infinite unless the partition is pure.
    pub fn cost(&self, eta: f64) -> f64 {
        if eta.is_infinite() && !self.pure { f64::INFINITY } else { self.codelength.total(eta) }
    }
}

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum ModelError {
    #[error(transparent)]
    Option(#[from] OptionError),
    #[error(transparent)]
    Flow(#[from] FlowError),
}

impl Model {
    pub fn new(dataset: &Dataset, settings: &Settings) -> Result<Self, ModelError> {
        Self::with_options(dataset, &settings.clone().into())
    }

    pub fn with_options(dataset: &Dataset, options: &ModelOptions) -> Result<Self, ModelError> {
        let (settings, count) = (&options.settings, dataset.ids.len());
        let list = dataset.network(settings.network.as_deref())?;
        let mut notes = Vec::new();
        options.check()?;
        options.check_numbers_are_chosen()?;
        let (metadata, numbers) = chosen_metadata(dataset, options, &mut notes)?;
        let directed = settings.flow.is_directed();
        let (states, network) = match options.states(dataset)? {
            None => (None, Network::new(count, list, directed, settings.repeats)),
            Some((states, network)) => (Some(Arc::new(states)), network),
        };
        notes.splice(0..0, network.notes.iter().cloned());
        let mut model = Self::on_network(network, states, metadata, options.clone(), numbers)?;
        if options.extensions.hide > 0.0 {
            model =
                model.with_share_hidden(options.extensions.hide, options.extensions.hide_seed)?;
        }
        let nodes = model.merged();
        let without_flow =
            (0..nodes.node_count()).filter(|&node| nodes.is_linked_without_flow(node));
        if let count @ 1.. = without_flow.count() {
            notes.push(format!(
                "The walk never reaches {}. The labels of such nodes cost no bits. They matter only at η = ∞, where each module must have one label.",
                counted(count, "linked node"),
            ));
        }
        Ok(Self { notes, ..model })
    }

    /// A model of a network whose flow is known, as when only the labels change. Its options
    /// are the defaults, but for what the parts show.
    pub fn from_parts(network: Network, flow: Flow, metadata: Vec<Metadata>) -> Self {
        let choice = |Metadata { attribute, weight }: &Metadata| AttributeChoice {
            weight: *weight,
            ..AttributeChoice::new(&attribute.name)
        };
        let attributes = metadata.iter().map(choice).collect();
        let settings =
            Settings { attributes, flow: flow.model, tau: flow.tau, ..Settings::default() };
        Self::assemble(network, flow, metadata, settings.into())
    }

    /// Finds the flow. `metadata` is that of the dataset's nodes, with layers too.
    fn on_network(
        network: Network,
        states: Option<Arc<States>>,
        metadata: Vec<Metadata>,
        options: ModelOptions,
        numbers: NumbersByName,
    ) -> Result<Self, FlowError> {
        let (Settings { flow, tau, .. }, extensions) = (&options.settings, &options.extensions);
        let Some(states) = states else {
            let flow = Flow::new(&network, *flow, *tau)?;
            return Ok(Self { numbers, ..Self::assemble(network, flow, metadata, options) });
        };
        let walk =
            LayeredWalk::new(&states, &network, extensions.relax_rate, extensions.relax_limit);
        let (steps, flow) = walk.flow(*flow, *tau)?;
        let of_node = |node: usize| flow.nodes[states.of_node(node)].iter().sum();
        let (nodes, links) = ((0..states.node_count()).map(of_node).collect(), Vec::new());
        let summed = Flow { nodes, links, jumps: Vec::new(), ..flow };
        let merged = Self::assemble(states.merged(&network), summed, metadata, options);
        let layers = Layers { states, steps: Arc::new(steps), merged: Self { numbers, ..merged } };
        Ok(Self::of_layers(network, flow, layers))
    }

    fn of_layers(network: Network, flow: Flow, layers: Layers) -> Self {
        whole_engine_only();
        let Self { options, numbers, .. } = &layers.merged;
        let mut model = Self::assemble(network, flow, Vec::new(), options.clone());
        (model.numbers, model.layers) = (numbers.clone(), Some(Box::new(layers)));
        model.metadata = model.metadata_for_states(&model.merged().metadata);
        model.classes = model.for_states(&model.merged().classes);
        model
    }

    fn assemble(
        network: Network,
        flow: Flow,
        metadata: Vec<Metadata>,
        options: ModelOptions,
    ) -> Self {
        let linked = network.linked();
        let has_module = linked.iter().zip(&flow.nodes).map(|(&l, &p)| l || p > 0.0).collect();
        let mut classes = vec![0; network.node_count];
        for Metadata { attribute, .. } in metadata.iter().filter(|each| each.weight > 0.0) {
            classes = first_seen_numbers(classes.iter().zip(&attribute.labels));
        }
        let (notes, numbers, hidden, layers) = Default::default();
        Self {
            network,
            flow,
            metadata,
            notes,
            has_module,
            classes,
            options,
            numbers,
            hidden,
            layers,
        }
    }

    /// The same model with other labels for the dataset's nodes, in some or all of its attributes.
    pub(crate) fn with_metadata(&self, metadata: Vec<Metadata>) -> Self {
        let (network, flow) = (self.network.clone(), self.flow.clone());
        if let Some(Layers { states, steps, merged }) = self.layers.as_deref() {
            let (states, steps) = (states.clone(), steps.clone());
            let merged = merged.with_metadata(metadata);
            return Self::of_layers(network, flow, Layers { states, steps, merged });
        }
        let mut attributes = self.options.settings.attributes.clone();
        attributes.retain(|choice| metadata.iter().any(|each| each.attribute.name == choice.name));
        let model = Self::assemble(network, flow, metadata, self.options.derived(None, attributes));
        Self { numbers: self.numbers.clone(), ..model }
    }

    /// The same model on other links between its own nodes, with its labels or without any.
    pub(crate) fn with_network(&self, network: Network, labelled: bool) -> Result<Self, FlowError> {
        let (attributes, metadata) = match labelled {
            true => (self.options.settings.attributes.clone(), self.merged().metadata.clone()),
            false => Default::default(),
        };
        let mut options = self.options.derived(None, attributes);
        // `flow` is public, so a program may have put one of another kind there.
        if self.layers.is_none() {
            options.settings.flow = self.flow.model;
            if self.flow.model.is_directed() {
                options.settings.tau = self.flow.tau;
            }
        }
        let states = self.layers.as_ref().map(|layers| layers.states.clone());
        Self::on_network(network, states, metadata, options, self.numbers.clone())
    }

    /// The numbers that an attribute's labels stand for, if it is taken as numbers.
    pub(crate) fn numbers(&self, Metadata { attribute, .. }: &Metadata) -> Option<&Numbers> {
        self.numbers.iter().find(|(name, _)| *name == attribute.name).map(|(_, numbers)| numbers)
    }

    /// The precision d of one of the model's attributes, if it is taken as numbers.
    pub fn precision(&self, metadata: &Metadata) -> Option<f64> {
        self.numbers(metadata).map(|numbers| numbers.precision)
    }

    /// The attributes that count, which are those of positive weight.
    pub(crate) fn weighted_metadata(&self) -> impl Iterator<Item = &Metadata> {
        self.metadata.iter().filter(|each| each.weight > 0.0)
    }

    /// The options that made the model, with the Markov time that it has now.
    pub fn options(&self) -> &ModelOptions {
        &self.options
    }

    /// The factor on every module's enter and exit flow: 1 unless set.
    pub fn markov_time(&self) -> f64 {
        self.options.markov_time
    }

    /// A longer time makes borders dearer, and so gives fewer, larger modules.
    pub fn set_markov_time(&mut self, time: f64) -> Result<(), OptionError> {
        self.options.markov_time = check_markov_time(time)?;
        self.layers.iter_mut().for_each(|layers| layers.merged.options.markov_time = time);
        Ok(())
    }

    /// How many entries a partition has: one for each node, or with layers for each state.
    pub fn node_count(&self) -> usize {
        self.network.node_count
    }

    /// False for a node with no link and no flow.
    pub fn has_module(&self, node: usize) -> bool {
        self.has_module[node]
    }

    fn is_linked_without_flow(&self, node: usize) -> bool {
        self.has_module[node] && self.flow.nodes[node] == 0.0
    }

    /// A number for each node, equal where nodes agree on every attribute of positive weight.
    /// Nodes whose label is unknown agree only with one another.
    pub fn classes(&self) -> &[u32] {
        &self.classes
    }

    /// Scores the partition in which nodes with equal `groups` share a module.
    ///
    /// # Panics
    /// If `groups` does not have one entry for each node.
    pub fn score(&self, groups: &[u32]) -> Partition {
        assert_eq!(groups.len(), self.node_count(), "a partition needs one group for each node");
        let (modules, module_count) = self.number_by_flow(groups);
        self.scored(modules, module_count, &[])
    }

    /// `parents` is that of a [`Hierarchy`](super::Hierarchy).
    pub(super) fn scored(
        &self,
        modules: Vec<u32>,
        module_count: u32,
        parents: &[u32],
    ) -> Partition {
        let codelength = self.codelength(&modules, module_count, parents);
        let pure = self.weighted_metadata().all(|Metadata { attribute, .. }| {
            let (mut label_of, unknown) =
                (vec![None; module_count as usize + 1], attribute.unknown());
            modules.iter().zip(&attribute.labels).all(|(&module, &label)| {
                let counts = module != NO_MODULE && Some(label) != unknown;
                !counts || *label_of[module as usize].get_or_insert(label) == label
            })
        });
        Partition { modules, module_count, codelength, pure }
    }

    /// How many of the largest modules it takes to hold 80% of the flow.
    pub fn main_modules(&self, partition: &Partition) -> u32 {
        let mut missing = MAIN_SHARE - 1e-12;
        let needed = self.module_flows(partition).into_iter().take_while(|module| {
            missing -= module.flow;
            missing + module.flow > 0.0
        });
        needed.count() as u32
    }

    /// The partition with all nodes in one module.
    pub fn one_module(&self) -> Partition {
        self.score(&vec![0; self.node_count()])
    }

    pub(super) fn number_by_flow(&self, groups: &[u32]) -> (Vec<u32>, u32) {
        let members = || (0..groups.len()).filter(|&node| self.has_module[node]);
        let dense = first_seen_numbers(members().map(|node| groups[node]));
        let count = dense.iter().max().map_or(0, |&last| last + 1);
        let mut flows = vec![0.0; count as usize];
        for (node, &group) in members().zip(&dense) {
            flows[group as usize] += self.flow.nodes[node];
        }
        // The sort is stable, so of two equal flows the module with the first node leads.
        let order = order_by(flows.len(), &|a, b| flows[b].total_cmp(&flows[a]));
        let mut number = vec![NO_MODULE; flows.len()];
        for (rank, group) in order.into_iter().enumerate() {
            number[group] = rank as u32 + 1;
        }
        let mut modules = vec![NO_MODULE; groups.len()];
        for (node, &group) in members().zip(&dense) {
            modules[node] = number[group as usize];
        }
        (modules, count)
    }
}

/// Numbers distinct keys from 0, in the order in which they first appear.
pub(crate) fn first_seen_numbers<K: std::hash::Hash + Eq>(
    keys: impl Iterator<Item = K>,
) -> Vec<u32> {
    let mut numbers = FxHashMap::default();
    keys.map(|key| {
        let next = numbers.len() as u32;
        *numbers.entry(key).or_insert(next)
    })
    .collect()
}
