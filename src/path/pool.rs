//! The pool. A partition's L is a line in η, and the lowest lines answer every η at once.

use crate::codelength::{Codelength, Model, Partition};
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
    lines: Vec<Arc<Partition>>,
    /// The last line, unless that mixes labels on nodes without flow, which costs no bits.
    pure: Arc<Partition>,
    capacity: usize,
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
        let pure = Arc::new(model.score(model.classes()));
        let capacity = (MOST_ENTRIES / model.node_count()).clamp(MOST_SEGMENTS.0, MOST_SEGMENTS.1);
        let mut pool = Self { lines: vec![pure.clone()], pure, capacity };
        pool.insert(model.one_module());
        pool
    }

    /// Adds a partition, and says whether it shortens the code at any η.
    pub fn insert(&mut self, partition: impl Into<Arc<Partition>>) -> bool {
        let new: Arc<Partition> = partition.into();
        let purer = new.cost(f64::INFINITY) < self.pure.cost(f64::INFINITY) - LEAST_GAIN;
        if purer {
            self.pure = new.clone();
        }
        // The envelope is concave, so a line that dips below it does so at a corner or at the end.
        let lower = self.segments().iter().any(|segment| {
            let dips = |eta| {
                new.codelength.total(eta) < segment.partition.codelength.total(eta) - LEAST_GAIN
            };
            dips(segment.eta_from) || segment.eta_to.is_infinite() && dips(segment.eta_to)
        });
        if lower {
            let metadata = new.codelength.metadata;
            self.lines.retain(|line| line.codelength.metadata != metadata);
            let place = self.lines.partition_point(|line| line.codelength.metadata > metadata);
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
            let partition: &Partition = Arc::as_ref(line);
            Segment { eta_from: std::mem::replace(&mut eta_from, eta_to), eta_to, partition }
        };
        self.lines.iter().enumerate().map(segment).collect()
    }

    /// The partition at η = ∞, as a segment of that one point.
    pub fn infinity(&self) -> Segment<'_> {
        Segment { eta_from: f64::INFINITY, eta_to: f64::INFINITY, partition: &self.pure }
    }

    /// The envelope, and then η = ∞ if that has a partition of its own.
    pub fn segments_with_infinity(&self) -> Vec<Segment<'_>> {
        let mut segments = self.segments();
        let differs =
            segments.last().is_some_and(|last| last.partition.modules != self.pure.modules);
        segments.extend(differs.then(|| self.infinity()));
        segments
    }

    /// The best partition found for `eta`. At a breakpoint it is the one that begins there.
    pub fn at(&self, eta: f64) -> &Partition {
        if eta.is_infinite() { &self.pure } else { &self.lines[self.index_at(eta)] }
    }

    /// The partition at `eta`, and the one across the nearer end of its segment.
    pub(super) fn around(&self, eta: f64) -> Vec<Vec<u32>> {
        let at = self.index_at(eta);
        let before = at.checked_sub(1);
        let after = Some(at + 1).filter(|&after| after < self.lines.len());
        let cost = |line: usize| self.lines[line].codelength.total(eta);
        let other = before.into_iter().chain(after).min_by(|&a, &b| cost(a).total_cmp(&cost(b)));
        let other = other.map(|line| self.lines[line].modules.clone());
        [self.at(eta).modules.clone()].into_iter().chain(other).collect()
    }

    fn index_at(&self, eta: f64) -> usize {
        (0..self.lines.len() - 1).take_while(|&at| self.end_of(at) <= eta).count()
    }

    fn end_of(&self, at: usize) -> f64 {
        let to = |next: &Arc<Partition>| crossing(&self.lines[at].codelength, &next.codelength);
        self.lines.get(at + 1).map_or(f64::INFINITY, to)
    }

    fn drop_hidden_lines(&mut self) {
        let mut kept: Vec<Arc<Partition>> = Vec::new();
        for line in self.lines.drain(..) {
            while let Some((last, earlier)) = kept.split_last() {
                let left = earlier.last().map(|left| &left.codelength);
                if depth(left, &last.codelength, &line.codelength) > LEAST_GAIN / 2.0 {
                    break;
                }
                kept.pop();
            }
            kept.push(line);
        }
        self.lines = kept;
    }

    /// Gives up the inner line that saves the fewest bits.
    fn keep_to_capacity(&mut self) {
        if self.lines.len() > self.capacity {
            let saving = |three: &[Arc<Partition>]| {
                depth(Some(&three[0].codelength), &three[1].codelength, &three[2].codelength)
            };
            let savings = self.lines.windows(3).map(saving).enumerate();
            if let Some((left, _)) = savings.min_by(|a, b| a.1.total_cmp(&b.1)) {
                self.lines.remove(left + 1);
            }
        }
    }
}
