//! Infomap's `.ftree`: a `.tree`, and then for each module the flow between its children.

use super::infomap::{node_ranks, path_text, write_tree};
use super::{Export, number};
use crate::codelength::{ROOT, parent_of};
use std::collections::BTreeMap;
use std::io::{self, Write};

pub(super) fn write(export: &Export, out: &mut dyn Write) -> io::Result<()> {
    write_tree(export, out)?;
    let (model, tree) = (export.model, export.tree());
    let (flows, ranks) = (model.hierarchy_flows(&tree), model.ranks(&tree));
    let (mut paths, mut children) = (vec![Vec::new(); flows.len()], vec![0; flows.len()]);
    for branch in tree.branches() {
        for (depth, &module) in branch.iter().enumerate() {
            paths[module as usize] = branch[..=depth].iter().map(|&m| ranks[m as usize]).collect();
        }
    }
    for module in 1..flows.len() {
        children[parent_of(tree.parents(), module as u32) as usize] += 1;
        if module <= export.partition.module_count as usize {
            children[module] = flows[module].size;
        }
    }
    let links = links_between_children(export, &ranks);
    let mut order: Vec<usize> = (0..flows.len()).collect();
    order.sort_by_key(|&module| &paths[module]);
    writeln!(out, "*Links {}", export.direction())?;
    writeln!(out, "#*Links path enterFlow exitFlow numEdges numChildren")?;
    for module in order {
        let path = if module == ROOT as usize { "root".into() } else { path_text(&paths[module]) };
        let (enter, exit) = (number(flows[module].enter), number(flows[module].exit));
        let inside = links.range((module as u32, 0, 0)..(module as u32 + 1, 0, 0));
        writeln!(
            out,
            "*Links {path} {enter} {exit} {} {}",
            inside.clone().count(),
            children[module]
        )?;
        for ((_, source, target), flow) in inside {
            writeln!(out, "{source} {target} {}", number(*flow))?;
        }
    }
    Ok(())
}

/// Flow by the smallest module that holds both ends of a link, and the ranks of its two children.
fn links_between_children(export: &Export, ranks: &[u32]) -> BTreeMap<(u32, u32, u32), f64> {
    let (model, branches, node_ranks) =
        (export.model, export.tree().branches(), node_ranks(export));
    // An undirected link has the flow of both ways.
    let factor = model.markov_time() * if model.network.directed { 1.0 } else { 2.0 };
    let mut links = BTreeMap::new();
    for (link, flow) in model.network.links.iter().zip(&model.flow.links) {
        let ends = [link.source as usize, link.target as usize];
        let [from, to] = ends.map(|node| &branches[export.partition.modules[node] as usize]);
        let shared = from.iter().zip(to).take_while(|(a, b)| a == b).count();
        let mut children = [(from, ends[0]), (to, ends[1])].map(|(branch, node)| {
            branch.get(shared).map_or(node_ranks[node], |&child| ranks[child as usize])
        });
        if !model.network.directed {
            children.sort_unstable();
        }
        if link.source != link.target {
            let holding = from[..shared].last().copied().unwrap_or(ROOT);
            *links.entry((holding, children[0], children[1])).or_default() += factor * flow;
        }
    }
    links
}
