//! A table of numbers with names around it, which both kinds of matrix are.

use super::shape::{corner, has_row_names, label_columns};
use crate::formats::Role;
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, listed};
use crate::formats::table::words::{is_total_name, plain};
use crate::formats::table::{Context, Table};
use crate::formats::text::cells;
use crate::formats::text::numbers::is_number;
use crate::network::counted;

/// What R writes for a logical matrix, and the cross that people put.
fn mark(cell: &str) -> Option<f64> {
    match cell {
        "" | "0" | "-" | "FALSE" | "False" => Some(0.0),
        "TRUE" | "True" | "x" | "X" => Some(1.0),
        _ => None,
    }
}

fn is_unknown(cell: &str) -> bool {
    cells::says_nothing(cell) || (cell.len() > 2 && cells::is_negative_code(cell))
}

pub(super) fn is_entry(cell: &str) -> bool {
    mark(cell).is_some() || is_number(cell) || is_unknown(cell)
}

/// An entry, as far as telling layouts apart needs it.
pub(super) fn rough_value(cell: &str) -> f64 {
    let number = || cell.replace(',', ".").parse().unwrap_or(1.0);
    mark(cell).unwrap_or_else(|| if is_unknown(cell) { 0.0 } else { number() })
}

/// Whether names only count, as 1, 2, 3 or R's V1, V2, V3 do.
pub(super) fn is_numbering<S: AsRef<str>>(names: impl IntoIterator<Item = S>) -> bool {
    let number =
        |name: S| plain(name.as_ref()).trim_start_matches(['v', 'x']).parse::<usize>().ok();
    let numbers: Option<Vec<usize>> = names.into_iter().map(number).collect();
    numbers.is_some_and(|all| {
        all.first() <= Some(&1) && all.windows(2).all(|at| at[1].checked_sub(at[0]) == Some(1))
    })
}

/// The names of the rows are ids, and the entries weights.
pub(super) fn roles(table: &Table, context: &Context) -> Vec<Role> {
    let mut roles = vec![Role::Weight; table.used_width()];
    label_columns(table).into_iter().for_each(|column| roles[column] = Role::Attribute);
    if let Some(answer) = table.answer(context.request) {
        roles.iter_mut().zip(&answer.roles).for_each(|(role, chosen)| *role = *chosen);
    } else if has_row_names(table) {
        for (at, role) in roles.iter_mut().enumerate().take(corner(table) + 1) {
            *role = match table.names().nth(at) {
                _ if at == corner(table) => Role::Id,
                Some("") => Role::Ignore,
                _ => Role::Attribute,
            };
        }
    }
    roles
}

pub(super) struct Grid {
    /// For the rows and for the columns. A name is empty where there is none.
    pub names: [Vec<String>; 2],
    /// Where each row stands in the file.
    pub places: Vec<usize>,
    pub has_row_names: bool,
    /// The attributes beside the entries, and each row's labels in them.
    attributes: Vec<String>,
    labels: Vec<Vec<String>>,
    /// Row and column of each entry that is not zero.
    pub entries: Vec<([u32; 2], f64)>,
    /// Whether it had a row of totals, and so was not cut short.
    pub is_whole: bool,
    /// Row and column of each entry such as NA.
    unknown: Vec<[u32; 2]>,
}

impl Grid {
    pub fn read(table: &Table, context: &Context, draft: &mut Draft) -> Result<Self, Fault> {
        let roles = roles(table, context);
        let with = |role| (0..roles.len()).filter(|&at| roles[at] == role).collect::<Vec<_>>();
        let (id, used) = (with(Role::Id).first().copied(), with(Role::Weight));
        let (size, attributes) = (used.len(), table.attribute_columns(&roles));
        Fault::check(size as u64, draft.limits.nodes + 1, "nodes")?;
        let name = |&at: &usize| table.header.as_ref().and_then(|names| names.get(at).cloned());
        let columns: Vec<String> = used.iter().map(|at| name(at).unwrap_or_default()).collect();
        let mut labels = Vec::new();
        let (mut rows, mut places, mut entries, mut unknown) = (vec![], vec![], vec![], vec![]);
        let mut weights = table.weights();
        let skipped = table.each_data_row(|row| {
            table.check_width(row)?;
            if used.last().is_some_and(|&last| row.len() <= last) {
                let found = used.iter().filter(|&&at| at < row.len()).count();
                return Err(Fault::new(format!("{size} entries in the row"), found));
            }
            for (column, cell) in (0..).zip(used.iter().map(|&at| row.cell(at))) {
                let at = [rows.len() as u32, column];
                let value = match mark(cell) {
                    None if is_unknown(cell) => {
                        unknown.push(at);
                        continue;
                    }
                    None => weights.read(cell, row.place)?,
                    Some(value) => value,
                };
                if value != 0.0 && draft.keeps(value)? {
                    entries.push((at, value));
                }
            }
            // Beside a banner, "Total" stands in the banner's column.
            let is_total = |at| row.cell(at).is_empty() && is_total_name(row.cell(0));
            rows.push(id.map_or("", |at| row.cell(if is_total(at) { 0 } else { at })).to_string());
            labels.push(
                attributes.iter().map(|it| it.label(row.cell(it.index)).into_owned()).collect(),
            );
            places.push(row.place);
            // Totals come on top of the limits.
            Fault::check(rows.len() as u64 - 1, draft.limits.nodes, "nodes")?;
            Fault::check(
                entries.len().saturating_sub(size + rows.len()) as u64,
                draft.limits.links,
                "links",
            )?;
            Ok(true)
        })?;
        weights.finish()?;
        draft.note_skipped(skipped);
        let attributes: Vec<String> = attributes.into_iter().map(|column| column.name).collect();
        if !attributes.is_empty() {
            draft.note(format!(
                "has columns that are read as attributes of the nodes in its rows: {}.",
                listed(&attributes)
            ));
        }
        let (names, has_row_names) = ([rows, columns], id.is_some());
        let mut grid = Self {
            names,
            places,
            has_row_names,
            attributes,
            labels,
            entries,
            is_whole: false,
            unknown,
        };
        grid.drop_totals(draft);
        // A node is often given no value with itself.
        let unknown = grid.unknown.iter().filter(|[row, column]| row != column).count();
        if unknown > 0 {
            draft.note(format!(
                "has {} missing. A missing entry is read as no link.",
                counted(unknown, "value")
            ));
        }
        Ok(grid)
    }

    /// Gives the node of each row its labels.
    pub fn label(&self, nodes: &[u32], draft: &mut Draft) -> Result<(), Fault> {
        nodes.iter().zip(&self.labels).try_for_each(|(&node, labels)| {
            self.attributes
                .iter()
                .zip(labels)
                .try_for_each(|(name, label)| draft.label(node, name, label))
        })
    }

    pub fn size(&self, side: usize) -> usize {
        self.names[side].len()
    }

    /// Leaves out totals, and the empty lines that pivot tables add.
    fn drop_totals(&mut self, draft: &mut Draft) {
        let mut totals = Vec::new();
        // A sheet's own sum may stand below that of a pivot table.
        if let [.., one, last] = &self.names[0][..]
            && is_total_name(one)
            && is_total_name(last)
        {
            self.remove(0, self.size(0) - 1);
        }
        for side in 0..2 {
            let ends = [self.size(side).saturating_sub(1), 0];
            let is_total = |&line: &usize| {
                let name = &self.names[side][line];
                is_total_name(name) || (!name.is_empty() && self.is_sum(side, line))
            };
            if let Some(line) = ends.into_iter().filter(|_| self.size(side) > 2).find(is_total) {
                totals.push((side, line));
            }
        }
        // A sum on one side alone of a square matrix is chance.
        if let [(side, line)] = totals[..]
            && !is_total_name(&self.names[side][line])
            && self.names[1 - side].contains(&self.names[side][line])
        {
            totals.clear();
        }
        self.is_whole = totals.iter().any(|&(side, _)| side == 0);
        let mut names: Vec<String> =
            totals.iter().map(|&(side, line)| self.remove(side, line)).collect();
        names.dedup();
        if !names.is_empty() {
            draft.note(format!("has totals, which are not read as nodes: {}.", listed(names)));
        }
        for side in 0..2 {
            let line = self.names[side].iter().position(|name| name == "(blank)");
            let is_empty =
                |&line: &usize| self.entries.iter().all(|it| it.0[side] as usize != line);
            if let Some(line) = line.filter(is_empty) {
                self.remove(side, line);
            }
        }
    }

    /// Whether a row or a column is the sum of all the others, of which several add to it.
    fn is_sum(&self, side: usize, line: usize) -> bool {
        let mut sums = vec![(0.0, 0.0, 0); self.size(1 - side)];
        for &(at, value) in &self.entries {
            let (own, others, terms) = &mut sums[at[1 - side] as usize];
            if at[side] as usize == line {
                *own = value;
            } else {
                (*others, *terms) = (*others + value, *terms + 1);
            }
        }
        sums.iter().filter(|sum| sum.2 > 1).count() > 1
            && sums.iter().all(|&(own, others, _)| (own - others).abs() <= own * 1e-4)
    }

    fn remove(&mut self, side: usize, line: usize) -> String {
        let stays = |at: &mut [u32; 2]| {
            let own = at[side] as usize;
            at[side] -= u32::from(own > line);
            own != line
        };
        self.entries.retain_mut(|(at, _)| stays(at));
        self.unknown.retain_mut(stays);
        if side == 0 {
            self.places.remove(line);
            self.labels.remove(line);
        }
        self.names[side].remove(line)
    }

    /// Refuses a name that is blank or used twice on one side.
    pub fn check_names(&self, side: usize) -> Result<(), Fault> {
        let mut seen = rustc_hash::FxHashSet::default();
        let names = &self.names[side];
        let Some(line) = names.iter().position(|name| name.is_empty() || !seen.insert(name)) else {
            return Ok(());
        };
        let fault = Fault::text("a different name for each row and column", &names[line]);
        Err(if side == 0 { fault.at(self.places[line]) } else { fault })
    }
}
