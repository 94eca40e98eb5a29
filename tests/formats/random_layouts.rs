//! Random networks, written in every layout.

use crate::common::random::seeded;
use crate::sample::*;
use etascope::formats::{Layout, ReadError, ReadOptions, TableLayout};
use etascope::network::Dataset;
use proptest::prelude::*;
use proptest::sample::select;
use std::collections::BTreeSet;

#[derive(Debug, Clone)]
struct Sample {
    size: usize,
    /// Without loops, and in the order of their sources.
    links: Vec<(usize, usize)>,
    numbered: bool,
    header: bool,
    separator: &'static str,
}

fn samples() -> impl Strategy<Value = Sample> {
    let sized = (4..40usize).prop_flat_map(|size| {
        (Just(size), prop::collection::btree_set((0..size, 1..size), 4..3 * size))
    });
    (sized, any::<bool>(), any::<bool>(), select(&[",", "\t", ";"][..])).prop_map(
        |((size, steps), numbered, header, separator)| {
            let links = steps.iter().map(|&(source, step)| (source, (source + step) % size));
            Sample { size, links: links.collect(), numbered, header, separator }
        },
    )
}

impl Sample {
    fn id(&self, node: usize) -> String {
        if self.numbered { (node + 1).to_string() } else { format!("p{}x", node * 7) }
    }

    /// The second side of two-mode data has two more nodes than the first.
    fn club(&self, node: usize) -> String {
        if self.numbered { (node + 1).to_string() } else { format!("club {node}x") }
    }

    fn targets(&self, node: usize) -> impl Iterator<Item = usize> {
        self.links.iter().filter(move |link| link.0 == node).map(|link| link.1)
    }

    fn grid(
        &self,
        columns: usize,
        name: impl Fn(usize) -> String,
    ) -> (Vec<String>, Vec<Vec<String>>) {
        let row = |node| {
            let cells =
                (0..columns).map(|at| u8::from(self.links.contains(&(node, at))).to_string());
            [self.id(node)].into_iter().chain(cells).collect()
        };
        (
            [String::new()].into_iter().chain((0..columns).map(name)).collect(),
            (0..self.size).map(row).collect(),
        )
    }

    fn text(&self, layout: Layout) -> String {
        let each = |row: &dyn Fn(usize, String, String) -> Vec<String>| -> Vec<Vec<String>> {
            self.links
                .iter()
                .enumerate()
                .map(|(at, &(a, b))| row(at, self.id(a), self.id(b)))
                .collect()
        };
        let names = |text: &str| text.split(' ').map(String::from).collect::<Vec<_>>();
        let optional = |text| if self.header { names(text) } else { Vec::new() };
        let named = |node| self.targets(node).map(|target| self.id(target));
        let (header, rows) = match layout {
            Layout::Links => (optional("source target"), each(&|_, a, b| vec![a, b])),
            Layout::Contacts => {
                (optional("t i j"), each(&|at, a, b| vec![(100 + at / 2 * 20).to_string(), a, b]))
            }
            Layout::Layers => {
                let layer = |at: usize| (1 + 2 * at / self.links.len()).to_string();
                (names("layer from to"), each(&|at, a, b| vec![layer(at), a, b]))
            }
            Layout::TwoModeLinks => {
                let rows = self.links.iter().map(|&(a, b)| vec![self.id(a), self.club(b)]);
                (
                    if self.header { names("person club") } else { vec!["% bip".into()] },
                    rows.collect(),
                )
            }
            Layout::Matrix => self.grid(self.size, |node| self.id(node)),
            Layout::TwoModeMatrix => self.grid(self.size + 2, |node| self.club(node)),
            Layout::AdjacencyList => {
                let row = |node| [self.id(node)].into_iter().chain(named(node)).collect();
                (Vec::new(), (0..self.size).map(row).collect())
            }
            _ => {
                let most = (0..self.size).map(|node| named(node).count()).max().unwrap();
                let row = |node: usize| {
                    let own = [self.id(node), ["oak", "elm"][node % 2].to_string()].into_iter();
                    match self.header {
                        true => own
                            .chain(named(node))
                            .chain(std::iter::repeat(String::new()))
                            .take(2 + most)
                            .collect(),
                        false => own
                            .chain([format!("\"{}\"", named(node).collect::<Vec<_>>().join(", "))])
                            .collect(),
                    }
                };
                let friends =
                    (1..=if self.header { most } else { 1 }).map(|at| format!("friend{at}"));
                (
                    names("name house").into_iter().chain(friends).collect(),
                    (0..self.size).map(row).collect(),
                )
            }
        };
        [header].into_iter().chain(rows).map(|row| row.join(self.separator) + "\n").collect()
    }

    fn is_read_back(&self, layout: Layout, dataset: &Dataset) -> bool {
        let is_two_mode = [Layout::TwoModeLinks, Layout::TwoModeMatrix].contains(&layout);
        let pair = |a: String, b: String| if is_two_mode || a < b { (a, b) } else { (b, a) };
        let target = |node| if is_two_mode { self.club(node) } else { self.id(node) };
        let expected: BTreeSet<_> =
            self.links.iter().map(|&(a, b)| pair(self.id(a), target(b))).collect();
        // The second side's numbers have its name before them.
        let id = |node: &u32| {
            let id = &dataset.ids[*node as usize];
            if self.numbered { id.rsplit(' ').next().unwrap().to_string() } else { id.clone() }
        };
        let lists = dataset.networks.iter();
        let found = lists
            .flat_map(|it| it.sources.iter().zip(&it.targets))
            .map(|(a, b)| pair(id(a), id(b)));
        found.collect::<BTreeSet<_>>() == expected
            && dataset.networks.len() == 1 + usize::from(layout == Layout::Layers)
            && dataset.attribute("mode").is_ok() == is_two_mode
    }
}

const WITH_LINKS: [Layout; 8] = [
    Layout::Links,
    Layout::Contacts,
    Layout::Layers,
    Layout::TwoModeLinks,
    Layout::Matrix,
    Layout::TwoModeMatrix,
    Layout::AdjacencyList,
    Layout::Nominations,
];

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn each_layout_reads_back_or_asks_or_says_which_fit_it_took(sample in samples()) {
        let labels: String = (0..sample.size).map(|node| format!("{},{}\n", sample.id(node), ["x", "y"][node % 2])).collect();
        let nodes = ("nodes", format!("id,team\n{labels}"));
        let about = ("about", "property,value\nname,a village\n".to_string());
        for layout in WITH_LINKS {
            let text = sample.text(layout);
            let files = [("file", text.clone()), nodes.clone(), about.clone()];
            for files in [&files[..1], &files] {
                match open_with(files, &ReadOptions::page()) {
                    Ok(dataset) => {
                        // Three numbers a row are a weighted link as well.
                        let may_be_weights = sample.numbered && text.lines().all(|line| line.split(sample.separator).count() <= 3);
                        let notes = |words| dataset.notes.iter().any(|note| note.contains(words));
                        // And two words that no other row has are a header as well.
                        let may_be_header = layout == Layout::Links && !sample.numbered && !sample.header;
                        let says_so = (may_be_weights && notes("weights taken from column 3")) || (may_be_header && notes("start with a header"));
                        prop_assert!(sample.is_read_back(layout, &dataset) || says_so, "{layout:?}\n{text}gave {}", summary(&dataset));
                    }
                    Err(ReadError::Columns(_)) => {}
                    // With each person in one club, it is a node table as well.
                    Err(ReadError::OnlyNodes { .. }) if layout == Layout::TwoModeLinks => {}
                    Err(error) => prop_assert!(false, "{layout:?}\n{text}gave {error}"),
                }
            }
            let named = open_choosing(&files, |it| it.layouts.push(TableLayout::new("file", layout)));
            prop_assert!(named.as_ref().is_ok_and(|it| sample.is_read_back(layout, it)), "{layout:?}\n{text}named gave {named:?}");
        }
    }
}
