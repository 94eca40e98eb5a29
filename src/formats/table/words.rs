//! The usual names of columns.

/// Names for the two ends of a link, best first.
const ENDS: [(&str, &str); 14] = [
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("src", "dest"),
    ("src", "tgt"),
    ("src", "trg"),
    ("source", "destination"),
    ("source", "dest"),
    ("origin", "destination"),
    ("origin", "dest"),
    ("sender", "receiver"),
    ("sender", "recipient"),
    ("ego", "alter"),
    ("start", "end"),
];
/// Words that name the two ends when 1 and 2, or A and B, follow.
const NUMBERED_ENDS: [&str; 12] = [
    "node",
    "id",
    "vertex",
    "name",
    "actor",
    "person",
    "user",
    "character",
    "author",
    "protein",
    "gene",
    "numericid",
];
const WEIGHTS: [&str; 11] = [
    "weight",
    "weights",
    "edgeweight",
    "linkweight",
    "value",
    "w",
    "strength",
    "count",
    "frequency",
    "freq",
    "n",
];
const IDS: [&str; 8] = ["id", "nodeid", "node", "vertex", "vertexid", "nodes", "name", "label"];

/// A column's name in lower case, without spaces and punctuation.
pub(crate) fn plain(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The column with the first of `words` that any has.
fn find(names: &[String], words: &[&str]) -> Option<usize> {
    words.iter().find_map(|word| names.iter().position(|name| name == word))
}

pub(super) fn end_columns<'a>(header: impl Iterator<Item = &'a str>) -> Option<(usize, usize)> {
    let names: Vec<String> = header.map(plain).collect();
    let with =
        |word: &str, ending: &str| names.iter().position(|n| n.strip_prefix(word) == Some(ending));
    // A table of nodes may well say when each starts and ends.
    let pairs = ENDS.iter().filter(|(from, _)| *from != "start" || find(&names, &IDS).is_none());
    let named = pairs.flat_map(|&(from, to)| {
        ["", "id", "node", "nodeid", "name"].map(|ending| with(from, ending).zip(with(to, ending)))
    });
    let numbered = NUMBERED_ENDS.iter().flat_map(|word| {
        [("1", "2"), ("a", "b")].map(|(first, second)| with(word, first).zip(with(word, second)))
    });
    let has_id = || names.first().is_some_and(|name| name == "id");
    named.flatten().next().or_else(|| numbered.flatten().next().filter(|_| !has_id()))
}

pub(super) fn weight_column<'a>(header: impl Iterator<Item = &'a str>) -> Option<usize> {
    find(&header.map(plain).collect::<Vec<_>>(), &WEIGHTS)
}

pub(super) fn id_column<'a>(header: impl Iterator<Item = &'a str>) -> Option<usize> {
    find(&header.map(plain).collect::<Vec<_>>(), &IDS)
}

/// Whether a row holds the usual names of a link list's or a node table's columns.
pub(super) fn names_columns<'a>(row: impl Iterator<Item = &'a str> + Clone) -> bool {
    end_columns(row.clone()).is_some() || id_column(row).is_some()
}

/// Whether a column's name is one that pandas or R gives to row numbers.
pub(super) fn is_index(name: &str) -> bool {
    name.is_empty()
        || name == "X"
        || name == "...1"
        || ["unnamed0", "index"].contains(&&*plain(name))
}
