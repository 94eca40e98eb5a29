//! `--markov-time`, `--modules` and `--multilevel`.

use crate::common::folder::{Folder, total};
use crate::common::{EXACT, assert_near};
use serde_json::{Value, json};
use std::fmt::Write;

const MODEL: &str = "FILES --attribute kind";

/// Three groups of four cliques in a ring, a clique apart, and a node without links.
fn nested(name: &str) -> Folder {
    let (mut links, mut nodes) =
        ("source,target,weight\n".to_string(), "id,kind,group,clique\n".to_string());
    for node in 0..52 {
        writeln!(nodes, "{node},{},{},{}", node / 4 % 2, node / 16, node / 4).unwrap();
        for other in (0..node).filter(|other| other / 16 == node / 16) {
            writeln!(links, "{other},{node},{}", if other / 4 == node / 4 { 30 } else { 1 })
                .unwrap();
        }
    }
    let folder = Folder::new(name);
    folder.write("links.csv", &(links + "0,16,1\n17,32,1\n33,1,1\n"));
    folder.write("nodes.csv", &(nodes + "99,0,9,99\n"));
    folder
}

fn counts(report: &Value) -> Vec<u64> {
    report["levels"]
        .as_array()
        .unwrap()
        .iter()
        .map(|level| level["modules"].as_u64().unwrap())
        .collect()
}

#[test]
fn a_hierarchy_reports_its_levels_and_paths() {
    let folder = nested("levels");
    let found = folder.json(&format!("partition {MODEL} --multilevel"));
    assert_eq!((counts(&found), &found["modules"]), (vec![4, 13], &json!(13)));
    assert_eq!(found["ami"], found["levels"][1]["ami"]);
    let depths = [0, 48, 52].map(|node| found["nodes"][node]["path"].as_array().unwrap().len());
    assert_eq!((depths, &found["nodes"][48]["path"]), ([2, 1, 0], &json!([4])));
    let flat = folder.json(&format!("partition {MODEL}"));
    assert!(total(&found) < total(&flat) && flat.get("levels").is_none());
    assert!(folder.text(&format!("partition {MODEL} --multilevel")).contains("\nlevel  modules"));

    let path = folder.json(&format!("sweep {MODEL} --multilevel"));
    assert_eq!(path["infinity"]["paths"][48], json!([4]));
    assert_eq!(counts(&path["segments"][0]), [4, 13]);
}

#[test]
fn every_format_with_levels_scores_at_the_same_length() {
    let folder = nested("levels-round-trip");
    let options = format!("{MODEL} --multilevel --markov-time 0.8");
    let found = folder.json(&format!("partition {options}"));
    for format in ["json", "csv", "tree", "ftree", "graphml", "gexf"] {
        folder.text(&format!("partition {options} --format {format} -o found.{format}"));
        let scored = folder.json(&format!("score {options} --partition found.{format}"));
        assert_eq!(
            (total(&scored), &scored["nodes"]),
            (total(&found), &found["nodes"]),
            "{format}"
        );
    }
    assert!(
        folder.read("found.csv").starts_with("id,kind,group,clique,level_1,level_2,module,flow\n")
    );
    folder.write("typed.csv", &folder.read("found.csv").replace("level_", "Level "));
    assert_eq!(
        total(&folder.json(&format!("score {options} --partition typed.csv"))),
        total(&found)
    );
    let top = folder.json(&format!("score {MODEL} --partition found.tree"));
    assert_eq!(top["modules"], 4);
}

#[test]
fn an_ftree_has_the_flow_between_the_children_of_each_module() {
    let text = Folder::new("ftree").text("partition FILES --format ftree");
    let (fourteenth, seventh) = (1.0 / 14.0, 1.0 / 7.0);
    let links = format!(
        "*Links root 0 0 1 2\n1 2 {seventh}\n*Links 1 {fourteenth} {fourteenth} 3 3\n1 2 {seventh}\n1 3 {seventh}\n2 3 {seventh}\n*Links 2 "
    );
    assert!(text.contains("\n*Links undirected\n") && text.contains(&links), "{text}");
}

#[test]
fn columns_are_levels_from_the_top_down() {
    let folder = nested("level-columns");
    let columns = "--partition-column group --partition-column clique";
    let scored = folder.json(&format!("score {MODEL} --multilevel {columns}"));
    // A module with a single child is scored as given.
    assert_eq!((counts(&scored), &scored["nodes"][48]["path"]), (vec![4, 13], &json!([4, 1])));
    folder.assert_fails(&format!("score {MODEL} {columns}"), 2, "multilevel");
}

#[test]
fn markov_time_scales_the_borders_in_every_command() {
    let folder = nested("markov-time");
    let inter = |time| {
        let line = format!("score {MODEL} --partition-column clique --markov-time {time}");
        folder.json(&line)["codelength"]["inter"].as_f64().unwrap()
    };
    assert_near(inter(3), 3.0 * inter(1), EXACT, "inter");
    let options = format!("{MODEL} --markov-time 12");
    assert_eq!(folder.json(&format!("partition {options} --eta 0"))["modules"], 4);
    assert_eq!(folder.json(&format!("sweep {options}"))["segments"][0]["modules"], 4);
    let compared = folder.json(&format!("compare {options} --shuffles 0"));
    assert_eq!(compared["entropies"][0]["modules"], 4);
    assert_eq!(compared["settings"]["markov_time"], 12.0);
    for time in ["0", "-1", "inf", "NaN", "long"] {
        folder.assert_fails(
            &format!("sweep {MODEL} --markov-time {time}"),
            2,
            "a number that is above 0, and not infinite",
        );
    }
}

#[test]
fn modules_finds_a_time_that_repeats_the_run() {
    let folder = nested("module-count");
    let found = folder.json(&format!("partition {MODEL} --eta 0 --modules 3"));
    let time = &found["settings"]["markov_time"];
    assert!(time.as_f64().unwrap() > 1.0 && !found["notes"].to_string().contains("No Markov time"));
    assert_eq!(found["modules"], 4);
    let again = folder.json(&format!("partition {MODEL} --eta 0 --markov-time {time}"));
    assert_eq!(again["nodes"], found["nodes"]);
    for command in ["partition", "sweep", "compare"] {
        let missed = folder.json(&format!("{command} {MODEL} --modules 500"));
        assert!(missed["notes"].to_string().contains("No Markov time"), "{command}");
    }
    folder.assert_fails(&format!("partition {MODEL} --modules 3 --markov-time 2"), 2, "--modules");
}
