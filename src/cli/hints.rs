//! A sentence on a result that may surprise, with what to try.

use crate::codelength::{Model, Partition};
use crate::formats::Export;
use crate::run::Swept;

pub fn partition_hint(export: &Export) -> Option<String> {
    (!export.given).then(|| surprise(export.model, export.partition, export.eta))?
}

pub fn path_hint(Swept { model, pool, .. }: &Swept) -> Option<String> {
    let pure = "Each module holds one label at eta 0 already, so eta changes nothing. Try another attribute.";
    idle_eta(model).or((pool.segments_with_infinity().len() == 1).then(|| pure.to_string()))
}

/// Why η changes nothing, where the model alone says so.
fn idle_eta(model: &Model) -> Option<String> {
    let reason = if model.metadata.is_empty() {
        "No attribute is chosen, so eta changes nothing. Pick one with --attribute."
    } else if model.metadata.iter().all(|each| each.weight == 0.0) {
        "Every attribute has weight 0, so eta changes nothing. Give one a weight above 0."
    } else {
        "All linked nodes have the same label, so eta changes nothing. Try another attribute."
    };
    model.one_module().pure.then(|| reason.to_string())
}

fn surprise(model: &Model, partition: &Partition, eta: f64) -> Option<String> {
    let idle = idle_eta(model);
    let sentence = if partition.module_count == 1 {
        let advice = if idle.is_some() {
            "Pick an attribute that differs among the nodes, and raise"
        } else {
            "Raise"
        };
        format!(
            "There is only one module, because the search found no split that shortens the code. {advice} --eta, or lower --markov-time."
        )
    } else if idle.is_none() && partition.pure && eta.is_finite() {
        "Each module holds one label already, so a higher eta changes nothing. Try a lower one."
            .to_string()
    } else {
        return idle.filter(|_| eta > 0.0);
    };
    Some(sentence)
}
