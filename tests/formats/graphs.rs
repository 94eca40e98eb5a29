//! The formats that hold nodes and links in one file.

use crate::sample::*;
use etascope::codelength::{Model, Settings};
use etascope::flow::FlowModel;
use etascope::formats::ReadOptions;

pub const GRAPHML: &str = r#"<?xml version="1.0"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="k" for="node" attr.name="club"><default>x</default></key>
  <graph edgedefault="undirected">
    <edge source="a" target="b"><data key="w">1.5</data></edge>
    <node id="a"/><node id="b"/><node id="c"><data key="k">R&amp;<![CDATA[D]]></data></node>
    <edge source="b" target="c"/>
  </graph>
  <key id="w" for="edge" attr.name="Weight"><default>2</default></key>
</graphml>"#;
pub const GEXF: &str = r#"<gexf xmlns="http://gexf.net/1.3"><graph>
  <attributes class="node"><attribute id="0" title="club"><default>x</default></attribute></attributes>
  <nodes><node id="a" label="Ann"/><node id="b" label="Bo"/>
  <node id="c" label="Cy"><attvalues><attvalue for="0" value="R&amp;D"/></attvalues></node></nodes>
  <edges><edge source="a" target="b" weight="1.5"/><edge source="c" target="b" weight="2"/></edges>
</graph></gexf>"#;
pub const GML: &str = r#"Creator "a [tool]" # with a comment
graph [
  node [ id 0 label "a" club "x" graphics [ x 1 Line [ y 2 ] ] ]
  node [id 1 label "b" club "x"] node [ id 2 label "&#99;" club "R&D" ]
  edge [ source 0 target 1 value 1.5 ] edge [ source 1 target 2 value 2 ]
]"#;
pub const JSON: &str = r#"{"links": [{"source": "a", "target": "b", "weight": 1.5},
  {"source": "b", "target": "c", "weight": 2}], "directed": false,
  "nodes": [{"id": "a", "club": "x"}, {"id": "b", "club": "x"}, {"id": "c", "club": "R\u0026D"}]}"#;
pub const PAJEK: &str = "% a comment\n*Network n\n*Vertices 3\n1 \"a\" 0 0 ellipse club x\n\
    2 b 0 0 box ic Red club x\n3 c 0 0 ellipse club \"R&D\"\n*Arcs\n*Edges 2\n1 2 1.5 c Blue\n2 3 2\n";
pub const DL: &str =
    "DL N=3\nFORMAT = FULLMATRIX\nLABELS:\na,b\n\"c\"\nDATA:\n0 1.5 0\n1.5 0 2\n0 2 0";

#[test]
fn every_format_gives_the_same_network() {
    assert_each_reads_as(
        "a-b:1.5 b-c:2 | club x x R&D",
        &[
            GRAPHML,
            GEXF,
            GML,
            JSON,
            PAJEK,
            r#"<graphml><key id="n" attr.name="name"/><graph><node id="n0"><data key="n">a</data><data key="club">x</data></node>
               <node id="n1"><data key="n">b</data><data key="club">x</data></node>
               <node id="n2"><data key="n">c</data><data key="club">R&#38;D</data></node>
               <edge source="n0" target="n1"><data key="weight">1.5</data></edge>
               <edge source="n2" target="n1"><data key="weight">2</data></edge></graph></graphml>"#,
            r#"{"nodes": [{"name": "a", "club": "x", "age": NaN}, {"name": "b", "club": "x"}, {"name": "c", "club": "R&D"}],
                "links": [{"source": 0, "target": 1, "value": 1.5}, {"source": {"index": 1}, "target": 2, "value": 2}]}"#,
            r#"{"elements": {"nodes": [{"data": {"id": "a", "club": "x"}}, {"data": {"id": "b", "club": "x"}},
                {"data": {"id": "c", "club": "R&D"}}], "edges": [["a", "b", 1.5], {"data": {"from": "b", "to": "c", "weight": 2}}]}}"#,
        ],
    );
    assert_eq!(open(&[("file", GEXF)]).names, ["Ann", "Bo", "Cy"]);
}

#[test]
fn dl_and_pajek_read_in_each_layout() {
    assert_each_reads_as(
        "a-b:1.5 b-c:2",
        &[
            DL,
            "dl n = 3, format = edgelist1\nlabels embedded:\ndata:\na b 1.5\nb c 2\n",
            "dl n=3 format=edgelist1 labels: a b c data: 1 2 1.5\n2 3 2\n",
            "dl n=3 labels embedded\ndata:\n a b c\nc 0 2 0\na 0 1.5 0\nb 1.5 0 2\n",
            "dl n=3 format=lowerhalf diagonal absent\nrow labels:\na b c\ndata:\n1.5\n0 2\n",
            "dl n=3 format=upperhalf\nlabels:\na b c\ndata:\n0 1.5 0\n0 2\n0\n",
            "*vertices 3\n1 a\n2 b\n3 c\n*matrix\n0 1.5 0\n1.5 0 2\n0 2 0\n",
            "# Infomap\n*Vertices 3\n0 \"a\"\n5 \"b\"\n9 \"c\"\n*Links\n0 5 1.5\n5 9 2\n",
        ],
    );
    assert_each_reads_as(
        "1-2 1-3",
        &[
            "dl n=3 format=nodelist1\ndata:\n1 2 3\n",
            "*Vertices 3\n*Edgeslist\n1 2 3\n",
            "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 1\n",
        ],
    );
}

#[test]
fn stacked_matrices_and_relations_are_named_networks() {
    for text in [
        "dl n=2 nm=2\nmatrix labels:\nlikes, helps\ndata:\n0 1\n1 0\n0 3\n3 0\n",
        "*Vertices 2\n*Edges :1 \"likes\"\n1 2\n*Edges :2 \"helps\"\n1 2 3\n",
    ] {
        let dataset = open(&[("file", text)]);
        assert_eq!(summary(&dataset), "1-2 | 1-2:3");
        assert_eq!(dataset.networks[1].name, "helps");
    }
}

#[test]
fn a_clu_follows_the_order_of_the_vertices_and_a_table_may_use_their_numbers() {
    let net = ("g.net", "*Vertices 3\n1 z\n2 y\n3 x\n*Arcs\n1 2\n2 3\n");
    assert_each_beside(
        &[net],
        "y>x z>y | file 2 1 1",
        &[
            "% roles\n*Vertices 3\n1\n1\n2\n",
            "1\n1\n2\n",
            "id,file\n1,1\n2,1\n3,2\n",
            "x 2\ny 1\nz 1\n",
        ],
    );
    assert!(
        refusal(&[net, ("p.clu", "*Vertices 2\n1\n1\n")])
            .contains("network's 3 nodes, but found 2")
    );
}

#[test]
fn yed_names_come_from_the_drawing() {
    let text = r#"<graphml><key id="g" for="node" yfiles.type="nodegraphics"/><graph edgedefault="directed">
        <node id="n0"><data key="g"><y:ShapeNode><y:NodeLabel>Ann<y:LabelModel/></y:NodeLabel></y:ShapeNode></data>
        <graph><node id="n0::n0"/></graph></node><edge source="n0" target="n0::n0"/></graph></graphml>"#;
    let dataset = open(&[("file", text)]);
    assert_eq!(summary(&dataset), "n0>n0::n0");
    assert_eq!(dataset.names, ["Ann", "n0::n0"]);
}

#[test]
fn a_value_is_taken_for_the_weight_only_if_that_drops_no_link() {
    let file = [(
        "file",
        r#"[{"source": 1, "target": 2, "value": 3}, {"source": 2, "target": 3, "value": 0}]"#,
    )];
    let guessed = open(&file);
    assert_eq!(summary(&guessed), "1-2 2-3");
    assert_noted(&guessed, "not taken for a weight");
    let mut options = ReadOptions::page();
    options.columns.weight = Some("value".into());
    assert_eq!(summary(&open_with(&file, &options).unwrap()), "1-2:3");
}

#[test]
fn links_declared_undirected_run_both_ways_under_directed_flow() {
    let links = |text: &str| {
        let settings = Settings { flow: FlowModel::Directed, ..Settings::default() };
        Model::new(&open(&[("file", text)]), &settings).unwrap().network.links
    };
    let both_ways = links("source,target,weight\na,b,1.5\nb,a,1.5\nb,c,2\nc,b,2\n");
    for text in [GRAPHML, GEXF, GML, JSON, PAJEK, DL] {
        assert_eq!(links(text), both_ways, "{text}");
    }
}

#[test]
fn faults_are_named_with_their_line() {
    assert_each_refused(&[
        (&GRAPHML.replace("1.5", "-1"), "line 5: expected a weight"),
        (&GRAPHML.replace("</node>", "</nod>"), "line 6: expected well-formed XML"),
        (&GRAPHML.replace("&amp;", "&secret;"), "line 6: expected well-formed XML"),
        (&GEXF.replace("target=\"b\" weight=\"2\"", ""), "line 5: expected <edge> with \"target\""),
        (&GML.replace("source 1", ""), "line 5: expected edge with \"source\""),
        (&JSON.replace(": 2", ": \"heavy\""), "line 2: expected a weight"),
        (&JSON.replace("false", "False"), "line 2: expected well-formed JSON"),
        (
            r#"{"nodes": [{"name": "a"}], "links": [{"source": 0, "target": 1}]}"#,
            "two of the 1 nodes",
        ),
        (r#"{"name": "flare", "children": []}"#, "expected node-link JSON"),
        (&PAJEK.replace("2 3 2", "2 4 2"), "line 10: expected the number of one of the 3 vertices"),
        (&PAJEK.replace("2 3 2", ""), "expected 2 links, but found only 1"),
        (&DL.replace("FULLMATRIX", "blockmatrix"), "line 2: expected fullmatrix"),
        ("*Vertices 3\n1\n2\n", "cut short"),
        ("<!DOCTYPE html><html></html>", "a web page"),
        ("digraph G {\na -> b\n}", "DOT"),
        ("// mine\n{\"nodes\": []}", "JSON with a comment"),
    ]);
}
