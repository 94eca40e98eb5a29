//! A workspace's [`View`] as a plain record.

use crate::codelength::Settings;
use crate::formats::View;
use crate::search::Effort;
use js_sys::{Float32Array, Uint32Array};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;
use tsify::Tsify;

#[derive(Serialize, Deserialize, Tsify)]
pub struct ViewRecord {
    settings: Settings,
    #[serde(default)]
    shapes: Option<String>,
    #[serde(default)]
    seed: Option<u64>,
    #[serde(default)]
    effort: Option<Effort>,
    eta: f64,
    /// x and y of each node in turn, or empty.
    #[serde(with = "preserve")]
    positions: Float32Array,
    /// The modules of each partition on the path.
    path: Vec<Modules>,
    /// The user's own partition, if one was on screen.
    #[serde(default)]
    own: Option<Modules>,
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct Modules(#[serde(with = "preserve")] pub Uint32Array);

impl From<View> for ViewRecord {
    fn from(view: View) -> Self {
        let positions = view.positions.as_flattened().into();
        let path = view.path.iter().map(|modules| Modules(modules[..].into())).collect();
        let own = view.own.map(|modules| Modules(modules[..].into()));
        let View { settings, shapes, seed, effort, eta, .. } = view;
        Self { settings, shapes, seed, effort, eta, positions, path, own }
    }
}

impl From<ViewRecord> for View {
    fn from(record: ViewRecord) -> Self {
        let positions = record.positions.to_vec().as_chunks().0.to_vec();
        let path = record.path.iter().map(|modules| modules.0.to_vec()).collect();
        let own = record.own.map(|modules| modules.0.to_vec());
        let ViewRecord { settings, shapes, seed, effort, eta, .. } = record;
        Self { settings, shapes, seed, effort, eta, positions, path, own }
    }
}
