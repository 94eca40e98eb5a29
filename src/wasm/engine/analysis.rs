//! The comparisons, the shuffle test and the detectability experiment, in jobs for the pool.

use super::model::JsModel;
use crate::analysis::{self, Experiment, Grouping, PathStep, ShuffleTest, Trial};
use crate::search::DEFAULT_SEED;
use crate::wasm::{from_js, to_js};
use js_sys::Uint32Array;
use serde::Deserialize;
use serde_wasm_bindgen::preserve;
use wasm_bindgen::prelude::*;

#[derive(Deserialize)]
struct GroupingRecord {
    eta_from: f64,
    #[serde(with = "preserve")]
    groups: Uint32Array,
}

fn copied(records: JsValue) -> Result<Vec<(f64, Vec<u32>)>, JsError> {
    let records: Vec<GroupingRecord> = from_js(records)?;
    Ok(records.iter().map(|record| (record.eta_from, record.groups.to_vec())).collect())
}

fn groupings(copies: &[(f64, Vec<u32>)]) -> Vec<Grouping<'_>> {
    copies.iter().map(|(eta_from, groups)| Grouping { eta_from: *eta_from, groups }).collect()
}

/// The AMI along η of two lists of groupings.
#[wasm_bindgen]
pub fn agreement(first: JsValue, second: JsValue) -> Result<JsValue, JsError> {
    to_js(&analysis::agreement(&groupings(&copied(first)?), &groupings(&copied(second)?)))
}

/// The quick path for one shuffle of the model's labels. Shuffle 0 is the real labels.
#[wasm_bindgen(js_name = shuffledSteps)]
pub fn shuffled_steps(model: &JsModel, seed: JsValue, shuffle: u32) -> Result<JsValue, JsError> {
    let seed = from_js::<Option<u64>>(seed)?.unwrap_or(DEFAULT_SEED);
    to_js(&analysis::shuffled_steps(model.core(), seed, shuffle))
}

/// The test for such paths, the real labels' first.
#[wasm_bindgen(js_name = shuffleTest)]
pub fn shuffle_test(paths: JsValue) -> Result<JsValue, JsError> {
    to_js(&ShuffleTest::new(&from_js::<Vec<Vec<PathStep>>>(paths)?))
}

/// One graph of the experiment.
#[wasm_bindgen(js_name = detectabilityTrial)]
pub fn detectability_trial(
    experiment: JsValue,
    delta: f64,
    number: u32,
) -> Result<JsValue, JsError> {
    to_js(&from_js::<Experiment>(experiment)?.checked()?.trial(delta, number)?)
}

/// The means of the trials so far. With none, it checks the experiment and fills in its defaults.
#[wasm_bindgen]
pub fn detectability(experiment: JsValue, trials: JsValue) -> Result<JsValue, JsError> {
    let trials: Vec<Trial> = from_js(trials)?;
    to_js(&from_js::<Experiment>(experiment)?.checked()?.summary(&trials))
}
