//! The files of Infomap's tools, which know nodes by number.

use super::{Export, number};
use crate::codelength::NO_MODULE;
use crate::formats::text::quoted_name;
use std::io::{self, Write};

/// The ids themselves where Infomap takes them all, and otherwise positions from 1.
pub(super) fn node_numbers(export: &Export) -> (Vec<u32>, bool) {
    let ids = &export.dataset.ids;
    let own = |id: &String| id.parse().ok().filter(|number: &u32| number.to_string() == *id);
    match ids.iter().map(own).collect() {
        Some(numbers) => (numbers, true),
        None => ((1..=ids.len() as u32).collect(), false),
    }
}

/// The nodes that have a module: by module, and in each by falling flow.
fn members(export: &Export) -> Vec<usize> {
    let (modules, flows) = (&export.partition.modules, &export.model.flow.nodes);
    let mut nodes: Vec<usize> =
        (0..modules.len()).filter(|&node| modules[node] != NO_MODULE).collect();
    nodes.sort_by(|&a, &b| modules[a].cmp(&modules[b]).then(flows[b].total_cmp(&flows[a])));
    nodes
}

pub(super) fn write_clu(export: &Export, out: &mut dyn Write) -> io::Result<()> {
    let (numbers, are_ids) = node_numbers(export);
    export.write_comments(out)?;
    writeln!(out, "# node_id module flow{}", if are_ids { "" } else { " name" })?;
    for node in members(export) {
        let flow = number(export.model.flow.nodes[node]);
        let name = if are_ids {
            String::new()
        } else {
            format!(" {}", quoted_name::write(&export.dataset.ids[node]))
        };
        writeln!(out, "{} {} {flow}{name}", numbers[node], export.partition.modules[node])?;
    }
    Ok(())
}

/// Each node's place in its leaf, from 1 by falling flow.
pub(super) fn node_ranks(export: &Export) -> Vec<u32> {
    let modules = &export.partition.modules;
    let mut ranks = vec![0; modules.len()];
    for module in members(export).chunk_by(|&a, &b| modules[a] == modules[b]) {
        (1..).zip(module).for_each(|(rank, &node)| ranks[node] = rank);
    }
    ranks
}

pub(super) fn path_text(path: &[u32]) -> String {
    path.iter().map(u32::to_string).collect::<Vec<_>>().join(":")
}

pub(super) fn write_tree(export: &Export, out: &mut dyn Write) -> io::Result<()> {
    let (numbers, are_ids) = node_numbers(export);
    let (paths, ranks) = (export.model.paths(&export.tree()), node_ranks(export));
    let mut nodes = members(export);
    nodes.sort_by_key(|&node| &paths[node]);
    export.write_comments(out)?;
    writeln!(out, "# path flow name node_id")?;
    for node in nodes {
        let name = if are_ids { export.dataset.name(node) } else { &export.dataset.ids[node] };
        let (path, flow) = (path_text(&paths[node]), number(export.model.flow.nodes[node]));
        writeln!(
            out,
            "{path}:{} {flow} {} {}",
            ranks[node],
            quoted_name::write(name),
            numbers[node]
        )?;
    }
    Ok(())
}

pub(super) fn write_links(export: &Export, out: &mut dyn Write) -> io::Result<()> {
    export.write_comments(out)?;
    writeln!(out, "# source target{}", if export.has_weights() { " weight" } else { "" })?;
    export.write_numbered_links(&node_numbers(export).0, out)
}
