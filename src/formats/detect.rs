//! Tells each file's format by its content, and hands it to its reader.

use super::container::archive::Member;
use super::container::{lazega, workbook};
use super::draft::{Draft, stem};
use super::error::Fault;
use super::graph::{Graph, gexf, gml, graphml, json, matrix_market, metis, pajek, ucinet, unread};
use super::options::Request;
use super::table::{Table, given, sections, starts_like_properties, with_plain_spaces};
use super::text::decode::decode;
use super::text::{json as json_text, json_table, printed_matrix, xml};
use super::{ReadError, workspace};
use rustc_hash::FxHashSet;

/// Tables are read last and together, since one says what the other is.
type TableReader<'a> =
    &'a mut dyn FnMut(Vec<Table>, &[Draft], &Request) -> Result<Vec<Draft>, ReadError>;

/// What each file holds.
pub(crate) fn drafts(
    members: &[Member],
    options: &Request,
    read_tables: TableReader,
) -> Result<Vec<Draft>, ReadError> {
    let mut notes = Vec::new();
    let mut texts = Vec::new();
    for Member { name, bytes, .. } in members {
        if let Some(fault) = unread::binary(bytes) {
            return Err(fault.in_file(name));
        }
        let decoded = (!workbook::starts_like_workbook(bytes)).then(|| decode(bytes)).transpose();
        let (text, note) = decoded.map_err(|fault| fault.in_file(name))?.unzip();
        notes.extend(note.flatten().map(|note| format!("{name} {note}")));
        let text = text.map(|text| printed_matrix::as_rows(&text).map_or(text, Into::into));
        // Formats with markup of their own say themselves where a name ends.
        let is_plain = |text: &&str| !text.trim_start().starts_with(['<', '{', '[', '*']);
        let spaced = text.as_deref().filter(is_plain).and_then(with_plain_spaces);
        if spaced.is_some() {
            notes.push(format!(
                "{name} has no-break spaces between nodes. They were read as ordinary spaces."
            ));
        }
        texts.push(spaced.map(Into::into).or(text));
    }
    // Each draft and table is kept with its file's position, which sets the order of networks.
    let (mut drafts, mut tables) = (Vec::new(), Vec::new());
    for (position, (Member { name, bytes, in_folder }, text)) in
        members.iter().zip(&texts).enumerate()
    {
        let Some(text) = text else {
            let sheets = workbook::read(name, bytes, options.limits, &mut notes)?;
            tables.extend(sheets.into_iter().map(|sheet| (position, sheet)));
            continue;
        };
        let text = without_tree_links(text);
        let mut found = read_structured(name, text, options);
        // JSON that holds no network as a program writes one may be a tree or a table.
        let has_links = |draft: &Draft| !draft.data.networks.is_empty();
        let (is_alone, is_list) = (members.len() == 1, text.trim_start().starts_with('['));
        let is_bare = |draft: &Draft| !has_links(draft) && draft.data.attribute_names().len() == 0;
        let lacks_links = match &found {
            Ok(None) => false,
            Ok(Some(drafts)) if is_alone => !drafts.iter().any(has_links),
            Ok(Some(drafts)) => {
                is_list && drafts.iter().all(|it| is_bare(it) || pairs_ids_with_labels(it))
            }
            // A list of links with a damaged one is no table with blanks.
            Err(error) => !is_list && matches!(error, ReadError::Invalid { .. }),
        };
        if lacks_links
            && is_json(text.trim_start())
            && !workspace::is_workspace(text)
            && let Ok(mended) = json_text::prepare(text)
        {
            if let Some(tree) = json::tree::read(&mended, options.draft(name)) {
                let mut tree = tree.map_err(|fault| fault.in_text(name, &mended))?;
                tree.taken.taken_for = "JSON".into();
                found = Ok(Some(vec![tree]));
            } else if let Some(grid) =
                json_table::grid(&mended, stem(name), is_alone).filter(|it| !it.1.is_empty())
            {
                let mut table = Table::of_grid(name, grid);
                table.in_folder = *in_folder;
                tables.push((position, table));
                continue;
            }
        }
        if let Some(found) = found? {
            drafts.extend(found.into_iter().map(|draft| (position, draft)));
        } else if let Some(found) = sections::tables(name, text, &mut notes)? {
            tables.extend(found.into_iter().map(|table| (position, table)));
        } else {
            // A list of properties may have quotes that do not pair up, and its header says enough.
            let header = text.lines().next().filter(|_| starts_like_properties(text));
            let mut table = Table::from_text(name, text).or_else(|error| {
                header
                    .map_or(Err(error), |line| Table::from_text(name, line.trim_start_matches('#')))
            })?;
            (table.name, table.in_folder) = (lazega::network_name(name), *in_folder);
            tables.push((position, table));
        }
    }
    let (positions, drafts): (Vec<usize>, Vec<Draft>) = drafts.into_iter().unzip();
    let (table_positions, mut tables): (Vec<usize>, Vec<Table>) = tables.into_iter().unzip();
    let options = &given::settle(&mut tables, &drafts, options)?;
    let from_tables = table_positions.into_iter().zip(read_tables(tables, &drafts, options)?);
    let mut all: Vec<(usize, Draft)> =
        positions.into_iter().zip(drafts).chain(from_tables).collect();
    all.sort_by_key(|(position, _)| *position);
    if let Some((_, first)) = all.first_mut() {
        first.data.notes.splice(0..0, notes);
    }
    Ok(all.into_iter().map(|(_, draft)| draft).collect())
}

/// Whether each node has one link, to one of a few others that have none.
fn pairs_ids_with_labels(draft: &Draft) -> bool {
    let [list] = &draft.data.networks[..] else { return false };
    let labels = draft.data.node_count().saturating_sub(list.sources.len());
    let has_shape = (2..=list.sources.len() / 2).contains(&labels) && list.weights.is_none();
    has_shape && draft.data.attribute_names().len() == 0 && {
        let [sources, targets] = [&list.sources, &list.targets].map(FxHashSet::from_iter);
        sources.len() == list.sources.len() && sources.is_disjoint(&targets)
    }
}

/// An `.ftree` is a `.tree` with the links between its modules after it.
fn without_tree_links(text: &str) -> &str {
    let mut comments = text.lines().take_while(|line| line.starts_with('#'));
    let is_tree = comments.any(|line| line.starts_with("# path flow"));
    is_tree.then(|| text.split_once("\n*Links")).flatten().map_or(text, |(tree, _)| tree)
}

/// `None` for text in none of these formats, which is then a table.
fn read_structured(
    file: &str,
    text: &str,
    options: &Request,
) -> Result<Option<Vec<Draft>>, ReadError> {
    let (graph, draft) = (|| Graph::new(file, options), || options.draft(file));
    let start = text.trim_start();
    let one = |outcome: Result<Draft, Fault>| outcome.map(|draft| vec![draft]);
    let mut mended = text.into();
    let (format, outcome) = if is_xml(start) {
        match xml::root(text).as_deref() {
            Some("graphml") => ("GraphML", one(graphml::read(text, graph()))),
            Some("gexf") => ("GEXF", one(gexf::read(text, graph()))),
            Some(other) => ("XML", Err(unread::xml(other, text))),
            None => ("XML", Err(Fault::truncated("<graphml> or <gexf>"))),
        }
    } else if workspace::is_workspace(text) {
        ("a workspace", one(workspace::read_data(text, draft())))
    } else if is_json(start) {
        mended = json_text::prepare(text).map_err(|fault| fault.in_text(file, text))?;
        ("JSON", unread::json(text).map_or_else(|| one(json::read(&mended, graph())), Err))
    } else if pajek::is_pajek(text) {
        ("Pajek", pajek::read(file, text, options))
    } else if matrix_market::is_matrix_market(text) {
        ("Matrix Market", one(matrix_market::read(text, draft())))
    } else if ucinet::is_dl(text) {
        ("UCINET DL", one(ucinet::read(text, draft())))
    } else if gml::is_gml(text) {
        ("GML", one(gml::read(text, graph())))
    } else if lazega::is_attribute_file(file, text) {
        ("the lawyers' attributes", one(lazega::read_attributes(text, draft())))
    } else if let Some(counts) =
        metis::Counts::of(text).filter(|_| options.layout_of(file).is_none())
    {
        ("METIS", one(metis::read(text, &counts, draft())))
    } else {
        return unread::text(file, text).map_or(Ok(None), |fault| Err(fault.in_file(file)));
    };
    let mut drafts = outcome.map_err(|fault| fault.in_text(file, &mended))?;
    drafts.iter_mut().for_each(|draft| draft.taken.taken_for = format.to_string());
    Ok(Some(drafts))
}

/// A table may start with an id such as `<b>`.
fn is_xml(start: &str) -> bool {
    let head = start.chars().take(10).collect::<String>().to_lowercase();
    ["<?xml", "<!--", "<!doctype", "<graphml", "<graph ", "<gexf", "<html", "<svg"]
        .iter()
        .any(|tag| head.starts_with(tag))
}

fn is_json(start: &str) -> bool {
    let second = start.get(1..).unwrap_or_default().trim_start().bytes().next();
    matches!(
        (start.bytes().next(), second),
        (Some(b'{'), None | Some(b'"' | b'}' | b'\''))
            | (Some(b'['), None | Some(b'{' | b'[' | b']'))
    ) || (start.starts_with('[') && serde_json::from_str::<serde::de::IgnoredAny>(start).is_ok())
}
