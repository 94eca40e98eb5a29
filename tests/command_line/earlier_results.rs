//! Etascope's own results, in a folder of data.

use crate::common::folder::{Folder, modules};
use serde_json::json;

const CORRECTED: &str = "id,kind,side\n1,a,l\n2,a,l\n3,a,l\n4,b,r\n5,b,r\n6,b,r\n";

#[test]
fn no_result_overrides_or_blocks_the_data() {
    let folder = Folder::new("results-beside-data");
    let mut lines = vec!["partition FILES --eta inf --format json".to_string()];
    for (command, formats) in [
        ("partition FILES", "text json csv graphml gexf clu tree pajek links"),
        ("sweep FILES --attribute kind", "text json csv nodes"),
        ("inspect FILES", "text json"),
        ("compare FILES --shuffles 0", "text json"),
        ("compare FILES links.csv --shuffles 0", "text"),
        ("detectability --nodes 10 --trials 1 --delta 0", "text json csv"),
    ] {
        lines.extend(formats.split(' ').map(|format| format!("{command} --format {format}")));
    }
    for table in "entropies transitions agreement alluvial shuffles band".split(' ') {
        lines.push(format!("compare FILES --shuffles 1 --table {table}"));
    }
    let mut results: Vec<String> = lines.iter().map(|line| folder.text(line)).collect();
    results.push(String::new());

    folder.write("nodes.csv", CORRECTED);
    folder.write("links.csv", "source,target\n1,2\n1,3\n2,3\n3,4\n4,5\n4,6\n5,6\n1,6\n");
    let line = "partition . --attribute kind --format csv";
    let expected = folder.text(line);
    for result in results {
        // One name sorts before the data's, and one after.
        folder.write("a", &result);
        folder.write("result.csv", &result);
        assert_eq!(folder.text(line), expected, "{result}");
    }
    folder.text(&format!("{line} -o result.csv"));
    folder.text(&format!("{line} -o result.csv"));
    assert_eq!(folder.read("result.csv"), expected);
    assert!(folder.json("inspect .")["notes"].to_string().contains("result.csv"));
}

#[test]
fn a_result_gives_what_the_data_lacks() {
    let folder = Folder::new("results-as-data");
    folder.text("partition FILES --attribute kind --eta 2 --format csv -o result.csv");
    let network = folder.text("partition FILES --format graphml");
    folder.write("nodes.csv", CORRECTED);
    let scored = folder.json("score . --attribute kind --partition-column module");
    assert_eq!(modules(&scored), json!([2, 2, 3, 1, 1, 1, null]));
    assert_eq!(scored["codelength"]["metadata"], 0.0);
    let three_is_a = folder.json("partition . --attribute kind --eta inf");
    assert_eq!(three_is_a["modules"], 2);

    // The user's only node table is one that Etascope wrote.
    std::fs::remove_file(folder.0.join("nodes.csv")).unwrap();
    assert_eq!(folder.json("partition . --attribute kind --eta inf")["modules"], 3);
    folder.assert_fails("partition . -o result.csv", 2, "is the input");
    std::fs::remove_file(folder.0.join("links.csv")).unwrap();
    folder.write("network.graphml", &network);
    assert_eq!(folder.json("inspect .")["links"], 7);
}
