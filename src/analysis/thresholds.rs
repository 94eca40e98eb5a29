//! The two values of Δ that the planted partition of two equal groups is read against.

use crate::codelength::plogp;

/// Δ*, below which the links of a large network tell nothing of the groups.
pub(super) fn detectability_limit(nodes: u32, density: f64) -> f64 {
    libm::sqrt(4.0 * density * (1.0 - density) / f64::from(nodes))
}

/// The Δ above which the planted groups have a shorter code than one module, on the mean network
/// at η = 0. None if that takes more than `most_delta`.
pub(super) fn selection_threshold(nodes: u32, density: f64, most_delta: f64) -> Option<f64> {
    let half = f64::from(nodes) / 2.0;
    let groups_win = |delta: f64| {
        let inside = (density + delta / 2.0) * (half - 1.0);
        let outside = (density - delta / 2.0) * half;
        let exit = outside / (inside + outside) / 2.0;
        // Two modules less one. The nodes' own entropy is in both, and the inter term is 2 · exit.
        exit + plogp(exit + 0.5) - plogp(exit) < 0.0
    };
    let (mut low, mut high) = (0.0, most_delta);
    for _ in 0..50 {
        let middle = (low + high) / 2.0;
        *(if groups_win(middle) { &mut high } else { &mut low }) = middle;
    }
    groups_win(high).then_some(high)
}
