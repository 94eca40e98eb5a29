//! Bindings only. Arrays cross as typed arrays, and small records through serde. The records'
//! TypeScript types are in `www/engine/records.ts`.

mod dataset;
#[cfg(feature = "wasm-engine")]
mod engine;
#[cfg(feature = "formats")]
mod files;

use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

fn to_js(record: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(serde_wasm_bindgen::to_value(record)?)
}

fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, JsError> {
    serde_wasm_bindgen::from_value(value)
        .map_err(|error| JsError::new(error.to_string().trim_start_matches("Error: ")))
}
