use super::stop::end_if_stopped;
use super::{LinkList, counted};
use serde::{Deserialize, Serialize};

/// What becomes of a link that is listed more than once.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Repeats {
    /// It counts once, with its largest weight.
    Once,
    /// Its weights add up.
    Sum,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Link {
    pub source: u32,
    pub target: u32,
    pub weight: f64,
}

/// Distinct links of positive weight, sorted. An undirected link has its lower node first.
#[derive(Debug, Clone, PartialEq)]
pub struct Network {
    pub node_count: usize,
    pub directed: bool,
    pub links: Vec<Link>,
    /// What was merged or dropped, as sentences for the user.
    pub notes: Vec<String>,
}

/// By weight too, so that sums round the same way whatever the order of rows.
fn sort(links: &mut [Link]) {
    end_if_stopped();
    links.sort_unstable_by_key(|link| (link.source, link.target, link.weight.to_bits()));
}

/// Deals the links out by source, and then sorts each node's few. That is faster than one sort.
fn sorted(node_count: usize, links: impl Iterator<Item = Link> + Clone) -> Vec<Link> {
    let mut next = vec![0; node_count + 1];
    links.clone().for_each(|link| next[link.source as usize + 1] += 1);
    for node in 0..node_count {
        next[node + 1] += next[node];
    }
    let mut sorted = vec![Link { source: 0, target: 0, weight: 0.0 }; next[node_count]];
    for link in links {
        sorted[next[link.source as usize]] = link;
        next[link.source as usize] += 1;
    }
    sorted.chunk_by_mut(|a, b| a.source == b.source).for_each(sort);
    sorted
}

impl Network {
    /// Merges a list of links. Unless `repeats` is set, weighted repeats add up and unweighted
    /// ones count once.
    pub fn new(
        node_count: usize,
        list: &LinkList,
        directed: bool,
        repeats: Option<Repeats>,
    ) -> Self {
        let mut network = Self::merging(node_count, list, directed, repeats);
        let alone = network.linked().iter().filter(|&&linked| !linked).count();
        // It stands before the note on links that run both ways.
        let place = network.notes.len() - usize::from(directed && list.mutual);
        network.notes.splice(place..place, alone_note(alone));
        network
    }

    /// The same, with no note on the nodes that have no link.
    pub(crate) fn merging(
        node_count: usize,
        list: &LinkList,
        directed: bool,
        repeats: Option<Repeats>,
    ) -> Self {
        let by_default = if list.weights.is_some() { Repeats::Sum } else { Repeats::Once };
        let repeats = repeats.unwrap_or(by_default);
        let listed = (list.sources.iter().zip(&list.targets).enumerate()).map(|(row, (&a, &b))| {
            let weight = list.weights.as_ref().map_or(1.0, |weights| weights[row]);
            let (source, target) =
                if (directed && !list.mutual) || a <= b { (a, b) } else { (b, a) };
            Link { source, target, weight }
        });
        let mut links = sorted(node_count, listed.filter(|link| link.weight > 0.0));
        let positive = links.len();
        links.dedup_by(|next, kept| {
            let same = (next.source, next.target) == (kept.source, kept.target);
            if same {
                kept.weight = match repeats {
                    Repeats::Once => next.weight,
                    Repeats::Sum => (kept.weight + next.weight).min(f64::MAX),
                };
            }
            same
        });
        let mut network = Self { node_count, directed, links, notes: Vec::new() };
        network.notes = network.describe(list, positive, repeats);
        if directed && list.mutual {
            network.add_reverse_links();
        }
        network
    }

    /// Of links that need no merging.
    pub(crate) fn of_distinct(node_count: usize, directed: bool, mut links: Vec<Link>) -> Self {
        sort(&mut links);
        Self { node_count, directed, links, notes: Vec::new() }
    }

    /// For each node, whether any link touches it.
    pub fn linked(&self) -> Vec<bool> {
        let mut linked = vec![false; self.node_count];
        for link in &self.links {
            linked[link.source as usize] = true;
            linked[link.target as usize] = true;
        }
        linked
    }

    fn add_reverse_links(&mut self) {
        let between_two = self.links.iter().filter(|link| link.source != link.target);
        let reverse: Vec<Link> = between_two
            .map(|link| Link { source: link.target, target: link.source, ..*link })
            .collect();
        self.links.extend(reverse);
        sort(&mut self.links);
        self.notes.push("The links are declared undirected, and so run both ways.".to_string());
    }

    fn describe(&self, list: &LinkList, positive: usize, repeats: Repeats) -> Vec<String> {
        let mut notes = Vec::new();
        if list.directed && !self.directed {
            notes.push(
                "The links are declared directed, and are read as undirected. \
                 Choose directed or teleport flow to follow their direction."
                    .to_string(),
            );
        }
        let zeros = list.sources.len() - positive;
        if zeros > 0 {
            notes.push(format!("Dropped {} of zero weight.", counted(zeros, "link")));
        }
        if positive > self.links.len() {
            let kind = if self.directed { "repeated link" } else { "repeated or reversed link" };
            let rule = match (repeats, &list.weights) {
                (Repeats::Sum, _) => "their weights add up",
                (Repeats::Once, Some(_)) => "each pair keeps its largest weight",
                (Repeats::Once, None) => "each pair counts once",
            };
            notes.push(format!("Merged {}: {rule}.", counted(positive - self.links.len(), kind)));
        }
        let loops = self.links.iter().filter(|link| link.source == link.target).count();
        if loops > 0 {
            notes.push(format!("Kept {}.", counted(loops, "self-loop")));
        }
        notes
    }
}

pub(super) fn alone_note(count: usize) -> Option<String> {
    (count > 0).then(|| format!("Kept {} with no link.", counted(count, "node")))
}
