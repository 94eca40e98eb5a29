//! Numberings of nodes into groups.

use rustc_hash::FxHashMap;

pub const NONE: u32 = u32::MAX;

/// The groups on which two groupings agree, numbered from 0.
pub fn overlay(a: impl Iterator<Item = u32>, b: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut numbers = FxHashMap::default();
    let number = |pair| {
        let next = numbers.len() as u32;
        *numbers.entry(pair).or_insert(next)
    };
    a.zip(b).map(number).collect()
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

/// Numbers a few of many keys from 0, and forgets them in the time of those few.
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
