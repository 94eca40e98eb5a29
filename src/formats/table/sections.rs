//! One text with several tables, each under a heading such as `#EDGES` or `[nodes]`, or set off by
//! a blank line.

use super::split::{self, commonest};
use super::words::{end_columns, id_column, names_columns};
use super::{Cells, HEAD_ROWS, Row, Table};
use crate::formats::ReadError;
use crate::formats::error::listed;
use crate::formats::text::numbers::is_number;
use rustc_hash::FxHashSet;

/// The second table of a text starts within so many lines, or is not looked for.
const MOST_LINES_BEFORE_SECOND: usize = 20_000;
const MOST_SECTIONS: usize = 30;
const LINKS: [&str; 3] = ["edges", "links", "arcs"];
/// How multinet declares the type of an attribute.
const TYPES: [&str; 7] = ["string", "numeric", "integer", "double", "text", "time", "categorical"];

struct Section<'a> {
    heading: &'a str,
    text: &'a str,
    /// The number of its first line.
    line: usize,
    /// Its first rows.
    top: Vec<Row>,
}

/// A few words behind a mark, in brackets or before a colon, or one word that is set apart.
fn heading(line: &str, is_apart: bool) -> Option<&str> {
    let is_marked = line.starts_with(['#', '[', '<', '*', '%', '=', '-'])
        || line.ends_with(':')
        || (is_apart && line.len() > 3 && line.chars().all(char::is_alphabetic))
        || LINKS.iter().any(|word| line.eq_ignore_ascii_case(word));
    let words = line.trim_matches(|c: char| !c.is_alphanumeric());
    let is_plain = words.chars().all(|c| c.is_alphabetic() || " _".contains(c));
    (is_marked && is_plain && (1..=3).contains(&words.split_whitespace().count())).then_some(words)
}

fn cut(text: &str) -> Vec<Section<'_>> {
    let (mut sections, mut open) = (Vec::new(), ("", 0, 1));
    let (mut place, mut has_rows, mut follows_blank) = (0, false, false);
    for (number, raw) in (1..).zip(text.split_inclusive('\n')) {
        if (sections.is_empty() && number > MOST_LINES_BEFORE_SECOND)
            || sections.len() > MOST_SECTIONS
        {
            return Vec::new();
        }
        let line = raw.trim().trim_end_matches([',', ';']);
        // A row among the rows of a plain table is no heading, whatever it looks like.
        let is_in_table = has_rows && !follows_blank && open.0.is_empty();
        let title = (!is_in_table)
            .then(|| heading(line.trim_matches('"'), follows_blank || number == 1))
            .flatten();
        if title.is_some()
            || (follows_blank && has_rows && names_columns(line.split([',', ';', '\t', ' '])))
        {
            let (heading, start, line) = open;
            sections.extend(has_rows.then(|| Section {
                heading,
                text: &text[start..place],
                line,
                top: Vec::new(),
            }));
            open =
                title.map_or(("", place, number), |title| (title, place + raw.len(), number + 1));
            has_rows = false;
        }
        follows_blank = line.is_empty();
        has_rows |= title.is_none() && !follows_blank && !line.starts_with(['#', '%']);
        place += raw.len();
    }
    let (heading, start, line) = open;
    sections.extend(has_rows.then(|| Section {
        heading,
        text: &text[start..],
        line,
        top: Vec::new(),
    }));
    sections
}

impl Section<'_> {
    /// Each has its line as its place.
    fn rows(&self, file: &str, most: usize) -> Result<Vec<Row>, ReadError> {
        let (mut rows, mut line, mut passed) = (Vec::new(), self.line, 0);
        let outcome = split::each_row(self.text, split::find_separator(self.text), &mut |row| {
            line += self.text[passed..row.place].matches('\n').count();
            passed = row.place;
            rows.extend((!row.marked).then(|| Row { place: line, ..row.clone() }));
            Ok(rows.len() < most)
        });
        outcome.map_err(|fault| {
            fault.in_text(&format!("{file}, from line {}", self.line), self.text)
        })?;
        Ok(rows)
    }

    fn width(&self) -> usize {
        commonest(self.top.iter().map(Row::filled)).0
    }

    fn values(&self, column: usize) -> FxHashSet<&str> {
        self.top.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty()).collect()
    }

    fn has_links(&self) -> bool {
        let shares = |other| self.values(0).intersection(&self.values(other)).next().is_some();
        let is_named = self.top.first().is_some_and(|row| end_columns(row.cells()).is_some());
        let is_headed = LINKS.contains(&&*self.heading.to_lowercase());
        let has_ids = self.top.first().is_some_and(|row| id_column(row.cells()).is_some());
        is_named
            || (is_headed && self.width() > 1)
            || (!has_ids && (shares(1) || (self.width() > 3 && shares(2))))
    }

    /// Whether it has each id once, and `links` are between those.
    fn has_nodes_of(&self, links: &Section) -> bool {
        let ids = self.values(0);
        let is_known = |end: usize| {
            links.values(end).intersection(&ids).count() * 2
                > links.values(end).len().min(ids.len())
        };
        ids.len() == self.top.len() && is_known(0) && (is_known(1) || is_known(2))
    }

    /// Whether each layer is directed, from rows such as `advice,DIRECTED`.
    fn directions(&self) -> impl Iterator<Item = (String, bool)> {
        self.top.iter().filter_map(|row| {
            let says = |word: &str| row.cell(1).eq_ignore_ascii_case(word);
            (says("directed") || says("undirected")).then(|| (row.cell(0).into(), says("directed")))
        })
    }

    /// The names of attributes, if each row has one and then its type.
    fn declared(&self) -> Option<Vec<&str>> {
        let name = |row: &'_ Row| {
            let at = row.filled().checked_sub(2)?;
            TYPES.iter().any(|kind| row.cell(at + 1).eq_ignore_ascii_case(kind)).then_some(at)
        };
        self.top.iter().map(|row| Some(row.cell(name(row)?))).collect()
    }
}

/// The tables of a text that has a section of links, and a section that is something else.
pub(crate) fn tables(
    file: &str,
    text: &str,
    notes: &mut Vec<String>,
) -> Result<Option<Vec<Table<'static>>>, ReadError> {
    let mut sections = cut(text);
    if sections.len() < 2 {
        return Ok(None);
    }
    for section in &mut sections {
        let Ok(top) = section.rows(file, HEAD_ROWS) else { return Ok(None) };
        section.top = top;
    }
    let all = || sections.iter().enumerate();
    // Codes of labels are numbers of nodes too, so a list of all the ids comes first.
    let describes = |(at, section): &(usize, &Section)| {
        let is_listed = |links: &Section| {
            section.has_nodes_of(links) && links.values(0).is_subset(&section.values(0))
        };
        let is_alike = |links: &Section| {
            links.width() == section.width() && section.values(1).len() * 2 > section.top.len()
        };
        all().any(|(other, links)| {
            other != *at
                && links.has_links()
                && section.has_nodes_of(links)
                && (!section.has_links() || (is_listed(links) && !is_alike(links) && *at < other))
        })
    };
    let nodes: Vec<usize> = all().filter(describes).map(|(at, _)| at).collect();
    let is_links = |at: usize| sections[at].has_links() && !nodes.contains(&at);
    let Some(first) = (0..sections.len()).find(|&at| is_links(at)) else { return Ok(None) };
    // Comments between the rows of one table look like headings too.
    let lists_layers = |section: &Section| {
        let last = sections[first].values(2);
        section.width() < 3
            && !last.is_empty()
            && last.is_subset(&section.values(0))
            && !last.iter().any(|it| is_number(it))
    };
    let is_other = |(at, it): (usize, &Section)| {
        !is_links(at)
            && (lists_layers(it)
                || it.directions().next().is_some()
                || it.declared().is_some()
                || (it.width() == 1 && !it.heading.is_empty()))
    };
    if nodes.is_empty() && !all().any(is_other) {
        return Ok(None);
    }
    let (mut tables, mut unused) = (Vec::new(), Vec::new());
    for (at, section) in all() {
        let title = if section.heading.is_empty() {
            format!("line {}", section.line)
        } else {
            section.heading.into()
        };
        if !is_links(at) && !nodes.contains(&at) {
            let is_used = section.declared().is_some() || section.directions().next().is_some();
            unused.extend((!is_used).then_some(title));
            continue;
        }
        let (mut rows, width) = (section.rows(file, usize::MAX)?, section.width());
        let has_layers = width > 2 && !section.values(2).iter().any(|cell| is_number(cell));
        let own: &[&str] = match () {
            _ if !is_links(at) => &["id"],
            _ if width > 3 && !section.values(0).is_disjoint(&section.values(2)) && has_layers => {
                &["source", "source layer", "target", "target layer"]
            }
            _ if has_layers => &["source", "target", "layer"],
            _ => &["source", "target"],
        };
        let mut declared = sections
            .iter()
            .filter_map(Section::declared)
            .filter(|names| own.len() + names.len() == width);
        let more =
            if is_links(at) { declared.next_back() } else { declared.next() }.unwrap_or_default();
        let has_header = rows.first().is_some_and(|row| {
            let cells = || sections.iter().flat_map(|it| &it.top).flat_map(Row::cells);
            let is_name = |name| !is_number(name) && cells().filter(|it| *it == name).count() == 1;
            names_columns(row.cells()) || (more.is_empty() && row.cells().take(8).all(is_name))
        });
        if !has_header && !section.heading.is_empty() {
            let names = own
                .iter()
                .copied()
                .chain(more)
                .chain(std::iter::repeat(""))
                .take(width.max(own.len()));
            rows.insert(
                0,
                Row { record: names.collect(), place: section.line - 1, ..Row::default() },
            );
        }
        let mut table = Table::new(&format!("{file}, section \"{title}\""), Cells::Sheet(rows))?;
        table.name = Some(if section.heading.is_empty() {
            crate::formats::draft::stem(file).into()
        } else {
            title
        });
        let others = all().filter(|(other, _)| !is_links(*other) && !nodes.contains(other));
        table.directions = others.flat_map(|(_, it)| it.directions()).collect();
        tables.push(table);
    }
    if !unused.is_empty() {
        notes.push(format!(
            "{file} has sections without nodes or links. They were left out: {}.",
            listed(unused)
        ));
    }
    Ok(Some(tables))
}
