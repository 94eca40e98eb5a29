//! The files of Infomap's tools, which know nodes by number.

use super::super::quoted_name;
use super::{Export, number};
use crate::codelength::NO_MODULE;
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

pub(super) fn write_tree(export: &Export, out: &mut dyn Write) -> io::Result<()> {
    let (numbers, are_ids) = node_numbers(export);
    let modules = &export.partition.modules;
    export.write_comments(out)?;
    writeln!(out, "# path flow name node_id")?;
    for module in members(export).chunk_by(|&a, &b| modules[a] == modules[b]) {
        for (rank, &node) in (1..).zip(module) {
            let name = if are_ids { export.dataset.name(node) } else { &export.dataset.ids[node] };
            let flow = number(export.model.flow.nodes[node]);
            writeln!(
                out,
                "{}:{rank} {flow} {} {}",
                modules[node],
                quoted_name::write(name),
                numbers[node]
            )?;
        }
    }
    Ok(())
}

pub(super) fn write_links(export: &Export, out: &mut dyn Write) -> io::Result<()> {
    export.write_comments(out)?;
    writeln!(out, "# source target{}", if export.has_weights() { " weight" } else { "" })?;
    export.write_numbered_links(&node_numbers(export).0, out)
}
