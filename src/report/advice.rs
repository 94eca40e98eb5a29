//! Notes on labels that a user may not have meant, each with the option that would change them.

use crate::codelength::{Metadata, Model};
use crate::network::{MISSING, counted};

pub(crate) fn label_advice(model: &Model) -> Vec<String> {
    let (model, mut notes) = (model.merged(), Vec::new());
    for each @ Metadata { attribute, .. } in &model.metadata {
        let name = &attribute.name;
        let nodes =
            || (0..model.node_count()).filter(|&node| attribute.known_label(node).is_some());
        if let count @ 1.. = nodes().filter(|&node| attribute.value(node) == MISSING).count() {
            notes.push(format!(
                "\"{name}\" is empty on {}, and \"{MISSING}\" counts as a label there. So a high eta puts these nodes into modules of their own. To take their labels as unknown, use --missing unknown.",
                counted(count, "node"),
            ));
        }
        if model.numbers(each).is_none() && attribute.is_binnable() {
            let is_plain = name.chars().all(|c| c.is_alphanumeric() || "_-.".contains(c));
            let word = if is_plain { name.clone() } else { format!("\"{name}\"") };
            let numbers = nodes().filter(|&node| attribute.value(node) != MISSING).count();
            notes.push(format!(
                "Made {} from the {numbers} numbers in \"{name}\", so two close numbers count as completely different labels. Use --numbers {word} to take them as numbers, or --bins to group them.",
                counted(attribute.present_values().len(), "label"),
            ));
        }
    }
    notes
}
