//! Which node of the network each row of a node table is.

use crate::formats::draft::Draft;
use crate::formats::error::{Fault, listed};
use crate::formats::position::ids_by_position;
use crate::formats::text::cells::whole_number;
use crate::formats::text::decode::folded;
use crate::network::{DatasetBuilder, counted};
use rustc_hash::{FxHashMap, FxHashSet};

const BY_ORDER: &str = "by the order of its rows";
pub(super) const BY_NUMBER: &str = "by the order of its rows, as the links seem to count them";

/// The id in the network of each node of a table, and how they were matched if not by id.
pub(super) fn matched_ids(
    base: &Draft,
    table: &Draft,
) -> Result<(Vec<String>, Option<&'static str>), Fault> {
    let (size, rows) = (base.data.node_count(), table.data.node_count());
    let base_ids: Vec<&str> = base.data.ids().collect();
    let in_order = || base_ids.iter().map(|id| id.to_string()).collect();
    if table.positional {
        // One value a line is Infomap's form, which needs no remark.
        let how = Some(BY_ORDER).filter(|_| table.data.attribute_names().len() > 1 || rows != size);
        let ids = ids_by_position(base, rows).or_else(|| (rows == size).then(in_order));
        let expected = format!("a value for each of the network's {}", counted(size, "node"));
        return ids.map(|ids| (ids, how)).ok_or_else(|| Fault::new(expected, rows));
    }
    let mut best: Vec<Option<u32>> = table.data.ids().map(|id| base.data.find(id)).collect();
    let mut how = None;
    let matches = |nodes: &[Option<u32>]| nodes.iter().flatten().count();
    if matches(&best) < size.min(rows) {
        for ours in keys(base) {
            let index: FxHashMap<&str, u32> = ours.into_iter().zip(0..).collect();
            for theirs in keys(table) {
                let nodes: Vec<_> = theirs.iter().map(|key| index.get(key).copied()).collect();
                if matches(&nodes) > matches(&best) {
                    (best, how) = (
                        nodes,
                        Some("by name or number, since more nodes match that way than by id"),
                    );
                }
            }
        }
    }
    if matches(&best) < size.min(rows) && match_without_case(&base_ids, table, &mut best) {
        how = how.or(Some("without regard to case and spaces, where ids differ only in those"));
    }
    if base.positional && rows == size && matches(&best) == 0 {
        return Ok((in_order(), Some(BY_ORDER)));
    }
    // Links may number the rows of a table of names. Other numbers are ids that do not match.
    let has_names = || table.data.ids().all(|id| whole_number(id).is_none());
    if matches(&best) == 0
        && has_names()
        && let Some(ids) = ids_by_position(base, rows)
    {
        return Ok((ids, Some(BY_NUMBER)));
    }
    if matches(&best) == 0 {
        let expected = format!("ids of the network's nodes, such as {}", examples(&base.data));
        let found = format!("none that match: it has {}", examples(&table.data));
        return Err(Fault::new(expected, found));
    }
    // A row that matched nothing must not land on a node that happens to have its id.
    let ids = table.data.ids().zip(best).map(|(id, node)| match node {
        Some(node) => base_ids[node as usize].to_string(),
        None if base.data.find(id).is_some() => format!("{id} ({})", table.file),
        None => id.to_string(),
    });
    Ok((ids.collect(), how))
}

/// Each way to tell a draft's nodes apart: ids, names and aliases.
fn keys(draft: &Draft) -> Vec<Vec<&str>> {
    let data = &draft.data;
    let names = data.ids().zip(0..).map(|(id, node)| data.name(node).unwrap_or(id)).collect();
    let aliases = draft.aliases.iter().map(String::as_str).collect();
    let mut keys: Vec<Vec<&str>> = vec![data.ids().collect(), names, aliases];
    keys.dedup();
    keys.retain(|keys| keys.iter().collect::<FxHashSet<_>>().len() == keys.len());
    keys.retain(|keys| !keys.is_empty());
    keys
}

fn examples(data: &DatasetBuilder) -> String {
    if data.node_count() == 0 { "no rows".to_string() } else { listed(data.ids().take(3)) }
}

/// Pairs the rows and the nodes that are left over, where only one of each is spelled alike.
/// Returns whether it paired any.
fn match_without_case(ids: &[&str], table: &Draft, nodes: &mut [Option<u32>]) -> bool {
    let matched: FxHashSet<u32> = nodes.iter().flatten().copied().collect();
    let mut alike: FxHashMap<String, [Vec<u32>; 2]> = FxHashMap::default();
    for (row, id) in (0..).zip(table.data.ids()).filter(|&(row, _)| nodes[row as usize].is_none()) {
        alike.entry(folded(id)).or_default()[0].push(row);
    }
    for (node, id) in (0..).zip(ids).filter(|(node, _)| !matched.contains(node)) {
        alike.get_mut(&folded(id)).into_iter().for_each(|found| found[1].push(node));
    }
    let mut has_paired = false;
    for [rows, others] in alike.values() {
        if let (&[row], &[node]) = (&rows[..], &others[..]) {
            (nodes[row as usize], has_paired) = (Some(node), true);
        }
    }
    has_paired
}
