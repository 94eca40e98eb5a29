//! Matrix Market, whose line of sizes would pass for a link in a table.

use crate::formats::draft::Draft;
use crate::formats::error::Fault;
use crate::formats::symmetry::settle_matrix;
use crate::formats::text::lines::{count, lines};
use crate::formats::text::numbers::weight;
use crate::formats::two_mode;

fn banner(text: &str) -> String {
    text.trim_start()
        .chars()
        .take(200)
        .take_while(|&c| c != '\n')
        .collect::<String>()
        .to_lowercase()
}

pub(crate) fn is_matrix_market(text: &str) -> bool {
    let banner = banner(text);
    banner.trim_start_matches(['%', ' ']).starts_with("matrixmarket")
        || banner.contains("%matrixmarket matrix")
}

pub(crate) fn read(text: &str, mut draft: Draft) -> Result<Draft, Fault> {
    let banner = banner(text);
    let is_general = banner.contains("general");
    let mut lines = lines(text);
    let (place, sizes) = lines.next().ok_or_else(|| Fault::truncated("the matrix's size"))?;
    let numbers: Result<Vec<u64>, Fault> =
        sizes.split_whitespace().map(|word| count(word, "a size")).collect();
    let (rows, columns, listed) = match numbers.map_err(|fault| fault.at(place))?[..] {
        [rows, columns, entries] => (rows, columns, Some(entries)),
        [rows, columns] if banner.contains("array") => (rows, columns, None),
        _ => return Err(Fault::text("the numbers of rows, columns and entries", sizes).at(place)),
    };
    Fault::check(listed.unwrap_or(0), draft.limits.links, "links")?;
    // A matrix that is not square has other nodes in its columns.
    let first_column = if rows == columns { 0 } else { rows };
    draft.declare_nodes(first_column.saturating_add(columns))?;
    draft.start_network(None);
    let entries = listed.unwrap_or(if is_general { rows * columns } else { rows * (rows + 1) / 2 });
    // An array runs down each column, and from the diagonal if it is symmetric.
    let top = |column| if is_general { 0 } else { column };
    let mut cells =
        (0..columns).flat_map(|column| (top(column)..rows).map(move |row| (row, column)));
    let mut found = 0;
    for (place, line) in lines {
        let mut words = line.split_whitespace();
        let mut index =
            |size| words.next()?.parse::<u64>().ok()?.checked_sub(1).filter(|&at| at < size);
        let cell = if listed.is_some() { index(rows).zip(index(columns)) } else { cells.next() };
        let expected = || format!("a row from 1 to {rows} and a column from 1 to {columns}");
        let added =
            cell.ok_or_else(|| Fault::text(expected(), line)).and_then(|(row, column)| match words
                .next()
                .map(weight)
                .transpose()?
            {
                Some(0.0) if listed.is_none() => Ok(()),
                value => draft.link(row as u32, (first_column + column) as u32, value),
            });
        added.map_err(|fault| fault.at(place))?;
        found += 1;
    }
    if found != entries {
        return Err(Fault::new(format!("{entries} entries"), found).at(text.len()));
    }
    draft.declare_direction(is_general && rows == columns);
    draft.make_declared_nodes();
    if rows != columns {
        two_mode::label_sides(&mut draft, two_mode::IN_MATRIX, |node| u64::from(node) >= rows)?;
    } else if listed.is_none() {
        settle_matrix(&mut draft);
    }
    Ok(draft)
}
