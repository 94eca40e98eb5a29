//! The order of a search. It descends from several starts and combines the results. Then it
//! improves the best partition in rounds, until the work is spent or has long gained nothing.

use super::descent::Found;
use super::effort::{Budget, Run};
use super::graph::Graph;
use super::purity::split_by_label;
use super::refinement::refine;
use super::round::{Phase, chain_passes, combine_all, improve_groups, improve_nodes};
use super::starts::Start;
use super::state_groups::StateGroups;
use super::watcher::Unwatched;
use super::{Query, parallel};
use crate::codelength::{Model, Partition};

/// A phase is begun only if the work of this many passes over the graph is left.
const LEAST_PHASE: u64 = 4;

/// A search in progress. It runs in short steps, so that a caller can show it or drop it.
pub struct Search {
    eta: f64,
    graph: Graph,
    /// With layers.
    groups: Option<StateGroups>,
    run: Run,
    budget: Budget,
    /// The starts still to descend from, each with its own random numbers.
    starts: Vec<(Start, Run)>,
    /// The best partition, and after it any others that are still to be combined with it.
    found: Vec<Found>,
    /// How many phases have run.
    phases: usize,
    /// How much work had been done when the code last became shorter.
    work_at_last_gain: u64,
    /// How many new starts have led to that code length since then.
    agreeing: u64,
    best: Partition,
    /// The [`Found::length`] of the last partition that was scored for `best`.
    scored_length: f64,
}

impl Search {
    /// # Panics
    /// If one of the query's starts does not have a group for each node.
    pub fn new(model: &Model, query: Query) -> Self {
        Self::with_percent(model, query, 100)
    }

    /// With a share of the work that the query's effort allows.
    pub(super) fn with_percent(model: &Model, query: Query, percent: u32) -> Self {
        let Query { eta, seed, effort, starts } = query;
        let graph = Graph::new(model, eta);
        let budget = effort.budget(&graph, !starts.is_empty()).percent(percent);
        let groups = StateGroups::new(model, &graph);
        let (by_label, one_module) = (model.classes().to_vec(), vec![0; model.node_count()]);
        // If the search uses a shorter Markov time than the model, it may cut links that cost far
        // too much. The connected pieces cut none.
        let pieces = (model.markov_time() > graph.objective.time).then(|| graph.pieces());
        let plain = [&by_label].into_iter().chain(&pieces);
        let scored = starts.iter().chain(plain).map(|groups| model.score(groups));
        let best = scored.fold(model.score(&one_module), |best, next| shorter(best, next, eta));
        let mut starts: Vec<Start> = starts.into_iter().map(Start::Groups).collect();
        if let Some(groups) = groups.as_ref().filter(|_| starts.is_empty()) {
            // From single states, a descent seldom finds the modules that last through many layers.
            starts.push(Start::Groups(groups.by_node.clone()));
        } else if starts.is_empty() {
            starts = Start::first(&graph, &by_label);
            starts.truncate(budget.starts(&graph));
        }
        let mut run = Run::new(seed);
        Self {
            eta,
            starts: starts.into_iter().map(|start| (start, run.fork())).collect(),
            graph,
            groups,
            run,
            budget,
            found: Vec::new(),
            phases: 0,
            work_at_last_gain: 0,
            agreeing: 0,
            best,
            scored_length: f64::INFINITY,
        }
    }

    /// Does a little more, and says whether the search has ended. `model` is the one it began with.
    pub fn step(&mut self, model: &Model) -> bool {
        let has_ended = self.step_without_scoring(model);
        if self.found[0].length < self.scored_length {
            (self.best, self.scored_length) = (self.scored_best(model), self.found[0].length);
        }
        has_ended
    }

    /// The same, but [`Self::best`] falls behind, since scoring takes as long as a pass.
    pub(super) fn step_without_scoring(&mut self, model: &Model) -> bool {
        if !self.starts.is_empty() {
            self.descend_from_starts();
        } else if self.found.len() > 1 {
            self.combine();
        } else if !self.has_ended() {
            self.run_next_phase(model);
        }
        self.has_ended()
    }

    /// The best partition so far. It is never worse than a start, one module, or the labels.
    pub fn best(&self) -> &Partition {
        &self.best
    }

    /// The share of the work that is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        let share = self.run.work as f64 / self.budget.work.max(1) as f64;
        if self.has_ended() { 1.0 } else { share.min(0.99) }
    }

    /// Makes only the descent that [`Self::step`] would begin with, and tells `watcher` of it.
    #[cfg(feature = "wasm-engine")]
    pub(super) fn watch_first_descent(mut self, watcher: &mut impl super::watcher::Watcher) {
        let (start, run) = &mut self.starts[0];
        let start = match start {
            Start::Groups(groups) => self.graph.allowed(groups),
            _ => self.graph.singletons(),
        };
        let passes = super::starts::FIRST_PASSES;
        super::descent::descend_watched(&self.graph, start, passes, run, watcher);
    }

    pub(super) fn into_parts(self) -> (Graph, Run) {
        (self.graph, self.run)
    }

    fn has_ended(&self) -> bool {
        let until = self.budget.work.min(self.work_at_last_gain + self.budget.patience);
        let is_spent = self.run.work + LEAST_PHASE * self.graph.work() >= until
            || self.agreeing >= self.budget.agreeing;
        is_spent && self.starts.is_empty() && self.found.len() == 1
    }

    fn descend_from_starts(&mut self) {
        let (graph, groups) = (&self.graph, self.groups.as_ref());
        let jobs = self.starts.drain(..parallel::threads().min(self.starts.len())).collect();
        let descents = parallel::map(jobs, |(start, mut run): (Start, Run)| {
            (descend_from(graph, groups, &start, &mut run), run.work)
        });
        for (found, work) in descents {
            self.run.work += work;
            self.add(found);
        }
    }

    fn combine(&mut self) {
        // Going on from the longer partition is a way out of the best one's local optimum.
        let from_longer = self.phases > 0 && self.run.random.percent(50);
        let start = &self.found[usize::from(from_longer)];
        let found = combine_all(&self.graph, &self.found, start, &mut self.run);
        self.add(found);
        self.found.truncate(1);
    }

    fn run_next_phase(&mut self, model: &Model) {
        let (graph, groups, run) = (&self.graph, self.groups.as_ref(), &mut self.run);
        let (round, best) = (Phase::round(graph), &self.found[0].module_of);
        // Once chains have long found nothing, a shorter code is likely to be a very different one.
        let is_stuck = run.work - self.work_at_last_gain > self.budget.patience / 5;
        let phase = if is_stuck { Phase::NewStart } else { round[self.phases % round.len()] };
        let work_left = |run: &Run| {
            self.budget.work.saturating_sub(run.work).min(chain_passes(graph) * graph.work())
        };
        let found = match phase {
            Phase::Nodes => improve_nodes(graph, best.clone(), work_left(run), run),
            Phase::Groups(way) => {
                let parts = match groups {
                    Some(groups) => groups.groups(graph, way, best, run),
                    None => refine(graph, best, run, &mut Unwatched),
                };
                let work = work_left(run);
                improve_groups(graph, parts, best, &|_| work, run)
            }
            Phase::NewStart => {
                let start = Start::random(graph, model.classes(), run);
                let found = descend_from(graph, groups, &start, run);
                improve_nodes(graph, found.module_of, work_left(run) / 2, run)
            }
        };
        self.phases += 1;
        let is_new = matches!(phase, Phase::NewStart);
        let agrees = (found.length - self.found[0].length).abs() <= self.rounding();
        self.agreeing += u64::from(is_new && agrees);
        self.add(found);
        if !is_new || agrees {
            self.found.truncate(1);
        }
    }

    /// Puts a partition first if it is the shortest by more than rounding, and otherwise last.
    fn add(&mut self, found: Found) {
        if self.found.first().is_some_and(|best| found.length >= best.length - self.rounding()) {
            self.found.push(found);
        } else {
            self.found.insert(0, found);
            (self.work_at_last_gain, self.agreeing) = (self.run.work, 0);
        }
    }

    /// Two lengths that differ by no more than this count as equal.
    fn rounding(&self) -> f64 {
        10.0 * self.graph.objective.least_gain()
    }

    /// What [`Self::best`] would be if it were up to date.
    pub(super) fn scored_best(&self, model: &Model) -> Partition {
        let found = self.found.first().map(|found| &found.module_of);
        let split = (found.filter(|_| self.graph.understates_labels()))
            .map(|module_of| split_by_label(model, module_of, self.eta));
        let scored = found.into_iter().chain(&split).map(|groups| model.score(groups));
        scored.fold(self.best.clone(), |best, next| shorter(best, next, self.eta))
    }
}

fn descend_from(
    graph: &Graph,
    groups: Option<&StateGroups>,
    start: &Start,
    run: &mut Run,
) -> Found {
    match (groups, start) {
        (Some(groups), Start::Groups(start)) => groups.descend(graph, graph.allowed(start), run),
        (Some(groups), _) => groups.descend(graph, start.descend(graph, run).module_of, run),
        (None, _) => start.descend(graph, run),
    }
}

/// The first of the two, unless the second is shorter.
fn shorter(a: Partition, b: Partition, eta: f64) -> Partition {
    if b.cost(eta) < a.cost(eta) { b } else { a }
}
