//! Results can be repeated, and open where they are meant to.

use crate::common::folder::{Folder, modules};
use serde_json::{Value, json};

#[test]
fn results_record_their_settings_and_the_version() {
    let folder = Folder::new("settings");
    let name = "a-->b<&";
    folder.write("nodes.csv", &format!("id,{name}\n1,a\n2,a\n3,b\n4,b\n5,b\n6,b\n"));
    let options = format!(
        "FILES --attribute {name}:0.5 --flow teleport --tau 0.2 --seed 9 --effort quick --weight-column none"
    );
    let settings = folder.json(&format!("partition {options} --eta inf"))["settings"].clone();
    for (field, value) in [
        ("version", json!(env!("CARGO_PKG_VERSION"))),
        ("attributes", json!([{ "name": name, "weight": 0.5, "bins": null }])),
        ("flow", json!("teleport")),
        ("tau", json!(0.2)),
        ("seed", json!(9)),
        ("effort", json!("quick")),
        ("weight_column", json!("none")),
    ] {
        assert_eq!(settings[field], value);
        for command in ["sweep", "compare --shuffles 0"] {
            assert_eq!(folder.json(&format!("{command} {options}"))["settings"][field], value);
        }
    }
    assert_eq!(settings["eta"], "inf");
    for format in ["graphml", "gexf", "clu", "tree", "pajek", "links"] {
        let file = folder.text(&format!("partition {options} --eta inf --format {format}"));
        let comment = file.split_once("settings ").unwrap().1;
        let mut values = serde_json::Deserializer::from_str(comment).into_iter::<Value>();
        assert_eq!(values.next().unwrap().unwrap(), settings, "{format}");
        let json = &comment[..values.byte_offset()];
        assert!(!json.contains(['<', '&']) && !json.contains("--"), "{json}");
    }
    let scored = folder.text(&format!("score FILES --partition-column {name} --format clu"));
    assert!(scored.starts_with("# Etascope: the user's own partition"), "{scored}");
}

#[test]
fn pajek_counts_from_one_and_the_link_list_pairs_with_infomaps_files() {
    let folder = Folder::new("numbers");
    folder.write("links.csv", "source,target\n0,5\n0,7\n5,7\n7,20\n20,21\n20,22\n21,22\n");
    let found = folder.json("partition links.csv");
    for format in ["pajek", "links", "clu", "tree"] {
        folder.text(&format!("partition links.csv --format {format} -o {format}"));
    }
    assert!(folder.read("pajek").contains("*Vertices 6\n1 \"0\"\n2 \"5\"\n"));
    assert!(
        folder.read("pajek").ends_with("\n5 6\n") && folder.read("links").ends_with("\n21 22\n")
    );
    assert!(folder.read("clu").contains("\n22 ") && folder.read("tree").contains(" 22\n"));
    for (network, given) in
        [("pajek", "clu"), ("pajek", "tree"), ("links", "clu"), ("links", "tree")]
    {
        let scored = folder.json(&format!("score {network} --partition {given}"));
        assert_eq!(modules(&scored), modules(&found), "{network} {given}");
    }
}

#[test]
fn graphml_has_no_attribute_that_gephi_takes_for_a_drawing_property() {
    let folder = Folder::new("gephi");
    folder.write("nodes.csv", "id,size,color,z,x\n1,a,b,c,d\n");
    let file = folder.text("partition FILES --format graphml");
    for name in ["size", "color", "z", "x"] {
        assert!(file.contains(&format!("attr.name=\"{name} 2\"")), "{file}");
    }
    assert!(!file.contains("\"d3\""));
}
