use super::Export;
use crate::formats::text::quoted_name;
use std::io::{self, Write};

/// Vertices run from 1, as Pajek and igraph demand, and carry the ids as their labels.
pub(super) fn write(export: &Export, out: &mut dyn Write) -> io::Result<()> {
    let ids = &export.dataset.ids;
    let numbers: Vec<u32> = (1..=ids.len() as u32).collect();
    // Infomap refuses Pajek's own % comments, while igraph and networkx pass over # here.
    export.write_comments(out)?;
    writeln!(out, "*Vertices {}", ids.len())?;
    for (number, id) in numbers.iter().zip(ids) {
        writeln!(out, "{number} {}", quoted_name::write(id))?;
    }
    writeln!(out, "{}", if export.model.network.directed { "*Arcs" } else { "*Edges" })?;
    export.write_numbered_links(&numbers, out)
}
