//! Node-link JSON, from d3, networkx, Cytoscape and graphology.

use crate::formats::draft::{Draft, YAxis};
use crate::formats::error::{Fault, listed};
use crate::formats::graph::Graph;
use crate::formats::text::json::{Document, Object};
use serde_json::value::RawValue;

const ENDS: [[&str; 2]; 2] = [["source", "target"], ["from", "to"]];

pub(crate) fn read(text: &str, mut graph: Graph) -> Result<Draft, Fault> {
    let document = Document(text);
    let root = document.root()?;
    let (nodes, links, directed) = find_lists(&document, root)?;
    let mut has_ids = true;
    document.each_item(nodes, &mut |item| {
        let mut fields = document.fields(item)?;
        let id = ["id", "key"].iter().find_map(|key| take(&mut fields, key));
        let id =
            id.or_else(|| fields.iter().any(|(key, _)| key.is_empty()).then(|| fields.remove(0).1));
        has_ids &= id.is_some();
        let node = graph.node(&id.unwrap_or_else(|| graph.draft.data.node_count().to_string()))?;
        // Cytoscape keeps the position beside the data.
        if item.get().contains("\"position\"")
            && let Some(drawn) =
                document.object(item).ok().and_then(|it| it.get("position").copied())
            && let Ok(drawn) = document.object(drawn)
        {
            let at = ["x", "y"].map(|name| drawn.get(name).map(|value| value.get()));
            graph.draft.position(node, at, YAxis::Down);
        }
        fields.iter().try_for_each(|(name, value)| graph.draft.label(node, name, value))
    })?;
    let listed_nodes = graph.draft.data.node_count();
    if !has_ids {
        graph.draft.take_ids_from(&["name", "label"]);
    }

    // d3 names nodes by position where they have no id, and networkx 1 did so always.
    let (mut all_known, mut all_positions) = (true, listed_nodes > 0);
    let mut count = 0;
    document.each_item(links, &mut |item| {
        count += 1;
        Fault::check(count, graph.limits().links, "links")?;
        for end in link(&document, item)?.0 {
            all_known &= graph.draft.data.find(end.trim()).is_some();
            all_positions &= end.parse().is_ok_and(|position: usize| position < listed_nodes);
        }
        Ok(())
    })?;
    let by_position = all_positions && !(has_ids && all_known);
    let ids: Vec<String> =
        graph.draft.data.ids().filter(|_| by_position).map(str::to_string).collect();
    if by_position && has_ids {
        graph.draft.note("seems to name nodes in its links by position from 0, and not by id.");
    }
    if links.is_some() {
        graph.draft.start_network(None);
    }
    document.each_item(links, &mut |item| {
        let (ends, fields) = link(&document, item)?;
        let id = |end: usize| {
            ends[end].parse().ok().and_then(|at: usize| ids.get(at)).unwrap_or(&ends[end])
        };
        if !has_ids
            && !by_position
            && ends.iter().any(|end| graph.draft.data.find(end.trim()).is_none())
        {
            let expected = format!(
                "a link between two of the {listed_nodes} nodes, by name or by position from 0"
            );
            return Err(Fault::new(expected, listed(&ends)));
        }
        graph.link([id(0), id(1)], directed, &fields)
    })?;
    let mut draft = graph.finish(YAxis::Down)?;
    draft.tidy_attributes();
    Ok(draft)
}

type List<'a> = Option<&'a RawValue>;

/// The nodes, the links, and whether these are declared directed.
fn find_lists<'a>(
    document: &Document<'a>,
    root: &'a RawValue,
) -> Result<(List<'a>, List<'a>, Option<bool>), Fault> {
    if root.get().starts_with('[') {
        let mut holds_links = None;
        document.each_item(Some(root), &mut |item| {
            holds_links.get_or_insert_with(|| link(document, item).is_ok());
            Ok(())
        })?;
        return Ok(if holds_links == Some(false) {
            (Some(root), None, None)
        } else {
            (None, Some(root), None)
        });
    }
    let outer = document.object(root)?;
    let lists = |object: &Object<'a>| {
        let links = object.get("links").or(object.get("edges"));
        Some((object.get("nodes").copied(), links.copied()))
            .filter(|(nodes, links)| nodes.or(*links).is_some())
    };
    let inner = ["elements", "graph", "options"]
        .iter()
        .filter_map(|key| document.object(outer.get(*key)?).ok());
    let objects: Vec<Object> = [outer.clone()].into_iter().chain(inner).collect();
    let found = objects.iter().find_map(lists).filter(|_| !outer.contains_key("adjacency"));
    let (nodes, links) = found.ok_or_else(|| {
        Fault::new(
            "node-link JSON, with \"nodes\" and \"links\" or \"edges\"",
            format!("the keys [{}]", listed(outer.keys())),
        )
    })?;
    let directed = objects.iter().find_map(|object| {
        match object.get("directed").or(object.get("type"))?.get() {
            "true" | "\"directed\"" => Some(true),
            "false" | "\"undirected\"" => Some(false),
            _ => None,
        }
    });
    Ok((nodes, links, directed))
}

type Fields = Vec<(String, String)>;

fn link<'a>(document: &Document<'a>, item: &'a RawValue) -> Result<([String; 2], Fields), Fault> {
    let mut fields = document.fields(item)?;
    let has = |key: &str| fields.iter().any(|(name, _)| name.eq_ignore_ascii_case(key));
    let keys = ENDS.iter().find(|keys| keys.iter().all(|key| has(key)));
    let keys =
        keys.ok_or_else(|| Fault::text("a link with \"source\" and \"target\"", item.get()))?;
    Ok((keys.map(|key| take(&mut fields, key).unwrap_or_default()), fields))
}

fn take(fields: &mut Fields, key: &str) -> Option<String> {
    let at = fields.iter().position(|(name, _)| name.eq_ignore_ascii_case(key))?;
    Some(fields.remove(at).1)
}
