use super::view::ViewRecord;
use crate::formats::{self, InputFile, Preview, ReadError, ReadOptions, TableRoles, Workspace};
use crate::wasm::dataset::DatasetRecord;
use crate::wasm::{from_js, to_js};
use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

#[derive(Deserialize)]
struct FileRecord {
    name: String,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    bytes: Uint8Array,
    #[serde(default)]
    tables: Vec<TableRoles>,
}

/// Empty for node tables alone, since their links may still come.
#[derive(Default, Serialize)]
struct Reading {
    dataset: Option<DatasetRecord>,
    title: Option<String>,
    view: Option<ViewRecord>,
    preview: Option<Box<Preview>>,
}

/// Reads `{name, bytes, tables?}` files, in any order, into one dataset.
#[wasm_bindgen]
pub fn read(records: JsValue, review: bool) -> Result<JsValue, JsError> {
    let (mut files, mut options) = (Vec::new(), ReadOptions { review, ..ReadOptions::page() });
    for FileRecord { name, bytes, tables } in from_js::<Vec<FileRecord>>(records)? {
        // A dropped folder holds what an archive would.
        if !(name.contains('/') && formats::is_clutter(&name)) {
            files.push(InputFile::new(name, bytes.to_vec()));
            options.tables.extend(tables);
        }
    }
    if let [file] = &files[..]
        && let Some(Workspace { title, dataset, view }) = Workspace::read(file, options.limits)?
    {
        let (dataset, view) = (Some(dataset.into()), view.map(ViewRecord::from));
        return to_js(&Reading { dataset, title: Some(title), view, preview: None });
    }
    to_js(&match formats::read(&files, &options) {
        Err(ReadError::OnlyNodes { .. }) => Reading::default(),
        Err(ReadError::Columns(preview)) => {
            Reading { preview: Some(preview), ..Reading::default() }
        }
        result => Reading { dataset: Some(result?.into()), ..Reading::default() },
    })
}
