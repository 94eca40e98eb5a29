//! Several networks together: where they come from, what is written, and what is read back.

use crate::common::folder::{Folder, modules, total};
use etascope::formats::{InputFile, Limits, ReadOptions, View, Workspace, read};
use serde_json::{Value, json};

const RUN: &str = "nodes.csv layers.csv --layers all --attribute kind --eta 0.1";

/// Every pair of some nodes, each on a line of its own.
fn clique(nodes: &[u32], line: impl Fn(u32, u32) -> String) -> String {
    let pairs =
        nodes.iter().flat_map(|&a| nodes.iter().filter(move |&&b| a < b).map(move |&b| (a, b)));
    pairs.map(|(a, b)| line(a, b) + "\n").collect()
}

/// Node 4 is with 1 to 3 at work, and with 5, 6 and 8 in the choir. Node 7 has no link.
fn two_layers(name: &str) -> Folder {
    let folder = Folder::new(name);
    let work = clique(&[1, 2, 3, 4], |a, b| format!("{a},{b},3,work"));
    let choir = clique(&[4, 5, 6, 8], |a, b| format!("{a},{b},1,\"choir & <co>\""));
    folder.write("layers.csv", &format!("source,target,weight,layer\n{work}{choir}"));
    folder
}

#[test]
fn exports_have_each_state_and_each_share() {
    let folder = two_layers("layers-exports");
    let table = folder.text(&format!("partition {RUN} --format states"));
    let rows: Vec<_> = table.lines().map(|line| line.rsplit_once(',').unwrap().0).collect();
    assert_eq!(rows.len(), 9);
    assert_eq!([rows[0], rows[4], rows[5]], ["id,layer,module", "4,choir & <co>,2", "4,work,1"]);

    folder.text(&format!("partition {RUN} --format csv -o table.csv"));
    let file = |name: &str| InputFile::new(name, folder.read(name));
    let nodes = read(&[file("table.csv"), file("layers.csv")], &ReadOptions::page()).unwrap();
    let cell = |name, node| nodes.attribute(name).unwrap().value(node);
    assert_eq!(cell("layer_modules", 3), r#"{"choir & <co>":2,"work":1}"#);
    let shares: Value = serde_json::from_str(cell("module_shares", 3)).unwrap();
    assert!((shares["1"].as_f64().unwrap() - 0.75).abs() < 1e-12, "{shares}");
    assert_eq!([cell("module", 3), cell("module", 7), cell("module", 6)], ["1", "2", "missing"]);

    let path = "sweep nodes.csv layers.csv --layers all --attribute kind --format";
    assert!(folder.text(&format!("{path} states")).contains("\n4,choir & <co>,2,"));
    assert!(folder.text(&format!("{path} nodes")).contains("\n8,,,2,"));
    folder.write("states.csv", &table);
    folder.assert_fails("inspect layers.csv states.csv", 1, "but found a table of states");
    for format in ["clu", "tree", "ftree", "pajek", "links"] {
        folder.assert_fails(&format!("partition {RUN} --format {format}"), 2, "with layers");
    }
    folder.assert_fails("partition FILES --format states", 2, "no layers are chosen");
    folder.assert_fails("sweep FILES --format states", 2, "no layers are chosen");
}

#[test]
fn every_export_is_scored_as_it_was_found() {
    let folder = two_layers("layers-scores");
    // Nine cliques in three groups, in which one node changes its clique from layer to layer.
    let mut links = "source,target,weight,layer\n".to_string();
    for (layer, group) in (1..=2).flat_map(|layer| (0..9).map(move |group| (layer, group))) {
        let first = 10 * group;
        let mover = if layer == 1 { first + 4 } else { (first + 34) % 90 };
        links +=
            &clique(&[first + 1, first + 2, first + 3, mover], |a, b| format!("{a},{b},9,{layer}"));
        let next = 10 * (group - group % 3 + (group + 1) % 3);
        links += &format!("{},{},9,{layer}\n", first + 1, next + 2);
    }
    folder.write("deep.csv", &links);
    let deep = "deep.csv --layers 2,1 --relax-rate 0.02 --multilevel";
    assert!(folder.json(&format!("partition {deep}"))["levels"].as_array().unwrap().len() > 1);
    for run in [RUN, deep] {
        let found = folder.json(&format!("partition {run}"));
        for format in ["states", "csv", "json", "graphml", "gexf"] {
            folder.text(&format!("partition {run} --format {format} -o found.txt"));
            let scored = folder.json(&format!("score {run} --partition found.txt"));
            assert_eq!(scored["states"], found["states"], "{run}: {format}");
            assert_eq!(total(&scored), total(&found), "{run}: {format}");
        }
    }
}

#[test]
fn a_network_with_layers_opens_again_with_them() {
    let folder = two_layers("layers-reopening");
    let found = folder.json(&format!("partition {RUN}"));
    for format in ["graphml", "gexf"] {
        folder.text(&format!("partition {RUN} --format {format} -o all.{format}"));
        let again =
            folder.json(&format!("partition all.{format} --layers all --attribute kind --eta 0.1"));
        assert_eq!((&again["states"], total(&again)), (&found["states"], total(&found)));
    }
}

#[test]
fn modules_are_given_by_state_or_by_node() {
    let folder = two_layers("layers-given");
    let score = format!("score {RUN} --partition given.csv");
    let choir = ["4", "5", "6", "8"].map(|id| format!("b,choir & <co>,{id}\n")).concat();
    let by_state = format!("module,layer,id\na,work,1\na,work,2\na,work,3\n{choir}");
    folder.write("given.csv", &by_state);
    folder.assert_fails(&score, 1, "no module for 1 state, such as \"4\" in the layer \"work\"");
    folder.write("given.csv", &format!("{by_state}a,work,4\na,work,5\n"));
    let scored = folder.json(&score);
    assert_eq!(total(&scored), total(&folder.json(&format!("partition {RUN}"))));
    assert!(scored["notes"].to_string().contains("has 1 row for a node without links"));
    folder.assert_fails("score layers.csv --partition given.csv", 1, "needs --layers");
    folder.write("given.csv", &format!("{by_state}a,work,4\nb,work,4\n"));
    folder.assert_fails(&score, 1, "two modules for \"4\" in the layer \"work\"");

    // Here "layer" is an attribute of the nodes, and names no network.
    folder.write("given.csv", "id,layer,module\n1,x,a\n2,x,a\n3,x,a\n4,y,b\n5,y,b\n6,y,b\n8,y,b\n");
    let scored = folder.json(&score);
    assert_eq!(modules(&scored), json!([1, 1, 1, 2, 2, 2, null, 2]));
    assert_eq!(scored["nodes"][3]["shares"].as_array().unwrap().len(), 1);
    assert_eq!(folder.json("score FILES --partition given.csv")["modules"], 2);
}

#[test]
fn layers_come_from_files_a_column_and_sections() {
    let folder = Folder::new("layers-sources");
    let layers = |line: &dyn Fn(u32, u32, u32) -> String| {
        [(1, [1, 2, 3, 4]), (2, [4, 5, 6, 8])]
            .map(|(k, nodes)| clique(&nodes, |a, b| line(k, a, b)))
    };
    let [first, second] = layers(&|_, a, b| format!("{a} {b}"));
    folder.write("first.txt", &first);
    folder.write("second.txt", &second);
    let column = layers(&|k, a, b| format!("{a},{b},{k}")).concat();
    folder.write("column.csv", &format!("source,target,layer\n{column}"));
    let intra = layers(&|k, a, b| format!("{k} {a} {b} 1")).concat();
    folder.write("intra.net", &format!("*Intra\n{intra}*Inter\n1 4 2 0.5\n"));
    folder.write("bare.mpx", &layers(&|k, a, b| format!("n{a},n{b},tie{k}")).concat());
    let edges = layers(&|k, a, b| format!("n{a},tie{k},n{b},tie{k}")).concat();
    let top = "#TYPE\nmultilayer\n\n#LAYERS\ntie1,UNDIRECTED\ntie2,UNDIRECTED\n\n#EDGES";
    folder.write("sections.mpx", &format!("{top}\n{edges}n4,tie1,n4,tie2\n"));
    let run = |files: &str| folder.json(&format!("partition {files} --layers all"));
    let expected = run("first.txt second.txt");
    assert_eq!(expected["states"].as_array().unwrap().len(), 8);
    for file in ["column.csv", "intra.net", "bare.mpx", "sections.mpx"] {
        assert_eq!(total(&run(file)), total(&expected), "{file}");
    }
    assert!(
        run("intra.net")["notes"]
            .to_string()
            .contains("1 link between layers. Such links were left out")
    );
    assert!(run("sections.mpx")["notes"].to_string().contains("1 link between two layers"));
}

#[test]
fn every_command_takes_layers() {
    let folder = two_layers("layers-commands");
    let run = |command: &str| {
        let report =
            folder.json(&format!("{command} nodes.csv layers.csv --layers all --attribute kind"));
        assert_eq!(report["settings"]["layers"], json!(["all"]), "{command}");
        assert!(!report["notes"].to_string().contains("Used the network"), "{command}");
        folder.text(&format!("{command} nodes.csv layers.csv --layers all --attribute kind"));
        report
    };
    assert_eq!(run("inspect")["links"], 12);
    assert_eq!(run("sweep")["segments"][0]["state_partition"], json!([1, 1, 1, 2, 1, 2, 2, 2]));
    assert_eq!(run("score --partition-column side")["states"].as_array().unwrap().len(), 8);
    assert_eq!(run("compare --shuffles 3")["shuffles"].as_array().unwrap().len(), 1);
    assert!(run("rewire --rewirings 3")["saving"].as_f64().unwrap() > 0.0);
    assert!(!run("suggest")["scores"].as_array().unwrap().is_empty());
    assert_eq!(run("stability --resamples 3")["nodes"].as_array().unwrap().len(), 8);
    let table = folder.text(&format!("stability {RUN} --resamples 3 --format csv"));
    assert_eq!(table.lines().count(), 9);
}

#[test]
fn bad_options_are_refused_with_the_cause() {
    let folder = two_layers("layers-errors");
    for command in ["inspect", "partition", "sweep", "compare", "rewire", "stability"] {
        for (options, words) in [
            ("--layers work,lunch", "\"work\", but is \"lunch\""),
            ("--layers work,work", "\"work\" twice"),
            ("--layers all --relax-rate 1.5", "from 0 to 1"),
            ("--layers all --relax-rate -0.1", "from 0 to 1"),
            ("--layers all --flow teleport", "a jump belongs to no layer"),
            ("--layers all --network work", "cannot be used with"),
        ] {
            folder.assert_fails(&format!("{command} nodes.csv layers.csv {options}"), 2, words);
        }
    }
    folder.assert_fails(
        &format!("partition {RUN} --margins"),
        2,
        "left out when layers are chosen",
    );
}

#[test]
fn a_workspace_keeps_the_modules_of_states() {
    let folder = two_layers("layers-workspace");
    let files = ["nodes.csv", "layers.csv"].map(|name| InputFile::new(name, folder.read(name)));
    let mut saved = Workspace::new("", read(&files, &ReadOptions::page()).unwrap());
    let mut view = View::default();
    (view.extensions.layers, view.extensions.relax_limit) = (vec!["all".into()], Some(1));
    view.path = vec![vec![1, 1, 1, 2, 1, 2, 2, 0, 2]];
    (view.own, view.positions) = (Some(view.path[0].clone()), vec![[0.0, 1.0]; 8]);
    let mut reopened = |view: &View| {
        saved.view = Some(view.clone());
        let mut file = InputFile::new("saved", []);
        saved.write(&mut file.bytes).unwrap();
        Workspace::read(&file, Limits::PAGE).map(|it| it.unwrap().view.unwrap())
    };
    assert_eq!(reopened(&view).unwrap(), view);
    view.path[0].pop();
    assert!(reopened(&view).unwrap_err().to_string().contains("each of 9"));
    view.extensions.layers = vec!["lunch".into()];
    assert!(reopened(&view).unwrap_err().to_string().contains("lunch"));
}
