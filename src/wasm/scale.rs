//! Module size and levels, and how a hierarchy crosses to JavaScript.

use super::from_js;
use crate::codelength::{Hierarchy, Model, Settings, is_tree};
use crate::network::Dataset;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Clone, Copy, Default, Serialize, Deserialize, Tsify)]
#[serde(default, rename_all = "camelCase")]
pub struct Scale {
    /// 1 unless set.
    pub markov_time: Option<f64>,
    pub multilevel: Option<bool>,
}

impl Scale {
    pub fn from_js(scale: Option<Ts<Self>>) -> Result<Self, JsError> {
        Ok(scale.map(from_js).transpose()?.unwrap_or_default())
    }

    pub fn model(self, dataset: &Dataset, settings: &Settings) -> Result<Model, JsError> {
        let mut model = Model::new(dataset, settings)?;
        model.set_markov_time(self.markov_time.unwrap_or(1.0))?;
        Ok(model)
    }
}

/// Splits one array that has a group for each node, and then any parents of the groups.
pub fn unpacked<'a>(model: &Model, packed: &'a [u32]) -> Result<(&'a [u32], &'a [u32]), JsError> {
    let parts = packed.split_at_checked(model.node_count());
    let parts = parts.filter(|(leaves, parents)| is_tree(leaves, parents));
    parts.ok_or_else(|| JsError::new("a partition needs one group for each node"))
}

pub fn score_packed(model: &Model, packed: &[u32]) -> Result<Hierarchy, JsError> {
    unpacked(model, packed).map(|(leaves, parents)| model.score_tree(leaves, parents))
}
