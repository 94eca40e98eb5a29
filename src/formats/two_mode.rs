//! Networks with two kinds of node, such as people and the clubs that they are in.

use super::draft::Draft;
use super::error::{Fault, quoted};
use crate::network::MODE;

pub(crate) const IN_MATRIX: [&str; 2] = ["row", "column"];
pub(crate) const IN_ORDER: [&str; 2] = ["first", "second"];
/// No text that is read has this character.
const SECOND: char = '\0';

/// An id on the second side, kept apart from the first's until [`finish_keyed`].
pub(crate) fn second_key(id: &str) -> String {
    format!("{SECOND}{id}")
}

/// Gives the second side its ids. Where the sides share any, those of the second say their kind.
pub(crate) fn finish_keyed(draft: &mut Draft, sides: [&str; 2]) -> Result<(), Fault> {
    let data = &draft.data;
    let is_second: Vec<bool> = data.ids().map(|id| id.starts_with(SECOND)).collect();
    let seconds = || data.ids().filter_map(|id| id.strip_prefix(SECOND));
    let mut start = String::new();
    while seconds().any(|id| data.find(&format!("{start}{id}")).is_some()) {
        start = format!("{start}{start}{} ", sides[1]);
    }
    let id = |id: &str| id.strip_prefix(SECOND).map_or(id.to_string(), |id| format!("{start}{id}"));
    let ids: Vec<String> = data.ids().map(id).collect();
    draft.rename(&ids);
    draft.aliases.clear();
    label_sides(draft, sides, |node| is_second[node as usize])
}

pub(crate) fn label_sides(
    draft: &mut Draft,
    sides: [&str; 2],
    is_second: impl Fn(u32) -> bool,
) -> Result<(), Fault> {
    let mut counts = [0; 2];
    for node in 0..draft.data.node_count() as u32 {
        let side = usize::from(is_second(node));
        counts[side] += 1;
        draft.label(node, MODE, sides[side])?;
    }
    let [first, second] = [0, 1].map(|side| format!("{} {}", counts[side], quoted(sides[side])));
    draft
        .note(format!("has two kinds of node, in the attribute \"{MODE}\": {first} and {second}."));
    draft.taken.sides = sides.map(String::from).to_vec();
    Ok(())
}
