//! The sums over known nodes that unknown labels and numbers need, beside the flow of each label.
//! They simply add up, so a move updates them in constant time.

use super::logarithm::{log2, plogp};
use super::objective::{power_of_two_below, quantized};
use crate::codelength::Numbers;
use crate::network::Attribute;

/// The search takes d to be at least this share of the standard deviation. With a smaller one, the
/// rounding of the sums would pass for variance.
const FINEST_PRECISION: f64 = 1e-5;

/// K, Σ p·x and Σ p·x², with x in units of d. Labels use only K.
pub type Sums = [f64; 3];

/// What one attribute adds for a module, from its [`Sums`].
#[derive(Debug, Clone, Copy)]
pub struct Term {
    /// η times the attribute's weight.
    pub weight: f64,
    pub is_numbers: bool,
}

impl Term {
    /// f(K) for labels, and K / 2 · log₂(1 + v / d²) for numbers.
    #[inline(always)]
    fn cost(&self, [known, sum, squares]: Sums) -> f64 {
        if !self.is_numbers {
            return self.weight * plogp(known);
        }
        if known == 0.0 {
            return 0.0;
        }
        let inverse = 1.0 / known;
        let variance = (squares - sum * sum * inverse) * inverse;
        if variance > 0.0 { self.weight * 0.5 * known * log2(1.0 + variance) } else { 0.0 }
    }
}

/// A row for each node or module, with the [`Sums`] of each term. Plain labels have no term.
#[derive(Debug, Clone, Default)]
pub struct Moments {
    terms: Vec<Term>,
    sums: Vec<Sums>,
}

#[inline(always)]
fn plus(a: Sums, b: Sums, sign: f64) -> Sums {
    [a[0] + sign * b[0], a[1] + sign * b[1], a[2] + sign * b[2]]
}

impl Moments {
    /// From each term's sums for every node.
    pub fn new(columns: &[(Term, Vec<Sums>)], nodes: usize) -> Self {
        let row = |node: usize| columns.iter().map(move |(_, sums)| sums[node]);
        let terms = columns.iter().map(|&(term, _)| term).collect();
        Self { terms, sums: (0..nodes).flat_map(row).collect() }
    }

    /// So many rows of zeros, with the same terms.
    #[inline(always)]
    pub fn zeros(&self, rows: usize) -> Self {
        if self.terms.is_empty() {
            return Self::default();
        }
        Self { terms: self.terms.clone(), sums: vec![Sums::default(); rows * self.terms.len()] }
    }

    /// So many rows, each the sum of the rows that `group_of` puts there.
    pub fn grouped(&self, groups: usize, group_of: &[u32]) -> Self {
        let mut grouped = self.zeros(groups);
        if !self.terms.is_empty() {
            (0..).zip(group_of).for_each(|(row, &group)| grouped.add(group, self, row, 1.0));
        }
        grouped
    }

    #[inline(always)]
    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    #[inline(always)]
    pub fn has_numbers(&self) -> bool {
        self.terms.iter().any(|term| term.is_numbers)
    }

    #[inline(always)]
    fn row(&self, row: usize) -> &[Sums] {
        &self.sums[row * self.terms.len()..][..self.terms.len()]
    }

    /// Adds a row of `other` to one of these, or with `sign` −1 takes it away.
    #[inline(always)]
    pub fn add(&mut self, row: u32, other: &Self, other_row: usize, sign: f64) {
        let width = self.terms.len();
        for at in 0..width {
            let sums = &mut self.sums[row as usize * width + at];
            *sums = plus(*sums, other.sums[other_row * width + at], sign);
        }
    }

    #[inline(always)]
    pub fn cost(&self, row: usize) -> f64 {
        self.terms.iter().zip(self.row(row)).map(|(term, &sums)| term.cost(sums)).sum()
    }

    /// The cost of all rows together.
    pub fn total_cost(&self) -> f64 {
        let used =
            self.sums.iter().zip(self.terms.iter().cycle()).filter(|(sums, _)| sums[0] > 0.0);
        used.map(|(&sums, term)| term.cost(sums)).sum()
    }

    /// The cost of a node's joining one of `modules`. Where that `is_own`, it still counts the node.
    #[inline(always)]
    pub fn joining_cost(&self, node: usize, modules: &Self, module: u32, is_own: bool) -> f64 {
        let (mut cost, rows) = (0.0, self.row(node).iter().zip(modules.row(module as usize)));
        for (term, (&moving, &held)) in self.terms.iter().zip(rows) {
            if moving[0] > 0.0 {
                let without = if is_own { plus(held, moving, -1.0) } else { held };
                cost += term.cost(plus(without, moving, 1.0)) - term.cost(without);
            }
        }
        cost
    }
}

/// Each node's sums for one attribute. `flows` are the nodes' rounded flows.
pub fn node_sums(attribute: &Attribute, numbers: Option<&Numbers>, flows: &[f64]) -> Vec<Sums> {
    let known = |node: usize| attribute.known_label(node).map_or(0.0, |_| flows[node]);
    let Some(numbers) = numbers else {
        return (0..flows.len()).map(|node| [known(node), 0.0, 0.0]).collect();
    };
    let rates: Vec<(u32, f64)> =
        (0..flows.len()).filter_map(|n| Some((attribute.known_label(n)?, flows[n]))).collect();
    let all = numbers.scatter(&rates);
    let scale = (1.0 / FINEST_PRECISION / libm::sqrt(all.squares / all.flow)).min(1.0);
    // Neither sum can pass this, so sums of multiples of the quantum are exact.
    let most = (all.squares * scale * scale).max(1.0);
    let quantum = power_of_two_below(most) / (1u64 << 51) as f64;
    let sums = |node: usize| {
        let label = attribute.known_label(node);
        let (p, x) = (known(node), label.map_or(0.0, |it| (numbers.scaled(it) - all.mean) * scale));
        [p, quantized(p * x, quantum), quantized(p * x * x, quantum)]
    };
    (0..flows.len()).map(sums).collect()
}
