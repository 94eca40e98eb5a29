//! What each command reports.

use crate::common::folder::{Folder, modules, total};
use crate::common::{EXACT, assert_near};
use serde_json::{Value, json};
use std::process::Stdio;

#[test]
fn partition_reports_the_code_and_each_nodes_module() {
    let folder = Folder::new("partition");
    let report = folder.json("partition FILES --attribute kind");
    assert_near(total(&report), 2.813344424851, EXACT, "L at the default eta");
    assert_eq!(modules(&report), json!([1, 1, 1, 2, 2, 2, null]));
    assert_eq!(report["ami"], report["attributes"][0]["ami"]);
    assert!(report["notes"].to_string().contains("1 node with no link"));
    assert!(report.get("search_ms").is_none());
    assert_eq!(folder.json("partition FILES --attribute KIND --threads 1"), report);

    let pure = folder.json("partition FILES --attribute kind --eta inf --timing");
    assert_eq!((&pure["eta"], &pure["modules"]), (&json!("inf"), &json!(3)));
    assert_near(total(&pure), 2.822126786023, EXACT, "L at infinity");
    assert!(pure["search_ms"].is_f64());
    assert_eq!(folder.json("partition links.csv")["ami"], Value::Null);
    assert!(folder.text("partition FILES --attribute kind").contains("= 2.813344 bits per step"));
}

#[test]
fn score_takes_a_column_or_any_file_that_partition_writes() {
    let folder = Folder::new("score");
    let report = folder
        .json("score FILES --attribute kind:0.5 --attribute side --eta 2 --partition-column side");
    assert_near(total(&report), 2.813344424851, EXACT, "half the weight at twice the eta");
    for format in ["json", "csv", "graphml", "gexf", "clu", "tree"] {
        folder
            .text(&format!("partition FILES --attribute kind --eta 2 --format {format} -o found"));
        let report = folder.json("score FILES --attribute kind --eta 2 --partition found");
        assert_near(total(&report), 2.822126786023, EXACT, format);
    }
    let mixed = folder.json("score FILES --attribute kind --eta inf --partition-column side");
    assert_eq!(mixed["codelength"]["total"], "inf");
    folder.write("half.csv", "id,module\n1,1\n2,1\n3,2\n");
    folder.assert_fails("score FILES --partition half.csv", 1, "no module for 3 nodes");
}

#[test]
fn sweep_reports_segments_up_to_infinity() {
    let folder = Folder::new("sweep");
    let report = folder.json("sweep FILES --attribute kind --timing");
    let [first, last] = &report["segments"].as_array().unwrap()[..] else { panic!("{report}") };
    assert_eq!((&first["eta_from"], &first["eta_to"]), (&json!(0.0), &last["eta_from"]));
    assert_eq!(
        (&last["eta_to"], &last["partition"]),
        (&Value::Null, &json!([2, 2, 3, 1, 1, 1, null]))
    );
    assert_eq!(report["node_ids"][6], "7");
    assert!(report["search_ms"].is_f64());
    let path = folder.text("sweep FILES --attribute kind --format csv");
    assert!(
        path.lines().nth(2).unwrap().starts_with(&format!("2,{},inf,3,", last["eta_from"])),
        "{path}"
    );
    assert!(
        folder
            .text("sweep FILES --attribute kind --format nodes")
            .ends_with("6,b,r,2,1\n7,a,r,,\n")
    );
}

#[test]
fn inspect_counts_the_chosen_network() {
    let folder = Folder::new("inspect");
    folder.write("other.csv", "from,to\n1,2\n2,1\n2,2\n");
    let report = folder.json("inspect FILES other.csv");
    assert_eq!((&report["nodes"], &report["links"]), (&json!(7), &json!(7)));
    assert_eq!(report["attributes"][0]["values"], 2);
    assert!(report["notes"].to_string().contains("the first of"));
    assert_eq!(folder.json("inspect FILES other.csv --network other")["links"], 2);
    assert_eq!(folder.json("inspect other.csv --flow directed")["links"], 3);
}

#[test]
fn numbers_are_categories_unless_bins_are_asked_for() {
    let folder = Folder::new("bins");
    folder.write(
        "ages.csv",
        &(1..=20).fold("id,age\n".to_string(), |text, id| format!("{text}{id},{id}\n")),
    );
    assert_eq!(folder.json("inspect links.csv ages.csv")["attributes"][0]["values"], 20);
    let notes =
        folder.json("partition links.csv ages.csv --attribute age --bins 2")["notes"].to_string();
    assert!(notes.contains("1 to 10, 11 to 20"), "{notes}");
}

#[test]
fn bad_usage_exits_with_2_and_says_what_is_allowed() {
    let folder = Folder::new("usage");
    for (options, words) in [
        ("--eta -1", "eta must be a number that is at least 0, or inf"),
        ("--eta much", "eta must be a number that is at least 0, or inf"),
        ("--eta nan", "eta must be a number that is at least 0, or inf"),
        ("--tau 1", "tau must be a number that is at least 0 and less than 1"),
        ("--attribute kind:-1", "weight must be a number that is at least 0, and not infinite"),
        ("--attribute colour", "one of \"kind\", \"side\""),
        ("--network other", "--network must be one of \"links\""),
        ("--flow up", "undirected, teleport, directed"),
        ("--bins 1", "at least 2"),
        ("--threads 0", "at least 1"),
    ] {
        folder.assert_fails(&format!("partition FILES {options}"), 2, words);
    }
    folder.assert_fails("score FILES", 2, "--partition-column");
    folder.assert_fails("generate planted --noise -1 -o out", 2, "--noise must be");
}

#[test]
fn bad_input_exits_with_1_and_doubt_names_the_flags_that_settle_it() {
    let folder = Folder::new("input");
    folder.write("bad.csv", "source,target,weight\n1,2,\u{1b}[2J\n");
    folder.write("calls.csv", "caller,year,callee\na,2020,b\nb,2020,c\n");
    folder.assert_fails("inspect absent.csv", 1, "cannot read absent.csv");
    folder.assert_fails("inspect bad.csv", 1, "bad.csv, line 2: expected a weight (a number that is at least 0, and not infinite), but found \" [2J\"");
    folder.assert_fails("partition nodes.csv", 1, "no links");
    folder.assert_fails("inspect calls.csv", 1, "--source-column");
    assert_eq!(
        folder.json("inspect calls.csv --source-column caller --target-column 3")["nodes"],
        3
    );
}

#[test]
fn each_suggested_option_gives_what_its_message_says() {
    let folder = Folder::new("suggested");
    folder.write("grid.csv", ",1,2,3,4\nA,1,0,1,0\nB,0,1,1,0\nC,0,0,0,1\nD,1,1,0,0\n");
    for (layout, nodes) in [("matrix", 4), ("two-mode-matrix", 8)] {
        let option = format!("--layout grid.csv={layout}");
        folder.assert_fails("inspect grid.csv", 1, &format!("{option} gives {nodes} nodes"));
        assert_eq!(folder.json(&format!("inspect grid.csv {option}"))["nodes"], nodes);
    }
    folder.write("r.csv", ",a,b,c\na,1,-0.3,0.5\nb,-0.3,1,0.2\nc,0.5,0.2,1\n");
    folder.assert_fails("inspect r.csv", 1, "--threshold 0");
    assert_eq!(folder.json("inspect r.csv --threshold 0")["links"], 2);
}

#[test]
fn generated_files_read_back_and_a_closed_pipe_is_no_error() {
    let folder = Folder::new("generate");
    folder.text("generate planted --nodes 5000 --density 0.001 --delta 0.001 -o planted");
    folder.text("generate school --students 100 -o school");
    folder.text("generate lfr --nodes 90 --mixing 0.2 --degree 6 --noise 0 --seed 3 -o lfr");
    assert!(folder.read("lfr/nodes.csv").starts_with("id,label,group\n1,label 1,group 1\n"));
    assert_eq!(folder.json("inspect lfr")["nodes"], 90);
    folder.assert_fails(
        "generate lfr --nodes 40 -o lfr",
        2,
        "degree must be a number from 2 to 10",
    );
    assert_eq!(folder.json("inspect school")["attributes"].as_array().unwrap().len(), 4);
    // The output is larger than a pipe holds, so it meets the closed end whenever that closes.
    let mut command =
        folder.command("score planted --attribute label --partition-column group --format graphml");
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    drop(child.stdout.take());
    assert!(child.wait().unwrap().success());
}

#[test]
fn compare_prints_every_table_for_the_attributes_that_nodes_share() {
    let folder = Folder::new("compare");
    let report = folder.json("compare FILES --shuffles 19");
    let sweep = folder.json("sweep FILES --attribute kind");
    assert_eq!(report["entropies"][1]["eta_from"], sweep["segments"][1]["eta_from"]);
    let paces = [0, 1].map(|row| &report["transitions"][row]["pace"]);
    assert_eq!(paces, ["sharp", "none"]);
    assert_eq!(report["shuffles"][1]["shuffles"], 19);
    assert_eq!(folder.json("compare FILES --shuffles 19 --threads 1"), report);
    assert!(folder.text("compare FILES --eta inf").contains("AMI at eta inf"));
    let table = folder.text("compare FILES --table agreement");
    assert!(table.contains("links,side,labels,side,modules,0,,1\n"), "{table}");
    folder.assert_fails("compare links.csv", 1, "no attribute to compare");
    folder.assert_fails("compare FILES --table band --shuffles 0", 2, "--shuffles");
}

#[test]
fn detectability_prints_a_point_for_each_noise_eta_and_delta() {
    let folder = Folder::new("detectability");
    let line = "detectability --nodes 40 --trials 2 --delta 0.4,0 --noise 0,0.5 --eta 0,2";
    let points = folder.json(line)["points"].clone();
    assert_eq!(points.as_array().unwrap().len(), 8);
    assert_eq!((&points[1]["delta"], &points[1]["ami"]), (&json!(0.4), &json!(1.0)));
    assert!(folder.text(line).contains("1.000 ± 0.000"));
    folder.assert_fails("detectability --delta 0.5", 2, "from 0 to 0.4");
}
