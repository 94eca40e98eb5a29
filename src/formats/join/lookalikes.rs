//! Ids and labels that differ only as typing slips do. They stay apart, and the user is told.

use crate::formats::error::quoted;
use crate::network::Dataset;
use rustc_hash::FxHashMap;

/// Longer lists were not typed by hand.
const MOST_TEXTS: usize = 20_000;

pub(crate) fn note_lookalikes(dataset: &mut Dataset) {
    let labels = dataset.attributes.iter().filter(|attribute| !attribute.is_nearly_unique());
    let labels = labels.map(|each| (format!("labels of {}", quoted(&each.name)), &each.values));
    for (what, texts) in [("ids".to_string(), &dataset.ids)].into_iter().chain(labels) {
        if let Some([first, second]) = lookalikes(texts).map(|pair| pair.map(quoted)) {
            let note = format!(
                "Some {what} look alike, such as {first} and {second}. They were kept apart."
            );
            dataset.notes.push(note);
        }
    }
}

fn lookalikes(texts: &[String]) -> Option<[&str; 2]> {
    let mut seen = FxHashMap::default();
    let mut few = texts.iter().filter(|_| texts.len() <= MOST_TEXTS);
    few.find_map(|text| seen.insert(skeleton(text), text).map(|first| [first.as_str(), text]))
}

/// A text without case, spaces and a final stop, and with full-width letters as plain ones.
fn skeleton(text: &str) -> String {
    let narrow = |c: char| match c {
        '！'..='～' => {
            char::from_u32(u32::from(c) - u32::from('！') + u32::from('!')).unwrap_or(c)
        }
        _ => c,
    };
    let letters = text.trim_end_matches('.').chars().filter(|c| !c.is_whitespace());
    letters.map(narrow).flat_map(char::to_lowercase).collect()
}
