//! What GraphML, GEXF, GML and JSON share: declared nodes, and links with named fields.

use crate::formats::Limits;
use crate::formats::draft::{Draft, YAxis};
use crate::formats::error::{Fault, listed, quoted};
use crate::formats::options::Request;
use crate::formats::text::cells::says_nothing;
use crate::formats::text::numbers::{hexadecimal, weight};
use crate::formats::write::SIGNATURE;
use crate::network::counted;
use indexmap::IndexMap;
use std::collections::BTreeSet;

/// Attributes that only say how to draw a node, where all of a group are there.
const DRAWING: [&[&str]; 5] = [
    &["x", "y", "vx", "vy", "index"],
    &["x", "y", "z"],
    &["r", "g", "b", "size"],
    &["r", "g", "b"],
    &["x", "y"],
];

/// A note names no more than this many unused fields.
const MOST_UNUSED: usize = 10;

pub(crate) struct Graph<'a> {
    pub draft: Draft,
    /// The field that the user chose for weights.
    chosen: Option<&'a str>,
    declared: Vec<bool>,
    /// By attribute. Nodes get them last, when it is known that they fit within the limit.
    node_defaults: IndexMap<String, String>,
    /// Only those that can be a weight, or be named in a note, since every link goes through them.
    link_defaults: Vec<(String, String)>,
    /// Numeric link fields that are not the weight.
    unused: BTreeSet<String>,
    weighted: usize,
    /// Whether some link's "value" is a number, but not above zero.
    value_is_no_weight: bool,
    /// Whether the field "layer" says which network a link is in.
    has_layers: bool,
}

fn is_number(text: &str) -> bool {
    text.trim().parse::<f64>().is_ok() || hexadecimal(text.trim()).is_some()
}

impl<'a> Graph<'a> {
    pub fn new(file: &str, options: &'a Request) -> Self {
        let (draft, chosen) = (options.draft(file), options.columns.weight.as_deref());
        Self {
            draft,
            chosen,
            declared: Vec::new(),
            node_defaults: IndexMap::new(),
            link_defaults: Vec::new(),
            unused: BTreeSet::new(),
            weighted: 0,
            value_is_no_weight: false,
            has_layers: false,
        }
    }

    /// Etascope's own files give each link its layer. In others, a field so called may mean anything.
    pub fn with_layers_of(self, text: &str) -> Self {
        Self { has_layers: text.lines().take(4).any(|line| line.contains(SIGNATURE)), ..self }
    }

    pub fn limits(&self) -> Limits {
        self.draft.limits
    }

    pub fn node(&mut self, id: &str) -> Result<u32, Fault> {
        let node = self.draft.node(id)?;
        self.declared.resize(self.draft.data.node_count(), false);
        self.declared[node as usize] = true;
        Ok(node)
    }

    /// The label of the declared nodes that have none of their own in this attribute.
    pub fn set_node_default(&mut self, attribute: &str, label: &str) {
        self.draft.data.add_attribute(attribute);
        self.node_defaults.insert(attribute.to_string(), label.to_string());
    }

    /// The value of a field on the later links that lack it. Of two defaults the first counts.
    pub fn set_link_default(&mut self, field: &str, value: &str) {
        let is_field = |name: &str| name.eq_ignore_ascii_case(field);
        let may_be_weight = ["weight", "value"].into_iter().chain(self.chosen).any(is_field);
        let is_needed = may_be_weight || is_number(value) && self.link_defaults.len() < MOST_UNUSED;
        if is_needed && !self.link_defaults.iter().any(|(name, _)| is_field(name)) {
            self.link_defaults.push((field.to_string(), value.to_string()));
        }
    }

    /// `directed` is what the link itself says, if anything. Of two fields with one name the first counts.
    pub fn link<K: AsRef<str>, V: AsRef<str>>(
        &mut self,
        ends: [&str; 2],
        directed: Option<bool>,
        fields: &[(K, V)],
    ) -> Result<(), Fault> {
        let own = fields.iter().map(|(name, value)| (name.as_ref(), value.as_ref()));
        let fields = own.chain(self.link_defaults.iter().map(|(name, value)| (&**name, &**value)));
        let named = |word: &str| fields.clone().find(|(name, _)| name.eq_ignore_ascii_case(word));
        if let Some((_, layer)) = self.has_layers.then(|| named("layer")).flatten() {
            self.draft.resume_network(layer);
        }
        let field = match self.chosen {
            Some(name) => named(name),
            None => named("weight").or_else(|| {
                // d3 and Newman's GML call the weight "value". That is a guess, which must not drop links.
                let field = named("value").filter(|(_, value)| is_number(value))?;
                self.value_is_no_weight |= !weight(field.1).is_ok_and(|value| value > 0.0);
                Some(field).filter(|_| !self.value_is_no_weight)
            }),
        };
        if field.is_none() && self.weighted == 0 && self.unused.len() < MOST_UNUSED {
            let numeric = fields
                .filter(|(name, value)| is_number(value) && !["id", "key", "index"].contains(name));
            self.unused.extend(numeric.map(|(name, _)| name.to_string()));
        }
        let field = field.filter(|(_, value)| !says_nothing(value.trim()));
        self.weighted += usize::from(field.is_some());
        let weight = field.map(|(_, value)| weight(value)).transpose()?;
        let (source, target) = (self.draft.node(ends[0])?, self.draft.node(ends[1])?);
        match directed {
            Some(directed) => self.draft.declared_link(source, target, weight, directed),
            None => self.draft.link(source, target, weight),
        }
    }

    fn give_node_defaults(&mut self) -> Result<(), Fault> {
        for (attribute, label) in &self.node_defaults {
            for (node, _) in (0..).zip(&self.declared).filter(|(_, is_declared)| **is_declared) {
                if self.draft.data.label(node, attribute).is_none() {
                    self.draft.label(node, attribute, label)?;
                }
            }
        }
        Ok(())
    }

    /// `axis` is that of the attributes x and y.
    pub fn finish(mut self, axis: YAxis) -> Result<Draft, Fault> {
        self.give_node_defaults()?;
        let Self { mut draft, chosen, declared, unused, weighted, value_is_no_weight, .. } = self;
        if self.has_layers && draft.data.networks.len() > 1 {
            draft.data.networks.retain(|list| !list.sources.is_empty());
        }
        let links: usize = draft.data.networks.iter().map(|list| list.sources.len()).sum();
        match chosen {
            Some(name) if name != "none" && weighted == 0 && links > 0 => {
                let found = if unused.is_empty() {
                    "no numbers on links".to_string()
                } else {
                    format!("only {}", listed(&unused))
                };
                return Err(Fault::new(format!("links with {}", quoted(name)), found));
            }
            None if value_is_no_weight => {
                draft.data.networks.iter_mut().for_each(|list| list.weights = None);
                draft.note("has links whose \"value\" is not above zero, so it is not taken for a weight. The links have no weights.");
            }
            None if weighted == 0 && !unused.is_empty() => {
                draft.note(format!(
                    "has no \"weight\" on its links. Not used: {}.",
                    listed(&unused)
                ));
            }
            _ if weighted > 0 && weighted < links => {
                draft.note(format!(
                    "has {} without a weight. A missing weight counts as 1.",
                    counted(links - weighted, "link")
                ));
            }
            _ => {}
        }
        let unlisted = draft.data.node_count() - declared.iter().filter(|&&known| known).count();
        if unlisted > 0 && !declared.is_empty() {
            let nodes = counted(unlisted, "node");
            draft.note(format!(
                "has links to {nodes} that it does not list. These nodes get the label \"missing\"."
            ));
        }
        for node in 0..draft.data.node_count() as u32 {
            let at = ["x", "y"].map(|name| draft.data.label(node, name).map(str::to_string));
            draft.position(node, at, axis);
        }
        for group in DRAWING {
            if group.iter().all(|name| draft.data.label_counts(name).0 > 0) {
                group.iter().for_each(|name| draft.data.remove_attribute(name));
                draft.note(format!(
                    "has settings of a drawing in {}, so these are not used as labels.",
                    listed(group)
                ));
            }
        }
        draft.check_labels(0)?;
        Ok(draft)
    }
}
