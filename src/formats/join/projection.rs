//! One side of a two-mode network, linked where its nodes have a neighbour in common.

use crate::formats::draft::Draft;
use crate::formats::error::{Fault, listed, quoted};
use crate::network::MODE;
use crate::network::{LinkList, counted};
use std::collections::BTreeSet;

pub(super) fn project(draft: &mut Draft, side: &str) -> Result<(), Fault> {
    let data = &draft.data;
    let modes = || (0..data.node_count() as u32).map(|node| data.label(node, MODE));
    let is_kept: Vec<bool> = modes().map(|mode| mode == Some(side)).collect();
    if !is_kept.contains(&true) {
        let known: BTreeSet<&str> = modes().flatten().collect();
        return Err(match known.is_empty() {
            true => {
                Fault::new("two-mode data to project", "one kind of node. Name a two-mode layout")
            }
            false => Fault::text(format!("a side to project onto, one of {}", listed(known)), side),
        });
    }
    let mut total = 0;
    let mut sides = Vec::new();
    for list in &data.networks {
        let neighbours = neighbours(list, &is_kept)?;
        // The pairs are counted before any takes memory.
        let most = |node: usize| {
            (neighbours[node].len() as u64).pow(2).saturating_sub(neighbours[node].len() as u64) / 2
        };
        let least = (0..is_kept.len()).filter(|&node| !is_kept[node]).map(most).max();
        let what = "links once projected";
        Fault::check(total + least.unwrap_or(0), draft.limits.links, what)?;
        each_pair(&neighbours, &is_kept, |_, _, _| {
            total += 1;
            Fault::check(total, draft.limits.links, what)
        })?;
        sides.push(neighbours);
    }
    for (list, neighbours) in draft.data.networks.iter_mut().zip(sides) {
        *list =
            LinkList { name: std::mem::take(&mut list.name), mutual: true, ..LinkList::default() };
        each_pair(&neighbours, &is_kept, |source, target, shared| {
            list.sources.push(source);
            list.targets.push(target);
            list.weights.get_or_insert_default().push(f64::from(shared));
            Ok(())
        })?;
    }
    draft.data.retain(|node| is_kept[node as usize]);
    draft.data.remove_attribute(MODE);
    draft.data.notes.push(format!(
        "Projected onto the {} of {}. A link's weight is the number of neighbours that its ends share.",
        counted(draft.data.node_count(), "node"),
        quoted(side)
    ));
    Ok(())
}

/// Each node's distinct neighbours, in order.
fn neighbours(list: &LinkList, is_kept: &[bool]) -> Result<Vec<Vec<u32>>, Fault> {
    let mut neighbours = vec![Vec::new(); is_kept.len()];
    for (at, (&a, &b)) in list.sources.iter().zip(&list.targets).enumerate() {
        if is_kept[a as usize] == is_kept[b as usize] {
            let found = format!("a link within one side in {}", quoted(&list.name));
            return Err(Fault::new("only links between the two sides", found));
        } else if list.weights.as_ref().is_none_or(|weights| weights[at] > 0.0) {
            neighbours[a as usize].push(b);
            neighbours[b as usize].push(a);
        }
    }
    for list in &mut neighbours {
        list.sort_unstable();
        list.dedup();
    }
    Ok(neighbours)
}

/// Visits each two kept nodes that have neighbours in common, with the count of those.
fn each_pair(
    neighbours: &[Vec<u32>],
    is_kept: &[bool],
    mut visit: impl FnMut(u32, u32, u32) -> Result<(), Fault>,
) -> Result<(), Fault> {
    let (mut shared, mut met) = (vec![0; is_kept.len()], Vec::new());
    for node in (0..is_kept.len() as u32).filter(|&node| is_kept[node as usize]) {
        for &middle in &neighbours[node as usize] {
            for &other in neighbours[middle as usize].iter().take_while(|&&other| other < node) {
                met.extend((shared[other as usize] == 0).then_some(other));
                shared[other as usize] += 1;
            }
        }
        for other in met.drain(..) {
            visit(other, node, std::mem::take(&mut shared[other as usize]))?;
        }
    }
    Ok(())
}
