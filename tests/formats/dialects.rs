//! The dialects of formats that are read, and the names of those that are not.

use crate::sample::*;

#[test]
fn json_reads_in_each_dialect() {
    assert_each_reads_as(
        "a-b:2 b-c",
        &[
            r#"{"elements":[{"label":"a"},{"label":"b"},{"label":"c"}],
                "connections":[{"from":"a","to":"b","strength":2},{"from":"b","to":"c"}]}"#,
            r#"{"network":{"items":[{"id":"a"},{"id":"b"},{"id":"c"}],"links":[
                {"source_id":"a","target_id":"b","strength":2},{"source_id":"b","target_id":"c","strength":1}]}}"#,
            r#"[{"group":"edges","data":{"id":"e","source":"a","target":"b","weight":2}},
                {"group":"nodes","data":{"id":"a"}},{"group":"nodes","data":{"id":"b"}},
                {"data":{"id":"c"}},{"data":{"source":"b","target":"c"}}]"#,
            r#"{"directed":false,"nodes":[{"id":"a"},{"id":"b"},{"id":"c"}],
                "adjacency":[[{"weight":2,"id":"b"}],[{"weight":2,"id":"a"},{"id":"c"}],[{"id":"b"}]]}"#,
            r#"{"a":{"b":{"weight":2}},"b":{"a":{"weight":2},"c":{}},"c":{"b":{}}}"#,
            r#"{"graph":{"nodes":{"a":{},"b":{},"c":{}},
                "edges":[{"source":"a","target":"b","weight":2},{"source":"b","target":"c"}]}}"#,
        ],
    );
}

#[test]
fn an_ftree_gives_the_modules_of_the_network_beside_it() {
    let tree = "# v2.8.0\n# path flow name node_id\n1:1 0.3 \"1\" 1\n1:2 0.4 \"2\" 2\n2:1 0.3 \"3\" 3\n\
                *Links undirected\n#*Links path enterFlow exitFlow numEdges numChildren\n*Links root 0 0 1 2\n1 2 0.2\n";
    let dataset = open(&[("links", "1 2\n2 3\n"), ("found.ftree", tree)]);
    assert!(summary(&dataset).starts_with("1-2 2-3 | module 1 1 2"), "{}", summary(&dataset));
}

#[test]
fn a_merged_cell_labels_each_of_its_rows_in_opendocument_too() {
    let cell = |text: &str, more: &str| {
        format!(
            r#"<table:table-cell office:value-type="string" {more}><text:p>{text}</text:p></table:table-cell>"#
        )
    };
    let rows = [
        cell("id", "") + &cell("office", ""),
        cell("a", "") + &cell("Boston", r#"table:number-rows-spanned="2""#),
        cell("b", "") + "<table:covered-table-cell/>",
        cell("c", "") + &cell("#DIV/0!", ""),
    ];
    let rows = rows.map(|row| format!("<table:table-row>{row}</table:table-row>")).concat();
    let book = zipped(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet".to_string()),
        ("META-INF/manifest.xml", "<manifest:manifest/>".to_string()),
        (
            "content.xml",
            format!(
                r#"<office:spreadsheet><table:table table:name="nodes">{rows}</table:table></office:spreadsheet>"#
            ),
        ),
    ]);
    let dataset = open(&[("links", b"from,to\na,b\nb,c\n".to_vec()), ("nodes.ods", book)]);
    assert_eq!(summary(&dataset), "a-b b-c | office Boston Boston missing");
}

#[test]
fn a_format_that_is_not_read_is_named_with_a_way_to_convert_it() {
    assert_each_refused(&[
        ("/* pipes */\nstrict graph\n{ a -- b }", "DOT. Convert it with Graphviz"),
        ("*Node data\nID sex\na m\n*Tie data\nfrom to\na b\n", "VNA. Open it in Gephi"),
        (r#"[{"numberVerification":[]},{"nodes":[]}]"#, "CX. Open it in Cytoscape"),
        (r#"<graph label="g" xmlns="http://www.cs.rpi.edu/XGMML"></graph>"#, "XGMML. Open it"),
        ("1 first\n2 second\n#\n1 2\n", "TGF. Open it in yEd"),
        ("*Vertices 2\n*States\n1 1\n2 2\n*Links\n1 2\n", "state network of Infomap"),
        ("c a path\np edge 2 1\ne 1 2\n", "DIMACS"),
        ("a 1\nb {}\nb 0\n", "multiline adjacency list"),
    ]);
    assert!(refusal(&[("matrix.npy", b"\x93NUMPY\x01\0")]).contains("numpy.savetxt"));
}
