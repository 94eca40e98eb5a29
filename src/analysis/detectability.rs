//! The paper's experiment: how well the modules recover two planted groups, by Δ, noise and η.

use super::ami_with_labels;
use super::thresholds::{detectability_limit, selection_threshold};
use crate::codelength::{Model, Settings, check_eta};
use crate::generate::{Planted, planted, tidy};
use crate::network::{OptionError, sort_by};
use crate::path::Pool;
use crate::search::{DEFAULT_SEED, Effort, Query, search};
use serde::{Deserialize, Serialize};

const LEAST_NODES: u32 = 10;
const MOST_TRIALS: u32 = 1000;
const MOST_VALUES: usize = 200;
const DELTA_INTERVALS: u32 = 20;

/// The defaults are the paper's N, density and trials.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
pub struct Experiment {
    pub nodes: u32,
    pub density: f64,
    /// How many graphs for each Δ.
    pub trials: u32,
    /// Left empty: 21 even values from 0 to the largest that the density allows.
    pub deltas: Vec<f64>,
    pub noises: Vec<f64>,
    pub etas: Vec<f64>,
    pub seed: u64,
    pub effort: Effort,
}

impl Default for Experiment {
    fn default() -> Self {
        Self {
            nodes: 200,
            density: 0.2,
            trials: 100,
            deltas: Vec::new(),
            noises: vec![0.05, 0.25, 0.5],
            etas: vec![0.0, 0.25, 0.5, 0.75, 1.0],
            seed: DEFAULT_SEED,
            effort: Effort::Quick,
        }
    }
}

/// One graph's AMI with its planted groups.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Trial {
    pub delta: f64,
    /// From 0.
    pub number: u32,
    /// For each noise in turn, the value at each η.
    pub ami: Vec<f64>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DetectabilityPoint {
    pub noise: f64,
    pub eta: f64,
    pub delta: f64,
    pub trials: usize,
    /// The mean.
    pub ami: f64,
    /// The mean's standard error. None with one trial.
    pub error: Option<f64>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Detectability {
    /// With its values of Δ filled in.
    pub experiment: Experiment,
    /// The generator's seed in the first trial. Each later trial takes the next.
    pub first_network_seed: u64,
    pub detectability_limit: f64,
    pub selection_threshold: Option<f64>,
    /// By noise, then η, then Δ. A Δ without a trial has none.
    pub points: Vec<DetectabilityPoint>,
}

impl Experiment {
    /// Refuses what cannot be run, and fills in the values of Δ.
    pub fn checked(mut self) -> Result<Self, OptionError> {
        let require = |holds: bool, option, allowed: String, found: f64| {
            if holds { Ok(()) } else { Err(OptionError::new(option, allowed, found)) }
        };
        let Self { nodes, density, trials, .. } = self;
        let allowed = format!("a whole number that is at least {LEAST_NODES}");
        require(nodes >= LEAST_NODES, "nodes", allowed, nodes.into())?;
        require(density > 0.0 && density < 1.0, "density", "between 0 and 1".into(), density)?;
        let allowed = format!("a whole number from 1 to {MOST_TRIALS}");
        require((1..=MOST_TRIALS).contains(&trials), "trials", allowed, trials.into())?;
        if self.deltas.is_empty() {
            let most = self.graph(0.0, 0.0, 0).most_delta();
            let nth = |n| most * f64::from(n) / f64::from(DELTA_INTERVALS);
            // Rounded, so that tables and links read 0.06 and not 0.06000000000000001.
            self.deltas = (0..=DELTA_INTERVALS).map(nth).map(tidy).collect();
        }
        let lists =
            [("delta", &mut self.deltas), ("noise", &mut self.noises), ("eta", &mut self.etas)];
        for (option, values) in lists {
            sort_by(values, f64::total_cmp);
            values.dedup();
            let allowed = format!("given from 1 to {MOST_VALUES} times");
            require(
                (1..=MOST_VALUES).contains(&values.len()),
                option,
                allowed,
                values.len() as f64,
            )?;
        }
        self.deltas.iter().try_for_each(|&delta| self.graph(delta, 0.0, 0).check())?;
        self.noises.iter().try_for_each(|&noise| self.graph(0.0, noise, 0).check())?;
        for &eta in &self.etas {
            require(check_eta(eta)?.is_finite(), "eta", "finite".into(), eta)?;
        }
        Ok(self)
    }

    fn graph(&self, delta: f64, noise: f64, number: u32) -> Planted {
        // Two seeds share no graph, and the result is small enough for a JavaScript number.
        let seed = self.seed % 1_000_000_000_000 * u64::from(MOST_TRIALS) + u64::from(number);
        Planted { nodes: self.nodes, density: self.density, delta, noise, blocks: 2, seed }
    }

    /// Runs one graph. For each noise, the searches at all η share a pool, which answers every η.
    pub fn trial(&self, delta: f64, number: u32) -> Result<Trial, OptionError> {
        let query = |eta| Query { eta, seed: self.seed, effort: self.effort, starts: Vec::new() };
        // Noise changes only the labels, so one search at η = 0 serves them all.
        let mut topological: Option<Vec<u32>> = None;
        let mut ami = Vec::new();
        for &noise in &self.noises {
            let dataset = planted(&self.graph(delta, noise, number))?;
            let Ok(model) = Model::new(&dataset, &Settings::with_attribute("label")) else {
                // The graph came out without a link, so nothing of the groups is recovered.
                ami.extend(self.etas.iter().map(|_| 0.0));
                continue;
            };
            let mut pool = Pool::new(&model);
            let modules = topological.get_or_insert_with(|| search(&model, query(0.0)).modules);
            pool.insert(model.score(modules));
            for &eta in self.etas.iter().filter(|&&eta| eta > 0.0) {
                pool.insert(search(&model, query(eta)));
            }
            let groups = &dataset.attribute("group")?.labels;
            ami.extend(self.etas.iter().map(|&eta| ami_with_labels(pool.at(eta), groups)));
        }
        Ok(Trial { delta, number, ami })
    }

    /// The means of the trials so far. Their order does not matter.
    pub fn summary(&self, trials: &[Trial]) -> Detectability {
        let mut trials: Vec<&Trial> = trials.iter().collect();
        sort_by(&mut trials, |a, b| a.delta.total_cmp(&b.delta).then(a.number.cmp(&b.number)));
        let curves =
            self.noises.iter().flat_map(|&noise| self.etas.iter().map(move |&e| (noise, e)));
        let mut points = Vec::new();
        for (curve, (noise, eta)) in curves.enumerate() {
            for same in trials.chunk_by(|a, b| a.delta == b.delta) {
                let values = || same.iter().filter_map(|trial| trial.ami.get(curve));
                let (trials, delta) = (same.len(), same[0].delta);
                let count = trials as f64;
                let ami = values().sum::<f64>() / count;
                let squares: f64 = values().map(|value| (value - ami) * (value - ami)).sum();
                let error = (trials > 1).then(|| libm::sqrt(squares / (count - 1.0) / count));
                points.push(DetectabilityPoint { noise, eta, delta, trials, ami, error });
            }
        }
        let first = self.graph(0.0, 0.0, 0);
        Detectability {
            experiment: self.clone(),
            first_network_seed: first.seed,
            detectability_limit: detectability_limit(self.nodes, self.density),
            selection_threshold: selection_threshold(self.nodes, self.density, first.most_delta()),
            points,
        }
    }
}
