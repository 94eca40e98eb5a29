use crate::generate::{self, Planted, School};
use crate::wasm::dataset::DatasetRecord;
use crate::wasm::{from_js, to_js};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A generated dataset, and its parameters with the defaults filled in.
#[derive(Serialize, Tsify)]
pub struct Generated {
    dataset: DatasetRecord,
    parameters: GeneratorParameters,
}

#[derive(Serialize, Tsify)]
#[serde(untagged)]
enum GeneratorParameters {
    Planted(Planted),
    School(School),
}

/// The paper's planted partition.
#[wasm_bindgen]
pub fn planted(parameters: Ts<Planted>) -> Result<Ts<Generated>, JsError> {
    let parameters = from_js(parameters)?;
    to_js(&Generated {
        dataset: generate::planted(&parameters)?.into(),
        parameters: GeneratorParameters::Planted(parameters),
    })
}

/// The simulated school.
#[wasm_bindgen]
pub fn school(parameters: Ts<School>) -> Result<Ts<Generated>, JsError> {
    let parameters = from_js(parameters)?;
    to_js(&Generated {
        dataset: generate::school(&parameters)?.into(),
        parameters: GeneratorParameters::School(parameters),
    })
}

/// A random seed of six digits at most, short enough to copy from a projector.
#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> Result<u32, JsError> {
    let random = getrandom::u32().map_err(|error| JsError::new(&error.to_string()))?;
    Ok(random % 1_000_000)
}
