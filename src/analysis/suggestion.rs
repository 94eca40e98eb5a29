//! Which η? L cannot say, but hidden labels can: the least η at which modules guess them best.

use super::hidden_score::losses;
use super::{Guess, guesses};
use crate::codelength::{Model, Partition};
use crate::network::{counted, sort_by};
use crate::search::{Effort, Job, Query, parallel};
use serde::{Deserialize, Serialize};

pub const FOLDS: u32 = 5;
const ETAS: [f64; 7] = [0.0, 0.125, 0.25, 0.5, 1.0, 2.0, 4.0];
/// The best score must pass the baseline by so many standard errors.
const PREDICTS: f64 = 2.5;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum SuggestionError {
    #[error("there is no attribute, so there are no labels by which to choose eta")]
    NoAttribute,
    #[error(
        "\"{name}\" has too few labels to suggest an eta: it is known for {} with a module, and at least 5 are needed",
        counted(*known, "node")
    )]
    TooFewLabels { name: String, known: usize },
}

/// What the modules made of one fifth of the labels.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Fold {
    numbers: bool,
    nodes: u32,
    /// How many have the most common label, or for numbers the squared errors of the others' mean.
    plain: f64,
    /// For each η, the sum of the nodes' gains, and that of their squares. A right label gains 1.
    gains: Vec<f64>,
    squares: Vec<f64>,
}

impl Fold {
    /// Hides the fold of this number, from 0, and guesses it at each η.
    pub fn new(
        model: &Model,
        (seed, effort, multilevel): (u64, Effort, bool),
        number: u32,
    ) -> Result<Self, SuggestionError> {
        let first = model.metadata.first().ok_or(SuggestionError::NoAttribute)?;
        let (labels, mut known) =
            (&model.merged().metadata[0].attribute.labels, model.known_nodes_shuffled(seed));
        if known.len() < FOLDS as usize {
            let name = first.attribute.name.clone();
            return Err(SuggestionError::TooFewLabels { name, known: known.len() });
        }
        // Dealt in turn from a list that is sorted by label, each label is spread evenly.
        sort_by(&mut known, |&a, &b| labels[a as usize].cmp(&labels[b as usize]));
        let nodes: Vec<u32> =
            known.iter().copied().skip(number as usize).step_by(FOLDS as usize).collect();
        let hidden = model.with_hidden(&nodes);
        let numbers = model.numbers(first).is_some();
        // The most common label is that of all folds, but a mean must not have seen what it guesses.
        let source = if numbers { &hidden } else { model };
        let commonest =
            Guess::of_nodes(source, &source.metadata[0], &|node| model.merged().has_module(node));
        let plain = losses(&hidden, &|_| commonest);
        let mut fold = Self {
            numbers,
            nodes: nodes.len() as u32,
            plain: plain.iter().map(|&loss| if numbers { loss } else { 1.0 - loss }).sum(),
            gains: Vec::new(),
            squares: Vec::new(),
        };
        for partition in partitions(&hidden, seed, effort, multilevel) {
            let guessed = guesses(&hidden, &partition, &hidden.metadata[0]);
            let lost = losses(&hidden, &|node| guessed[node]);
            let gains = lost
                .iter()
                .zip(&plain)
                .map(|(lost, &most)| if numbers { most } else { 1.0 } - lost);
            fold.gains.push(gains.clone().sum());
            fold.squares.push(gains.map(|gain| gain * gain).sum());
        }
        Ok(fold)
    }
}

/// One for each η. What a search finds at one η may be the shortest at another, at no more cost.
fn partitions(model: &Model, seed: u64, effort: Effort, multilevel: bool) -> Vec<Partition> {
    let found = parallel::map(ETAS.to_vec(), |eta| {
        Job::new(Query { seed, effort, ..Query::new(eta) }, multilevel).run(model, |_| ())
    });
    // That at η 0 must owe nothing to the labels.
    let shortest = |(own, eta): (usize, f64)| {
        let is_shorter =
            |a: &Partition, b: &Partition| eta > 0.0 && a.cost(eta) < b.cost(eta) - 1e-11;
        let all = found.iter().map(|each| each.leaves());
        all.fold(found[own].leaves(), |best, it| if is_shorter(it, best) { it } else { best })
            .clone()
    };
    ETAS.into_iter().enumerate().map(shortest).collect()
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct EtaScore {
    pub eta: f64,
    /// The share of the labels that is guessed correctly, or for numbers the mean gain.
    pub score: f64,
    /// Its standard error.
    pub error: f64,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Suggestion {
    /// The least η whose score is within one standard error of the best, or 0 unless `predicts`.
    pub eta: f64,
    /// Whether the best score is above the baseline by 2.5 times `baseline_error`.
    pub predicts: bool,
    /// The most common label's share, or 0 for numbers.
    pub baseline: f64,
    pub baseline_error: f64,
    /// How many labels were hidden and guessed.
    pub nodes: u32,
    /// Whether the attribute is taken as numbers.
    pub numbers: bool,
    pub scores: Vec<EtaScore>,
}

impl Suggestion {
    /// From all five folds. None without any.
    pub fn new(folds: &[Fold]) -> Option<Self> {
        let numbers = folds.first()?.numbers;
        let nodes: u32 = folds.iter().map(|fold| fold.nodes).sum();
        let n = f64::from(nodes);
        let mean = |sum: &dyn Fn(&Fold) -> f64| folds.iter().map(sum).sum::<f64>() / n;
        let plain = mean(&|fold| fold.plain);
        let unit = if numbers && plain > 0.0 { plain } else { 1.0 };
        let error = |mean: f64, squares: f64| libm::sqrt((squares - mean * mean).max(0.0) / n);
        let scored = |(at, eta): (usize, f64)| {
            let at = |sums: &[f64]| sums.get(at).copied().unwrap_or(0.0);
            let (gain, squares) = (mean(&|fold| at(&fold.gains)), mean(&|fold| at(&fold.squares)));
            EtaScore { eta, score: gain / unit, error: error(gain, squares) / unit }
        };
        let scores: Vec<EtaScore> = ETAS.into_iter().enumerate().map(scored).collect();
        let best = best_of(&scores);
        let (baseline, baseline_error) =
            if numbers { (0.0, best.error) } else { (plain, error(plain, plain)) };
        let predicts = best.score - baseline > PREDICTS * baseline_error;
        let least = scores.iter().find(|each| predicts && each.score >= best.score - best.error);
        let eta = least.map_or(0.0, |least| least.eta);
        Some(Self { eta, predicts, baseline, baseline_error, nodes, numbers, scores })
    }

    /// The highest score, at the least η that has it.
    pub fn best(&self) -> EtaScore {
        best_of(&self.scores)
    }
}

fn best_of(scores: &[EtaScore]) -> EtaScore {
    scores.iter().fold(scores[0], |best, &each| if each.score > best.score { each } else { best })
}

/// Suggests an η for the model's first attribute. `on_progress` hears the share that is done.
pub fn suggest(
    model: &Model,
    seed: u64,
    effort: Effort,
    multilevel: bool,
    mut on_progress: impl FnMut(f64),
) -> Result<Suggestion, SuggestionError> {
    let mut folds = Vec::new();
    for number in 0..FOLDS {
        folds.push(Fold::new(model, (seed, effort, multilevel), number)?);
        on_progress(f64::from(number + 1) / f64::from(FOLDS));
    }
    Suggestion::new(&folds).ok_or(SuggestionError::NoAttribute)
}
