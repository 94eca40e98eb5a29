use super::model::{JsModel, PartitionRecord};
use super::search::{QueryRecord, job_to_js};
use crate::analysis::Profile;
use crate::codelength::{Hierarchy, check_eta};
use crate::path::Path;
use crate::search::{DEFAULT_SEED, Effort};
use crate::wasm::{from_js, to_js};
use js_sys::Uint32Array;
use serde::{Deserialize, Serialize};
use std::hash::{DefaultHasher, Hash, Hasher};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Default, Deserialize, Tsify)]
#[serde(default)]
pub struct PathOptions {
    seed: Option<u64>,
    effort: Option<Effort>,
}

/// The envelope, with partitions named by key. Only those not sent last time come in full.
#[derive(Serialize, Tsify)]
pub struct EnvelopeUpdate {
    segments: Vec<SegmentRecord>,
    infinite: String,
    fresh: Vec<(String, PartitionRecord)>,
    progress: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct SegmentRecord {
    eta_from: f64,
    eta_to: f64,
    key: String,
}

#[wasm_bindgen(js_name = Path)]
pub struct JsPath {
    path: Path,
    sent: Vec<String>,
}

#[wasm_bindgen(js_class = Path)]
impl JsPath {
    /// Every later call must pass the same model.
    #[wasm_bindgen(constructor)]
    pub fn new(model: &JsModel, options: Ts<PathOptions>) -> Result<JsPath, JsError> {
        let PathOptions { seed, effort } = from_js(options)?;
        let (seed, effort) = (seed.unwrap_or(DEFAULT_SEED), effort.unwrap_or(Effort::Normal));
        Ok(Self {
            path: Path::with_levels(model.core(), seed, effort, model.is_multilevel()),
            sent: Vec::new(),
        })
    }

    /// Queries that may run in parallel; none once the path is finished.
    #[wasm_bindgen(js_name = nextQueries)]
    pub fn next_queries(&mut self) -> Result<Vec<Ts<QueryRecord>>, JsError> {
        self.path.next_jobs().into_iter().map(job_to_js).collect()
    }

    /// Takes the modules found for the last batch of queries, in their order.
    pub fn accept(&mut self, model: &JsModel, found: Vec<Uint32Array>) -> Result<(), JsError> {
        let found = found.iter().map(|modules| model.hierarchy(&modules.to_vec()));
        self.path.accept_found(found.collect::<Result<_, _>>()?);
        Ok(())
    }

    /// What to search while the slider stands at `eta`.
    #[wasm_bindgen(js_name = queryAt)]
    pub fn query_at(&self, eta: f64) -> Result<Ts<QueryRecord>, JsError> {
        job_to_js(self.path.job_at(check_eta(eta)?))
    }

    /// Offers a partition found outside the path, and says whether it shortened the code shown.
    pub fn offer(&mut self, model: &JsModel, modules: &[u32]) -> Result<bool, JsError> {
        Ok(self.path.offer_hierarchy(model.hierarchy(modules)?))
    }

    /// The numbers of the path's own partitions so far.
    pub fn profile(&self, model: &JsModel) -> Result<Ts<Profile>, JsError> {
        to_js(&Profile::new(model.core(), self.path.pool()))
    }

    pub fn update(&mut self, model: &JsModel) -> Result<Ts<EnvelopeUpdate>, JsError> {
        let pool = self.path.shown();
        let (mut shown, mut fresh) = (Vec::new(), Vec::new());
        let mut name = |hierarchy: &Hierarchy| {
            let key = key_of(hierarchy);
            if !self.sent.contains(&key) && !shown.contains(&key) {
                fresh.push((key.clone(), model.record(hierarchy)));
            }
            shown.push(key.clone());
            key
        };
        let segments = (pool.segments().iter().zip(pool.hierarchies()))
            .map(|(each, hierarchy)| SegmentRecord {
                eta_from: each.eta_from,
                eta_to: each.eta_to,
                key: name(hierarchy),
            })
            .collect();
        let infinite = name(pool.hierarchy_at(f64::INFINITY));
        self.sent = shown;
        to_js(&EnvelopeUpdate { segments, infinite, fresh, progress: self.path.progress() })
    }
}

fn key_of(hierarchy: &Hierarchy) -> String {
    let mut hasher = DefaultHasher::new();
    (&hierarchy.leaves().modules, hierarchy.parents()).hash(&mut hasher);
    format!("{:x}", hasher.finish())
}
