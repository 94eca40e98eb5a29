use super::model::JsModel;
use crate::search::{Query, Search};
use crate::wasm::from_js;
use js_sys::{Reflect, Uint32Array};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::{Serializer, preserve};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::Performance;

/// A [`Query`] on its way to another worker, with its starts as typed arrays.
#[derive(Serialize, Deserialize, Tsify)]
pub struct QueryRecord {
    query: Query,
    starts: Vec<Start>,
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct Start(#[serde(with = "preserve")] Uint32Array);

pub fn query_to_js(mut query: Query) -> Result<Ts<QueryRecord>, JsError> {
    let starts = query.starts.drain(..).map(|start| Start(start[..].into())).collect();
    // A seed takes all 64 bits, which a JavaScript number does not have.
    let serializer = Serializer::new().serialize_large_number_types_as_bigints(true);
    Ok(Ts::new_unchecked(QueryRecord { query, starts }.serialize(&serializer)?))
}

#[wasm_bindgen(js_name = Search)]
pub struct JsSearch {
    search: Search,
}

#[wasm_bindgen(js_class = Search)]
impl JsSearch {
    /// A search for one of a path's queries. Every later call must pass the same model.
    #[wasm_bindgen(constructor)]
    pub fn new(model: &JsModel, query: Ts<QueryRecord>) -> Result<JsSearch, JsError> {
        let QueryRecord { mut query, starts } = from_js(query)?;
        query.starts = starts.iter().map(|start| start.0.to_vec()).collect();
        Ok(Self { search: Search::new(model.core(), query) })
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

    /// Each node's module in the best partition so far.
    pub fn modules(&self) -> Vec<u32> {
        self.search.best().modules.clone()
    }

    pub fn progress(&self) -> f64 {
        self.search.progress()
    }
}
