//! Sparse rows of flows in flat arrays, and the tally that builds one row.

/// For each row, some columns with a flow each.
#[derive(Debug, Clone)]
pub struct Rows {
    starts: Vec<u32>,
    columns: Vec<u32>,
    flows: Vec<f64>,
}

impl Rows {
    pub fn with_capacity(rows: usize, entries: usize) -> Self {
        let mut starts = Vec::with_capacity(rows + 1);
        starts.push(0);
        Self { starts, columns: Vec::with_capacity(entries), flows: Vec::with_capacity(entries) }
    }

    /// Enters each (a, b, flow) in both row a and row b.
    pub fn symmetric(rows: usize, pairs: impl Iterator<Item = (u32, u32, f64)> + Clone) -> Self {
        let mut starts = vec![0; rows + 1];
        for (a, b, _) in pairs.clone() {
            starts[a as usize + 1] += 1;
            starts[b as usize + 1] += 1;
        }
        for row in 0..rows {
            starts[row + 1] += starts[row];
        }
        let mut next = starts.clone();
        let mut columns = vec![0; starts[rows] as usize];
        let mut flows = vec![0.0; columns.len()];
        for (a, b, flow) in pairs {
            for (row, column) in [(a, b), (b, a)] {
                let at = next[row as usize] as usize;
                (columns[at], flows[at]) = (column, flow);
                next[row as usize] += 1;
            }
        }
        Self { starts, columns, flows }
    }

    /// Adds up the entries of a row that have the same column, which is below the number of rows.
    pub fn merge_repeats(&mut self) {
        let (mut sums, mut kept) = (Tally::new(self.starts.len()), 0);
        for row in 0..self.starts.len() - 1 {
            sums.add_all(self.row(row));
            self.starts[row] = kept as u32;
            for &column in sums.keys() {
                (self.columns[kept], self.flows[kept]) = (column, sums.get(column));
                kept += 1;
            }
            sums.clear();
        }
        self.starts.pop();
        self.columns.truncate(kept);
        self.flows.truncate(kept);
        self.end_row();
    }

    #[inline(always)]
    pub fn push(&mut self, column: u32, flow: f64) {
        self.columns.push(column);
        self.flows.push(flow);
    }

    #[inline(always)]
    pub fn end_row(&mut self) {
        self.starts.push(self.columns.len() as u32);
    }

    /// Adds the tally as the next row, and empties it.
    #[inline(always)]
    pub fn push_row(&mut self, tally: &mut Tally) {
        self.columns.extend_from_slice(tally.keys());
        self.flows.extend(tally.keys().iter().map(|&key| tally.get(key)));
        tally.clear();
        self.end_row();
    }

    pub fn entries(&self) -> usize {
        self.columns.len()
    }

    #[inline(always)]
    pub fn columns(&self, row: usize) -> &[u32] {
        &self.columns[self.starts[row] as usize..self.starts[row + 1] as usize]
    }

    #[inline(always)]
    pub fn row(&self, row: usize) -> impl ExactSizeIterator<Item = (u32, f64)> {
        let span = self.starts[row] as usize..self.starts[row + 1] as usize;
        self.columns[span.clone()].iter().copied().zip(self.flows[span].iter().copied())
    }
}

/// Sums positive flows by key. Clearing it touches only the keys that were used.
#[derive(Debug, Default)]
pub struct Tally {
    sums: Vec<f64>,
    keys: Vec<u32>,
    count: usize,
}

impl Tally {
    pub fn new(keys: usize) -> Self {
        Self { sums: vec![0.0; keys], keys: vec![0; keys + 1], count: 0 }
    }

    #[inline(always)]
    pub fn add_all(&mut self, entries: impl Iterator<Item = (u32, f64)>) {
        let (sums, keys, mut count) = (&mut self.sums[..], &mut self.keys[..], self.count);
        for (key, flow) in entries {
            // The processor cannot predict whether a key is new. So the key is always written, and
            // counted only if it is new, which needs no branch.
            let sum = &mut sums[key as usize];
            keys[count] = key;
            count += usize::from(sum.to_bits() == 0);
            *sum += flow;
        }
        self.count = count;
    }

    /// Clears the tally, and sums the flow from one row to each group. If this were inlined, the
    /// compiler would keep the loop's variables in memory, which is slower.
    #[inline(never)]
    pub fn sum_by_group(&mut self, rows: &Rows, row: usize, group_of: &[u32]) {
        self.clear();
        self.add_all(rows.row(row).map(|(column, flow)| (group_of[column as usize], flow)));
    }

    #[inline(always)]
    pub fn get(&self, key: u32) -> f64 {
        self.sums[key as usize]
    }

    #[inline(always)]
    pub fn keys(&self) -> &[u32] {
        &self.keys[..self.count]
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        for &key in &self.keys[..self.count] {
            self.sums[key as usize] = 0.0;
        }
        self.count = 0;
    }
}
