use crate::generate::{self, Planted, School};
use crate::wasm::dataset::DatasetRecord;
use crate::wasm::{from_js, to_js};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// A generated dataset, and its parameters with the defaults filled in.
#[derive(Serialize)]
struct Generated<P> {
    dataset: DatasetRecord,
    parameters: P,
}

/// The paper's planted partition.
#[wasm_bindgen]
pub fn planted(parameters: JsValue) -> Result<JsValue, JsError> {
    let parameters: Planted = from_js(parameters)?;
    to_js(&Generated { dataset: generate::planted(&parameters)?.into(), parameters })
}

/// The simulated school.
#[wasm_bindgen]
pub fn school(parameters: JsValue) -> Result<JsValue, JsError> {
    let parameters: School = from_js(parameters)?;
    to_js(&Generated { dataset: generate::school(&parameters)?.into(), parameters })
}

/// A random seed of six digits at most, short enough to copy from a projector.
#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> Result<u32, JsError> {
    let random = getrandom::u32().map_err(|error| JsError::new(&error.to_string()))?;
    Ok(random % 1_000_000)
}
