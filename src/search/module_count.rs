//! The Markov time that gives about a wanted number of main modules.

use crate::codelength::Model;

/// The shortest and the longest Markov time that are tried.
const RANGE: (f64, f64) = (1.0 / 256.0, 4096.0);
const MOST_ROUGH_TRIES: usize = 14;
const MOST_FULL_TRIES: usize = 5;

/// Sets the model to the time whose count is nearest to `wanted`, and returns that count.
/// `count(model, is_rough)` searches and counts the modules. Rough searches bring the time near. Full
/// ones follow, since a longer search often ends with another number.
pub(crate) fn fit_markov_time(
    model: &mut Model,
    wanted: u32,
    mut count: impl FnMut(&Model, bool) -> u32,
) -> u32 {
    let mut time = 1.0;
    let mut found = 0;
    for (is_rough, first_step, tries) in
        [(true, 2.0, MOST_ROUGH_TRIES), (false, 1.15, MOST_FULL_TRIES)]
    {
        (time, found) = bisect(time, first_step, tries, wanted, |time| {
            model.set_markov_time(time).map_or(0, |()| count(model, is_rough))
        });
    }
    model.set_markov_time(time).map_or(0, |()| found)
}

/// Takes growing steps until the count passes `wanted`, and then halves them.
fn bisect(
    mut time: f64,
    mut step: f64,
    tries: usize,
    wanted: u32,
    mut count: impl FnMut(f64) -> u32,
) -> (f64, u32) {
    let (mut too_short, mut too_long, mut best) = (None::<f64>, None::<f64>, None::<(f64, u32)>);
    for _ in 0..tries {
        let found = count(time);
        if best.is_none_or(|(_, nearest)| found.abs_diff(wanted) < nearest.abs_diff(wanted)) {
            best = Some((time, found));
        }
        *(if found > wanted { &mut too_short } else { &mut too_long }) = Some(time);
        let next = match (too_short, too_long) {
            (Some(short), Some(long)) => (short * long).sqrt(),
            (Some(short), None) => short * step,
            _ => time / step,
        };
        step = (step * step).min(4.0);
        time = three_digits(next.clamp(RANGE.0, RANGE.1));
        if found == wanted || too_short == Some(time) || too_long == Some(time) {
            break;
        }
    }
    best.unwrap_or((time, 0))
}

/// Few digits are kept, so that a user can type the time that was found.
fn three_digits(time: f64) -> f64 {
    let mut scale = 1.0;
    while time * scale < 100.0 {
        scale *= 10.0;
    }
    (time * scale + 0.5) as u64 as f64 / scale
}
