//! A link a row.

use super::split::Separator;
use super::words::plain;
use super::{Cells, Table};
use crate::formats::Role;
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, listed};
use crate::formats::text::numbers::weight;
use crate::network::counted;

impl Table<'_> {
    /// Returns how many comments it skipped.
    pub(super) fn read_links(&self, roles: &[Role], draft: &mut Draft) -> Result<usize, Fault> {
        let column = |role| roles.iter().position(|&each| each == role);
        let (source, target) =
            (column(Role::Source).unwrap_or(0), column(Role::Target).unwrap_or(1));
        let weight_column = column(Role::Weight);
        let spaced = self.separator() == Some(Separator::Spaces);
        // Gephi says on each row whether the link is directed.
        let direction = self.names().position(|name| plain(name) == "type");
        let mut weights = self.weights();
        let mut without_weight = 0;
        draft.start_network(self.name.as_deref());
        let says = |word: &str| {
            direction
                .is_some_and(|at| self.head_cells(at).any(|cell| cell.eq_ignore_ascii_case(word)))
        };
        if says("directed") || says("undirected") {
            draft.declare_direction(says("directed"));
        }
        self.check_row_count(draft.limits.links)?;
        let skipped = self.each_data_row(|row| {
            let remark = || row.cell(self.width).starts_with('#');
            self.check_width(row)
                .or_else(|fault| if spaced && remark() { Ok(()) } else { Err(fault) })?;
            let ends = [row.cell(source), row.cell(target)];
            if ends.contains(&"") {
                let found = format!("only {}", listed(row.cells().filter(|cell| !cell.is_empty())));
                return Err(Fault::new("a source and a target", found));
            }
            let weight = match weight_column.map(|column| row.cell(column)) {
                None => None,
                Some("") if spaced && self.header.is_none() => {
                    without_weight += 1;
                    None
                }
                Some(cell) if cell.starts_with('{') => weight_in_braces(cell)?,
                Some(cell) => Some(weights.read(cell, row.place)?),
            };
            let (source, target) = (draft.node(ends[0])?, draft.node(ends[1])?);
            draft.link(source, target, weight)?;
            Ok(true)
        })?;
        weights.finish()?;
        if without_weight > 0 {
            draft.note(format!(
                "has {} without a weight, given 1.",
                counted(without_weight, "link")
            ));
        }
        Ok(skipped)
    }

    /// Counts the rows of a text that is long enough to pass the limit, before links take memory.
    fn check_row_count(&self, limit: u64) -> Result<(), Fault> {
        const SHORTEST_ROW: u64 = "a,b\n".len() as u64;
        let Cells::Text(text, _) = self.cells else { return Ok(()) };
        let may_pass = text.len() as u64 / SHORTEST_ROW >= limit
            && text.bytes().filter(|&byte| byte == b'\n').count() as u64 >= limit;
        let mut rows = 0;
        self.each_data_row(|_| {
            rows += 1;
            Fault::check(rows, limit, "links").map(|()| may_pass)
        })
        .map(drop)
    }
}

/// The weight in a Python dictionary, as networkx writes after each link.
fn weight_in_braces(cell: &str) -> Result<Option<f64>, Fault> {
    if !cell.ends_with('}') {
        return Err(Fault::text("a closing brace", cell));
    }
    let Some((_, rest)) = cell.split_once("'weight':") else { return Ok(None) };
    let value = rest.split([',', '}', ')']).next().unwrap_or_default();
    // NumPy 2 writes np.float64(2.0).
    weight(value.rsplit('(').next().unwrap_or_default()).map(Some)
}
