use crate::analysis::Fit;
use crate::codelength::{Hierarchy, Model};
use serde::Serialize;

/// The modules at one depth of a hierarchy, among which a shallower leaf stands for itself.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct LevelReport {
    pub modules: u32,
    /// With the first attribute.
    pub ami: Option<f64>,
    /// In place of AMI, if that attribute is taken as numbers.
    pub explained: Option<f64>,
}

impl LevelReport {
    /// From the top down.
    pub(crate) fn all(model: &Model, hierarchy: &Hierarchy) -> Vec<Self> {
        let levels = model.levels(hierarchy).into_iter();
        let fits = levels.map(|level| (level.module_count, Fit::of_first(model, &level)));
        fits.map(|(modules, Fit { ami, explained })| Self { modules, ami, explained }).collect()
    }
}

/// What a reader of the paper should know about η in a hierarchy.
pub(crate) fn levels_note(model: &Model) -> Option<String> {
    let note = "In a hierarchy, label mixing counts only the leaf modules, which are the smallest ones. So at a high eta each leaf has one label, while the modules above it may mix labels. The paper defines eta for two levels only.";
    (!model.metadata.is_empty()).then(|| note.to_string())
}
