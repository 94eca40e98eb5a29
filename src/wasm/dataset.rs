//! A [`Dataset`] as a plain record, which the page keeps and can hand to any worker.

use crate::network::{Attribute, Dataset, LinkList};
use js_sys::{Float64Array, Uint32Array};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Deserialize, Tsify)]
pub struct DatasetRecord {
    ids: Vec<String>,
    /// Empty where the ids are the names.
    names: Vec<String>,
    attributes: Vec<AttributeRecord>,
    networks: Vec<LinksRecord>,
    notes: Vec<String>,
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct AttributeRecord {
    name: String,
    values: Vec<String>,
    /// For each node, an index into `values`.
    #[serde(with = "preserve")]
    labels: Uint32Array,
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct LinksRecord {
    name: String,
    #[serde(with = "preserve")]
    sources: Uint32Array,
    #[serde(with = "preserve")]
    targets: Uint32Array,
    #[serde(default)]
    weights: Option<Weights>,
    directed: bool,
    /// Whether the file declares its links undirected, so that directed flow runs both ways.
    #[serde(default)]
    mutual: bool,
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct Weights(#[serde(with = "preserve")] Float64Array);

impl From<&Attribute> for AttributeRecord {
    fn from(Attribute { name, values, labels }: &Attribute) -> Self {
        Self { name: name.clone(), values: values.clone(), labels: labels[..].into() }
    }
}

impl From<Dataset> for DatasetRecord {
    fn from(Dataset { ids, names, attributes, networks, notes }: Dataset) -> Self {
        let attributes = attributes.iter().map(AttributeRecord::from).collect();
        let networks = networks.into_iter().map(|list| LinksRecord {
            name: list.name,
            sources: list.sources[..].into(),
            targets: list.targets[..].into(),
            weights: list.weights.map(|weights| Weights(weights[..].into())),
            directed: list.directed,
            mutual: list.mutual,
        });
        Self { ids, names, attributes, networks: networks.collect(), notes }
    }
}

/// Checks what the core takes for granted, since a record can come from anywhere.
impl TryFrom<DatasetRecord> for Dataset {
    type Error = JsError;

    fn try_from(record: DatasetRecord) -> Result<Self, JsError> {
        let DatasetRecord { ids, names, attributes, networks, notes } = record;
        let attributes = attributes.into_iter().map(Attribute::from).collect();
        let networks = networks.into_iter().map(LinkList::from).collect();
        let dataset = Self { ids, names, attributes, networks, notes };
        match dataset.first_fault() {
            Some((expected, found)) => {
                Err(JsError::new(&format!("expected {expected}, but found {found}")))
            }
            None => Ok(dataset),
        }
    }
}

impl From<AttributeRecord> for Attribute {
    fn from(AttributeRecord { name, values, labels }: AttributeRecord) -> Self {
        Self { name, values, labels: labels.to_vec() }
    }
}

impl From<LinksRecord> for LinkList {
    fn from(
        LinksRecord { name, sources, targets, weights, directed, mutual }: LinksRecord,
    ) -> Self {
        let (sources, targets) = (sources.to_vec(), targets.to_vec());
        let weights = weights.map(|weights| weights.0.to_vec());
        Self { name, sources, targets, weights, directed, mutual }
    }
}
