//! The npm package's three functions. They answer in the command line's own JSON.

use crate::codelength::{Model, Settings, check_eta};
use crate::formats::{ColumnChoices, InputFile, ReadOptions, read, read_with_partition};
use crate::report::{PartitionReport, SweepReport, check_given};
use crate::search::{DEFAULT_SEED, Effort, Query, search};
use crate::wasm::from_js;
use js_sys::Uint8Array;
use serde::Deserialize;
use wasm_bindgen::prelude::*;

#[derive(Deserialize)]
struct FileRecord {
    name: String,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    bytes: Uint8Array,
}

impl FileRecord {
    fn file(&self) -> InputFile {
        InputFile::new(&self.name, self.bytes.to_vec())
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Call {
    files: Vec<FileRecord>,
    #[serde(default)]
    columns: ColumnChoices,
    settings: Settings,
    eta: f64,
    seed: Option<u64>,
    #[serde(default)]
    effort: Effort,
    partition: Option<FileRecord>,
    partition_column: Option<String>,
}

impl Call {
    fn input(&self) -> (Vec<InputFile>, ReadOptions) {
        let options = ReadOptions { columns: self.columns.clone(), ..ReadOptions::page() };
        (self.files.iter().map(FileRecord::file).collect(), options)
    }
}

#[wasm_bindgen]
pub fn partition(call: JsValue) -> Result<String, JsError> {
    let call: Call = from_js(call)?;
    let (eta, (files, options)) = (check_eta(call.eta)?, call.input());
    let dataset = read(&files, &options)?;
    let model = Model::new(&dataset, &call.settings)?;
    let seed = call.seed.unwrap_or(DEFAULT_SEED);
    let best = search(&model, Query { seed, effort: call.effort, ..Query::new(eta) });
    Ok(serde_json::to_string(&PartitionReport::new(&dataset, &call.settings, &model, &best, eta))?)
}

#[wasm_bindgen]
pub fn score(call: JsValue) -> Result<String, JsError> {
    let call: Call = from_js(call)?;
    let (eta, (files, options)) = (check_eta(call.eta)?, call.input());
    let (dataset, groups) = match &call.partition {
        Some(partition) => read_with_partition(&files, &partition.file(), &options)?,
        None => {
            let dataset = read(&files, &options)?;
            let column = dataset.attribute(call.partition_column.as_deref().unwrap_or_default());
            let groups = column.cloned()?;
            (dataset, groups)
        }
    };
    let model = Model::new(&dataset, &call.settings)?;
    let file = call.partition.as_ref().map(|partition| partition.name.as_str());
    let note = check_given(&dataset, &model, &groups, file).map_err(|why| JsError::new(&why))?;
    let scored = model.score(&groups.labels);
    let mut report = PartitionReport::new(&dataset, &call.settings, &model, &scored, eta);
    report.notes.extend(note);
    Ok(serde_json::to_string(&report)?)
}

#[wasm_bindgen]
pub fn sweep(call: JsValue) -> Result<String, JsError> {
    let call: Call = from_js(call)?;
    let (files, options) = call.input();
    let dataset = read(&files, &options)?;
    let model = Model::new(&dataset, &call.settings)?;
    let pool = crate::path::sweep(&model, call.seed.unwrap_or(DEFAULT_SEED), call.effort, |_| ());
    Ok(serde_json::to_string(&SweepReport::new(
        &dataset,
        &call.settings,
        &model,
        &pool.segments(),
    ))?)
}
