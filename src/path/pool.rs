//! The pool. A partition's L is a line in η, and the lowest lines answer every η at once.

use crate::codelength::{Codelength, Hierarchy, Model, Partition};
use std::sync::Arc;

/// A line must lie this many bits below the envelope to join it. Less may be rounding.
const LEAST_GAIN: f64 = 1e-11;
/// The pool holds at most this many module numbers (64 MB), within these bounds on its segments.
const MOST_ENTRIES: usize = 16 << 20;
const MOST_SEGMENTS: (usize, usize) = (16, 2048);

/// A range of η in which one partition is the best found.
#[derive(Debug, Clone, Copy)]
pub struct Segment<'a> {
    pub eta_from: f64,
    /// Infinite for the last segment.
    pub eta_to: f64,
    pub partition: &'a Partition,
}

/// The lower envelope of every partition put in. A line above it can never return, so it is let go.
#[derive(Debug, Clone)]
pub struct Pool {
    /// By rising η, so by falling metadata term. The last one's is zero.
    lines: Vec<Hierarchy>,
    /// The last line, unless that mixes labels on nodes without flow, which costs no bits.
    pure: Hierarchy,
    capacity: usize,
}

fn line(hierarchy: &Hierarchy) -> &Codelength {
    &hierarchy.leaves().codelength
}

/// The η above which `right`, with its smaller metadata term, is the shorter.
fn crossing(left: &Codelength, right: &Codelength) -> f64 {
    (right.topological() - left.topological()) / (left.metadata - right.metadata)
}

/// How far `middle` lies below its neighbours, where they cross or else at η = 0.
fn depth(left: Option<&Codelength>, middle: &Codelength, right: &Codelength) -> f64 {
    let eta = left.map_or(0.0, |left| crossing(left, right).max(0.0));
    right.total(eta) - middle.total(eta)
}

impl Pool {
    /// A pool with the two partitions that need no search: by label, and one module.
    pub fn new(model: &Model) -> Self {
        let pure = Hierarchy::from(model.score(model.classes()));
        let capacity = (MOST_ENTRIES / model.node_count()).clamp(MOST_SEGMENTS.0, MOST_SEGMENTS.1);
        let mut pool = Self { lines: vec![pure.clone()], pure, capacity };
        pool.insert(model.one_module());
        pool
    }

    /// Adds a partition, and says whether it shortens the code at any η.
    pub fn insert(&mut self, partition: impl Into<Arc<Partition>>) -> bool {
        self.insert_hierarchy(partition.into().into())
    }

    /// The same for a tree. A [`Segment`] then has its leaves, with the code length of the whole.
    pub fn insert_hierarchy(&mut self, new: Hierarchy) -> bool {
        let purer =
            new.leaves().cost(f64::INFINITY) < self.pure.leaves().cost(f64::INFINITY) - LEAST_GAIN;
        if purer {
            self.pure = new.clone();
        }
        // The envelope is concave, so a line that dips below it does so at a corner or at the end.
        let lower = self.segments().iter().any(|segment| {
            let dips =
                |eta| line(&new).total(eta) < segment.partition.codelength.total(eta) - LEAST_GAIN;
            dips(segment.eta_from) || segment.eta_to.is_infinite() && dips(segment.eta_to)
        });
        if lower {
            let metadata = line(&new).metadata;
            self.lines.retain(|old| line(old).metadata != metadata);
            let place = self.lines.partition_point(|old| line(old).metadata > metadata);
            self.lines.insert(place, new);
            self.drop_hidden_lines();
            self.keep_to_capacity();
        }
        lower || purer
    }

    /// The envelope from η = 0 to ∞.
    pub fn segments(&self) -> Vec<Segment<'_>> {
        let mut eta_from = 0.0;
        let segment = |(at, line): (usize, _)| {
            let eta_to = self.end_of(at);
            let partition = Hierarchy::leaves(line);
            Segment { eta_from: std::mem::replace(&mut eta_from, eta_to), eta_to, partition }
        };
        self.lines.iter().enumerate().map(segment).collect()
    }

    /// The partition at η = ∞, as a segment of that one point.
    pub fn infinity(&self) -> Segment<'_> {
        Segment { eta_from: f64::INFINITY, eta_to: f64::INFINITY, partition: self.pure.leaves() }
    }

    /// The envelope, and then η = ∞ if that has a partition of its own.
    pub fn segments_with_infinity(&self) -> Vec<Segment<'_>> {
        let mut segments = self.segments();
        let differs = self.lines.last() != Some(&self.pure);
        segments.extend(differs.then(|| self.infinity()));
        segments
    }

    /// The best partition found for `eta`. At a breakpoint it is the one that begins there.
    pub fn at(&self, eta: f64) -> &Partition {
        self.hierarchy_at(eta).leaves()
    }

    /// The same with its levels.
    pub fn hierarchy_at(&self, eta: f64) -> &Hierarchy {
        if eta.is_infinite() { &self.pure } else { &self.lines[self.index_at(eta)] }
    }

    /// That of each segment, in their order.
    pub(crate) fn hierarchies(&self) -> &[Hierarchy] {
        &self.lines
    }

    /// The best at `eta`, and the one across the nearer end of its segment.
    pub(super) fn around(&self, eta: f64) -> Vec<&Hierarchy> {
        let at = self.index_at(eta);
        let before = at.checked_sub(1);
        let after = Some(at + 1).filter(|&after| after < self.lines.len());
        let cost = |at: usize| line(&self.lines[at]).total(eta);
        let other = before.into_iter().chain(after).min_by(|&a, &b| cost(a).total_cmp(&cost(b)));
        [self.hierarchy_at(eta)].into_iter().chain(other.map(|at| &self.lines[at])).collect()
    }

    fn index_at(&self, eta: f64) -> usize {
        (0..self.lines.len() - 1).take_while(|&at| self.end_of(at) <= eta).count()
    }

    fn end_of(&self, at: usize) -> f64 {
        let to = |next| crossing(line(&self.lines[at]), line(next));
        self.lines.get(at + 1).map_or(f64::INFINITY, to)
    }

    fn drop_hidden_lines(&mut self) {
        let mut kept: Vec<Hierarchy> = Vec::new();
        for next in self.lines.drain(..) {
            while let Some((last, earlier)) = kept.split_last() {
                let left = earlier.last().map(line);
                if depth(left, line(last), line(&next)) > LEAST_GAIN / 2.0 {
                    break;
                }
                kept.pop();
            }
            kept.push(next);
        }
        self.lines = kept;
    }

    /// Gives up the inner line that saves the fewest bits.
    fn keep_to_capacity(&mut self) {
        if self.lines.len() > self.capacity {
            let saving = |three: &[Hierarchy]| {
                depth(Some(line(&three[0])), line(&three[1]), line(&three[2]))
            };
            let savings = self.lines.windows(3).map(saving).enumerate();
            if let Some((left, _)) = savings.min_by(|a, b| a.1.total_cmp(&b.1)) {
                self.lines.remove(left + 1);
            }
        }
    }
}
