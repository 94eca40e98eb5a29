//! What one file holds, before it is joined with the others.

use crate::formats::error::{Fault, THRESHOLD_HINT, listed};
use crate::formats::text::decode::composed;
use crate::formats::text::numbers::{WEIGHT, is_error_value};
use crate::formats::{FileReading, Layout, Limits, Preview};
use crate::network::{DatasetBuilder, LinkList, counted};
use rustc_hash::{FxHashMap, FxHashSet};

/// A [`DatasetBuilder`] that keeps to the limits.
#[derive(Debug)]
pub(crate) struct Draft {
    pub file: String,
    pub data: DatasetBuilder,
    /// A second key for each node, by which another file may know it; or empty.
    pub aliases: Vec<String>,
    /// Whether the ids are mere positions, as in a matrix without names.
    pub positional: bool,
    /// Whether it gives modules to score, and so need not cover the nodes without links.
    pub is_partition: bool,
    /// Whether it may be something other than a node table, as a workbook's sheet of notes is.
    pub is_optional: bool,
    /// Whether it came with a folder, an archive or a workbook.
    pub in_folder: bool,
    /// Whether the user has said that it is a node table, or which column has its ids.
    pub is_given: bool,
    /// For a node table: what to ask with if its ids match few nodes.
    pub preview: Option<Box<Preview>>,
    /// What the file was taken for.
    pub taken: FileReading,
    /// Ids such as `NA`, which may stand for a missing end.
    pub doubtful_ends: Vec<String>,
    /// How many links were left out for a blank end.
    pub lacking_ends: usize,
    /// The attributes that the user asks for, in lower case.
    pub wanted: Vec<String>,
    pub limits: Limits,
    pub threshold: Option<f64>,
    /// How many weights were below it.
    below_threshold: usize,
    /// Kept only where the links are to be cut into slices.
    pub times: Option<super::times::Times>,
    /// The networks that links may come back to, and the one that they go to now.
    resumable: FxHashMap<String, usize>,
    current: usize,
    /// Nodes that a header promises. They are made once the rest of the file has proved whole.
    declared: u64,
    links: u64,
    is_mixed: bool,
}

/// The way in which a format's y grows.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum YAxis {
    Up,
    Down,
}

impl Draft {
    pub fn new(file: &str, limits: Limits, threshold: Option<f64>) -> Self {
        let (file, data) = (file.to_string(), DatasetBuilder::default());
        Self {
            taken: FileReading { file: file.clone(), ..FileReading::default() },
            file,
            data,
            aliases: Vec::new(),
            positional: false,
            is_partition: false,
            is_optional: false,
            in_folder: false,
            is_given: false,
            preview: None,
            doubtful_ends: Vec::new(),
            lacking_ends: 0,
            wanted: Vec::new(),
            limits,
            threshold,
            below_threshold: 0,
            times: None,
            resumable: FxHashMap::default(),
            current: 0,
            declared: 0,
            links: 0,
            is_mixed: false,
        }
    }

    pub fn node(&mut self, id: &str) -> Result<u32, Fault> {
        let id = id.trim();
        if id.is_empty() {
            return Err(Fault::text("a node's id", id));
        }
        let node = self.data.node(&composed(id));
        Fault::check(u64::from(node) + 1, self.limits.nodes, "nodes")?;
        Ok(node)
    }

    /// Adds nodes 1 to `count`, which the file knows by position alone.
    pub fn numbered_nodes(&mut self, count: u64) -> Result<(), Fault> {
        self.declare_nodes(count).map(|()| self.make_declared_nodes())
    }

    /// The same, but they take no memory until [`make_declared_nodes`](Self::make_declared_nodes).
    pub fn declare_nodes(&mut self, count: u64) -> Result<(), Fault> {
        Fault::check(count, self.limits.nodes, "nodes")?;
        (self.positional, self.declared) = (true, count);
        Ok(())
    }

    pub fn make_declared_nodes(&mut self) {
        for number in 1..=std::mem::take(&mut self.declared) {
            self.data.node(&number.to_string());
        }
    }

    pub fn node_count(&self) -> u64 {
        self.declared.max(self.data.node_count() as u64)
    }

    /// The node whose id is this number, declared or made.
    pub fn find_number(&self, number: u64) -> Option<u32> {
        match self.declared {
            0 => self.data.find(&number.to_string()),
            count => (1..=count).contains(&number).then(|| number as u32 - 1),
        }
    }

    pub fn label(&mut self, node: u32, attribute: &str, label: &str) -> Result<(), Fault> {
        self.check_labels(0)?;
        let label = if is_error_value(label) { "" } else { label };
        self.data.set_label(node, attribute, &composed(label));
        Ok(())
    }

    /// A drawing is no reason to refuse a file, so coordinates that are no numbers are passed over.
    pub fn position<S: AsRef<str>>(&mut self, node: u32, at: [Option<S>; 2], axis: YAxis) {
        let number = |text: Option<S>| text?.as_ref().trim().parse::<f32>().ok();
        if let [Some(x), Some(y)] = at.map(|text| number(text).filter(|value| value.is_finite())) {
            // Unlike -y, this leaves no negative zero.
            let y = if axis == YAxis::Up { 0.0 - y } else { y };
            self.data.set_position(node, [x, y]);
        }
    }

    pub fn check_labels(&self, more_attributes: usize) -> Result<(), Fault> {
        let attributes = self.data.attribute_names().len() + more_attributes;
        let labels = attributes as u64 * self.node_count();
        Fault::check(labels, self.limits.labels, "labels (nodes times attributes)")
    }

    /// Starts a network, which is named after the file unless it has a name of its own.
    pub fn start_network(&mut self, name: Option<&str>) {
        let name = name.unwrap_or(stem(&self.file)).to_string();
        self.current = self.data.networks.len();
        self.data.networks.push(LinkList { name, ..LinkList::default() });
    }

    /// Goes on with the network of this name, or starts it.
    pub fn resume_network(&mut self, name: &str) {
        if let Some(&index) = self.resumable.get(name) {
            self.current = index;
        } else {
            self.start_network(Some(name));
            self.resumable.insert(name.to_string(), self.current);
        }
    }

    /// The network that was started or resumed last.
    pub fn network(&mut self) -> &mut LinkList {
        if self.data.networks.is_empty() {
            self.start_network(None);
        }
        &mut self.data.networks[self.current]
    }

    /// Whether a weight reaches the threshold. Without one, a negative weight is an error.
    pub fn keeps(&mut self, weight: f64) -> Result<bool, Fault> {
        if weight >= self.threshold.unwrap_or(0.0) {
            return Ok(true);
        }
        self.below_threshold += 1;
        let negative = || Fault::new(WEIGHT, format!("\"{weight}\". {THRESHOLD_HINT}"));
        self.threshold.map(|_| false).ok_or_else(negative)
    }

    pub fn note_threshold(&mut self) {
        if let Some(threshold) = self.threshold.filter(|_| self.below_threshold > 0) {
            let count = counted(self.below_threshold, "weight");
            self.note(format!("has {count} below the threshold of {threshold}, left out."));
        }
    }

    pub fn link(&mut self, source: u32, target: u32, weight: Option<f64>) -> Result<(), Fault> {
        if !weight.map_or(Ok(true), |weight| self.keeps(weight))? {
            return Ok(());
        }
        self.links += 1;
        Fault::check(self.links, self.limits.links, "links")?;
        self.network().push(source, target, weight);
        self.times.iter_mut().for_each(|times| times.add_link(self.current));
        Ok(())
    }

    /// Adds a link that says itself whether it is directed. One directed link makes its network so.
    pub fn declared_link(
        &mut self,
        source: u32,
        target: u32,
        weight: Option<f64>,
        directed: bool,
    ) -> Result<(), Fault> {
        let list = self.network();
        let (was_directed, is_first) = (list.directed, list.sources.is_empty());
        if !is_first && was_directed != directed && !std::mem::replace(&mut self.is_mixed, true) {
            self.note("mixes directed and undirected links. Under directed flow, each runs one way, as listed.");
        }
        self.declare_direction(directed || was_directed);
        self.link(source, target, weight)
    }

    pub fn declare_direction(&mut self, directed: bool) {
        let list = self.network();
        (list.directed, list.mutual) = (directed, !directed);
    }

    /// Takes the ids from the first of these attributes that tells all nodes apart, if any.
    pub fn take_ids_from(&mut self, attributes: &[&str]) {
        let count = self.data.node_count();
        if let Some(attribute) =
            attributes.iter().find(|name| self.data.label_counts(name) == (count, count))
        {
            let label = |node| self.data.label(node, attribute).unwrap_or_default().to_string();
            self.rename(&(0..count as u32).map(label).collect::<Vec<_>>());
            self.data.remove_attribute(attribute);
        }
    }

    /// Makes the names the ids, if no two nodes would share one.
    pub fn take_ids_from_names(&mut self) {
        let names = self
            .data
            .ids()
            .zip(0..)
            .map(|(id, node)| self.data.name(node).unwrap_or(id).to_string());
        let names: Vec<String> = names.collect();
        let is_new = names.iter().zip(self.data.ids()).any(|(name, id)| name != id);
        if is_new && names.iter().collect::<FxHashSet<_>>().len() == names.len() {
            self.rename(&names);
        }
    }

    /// Adds a note, which goes on from the file's name.
    pub fn note(&mut self, rest: impl AsRef<str>) {
        self.data.notes.push(format!("{} {}", self.file, rest.as_ref()));
    }

    pub fn note_skipped(&mut self, lines: usize) {
        if lines > 0 {
            let lines = counted(lines, "line");
            self.note(format!(
                "has {lines} of comment or header among its rows. Such lines were skipped."
            ));
        }
    }

    /// Marks the file as no network data.
    pub fn skip(&mut self) {
        self.taken.layout = Some(Layout::Skip);
        self.taken.taken_for = Layout::Skip.description().to_string();
        let reason = self.taken.reason.as_ref().map(|it| format!(", as {it}")).unwrap_or_default();
        self.note(format!("is left out{reason}."));
    }

    /// Gives the nodes new ids, and keeps the old ones as aliases.
    pub fn rename(&mut self, ids: &[String]) {
        let old = std::mem::take(&mut self.data);
        self.aliases = old.ids().map(str::to_string).collect();
        self.positional = false;
        self.data.absorb(old, ids);
    }

    /// Takes the nodes' names from a `label` or `name` attribute, unless its values repeat as
    /// categories do, and drops attributes without any label, unless they are asked for.
    pub fn tidy_attributes(&mut self) {
        let empty = self.data.remove_empty_attributes(&self.wanted);
        if !empty.is_empty() && self.data.node_count() > 0 {
            self.note(format!(
                "has no values for {}. Empty columns were left out.",
                listed(&empty)
            ));
        }
        let attributes: Vec<String> = self.data.attribute_names().map(str::to_string).collect();
        if (0..self.data.node_count() as u32).any(|node| self.data.name(node).is_some()) {
            return;
        }
        let names = ["label", "name"].iter().find_map(|word| {
            attributes.iter().filter(|name| name.eq_ignore_ascii_case(word)).find(|name| {
                let (labelled, distinct) = self.data.label_counts(name);
                labelled > 0 && distinct * 5 >= labelled * 4
            })
        });
        if let Some(attribute) = names {
            self.data.take_names_from(attribute);
        }
    }
}

/// A file's name without its folders and extensions.
pub(crate) fn stem(file: &str) -> &str {
    let name = file.rsplit(['/', '\\']).next().unwrap_or(file);
    let name = name.strip_suffix(".gz").unwrap_or(name);
    name.rsplit_once('.').map_or(name, |(stem, _)| if stem.is_empty() { name } else { stem })
}
