use crate::archives::{LINKS, NODES};
use crate::graphs::{DL, GEXF, GML, GRAPHML, JSON, PAJEK};
use crate::sample::*;
use etascope::formats::{Limits, ReadError, ReadOptions};

/// Checks that the file reads at the limit that `set` makes of `fits`, and not at one less.
fn assert_limit(bytes: &[u8], fits: u64, what: &str, set: fn(&mut Limits, u64)) {
    let read = |limit| {
        let mut options = ReadOptions::page();
        set(&mut options.limits, limit);
        open_with(&[("file", bytes)], &options)
    };
    assert_eq!(read(fits).err(), None);
    let error = read(fits - 1).unwrap_err();
    assert!(matches!(error, ReadError::TooLarge { .. }), "{error}");
    assert!(error.to_string().contains(&format!("limit of {} {what}", fits - 1)), "{error}");
}

#[test]
fn every_format_keeps_to_the_limits_on_nodes_and_links() {
    let book = workbook(&[("Ties", LINKS)]);
    let texts = [LINKS, GRAPHML, GEXF, GML, JSON, PAJEK, "0 1 0\n0 0 1\n0 0 0"].map(str::as_bytes);
    for bytes in texts.into_iter().chain([&book[..]]) {
        assert_limit(bytes, 3, "nodes", |limits, limit| limits.nodes = limit);
        assert_limit(bytes, 2, "links", |limits, limit| limits.links = limit);
    }
    // A symmetric matrix lists each link twice.
    assert_limit(DL.as_bytes(), 4, "links", |limits, limit| limits.links = limit);
}

#[test]
fn the_limits_hold_for_all_files_together() {
    let two = zipped(&[("a", LINKS), ("b", "from,to\nc,d\n"), ("c", NODES)]);
    assert_limit(&two, 4, "nodes", |limits, limit| limits.nodes = limit);
    assert_limit(&two, 3, "links", |limits, limit| limits.links = limit);
    assert_limit(&two, 4, "labels", |limits, limit| limits.labels = limit);
}

#[test]
fn files_and_archives_are_limited_in_size() {
    let size = LINKS.len() as u64;
    assert_limit(LINKS.as_bytes(), size, "bytes a file", |limits, limit| limits.file_bytes = limit);
    let book = workbook(&[("Ties", "a,b")]);
    let book_size =
        workbook_parts(&[("Ties", "a,b")]).iter().map(|(_, text)| text.len() as u64).sum();
    for (bytes, size) in [
        (gzipped(LINKS), size),
        (zipped(&[("a", LINKS), ("b", LINKS)]), 2 * size),
        (book, book_size),
    ] {
        assert_limit(&bytes, size, "bytes once unpacked", |limits, limit| {
            limits.unpacked_bytes = limit
        });
    }
}

#[test]
fn a_declared_count_is_refused_before_anything_is_made_for_it() {
    assert_each_refused(&[
        ("*Vertices 500001\n*Edges\n1 2", "past the limit of 500,000 nodes"),
        ("*Vertices 99999999999999999999999\n", "past the limit of 500,000 nodes"),
        ("dl n=4000000000\ndata:\n", "past the limit of 500,000 nodes"),
        ("dl n=2 nm=4000000000\ndata:\n0 1 1 0", "cut short"),
        ("%%MatrixMarket\n2 2 5000001\n", "past the limit of 5 million links"),
    ]);
    let error =
        open_with(&[("file", "*Vertices 20000001")], &ReadOptions::command_line()).unwrap_err();
    assert_eq!(error.to_string(), "file is past the limit of 20 million nodes");
}

#[test]
fn nesting_stops_at_64_levels() {
    type Nested = fn(usize) -> Vec<u8>;
    let formats: [Nested; 4] = [
        |depth| {
            GRAPHML
                .replace(
                    "</graphml>",
                    &format!("{}{}</graphml>", "<a>".repeat(depth - 1), "</a>".repeat(depth - 1)),
                )
                .into()
        },
        |depth| format!("{GML} {}{}", "a [ ".repeat(depth), "] ".repeat(depth)).into(),
        |depth| JSON.replace("false", &("[".repeat(depth - 1) + &"]".repeat(depth - 1))).into(),
        |depth| (0..depth).fold(LINKS.into(), |bytes, _| gzipped(bytes)),
    ];
    for nested in formats {
        assert_eq!(open(&[("file", nested(64))]).ids, ["a", "b", "c"]);
        assert_eq!(
            refusal(&[("file", nested(65))]),
            "file is past the limit of 64 levels of nesting"
        );
    }
}
