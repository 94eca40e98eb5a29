//! Truncated and mutated files.

use crate::archives::{LINKS, NODES};
use crate::common::random::seeded;
use crate::graphs::{DL, GEXF, GML, GRAPHML, JSON, PAJEK};
use crate::sample::*;
use etascope::formats::{Layout, ReadOptions, Reader};
use proptest::prelude::*;
use proptest::sample::{Index, select};

const MATRIX: &str = ",a,b,c\na,0,2,0\nb,2,0,1\nc,0,1,0";
const TEXTS: [&str; 25] = [
    GRAPHML,
    GEXF,
    GML,
    JSON,
    PAJEK,
    DL,
    MATRIX,
    LINKS,
    NODES,
    "# a\n#from to\n1 2 {'weight': 2}\n2 \"é 3\" {}\n",
    "Title;;\n\n\"\";\"V1\";\"V2\";\"w\"\n1;a;b;1,5\n2;b;c;1 000,5\n",
    "0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n",
    "dl nr=2 nc=2 nm=2 format=edgelist2\nrow labels embedded\ncol labels:\nx y\ndata:\na 1 2\n!\nb 2\n",
    "*Vertices 2\n*Matrix\n0 1\n1 0\n*Partition p\n*Vertices 2\n1\n2\n",
    "%%MatrixMarket matrix coordinate real general\n3 3 2\n2 1 1\n3 1 2\n",
    "Timestamp,Name,Team,Friend 1,Friend 2\n1/2/2026,a,x,\"b, c\",C\n1/2/2026,b,y,A,\n1/2/2026,c,y,,d\n",
    "20 1 2 x x\n20 1 3 x y\n40 2 3 x y\n60 1 2 x x\n",
    ",p,q,r,Total\na,1,0,2,3\nb,0,1,0,1\nc,1,1,0,2\nTotal,2,2,2,6\n",
    "a b c d\nb c\nc d\nd\n",
    "% bip\n1 1\n1 2\n2 NA\n",
    "*Vertices 4 2\n*Matrix\n1 0\n1 1\n*Intra\n1 1 3 1\n*Multilayer\n2 1 2 4\n",
    "%%MatrixMarket matrix array real general\n2 3\n1\n0\n0\n2\n1\n1\n",
    "{\"nodes\":[{\"id\":0},{\"id\":1}],\"adjacency\":[[{\"id\":1}],[{\"id\":0}]]}",
    "[[0 1 1]\n [1 0 0]\n [1 0 0]]",
    "# path flow name node_id\n1:1 0.5 \"a\" 1\n2:1 0.5 \"b\" 2\n",
];
const PIECES: [&str; 24] = [
    "", "\n", "\r", "\"", ",", ";", "\t", " ", "#", "*", "[", "]", "{", "}", "<", ">", "&", ":",
    "é", "-", "0", "9999", "\n\n1", "NaN",
];

#[test]
fn a_cut_file_is_an_error_wherever_its_format_can_show_it() {
    let packed = [gzipped(LINKS), zipped(&[("a", LINKS)]), workbook(&[("Ties", LINKS)])];
    for bytes in [GRAPHML, GEXF, GML, JSON, DL, MATRIX].map(Vec::from).into_iter().chain(packed) {
        let whole = summary(&open(&[("file", &bytes)]));
        // The first few bytes do not yet say which format it is.
        for length in 48.min(bytes.len() / 2)..bytes.len() {
            if let Ok(dataset) = open_with(&[("file", &bytes[..length])], &ReadOptions::page()) {
                assert_eq!(
                    summary(&dataset),
                    whole,
                    "{}",
                    String::from_utf8_lossy(&bytes[..length])
                );
            }
        }
    }
}

type Edit = (Index, usize, Vec<u8>);

fn edits() -> impl Strategy<Value = Vec<Edit>> {
    let piece = prop_oneof![4 => select(&PIECES[..]).prop_map(Vec::from), 1 => any::<u8>().prop_map(|byte| vec![byte])];
    let removed = prop_oneof![8 => 0..3usize, 2 => 0..30usize, 1 => Just(usize::MAX)];
    prop::collection::vec((any::<Index>(), removed, piece), 1..5)
}

fn edited(bytes: impl Into<Vec<u8>>, edits: &[Edit]) -> Vec<u8> {
    let mut bytes = bytes.into();
    for (place, removed, piece) in edits {
        let start = place.index(bytes.len() + 1);
        bytes.splice(start..start.saturating_add(*removed).min(bytes.len()), piece.iter().copied());
    }
    bytes
}

/// Reading either says why not, or gives a dataset that the core can rely on.
fn assert_sound(files: &[(&str, Vec<u8>)]) {
    match open_with(files, &ReadOptions::page()) {
        Err(error) => {
            assert!(files.iter().any(|(name, _)| error.to_string().starts_with(name)), "{error}")
        }
        Ok(dataset) => {
            let count = dataset.ids.len();
            assert!(dataset.attributes.iter().all(|attribute| attribute.labels.len() == count));
            for list in &dataset.networks {
                assert!(
                    list.sources.iter().chain(&list.targets).all(|&node| (node as usize) < count)
                );
                assert!(list.weights.iter().all(|weights| weights.len() == list.sources.len()));
                assert!(
                    list.weights
                        .iter()
                        .flatten()
                        .all(|weight| weight.is_finite() && *weight >= 0.0)
                );
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_mutated_text_never_panics(text in select(&TEXTS[..]), other in select(&TEXTS[..]), edits in edits()) {
        assert_sound(&[("file", edited(text, &edits))]);
        assert_sound(&[("file", edited(text, &edits)), ("other", other.into())]);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_mutated_table_is_offered_in_every_layout_or_in_none(text in select(&TEXTS[6..]), edits in edits()) {
        let files = inputs(&[("file", edited(text, &edits))]);
        let offers = Reader::new(ReadOptions::page()).files(&files).offers("file").unwrap_or_default();
        prop_assert!([0, Layout::ALL.len()].contains(&offers.len()));
    }

    #[test]
    fn a_mutated_archive_or_workbook_never_panics(part in any::<Index>(), edits in edits()) {
        let sheets = [("Ties", LINKS), ("People", NODES)];
        for bytes in [gzipped(LINKS), zipped(&sheets), workbook(&sheets)] {
            assert_sound(&[("file", edited(bytes, &edits))]);
        }
        let parts = workbook_parts(&sheets);
        let mut parts: Vec<(&str, Vec<u8>)> = parts.iter().map(|(name, text)| (&**name, text.clone().into())).collect();
        let (_, bytes) = part.get_mut(&mut parts);
        *bytes = edited(&bytes[..], &edits);
        assert_sound(&[("file", zipped(&parts))]);
    }
}
