//! Where a file draws its nodes.

use etascope::formats::{InputFile, ReadOptions, Reader, Reading};

fn read(texts: &[&str]) -> Reading {
    let file = |(at, text): (usize, &&str)| InputFile::new(format!("file {at}"), *text);
    let files: Vec<_> = texts.iter().enumerate().map(file).collect();
    Reader::new(ReadOptions::page()).files(&files).read().unwrap()
}

/// Each lists b before a, and draws b to the right of a and below it. None draws c.
const DRAWN: [&str; 7] = [
    r#"<graphml><key id="x" for="node" attr.name="x"/><key id="y" for="node" attr.name="y"/><graph>
    <node id="b"><data key="x">3</data><data key="y">-4</data></node>
    <node id="a"><data key="x">1</data><data key="y">-2</data></node>
    <node id="c"/><edge source="a" target="b"/></graph></graphml>"#,
    r#"<graphml xmlns:y="y"><key id="d" for="node" yfiles.type="nodegraphics"/><graph>
    <node id="b"><data key="d"><y:Geometry x="2" y="2" width="2" height="4"/></data></node>
    <node id="a"><data key="d"><y:Geometry x="1" y="2"/></data></node>
    <node id="c"/><edge source="a" target="b"/></graph></graphml>"#,
    r#"<gexf xmlns:viz="v"><graph><nodes><node id="b"><viz:position x="3" y="-4" z="0"/></node>
    <node id="a"><viz:position x="1" y="-2"/></node><node id="c"><viz:position x="inf" y="0"/></node>
    </nodes><edges><edge source="a" target="b"/></edges></graph></gexf>"#,
    r#"graph [ node [ id 0 label "b" graphics [ x 3 y 4 Line [ y 9 ] ] ]
    node [ id 1 label "a" graphics [ x 1 y 2 ] ] node [ id 2 label "c" ] edge [ source 0 target 1 ] ]"#,
    r#"{"nodes": [{"id": "b", "x": 3, "y": 4}, {"id": "a", "x": 1, "y": 2}, {"id": "c", "x": "far"}],
    "links": [{"source": "a", "target": "b"}]}"#,
    r#"{"elements": {"nodes": [{"data": {"id": "b"}, "position": {"x": 3, "y": 4}},
    {"data": {"id": "a"}, "position": {"x": 1, "y": 2}}, {"data": {"id": "c"}}],
    "edges": [{"data": {"source": "a", "target": "b"}}]}}"#,
    "*Vertices 3\n1 b 3 4 0.5\n2 a 1 2\n3 c\n*Edges\n1 2\n",
];

#[test]
fn every_format_gives_the_same_drawing_and_no_attribute() {
    for text in DRAWN {
        let Reading { dataset, positions, .. } = read(&[text]);
        assert_eq!(dataset.ids, ["a", "b", "c"], "{text}");
        assert_eq!(positions, [Some([1.0, 2.0]), Some([3.0, 4.0]), None], "{text}");
        assert!(dataset.attributes.is_empty(), "{text}");
    }
}

#[test]
fn positions_stay_with_their_nodes_when_files_are_joined() {
    let positions = read(&["source,target\naa,b\n", DRAWN[2]]).positions;
    assert_eq!(positions, [Some([1.0, 2.0]), None, Some([3.0, 4.0]), None]);
}

#[test]
fn a_file_without_a_drawing_has_no_positions() {
    assert!(read(&["*Vertices 2\n1 a\n2 b\n*Edges\n1 2\n"]).positions.is_empty());
}
