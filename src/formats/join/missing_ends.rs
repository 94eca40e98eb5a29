//! Ends such as `NA`, which R and pandas write for a missing value, and which can be an id too.

use crate::formats::draft::Draft;
use crate::formats::error::quoted;
use crate::network::counted;

/// Drops the links to such ends, unless the data shows them to be nodes.
pub(super) fn drop_missing_ends(drafts: &mut [Draft]) {
    for index in 0..drafts.len() {
        let ends = std::mem::take(&mut drafts[index].doubtful_ends);
        let (nodes, missing): (Vec<String>, Vec<String>) =
            ends.into_iter().partition(|id| drafts.iter().any(|draft| describes(draft, id)));
        let draft = &mut drafts[index];
        for id in nodes {
            draft.note(format!("has {} as a node, since a node table lists it.", quoted(&id)));
        }
        let gone: Vec<u32> = missing.iter().filter_map(|id| draft.data.find(id)).collect();
        let mut dropped = draft.lacking_ends;
        if !gone.is_empty() {
            let before = link_count(draft);
            draft.data.retain(|node| !gone.contains(&node));
            dropped += before - link_count(draft);
        }
        if dropped > 0 {
            let links = counted(dropped, "link");
            let such_as =
                missing.first().map_or(String::new(), |id| format!(" such as {}", quoted(id)));
            draft.note(format!(
                "has {links} with a missing end{such_as}. Such links were dropped, but their other end stays a node."
            ));
        }
    }
}

fn link_count(draft: &Draft) -> usize {
    draft.data.networks.iter().map(|list| list.sources.len()).sum()
}

/// A table that was made from the links has a row for the missing end too, but nothing in it.
fn describes(draft: &Draft, id: &str) -> bool {
    let data = &draft.data;
    data.networks.is_empty()
        && data.find(id).is_some_and(|node| {
            let mut labels = data.attribute_names().map(|name| data.label(node, name)).peekable();
            labels.peek().is_none() || data.name(node).is_some() || labels.any(|it| it.is_some())
        })
}
