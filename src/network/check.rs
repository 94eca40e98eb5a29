//! What the core takes for granted of a dataset that no reader has built.

use super::{Attribute, Dataset, LinkList};

impl Dataset {
    /// The first rule that the dataset breaks, as what was expected and what was found.
    #[cfg_attr(not(any(feature = "formats", feature = "wasm")), expect(dead_code))]
    pub(crate) fn first_fault(&self) -> Option<(String, String)> {
        let nodes = self.ids.len();
        let names = Some(self.names.len()).filter(|&count| count != 0 && count != nodes);
        (names.map(|count| (format!("{nodes} names, one for each node"), count.to_string())))
            .or_else(|| self.attributes.iter().find_map(|each| attribute_fault(each, nodes)))
            .or_else(|| self.networks.iter().find_map(|each| links_fault(each, nodes)))
    }
}

fn attribute_fault(attribute: &Attribute, nodes: usize) -> Option<(String, String)> {
    let Attribute { name, values, labels } = attribute;
    if labels.len() != nodes {
        return Some((format!("{nodes} labels in {name:?}"), labels.len().to_string()));
    }
    let stray = labels.iter().find(|&&label| label as usize >= values.len())?;
    Some((format!("labels below {} in {name:?}", values.len()), stray.to_string()))
}

fn links_fault(list: &LinkList, nodes: usize) -> Option<(String, String)> {
    let LinkList { name, sources, targets, weights, .. } = list;
    let mut lengths = weights.iter().map(Vec::len).chain([targets.len()]);
    if let Some(length) = lengths.find(|&length| length != sources.len()) {
        let expected = format!("{} targets and weights in {name:?}", sources.len());
        return Some((expected, length.to_string()));
    }
    if let Some(stray) = sources.iter().chain(targets).find(|&&node| node as usize >= nodes) {
        return Some((format!("node numbers below {nodes} in {name:?}"), stray.to_string()));
    }
    let stray = weights.iter().flatten().find(|weight| !(0.0..f64::INFINITY).contains(*weight))?;
    Some((format!("weights that are at least 0 and not infinite, in {name:?}"), stray.to_string()))
}
