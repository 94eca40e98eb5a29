//! Adjacency matrices, with or without names.

use super::words::{end_columns, id_column, plain};
use super::{Row, Table};
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, quoted};
use crate::formats::text::numbers::is_number;
use crate::network::{counted, is_missing};
use rustc_hash::{FxHashMap, FxHashSet};

/// Takes a matrix of zeros and ones as unweighted, and a symmetric one as undirected.
pub(crate) fn settle_matrix(draft: &mut Draft) {
    let list = draft.network();
    let weights = list.weights.take().unwrap_or_else(|| vec![1.0; list.sources.len()]);
    let cells = list.sources.iter().zip(&list.targets).zip(weights);
    let mut cells: Vec<(u32, u32, u64)> = cells.map(|((&a, &b), w)| (a, b, w.to_bits())).collect();
    cells.sort_unstable();
    let is_symmetric = cells.iter().all(|&(a, b, w)| cells.binary_search(&(b, a, w)).is_ok());
    // One triangle may be half of a symmetric matrix, or a network without cycles.
    let is_triangle = cells.iter().all(|c| c.0 <= c.1) || cells.iter().all(|c| c.0 >= c.1);
    cells.retain(|&(a, b, _)| !is_symmetric || a <= b);
    list.sources = cells.iter().map(|cell| cell.0).collect();
    list.targets = cells.iter().map(|cell| cell.1).collect();
    let weights: Vec<f64> = cells.iter().map(|cell| f64::from_bits(cell.2)).collect();
    list.weights = weights.iter().any(|&weight| weight != 1.0).then_some(weights);
    if is_symmetric || !is_triangle {
        draft.declare_direction(!is_symmetric);
    }
}

fn is_entry(cell: &str) -> bool {
    is_number(cell) || is_missing(cell) || cell == "-"
}

impl Table<'_> {
    /// The width without the blank columns that a separator at the end of each line adds.
    fn used_width(&self) -> usize {
        let is_used = |column: &usize| {
            self.head_cells(*column).next().is_some()
                || self.names().nth(*column).is_some_and(|name| !name.is_empty())
        };
        (0..self.width).rfind(is_used).map_or(0, |last| last + 1)
    }

    /// Whether the first column has the header's names. R writes X1 above 1, and a.b above "a b".
    fn has_row_names(&self) -> bool {
        let names: FxHashSet<String> = self.names().skip(1).map(plain).collect();
        let is_name = |cell: &&str| {
            names.contains(&plain(cell)) || names.contains(&format!("x{}", plain(cell)))
        };
        let distinct: FxHashSet<&str> = self.head_cells(0).collect();
        match self.header {
            Some(_) => {
                distinct.len() * 2 > self.head.len()
                    && self.head_cells(0).filter(is_name).count() * 2 > self.head.len()
            }
            None => !self.is_numeric(0),
        }
    }

    pub(super) fn is_matrix(&self) -> Result<bool, Fault> {
        let first = usize::from(self.has_row_names());
        let size = self.used_width().saturating_sub(first);
        let entries = || self.head.iter().flat_map(|row| row.cells().skip(first));
        let others = entries().filter(|cell| !is_entry(cell)).count();
        if size < 2 || self.head.is_empty() || others * 10 > entries().count() {
            return Ok(false);
        }
        if self.header.is_some() && first == 1 {
            return Ok(true);
        }
        if end_columns(self.names()).is_some() || id_column(self.names()).is_some() {
            return Ok(false);
        }
        let mut rows = 0;
        self.each_data_row(|_| {
            rows += 1;
            Ok(rows <= size + 1)
        })?;
        let is_zero = |cell: &str| cell.parse() == Ok(0.0);
        let no_loops = self.head.iter().enumerate().all(|(at, row)| is_zero(row.cell(at + first)));
        // Three links with weights are square too. A wide table of mostly zeros is a matrix even
        // if it is not square, so that missing rows are an error.
        let is_sparse = entries().filter(|cell| is_zero(cell)).count() * 3 > entries().count();
        let has_ids = self.head.len() > 2 && self.counts_rows(0);
        Ok((rows == size && (no_loops || (size > 3 && !has_ids)))
            || (size > 4 && first == 0 && is_sparse && !has_ids && self.header.is_none()))
    }

    /// Returns how many comments it skipped.
    pub(super) fn read_matrix(&self, draft: &mut Draft) -> Result<usize, Fault> {
        let first = usize::from(self.has_row_names());
        let size = self.used_width() - first;
        draft.numbered_nodes(size as u64)?;
        draft.start_network(self.name.as_deref());
        let mut names: Vec<String> =
            self.names().skip(first).take(size).map(str::to_string).collect();
        let columns: FxHashMap<String, usize> = names.iter().cloned().zip(0..).collect();
        names.resize(size, String::new());
        let mut weights = self.weights();
        let mut seen = vec![false; size];
        let mut rows = 0;
        let skipped = self.each_data_row(|row| {
            if rows == size {
                return Err(Fault::new(square(size), "more rows"));
            }
            self.check_width(row)?;
            if row.len() < size + first {
                return Err(Fault::new(format!("{size} entries in the row"), row.len() - first));
            }
            let node = if first == 1 { row_node(row, rows, &columns, &mut names)? } else { rows };
            if std::mem::replace(&mut seen[node], true) {
                return Err(Fault::new(
                    "one row for each node",
                    format!("a second for {}", quoted(&names[node])),
                ));
            }
            for (column, cell) in row.cells().skip(first).take(size).enumerate() {
                let is_blank = cell == "0" || cell == "-" || is_missing(cell);
                let weight = if is_blank { 0.0 } else { weights.read(cell, row.place)? };
                if weight > 0.0 {
                    draft.link(node as u32, column as u32, Some(weight))?;
                }
            }
            rows += 1;
            Ok(true)
        })?;
        if rows < size {
            return Err(Fault::new(square(size), format!("only {}", counted(rows, "row"))));
        }
        weights.finish()?;
        settle_matrix(draft);
        if first == 1 || self.header.is_some() {
            let mut distinct = FxHashSet::default();
            if let Some(name) = names.iter().find(|name| name.is_empty() || !distinct.insert(*name))
            {
                return Err(Fault::text("a different name for each row and column", name));
            }
            draft.rename(&names);
            draft.aliases.clear();
        }
        Ok(skipped)
    }
}

fn square(size: usize) -> String {
    format!("a square matrix, with {size} rows for its {size} columns")
}

/// The column of the node that a row names. Where the spellings differ, the row's is kept.
fn row_node(
    row: &Row,
    position: usize,
    columns: &FxHashMap<String, usize>,
    names: &mut [String],
) -> Result<usize, Fault> {
    let name = row.cell(0);
    if let Some(&column) = columns.get(name) {
        return Ok(column);
    }
    let above = plain(&names[position]);
    if !(columns.is_empty() || above == plain(name) || above == format!("x{}", plain(name))) {
        return Err(Fault::text("a row named after one of the columns", name));
    }
    names[position] = name.to_string();
    Ok(position)
}
