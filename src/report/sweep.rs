use super::{all_notes, first_ami, module_or_none};
use crate::codelength::{Codelength, Model, Settings};
use crate::network::Dataset;
use crate::path::Segment;
use serde::Serialize;

/// The best partition found for every η.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SweepReport {
    pub node_ids: Vec<String>,
    pub segments: Vec<SegmentReport>,
    pub notes: Vec<String>,
    /// Left to the caller, who has the clock.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub search_ms: Option<f64>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SegmentReport {
    pub eta_from: f64,
    /// None in the last segment, which has no end.
    pub eta_to: Option<f64>,
    pub codelength: Codelength,
    pub modules: u32,
    /// With the first attribute.
    pub ami: Option<f64>,
    /// The module of each of `node_ids`.
    pub partition: Vec<Option<u32>>,
}

impl SweepReport {
    /// `model` is that of `dataset` and `settings`.
    pub fn new(
        dataset: &Dataset,
        settings: &Settings,
        model: &Model,
        segments: &[Segment],
    ) -> Self {
        let report = |&Segment { eta_from, eta_to, partition }: &Segment| SegmentReport {
            eta_from,
            eta_to: eta_to.is_finite().then_some(eta_to),
            codelength: partition.codelength,
            modules: partition.module_count,
            ami: first_ami(model, partition),
            partition: partition.modules.iter().copied().map(module_or_none).collect(),
        };
        Self {
            node_ids: dataset.ids.clone(),
            segments: segments.iter().map(report).collect(),
            notes: all_notes(dataset, settings.network.as_deref(), &model.notes),
            search_ms: None,
        }
    }
}
