//! The order of a search: several starts, then reworking the best, then fresh attempts that are
//! reworked and combined with it, until the work is spent.

use super::descent::{Found, combine, descend, descend_groups};
use super::effort::Run;
use super::graph::Graph;
use super::proposals::Proposal;
use super::rework::Rework;
use super::state::State;
use super::{Query, parallel};
use crate::codelength::{Model, Partition};

/// A search in progress. It runs in short steps, so that a caller can show it or drop it.
pub struct Search {
    eta: f64,
    graph: Graph,
    run: Run,
    budget: u64,
    /// The starts still to descend from, each with its own random numbers.
    starts: Vec<(Start, Run)>,
    /// The descents so far, best first.
    found: Vec<Found>,
    /// The partition being reworked.
    attempt: Option<Found>,
    reworked: bool,
    rework: Rework,
    best: Partition,
    best_length: f64,
}

enum Start {
    Given(Vec<u32>),
    Proposed(Proposal),
    Groups(Vec<u32>),
}

impl Search {
    /// # Panics
    /// If one of the query's starts does not have a group for each node.
    pub fn new(model: &Model, query: Query) -> Self {
        let graph = Graph::new(model, query.eta);
        let mut run = Run::new(query.seed);
        let mut budget = query.effort.budget(graph.work());
        let plain = [vec![0; model.node_count()], model.classes().to_vec()];
        let scored = plain.iter().chain(&query.starts).map(|groups| model.score(groups));
        let best = scored.reduce(|a, b| if b.cost(query.eta) < a.cost(query.eta) { b } else { a });
        let mut starts = Vec::new();
        if query.starts.is_empty() {
            let [one_module, by_label] = plain;
            starts.push(Start::Proposed(Proposal::Singletons));
            if !graph.label_weights.is_empty() {
                starts.push(Start::Given(by_label));
            }
            starts.push(Start::Given(one_module));
        } else {
            budget /= 4;
            starts.extend(query.starts.into_iter().map(Start::Given));
        }
        Self {
            eta: query.eta,
            starts: starts.into_iter().map(|start| (start, run.fork())).collect(),
            graph,
            run,
            budget,
            found: Vec::new(),
            attempt: None,
            reworked: false,
            rework: Rework::default(),
            best: best.expect("there are two plain partitions"),
            best_length: f64::INFINITY,
        }
    }

    /// Does a little more, and says whether the search has ended. `model` is the one it began with.
    pub fn step(&mut self, model: &Model) -> bool {
        if !self.starts.is_empty() {
            self.descend_from_starts();
        } else if self.run.work < self.budget {
            self.advance();
        }
        if let Some(found) = self.found.first().filter(|found| found.length < self.best_length) {
            self.best_length = found.length - self.graph.objective.least_gain();
            let partition = model.score(&found.module_of);
            if partition.cost(self.eta) < self.best.cost(self.eta) {
                self.best = partition;
            }
        }
        self.starts.is_empty() && self.run.work >= self.budget
    }

    /// The best partition so far. It is never worse than a start, one module, or the labels.
    pub fn best(&self) -> &Partition {
        &self.best
    }

    /// The share of the work that is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        let done = self.run.work as f64 / self.budget.max(1) as f64;
        done.min(self.found.len() as f64 / (self.found.len() + self.starts.len()) as f64)
    }

    fn descend_from_starts(&mut self) {
        let graph = &self.graph;
        let jobs = self.starts.drain(..parallel::threads().min(self.starts.len())).collect();
        let descents = parallel::map(jobs, |(start, mut run): (Start, Run)| {
            (descend_from(graph, start, &mut run), run.work)
        });
        for (found, work) in descents {
            self.run.work += work;
            self.keep(found);
        }
    }

    fn keep(&mut self, found: Found) {
        let place = self.found.partition_point(|other| other.length <= found.length);
        self.found.insert(place, found);
    }

    fn advance(&mut self) {
        let (graph, run) = (&self.graph, &mut self.run);
        let Some(attempt) = self.attempt.take() else {
            if !self.reworked {
                self.reworked = true;
                for other in self.found.split_off(1) {
                    self.found[0] = combine(graph, &self.found[0].module_of, &other.module_of, run);
                }
                self.attempt = Some(self.found[0].clone());
            } else {
                let proposal =
                    run.random.pick(&[Proposal::Singletons, Proposal::Cluster, Proposal::Split]);
                let start = if run.random.percent(20) {
                    Start::Groups(self.found[0].module_of.clone())
                } else {
                    Start::Proposed(proposal)
                };
                self.attempt = Some(descend_from(graph, start, run));
            }
            return;
        };
        let mut state = State::new(graph, attempt.module_of);
        let until = self.budget.min(run.work + (30 * graph.work()).max(100_000));
        let regions = (graph.free / 32).clamp(8, 256);
        while run.work < until {
            self.rework.batch(graph, &mut state, regions, run);
        }
        let found = descend(graph, state.into_partition(), 1, run);
        let gain = attempt.length - found.length;
        let behind = found.length - self.found[0].length;
        if gain > (behind / 4.0).max(10.0 * 1e-6) {
            self.attempt = Some(found.clone());
            self.keep(found);
        } else {
            self.keep(found);
            let [better, other] = [0, 1].map(|at| &self.found[at].module_of);
            self.found[0] = combine(&self.graph, better, other, &mut self.run);
        }
        self.found.truncate(1);
    }
}

fn descend_from(graph: &Graph, start: Start, run: &mut Run) -> Found {
    let module_of = match start {
        Start::Given(groups) => graph.allowed(&groups),
        Start::Proposed(proposal) => proposal.apply(graph, &graph.singletons(), run),
        Start::Groups(m) => {
            let s = Proposal::SplitByLabel.apply(graph, &m, run);
            descend_groups(graph, s.clone(), &s, run).module_of
        }
    };
    descend(graph, module_of, 2, run)
}
