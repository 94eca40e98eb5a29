use crate::network::sort_by;
use serde::Serialize;

/// The middle of many values: those past `low` and `high` are a twentieth each.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Spread {
    pub low: f64,
    pub median: f64,
    pub high: f64,
}

impl Spread {
    pub(super) fn of(values: impl Iterator<Item = f64>) -> Self {
        let mut values: Vec<f64> = values.collect();
        sort_by(&mut values, f64::total_cmp);
        let last = values.len() - 1;
        let outside = values.len() / 20;
        let median = (values[last / 2] + values[values.len() / 2]) / 2.0;
        Self { low: values[outside], median, high: values[last - outside] }
    }
}
