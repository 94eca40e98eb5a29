//! How well hidden labels are guessed: by the modules, and in two ways that need no modules.

use super::{Guess, Guessed, guesses};
use crate::codelength::{Model, Partition};
use crate::network::sort_by;
use serde::Serialize;

/// Each is the share of the hidden labels that is guessed correctly. For numbers it is the share of
/// the mean's squared error that the guesses save, which is negative if they are worse.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct HiddenScore {
    /// How many labels are hidden.
    pub nodes: usize,
    pub modules: f64,
    /// Of the label that most known nodes have, or of their mean.
    pub commonest: f64,
    /// Of a vote among each node's known neighbours, by the weights of the links.
    pub neighbours: f64,
}

impl HiddenScore {
    /// None unless the model hides labels.
    pub fn new(model: &Model, partition: &Partition) -> Option<Self> {
        let first = model.metadata.first().filter(|_| !model.hidden.is_empty())?;
        let commonest = Guess::of_nodes(model, first, &|_| true);
        let nodes = model.hidden.len();
        let loss = |guess_of: &dyn Fn(usize) -> Option<Guess>| -> f64 {
            losses(model, &|node| guess_of(node).or(commonest)).iter().sum()
        };
        let (by_module, votes) =
            (guesses(model, partition, first), neighbour_votes(model.merged()));
        let plain = loss(&|_| None);
        let most = if model.numbers(first).is_some() { plain } else { nodes as f64 };
        let score = |loss: f64| if most > 0.0 { (most - loss) / most } else { 0.0 };
        Some(Self {
            nodes,
            modules: score(loss(&|node| by_module[node])),
            commonest: score(plain),
            neighbours: score(loss(&|node| votes[node])),
        })
    }
}

/// For each hidden node: 1 for a wrong label, or the squared error of a number in units of d.
pub(super) fn losses(model: &Model, guess_of: &dyn Fn(usize) -> Option<Guess>) -> Vec<f64> {
    let numbers = model.numbers(&model.metadata[0]);
    let loss = |&(node, label): &(u32, u32)| match (
        guess_of(node as usize).map(|guess| guess.value),
        numbers,
    ) {
        (Some(Guessed::Number(guess)), Some(numbers)) => {
            let error = (guess - numbers.values[label as usize]) / numbers.precision;
            error * error
        }
        (guess, _) => f64::from(guess != Some(Guessed::Label(label))),
    };
    model.hidden.iter().map(loss).collect()
}

/// For each unknown node that has a known neighbour, what those say. Links count both ways.
fn neighbour_votes(model: &Model) -> Vec<Option<Guess>> {
    let (first, mut votes) = (&model.metadata[0], vec![Vec::new(); model.node_count()]);
    let label_of = |node: u32| first.attribute.known_label(node as usize);
    // The largest weight is the unit, so that sums cannot overflow.
    let unit = model.network.links.iter().fold(0.0, |most, link| link.weight.max(most));
    for link in &model.network.links {
        for (node, other) in [(link.source, link.target), (link.target, link.source)] {
            if let (None, Some(label)) = (label_of(node), label_of(other)) {
                votes[node as usize].push((label, link.weight / unit));
            }
        }
    }
    let winner = |mut votes: Vec<(u32, f64)>| {
        sort_by(&mut votes, |a, b| a.0.cmp(&b.0));
        let sum = |alike: &[(u32, f64)]| (alike[0].0, alike.iter().map(|vote| vote.1).sum());
        let sums: Vec<(u32, f64)> = votes.chunk_by(|a, b| a.0 == b.0).map(sum).collect();
        Guess::of(&sums, model.numbers(first))
    };
    votes.into_iter().map(winner).collect()
}
