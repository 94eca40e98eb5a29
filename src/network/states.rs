//! Several networks on the same nodes, as one network of states. A state is a node in a layer.

use super::{
    Dataset, Link, LinkList, Network, OptionError, Repeats, counted, sort_by, text_order,
    whole_engine_only,
};
use std::ops::Range;

/// As the only name of a layer, this stands for every network of the dataset.
pub const ALL_LAYERS: &str = "all";
/// The layer of the one entry that a node with no link has.
const NO_LAYER: u32 = u32::MAX;
const MOST_NOTED_LAYERS: usize = 3;

/// The states, by node and then by layer. A node with no link has no state, but keeps one entry
/// without a layer, so that every node's labels have a place.
#[derive(Debug, Clone, PartialEq)]
pub struct States {
    layers: Vec<String>,
    node_of: Vec<u32>,
    layer_of: Vec<u32>,
    /// Each node's first entry, and then the number of entries.
    starts: Vec<u32>,
}

impl Dataset {
    /// The networks of these names in this order, or for [`ALL_LAYERS`] all by their names.
    pub fn layers(&self, names: &[String]) -> Result<Vec<&LinkList>, OptionError> {
        whole_engine_only();
        let mut all: Vec<&LinkList> = self.networks.iter().collect();
        sort_by(&mut all, |a, b| text_order(&a.name, &b.name));
        if names == [ALL_LAYERS] {
            return Ok(all);
        }
        let (mut chosen, mut is_chosen) = (Vec::new(), vec![false; all.len()]);
        for name in names {
            let known = all.iter().map(|list| list.name.as_str());
            let found = all.binary_search_by(|list| text_order(&list.name, name));
            let at = found.map_err(|_| OptionError::unknown("layers", known, name))?;
            if std::mem::replace(&mut is_chosen[at], true) {
                return Err(OptionError::new("layers", "named once", format!("\"{name}\" twice")));
            }
            chosen.push(all[at]);
        }
        Ok(chosen)
    }
}

impl States {
    /// The states, and the network whose links join them within each layer.
    pub(crate) fn new(
        node_count: usize,
        lists: &[&LinkList],
        directed: bool,
        repeats: Option<Repeats>,
    ) -> (Self, Network) {
        let layers: Vec<Network> = lists
            .iter()
            .map(|list| Network::merging(node_count, list, directed, repeats))
            .collect();
        // Going through the layers in order leaves each node's own list in order.
        let mut layers_of = vec![Vec::new(); node_count];
        for (layer, network) in (0..).zip(&layers) {
            for node in network.links.iter().flat_map(|link| [link.source, link.target]) {
                let own = &mut layers_of[node as usize];
                own.extend((own.last() != Some(&layer)).then_some(layer));
            }
        }
        let names = lists.iter().map(|list| list.name.clone()).collect();
        let mut states =
            Self { layers: names, node_of: Vec::new(), layer_of: Vec::new(), starts: vec![0] };
        for (node, own) in (0..).zip(&layers_of) {
            states.layer_of.extend_from_slice(if own.is_empty() { &[NO_LAYER] } else { own });
            states.node_of.resize(states.layer_of.len(), node);
            states.starts.push(states.layer_of.len() as u32);
        }
        let mut links = Vec::with_capacity(layers.iter().map(|layer| layer.links.len()).sum());
        for (layer, network) in layers.iter().enumerate() {
            let state = |node: u32| states.find(node as usize, layer).unwrap_or(0) as u32;
            links.extend(network.links.iter().map(|&Link { source, target, weight }| Link {
                source: state(source),
                target: state(target),
                weight,
            }));
        }
        let mut network = Network::of_distinct(states.len(), directed, links);
        network.notes = states.notes(&layers);
        let alone = layers_of.iter().filter(|own| own.is_empty()).count();
        network.notes.extend(super::links::alone_note(alone));
        (states, network)
    }

    /// A note that every layer has stands once. Of the others, only a few layers' are given.
    fn notes(&self, layers: &[Network]) -> Vec<String> {
        let mut notes = layers.first().map(|first| first.notes.clone()).unwrap_or_default();
        notes.retain(|note| layers.iter().all(|layer| layer.notes.contains(note)));
        let (mut own_notes, mut noted) = (Vec::new(), 0);
        for (name, layer) in self.layers.iter().zip(layers) {
            let own: Vec<&String> = layer.notes.iter().filter(|it| !notes.contains(it)).collect();
            noted += usize::from(!own.is_empty());
            if noted <= MOST_NOTED_LAYERS {
                own_notes.extend(own.iter().map(|note| format!("Layer \"{name}\": {note}")));
            }
        }
        if layers.len() > 1 {
            notes.iter_mut().for_each(|note| note.insert_str(0, "Each layer: "));
        }
        if let more @ 1.. = noted.saturating_sub(MOST_NOTED_LAYERS) {
            own_notes.push(format!("There are similar notes on {}.", counted(more, "more layer")));
        }
        [notes, own_notes].concat()
    }

    /// The network of the nodes, in which the weights of all layers add up.
    pub(crate) fn merged(&self, network: &Network) -> Network {
        let ends = |link: &Link| [link.source, link.target].map(|end| self.node_of[end as usize]);
        let (sources, targets) = network.links.iter().map(ends).map(|[a, b]| (a, b)).unzip();
        let weights = Some(network.links.iter().map(|link| link.weight).collect());
        let list = LinkList { sources, targets, weights, ..LinkList::default() };
        let merged = Network::merging(self.node_count(), &list, network.directed, None);
        Network { notes: Vec::new(), ..merged }
    }

    /// The layers' names, in the order by which the relax limit counts.
    pub fn layers(&self) -> &[String] {
        &self.layers
    }

    pub(crate) fn len(&self) -> usize {
        self.node_of.len()
    }

    /// How many states there are. The entries of nodes with no link do not count.
    pub fn count(&self) -> usize {
        self.layer_of.iter().filter(|&&layer| layer != NO_LAYER).count()
    }

    pub fn node_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// The dataset's node that a state belongs to.
    pub fn node(&self, state: usize) -> usize {
        self.node_of[state] as usize
    }

    /// An index into [`layers`](Self::layers). None for the entry of a node with no link.
    pub fn layer(&self, state: usize) -> Option<usize> {
        Some(self.layer_of[state]).filter(|&layer| layer != NO_LAYER).map(|layer| layer as usize)
    }

    /// A node's entries. There is at least one.
    pub fn of_node(&self, node: usize) -> Range<usize> {
        self.starts[node] as usize..self.starts[node + 1] as usize
    }

    /// The state of a node in a layer, if it has a link there.
    pub fn find(&self, node: usize, layer: usize) -> Option<usize> {
        let own = self.of_node(node);
        let at = self.layer_of[own.clone()].binary_search(&(layer as u32));
        at.ok().map(|at| own.start + at)
    }

    /// The states of the same node within `limit` layers of this one, which is among them.
    pub(crate) fn within(&self, state: usize, limit: u32) -> Range<usize> {
        let (own, layer) = (self.of_node(self.node(state)), self.layer_of[state]);
        let layers = &self.layer_of[own.clone()];
        let first = layers.partition_point(|&other| other < layer.saturating_sub(limit));
        let end = layers.partition_point(|&other| other <= layer.saturating_add(limit));
        own.start + first..own.start + end
    }
}
