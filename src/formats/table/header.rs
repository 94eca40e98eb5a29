//! Finds where a table's header and data start, below any title and comments.

use super::hashtags::is_tag;
use super::split::{Separator, commonest, words};
use super::words::{are_paired, end_columns, id_column, is_usual_name, names_columns, plain};
use super::{Cells, HEAD_ROWS, Row, Table};
use crate::formats::error::{Fault, listed, quoted};
use crate::formats::text::cells::says_nothing;
use crate::formats::text::numbers::is_number;
use crate::network::{counted, is_missing};
use rustc_hash::FxHashSet;

impl Table<'_> {
    pub(super) fn find_header(&mut self) -> Result<(), Fault> {
        let (mut rows, mut unmarked) = (Vec::new(), 0);
        self.each_row(&mut |row| {
            unmarked += usize::from(!row.marked);
            rows.push(row.clone());
            Ok(unmarked < HEAD_ROWS && rows.len() < 10 * HEAD_ROWS)
        })?;
        let tags = rows.iter().filter(|row| row.marked && is_tag(row.cell(0))).count();
        self.marks_are_data = (tags > 1 && tags * 2 > rows.len())
            || rows.iter().any(|row| !row.marked && (is_tag(row.cell(0)) || is_tag(row.cell(1))));
        if !self.marks_are_data {
            let width = commonest(rows.iter().filter(|row| !row.marked).map(Row::len)).0;
            self.marks_are_few = self.has_tags_among_ids(width);
            self.marks_are_data = self.marks_are_few;
        }
        let comments = rows.iter().take_while(|row| self.is_comment(row)).count();
        let behind_mark = comments.checked_sub(1).map(|last| rows[last].clone());
        let earlier: Vec<Row> = rows.drain(..comments).collect();
        rows.retain(|row| !self.is_comment(row) || names_columns(row.cells()));
        if rows.is_empty() {
            return Err(Fault::new("a network or a table", "no data"));
        }
        let usual = commonest(rows.iter().map(Row::len)).0;
        self.width = usual;
        let mut commented = earlier.iter().rev().filter_map(|row| self.commented_header(row));
        let commented = commented.find(|names| names_columns(names.iter().map(|name| &**name)));
        let commented =
            commented.or_else(|| self.header_of_any_names(behind_mark.as_ref()?, &rows[0]));
        if commented.is_none() {
            self.skip_titles(&mut rows);
        }
        let is_counted = self.skip_counts(&mut rows);
        self.head = rows;
        let first = &self.head[0];
        let has_data = commented.is_some() && first.cells().any(is_number);
        if names_columns(first.cells()) && !has_data && !self.recurs_in_head(first) {
            self.take_header();
            self.skip_further_headers();
        } else if commented.is_some() {
            (self.header, self.header_is_marked) = (commented, true);
        } else if self.differs_from_data(first) || names_rows(first, &self.head) {
            self.settle_header(false);
        } else {
            self.header_is_sure =
                is_counted || first.cells().any(is_number) || self.recurs_in_head(first);
            // Any names will do behind a mark, if they touch it and so are no sentence.
            let names =
                behind_mark.filter(|row| is_tag(row.cell(0)) && !is_number(&row.cell(0)[1..]));
            self.header = names.and_then(|row| self.commented_header(&row));
            self.header_is_sure |= self.header.is_some() || self.konect_kind().is_some();
        }
        self.head.retain(|row| !row.marked || self.marks_are_data);
        if self.header.is_none() {
            // Where white space separates, a weight may be there on some lines only.
            let widest = self.head.iter().map(Row::len).max().unwrap_or(usual);
            let optional = |row: &Row| row.len() < 3 || is_number(row.cell(2));
            if usual == 2 && widest == 3 && self.separator() == Some(Separator::Spaces) {
                self.width += usize::from(self.head.iter().all(optional));
            }
            if widest > self.width && self.ragged_from().is_some() {
                self.width = widest;
            }
        }
        Ok(())
    }

    /// The word in KONECT's first line. Its files have no header.
    pub(super) fn konect_kind(&self) -> Option<&str> {
        let Cells::Text(text, _) = self.cells else { return None };
        let word = text.trim_start().strip_prefix('%')?.split_whitespace().next();
        word.filter(|word| ["sym", "asym", "bip"].contains(word))
    }

    /// Makes the first row the header.
    pub(super) fn take_header(&mut self) {
        if self.head.is_empty() {
            return;
        }
        let row = self.head.remove(0);
        let mut names: Vec<String> = row.cells().map(str::to_string).collect();
        if row.marked && names_columns(row.cells()) {
            names = self.commented_header(&row).unwrap_or(names);
        }
        // R leaves out the name of its column of row names.
        let longer =
            |data: &Row| data.len() == names.len() + 1 && !data.cell(names.len()).is_empty();
        let firsts: FxHashSet<&str> = self.head_cells(0).collect();
        let weights_follow = end_columns(row.cells()).is_some() && !self.counts_rows(0);
        if !self.head.is_empty() && self.head.iter().all(longer) && firsts.len() == self.head.len()
        {
            names.insert(if weights_follow { names.len() } else { 0 }, String::new());
        }
        self.width = names.len();
        self.header = Some(names);
    }

    /// Makes the header the first row of data again.
    pub(super) fn return_header(&mut self) -> Result<(), Fault> {
        let start = self.head.first().map_or(usize::MAX, |row| row.place);
        let mut last = None;
        self.each_row(&mut |row| {
            if row.place < start {
                last = Some(row.clone());
            }
            Ok(row.place < start)
        })?;
        if self.header.take().is_some() {
            self.head.splice(0..0, last.filter(|row| !row.marked));
        }
        Ok(())
    }

    /// Whether a column holds rising whole numbers, as a pandas or R index does.
    pub(super) fn counts_rows(&self, column: usize) -> bool {
        let numbers = self.head.iter().map(|row| row.cell(column).parse::<u64>().ok());
        let numbers: Option<Vec<u64>> = numbers.collect();
        numbers.is_some_and(|numbers| numbers.is_sorted_by(|a, b| a < b))
    }

    fn skip_titles(&mut self, rows: &mut Vec<Row>) {
        let titles = self.count_titles(rows, self.width);
        if let Some(first) = rows.drain(..titles).find(|row| !row.cell(0).starts_with("sep=")) {
            let text = quoted(first.cells().collect::<Vec<_>>().join(" ").trim());
            self.title_note = Some(format!(
                "has {} above its table. That text was skipped: {text}.",
                counted(titles, "line")
            ));
        }
    }

    /// How many rows stand above the header, or above the data.
    fn count_titles(&self, rows: &[Row], usual: usize) -> usize {
        if let Some(banners) = (1..rows.len().min(4)).find(|&at| is_under_banner(rows, at)) {
            return banners;
        }
        if self.starts_with_banner(rows) {
            return 1;
        }
        let spaced = self.separator() == Some(Separator::Spaces);
        let fits = |row: &Row| !spaced || row.len() == usual || row.len() + 1 == usual;
        let filled = commonest(rows.iter().map(Row::filled)).0;
        let top = || rows.iter().take(30).take_while(|row| !row.cells().all(is_number));
        let is_header = |row: &Row| {
            let for_nodes = id_column(row.cells()).is_some() && row.filled() >= filled.min(2);
            let is_known = for_nodes || end_columns(row.cells()).is_some();
            plain(row.cell(0)) == "rowlabels"
                || names_rows(row, rows)
                || (fits(row) && !self.is_in(rows, row) && is_known)
        };
        let is_title = |row: &&Row| {
            let is_text =
                !row.cells().any(is_number) && row.len() != usual && row.len() + 1 != usual;
            let alone = row.filled() == 1 && filled > 1 && !is_number(row.cell(0));
            let alone = alone && !(usual == 2 && self.names_one_column(row, rows));
            let is_id = |at: usize| {
                let others = rows.iter().filter(|other| other.place != row.place);
                others.flat_map(|other| other.cells().take(2)).any(|cell| cell == row.cell(at))
            };
            let is_link = || is_id(0) && is_id(1) || (usual > 2 && (is_id(0) || is_id(1)));
            (alone && (usual > 2 || !self.is_in(rows, row))) || (spaced && is_text && !is_link())
        };
        let titles = rows.iter().take(30).take_while(is_title).count().min(rows.len() - 1);
        // A lone "name" far down is a cell; two known names in a row are a header.
        let near = |&at: &usize| {
            let is_narrow = |row: &Row| row.filled() != rows[at].filled() || !self.is_in(rows, row);
            (at <= titles + 2 && rows[..at].iter().all(is_narrow))
                || end_columns(rows[at].cells()).is_some()
                || plain(rows[at].cell(0)) == "rowlabels"
        };
        top().position(is_header).filter(near).unwrap_or(titles)
    }

    /// Whether the first row has a word for each group of columns, and the second their names.
    fn starts_with_banner(&self, rows: &[Row]) -> bool {
        let [banner, names, _, _, ..] = rows else { return false };
        let is_above_numbers = |at| rows[2..].iter().all(|row| is_number(row.cell(at)));
        banner.filled() * 2 <= names.filled() + 1
            && names.filled() == self.width
            && banner.filled() < self.width
            && !names_columns(banner.cells())
            && [banner, names]
                .iter()
                .all(|row| !row.cells().any(is_number) && !self.is_in(rows, row))
            && !names.cells().any(says_nothing)
            && (0..self.width.min(16)).any(is_above_numbers)
    }

    /// Whether a row is the header that pandas or R writes above an index and one column.
    fn names_one_column(&self, row: &Row, rows: &[Row]) -> bool {
        let is_quoted =
            matches!(self.cells, Cells::Text(text, _) if text[row.place..].starts_with('"'));
        let ids: FxHashSet<&str> = rows.iter().map(|row| row.cell(0)).collect();
        row.cell(0).is_empty() || (is_quoted && row.len() == 1 && ids.len() == rows.len())
    }

    /// The names in a comment, if it has one for each column.
    fn commented_header(&self, row: &Row) -> Option<Vec<String>> {
        let first = row.cell(0).trim_start_matches(['#', '%']).trim();
        let rest = row.cells().skip(1);
        let skip = usize::from(first.is_empty() && row.len() > self.width);
        let mut names: Vec<&str> = [first].into_iter().chain(rest).skip(skip).collect();
        if row.len() == 1 && self.width > 1 {
            names = words(first).collect();
        }
        let fits = names.len() == self.width && !names.iter().any(|name| name.ends_with(':'));
        fits.then(|| names.into_iter().map(|name| name.trim_matches('"').to_string()).collect())
    }

    /// The names in the comment above the data, where their count or their words show a header.
    fn header_of_any_names(&self, comment: &Row, first: &Row) -> Option<Vec<String>> {
        let names = self.commented_header(comment)?;
        let has_pair = names.windows(2).any(|pair| are_paired(&pair[0], &pair[1]));
        let has_data = first.cells().any(is_number) || (has_pair && !names_columns(first.cells()));
        let is_cut = self.width > 2 && comment.len() == self.width && !comment.verbatim;
        let usual = names.iter().filter(|name| is_usual_name(name)).count();
        let fits = is_cut || names[0] == "index" || (self.width > 2 && usual * 3 >= self.width * 2);
        (fits && has_data && !names.iter().any(|name| is_number(name))).then_some(names)
    }

    fn recurs_in_head(&self, row: &Row) -> bool {
        // A second row of header may repeat the names of the first.
        let is_repeated = row.len() > 3 && self.head.len() > 3 && names_columns(row.cells());
        self.is_in(&self.head[if is_repeated { 2 } else { 0 }..], row)
    }

    /// Whether a cell of `row` is in a different row too, as ids and labels are and names are not.
    fn is_in(&self, rows: &[Row], row: &Row) -> bool {
        if end_columns(row.cells()).is_some() || id_column(row.cells().take(1)).is_some() {
            return false;
        }
        let others = rows.iter().filter(|other| other.record != row.record);
        let mut cells = others.flat_map(|other| other.cells().take(4));
        cells.any(|cell| !cell.is_empty() && row.cells().take(4).any(|own| own == cell))
    }

    /// Whether a row has text above a column of numbers, or the blank corner of an index.
    fn differs_from_data(&self, first: &Row) -> bool {
        let below = &self.head[1..];
        let text_above_numbers = |column: usize| {
            let cell = first.cell(column);
            let mut data = below.iter().map(|row| row.cell(column)).filter(|c| !is_missing(c));
            let is_text = !is_missing(cell) && !is_number(cell) && cell.parse::<f64>().is_err();
            is_text && data.clone().next().is_some() && data.all(is_number)
        };
        // A bad weight in the first row is an error, and must not pass for a header.
        let has_ids = first.cells().take(2).all(is_number) && first.len() <= 3;
        let short = !below.is_empty() && first.len() + 1 == self.width;
        let short = short && (first.len() > 2 || self.names_one_column(first, &self.head));
        ((first.cell(0).is_empty() || plain(first.cell(0)) == "rowlabels") && !below.is_empty())
            || (short && below.iter().all(|row| row.len() == self.width))
            || (!has_ids && (0..first.len()).any(text_above_numbers))
    }

    /// Takes a first row of unknown words as the header unless one of them is a known node.
    pub(super) fn settle_header(&mut self, is_data: bool) {
        if !is_data && self.head.len() > 1 {
            self.take_header();
            let is_plain = self.names().next() == Some("");
            let note = format!("seems to start with a header: {}.", listed(self.names()));
            self.header_note = (!is_plain).then_some(note);
            self.skip_further_headers();
        }
    }
}

/// Whether a matrix has its names in this row, under rows that have a blank corner. The names then
/// stand in the same order in one of its first columns.
fn is_under_banner(rows: &[Row], at: usize) -> bool {
    let has_names = |corner: usize| {
        let (names, below) = (rows[at].cells().skip(corner + 1), &rows[at + 1..]);
        let same = names.zip(below).take_while(|(name, row)| *name == row.cell(corner));
        let distinct: FxHashSet<&str> = same.map(|(name, _)| name).collect();
        distinct.len() >= 3 && distinct.len() + 2 >= below.len().max(rows[at].filled() - 1)
    };
    // The first row of a symmetric matrix is like its first column too, but starts with a name.
    let first = rows[at].cell(0);
    let mut corners = 0..if first.is_empty() { 3 } else { usize::from(!is_number(first)) };
    rows[..at].iter().all(|row| row.cell(0).is_empty()) && corners.any(has_names)
}

/// Whether a row has the names that stand in one column under it, as the header of a matrix has.
fn names_rows(row: &Row, rows: &[Row]) -> bool {
    let below = || rows.iter().filter(|other| other.place > row.place);
    let is_as_wide = |next: &Row| next.len() + 1 >= row.len() && next.filled() > 1;
    if row.filled() < 3 || row.cells().any(is_number) || !below().next().is_some_and(is_as_wide) {
        return false;
    }
    let names: FxHashSet<&str> = row.cells().filter(|cell| !cell.is_empty()).collect();
    let cells = below().flat_map(|other| other.cells().take(8).enumerate());
    let found: Vec<(usize, &str)> = cells.filter(|(_, cell)| names.contains(cell)).collect();
    let distinct = found.iter().collect::<FxHashSet<_>>().len();
    distinct == found.len()
        && distinct >= 3
        && distinct * 2 > names.len()
        && found.iter().all(|&(at, _)| at == found[0].0)
}
