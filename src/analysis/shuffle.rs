//! Is an attribute related to the links more than shuffled labels are?
//!
//! The statistic is the price of pure modules. One procedure, with one search seed, measures it for
//! the real labels and for each shuffle, so the test is exact however good the search is.

use super::Spread;
use super::profile::{PathStep, price};
use crate::codelength::{Model, first_seen_numbers};
use crate::network::{Shuffler, sorted_by_group};
use crate::path::sweep;
use crate::search::Effort;
use serde::Serialize;

const LEVEL: f64 = 0.05;
/// Prices this close are tied, and a tie counts against the attribute.
const TIE_BITS: f64 = 1e-9;
const BAND_INTERVALS: u32 = 120;

/// The quick path for one shuffle of the labels among the nodes that have a module and a known
/// label. Shuffle 0 leaves them where they are.
pub fn shuffled_steps(model: &Model, seed: u64, shuffle: u32) -> Vec<PathStep> {
    shuffled_steps_within(model, &[], seed, shuffle)
}

/// The same, with labels dealt only among nodes of equal `groups`. None make one group of all.
pub fn shuffled_steps_within(
    model: &Model,
    groups: &[u32],
    seed: u64,
    shuffle: u32,
) -> Vec<PathStep> {
    let mut metadata = model.merged().metadata.clone();
    if shuffle > 0 {
        let model = model.merged();
        let nodes = || 0..model.node_count();
        let mut groups = first_seen_numbers(nodes().map(|n| (groups.get(n), model.has_module(n))));
        for each in &metadata {
            let is_known = |node| each.attribute.known_label(node).is_some();
            groups = first_seen_numbers(nodes().map(|node| (groups[node], is_known(node))));
        }
        let mut shuffler = Shuffler::new(seed ^ u64::from(shuffle) << 40);
        let sorted = sorted_by_group(0..groups.len() as u32, &groups);
        let chunks = sorted.chunk_by(|&a, &b| groups[a as usize] == groups[b as usize]);
        for group in chunks.filter(|group| model.has_module(group[0] as usize)) {
            let mut givers = group.to_vec();
            shuffler.shuffle(&mut givers);
            for (new, old) in metadata.iter_mut().zip(&model.metadata) {
                for (&node, &giver) in group.iter().zip(&givers) {
                    new.attribute.labels[node as usize] = old.attribute.labels[giver as usize];
                }
            }
        }
    }
    let model = model.with_metadata(metadata);
    PathStep::along(&model, &sweep(&model, seed, Effort::Quick, |_| {}))
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BandPoint {
    pub eta: f64,
    pub metadata: Spread,
    /// NaN for numbers, which have `explained` instead.
    pub ami: Spread,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub explained: Option<Spread>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ShuffleTest {
    pub shuffles: usize,
    /// The bits of topological entropy that one real label in each module costs.
    pub price: f64,
    pub shuffled_price: Spread,
    /// How many shuffles cost no more than the real labels.
    pub as_cheap: usize,
    /// One-sided: (1 + `as_cheap`) / (1 + `shuffles`).
    pub p: f64,
    pub level: f64,
    /// Whether `p` is at most `level`.
    pub tied: bool,
    /// The quick path of the real labels.
    pub steps: Vec<PathStep>,
    pub band: Vec<BandPoint>,
}

impl ShuffleTest {
    /// The test for paths from [`shuffled_steps`], the real labels' first. None without a shuffle.
    pub fn new(paths: &[Vec<PathStep>]) -> Option<Self> {
        let (real, shuffled) = paths.split_first()?;
        if shuffled.is_empty() || paths.iter().any(Vec::is_empty) {
            return None;
        }
        let as_cheap = shuffled.iter().filter(|s| price(s) <= price(real) + TIE_BITS).count();
        let p = (1 + as_cheap) as f64 / paths.len() as f64;
        Some(Self {
            shuffles: shuffled.len(),
            price: price(real),
            shuffled_price: Spread::of(shuffled.iter().map(|steps| price(steps))),
            as_cheap,
            p,
            level: LEVEL,
            tied: p <= LEVEL,
            steps: real.clone(),
            band: band(real, shuffled),
        })
    }
}

/// The band runs until the real labels and most shuffles have lost nearly all label mixing.
fn band(real: &[PathStep], shuffled: &[Vec<PathStep>]) -> Vec<BandPoint> {
    let nearly_pure = |steps: &[PathStep]| {
        let step = steps.iter().find(|step| step.metadata <= 0.02 * steps[0].metadata);
        step.map_or(0.0, |step| step.eta_from)
    };
    let end = Spread::of(shuffled.iter().map(|s| nearly_pure(s))).high.max(nearly_pure(real));
    let top = if end > 0.0 { 1.15 * end } else { 1.0 };
    let point = |interval: u32| {
        let eta = top * f64::from(interval) / f64::from(BAND_INTERVALS);
        let at =
            |steps: &Vec<PathStep>| steps[steps.partition_point(|s| s.eta_from <= eta).max(1) - 1];
        BandPoint {
            eta,
            metadata: Spread::of(shuffled.iter().map(|steps| at(steps).metadata)),
            ami: Spread::of(shuffled.iter().map(|steps| at(steps).ami)),
            explained: real[0].explained.map(|_| {
                Spread::of(shuffled.iter().map(|steps| at(steps).explained.unwrap_or(0.0)))
            }),
        }
    };
    (0..=BAND_INTERVALS).map(point).collect()
}
