//! Bindings only. Arrays cross as typed arrays, and small records through serde. Each record
//! derives `Tsify`, which writes its TypeScript type into the bindings.

mod dataset;
#[cfg(feature = "wasm-engine")]
mod engine;
#[cfg(feature = "formats")]
mod files;
mod scale;

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

fn to_js<T: Tsify + Serialize>(record: &T) -> Result<Ts<T>, JsError> {
    Ok(Ts::new_unchecked(serde_wasm_bindgen::to_value(record)?))
}

fn from_js<T: Tsify + DeserializeOwned>(record: Ts<T>) -> Result<T, JsError> {
    serde_wasm_bindgen::from_value(record.into())
        .map_err(|error| JsError::new(error.to_string().trim_start_matches("Error: ")))
}

fn all_from_js<T: Tsify + DeserializeOwned>(records: Vec<Ts<T>>) -> Result<Vec<T>, JsError> {
    records.into_iter().map(from_js).collect()
}
