//! One compiled sort for the lists whose sorting takes little time. Each call of the library's sort
//! with a comparison of its own adds about 2 kB to what a first visit downloads.

use std::cmp::Ordering;

/// The positions below `count`, in the order that `compare` gives them. Ties keep their order.
#[inline(never)]
pub(crate) fn order_by(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    order
}

/// A stable sort through [`order_by`].
pub(crate) fn sort_by<T>(items: &mut Vec<T>, compare: impl Fn(&T, &T) -> Ordering) {
    let order = order_by(items.len(), &|a, b| compare(&items[a], &items[b]));
    let mut unsorted: Vec<Option<T>> = items.drain(..).map(Some).collect();
    items.extend(order.into_iter().filter_map(|at| unsorted[at].take()));
}

/// The nodes by rising group, and otherwise in their order. Groups must be small numbers.
pub(crate) fn sorted_by_group(nodes: impl Iterator<Item = u32>, groups: &[u32]) -> Vec<u32> {
    let count = groups.iter().max().map_or(0, |&last| last as usize + 1);
    let mut next = vec![0u32; count + 1];
    for &group in groups {
        next[group as usize + 1] += 1;
    }
    for group in 0..count {
        next[group + 1] += next[group];
    }
    let mut sorted = vec![0; groups.len()];
    for node in nodes {
        let place = &mut next[groups[node as usize] as usize];
        sorted[*place as usize] = node;
        *place += 1;
    }
    sorted
}
