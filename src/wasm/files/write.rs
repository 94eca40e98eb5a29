use super::view::{Modules, ViewRecord};
use crate::codelength::{Model, Partition, Settings};
use crate::formats::{self, Export, ExportFormat, View, Workspace};
use crate::network::Dataset;
use crate::path::Segment;
use crate::wasm::dataset::DatasetRecord;
use crate::wasm::from_js;
use serde::Deserialize;
use wasm_bindgen::prelude::*;

/// A dataset with its model, from which results are written.
#[wasm_bindgen]
pub struct Writer {
    dataset: Dataset,
    model: Model,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct SegmentRecord {
    eta_from: f64,
    eta_to: f64,
    modules: Modules,
}

#[wasm_bindgen]
impl Writer {
    #[wasm_bindgen(constructor)]
    pub fn new(dataset: JsValue, settings: JsValue) -> Result<Writer, JsError> {
        let dataset = Dataset::try_from(from_js::<DatasetRecord>(dataset)?)?;
        let model = Model::new(&dataset, &from_js::<Settings>(settings)?)?;
        Ok(Self { dataset, model })
    }

    /// `colours` has red, green and blue for each node, and `positions` x and y as on a screen.
    pub fn partition(
        &self,
        format: JsValue,
        eta: f64,
        modules: &[u32],
        colours: &[u8],
        positions: &[f32],
    ) -> Result<Vec<u8>, JsError> {
        let partition = self.score(modules)?;
        let upwards: Vec<_> = positions.as_chunks().0.iter().map(|&[x, y]| [x, -y]).collect();
        let mut export = Export::new(&self.dataset, &self.model, &partition, eta);
        (export.colours, export.positions) = (colours.as_chunks().0, &upwards);
        let mut out = Vec::new();
        export.write(from_js::<ExportFormat>(format)?, &mut out)?;
        Ok(out)
    }

    /// A row for each node if `by_node`, and otherwise for each segment.
    pub fn path(&self, segments: JsValue, by_node: bool) -> Result<Vec<u8>, JsError> {
        let records: Vec<SegmentRecord> = from_js(segments)?;
        let partitions = records.iter().map(|each| self.score(&each.modules.0.to_vec()));
        let partitions = partitions.collect::<Result<Vec<_>, _>>()?;
        let segments: Vec<Segment> = (records.iter().zip(&partitions))
            .map(|(each, partition)| Segment {
                eta_from: each.eta_from,
                eta_to: each.eta_to,
                partition,
            })
            .collect();
        let mut out = Vec::new();
        match by_node {
            true => formats::write_nodes_along_path(&self.dataset, &segments, &mut out)?,
            false => formats::write_path(&self.model, &segments, &mut out)?,
        }
        Ok(out)
    }

    fn score(&self, modules: &[u32]) -> Result<Partition, JsError> {
        let fits = modules.len() == self.model.node_count();
        (fits.then(|| self.model.score(modules)))
            .ok_or_else(|| JsError::new("a partition needs one module for each node"))
    }
}

#[wasm_bindgen(js_name = writeWorkspace)]
pub fn write_workspace(title: String, dataset: JsValue, view: JsValue) -> Result<Vec<u8>, JsError> {
    let dataset = Dataset::try_from(from_js::<DatasetRecord>(dataset)?)?;
    let view = from_js::<Option<ViewRecord>>(view)?.map(View::from);
    let mut out = Vec::new();
    Workspace { title, dataset, view }.write(&mut out)?;
    Ok(out)
}
