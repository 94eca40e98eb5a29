//! Where labels weigh less in the search than they should, its modules are also tried split by label.

use super::groups::overlay;
use crate::codelength::{Metadata, Model};

/// Splits the modules so that no labels mix. A node whose label is unknown stays with its module's
/// main label, and so does a node without flow unless η is infinite.
pub fn split_by_label(model: &Model, module_of: &[u32], eta: f64) -> Vec<u32> {
    let flows = &model.flow.nodes;
    model.weighted_metadata().fold(module_of.to_vec(), |modules, Metadata { attribute, .. }| {
        let label_of = |node: usize| {
            attribute.known_label(node).filter(|_| flows[node] > 0.0 || eta.is_infinite())
        };
        let mut main = vec![(-1.0, 0); modules.iter().max().map_or(0, |&last| last as usize + 1)];
        for (node, &module) in modules.iter().enumerate() {
            if let Some(label) = label_of(node).filter(|_| flows[node] > main[module as usize].0) {
                main[module as usize] = (flows[node], label);
            }
        }
        let labels =
            (0..modules.len()).map(|node| label_of(node).unwrap_or(main[modules[node] as usize].1));
        overlay(modules.iter().copied(), labels)
    })
}
