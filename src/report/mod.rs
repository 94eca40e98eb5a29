//! Results as plain records: what the command line prints as JSON, and the bindings return.

mod given;
mod inspection;
mod levels;
mod partition;
mod rewiring;
mod settings;
mod shuffle;
mod sweep;

pub use given::check_given;
pub use inspection::{AttributeSummary, Inspection, NetworkSummary};
pub use levels::LevelReport;
pub use partition::{AttributeReport, NodeReport, PartitionReport, TotalCodelength};
pub use rewiring::RewiringReport;
pub use settings::{AttributeSetting, RunSettings};
pub use shuffle::{ShuffleReport, TestedAttribute};
pub use sweep::{SegmentReport, SweepReport};

use crate::analysis::ami_with_labels;
use crate::codelength::{Model, NO_MODULE, Partition};
use crate::network::Dataset;
use serde::Serializer;

/// AMI with the first attribute, if there is one.
fn first_ami(model: &Model, partition: &Partition) -> Option<f64> {
    model.metadata.first().map(|first| ami_with_labels(partition, &first.attribute.labels))
}

fn module_or_none(module: u32) -> Option<u32> {
    (module != NO_MODULE).then_some(module)
}

/// The notes of reading, then one on the choice of network, then those of the settings.
fn all_notes(dataset: &Dataset, network: Option<&str>, of_settings: &[String]) -> Vec<String> {
    let mut notes = dataset.notes.clone();
    if network.is_none() && dataset.networks.len() > 1 {
        let names: Vec<String> =
            dataset.networks.iter().map(|list| format!("\"{}\"", list.name)).collect();
        notes.push(format!("Used the network {}, the first of {}.", names[0], names.join(", ")));
    }
    notes.extend_from_slice(of_settings);
    notes
}

/// JSON has no infinity, so it is the text "inf".
fn number_or_inf<S: Serializer>(value: &f64, serializer: S) -> Result<S::Ok, S::Error> {
    if value.is_infinite() {
        serializer.serialize_str("inf")
    } else {
        serializer.serialize_f64(*value)
    }
}

fn optional_number_or_inf<S: Serializer>(
    value: &Option<f64>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    match value {
        Some(value) => number_or_inf(value, serializer),
        None => serializer.serialize_none(),
    }
}
