//! Archives and workbooks.

use crate::sample::*;

pub const LINKS: &str = "source,target,weight\na,b,1.5\nb,c,2\n";
pub const NODES: &str = "id,club\na,x\nb,x\nc,y\n";
const EXPECTED: &str = "a-b:1.5 b-c:2 | club x x y";

#[test]
fn archives_are_told_by_content_and_may_nest() {
    assert_eq!(summary(&open(&[("a", gzipped(LINKS)), ("b", NODES.into())])), EXPECTED);
    let archive = zipped(&[
        ("data/nodes.csv.gz", gzipped(NODES)),
        ("data/README.txt", b"Friends of ours".to_vec()),
        ("__MACOSX/data/._friends.csv", vec![0, 5, 22]),
        ("data/friends.csv", LINKS.into()),
    ]);
    let dataset = open(&[("all", gzipped(archive))]);
    assert_eq!(summary(&dataset), EXPECTED);
    assert_eq!(dataset.networks[0].name, "friends");
    assert_noted(&dataset, "left out: \"data/README.txt\".");
}

#[test]
fn an_error_names_the_member_or_the_sheet() {
    let bad = "source,target,weight\n\na,b,x\n";
    assert!(refusal(&[("a.zip", zipped(&[("b.csv", bad)]))]).starts_with("a.zip/b.csv, line 3:"));
    assert!(
        refusal(&[("a.xlsx", workbook(&[("Ties", bad)]))])
            .starts_with("a.xlsx, sheet \"Ties\", line 3:")
    );
}

#[test]
fn a_workbook_has_links_and_nodes_on_any_sheets() {
    let shifted = ",Survey\n\n,source,target,weight\n,a,b,1.5\n\n,b,c,2\n";
    for sheets in [
        &[("Ties", LINKS), ("People", NODES)][..],
        &[("People", NODES), ("Empty", ""), ("Ties", shifted)],
        &[
            ("About", "Made in 2020"),
            ("Codes", "club,a hobby\nweight,hours"),
            ("Ties", LINKS),
            ("People", NODES),
        ],
    ] {
        let dataset = open(&[("book", workbook(sheets))]);
        assert_eq!(summary(&dataset), EXPECTED);
        assert_eq!(dataset.networks[0].name, "Ties");
    }
}

#[test]
fn the_lawyers_archive_gets_names_for_its_networks_and_codes() {
    let matrix = "0 1 0\n0 0 1\n1 0 0\n";
    let dataset = open(&[(
        "any.zip",
        zipped(&[
            ("ELadv.dat", matrix),
            ("ELadv36.dat", "0 1\n0 0\n"),
            ("ELattr.dat", "01 1 1 1 09 50 1 1\n02 2 2 3 10 40 2 3\n03 2 1 2 10 30 2 2\n"),
            ("ELfriend.dat", matrix),
        ]),
    )]);
    let names: Vec<_> = dataset.networks.iter().map(|list| &list.name).collect();
    assert_eq!(names, ["friendship", "advice"]);
    assert!(
        summary(&dataset)
            .contains("gender man woman man | office Boston Providence Hartford | years 9 10 10")
    );
}
