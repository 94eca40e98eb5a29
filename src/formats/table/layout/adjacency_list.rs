//! A node a row, followed by its neighbours. Cytoscape's SIF has the kind of link between the two.

use super::{Fit, Strength, Unit};
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, listed};
use crate::formats::table::split::Separator;
use crate::formats::table::words::{end_columns, is_nomination_name, names_columns};
use crate::formats::table::{Context, HEAD_ROWS, PREVIEW_ROWS, Row, Table};
use crate::formats::text::cells::{is_negative_code, whole_number};
use crate::formats::text::numbers::is_number;
use crate::formats::{Preview, ReadError, Role};
use crate::network::is_missing;
use rustc_hash::FxHashSet;

pub(super) const UNIT: Unit = Unit { fit, preview, read };

/// The kinds of link that Cytoscape's manual lists.
const SIF_KINDS: [&str; 8] = ["pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"];

/// A row's node, and then its neighbours. Also reads "a: b, c" and "a<tab>b,c".
pub(super) fn entries(row: &Row) -> Vec<&str> {
    let first = row.cell(0);
    let colon = first.split_once(':').filter(|(_, next)| next.starts_with(char::is_whitespace));
    let colon = colon.or(first.strip_suffix(':').map(|node| (node, "")));
    let (node, next) = colon.unwrap_or((first, ""));
    let is_list = (row.len() == 2 && !row.cell(1).contains(", ")) || colon.is_some();
    let rest = row.cells().skip(1).flat_map(|cell| cell.split(move |c| is_list && c == ','));
    let neighbours = [next]
        .into_iter()
        .chain(rest)
        .map(str::trim)
        .filter(|cell| !is_missing(cell) && !is_negative_code(cell));
    [node].into_iter().chain(neighbours).collect()
}

/// Rows of different lengths pass for titles and headers, so only a known header counts as one.
fn has_header(table: &Table, context: &Context) -> bool {
    let chosen = table.answer(context.request).map(|answer| answer.header);
    let chosen = chosen.or(has_given_lines(table, context).then_some(true));
    let is_known = names_columns(table.names()) || table.names().skip(1).any(is_nomination_name);
    table.header.is_some() && chosen.or(context.request.columns.header).unwrap_or(is_known)
}

fn has_given_lines(table: &Table, context: &Context) -> bool {
    context.request.reading_of(&table.file).is_some_and(|reading| reading.has_lines())
}

pub(super) fn each_list(
    table: &Table,
    context: &Context,
    mut visit: impl FnMut(&Row) -> Result<bool, Fault>,
) -> Result<(), Fault> {
    if has_header(table, context) || has_given_lines(table, context) {
        return table.each_data_row(visit).map(drop);
    }
    table.each_row(&mut |row| if table.is_comment(row) { Ok(true) } else { visit(row) })
}

pub(super) fn top(table: &Table, context: &Context) -> Vec<Row> {
    let mut rows = Vec::new();
    // A damaged row is reported when the table is read.
    let _ = each_list(table, context, |row| {
        rows.push(row.clone());
        Ok(rows.len() < HEAD_ROWS)
    });
    rows
}

/// The kinds of link, if the second cell of each row is one.
fn sif_kinds<'a>(table: &Table, lists: &[Vec<&'a str>]) -> Option<Vec<&'a str>> {
    let mut kinds: Vec<&str> = lists.iter().filter_map(|list| list.get(1).copied()).collect();
    let linked = kinds.len();
    kinds.sort_unstable();
    kinds.dedup();
    let sources: FxHashSet<&str> = lists.iter().map(|list| list[0]).collect();
    let targets: FxHashSet<&str> =
        lists.iter().flat_map(|list| list.iter().skip(2).copied()).collect();
    let is_kind =
        |kind: &&str| !is_number(kind) && !sources.contains(kind) && !targets.contains(kind);
    let is_said = table.has_extension("sif") || kinds.iter().all(|kind| SIF_KINDS.contains(kind));
    let refers_back = sources.intersection(&targets).count() * 4 >= targets.len();
    // A node table has labels in its second column too, and numbers after them may be weights.
    let is_one_kind = !targets.iter().any(|target| is_number(target));
    let is_seen = kinds.len() * 2 <= linked && refers_back && is_one_kind;
    let fits = linked > 0 && lists.iter().all(|list| list.len() != 2) && kinds.iter().all(is_kind);
    (fits && (is_said || is_seen)).then_some(kinds)
}

fn fit(table: &Table, context: &Context) -> Option<Fit> {
    if end_columns(table.names()).is_some() {
        return None;
    }
    let rows = top(table, context);
    let lists: Vec<Vec<&str>> = rows.iter().map(entries).collect();
    if !has_header(table, context)
        && sif_kinds(table, &lists).is_some()
        && (table.has_extension("sif") || !context.is_referred_to(table))
    {
        return Strength::Evident.because("each row has a node, a kind of link and its targets");
    }
    if table.has_extension("adjlist") {
        return Strength::Stated.because("its name says so");
    }
    let nodes: FxHashSet<&str> = lists.iter().map(|list| list[0]).collect();
    let mut lengths: Vec<usize> = lists.iter().map(Vec::len).collect();
    lengths.sort_unstable();
    lengths.dedup();
    let cells = || lists.iter().flatten();
    let are_numbers = cells().all(|cell| whole_number(cell).is_some());
    let is_one_kind =
        are_numbers || cells().filter(|cell| is_number(cell)).count() * 10 < cells().count();
    let has_gap =
        |row: &Row| row.cells().skip_while(|cell| !is_missing(cell)).any(|cell| !is_missing(cell));
    let repeats = |list: &&Vec<&str>| list.iter().collect::<FxHashSet<_>>().len() < list.len();
    // Between spaces, a weight may be there on some lines only.
    let are_weights = match table.separator() {
        Some(Separator::Spaces) => lengths.iter().all(|length| [2, 3].contains(length)),
        _ => lengths == [3],
    };
    let is_link_list = lengths == [2] || (are_numbers && are_weights);
    // Rows of one length under a header, or beside their links, are nodes with numeric attributes.
    let is_listing = || table.names().any(is_nomination_name) || !has_header(table, context);
    let is_node_table = || lengths.len() == 1 && (!is_listing() || context.is_referred_to(table));
    let has_tags = || table.ragged_from().is_some() && lists.iter().all(|list| list.len() > 2);
    if is_link_list
        || has_tags()
        || is_node_table()
        || !is_one_kind
        || nodes.len() < lists.len()
        || rows.iter().any(has_gap)
        || lists.iter().filter(repeats).count() * 4 > lists.len()
    {
        return None;
    }
    let mut unlisted: FxHashSet<&str> =
        lists.iter().flat_map(|list| list[1..].iter().copied()).collect();
    let neighbours = unlisted.len();
    let _ = each_list(table, context, |row| {
        unlisted.remove(entries(row)[0]);
        Ok(!unlisted.is_empty())
    });
    let listed = neighbours - unlisted.len();
    // Codes for labels are numbers of nodes too, but there are few of them.
    let is_varied = neighbours * 3 >= nodes.len() || (lengths.len() > 1 && !context.has_network());
    let is_ragged = lengths.len() > 1 && lengths.last() > Some(&2);
    let reason = "each row starts with another node, and the rest are nodes too";
    match () {
        _ if neighbours == 0 || !is_varied => None,
        _ if unlisted.is_empty() || (is_ragged && listed * 10 >= neighbours * 9) => {
            Strength::Evident.because(reason)
        }
        _ => Strength::Likely.because(reason).filter(|_| is_ragged && listed * 4 >= neighbours),
    }
}

fn preview(table: &Table, context: &Context) -> Preview {
    let rows = top(table, context);
    let rows = rows.iter().take(PREVIEW_ROWS).map(|row| row.cells().map(String::from).collect());
    let rows: Vec<Vec<String>> = rows.collect();
    let mut roles = vec![Role::Target; rows.iter().map(Vec::len).max().unwrap_or(1)];
    roles[0] = Role::Source;
    let header = table.header.clone().filter(|_| has_header(table, context));
    Preview { header, rows, roles, ..table.preview(Vec::new()) }
}

fn read(table: &Table, context: &Context, draft: &mut Draft) -> Result<(), ReadError> {
    let rows = top(table, context);
    let kinds = sif_kinds(table, &rows.iter().map(entries).collect::<Vec<_>>());
    if let Some(kinds) = &kinds {
        draft.note(format!(
            "is read as SIF. These kinds of link are all treated the same: {}.",
            listed(kinds)
        ));
    }
    draft.start_network(table.name.as_deref());
    let outcome = each_list(table, context, |row| {
        let list = entries(row);
        let source = draft.node(list[0])?;
        if kinds.is_some() && list.len() == 2 {
            return Err(Fault::new(
                "a target after the kind of link",
                format!("only {}", listed(list)),
            ));
        }
        for neighbour in list.iter().skip(if kinds.is_some() { 2 } else { 1 }) {
            let target = draft.node(neighbour)?;
            draft.link(source, target, None)?;
        }
        Ok(true)
    });
    outcome.map_err(|fault| table.error(fault))
}
