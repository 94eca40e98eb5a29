//! How modules split and merge along a path.

use crate::codelength::{Model, NO_MODULE};
use crate::path::Segment;
use serde::Serialize;

const MOST_COLUMNS: usize = 7;
/// Modules past this number, which have the least flow, count as one.
const MOST_MODULES: u32 = 60;
const SIDE: usize = MOST_MODULES as usize + 1;

/// The nodes that go from one module to another between two neighbouring columns.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Stream {
    /// The column on its left.
    pub column: usize,
    /// None stands for all the smallest modules together.
    pub from: Option<u32>,
    pub to: Option<u32>,
    pub nodes: u32,
    pub flow: f64,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Alluvial {
    /// The segments shown, by their place in the path. The first and the last are among them.
    pub columns: Vec<usize>,
    pub streams: Vec<Stream>,
}

impl Alluvial {
    pub(super) fn new(model: &Model, segments: &[Segment]) -> Self {
        let columns = landmarks(segments);
        let mut streams = Vec::new();
        for (column, two) in columns.windows(2).enumerate() {
            let modules = |side: usize| segments[two[side]].partition.modules.iter();
            let shown = |module: u32| (module <= MOST_MODULES).then_some(module);
            let mut between = vec![None; SIDE * SIDE];
            for ((&from, &to), flow) in modules(0).zip(modules(1)).zip(&model.flow.nodes) {
                if from != NO_MODULE {
                    let (from, to) = (shown(from), shown(to));
                    let empty = Stream { column, from, to, nodes: 0, flow: 0.0 };
                    let place = |module: Option<u32>| module.unwrap_or(0) as usize;
                    let stream = between[place(from) * SIDE + place(to)].get_or_insert(empty);
                    stream.nodes += 1;
                    stream.flow += flow;
                }
            }
            streams.extend(between.into_iter().flatten());
        }
        Self { columns, streams }
    }
}

/// Every segment of a short path. Of a long one, the ends, and then again and again the segment
/// whose label mixing is furthest from all those taken.
fn landmarks(segments: &[Segment]) -> Vec<usize> {
    let entropy = |at: usize| segments[at].partition.codelength.metadata;
    let mut taken = vec![0];
    while taken.len() < MOST_COLUMNS.min(segments.len()) {
        let gap = |at: usize| {
            taken.iter().map(|&other| (entropy(at) - entropy(other)).abs()).fold(f64::MAX, f64::min)
        };
        let furthest = (0..segments.len()).max_by(|&a, &b| gap(a).total_cmp(&gap(b)));
        taken.extend(furthest);
    }
    taken.sort_unstable();
    taken
}
