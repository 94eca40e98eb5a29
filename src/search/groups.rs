//! Numberings of nodes into groups.

use super::graph::Graph;
use rustc_hash::FxHashMap;

pub const NONE: u32 = u32::MAX;

/// The groups on which two groupings agree, numbered from 0.
pub fn overlay(a: impl Iterator<Item = u32>, b: impl Iterator<Item = u32>) -> Vec<u32> {
    // Most nodes that share a group in `a` share one in `b` too. So each group of `a` remembers its
    // last pair, and the slow map is seldom asked.
    let mut recent = vec![(NONE, NONE, NONE); a.size_hint().0.next_power_of_two()];
    let (mask, mut numbers) = (recent.len() - 1, FxHashMap::default());
    let number = |(a, b): (u32, u32)| {
        let last = &mut recent[a as usize & mask];
        if (last.0, last.1) != (a, b) || last.2 == NONE {
            let next = numbers.len() as u32;
            *last = (a, b, *numbers.entry((a, b)).or_insert(next));
        }
        last.2
    };
    a.zip(b).map(number).collect()
}

/// The groups on which all `partitions` agree, each within one class.
pub fn agreed<'a>(graph: &Graph, partitions: impl Iterator<Item = &'a [u32]>) -> Vec<u32> {
    let classes = graph.nodes.iter().map(|node| node.class).collect();
    partitions.fold(classes, |groups: Vec<u32>, partition| {
        overlay(groups.into_iter(), partition.iter().copied())
    })
}

/// How many groups their [`overlay`] has.
pub fn count_shared_groups(a: &[u32], b: &[u32]) -> u32 {
    overlay(a.iter().copied(), b.iter().copied()).into_iter().max().map_or(0, |last| last + 1)
}

/// Numbers groups from 0 without gaps, and counts them. Every group must be below `limit`.
pub fn renumber(groups: &mut [u32], limit: usize) -> usize {
    let mut numbers = vec![NONE; limit];
    let mut count = 0;
    for group in groups {
        let number = &mut numbers[*group as usize];
        if *number == NONE {
            *number = count;
            count += 1;
        }
        *group = *number;
    }
    count as usize
}

/// Gives numbers from 0 to a few of many keys. Clearing it touches only those few.
pub struct Numbering {
    numbers: Vec<u32>,
    /// The keys that have a number, in its order.
    pub keys: Vec<u32>,
}

impl Numbering {
    pub fn new(keys: usize) -> Self {
        Self { numbers: vec![NONE; keys], keys: Vec::new() }
    }

    #[inline(always)]
    pub fn get(&self, key: u32) -> Option<u32> {
        Some(self.numbers[key as usize]).filter(|&number| number != NONE)
    }

    #[inline(always)]
    pub fn number(&mut self, key: u32) -> u32 {
        self.get(key).unwrap_or_else(|| {
            self.numbers[key as usize] = self.keys.len() as u32;
            self.keys.push(key);
            self.numbers[key as usize]
        })
    }

    pub fn clear(&mut self) {
        for key in self.keys.drain(..) {
            self.numbers[key as usize] = NONE;
        }
    }
}
