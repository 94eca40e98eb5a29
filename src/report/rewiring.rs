use super::{RunSettings, notes_on_links};
use crate::analysis::RewiringTest;
use crate::codelength::Model;
use crate::network::Dataset;
use serde::Serialize;

/// The test against rewired networks.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct RewiringReport {
    #[serde(flatten)]
    pub test: RewiringTest,
    pub notes: Vec<String>,
    pub settings: RunSettings,
    /// Of one network. These two are left to the caller, who has the clock.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rewiring_ms: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub search_ms: Option<f64>,
}

impl RewiringReport {
    /// `model` is that of `dataset` and `settings`.
    pub fn new(
        dataset: &Dataset,
        settings: RunSettings,
        model: &Model,
        test: RewiringTest,
    ) -> Self {
        let mut notes = notes_on_links(dataset, settings.network.as_deref(), model);
        let too_few = "Too few other networks have these degrees, so the test gives no p-value.";
        notes.extend(test.p.is_none().then(|| too_few.to_string()));
        Self { test, notes, settings, rewiring_ms: None, search_ms: None }
    }
}
