use super::levels::levels_note;
use super::{
    LevelReport, RunSettings, all_notes, module_or_none, number_or_inf, optional_number_or_inf,
};
use crate::analysis::{ami_with_labels, modularity};
use crate::codelength::{Codelength, Hierarchy, Model, Partition, Settings};
use crate::network::Dataset;
use serde::Serialize;

/// One partition at one η.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct PartitionReport {
    #[serde(serialize_with = "number_or_inf")]
    pub eta: f64,
    pub codelength: TotalCodelength,
    pub modules: u32,
    /// With the first attribute.
    pub ami: Option<f64>,
    /// Of the merged, weighted links, with their direction if the flow follows it.
    pub modularity: f64,
    /// With `multilevel`, from the top down. `modules` and `ami` are about the leaves.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub levels: Option<Vec<LevelReport>>,
    pub attributes: Vec<AttributeReport>,
    pub nodes: Vec<NodeReport>,
    pub notes: Vec<String>,
    pub settings: RunSettings,
    /// Left to the caller, who has the clock.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub search_ms: Option<f64>,
}

/// L and its terms, in bits per step.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct TotalCodelength {
    /// Infinite at η = ∞ if a module mixes labels.
    #[serde(serialize_with = "number_or_inf")]
    pub total: f64,
    pub inter: f64,
    pub intra: f64,
    pub metadata: f64,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct AttributeReport {
    pub name: String,
    pub weight: f64,
    /// Its metadata term, before its weight.
    pub metadata: f64,
    pub ami: f64,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct NodeReport {
    pub id: String,
    /// From 1, by falling flow. A node with no link and no flow has none.
    pub module: Option<u32>,
    /// With `multilevel`, its modules from the top down, each from 1 by falling flow in its parent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub path: Option<Vec<u32>>,
    /// With `margins`, the least rise in L if it alone moved. Infinite where it cannot.
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "optional_number_or_inf")]
    pub margin: Option<f64>,
}

impl PartitionReport {
    /// `model` is that of `dataset` and `settings`.
    pub fn new(
        dataset: &Dataset,
        settings: &Settings,
        model: &Model,
        partition: &Partition,
        eta: f64,
    ) -> Self {
        let Codelength { inter, intra, metadata } = partition.codelength;
        let terms = model.metadata.iter().zip(model.metadata_terms(partition));
        let attributes = terms.map(|(each, metadata)| AttributeReport {
            name: each.attribute.name.clone(),
            weight: each.weight,
            metadata,
            ami: ami_with_labels(partition, &each.attribute.labels),
        });
        let attributes: Vec<AttributeReport> = attributes.collect();
        let nodes = dataset.ids.iter().zip(&partition.modules);
        let nodes = nodes.map(|(id, &module)| NodeReport {
            id: id.clone(),
            module: module_or_none(module),
            path: None,
            margin: None,
        });
        Self {
            eta,
            codelength: TotalCodelength { total: partition.cost(eta), inter, intra, metadata },
            modules: partition.module_count,
            ami: attributes.first().map(|first| first.ami),
            modularity: modularity(&model.network, partition),
            levels: None,
            attributes,
            nodes: nodes.collect(),
            notes: all_notes(dataset, settings.network.as_deref(), &model.notes),
            settings: RunSettings { eta: Some(eta), ..RunSettings::new(settings) },
            search_ms: None,
        }
    }

    /// Adds `levels` and each node's `path`. `hierarchy` is the one whose leaves are reported.
    pub fn add_levels(&mut self, model: &Model, hierarchy: &Hierarchy) {
        self.levels = Some(LevelReport::all(model, hierarchy));
        self.nodes
            .iter_mut()
            .zip(model.paths(hierarchy))
            .for_each(|(node, path)| node.path = Some(path));
        self.notes.extend(levels_note(model));
    }
}
