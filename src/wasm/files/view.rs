//! A workspace's [`View`] as a plain record.

use crate::codelength::Settings;
use crate::formats::View;
use crate::search::Effort;
use js_sys::{Float32Array, Uint32Array};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;

#[derive(Serialize, Deserialize)]
pub struct ViewRecord {
    settings: Settings,
    shapes: Option<String>,
    seed: Option<u64>,
    effort: Option<Effort>,
    eta: f64,
    #[serde(with = "preserve")]
    positions: Float32Array,
    path: Vec<Modules>,
}

#[derive(Serialize, Deserialize)]
pub struct Modules(#[serde(with = "preserve")] pub Uint32Array);

impl From<View> for ViewRecord {
    fn from(view: View) -> Self {
        let positions = view.positions.as_flattened().into();
        let path = view.path.iter().map(|modules| Modules(modules[..].into())).collect();
        let View { settings, shapes, seed, effort, eta, .. } = view;
        Self { settings, shapes, seed, effort, eta, positions, path }
    }
}

impl From<ViewRecord> for View {
    fn from(record: ViewRecord) -> Self {
        let positions = record.positions.to_vec().as_chunks().0.to_vec();
        let path = record.path.iter().map(|modules| modules.0.to_vec()).collect();
        let ViewRecord { settings, shapes, seed, effort, eta, .. } = record;
        Self { settings, shapes, seed, effort, eta, positions, path }
    }
}
