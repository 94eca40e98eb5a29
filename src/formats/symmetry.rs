//! What the entries of a square matrix say about its links, in whichever format it came.

use super::draft::Draft;

/// Two halves that were computed apart differ by rounding, up to this part of an entry.
const ROUNDING: f64 = 1e-6;

/// Takes a matrix of zeros and ones as unweighted, and a symmetric one as undirected.
pub(crate) fn settle_matrix(draft: &mut Draft) {
    let (has_threshold, size) = (draft.threshold.is_some(), draft.node_count());
    let list = draft.network();
    let weights = list.weights.take().unwrap_or_else(|| vec![1.0; list.sources.len()]);
    let cells = list.sources.iter().zip(&list.targets).zip(weights);
    let mut cells: Vec<((u32, u32), f64)> = cells.map(|((&a, &b), w)| ((a, b), w)).collect();
    cells.sort_unstable_by_key(|cell| cell.0);
    let agree = |a: f64, b: f64| (a - b).abs() <= a * ROUNDING;
    // The mirrors of sorted cells come up in order within each row, so each row is passed once.
    let mut reached = vec![cells.len(); cells.last().map_or(0, |last| last.0.0 as usize + 1)];
    cells.iter().enumerate().rev().for_each(|(at, ((row, _), _))| reached[*row as usize] = at);
    let is_symmetric = cells.iter().all(|&((a, b), weight)| {
        reached.get_mut(b as usize).is_some_and(|at| {
            *at += cells[*at..].iter().take_while(|cell| cell.0 < (b, a)).count();
            cells.get(*at).is_some_and(|mirror| mirror.0 == (b, a) && agree(weight, mirror.1))
        })
    });
    // One triangle may be half of a symmetric matrix, or a network without cycles.
    let ends = || cells.iter().map(|cell| cell.0);
    let is_triangle = ends().all(|(a, b)| a <= b) || ends().all(|(a, b)| a >= b);
    let ones = cells.iter().filter(|&&((a, b), weight)| a == b && agree(weight, 1.0)).count();
    let are_correlations = has_threshold && ones as u64 == size;
    cells.retain(|&((a, b), _)| (!is_symmetric || a <= b) && !(are_correlations && a == b));
    (list.sources, list.targets) = cells.iter().map(|cell| cell.0).unzip();
    let weights: Vec<f64> = cells.iter().map(|cell| cell.1).collect();
    list.weights = weights.iter().any(|&weight| weight != 1.0).then_some(weights);
    if is_symmetric || !is_triangle {
        draft.declare_direction(!is_symmetric);
    }
    if are_correlations {
        draft.note(
            "has ones on its diagonal, as a table of correlations does. The diagonal was left out.",
        );
    }
}
