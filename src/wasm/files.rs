//! The readers, which are built into a wasm file of their own.

use super::dataset::DatasetRecord;
use super::{from_js, to_js};
use crate::formats::{self, InputFile, ReadError, ReadOptions};
use js_sys::Uint8Array;
use serde::Deserialize;
use wasm_bindgen::prelude::*;

#[derive(Deserialize)]
struct FileRecord {
    name: String,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    bytes: Uint8Array,
}

/// Reads `{name, bytes}` files, in any order, into one dataset. Node tables alone give
/// `undefined`, since their links may still come.
#[wasm_bindgen]
pub fn read(files: JsValue) -> Result<JsValue, JsError> {
    let files: Vec<InputFile> = from_js::<Vec<FileRecord>>(files)?
        .into_iter()
        .map(|file| InputFile { name: file.name, bytes: file.bytes.to_vec() })
        .collect();
    match formats::read(&files, &ReadOptions::page()) {
        Err(ReadError::OnlyNodes { .. }) => Ok(JsValue::UNDEFINED),
        result => to_js(&DatasetRecord::from(result?)),
    }
}
