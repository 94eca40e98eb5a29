//! Checks the guess at a link's two ends against what the columns hold.

use super::words::are_paired;
use super::{Context, Table};
use rustc_hash::FxHashSet;

/// The ends are never far to the right.
const MOST_CANDIDATES: usize = 16;

impl Table<'_> {
    /// The two of the `free` columns that the evidence shows to be the ends, if it shows any.
    pub(super) fn evident_ends(&self, free: &[usize], context: &Context) -> Option<[usize; 2]> {
        let candidates = self.possible_ends(free);
        let (&first, &second) = (candidates.first()?, candidates.get(1)?);
        if let [source, target] = self.matching_nodes(&candidates, context)[..] {
            return Some([source, target]).filter(|_| {
                self.header.is_some()
                    || source == first
                    || free.len() > 3
                    || self.look_like_ends(source, target)
            });
        }
        let name = |column: usize| self.names().nth(column).unwrap_or_default();
        let is_pair = |a: usize, b: usize| are_paired(name(a), name(b));
        let follow_times = [first, second] != free[..2] && self.shared(first, second) > 0.0;
        if is_pair(first, second) || follow_times {
            return Some([first, second]);
        }
        let may_be_ends = self.shared(first, second) >= 0.25;
        let pairs = || candidates.windows(2).map(|pair| [pair[0], pair[1]]).skip(1);
        // Numbers of records may well be numbers of nodes too.
        if !may_be_ends || self.is_distinct(first) {
            let all = candidates.iter().flat_map(|&a| candidates.iter().map(move |&b| [a, b]));
            let mut named = all.filter(|&[a, b]| is_pair(a, b) && self.shared(a, b) > 0.0);
            if let Some(ends) = named.next() {
                return Some(ends);
            }
        }
        // Three numbers are a weighted link, unless the first is another in each of many rows.
        let is_numbered = self.head.len() >= 20 && (self.is_distinct(first) || free.len() > 3);
        let may_be_weights = self.header.is_none() && self.is_numeric(second) && !is_numbered;
        let mut fitting = pairs().filter(|&[a, b]| {
            let is_other = |&before: &usize| before >= a || self.shared(before, a) < 0.1;
            self.values(a).len() > 1 && self.look_like_ends(a, b) && candidates.iter().all(is_other)
        });
        fitting.next().filter(|_| !may_be_ends && !may_be_weights)
    }

    /// The two columns that a node table knows, where it knows nothing in the `named` ones.
    pub(super) fn ends_in_place_of(
        &self,
        named: [usize; 2],
        free: &[usize],
        context: &Context,
    ) -> Option<[usize; 2]> {
        let candidates = self.possible_ends(free);
        if candidates.len() < 4 || context.tables.len() < 2 {
            return None;
        }
        let cells: FxHashSet<&str> = named.iter().flat_map(|&at| self.head_cells(at)).collect();
        let unknown = context.listed_nodes(self, &cells).is_empty();
        self.matching_nodes(&candidates, context).try_into().ok().filter(|_| unknown)
    }

    fn possible_ends(&self, free: &[usize]) -> Vec<usize> {
        let could = |&column: &usize| !self.holds_times(column) && !self.has_fractions(column);
        free.iter().copied().take(MOST_CANDIDATES).filter(could).collect()
    }

    /// The columns whose cells are mostly nodes of a node table.
    fn matching_nodes(&self, columns: &[usize], context: &Context) -> Vec<usize> {
        let cells = columns.iter().flat_map(|&column| self.head_cells(column)).collect();
        let listed = context.listed_nodes(self, &cells);
        let matches = |&column: &usize| {
            let known = self.head_cells(column).filter(|cell| listed.contains(cell)).count();
            known * 5 >= self.head.len() * 4
        };
        columns.iter().copied().filter(matches).collect()
    }
}
