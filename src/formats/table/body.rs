//! What lies around a table's rows of data: a line of counts, further header rows, a footer and a
//! ragged tail. Each is told by being unlike the rows between.

use super::columns::is_date;
use super::split::{self, Separator};
use super::words::{is_total_name, names_columns, plain};
use super::{Cells, Row, Table};
use crate::formats::error::quoted;
use crate::formats::text::cells::{says_nothing, yes_or_no};
use crate::formats::text::lines::lines;
use crate::formats::text::numbers::is_number;
use crate::network::counted;
use rustc_hash::FxHashSet;

const MOST_HEADER_ROWS: usize = 3;
const MOST_FOOTER_ROWS: usize = 8;
/// The first columns show enough of what a row is like.
const MOST_COLUMNS: usize = 32;
/// With fewer nodes and links, the ends of a link often equal the two counts by chance.
const LEAST_SURE_COUNT: usize = 20;

/// What some rows of data are like.
struct Usual<'a> {
    filled: std::ops::RangeInclusive<usize>,
    values: FxHashSet<&'a str>,
    /// A row of units has a dash for a column without one.
    has_dashes: bool,
    /// By column.
    most_words: Vec<usize>,
    has_numbers: Vec<bool>,
    has_dates: Vec<bool>,
}

impl<'a> Usual<'a> {
    fn of(rows: &'a [Row]) -> Option<Self> {
        let width = rows.iter().map(Row::len).max()?.min(MOST_COLUMNS);
        let cells = |at| rows.iter().map(move |row| row.cell(at)).filter(|it| !says_nothing(it));
        let all = |test: fn(&str) -> bool| {
            (0..width).map(|at| cells(at).next().is_some() && cells(at).all(test)).collect()
        };
        let filled = || rows.iter().map(Row::filled);
        Some(Self {
            filled: filled().min()?..=filled().max()?,
            values: (0..width).flat_map(cells).collect(),
            has_dashes: rows.iter().flat_map(|row| row.cells().take(width)).any(|it| it == "-"),
            most_words: (0..width).map(|at| cells(at).map(words).max().unwrap_or(1)).collect(),
            has_numbers: all(is_number),
            has_dates: all(is_date),
        })
    }

    fn has_a_value_of(&self, row: &Row) -> bool {
        row.cells().any(|cell| self.values.contains(cell) && !is_number(cell))
    }

    /// Whether the cell has words where the column has numbers or dates.
    fn is_misplaced(&self, at: usize, cell: &str) -> bool {
        let is_text = cell.contains(char::is_alphabetic) && !is_number(cell) && !is_date(cell);
        [&self.has_numbers, &self.has_dates].iter().any(|kind| kind.get(at) == Some(&true))
            && (is_text && !says_nothing(cell) && yes_or_no(cell).is_none())
    }

    /// By how many words the cell is longer than any in its column.
    fn more_words(&self, at: usize, cell: &str) -> usize {
        words(cell).saturating_sub(self.most_words.get(at).copied().unwrap_or(1))
    }
}

fn words(cell: &str) -> usize {
    cell.split_whitespace().count()
}

/// As "Jan de la Rue" is, and few sentences are.
fn is_like_name(cell: &str) -> bool {
    let words = || cell.split_whitespace();
    let is_capital = |word: Option<&str>| word.is_some_and(|it| it.starts_with(char::is_uppercase));
    is_capital(words().next()) && is_capital(words().next_back()) && !cell.contains(':')
}

fn shown(row: &Row) -> String {
    quoted(row.cells().collect::<Vec<_>>().join(" ").trim())
}

impl Table<'_> {
    pub(super) fn note_above(&mut self, note: String) {
        self.title_note = Some(match self.title_note.take() {
            Some(earlier) => format!("{earlier} It {note}"),
            None => note,
        });
    }

    /// Skips the lines that only say how many nodes and links follow, where the counts are true.
    /// Returns whether they count the links, and so show that no unknown header stands above them.
    pub(super) fn skip_counts(&mut self, rows: &mut Vec<Row>) -> bool {
        let is_alone = |row: &&Row| row.filled() == 1 && is_number(row.cell(0));
        let lines = rows.iter().take(2).take_while(is_alone).count().max(1);
        let Some(next) = rows.get(lines).filter(|_| self.width > 1) else { return false };
        let cells = || rows[..lines].iter().flat_map(Row::cells).filter(|cell| !cell.is_empty());
        let counts: Vec<usize> = cells().filter_map(|cell| cell.parse().ok()).take(4).collect();
        let is_unlike = rows[lines..].iter().all(|row| row.filled() != rows[0].filled());
        if counts.is_empty()
            || counts.len() > 3
            || !(counts.len() == cells().count() || (is_unlike && rows[0].len() != self.width))
        {
            return false;
        }
        let Some(body) = rows.get(lines + usize::from(names_columns(next.cells()))) else {
            return false;
        };
        let most = counts.iter().copied().filter(|&count| count <= self.size()).max().unwrap_or(0);
        let links = self.count_rows_from(body.place, 2 * most + 1);
        // A list may have each link in both directions.
        let counts_links =
            |count: usize| count == links || (count.saturating_mul(2) == links && count > 4);
        let nodes = match counts[..] {
            [nodes, other, count] if nodes == other && counts_links(count) => nodes,
            [nodes, count, ..] | [count, nodes] if counts_links(count) => nodes,
            [count] if is_unlike => count,
            _ => return false,
        };
        let (mut ids, mut lowest, mut highest) = (FxHashSet::default(), usize::MAX, 0);
        let _ = self.each_row(&mut |row| {
            for id in row.cells().take(2).filter(|_| row.place >= body.place && !row.marked) {
                if let Ok(number) = id.parse::<usize>() {
                    (lowest, highest) = (lowest.min(number), highest.max(number));
                }
                ids.insert(id.to_string());
            }
            Ok(ids.len() <= nodes)
        });
        let counts_nodes =
            nodes == ids.len() || (nodes >= highest && nodes / 2 < ids.len() && nodes > ids.len());
        let is_id = |count: &usize| ids.contains(&count.to_string());
        let ends = &counts[..counts.len().min(2)];
        let is_like_link =
            ends.iter().all(|end| (lowest..=highest.saturating_add(1)).contains(end));
        // A list that numbers its nodes from the start, and begins with the first of them, does not
        // open with a loop or with a link to a node that comes after its last.
        let breaks_order = lowest <= 1
            && highest - lowest < nodes
            && body.cells().take(2).any(|id| id.parse() == Ok(lowest))
            && (ends.first() == ends.last() || !ends.iter().all(is_id));
        let is_exact = nodes == ids.len() && counts.contains(&links);
        let may_be_link = (links < 5 && counts.iter().any(is_id))
            || (is_like_link
                && !(is_exact && (breaks_order || nodes.max(links) >= LEAST_SURE_COUNT)));
        let is_true = match is_unlike {
            true => counts_nodes || (counts.contains(&links) && rows[0].filled() < self.width),
            false => counts_nodes && !may_be_link,
        };
        if is_true && links > 2 {
            let first = usize::from(!ids.contains("0"));
            let are_numbers = ids.iter().all(|id| id.parse::<usize>().is_ok());
            if counts_nodes && are_numbers && highest < first + nodes && counts != [links] {
                self.counted_nodes = first..first + nodes;
            }
            let note = format!(
                "seems to start with counts of nodes or links, which were skipped: {}.",
                shown(&rows[0])
            );
            self.note_above(note);
            rows.drain(..lines);
            return counts.len() > 1 && counts.contains(&links);
        }
        false
    }

    fn count_rows_from(&self, place: usize, most: usize) -> usize {
        match &self.cells {
            Cells::Text(text, _) => {
                let is_filled = |(_, line): &(usize, &str)| line.contains(char::is_alphanumeric);
                lines(&text[place..self.end.min(text.len())]).filter(is_filled).take(most).count()
            }
            Cells::Sheet(rows) => {
                rows.iter().filter(|row| (place..self.end).contains(&row.place)).count()
            }
            Cells::Columns(_) => 0,
        }
    }

    /// Skips the rows under the header that go on describing the columns.
    pub(super) fn skip_further_headers(&mut self) {
        let describes = |row: &Row, usual: &Usual| {
            let score = |(at, cell): (usize, &str)| {
                let name = self.names().nth(at).map(plain).unwrap_or_default();
                let stem = name.trim_end_matches(char::is_numeric);
                let is_name = name == plain(cell)
                    || (stem.len() > 3
                        && usual.more_words(at, cell) > 0
                        && plain(cell).contains(stem));
                let is_question =
                    cell.len() > 1 && (cell.ends_with(['?', ':']) || cell.starts_with("{\""));
                // Such a row says "text" or "Response" above several columns.
                let repeats = row.cells().take(MOST_COLUMNS).filter(|it| *it == cell).count();
                let is_kind = repeats > 2 || (repeats == 2 && row.filled() > 3);
                match usual.is_misplaced(at, cell) {
                    _ if cell.is_empty() => 0,
                    true => 2 + 2 * usize::from(usual.has_dates[at]),
                    false
                        if is_name
                            || is_kind
                            || (cell == "-" && !usual.has_dashes)
                            || (is_question && !row.verbatim) =>
                    {
                        2
                    }
                    false => usual.more_words(at, cell).min(2),
                }
            };
            let cells = || row.cells().take(MOST_COLUMNS);
            let total: usize = cells().enumerate().map(score).sum();
            let is_data = |cell| is_number(cell) || is_date(cell) || usual.values.contains(cell);
            // Data can have long cells too: labels with gaps after a plain id, an id that comes again
            // in a loop or a name, or the names of two people.
            let first = row.cell(0);
            let has_gaps = cells().any(|cell| cell != "-" && says_nothing(cell));
            let may_be_data = (has_gaps && !first.is_empty() && score((0, first)) == 0)
                || (usual.more_words(0, first) > 0 && row.cell(1).starts_with(first))
                || cells().take(2).all(|cell| words(cell) > 2 && is_like_name(cell));
            let is_sure = |(at, cell): (usize, &str)| {
                usual.is_misplaced(at, cell) || cell.ends_with(['?', '}'])
            };
            (!may_be_data || cells().enumerate().any(is_sure))
                && total >= cells().filter(|cell| !cell.is_empty()).count()
                && (total >= 4 || (total > 0 && row.cell(0).is_empty()))
                && cells().filter(|it| is_data(it)).count() <= usize::from(total >= 8)
        };
        let are_headers = |&count: &usize| {
            let (top, below) = self.head.split_at(count);
            !top.iter().any(|row| row.cells().any(is_number))
                && Usual::of(below)
                    .is_some_and(|usual| top.iter().all(|row| describes(row, &usual)))
        };
        let most = MOST_HEADER_ROWS.min(self.head.len().saturating_sub(2));
        if let Some(count) = (1..=most).rfind(are_headers) {
            let (rows, first) = (counted(count, "more row"), shown(&self.head[0]));
            self.note_above(format!("seems to have {rows} of header. This was skipped: {first}."));
            self.head.drain(..count);
        }
    }

    /// Ends the table above any remarks under it. Returns whether there are any.
    pub(super) fn cut_footer(&mut self) -> bool {
        let mut last = self.last_rows(MOST_FOOTER_ROWS.min(self.head.len() / 2));
        last.retain(|row| !self.is_comment(row));
        let above =
            self.head.partition_point(|row| last.first().is_none_or(|it| row.place < it.place));
        let Some(usual) = Usual::of(&self.head[usize::from(above > 2)..above]) else {
            return false;
        };
        // A row of totals may lack its sums. In unknown words, it is one word under full rows of numbers.
        let is_bare_total = |row: &Row| {
            let is_last = last.last().is_some_and(|it| it.place == row.place);
            let is_word =
                usual.is_misplaced(0, row.cell(0)) && !row.cell(0).contains(char::is_numeric);
            let stands_out = is_last && is_word && above > 2 && *usual.filled.start() > 1;
            row.len() > 1 && row.filled() == 1 && (is_total_name(row.cell(0)) || stands_out)
        };
        let is_prose = |row: &Row| match row.cell(0) {
            first if row.verbatim => {
                first.ends_with(':') || (row.len() > 2 && usual.is_misplaced(0, first))
            }
            _ if is_bare_total(row) => true,
            _ if usual.filled.contains(&row.filled())
                && row.filled() > 1
                && row.cells().take(2).all(is_like_name) =>
            {
                false
            }
            first => {
                let is_marked = first.contains(": ")
                    || (row.filled() == 1 && first.contains(char::is_numeric))
                    || first.starts_with(['(', '*', '©']);
                let is_misplaced = usual.is_misplaced(0, first);
                usual.more_words(0, first) >= if is_marked || is_misplaced { 1 } else { 2 }
                    || (row.filled() == 2 && usual.more_words(1, row.cell(1)) > 2)
            }
        };
        let is_odd = |row: &Row| {
            let is_misplaced = |(at, cell)| usual.is_misplaced(at, cell);
            // Between separators, a row of data may have any of its cells blank.
            let may_be_data = !row.verbatim && (2..=self.width).contains(&row.filled());
            !(may_be_data || usual.filled.contains(&row.filled()))
                || row.cells().enumerate().any(is_misplaced)
        };
        let is_remark = |row: &Row| {
            let is_apart = self.follows_blank(row) && row.cell(1).is_empty() && is_prose(row);
            !is_number(row.cell(0))
                && (is_apart || !usual.has_a_value_of(row))
                && (is_odd(row) || is_prose(row))
        };
        let is_spaced_out = self.head.get(1).is_some_and(|row| self.follows_blank(row));
        // A few rows cannot show that a full one under them is out of place.
        let is_full = |row: &Row| !row.verbatim && self.width > 1 && row.filled() == self.width;
        let last_data = last.iter().rfind(|row| above < 5 && is_full(row)).map(|row| row.place);
        let starts = |row: &Row| {
            (self.follows_blank(row) && !is_spaced_out)
                || (Some(row.place) > last_data && is_odd(row) && is_prose(row))
        };
        let remarks = &last[last.iter().rposition(|row| !is_remark(row)).map_or(0, |at| at + 1)..];
        let Some(first) = remarks.iter().position(starts) else { return false };
        let (lines, text) = (counted(remarks.len() - first, "line"), shown(&remarks[first]));
        self.footer_note =
            Some(format!("has {lines} under its table. That text was left out: {text}."));
        self.end = remarks[first].place;
        true
    }

    /// Without reading all that comes before them.
    fn last_rows(&self, count: usize) -> Vec<Row> {
        let mut rows = Vec::new();
        match &self.cells {
            Cells::Text(text, separator) => {
                let (mut start, mut found) = (text.len(), 0);
                for line in text.split_inclusive('\n').rev() {
                    // An odd quote may end a cell of several lines.
                    if found == count || line.matches('"').count() % 2 == 1 {
                        break;
                    }
                    start -= line.len();
                    found += usize::from(line.contains(char::is_alphanumeric));
                }
                let _ = split::each_row(&text[start..], *separator, &mut |row| {
                    rows.push(Row { place: start + row.place, ..row.clone() });
                    Ok(true)
                });
            }
            Cells::Sheet(all) => rows.extend_from_slice(&all[all.len() - count..]),
            Cells::Columns(_) => {}
        }
        rows
    }

    fn follows_blank(&self, row: &Row) -> bool {
        match &self.cells {
            Cells::Text(text, _) => {
                let above = text[..row.place].lines().next_back();
                above.is_some_and(|line| line.chars().all(|it| " \t,;|\"-=+".contains(it)))
            }
            Cells::Sheet(all) => all.binary_search_by_key(&(row.place - 1), |it| it.place).is_err(),
            Cells::Columns(_) => false,
        }
    }

    /// The column at which rows of links go on with any number of cells that are no nodes, as tags
    /// are. Nodes there would show that a separator inside a name has shifted the cells.
    pub(super) fn ragged_from(&self) -> Option<usize> {
        let length =
            |row: &Row| (0..row.len()).rfind(|&at| !row.cell(at).is_empty()).map_or(0, |at| at + 1);
        let lengths: FxHashSet<usize> = self.head.iter().map(length).collect();
        let start = match self.header {
            Some(_) => self.width,
            None => lengths.iter().copied().min()?,
        };
        let longer = self.head.iter().filter(|row| length(row) > start).count();
        let tails =
            || self.head.iter().flat_map(|row| row.cells().skip(start)).filter(|it| !it.is_empty());
        let may_be_weights = start == 2 && lengths.len() <= 2 && tails().all(is_number);
        if start < 2 || longer < 2 || may_be_weights || (start == 2 && self.header.is_some()) {
            return None;
        }
        let [sources, targets] = [0, 1].map(|at| self.head_cells(at).collect::<FxHashSet<_>>());
        let nodes = tails().filter(|cell| sources.contains(cell) || targets.contains(cell)).count();
        let may_be_names =
            self.separator() == Some(Separator::Spaces) && start == 2 && !self.is_numeric(0);
        let is_shifted = nodes * 10 > tails().count() || (may_be_names && nodes > 0);
        (!is_shifted && !sources.is_disjoint(&targets)).then_some(start)
    }
}
