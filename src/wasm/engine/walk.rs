use super::model::JsModel;
use crate::analysis::{Codebooks, Step, Tally, Walker, Word};
use crate::wasm::to_js;
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// The totals are kept each time the walk has grown by one part in this many.
const MARK_SPACING: u32 = 12;

#[derive(Serialize)]
struct Mark {
    steps: u32,
    /// All bits so far.
    bits: Tally,
}

#[derive(Serialize)]
struct CodedStep {
    step: Step,
    words: Vec<u32>,
    /// All bits so far.
    bits: Tally,
}

#[derive(Serialize)]
struct CodedWalk<'a> {
    words: &'a [Word],
    expected: Tally,
    start: u32,
    reach: f64,
    marks: Vec<Mark>,
    skipped: u32,
    steps: Vec<CodedStep>,
}

/// `count` coded steps after the first `skipped`. The walk is replayed from its seed, so the same
/// walk can be coded for any partition.
#[wasm_bindgen]
pub fn walk(
    model: &JsModel,
    modules: &[u32],
    seed: u32,
    skipped: u32,
    count: u32,
) -> Result<JsValue, JsError> {
    let partition = model.partition(modules)?;
    let books = Codebooks::new(model.core(), &partition);
    let walker = Walker::new(model.core(), seed.into());
    let (start, reach) = (walker.at(), walker.reach());
    let (mut marks, mut steps) = (Vec::new(), Vec::new());
    let (mut bits, mut next_mark) = (Tally::default(), 1);
    for (taken, step) in (1..=skipped.saturating_add(count)).zip(walker) {
        books.words_of(step).for_each(|word| books.count(&mut bits, word, 1.0));
        if taken == next_mark {
            marks.push(Mark { steps: taken, bits });
            next_mark += 1 + taken / MARK_SPACING;
        }
        if taken > skipped {
            let words = books.words_of(step).map(|word| word as u32).collect();
            steps.push(CodedStep { step, words, bits });
        }
    }
    let (words, expected) = (books.words(), books.expected());
    to_js(&CodedWalk { words, expected, start, reach, marks, skipped, steps })
}
