//! The part of a DL file before `data:`.

use super::cells;
use crate::formats::error::Fault;
use crate::formats::text::lines::count;
use rustc_hash::FxHashSet;

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) enum Layout {
    #[default]
    FullMatrix,
    UpperHalf,
    LowerHalf,
    LinkList,
    NodeList,
}

/// Each pair is for rows and for columns.
#[derive(Debug, Default)]
pub(super) struct Header<'a> {
    pub sizes: [u64; 2],
    /// Whether rows and columns are different kinds of node.
    pub two_mode: bool,
    pub matrices: u64,
    pub layout: Layout,
    pub no_diagonal: bool,
    pub labels: [Vec<&'a str>; 2],
    pub embedded: [bool; 2],
    pub matrix_labels: Vec<&'a str>,
}

impl<'a> Header<'a> {
    /// Takes lines up to `data:`, and returns what follows it on its line too.
    pub fn read(
        lines: &mut impl Iterator<Item = (usize, &'a str)>,
    ) -> Result<(Self, (usize, &'a str)), Fault> {
        let mut header = Self { matrices: 1, ..Self::default() };
        let mut words: Vec<(usize, &str)> = Vec::new();
        for (place, line) in lines {
            let data = line
                .to_ascii_lowercase()
                .find("data:")
                .filter(|&at| at == 0 || line[..at].ends_with(' '));
            let data = data.or(line.replace(' ', "").eq_ignore_ascii_case("data:").then_some(0));
            let (before, rest) = line.split_at(data.unwrap_or(line.len()));
            words.extend(cells(before).map(|word| (place, word)));
            if data.is_some() {
                header.take_words(&words[1.min(words.len())..])?;
                return Ok((header, (place, rest.split_once(':').unwrap_or_default().1)));
            }
        }
        Err(Fault::truncated("\"data:\"").at(usize::MAX))
    }

    /// Whether no row is labelled as a column is. `data` has the labels that are embedded.
    pub fn has_two_sets_of_labels(&self, data: &'a str) -> bool {
        let mut words = data.lines().flat_map(cells);
        let embedded =
            |side: usize, count: u64| if self.embedded[side] { count as usize } else { 0 };
        let mut columns: FxHashSet<&str> =
            words.by_ref().take(embedded(1, self.sizes[1])).collect();
        columns.extend(&self.labels[1]);
        let rows: Vec<&str> = words.take(embedded(0, 1)).chain(self.labels[0].clone()).collect();
        !rows.is_empty() && !columns.is_empty() && !rows.iter().any(|row| columns.contains(row))
    }

    fn take_words(&mut self, mut words: &[(usize, &'a str)]) -> Result<(), Fault> {
        while let Some(&(place, _)) = words.first() {
            let used = self.take_phrase(words).map_err(|fault| fault.at(place))?;
            words = &words[used.min(words.len())..];
        }
        if self.sizes.contains(&0) {
            return Err(Fault::new("the number of nodes, as in \"dl n=5\"", "none").at(0));
        }
        self.two_mode |= self.sizes[0] != self.sizes[1];
        Ok(())
    }

    /// Returns how many words it took.
    fn take_phrase(&mut self, words: &[(usize, &'a str)]) -> Result<usize, Fault> {
        let word = |at: usize| {
            words
                .get(at)
                .map_or(String::new(), |(_, word)| word.trim_end_matches(':').to_lowercase())
        };
        let number = || count(&word(1), "a whole number");
        match &*word(0) {
            "n" => self.sizes = [number()?; 2],
            "nr" => self.sizes[0] = number()?,
            "nc" => self.sizes[1] = number()?,
            "nm" => self.matrices = number()?,
            "diagonal" => self.no_diagonal = word(1) == "absent",
            "format" => self.take_format(&word(1))?,
            "" => return Ok(1),
            first => {
                let start = if first == "labels" { 1 } else { 2 };
                let sides: &[usize] = match (first, &*word(start - 1)) {
                    ("labels", _) => &[0, 1],
                    ("row", "labels") => &[0],
                    ("col" | "column", "labels") => &[1],
                    ("matrix" | "level", "labels") => &[],
                    _ => {
                        return Err(Fault::text(
                            "a keyword such as n, format, labels or data",
                            words[0].1,
                        ));
                    }
                };
                if word(start) == "embedded" {
                    sides.iter().for_each(|&side| self.embedded[side] = true);
                    return Ok(start + 1);
                }
                let start =
                    start + usize::from(words.get(start).is_some_and(|(_, word)| *word == ":"));
                let is_label = |at: &usize| {
                    word(*at) != "labels" && !(is_keyword(&word(*at)) && word(at + 1) == "labels")
                };
                let end = (start..words.len())
                    .take_while(|at| is_label(at) && word(*at) != "format")
                    .count()
                    + start;
                let labels: Vec<&str> = words
                    .get(start..end)
                    .unwrap_or_default()
                    .iter()
                    .map(|(_, word)| *word)
                    .collect();
                sides.iter().for_each(|&side| self.labels[side].clone_from(&labels));
                if sides.is_empty() {
                    self.matrix_labels = labels;
                }
                return Ok(end);
            }
        }
        Ok(2)
    }

    fn take_format(&mut self, format: &str) -> Result<(), Fault> {
        self.two_mode |= format.ends_with('2');
        self.layout = match format.trim_end_matches(['1', '2']) {
            "fullmatrix" | "fm" => Layout::FullMatrix,
            "upperhalf" | "uh" => Layout::UpperHalf,
            "lowerhalf" | "lh" => Layout::LowerHalf,
            "edgelist" | "el" => Layout::LinkList,
            "nodelist" | "nl" => Layout::NodeList,
            _ => {
                return Err(Fault::text(
                    "fullmatrix, upperhalf, lowerhalf, edgelist1 or 2, or nodelist1 or 2",
                    format,
                ));
            }
        };
        Ok(())
    }
}

fn is_keyword(word: &str) -> bool {
    ["row", "col", "column", "matrix", "level"].contains(&word)
}
