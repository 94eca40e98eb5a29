//! What GraphML, GEXF, GML and JSON share: declared nodes, and links with named fields.

use crate::formats::Limits;
use crate::formats::draft::{Draft, YAxis};
use crate::formats::error::{Fault, listed, quoted};
use crate::formats::options::Request;
use crate::formats::text::numbers::{hexadecimal, weight};
use crate::network::counted;
use std::collections::BTreeSet;

/// Attributes that only say how to draw a node, where all of a group are there.
const DRAWING: [&[&str]; 5] = [
    &["x", "y", "vx", "vy", "index"],
    &["x", "y", "z"],
    &["r", "g", "b", "size"],
    &["r", "g", "b"],
    &["x", "y"],
];

pub(crate) struct Graph<'a> {
    pub draft: Draft,
    /// The field that the user chose for weights.
    chosen: Option<&'a str>,
    declared: Vec<bool>,
    /// Numeric link fields that are not the weight.
    unused: BTreeSet<String>,
    weighted: usize,
    /// Whether some link's "value" is a number, but not above zero.
    value_is_no_weight: bool,
}

impl<'a> Graph<'a> {
    pub fn new(file: &str, options: &'a Request) -> Self {
        let (draft, chosen) = (options.draft(file), options.columns.weight.as_deref());
        Self {
            draft,
            chosen,
            declared: Vec::new(),
            unused: BTreeSet::new(),
            weighted: 0,
            value_is_no_weight: false,
        }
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

    /// `directed` is what the link itself says, if anything.
    pub fn link<K: AsRef<str>, V: AsRef<str>>(
        &mut self,
        ends: [&str; 2],
        directed: Option<bool>,
        fields: &[(K, V)],
    ) -> Result<(), Fault> {
        let is_number = |value: &V| {
            let text = value.as_ref().trim();
            text.parse::<f64>().is_ok() || hexadecimal(text).is_some()
        };
        let named =
            |word: &str| fields.iter().find(|(name, _)| name.as_ref().eq_ignore_ascii_case(word));
        let field = match self.chosen {
            Some(name) => named(name),
            None => named("weight").or_else(|| {
                // d3 and Newman's GML call the weight "value". That is a guess, which must not drop links.
                let field = named("value").filter(|(_, value)| is_number(value))?;
                self.value_is_no_weight |= !weight(field.1.as_ref()).is_ok_and(|value| value > 0.0);
                Some(field).filter(|_| !self.value_is_no_weight)
            }),
        };
        if field.is_none() && self.weighted == 0 && self.unused.len() < 10 {
            let numeric = fields.iter().filter(|(name, value)| {
                is_number(value) && !["id", "key", "index"].contains(&name.as_ref())
            });
            self.unused.extend(numeric.map(|(name, _)| name.as_ref().to_string()));
        }
        self.weighted += usize::from(field.is_some());
        let weight = field.map(|(_, value)| weight(value.as_ref())).transpose()?;
        let (source, target) = (self.draft.node(ends[0])?, self.draft.node(ends[1])?);
        match directed {
            Some(directed) => self.draft.declared_link(source, target, weight, directed),
            None => self.draft.link(source, target, weight),
        }
    }

    /// `axis` is that of the attributes x and y.
    pub fn finish(self, axis: YAxis) -> Result<Draft, Fault> {
        let Self { mut draft, chosen, declared, unused, weighted, value_is_no_weight } = self;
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
                    "has {} without a weight, given 1.",
                    counted(links - weighted, "link")
                ));
            }
            _ => {}
        }
        let unlisted = draft.data.node_count() - declared.iter().filter(|&&known| known).count();
        if unlisted > 0 && !declared.is_empty() {
            let nodes = counted(unlisted, "node");
            draft
                .note(format!("has links to {nodes} that it does not list, labelled \"missing\"."));
        }
        for node in 0..draft.data.node_count() as u32 {
            let at = ["x", "y"].map(|name| draft.data.label(node, name).map(str::to_string));
            draft.position(node, at, axis);
        }
        for group in DRAWING {
            if group.iter().all(|name| draft.data.label_counts(name).0 > 0) {
                group.iter().for_each(|name| draft.data.remove_attribute(name));
                draft.note(format!("has a drawing in {}: not taken for labels.", listed(group)));
            }
        }
        draft.check_labels(0)?;
        Ok(draft)
    }
}
