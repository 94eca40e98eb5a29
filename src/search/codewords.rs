//! With layers, the states of one node share a codeword wherever they share a module. A move then
//! also changes Σ f(flow of a node in a module), and this file keeps that sum.
//! Here a "node" is one of the dataset, and a "unit" is a node of the [`Graph`](super::graph::Graph).

use super::logarithm::plogp;
use super::rows::{Rows, Tally};
use crate::network::whole_engine_only;

/// A unit also tries modules that hold its nodes though no link leads there. Where a node is in
/// more modules than this, that would take longer than all else, and only linked ones are tried.
const MOST_UNLINKED: usize = 24;

/// For each unit, its flow on each node that another unit has too.
#[derive(Debug, Clone)]
pub struct NodeFlows {
    pub rows: Rows,
    /// For each node, where its places in [`Codewords`] begin: one for each unit that has it.
    starts: Vec<u32>,
    /// Σ f(flow) of the nodes that are left out, since one unit has all of them.
    constant: f64,
}

impl NodeFlows {
    /// `rows` has a row for each of `units`, and its columns are below `nodes`.
    pub fn new(rows: &Rows, units: usize, nodes: usize) -> Self {
        whole_engine_only();
        let mut counts = vec![0u32; nodes];
        (0..units).flat_map(|unit| rows.columns(unit)).for_each(|&node| counts[node as usize] += 1);
        let (mut numbers, mut starts, mut end) = (Vec::with_capacity(nodes), vec![0], 0);
        for &count in &counts {
            numbers.push(starts.len() as u32 - 1);
            if count > 1 {
                end += count;
                starts.push(end);
            }
        }
        let (mut kept, mut constant) = (Rows::with_capacity(units, end as usize), 0.0);
        for unit in 0..units {
            for (node, flow) in rows.row(unit) {
                match counts[node as usize] {
                    1 => constant += plogp(flow),
                    _ => kept.push(numbers[node as usize], flow),
                }
            }
            kept.end_row();
        }
        Self { rows: kept, starts, constant }
    }

    pub fn node_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// With one row for each of `groups` of units.
    pub fn grouped<'a>(&self, groups: impl Iterator<Item = &'a [u32]>) -> Self {
        whole_engine_only();
        let (mut rows, mut count) = (Rows::with_capacity(0, self.rows.entries()), 0);
        let mut sums = Tally::new(self.node_count());
        for members in groups {
            members.iter().for_each(|&unit| sums.add_all(self.rows.row(unit as usize)));
            rows.push_row(&mut sums);
            count += 1;
        }
        let grouped = Self::new(&rows, count, self.node_count());
        Self { constant: self.constant + grouped.constant, ..grouped }
    }
}

/// A node's codeword in one module.
#[derive(Debug, Clone, Copy, Default)]
pub struct Codeword {
    pub module: u32,
    pub flow: f64,
    /// f(flow).
    term: f64,
}

/// For each node, the modules that hold some of it.
#[derive(Debug, Default)]
pub struct Codewords {
    places: Vec<Codeword>,
    counts: Vec<u32>,
}

impl Codewords {
    /// Empty without layers.
    pub fn new(shared: Option<&NodeFlows>, module_of: &[u32]) -> Self {
        let Some(shared) = shared else { return Self::default() };
        whole_engine_only();
        let mut places = vec![Codeword::default(); shared.rows.entries()];
        let mut counts = vec![0; shared.node_count()];
        for (unit, &module) in module_of.iter().enumerate() {
            for (node, flow) in shared.rows.row(unit) {
                let count = &mut counts[node as usize];
                places[(shared.starts[node as usize] + *count) as usize] =
                    Codeword { module, flow, term: 0.0 };
                *count += 1;
            }
        }
        // Entries of one module add up. `place_of` is trusted only where it points at that module.
        let mut place_of = vec![0; module_of.iter().max().map_or(0, |&last| last as usize + 1)];
        for (count, &start) in counts.iter_mut().zip(&shared.starts) {
            let (own, mut kept) = (&mut places[start as usize..][..*count as usize], 0);
            for next in 0..own.len() {
                let (word, place) = (own[next], &mut place_of[own[next].module as usize]);
                if *place < kept && own[*place].module == word.module {
                    own[*place].flow += word.flow;
                } else {
                    (own[kept], *place, kept) = (word, kept, kept + 1);
                }
            }
            own[..kept].iter_mut().for_each(|word| word.term = plogp(word.flow));
            *count = kept as u32;
        }
        Self { places, counts }
    }

    #[inline(always)]
    pub fn of_node(&self, shared: &NodeFlows, node: u32) -> &[Codeword] {
        let start = shared.starts[node as usize] as usize;
        &self.places[start..start + self.counts[node as usize] as usize]
    }

    /// Σ f(flow) over all codewords.
    pub fn total(&self, shared: Option<&NodeFlows>) -> f64 {
        shared.map_or(0.0, |shared| {
            let words = (0..self.counts.len() as u32).flat_map(|node| self.of_node(shared, node));
            shared.constant + words.map(|word| word.term).sum::<f64>()
        })
    }

    /// Fills `savings` with the bits that a unit saves in each module by sharing codewords there.
    /// In its `own` module it shares with the rest. `wanted` says which other modules to
    /// price. Returns the work.
    #[inline(always)]
    pub fn savings(
        &self,
        shared: &NodeFlows,
        (unit, own): (usize, u32),
        wanted: impl Fn(u32) -> bool,
        savings: &mut Tally,
    ) -> u64 {
        whole_engine_only();
        savings.clear();
        let mut work = 0;
        for (node, flow) in shared.rows.row(unit) {
            let (words, alone) = (self.of_node(shared, node), plogp(flow));
            let priced = words.iter().filter(|word| word.module == own || wanted(word.module));
            savings.add_all(priced.map(|word| {
                let saving = match word.module == own {
                    true => word.term - plogp(word.flow - flow) - alone,
                    false => plogp(word.flow + flow) - word.term - alone,
                };
                // A tally takes only positive numbers.
                (word.module, saving.max(1e-300))
            }));
            work += 2 + words.len() as u64;
        }
        work
    }

    /// Whether all of a unit's nodes are in so few modules that unlinked ones may be tried.
    #[inline(always)]
    pub fn are_few(&self, shared: &NodeFlows, unit: usize) -> bool {
        let nodes = shared.rows.columns(unit);
        nodes.iter().all(|&node| self.counts[node as usize] as usize <= MOST_UNLINKED)
    }

    /// Moves a unit, and returns the bits that this saves.
    pub fn relocate(&mut self, shared: &NodeFlows, unit: usize, own: u32, target: u32) -> f64 {
        whole_engine_only();
        let mut saved = 0.0;
        for (node, flow) in shared.rows.row(unit) {
            // Taken out first, since a node has no more places than units.
            saved += self.add(shared, node, own, -flow) + self.add(shared, node, target, flow);
        }
        saved
    }

    #[inline(always)]
    fn add(&mut self, shared: &NodeFlows, node: u32, module: u32, flow: f64) -> f64 {
        let count = &mut self.counts[node as usize];
        let words = &mut self.places[shared.starts[node as usize] as usize..];
        let found = words[..*count as usize].iter().position(|word| word.module == module);
        let at = found.unwrap_or_else(|| {
            words[*count as usize] = Codeword { module, ..Codeword::default() };
            *count += 1;
            *count as usize - 1
        });
        let (before, flow) = (words[at].term, words[at].flow + flow);
        words[at] = Codeword { module, flow, term: plogp(flow) };
        let change = words[at].term - before;
        // Flows are rounded, so what is taken away leaves exactly nothing.
        if flow == 0.0 {
            *count -= 1;
            words[at] = words[*count as usize];
        }
        change
    }
}
