//! Tells each file's format by its content, and hands it to its reader.

use crate::formats::container::archive::Member;
use crate::formats::container::{lazega, workbook};
use crate::formats::draft::Draft;
use crate::formats::error::Fault;
use crate::formats::graph::Graph;
use crate::formats::graph::{gexf, gml, graphml, json, matrix_market, pajek, ucinet};
use crate::formats::table::Table;
use crate::formats::text::decode::decode;
use crate::formats::text::{json as json_text, xml};
use crate::formats::workspace;
use crate::formats::{ReadError, ReadOptions};

/// Tables are read last and together, since one says what the other is.
type TableReader = fn(Vec<Table>, &[Draft], &ReadOptions) -> Result<Vec<Draft>, ReadError>;

/// What each file holds.
pub(crate) fn drafts(
    members: &[Member],
    options: &ReadOptions,
    read_tables: TableReader,
) -> Result<Vec<Draft>, ReadError> {
    let mut notes = Vec::new();
    let mut texts = Vec::new();
    for Member { name, bytes, .. } in members {
        let decoded = (!workbook::starts_like_workbook(bytes)).then(|| decode(bytes)).transpose();
        let (text, note) = decoded.map_err(|fault| fault.in_file(name))?.unzip();
        notes.extend(note.flatten().map(|note| format!("{name} {note}")));
        texts.push(text);
    }
    // Each draft and table is kept with its file's position, which sets the order of networks.
    let (mut drafts, mut tables) = (Vec::new(), Vec::new());
    for (position, (Member { name, bytes, .. }, text)) in members.iter().zip(&texts).enumerate() {
        let Some(text) = text else {
            let sheets = workbook::read(name, bytes, options.limits, &mut notes)?;
            tables.extend(sheets.into_iter().map(|sheet| (position, sheet)));
            continue;
        };
        let text = without_tree_links(text);
        if let Some(found) = read_structured(name, text, options)? {
            drafts.extend(found.into_iter().map(|draft| (position, draft)));
        } else {
            let mut table = Table::from_text(name, text)?;
            table.name = lazega::network_name(name);
            tables.push((position, table));
        }
    }
    let (positions, drafts): (Vec<usize>, Vec<Draft>) = drafts.into_iter().unzip();
    let (table_positions, tables): (Vec<usize>, Vec<Table>) = tables.into_iter().unzip();
    let from_tables = table_positions.into_iter().zip(read_tables(tables, &drafts, options)?);
    let mut all: Vec<(usize, Draft)> =
        positions.into_iter().zip(drafts).chain(from_tables).collect();
    all.sort_by_key(|(position, _)| *position);
    if let Some((_, first)) = all.first_mut() {
        first.data.notes.splice(0..0, notes);
    }
    Ok(all.into_iter().map(|(_, draft)| draft).collect())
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
    options: &ReadOptions,
) -> Result<Option<Vec<Draft>>, ReadError> {
    let (graph, draft) = (|| Graph::new(file, options), || Draft::new(file, options.limits));
    let start = text.trim_start();
    let outcome = if is_xml(start) {
        match xml::root(text).as_deref() {
            Some("graphml") => graphml::read(text, graph()),
            Some("gexf") => gexf::read(text, graph()),
            Some("html") => {
                Err(Fault::new("a network or a table", "a web page. Download the file itself"))
            }
            Some(other) => Err(Fault::text("XML that starts with <graphml> or <gexf>", other)),
            None => Err(Fault::truncated("<graphml> or <gexf>")),
        }
    } else if workspace::is_workspace(text) {
        workspace::read_data(text, draft())
    } else if is_json(start) {
        let mended = json_text::prepare(text).map_err(|fault| fault.in_text(file, text))?;
        let found = json::read(&mended, graph()).map_err(|fault| fault.in_text(file, &mended))?;
        Ok(found)
    } else if pajek::is_pajek(text) {
        return pajek::read(file, text, options)
            .map(Some)
            .map_err(|fault| fault.in_text(file, text));
    } else if matrix_market::is_matrix_market(text) {
        matrix_market::read(text, draft())
    } else if ucinet::is_dl(text) {
        ucinet::read(text, draft())
    } else if gml::is_gml(text) {
        gml::read(text, graph())
    } else if lazega::is_attribute_file(file, text) {
        lazega::read_attributes(text, draft())
    } else {
        let Some(other) = other_format(file, start) else { return Ok(None) };
        Err(Fault::new("a network or a table in a format that Etascope reads", other))
    };
    outcome.map(|draft| Some(vec![draft])).map_err(|fault| fault.in_text(file, text))
}

/// A table may start with an id such as `<b>`.
fn is_xml(start: &str) -> bool {
    let head = start.chars().take(10).collect::<String>().to_lowercase();
    ["<?xml", "<!--", "<!doctype", "<graphml", "<gexf", "<html", "<svg"]
        .iter()
        .any(|tag| head.starts_with(tag))
}

fn is_json(start: &str) -> bool {
    let second = start.get(1..).unwrap_or_default().trim_start().bytes().next();
    matches!(
        (start.bytes().next(), second),
        (Some(b'{'), None | Some(b'"' | b'}' | b'\''))
            | (Some(b'['), None | Some(b'{' | b'[' | b']'))
    )
}

/// Text that would pass for a link list, and give nonsense.
fn other_format(file: &str, start: &str) -> Option<&'static str> {
    let line = start.lines().next().unwrap_or_default().trim_end().to_lowercase();
    let extension = file.rsplit('.').next().unwrap_or_default().to_lowercase();
    if ["digraph", "graph", "strict"].iter().any(|word| line.starts_with(word))
        && line.ends_with('{')
    {
        Some("Graphviz's DOT")
    } else if (line.starts_with("//") || line.starts_with("/*"))
        && start.trim_end().ends_with(['}', ']'])
    {
        Some("JSON with a comment, which JSON does not allow")
    } else if line.starts_with("%pdf") {
        Some("a PDF")
    } else if line.starts_with("nodedef>") {
        Some("GDF")
    } else if line.starts_with("version https://git-lfs") {
        Some("a Git LFS pointer. Download the file itself")
    } else if ["gml", "graphml", "gexf"].contains(&&*extension)
        && !start.contains([',', ';', '\t'])
        && line.starts_with(['<', 'c', 'g'])
    {
        Some("only the start of one")
    } else {
        None
    }
}
