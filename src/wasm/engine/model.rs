use crate::analysis::ami_with_labels;
use crate::codelength::{Codelength, Model, Partition, Settings};
use crate::network::{Attribute, DEFAULT_BINS, Dataset};
use crate::wasm::dataset::{AttributeRecord, DatasetRecord};
use crate::wasm::{from_js, to_js};
use js_sys::{Float64Array, Uint32Array};
use serde::Serialize;
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// AMI is reported for every segment, so a table with hundreds of columns must not slow the path.
const MOST_COMPARED_ATTRIBUTES: usize = 12;

#[wasm_bindgen(js_name = Model)]
pub struct JsModel {
    model: Model,
    /// Attributes outside the metadata term, with which partitions are only compared.
    others: Vec<Attribute>,
    binnable: Vec<String>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Description {
    /// The links after merging.
    #[serde(with = "preserve")]
    sources: Uint32Array,
    #[serde(with = "preserve")]
    targets: Uint32Array,
    #[serde(with = "preserve")]
    weights: Float64Array,
    /// Each node's visit rate.
    #[serde(with = "preserve")]
    flow: Float64Array,
    directed: bool,
    /// After binning: first those of the settings, then others to compare with.
    attributes: Vec<AttributeRecord>,
    /// The names of the dataset's attributes that can be cut into bins.
    binnable: Vec<String>,
    /// The names of the attributes that have a different label on almost every node.
    nearly_unique: Vec<String>,
    one_module: Codelength,
    notes: Vec<String>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PartitionRecord {
    /// Each node's module, from 1 by falling flow; 0 is no module.
    #[serde(with = "preserve")]
    modules: Uint32Array,
    module_count: u32,
    codelength: Codelength,
    /// Whether every module holds one label.
    pure: bool,
    /// The metadata term of each attribute of the settings, before its weight.
    terms: Vec<f64>,
    /// AMI with each of the description's attributes.
    ami: Vec<f64>,
}

#[wasm_bindgen(js_class = Model)]
impl JsModel {
    #[wasm_bindgen(constructor)]
    pub fn new(dataset: Ts<DatasetRecord>, settings: Ts<Settings>) -> Result<JsModel, JsError> {
        let dataset = Dataset::try_from(from_js(dataset)?)?;
        let settings: Settings = from_js(settings)?;
        let model = Model::new(&dataset, &settings)?;
        let others = (dataset.attributes.iter())
            .filter(|each| settings.attributes.iter().all(|choice| choice.name != each.name))
            .filter_map(|each| each.binned(DEFAULT_BINS).ok())
            .filter(|each| !each.is_nearly_unique())
            .take(MOST_COMPARED_ATTRIBUTES)
            .collect();
        let binnable = dataset.attributes.iter().filter(|each| each.is_binnable());
        Ok(Self { model, others, binnable: binnable.map(|each| each.name.clone()).collect() })
    }

    /// The merged links, the flow and the binned attributes: what a picture of the model needs.
    pub fn describe(&self) -> Result<Ts<Description>, JsError> {
        let links = || self.model.network.links.iter();
        to_js(&Description {
            sources: links().map(|link| link.source).collect::<Vec<_>>()[..].into(),
            targets: links().map(|link| link.target).collect::<Vec<_>>()[..].into(),
            weights: links().map(|link| link.weight).collect::<Vec<_>>()[..].into(),
            flow: self.model.flow.nodes[..].into(),
            directed: self.model.network.directed,
            attributes: self.attributes().map(AttributeRecord::from).collect(),
            binnable: self.binnable.clone(),
            nearly_unique: (self.attributes().filter(|each| each.is_nearly_unique()))
                .map(|each| each.name.clone())
                .collect(),
            one_module: self.model.one_module().codelength,
            notes: self.model.notes.clone(),
        })
    }

    /// Scores the partition in which nodes with equal `groups` share a module.
    pub fn score(&self, groups: &[u32]) -> Result<Ts<PartitionRecord>, JsError> {
        to_js(&self.record(&self.partition(groups)?))
    }
}

impl JsModel {
    pub fn core(&self) -> &Model {
        &self.model
    }

    pub fn partition(&self, groups: &[u32]) -> Result<Partition, JsError> {
        if groups.len() != self.model.node_count() {
            return Err(JsError::new("a partition needs one group for each node"));
        }
        Ok(self.model.score(groups))
    }

    pub fn record(&self, partition: &Partition) -> PartitionRecord {
        PartitionRecord {
            modules: partition.modules[..].into(),
            module_count: partition.module_count,
            codelength: partition.codelength,
            pure: partition.pure,
            terms: self.model.metadata_terms(partition),
            ami: self.attributes().map(|each| ami_with_labels(partition, &each.labels)).collect(),
        }
    }

    fn attributes(&self) -> impl Iterator<Item = &Attribute> {
        self.model.metadata.iter().map(|each| &each.attribute).chain(&self.others)
    }
}
