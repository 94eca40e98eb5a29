//! A square matrix, with or without names.

use super::grid::{self, Grid, is_numbering};
use super::shape::Shape;
use super::{Fit, Strength, Unit};
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, quoted};
use crate::formats::symmetry::settle_matrix;
use crate::formats::table::words::{id_column, is_pivot_corner, plain};
use crate::formats::table::{Context, Table};
use crate::network::counted;
use rustc_hash::{FxHashMap, FxHashSet};

pub(super) const UNIT: Unit = Unit {
    fit,
    preview: |table, context| table.preview(grid::roles(table, context)),
    read: |table, context, draft| read(table, context, draft).map_err(|fault| table.error(fault)),
};

pub(super) fn fit(table: &Table, context: &Context) -> Option<Fit> {
    let shape = Shape::of(table).filter(|shape| !shape.is_oblong())?;
    if context.picks_ends_of(table) || shape.starts_with_ids(table, context) {
        return None;
    }
    if shape.names_match {
        // Two kinds of node may well have the same numbers.
        let [rows, columns] =
            shape.names.each_ref().map(|names| names.iter().collect::<FxHashSet<_>>());
        let is_numbered = shape.is_numbered(0) && shape.is_numbered(1);
        let agree =
            if is_numbered { shape.rows >= shape.columns } else { rows.is_subset(&columns) };
        return match shape.has_text_names(1) || agree || !shape.is_sparse() {
            true => Strength::Stated.because("its rows and columns have the same names"),
            false => Strength::Likely
                .because("its rows and columns have the same numbers, though some are missing"),
        };
    }
    let (size, no_loops) = (shape.columns, shape.has_zero_diagonal());
    if !(shape.has_row_names && table.header.is_some()) {
        let has_ids = table.head.len() > 2 && table.counts_rows(0);
        let has_times = (0..size.min(5)).any(|column| table.holds_times(column));
        // Three links with weights are square too. A wide table of mostly zeros is a matrix even
        // if it is not square, so that missing rows are an error.
        let has_features =
            || shape.has_row_names && !shape.is_symmetric() && context.is_referred_to(table);
        let is_square = shape.is_square()
            && (no_loops || (size > 3 && !has_ids && !has_times && !has_features()));
        let is_wide = size > 4 && !shape.has_row_names && shape.has_zeros(3) && !has_ids;
        let fits = is_square || (is_wide && table.header.is_none());
        return Strength::Stated
            .because("it is a square of numbers")
            .filter(|_| fits && id_column(table.names()).is_none());
    }
    let columns: FxHashSet<&str> = shape.names[1].iter().copied().collect();
    let shared = shape.names[0].iter().filter(|name| columns.contains(*name)).count();
    if shared > 1
        && shared * 5 >= size.max(shape.names[0].len())
        && !table.names_ids(context.request)
    {
        let strength = if shape.has_text_names(1) { Strength::Evident } else { Strength::Likely };
        return strength
            .because("many of its rows and columns have the same names")
            .filter(|_| shape.is_sparse() || shape.has_text_names(1));
    }
    let is_numbered = shape.is_numbered(0) || shape.is_numbered(1);
    match (shape.is_square() && size > 2, shape.is_symmetric(), no_loops) {
        (false, ..) => None,
        (_, true, _) if no_loops || is_numbered => Strength::Evident.because("it is symmetric"),
        (.., true) if is_numbered => Strength::Evident.because("its diagonal is empty"),
        _ if shape.is_numbered(0) && shape.is_numbered(1) && shape.is_sparse() => {
            Strength::Evident.because("its rows and columns are numbered in the same way")
        }
        (.., true) if size > 4 => Strength::Likely.because("its diagonal is empty"),
        _ => Strength::Likely
            .because("it is square")
            .filter(|_| is_numbered && size > 3 && shape.is_sparse()),
    }
}

fn read(table: &Table, context: &Context, draft: &mut Draft) -> Result<(), Fault> {
    let mut grid = Grid::read(table, context, draft)?;
    let sides = [grid.has_row_names, table.header.is_some()];
    (0..2).filter(|&side| sides[side]).try_for_each(|side| grid.check_names(side))?;
    grid.is_whole |= table.names().next().is_some_and(is_pivot_corner)
        || context.request.layout_of(&table.file).is_some();
    let (names, row_nodes) = match sides {
        [true, true] => match_names(&grid, draft)?,
        _ => in_order(&grid, usize::from(!sides[0]))?,
    };
    draft.numbered_nodes(names.len() as u64)?;
    grid.label(&row_nodes, draft)?;
    draft.start_network(table.name.as_deref());
    for ([row, column], weight) in grid.entries {
        draft.link(row_nodes[row as usize], column, Some(weight))?;
    }
    settle_matrix(draft);
    if sides != [false, false] {
        draft.rename(&names);
        draft.aliases.clear();
    }
    Ok(())
}

/// Each node's name, the columns first, and the node of each row.
type Nodes = (Vec<String>, Vec<u32>);

fn not_square(grid: &Grid) -> Fault {
    let (rows, size) = (grid.size(0), grid.size(1));
    let expected = format!("a square matrix, with {size} rows for its {size} columns");
    match grid.places.get(size) {
        Some(&place) => Fault::new(expected, "more rows").at(place),
        None => Fault::new(expected, format!("only {}", counted(rows, "row"))),
    }
}

/// The rows stand in the order of the columns, and this side names them.
fn in_order(grid: &Grid, side: usize) -> Result<Nodes, Fault> {
    if grid.size(0) != grid.size(1) {
        return Err(not_square(grid));
    }
    Ok((grid.names[side].clone(), (0..grid.size(0) as u32).collect()))
}

fn match_names(grid: &Grid, draft: &mut Draft) -> Result<Nodes, Fault> {
    let [rows, columns] = &grid.names;
    let index: FxHashMap<&str, usize> = columns.iter().map(String::as_str).zip(0..).collect();
    let find = |(at, name): (usize, &String)| {
        let is_above = |above: String| above == plain(name) || above == format!("x{}", plain(name));
        let above = columns.get(at).is_some_and(|above| is_above(plain(above)));
        index.get(name.as_str()).copied().or(above.then_some(at))
    };
    let found: Vec<Option<usize>> = rows.iter().enumerate().map(find).collect();
    let counts = [0, 1].map(|side| is_numbering(&grid.names[side]));
    if found.iter().all(Option::is_none) || (counts == [true, true] && found.contains(&None)) {
        let side = usize::from(counts == [true, false]);
        if counts == [false, false] {
            draft.note(
                "has different names for its columns and its rows. They are paired in their order.",
            );
        }
        return in_order(grid, side);
    }
    // A pivot table lacks the rows of nodes that are no source, and the columns of those that are
    // no target. Where all else is in step, a row is more likely cut off or misspelled.
    let in_step = found.iter().enumerate().all(|(at, column)| column.is_none_or(|it| it == at));
    if in_step && !grid.is_whole {
        if let Some(row) =
            found.iter().position(Option::is_none).filter(|_| rows.len() == columns.len())
        {
            let fault = Fault::text("a row named after one of the columns", &rows[row]);
            return Err(fault.at(grid.places[row]));
        } else if rows.len() < columns.len() && !found.contains(&None) {
            return Err(not_square(grid));
        }
    }
    let (mut names, mut row_nodes) = (columns.clone(), Vec::new());
    let mut seen = FxHashSet::default();
    for (row, (name, column)) in rows.iter().zip(found).enumerate() {
        let node = column.unwrap_or(names.len());
        if !seen.insert(node) {
            let found = format!("a second for {}", quoted(name));
            return Err(Fault::new("one row for each node", found).at(grid.places[row]));
        }
        // Where the spellings differ, the row's is kept.
        names.resize(names.len().max(node + 1), String::new());
        names[node].clone_from(name);
        row_nodes.push(node as u32);
    }
    let one_sided = 2 * names.len() - rows.len() - columns.len();
    if one_sided > 0 {
        draft.note(format!("has {} with only a row or only a column.", counted(one_sided, "node")));
    }
    Ok((names, row_nodes))
}
