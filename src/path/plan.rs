//! Which η to search next, and how, so that the pool comes to hold the whole path.

use super::Pool;
use super::allowance::Allowance;
use super::breakpoints;
use crate::codelength::{Hierarchy, Model};
use crate::network::sort_by;
use crate::search::{Effort, Job, Query, Scope};

/// The first searches are at the two ends and across the usual range.
const FIRST_ETAS: [f64; 7] = [0.0, 1.0, f64::INFINITY, 0.5, 0.25, 2.0, 4.0];
/// A batch has this many searches at most, however many threads or workers there are.
const BATCH: usize = 8;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Kind {
    /// From nothing. With levels, from the path of two.
    Fresh,
    /// At the first values of η, among all that the fresh searches found.
    Mixed,
    /// The whole network, from the partitions that meet at a breakpoint.
    Warm,
    /// Only what those partitions disagree on.
    Between,
}

/// The searches of one path, with two levels or with any number.
#[derive(Debug, Clone)]
pub(super) struct Plan {
    multilevel: bool,
    seed: u64,
    effort: Effort,
    /// Without metadata, η changes nothing and one search is the path.
    has_metadata: bool,
    pub left: Allowance,
    /// The batch to search now.
    batch: (Kind, Vec<f64>),
    /// Every η at which the whole network was searched, in rising order.
    searched: Vec<f64>,
    /// The same for the searches between segments, with the first values.
    crossed: Vec<f64>,
    /// What fresh searches found. Most is never on the envelope, and yet is better in some places.
    fresh: Vec<Hierarchy>,
    /// How many searches have ended.
    turn: u64,
    /// Whether every breakpoint is searched.
    pub is_complete: bool,
}

impl Plan {
    pub fn new(model: &Model, seed: u64, effort: Effort, multilevel: bool) -> Self {
        let has_metadata = !model.one_module().pure;
        Self {
            multilevel,
            seed,
            effort,
            has_metadata,
            left: Allowance::new(model, effort),
            batch: (
                Kind::Fresh,
                FIRST_ETAS[..if has_metadata { FIRST_ETAS.len() } else { 1 }].to_vec(),
            ),
            searched: Vec::new(),
            crossed: Vec::new(),
            fresh: Vec::new(),
            turn: 0,
            is_complete: false,
        }
    }

    pub fn has_begun(&self) -> bool {
        self.turn > 0
    }

    pub fn has_ended(&self) -> bool {
        self.batch.1.is_empty()
    }

    /// A rough share of the work that is done. The first three batches are most of it.
    pub fn progress(&self) -> f64 {
        self.turn as f64 / (self.turn + 2 * self.batch.1.len() as u64) as f64
    }

    pub fn jobs(&self, pool: &Pool) -> Vec<Job> {
        let job = |(turn, &eta): (u64, &f64)| {
            let (scope, starts) = self.scope_and_starts(pool, eta);
            let query =
                Query { seed: self.seed ^ turn << 32, effort: self.effort, ..Query::new(eta) };
            Job { scope, ..Job::from_starts(query, &starts, self.multilevel) }
        };
        (self.turn..).zip(&self.batch.1).map(job).collect()
    }

    fn scope_and_starts<'a>(&'a self, pool: &'a Pool, eta: f64) -> (Scope, Vec<&'a Hierarchy>) {
        let around = pool.around(eta);
        let with_fresh = |count: usize| {
            let mut others: Vec<_> =
                self.fresh.iter().filter(|each| !around.contains(each)).collect();
            let length = |each: &Hierarchy| each.leaves().codelength.total(eta.min(1e3));
            sort_by(&mut others, |a, b| length(a).total_cmp(&length(b)));
            [&around[..], &others[..count.min(others.len())]].concat()
        };
        let is_alone = !self.has_metadata || self.effort == Effort::Quick;
        match (self.batch.0, self.multilevel) {
            (Kind::Fresh, false) => (Scope::Whole(if is_alone { 100 } else { 20 }), Vec::new()),
            (Kind::Fresh, true) => {
                (Scope::Whole(if is_alone { 400 } else { 200 }), around[..1].to_vec())
            }
            (Kind::Mixed, false) => (Scope::Between(15), with_fresh(6)),
            (Kind::Between, false) => (Scope::Between(0), with_fresh(2)),
            (Kind::Between, true) => (Scope::Between(0), around),
            (Kind::Mixed | Kind::Warm, _) => (Scope::Whole(100), around),
        }
    }

    /// Takes what the batch found, which is in `pool` already, and chooses the next batch.
    pub fn advance(&mut self, pool: &Pool, found: Vec<Hierarchy>) {
        let (kind, etas) = std::mem::replace(&mut self.batch, (Kind::Between, Vec::new()));
        let record = |list: &mut Vec<f64>| {
            list.extend(&etas);
            sort_by(list, f64::total_cmp);
        };
        if kind == Kind::Between || self.turn == 0 {
            record(&mut self.crossed);
        }
        if kind != Kind::Between {
            record(&mut self.searched);
        }
        if kind == Kind::Fresh && !self.multilevel {
            self.fresh.extend(found);
        }
        self.turn += etas.len() as u64;
        if self.has_metadata {
            self.batch = self.next_batch(pool, kind);
        }
    }

    /// Searches between segments take turns with the others, and carry their gains along the path.
    fn next_batch(&mut self, pool: &Pool, last: Kind) -> (Kind, Vec<f64>) {
        let Allowance { whole, between, tolerance } = &mut self.left;
        let crossings =
            breakpoints::open(pool, &self.crossed, *tolerance, |each| each.differences());
        self.is_complete = crossings.is_empty() && *tolerance == 0.0;
        let take = |mut etas: Vec<f64>, left: &mut usize| {
            etas.truncate(BATCH.min(*left));
            *left -= etas.len();
            etas
        };
        if last == Kind::Between || crossings.is_empty() || *between == 0 {
            let rounds = self.searched.len() / FIRST_ETAS.len();
            if rounds == 1 && self.effort != Effort::Quick {
                return (Kind::Mixed, FIRST_ETAS.to_vec());
            }
            let etas =
                take(breakpoints::open(pool, &self.searched, 0.0, |each| each.saving), whole);
            if !etas.is_empty() {
                return (
                    if rounds == 2 && !self.multilevel { Kind::Fresh } else { Kind::Warm },
                    etas,
                );
            }
        }
        (Kind::Between, take(crossings, between))
    }
}
