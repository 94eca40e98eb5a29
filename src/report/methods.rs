//! A paragraph for the methods section of a paper, which says how a result was made.

use super::{RunSettings, percent};
use crate::analysis::Fit;
use crate::codelength::{Metadata, Model, Partition};
use crate::flow::FlowModel;
use crate::network::{MISSING, Repeats, counted};
use crate::search::Effort;

const PAPER: &str =
    "Emmons and Mucha, 2019, Physical Review E 100, 022301, doi:10.1103/PhysRevE.100.022301";

pub(crate) struct Methods<'a> {
    pub model: &'a Model,
    pub settings: &'a RunSettings,
}

impl Methods<'_> {
    /// The model and the search, and then `result`.
    pub fn with(&self, result: &str) -> String {
        let tool = format!(
            "We used Etascope {}, which implements the map equation with metadata ({PAPER}).",
            self.settings.version
        );
        let attributes =
            self.model.merged().metadata.iter().enumerate().map(|(at, it)| self.attribute(at, it));
        let none = self.model.metadata.is_empty().then(|| "We used no metadata.".to_string());
        let sentences = [tool, self.network(), self.walk()]
            .into_iter()
            .chain(self.layers())
            .chain(attributes)
            .chain(none);
        sentences.chain(self.search()).chain([result.to_string()]).collect::<Vec<_>>().join(" ")
    }

    /// The sentences on one partition.
    pub fn result(&self, partition: &Partition, eta: f64) -> String {
        let whose =
            if self.settings.effort.is_some() { "best partition found" } else { "given partition" };
        let kind = if self.settings.multilevel { "leaf module" } else { "module" };
        let (modules, total) =
            (counted(partition.module_count as usize, kind), partition.cost(eta));
        let length = match total.is_finite() {
            true => format!("a code length of {total:.4} bits per step"),
            false => "an infinite code length, since a module mixes labels".to_string(),
        };
        let eta = if eta.is_finite() { eta.to_string() } else { "∞".to_string() };
        let mut text = format!("At η = {eta}, the {whose} had {modules} and {length}.");
        for each in &self.model.metadata {
            let (name, fit) = (&each.attribute.name, Fit::new(self.model, partition, each));
            if let Some(ami) = fit.ami.filter(|ami| ami.is_finite()) {
                let ami = (ami * 100.0).round() / 100.0 + 0.0;
                text += &format!(" Its adjusted mutual information with \"{name}\" was {ami:.2}.");
            }
            if let Some(share) = fit.explained.map(percent) {
                text += &format!(" Of the variance of \"{name}\", {share} lay between modules.");
            }
        }
        text
    }

    fn network(&self) -> String {
        let network = &self.model.network;
        let name =
            self.settings.network.as_ref().map(|name| format!(" \"{name}\"")).unwrap_or_default();
        let direction = if network.directed { "directed" } else { "undirected" };
        let has_weights = network.links.iter().any(|link| link.weight != 1.0);
        let kind = format!("{direction}, {}weighted link", if has_weights { "" } else { "un" });
        let repeats = match self.settings.repeats {
            Some(Repeats::Once) => ", after each repeated link was counted once",
            Some(Repeats::Sum) => ", after repeated links were added up",
            None => "",
        };
        let (nodes, links) = (
            counted(self.model.merged().node_count(), "node"),
            counted(network.links.len(), &kind),
        );
        format!("The network{name} had {nodes} and {links}{repeats}.")
    }

    fn walk(&self) -> String {
        let (tau, time) = (self.settings.tau, self.settings.markov_time);
        let jumps = |how: &str| format!("their direction, with {how} teleportation at rate {tau}");
        let way = match self.settings.flow {
            FlowModel::Undirected => "both directions".to_string(),
            FlowModel::Teleport => jumps("recorded"),
            FlowModel::Directed => jumps("unrecorded"),
        };
        let wanted = self.settings.modules.map(|count| {
            format!(", chosen to give about {}", counted(count as usize, "main module"))
        });
        let wanted = wanted.unwrap_or_default();
        format!("The random walk followed the links in {way}, at Markov time {time}{wanted}.")
    }

    fn layers(&self) -> Option<String> {
        let (states, options) = (self.model.states()?, &self.settings.extensions);
        let span =
            self.settings.slice.as_ref().map(|span| format!(" (slices of time of length {span})"));
        let span = span.unwrap_or_default();
        let reach = match options.relax_limit {
            Some(limit) => format!("at most {} away", counted(limit as usize, "layer")),
            None => "in any layer".to_string(),
        };
        Some(format!(
            "The links lay in {}{span}, which gave {} (a node in a layer). At the relax rate {}, the walk \
             could follow its node's links {reach} (De Domenico, Lancichinetti, Arenas and Rosvall, \
             2015). Each state had a module, and its node's labels (an extension of the paper).",
            counted(states.layers().len(), "layer"),
            counted(states.count(), "state"),
            options.relax_rate,
        ))
    }

    fn attribute(&self, at: usize, each: &Metadata) -> String {
        let Metadata { attribute, weight } = each;
        let (name, labels) = (&attribute.name, attribute.present_values().len());
        let is_binned =
            self.settings.attributes.get(at).is_some_and(|choice| choice.bins.is_some())
                && attribute.values.iter().any(|value| value.contains(" to "));
        let how = match self.model.precision(each) {
            Some(precision) => format!(
                "as numbers, each coded to a precision of {} given its module (an extension of the paper)",
                four_digits(precision)
            ),
            None if is_binned => format!("cut into {}", counted(labels, "quantile bin")),
            None => format!("with {}", counted(labels, "label")),
        };
        let weight = if *weight == 1.0 { String::new() } else { format!(", at weight {weight}") };
        let lead = if at == 0 { "The metadata was" } else { "We also used" };
        let mut text = format!("{lead} the attribute \"{name}\", {how}{weight}.");
        let nodes = || 0..attribute.labels.len();
        let hidden = if at == 0 { self.model.hidden.len() } else { 0 };
        if let count @ 1.. = nodes().filter(|&node| attribute.value(node) == MISSING).count() {
            let nodes = counted(count, "node");
            text += &format!(" It was missing for {nodes}, which we counted as one more label.");
        }
        if hidden > 0 {
            let (nodes, seed) = (counted(hidden, "node"), self.settings.extensions.hide_seed);
            text += &format!(" We hid it for {nodes}, drawn at random with seed {seed}.");
        }
        if let count @ 1.. = nodes().filter(|&node| attribute.known_label(node).is_none()).count() {
            text += &format!(
                " It was {}unknown for {}, which added nothing to label mixing, the paper's metadata term (an extension of the paper).",
                if hidden > 0 { "then " } else { "" },
                counted(count, "node"),
            );
        }
        text
    }

    fn search(&self) -> Option<String> {
        let effort = match self.settings.effort? {
            Effort::Quick => "quick",
            Effort::Normal => "normal",
            Effort::Thorough => "thorough",
        };
        let sought = if self.settings.multilevel {
            "hierarchies of modules"
        } else {
            "two-level partitions"
        };
        Some(format!(
            "We searched among {sought}, with {effort} effort and seed {}.",
            self.settings.seed?
        ))
    }
}

fn four_digits(value: f64) -> String {
    let rounded: f64 = format!("{value:.3e}").parse().unwrap_or(value);
    if (1e-5..1e15).contains(&rounded) { rounded.to_string() } else { format!("{rounded:e}") }
}
