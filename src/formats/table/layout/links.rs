//! A link a row. The layouts that have more in each row read their links here too.

use super::node_ids::{better_column, has_nodes};
use super::{Fit, Strength, Unit, layer_pairs};
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, listed, quoted};
use crate::formats::table::link_roles::{LinkRoles, Settled};
use crate::formats::table::lists::items;
use crate::formats::table::split::Separator;
use crate::formats::table::words::{end_columns, is_index, plain};
use crate::formats::table::{Cells, Context, Row, Table};
use crate::formats::text::cells::{is_like_code, is_negative_code, is_same, says_nothing};
use crate::formats::text::numbers::{is_error_value, is_number, weight};
use crate::formats::{ReadError, Role, two_mode};
use crate::network::{LinkList, counted, is_missing};
use rustc_hash::FxHashSet;

pub(super) const UNIT: Unit = Unit {
    fit,
    preview: |table, context| table.link_preview(&Settled::default(), context),
    read: |table, context, draft| {
        read_links(
            table,
            context,
            &table.link_roles(&Settled::default(), context)?,
            &Extras::default(),
            draft,
        )
    },
};

fn fit(table: &Table, context: &Context) -> Option<Fit> {
    let (request, choices) = (context.request, &context.request.columns);
    let has_braces = table.head.first().is_some_and(|row| row.cell(2).starts_with('{'));
    if context.picks_ends_of(table) || end_columns(table.names()).is_some() {
        Strength::Stated.because("its header names a source and a target")
    } else if has_braces && table.header.is_none() {
        Strength::Stated.because("its rows end in braces, as networkx writes links")
    } else if has_ids_of_links(table, context) {
        let strength = if context.has_network() { Strength::Evident } else { Strength::Likely };
        strength.because("two columns beside its ids name the same nodes")
    } else if table.width == 1 || (table.names_ids(request) && context.has_network()) {
        None
    } else if table.distinct_ids(request).is_none() {
        Strength::Likely.because("values repeat in its first column, so it is not a node table")
    } else {
        let is_ruled_out =
            choices.source.is_none() && (table.names_ids(request) || has_labels(table));
        Strength::Possible.because("each row has two names").filter(|_| !is_ruled_out)
    }
}

/// Whether a column called "id" numbers links, and not the nodes that other files name.
fn has_ids_of_links(table: &Table, context: &Context) -> bool {
    let Ok(id) = table.id_column(context.request) else { return false };
    table.width > 2
        && (table.names_ids(context.request) || (has_labels(table) && table.is_distinct(id)))
        && context.request.columns.id.is_none()
        && match context.has_network() {
            true => {
                !has_nodes(table, id, context)
                    && better_column(table, id, context).is_none()
                    && (1..table.width).filter(|&at| has_nodes(table, at, context)).count() > 1
            }
            false => !context.is_referred_to(table),
        }
        && table.has_ends_beside_ids(id)
}

/// Whether the second column has a few values that never refer back to the first.
fn has_labels(table: &Table) -> bool {
    let first = usize::from(table.names().next().is_some_and(is_index) && table.width > 2);
    let ids: FxHashSet<&str> = table.head_cells(first).collect();
    let labels: FxHashSet<&str> = table.head_cells(first + 1).collect();
    let repeats = labels.len() > 1 && labels.len() * 2 <= ids.len();
    table.header.is_some() && labels.is_disjoint(&ids) && repeats
}

/// What a row has besides its link.
#[derive(Default)]
pub(super) struct Extras {
    pub layer: Option<usize>,
    /// Unless set, it is an unused column that seems to hold times.
    pub time: Option<usize>,
    /// Pairs of columns with a label of the source and of the target.
    pub classes: Vec<[usize; 2]>,
    pub two_mode: bool,
}

pub(super) fn read_links(
    table: &Table,
    context: &Context,
    found: &LinkRoles,
    extras: &Extras,
    draft: &mut Draft,
) -> Result<(), ReadError> {
    found.notes.iter().for_each(|note| draft.note(note));
    read_rows(table, context, &found.roles, extras, draft).map_err(|fault| table.error(fault))?;
    // Gephi says on each row whether the link is directed.
    let direction = table.names().position(|name| plain(name) == "type");
    let says = |word: &str| {
        direction.is_some_and(|at| table.head_cells(at).any(|cell| cell.eq_ignore_ascii_case(word)))
    };
    if says("directed") || says("undirected") {
        let directed = says("directed");
        draft
            .data
            .networks
            .iter_mut()
            .for_each(|it| (it.directed, it.mutual) = (directed, !directed));
    }
    for (layer, directed) in &table.directions {
        // The links of a single layer are named after the file.
        let is_only = extras.layer.is_none()
            && table.head.iter().take(1).flat_map(Row::cells).any(|it| it == layer);
        let name = layer_name(layer);
        for list in draft.data.networks.iter_mut().filter(|it| is_only || it.name == name) {
            (list.directed, list.mutual) = (*directed, !directed);
        }
    }
    note_doubtful_ends(table, draft);
    doubt_codes(draft);
    Ok(())
}

fn layer_name(cell: &str) -> String {
    match cell {
        "" => "layer".into(),
        _ if is_number(cell) => format!("layer {cell}"),
        _ => cell.into(),
    }
}

fn read_rows(
    table: &Table,
    context: &Context,
    roles: &[Role],
    extras: &Extras,
    draft: &mut Draft,
) -> Result<(), Fault> {
    let column = |role| roles.iter().position(|&each| each == role);
    let (source, target) = (column(Role::Source).unwrap_or(0), column(Role::Target).unwrap_or(1));
    let weight_column = column(Role::Weight);
    let is_time = |&at: &usize| roles[at] == Role::Ignore && table.holds_times(at);
    let time = extras.time.or_else(|| (0..roles.len()).find(is_time));
    draft.taken.has_times = time.is_some();
    let spaced = table.separator() == Some(Separator::Spaces);
    let class_names: Vec<String> = (1..=extras.classes.len())
        .map(|number| if number == 1 { "class".to_string() } else { format!("class {number}") })
        .collect();
    let mut weights = table.weights();
    let (mut without_weight, mut totals, mut between_layers) = (0, 0, 0);
    let (mut sum, mut summed) = (0.0, 0usize);
    let marks = match table.cells {
        Cells::Columns(_) => [None; 2],
        _ => [table.list_mark(source, target, context), table.list_mark(target, source, context)],
    };
    let is_ragged = table.ragged_from().is_some_and(|start| start > source.max(target));
    let pairs =
        extras.layer.and_then(|at| layer_pairs::find(table).filter(|it| it.layers[0] == at));
    let is_signed = |at: usize| {
        table
            .head_cells(at)
            .any(|cell| cell.starts_with('-') && is_number(cell) && !is_negative_code(cell))
    };
    let has_codes = draft.threshold.is_none() && !weight_column.is_some_and(is_signed);
    // Only the last row can be cut short, and then no line break follows it.
    let cut_from = match table.cells {
        Cells::Text(text, _) => text.rfind('\n').map_or(0, |at| at + 1),
        _ => usize::MAX,
    };
    for number in table.counted_nodes.clone().filter(|_| !extras.two_mode) {
        draft.node(&number.to_string())?;
    }
    if extras.layer.is_none() || table.head.is_empty() {
        draft.start_network(table.name.as_deref());
    }
    check_row_count(table, draft.limits.links)?;
    let node = |draft: &mut Draft, side: usize, id: &str| match extras.two_mode && side == 1 {
        true if !is_missing(id) => draft.node(&two_mode::second_key(id)),
        _ => draft.node(id),
    };
    let add = |draft: &mut Draft, row: &Row, ends: [&str; 2], weight| {
        let ends = [node(draft, 0, ends[0])?, node(draft, 1, ends[1])?];
        for (name, columns) in class_names.iter().zip(&extras.classes) {
            (0..2).try_for_each(|side| draft.label(ends[side], name, row.cell(columns[side])))?;
        }
        draft.link(ends[0], ends[1], weight)
    };
    let skipped = table.each_data_row(|row| {
        let remark = || row.cell(table.width).starts_with('#');
        table
            .check_width(row)
            .or_else(|fault| if is_ragged || (spaced && remark()) { Ok(()) } else { Err(fault) })?;
        if row.len() <= source.max(target) {
            let found = format!("only {}", listed(row.cells().filter(|cell| !cell.is_empty())));
            return Err(Fault::new("a source and a target", found));
        }
        if table.is_totals(row) {
            totals += 1;
            return Ok(true);
        }
        if pairs.is_some_and(|it| !is_same(row.cell(it.layers[0]), row.cell(it.layers[1]))) {
            between_layers += 1;
            return Ok(true);
        }
        if let Some(layer) = extras.layer.map(|column| row.cell(column)) {
            draft.resume_network(&layer_name(layer));
        }
        if let Some((times, column)) = draft.times.as_mut().zip(time) {
            times.read(row.cell(column))?;
        }
        let ends = [row.cell(source), row.cell(target)];
        let is_cut = || {
            row.place >= cut_from
                && Some(row.len()) <= weight_column
                && (!spaced || table.header.is_some())
        };
        let is_lacking = |cell: &str| {
            !cell.starts_with(|first: char| first.is_ascii_digit())
                && (says_nothing(cell) || (has_codes && cell.len() > 2 && is_negative_code(cell)))
        };
        let weight = match weight_column.map(|column| row.cell(column)) {
            None => Ok(None),
            Some(cell) if is_lacking(cell) && !is_cut() => Ok(None),
            Some(cell) if cell.starts_with('{') => weight_in_braces(cell),
            Some(cell) => weights.read(cell, row.place).map(Some),
        };
        let is_blank = |end: &&str| end.is_empty() || is_error_value(end);
        if ends.iter().any(is_blank)
            || (!matches!(weight, Ok(Some(_)))
                && weight_column.is_some_and(|at| !row.cell(at).starts_with('{'))
                && ends.into_iter().any(is_missing))
        {
            // A row of totals is known by its sum, in any language.
            if matches!(weight, Ok(Some(total)) if summed > 2 && (total - sum).abs() <= sum * 1e-6)
            {
                totals += 1;
                return Ok(true);
            }
            draft.lacking_ends += 1;
            let mut present =
                ends.iter().enumerate().filter(|(_, end)| !is_blank(end) && !is_missing(end));
            return present
                .try_for_each(|(side, end)| node(draft, side, end).map(drop))
                .map(|()| true);
        }
        let weight = weight?;
        (sum, summed) = (sum + weight.unwrap_or(0.0), summed + 1);
        without_weight += usize::from(
            weight.is_none() && weight_column.is_some_and(|at| is_lacking(row.cell(at))),
        );
        if marks == [None; 2] {
            return add(draft, row, ends, weight).map(|()| true);
        }
        for first in items(ends[0], marks[0]).filter(|item| !item.is_empty()) {
            node(draft, 0, first)?;
            let mut others = items(ends[1], marks[1]).filter(|item| !item.is_empty());
            others.try_for_each(|second| add(draft, row, [first, second], weight))?;
        }
        Ok(true)
    })?;
    weights.finish()?;
    if without_weight > 0 {
        draft.note(format!(
            "has {} without a weight. A missing weight counts as 1.",
            counted(without_weight, "link")
        ));
    }
    for (column, _) in [source, target].into_iter().zip(marks).filter(|it| it.1.is_some()) {
        let name = quoted(&table.column_name(column));
        draft.note(format!("seems to have lists in {name}: each node in one gets a link."));
    }
    if is_ragged && table.header.is_some() {
        draft.note("has cells past its last column. They were left out.");
    }
    if between_layers > 0 {
        draft.note(format!(
            "has {} between two layers. Such links were left out.",
            counted(between_layers, "link")
        ));
    }
    if totals > 0 {
        draft.note(format!("has {} of totals. Totals were left out.", counted(totals, "row")));
    }
    draft.note_skipped(skipped);
    Ok(())
}

/// `NA` is Namibia among codes of countries, and text wherever it stands in quotes.
fn note_doubtful_ends(table: &Table, draft: &mut Draft) {
    let text = if let Cells::Text(text, _) = table.cells { text } else { "" };
    let doubtful: Vec<String> =
        draft.data.ids().filter(|id| is_missing(id)).map(String::from).collect();
    for id in doubtful {
        let is_code = |id: &&str| id.len() == 2 && id.bytes().all(|byte| byte.is_ascii_uppercase());
        let codes = || draft.data.ids().filter(is_code);
        let among_codes = id == "NA" && codes().count() * 5 >= draft.data.node_count() * 4;
        let is_quoted = |id: &str| text.contains(&format!("\"{id}\""));
        if is_quoted(&id) || (among_codes && !codes().take(2).any(is_quoted)) {
            draft.note(format!("has \"{id}\" as a node and not as a missing value, since it is written like the other ids."));
        } else {
            draft.doubtful_ends.push(id);
        }
    }
}

/// A code for "nobody" shows as a node that is only ever at one end, and is unlike the other ids.
fn doubt_codes(draft: &mut Draft) {
    let data = &draft.data;
    let may_be_code = |id: &str| {
        id.starts_with('-')
            || (id.ends_with(['7', '8', '9'])
                && id.len() > 1
                && id.bytes().all(|it| it == id.as_bytes()[0]))
            || (!id.starts_with(|it: char| it.is_ascii_digit())
                && says_nothing(id)
                && !is_missing(id))
    };
    let found: Vec<(&str, u32)> =
        data.ids().zip(0..).filter(|(id, _)| may_be_code(id)).take(4).collect();
    if found.len() > 3 || found.is_empty() || data.node_count() < 4 {
        return;
    }
    let others = data.ids().filter(|id| !may_be_code(id)).filter_map(|id| id.parse::<f64>().ok());
    let highest = others.fold(0.0, f64::max);
    let is_code = |&(id, node): &(&str, u32)| {
        let count = |side: fn(&LinkList) -> &Vec<u32>| {
            data.networks.iter().flat_map(side).filter(|&&it| it == node).count()
        };
        let uses = || [count(|list| &list.sources), count(|list| &list.targets)];
        let least = match id.parse::<f64>() {
            Ok(_) if is_negative_code(id) => 1,
            Ok(number) if number == -1.0 || (is_like_code(id) && number > highest * 3.0) => 2,
            Err(_) if says_nothing(id) => 1 + usize::from(id.len() < 3 && id != "-"),
            _ => return false,
        };
        matches!(uses(), [0, n] | [n, 0] if n >= least)
    };
    let codes: Vec<String> = found.into_iter().filter(is_code).map(|(id, _)| id.into()).collect();
    draft.doubtful_ends.extend(codes);
}

/// Counts the rows of a text that is long enough to pass the limit, before links take memory.
fn check_row_count(table: &Table, limit: u64) -> Result<(), Fault> {
    const SHORTEST_ROW: u64 = "a,b\n".len() as u64;
    let Cells::Text(text, _) = table.cells else { return Ok(()) };
    let may_pass = text.len() as u64 / SHORTEST_ROW >= limit
        && text.bytes().filter(|&byte| byte == b'\n').count() as u64 >= limit;
    let mut rows = 0;
    let outcome = table.each_data_row(|_| {
        rows += 1;
        Fault::check(rows, limit, "links").map(|()| may_pass)
    });
    outcome.map(drop)
}

/// The weight in a Python dictionary, as networkx writes after each link.
fn weight_in_braces(cell: &str) -> Result<Option<f64>, Fault> {
    if !cell.ends_with('}') {
        return Err(Fault::text("a closing brace", cell));
    }
    let found = ["'weight':", "\"weight\":", "weight:"]
        .iter()
        .find_map(|key| cell.split_once(key).filter(|it| !it.0.ends_with('_')));
    let Some((_, rest)) = found else { return Ok(None) };
    let value = rest.split([',', ';', '\t', '|', '}', ')']).next().unwrap_or_default();
    // NumPy 2 writes np.float64(2.0).
    weight(value.rsplit('(').next().unwrap_or_default()).map(Some)
}
