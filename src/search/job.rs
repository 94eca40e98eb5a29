//! Any search, for two levels or more, as a value that can go to another thread or worker.

use super::between::best_between;
use super::effort::{Effort, Run};
use super::graph::Graph;
use super::multilevel::{TreeSearch, best_tree_between};
use super::{Query, Search};
use crate::codelength::{Hierarchy, Model};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) enum Scope {
    /// The whole network, with this percentage of the work that the effort allows.
    Whole(u32),
    /// Mainly the groups on which the starts agree, with this percentage of that work. Even 0
    /// gets a little.
    Between(u32),
    /// No search: the first start is the answer.
    Known,
}

impl Default for Scope {
    fn default() -> Self {
        Self::Whole(100)
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Job {
    pub query: Query,
    /// For each start, the parent of each of its modules, as in a [`Hierarchy`].
    pub parents: Vec<Vec<u32>>,
    pub multilevel: bool,
    pub scope: Scope,
}

impl Job {
    pub fn new(query: Query, multilevel: bool) -> Self {
        Self {
            parents: vec![Vec::new(); query.starts.len()],
            query,
            multilevel,
            scope: Scope::default(),
        }
    }

    pub fn from_starts(mut query: Query, starts: &[&Hierarchy], multilevel: bool) -> Self {
        query.starts = starts.iter().map(|start| start.leaves().modules.clone()).collect();
        let parents = starts.iter().map(|start| start.parents().to_vec()).collect();
        Self { parents, ..Self::new(query, multilevel) }
    }

    /// The search of the whole network with two levels that comes nearest to this job.
    pub fn into_query(mut self) -> Query {
        self.query.starts.truncate(2);
        let effort =
            if self.scope == Scope::Between(0) { Effort::Quick } else { self.query.effort };
        Query { effort, ..self.query }
    }

    /// `on_progress` hears the share that is done.
    pub fn run(self, model: &Model, mut on_progress: impl FnMut(f64)) -> Hierarchy {
        let mut running = RunningJob::new(model, self);
        while !running.step(model) {
            on_progress(running.progress());
        }
        running.best(model)
    }
}

/// The share of a search for a hierarchy that goes into finding two levels.
const TWO_LEVEL_SHARE: f64 = 0.4;

enum Stage {
    TwoLevels(Box<Search>),
    Levels(Box<TreeSearch>),
    Ended,
}

/// A job in progress. It runs in short steps, so that a caller can show it or drop it.
pub(crate) struct RunningJob {
    job: Job,
    stage: Stage,
    /// The best of the starts and of the stages that have ended.
    best: Option<Hierarchy>,
}

impl RunningJob {
    pub fn new(model: &Model, mut job: Job) -> Self {
        let Query { eta, seed, effort, .. } = job.query;
        let starts = std::mem::take(&mut job.query.starts);
        let given = || starts.iter().map(Vec::as_slice).zip(job.parents.iter().map(Vec::as_slice));
        let (stage, best) = match job.scope {
            Scope::Known => (
                Stage::Ended,
                given().next().map(|(leaves, parents)| model.score_tree(leaves, parents)),
            ),
            Scope::Between(percent) => {
                let (graph, run) = (Graph::new(model, eta), &mut Run::new(seed));
                let budget = effort.budget(&graph, false);
                let found = match job.multilevel {
                    true => best_tree_between(model, &graph, &given().collect::<Vec<_>>(), run),
                    false => {
                        model.score(&best_between(&graph, &starts, budget, percent, run)).into()
                    }
                };
                (Stage::Ended, Some(found))
            }
            Scope::Whole(percent) if job.multilevel && !starts.is_empty() => {
                let graph = Graph::new(model, eta);
                let mut budget = effort.budget_for_levels(&graph, true);
                budget.work = budget.work * u64::from(percent) / 100;
                let search =
                    TreeSearch::new(graph, &given().collect::<Vec<_>>(), budget, Run::new(seed));
                (Stage::Levels(Box::new(search)), None)
            }
            Scope::Whole(percent) => {
                let search = Search::with_percent(model, Query { starts, ..job.query }, percent);
                (Stage::TwoLevels(Box::new(search)), None)
            }
        };
        Self { job, stage, best }
    }

    /// Does a little more, and says whether the job has ended.
    pub fn step(&mut self, model: &Model) -> bool {
        let has_ended = match &mut self.stage {
            Stage::TwoLevels(search) => search.step_without_scoring(model),
            Stage::Levels(search) => search.step(),
            Stage::Ended => return true,
        };
        if has_ended {
            let best = self.best(model);
            // The search for two levels comes first and whole, so that a hierarchy is never longer.
            if let Stage::TwoLevels(search) = std::mem::replace(&mut self.stage, Stage::Ended)
                && self.job.multilevel
            {
                let (graph, mut run) = search.into_parts();
                let budget = self.job.query.effort.budget_for_levels(&graph, false);
                let start = (&best.leaves().modules[..], best.parents());
                self.stage =
                    Stage::Levels(Box::new(TreeSearch::new(graph, &[start], budget, run.fork())));
            }
            self.best = Some(best);
        }
        matches!(self.stage, Stage::Ended)
    }

    pub fn best(&self, model: &Model) -> Hierarchy {
        let eta = self.job.query.eta;
        let shorter = |a: Hierarchy, b: Hierarchy| {
            if b.leaves().cost(eta) < a.leaves().cost(eta) - 1e-12 { b } else { a }
        };
        let found = match &self.stage {
            Stage::TwoLevels(search) => vec![search.scored_best(model).into()],
            Stage::Levels(search) => search.best(model, eta),
            Stage::Ended => Vec::new(),
        };
        let best = self.best.iter().cloned().chain(found).reduce(shorter);
        best.unwrap_or_else(|| model.score(model.classes()).into())
    }

    /// The share of the work that is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        match &self.stage {
            Stage::TwoLevels(search) if self.job.multilevel => TWO_LEVEL_SHARE * search.progress(),
            Stage::TwoLevels(search) => search.progress(),
            Stage::Levels(search) => TWO_LEVEL_SHARE + (1.0 - TWO_LEVEL_SHARE) * search.progress(),
            Stage::Ended => 1.0,
        }
    }
}
