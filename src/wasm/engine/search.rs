use super::model::JsModel;
use crate::search::{Job, Query, RunningJob, Scope};
use crate::wasm::from_js;
use crate::wasm::scale::unpacked;
use js_sys::{Reflect, Uint32Array};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::{Serializer, preserve};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::Performance;

/// A [`Job`] on its way to another worker, with its starts as typed arrays.
#[derive(Serialize, Deserialize, Tsify)]
pub struct QueryRecord {
    query: Query,
    /// Each node's module, and then any parents of the modules.
    starts: Vec<Start>,
    #[serde(default)]
    scope: Scope,
    /// That of the model unless set.
    #[serde(default)]
    multilevel: Option<bool>,
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct Start(#[serde(with = "preserve")] Uint32Array);

pub fn job_to_js(
    Job { mut query, parents, multilevel, scope }: Job,
) -> Result<Ts<QueryRecord>, JsError> {
    let packed =
        |(leaves, parents): (Vec<u32>, Vec<u32>)| Start([leaves, parents].concat()[..].into());
    let starts = query.starts.drain(..).zip(parents).map(packed).collect();
    // A seed takes all 64 bits, which a JavaScript number does not have.
    let serializer = Serializer::new().serialize_large_number_types_as_bigints(true);
    Ok(Ts::new_unchecked(
        QueryRecord { query, starts, scope, multilevel: Some(multilevel) }
            .serialize(&serializer)?,
    ))
}

#[wasm_bindgen(js_name = Search)]
pub struct JsSearch {
    search: RunningJob,
}

#[wasm_bindgen(js_class = Search)]
impl JsSearch {
    /// A search for one of a path's queries. Every later call must pass the same model.
    #[wasm_bindgen(constructor)]
    pub fn new(model: &JsModel, query: Ts<QueryRecord>) -> Result<JsSearch, JsError> {
        let QueryRecord { mut query, starts, scope, multilevel } = from_js(query)?;
        let mut parents = Vec::new();
        query.starts.clear();
        for start in starts {
            let packed = start.0.to_vec();
            let (leaves, above) = unpacked(model.core(), &packed)?;
            query.starts.push(leaves.to_vec());
            parents.push(above.to_vec());
        }
        let job =
            Job { query, parents, multilevel: multilevel.unwrap_or(model.is_multilevel()), scope };
        Ok(Self { search: RunningJob::new(model.core(), job) })
    }

    /// Works for about `milliseconds`, and says whether the search has ended. The clock decides
    /// only where it pauses, never what it finds.
    pub fn advance(&mut self, model: &JsModel, milliseconds: f64) -> Result<bool, JsError> {
        // The global object is a window, a worker's scope or Node's, and each has this property.
        let clock: Performance = Reflect::get(&js_sys::global(), &"performance".into())
            .map_err(|_| JsError::new("this environment has no performance.now"))?
            .unchecked_into();
        let deadline = clock.now() + milliseconds;
        while !self.search.step(model.core()) {
            if clock.now() >= deadline {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Each node's module in the best partition so far, and then any parents of the modules.
    pub fn modules(&self, model: &JsModel) -> Vec<u32> {
        let best = self.search.best(model.core());
        [&best.leaves().modules, best.parents()].concat()
    }

    pub fn progress(&self) -> f64 {
        self.search.progress()
    }
}
