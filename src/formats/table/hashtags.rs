//! Tells ids such as `#rain` from comments.

use super::{Cells, Row, Table};
use crate::formats::text::numbers::is_number;
use rustc_hash::{FxHashMap, FxHashSet};

/// So many rows with a mark show what the others are.
const MOST_TAGS: usize = 1000;

/// Whether a cell is a word like `#rust`, and not the start of a comment.
pub(super) fn is_tag(cell: &str) -> bool {
    let rest = cell.strip_prefix(['#', '%']);
    rest.is_some_and(|rest| rest.starts_with(char::is_alphanumeric) && !rest.contains(' '))
}

impl Table<'_> {
    /// Whether the rows that start with a tag are data like the others. A link that was commented
    /// out has a node behind its mark, and a remark names no node at all.
    pub(super) fn has_tags_among_ids(&self, width: usize) -> bool {
        let starts_line = |text: &str, at: usize| at == 0 || text.as_bytes()[at - 1] == b'\n';
        if let Cells::Text(text, _) = self.cells
            && !text.match_indices('#').any(|(at, _)| {
                starts_line(text, at) && text[at + 1..].starts_with(char::is_alphabetic)
            })
        {
            return false;
        }
        let (mut tagged, mut has_started) = (Vec::<(Row, bool)>::new(), false);
        let _ = self.each_row(&mut |row| {
            let is_word = is_tag(row.cell(0)) && !is_number(&row.cell(0)[1..]);
            if row.marked && is_word && row.len() == width && width > 1 {
                tagged.push((row.clone(), has_started));
            }
            has_started |= !row.marked;
            Ok(tagged.len() < MOST_TAGS)
        });
        tagged.retain(|(row, _)| !super::words::names_columns(row.cells()));
        if tagged.is_empty() {
            return false;
        }
        let asked: FxHashSet<&str> =
            tagged.iter().flat_map(|(row, _)| [&row.cell(0)[1..], row.cell(1)]).collect();
        let (mut known, mut has_text) = (FxHashSet::default(), false);
        let _ = self.each_row(&mut |row| {
            let cells = row.cells().take(2).filter(|_| !row.marked);
            known.extend(cells.filter_map(|cell| asked.get(cell).copied()));
            has_text |= !row.marked && !is_number(row.cell(0));
            Ok(true)
        });
        let mut uses: FxHashMap<&str, usize> = FxHashMap::default();
        tagged.iter().for_each(|(row, _)| *uses.entry(row.cell(0)).or_default() += 1);
        let is_data = |(row, is_below): &&(Row, bool)| {
            let has_company = known.contains(row.cell(1)) || uses[row.cell(0)] > 1;
            !known.contains(&row.cell(0)[1..]) && (has_company || (*is_below && !row.verbatim))
        };
        has_text && tagged.iter().filter(is_data).count() * 2 > tagged.len()
    }
}
