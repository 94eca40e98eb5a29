//! Whatever the command line writes either reads back correctly, or is refused by name.

use crate::common::folder::{Folder, total};
use serde_json::Value;

const CLIQUES: usize = 16;
const MODEL: &str = "--attribute kind --eta 0";

/// A ring of cliques, with more modules than numbers may have before they are cut into bins.
fn ring(name: &str, id: fn(usize) -> String) -> Folder {
    let (mut links, mut nodes) = ("source,target\n".to_string(), "id,kind\n".to_string());
    for node in 0..4 * CLIQUES {
        let next_clique = (node % 4 == 0).then_some((node + 5) % (4 * CLIQUES));
        for other in (node / 4 * 4..node).chain(next_clique) {
            links += &format!("{},{}\n", id(node), id(other));
        }
        nodes += &format!("{},{}\n", id(node), if node % 8 == 3 { "é" } else { "a" });
    }
    let folder = Folder::new(name);
    folder.write("links.csv", &links);
    folder.write("nodes.csv", &nodes);
    folder
}

fn rings(name: &str) -> [Folder; 2] {
    [
        ring(&format!("{name}-numbers"), |node| (node + 1).to_string()),
        ring(&format!("{name}-names"), |node| format!("Zoë {node}")),
    ]
}

/// The values of an option as the help lists them, so that a new one cannot be missed here.
fn values_of(folder: &Folder, command: &str, option: &str) -> Vec<String> {
    let help = folder.text(&format!("{command} -h"));
    let line = help.lines().find(|line| line.trim_start().starts_with(option)).unwrap();
    let values = line.split_once("[possible values: ").unwrap().1.trim_end_matches(']');
    values.split(", ").map(String::from).collect()
}

/// The tests of layers read the table of states back.
fn formats_without_layers(folder: &Folder, line: &str) -> Vec<String> {
    let mut formats = values_of(folder, line.split(' ').next().unwrap(), "--format");
    formats.retain(|format| format != "states");
    formats
}

/// How many labels the attribute has when numbers are cut into bins, as they are in the page.
fn label_count(folder: &Folder, files: &str, attribute: &str) -> u64 {
    let inspection = folder.json(&format!("inspect {files} --bins 4"));
    let all = inspection["attributes"].as_array().unwrap();
    all.iter().find(|each| each["name"] == attribute).unwrap()["values"].as_u64().unwrap()
}

#[test]
fn each_format_of_a_partition_gives_its_modules_or_its_links_back() {
    for folder in rings("reopen-partition") {
        let found = folder.json(&format!("partition FILES {MODEL}"));
        assert_eq!(found["modules"], CLIQUES);
        for command in ["partition FILES", "score FILES --partition clu"] {
            for format in formats_without_layers(&folder, command) {
                let text = folder.text(&format!("{command} {MODEL} --format {format}"));
                folder.write(&format, &text);
                let files = match &*format {
                    "text" => {
                        folder.assert_fails("inspect text", 1, "a summary of a partition");
                        continue;
                    }
                    "methods" => continue,
                    "graphml" | "gexf" => format.clone(),
                    "links" => "links clu".to_string(),
                    "pajek" => "pajek csv".to_string(),
                    _ => format!("links.csv {format}"),
                };
                assert_eq!(label_count(&folder, &files, "module"), CLIQUES as u64, "{format}");
                // As the attribute and as the partition, the column has no label to pay for.
                let line =
                    format!("score {files} --attribute module --bins --partition-column module");
                let scored = folder.json(&line);
                assert!((total(&scored) - total(&found)).abs() < 1e-9, "{line}");
                assert_eq!(scored["ami"], 1.0, "{line}");
            }
        }
    }
}

#[test]
fn levels_and_segments_are_not_cut_into_bins_and_amounts_are() {
    let [folder, _] = rings("reopen-columns");
    let columns = |line: &str| {
        folder.write("out.csv", &folder.text(line));
        let header = folder.read("out.csv").lines().next().unwrap().to_string();
        let names = header.split(',').filter(|name| !["id", "kind", "flow"].contains(name));
        names.map(|name| label_count(&folder, "links.csv out.csv", name)).collect::<Vec<_>>()
    };
    let counts = |of: &Value| -> Vec<u64> {
        of.as_array().unwrap().iter().map(|each| each["modules"].as_u64().unwrap()).collect()
    };
    let sweep = "sweep FILES --attribute kind";
    assert_eq!(
        columns(&format!("{sweep} --format nodes")),
        counts(&folder.json(sweep)["segments"])
    );
    let nested = format!("partition FILES {MODEL} --multilevel");
    let levels = [counts(&folder.json(&nested)["levels"]), vec![CLIQUES as u64]].concat();
    assert_eq!(columns(&format!("{nested} --format csv")), levels);
    // The result of a result calls the older column "module 2".
    folder.write("again.csv", &folder.text("partition links.csv out.csv --format csv"));
    assert_eq!(label_count(&folder, "links.csv again.csv", "module 2"), CLIQUES as u64);

    let rows: String =
        (1..=64).map(|id| format!("{id},{},{id},{id}.5,{}\n", 2 * id, id % 20)).collect();
    folder.write("own.csv", &format!("id,level_1,level,cluster,Modularity Class\n{rows}"));
    let names = ["level_1", "level", "cluster", "Modularity Class"];
    assert_eq!(names.map(|name| label_count(&folder, "links.csv own.csv", name)), [4, 4, 4, 20]);
}

#[test]
fn every_other_result_is_refused_by_name_and_left_out_of_a_folder() {
    let [folder, _] = rings("reopen-reports");
    let compare = "compare FILES --shuffles 1";
    let tables = values_of(&folder, "compare", "--table");
    let mut lines: Vec<_> =
        tables.iter().map(|table| (format!("{compare} --table {table}"), "a comparison")).collect();
    for (line, name) in [
        ("sweep FILES --attribute kind", "a summary of the path"),
        (compare, "a comparison"),
        ("suggest FILES --attribute kind", "a suggestion of eta"),
        ("stability FILES --resamples 1", "a summary of stability"),
        ("rewire FILES --rewirings 1", "a test against rewired networks"),
        ("detectability --nodes 10 --trials 1", "an experiment"),
        ("inspect FILES", "a summary of what some files hold"),
    ] {
        let formats = formats_without_layers(&folder, line);
        // Tables of nodes are data, and the tests above read such tables back.
        let nodes = if line.starts_with("stability") { "csv" } else { "nodes" };
        lines.extend(formats.iter().filter(|format| *format != nodes).map(|format| {
            let name = if format == "methods" { "a methods paragraph" } else { name };
            (format!("{line} --format {format}"), name)
        }));
    }
    let alone = folder.json("inspect FILES");
    for (line, name) in lines {
        // With the byte order mark that the page and Excel add.
        for mark in ["", "\u{feff}"] {
            folder.write("out.txt", &format!("{mark}{}", folder.text(&line)));
            let message = format!("out.txt: expected a network or a node table, but found {name}");
            for again in
                ["inspect out.txt", "inspect FILES out.txt", "score FILES --partition out.txt"]
            {
                folder.assert_fails(again, 1, &message);
            }
            let beside = folder.json("inspect .");
            assert_eq!(
                [&beside["attributes"], &beside["networks"]],
                [&alone["attributes"], &alone["networks"]],
                "{line}"
            );
        }
    }
}

#[test]
fn a_result_is_read_if_the_user_says_how_and_data_that_resembles_one_always() {
    let folder = Folder::new("reopen-explained");
    folder.write("out.csv", &folder.text("compare FILES --shuffles 0 --table agreement"));
    let pairs = "inspect out.csv --source-column first --target-column second --weight-column none";
    assert_eq!(folder.json(pairs)["nodes"], 2);
    folder.write("titled.csv", "3 nodes and 2 links\n\nsource,target\na,b\nb,c\n");
    assert_eq!(folder.json("inspect titled.csv")["links"], 2);
}

#[test]
fn a_generated_network_reads_back_whole() {
    let folder = Folder::new("reopen-generated");
    for model in ["planted --nodes 30", "school --students 30"] {
        folder.text(&format!("generate {model} -o out"));
        let links = folder.read("out/links.csv").lines().count() - 1;
        let inspection = folder.json("inspect out");
        assert_eq!([&inspection["nodes"], &inspection["links"]], [30, links], "{model}");
    }
}
