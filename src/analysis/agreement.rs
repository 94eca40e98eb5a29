//! The AMI of two groupings that may each change with η, as an exact step curve.

use super::ami;
use crate::codelength::NO_MODULE;
use serde::Serialize;

/// A grouping that holds from an η until the next in its list begins. Labels need only one.
#[derive(Debug, Clone, Copy)]
pub struct Grouping<'a> {
    pub eta_from: f64,
    /// Each node's group, or [`NO_MODULE`].
    pub groups: &'a [u32],
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct AmiStep {
    pub eta_from: f64,
    /// None in the last step, which has no end.
    pub eta_to: Option<f64>,
    pub ami: f64,
}

/// AMI over the nodes that have a group in both. Each list starts at η = 0 and rises.
///
/// ```
/// use etascope::analysis::{Grouping, agreement};
/// let labels = [Grouping { eta_from: 0.0, groups: &[1, 1, 2, 2] }];
/// let path = [
///     Grouping { eta_from: 0.0, groups: &[1, 1, 1, 1] },
///     Grouping { eta_from: 0.5, groups: &[2, 2, 1, 1] },
/// ];
/// let steps = agreement(&labels, &path);
/// assert_eq!((steps[0].ami, steps[0].eta_to, steps[1].ami), (0.0, Some(0.5), 1.0));
/// ```
pub fn agreement(mut first: &[Grouping], mut second: &[Grouping]) -> Vec<AmiStep> {
    let end = |list: &[Grouping]| list.get(1).map_or(f64::INFINITY, |next| next.eta_from);
    let mut steps = Vec::new();
    while let (Some(a), Some(b)) = (first.first(), second.first()) {
        let eta_to = end(first).min(end(second));
        let pairs = a.groups.iter().copied().zip(b.groups.iter().copied());
        steps.push(AmiStep {
            eta_from: a.eta_from.max(b.eta_from),
            eta_to: eta_to.is_finite().then_some(eta_to),
            ami: ami(pairs.filter(|&(a, b)| a != NO_MODULE && b != NO_MODULE)),
        });
        first = &first[usize::from(end(first) <= eta_to)..];
        second = &second[usize::from(end(second) <= eta_to)..];
    }
    steps
}
