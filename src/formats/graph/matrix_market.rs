//! Matrix Market's coordinate format, whose line of sizes would pass for a link in a table.

use crate::formats::draft::Draft;
use crate::formats::error::Fault;
use crate::formats::text::lines::{count, lines};
use crate::formats::text::numbers::weight;

pub(crate) fn is_matrix_market(text: &str) -> bool {
    text.trim_start().trim_start_matches('%').starts_with("MatrixMarket")
}

pub(crate) fn read(text: &str, mut draft: Draft) -> Result<Draft, Fault> {
    let banner = text.trim_start().lines().next().unwrap_or_default().to_lowercase();
    let mut lines = lines(text);
    let (place, sizes) = lines.next().ok_or_else(|| Fault::truncated("the matrix's size"))?;
    let numbers: Result<Vec<u64>, Fault> =
        sizes.split_whitespace().map(|word| count(word, "a size")).collect();
    let (size, entries) = match numbers.map_err(|fault| fault.at(place))?[..] {
        [rows, columns, entries] if rows == columns => (rows, entries),
        _ => {
            return Err(
                Fault::text("the sizes of a square matrix in coordinate format", sizes).at(place)
            );
        }
    };
    Fault::check(entries, draft.limits.links, "links")?;
    draft.declare_nodes(size)?;
    let mut found = 0;
    for (place, line) in lines {
        let mut words = line.split_whitespace();
        let mut end = || words.next().and_then(|word| draft.find_number(word.parse().ok()?));
        let ends = end()
            .zip(end())
            .ok_or_else(|| Fault::text(format!("two numbers from 1 to {size}"), line));
        let added = ends.and_then(|(a, b)| draft.link(a, b, words.next().map(weight).transpose()?));
        added.map_err(|fault| fault.at(place))?;
        found += 1;
    }
    draft.declare_direction(banner.contains("general"));
    if found == entries {
        draft.make_declared_nodes();
        Ok(draft)
    } else {
        Err(Fault::new(format!("{entries} entries"), found).at(text.len()))
    }
}
