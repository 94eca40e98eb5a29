//! Random networks in which every node keeps its degree.

use crate::network::{Dataset, Link, LinkList, MODE, Network};
use crate::search::Random;
use rustc_hash::FxHashSet;

/// After so many tries for each link, one link in 20,000 has not been drawn.
const TRIES_PER_LINK: usize = 5;

/// What a rewiring keeps besides degrees and self-loops.
#[derive(Debug, Clone, Default)]
pub(super) struct Kept {
    /// Each node's side in two-mode data, or empty.
    sides: Vec<u32>,
    /// Whether a link and its reverse are one link.
    mutual: bool,
}

impl Kept {
    /// Data is two-mode where its attribute `mode` has two labels that every link joins.
    pub fn of(dataset: &Dataset, list: &LinkList, network: &Network) -> Self {
        let mode = dataset.attribute(MODE).ok().filter(|mode| mode.values.len() >= 2);
        let sides = mode.map(|mode| &mode.labels).filter(|sides| {
            let ends = |link: &Link| [link.source, link.target].map(|node| sides[node as usize]);
            let mut all = network.links.iter().filter(|link| link.source != link.target).map(ends);
            all.next()
                .is_some_and(|[a, b]| a != b && all.all(|ends| ends == [a, b] || ends == [b, a]))
        });
        Self { sides: sides.cloned().unwrap_or_default(), mutual: list.mutual }
    }
}

/// Swaps the ends of random pairs of links, and deals the weights out anew.
pub(super) fn rewire(network: &Network, kept: &Kept, random: &mut Random) -> Network {
    let has_arrows = network.directed && !kept.mutual;
    let ordered = |(a, b): (u32, u32)| if has_arrows || a < b { (a, b) } else { (b, a) };
    let moves =
        |link: &&Link| link.source < link.target || (has_arrows && link.source > link.target);
    let movable = || network.links.iter().filter(moves);
    let mut ends: Vec<(u32, u32)> = movable().map(|link| (link.source, link.target)).collect();
    let key = |ends| {
        let (a, b) = ordered(ends);
        u64::from(a) << 32 | u64::from(b)
    };
    let mut present: FxHashSet<u64> = ends.iter().copied().map(key).collect();
    let side = |node: u32| kept.sides.get(node as usize);
    for _ in 0..TRIES_PER_LINK * ends.len() {
        let (first, second) = (random.below(ends.len()), random.below(ends.len()));
        let ((a, b), (mut c, mut d)) = (ends[first], ends[second]);
        if !has_arrows
            && if kept.sides.is_empty() { random.percent(50) } else { side(a) != side(c) }
        {
            (c, d) = (d, c);
        }
        let swapped = [(a, d), (c, b)];
        let is_new = |&(from, to): &(u32, u32)| from != to && !present.contains(&key((from, to)));
        if side(a) == side(c) && swapped.iter().all(is_new) {
            for (index, link) in [first, second].into_iter().zip(swapped) {
                present.remove(&key(std::mem::replace(&mut ends[index], link)));
                present.insert(key(link));
            }
        }
    }
    let mut weights: Vec<f64> = movable().map(|link| link.weight).collect();
    for last in 1..weights.len() {
        weights.swap(last, random.below(last + 1));
    }
    let loops = network.links.iter().filter(|link| link.source == link.target);
    ends.extend(loops.clone().map(|link| (link.source, link.target)));
    weights.extend(loops.map(|link| link.weight));
    let (sources, targets) = ends.into_iter().unzip();
    let list = LinkList {
        sources,
        targets,
        weights: Some(weights),
        mutual: kept.mutual,
        ..LinkList::default()
    };
    Network { notes: Vec::new(), ..Network::new(network.node_count, &list, network.directed, None) }
}
