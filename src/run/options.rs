use super::RunError;
use super::given_states::spellings;
use crate::codelength::{Extensions, Model, ModelOptions, Settings};
use crate::formats::{ColumnChoices, ReadChoices};
use crate::network::{ALL_LAYERS, Attribute, Dataset, OptionError};
use crate::report::RunSettings;
use crate::search::{DEFAULT_SEED, Effort};
use serde::Deserialize;

/// Every option of a run. Start from the default, and set those that differ.
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Options {
    pub settings: Settings,
    pub extensions: Extensions,
    /// How the files were read. A run only records these two.
    pub columns: ColumnChoices,
    pub reading: ReadChoices,
    /// From 0 up, or infinite. A sweep takes no notice of it.
    pub eta: f64,
    pub seed: u64,
    pub effort: Effort,
    /// The factor on flows across borders. A longer time gives fewer, larger modules.
    pub markov_time: f64,
    /// About how many main modules to find. A Markov time is then found in place of `markov_time`.
    pub modules: Option<u32>,
    /// Whether modules may hold modules.
    pub multilevel: bool,
    /// Whether the results of one partition have each node's margin.
    pub margins: bool,
    /// Whether the results of one partition have a guess for each unknown label.
    pub guess: bool,
    /// The shuffle test deals labels only among nodes that agree on these attributes.
    pub within: Vec<String>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            settings: Settings::default(),
            extensions: Extensions::default(),
            columns: ColumnChoices::default(),
            reading: ReadChoices::default(),
            eta: 1.0,
            seed: DEFAULT_SEED,
            effort: Effort::default(),
            markov_time: 1.0,
            modules: None,
            multilevel: false,
            margins: false,
            guess: false,
            within: Vec::new(),
        }
    }
}

impl Options {
    /// The same options, with each attribute named as the dataset spells it. If one is asked for
    /// that became the nodes' names, the dataset gets it back. Slices of time are all taken as
    /// layers, unless some layers or one network are chosen.
    pub fn fitted(&self, dataset: &mut Dataset) -> Result<Self, OptionError> {
        let mut options = self.clone();
        for choice in &mut options.settings.attributes {
            choice.name = find_attribute(dataset, &choice.name)?.name.clone();
        }
        for (option, name) in (options.extensions.numbers.iter_mut())
            .map(|each| ("numbers", &mut each.name))
            .chain(options.within.iter_mut().map(|name| ("within", name)))
        {
            let found = find_attribute(dataset, name).map_err(|it| OptionError { option, ..it })?;
            name.clone_from(&found.name);
        }
        let layers = &mut options.extensions.layers;
        if self.has_layers() && layers.is_empty() {
            layers.push(ALL_LAYERS.to_string());
        }
        for name in layers {
            let known = spellings(name).into_iter().find(|it| dataset.network(Some(it)).is_ok());
            *name = known.unwrap_or(name.clone());
        }
        Ok(options)
    }

    /// Whether layers are chosen, by name or by a slice.
    pub fn has_layers(&self) -> bool {
        let by_slice = self.reading.slice.is_some() && self.settings.network.is_none();
        by_slice || !self.extensions.layers.is_empty()
    }

    pub fn model(&self, dataset: &Dataset) -> Result<Model, RunError> {
        self.check_margins()?;
        Ok(Model::with_options(dataset, &self.of_model())?)
    }

    pub(crate) fn check_margins(&self) -> Result<(), OptionError> {
        if self.margins && !self.extensions.layers.is_empty() {
            let allowed =
                "left out when layers are chosen, because a node can then be in several modules";
            return Err(OptionError::new("margins", allowed, "set"));
        }
        Ok(())
    }

    /// The options that make the model. The others steer the reading, the search and the report.
    pub(crate) fn of_model(&self) -> ModelOptions {
        let Self { settings, markov_time, extensions, .. } = self.clone();
        ModelOptions { settings, markov_time, extensions }
    }

    /// The same run with another model.
    pub(crate) fn with_model(self, model: ModelOptions) -> Self {
        let ModelOptions { settings, markov_time, extensions } = model;
        Self { settings, markov_time, extensions, ..self }
    }

    /// The record of a search with these options, without η.
    pub fn record(&self) -> RunSettings {
        let ColumnChoices { source, target, weight, id, header } = self.columns.clone();
        RunSettings {
            seed: Some(self.seed),
            effort: Some(self.effort),
            markov_time: self.markov_time,
            extensions: Extensions {
                hide: self.extensions.hide.abs(),
                relax_rate: self.extensions.relax_rate.abs(),
                ..self.extensions.clone()
            },
            modules: self.modules,
            multilevel: self.multilevel,
            within: self.within.clone(),
            source_column: source,
            target_column: target,
            weight_column: weight,
            id_column: id,
            header,
            layouts: self.reading.layouts.iter().map(ToString::to_string).collect(),
            roles: self.reading.roles.iter().map(ToString::to_string).collect(),
            header_lines: self.reading.header_lines.iter().map(ToString::to_string).collect(),
            body_lines: self.reading.body_lines.iter().map(ToString::to_string).collect(),
            threshold: self.reading.threshold.map(f64::abs),
            project: self.reading.project.clone(),
            slice: self.reading.slice.clone(),
            ..RunSettings::new(&self.settings)
        }
    }
}

/// The attribute of that name, or else of that name in another case.
pub(super) fn find_attribute<'a>(
    dataset: &'a mut Dataset,
    name: &str,
) -> Result<&'a Attribute, OptionError> {
    let lower = name.to_lowercase();
    let similar = dataset.attributes.iter().position(|each| each.name.to_lowercase() == lower);
    if similar.is_none() && !dataset.names.is_empty() && ["name", "label"].contains(&&*lower) {
        dataset.attributes.push(Attribute::from_cells(name, &dataset.names));
    }
    dataset.attribute(name).or_else(|error| similar.map(|at| &dataset.attributes[at]).ok_or(error))
}
