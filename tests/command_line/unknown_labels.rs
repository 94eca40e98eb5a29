//! `--missing`, `--numbers`, `--hide` and `--guess`.

use crate::common::folder::Folder;
use serde_json::{Value, json};

fn folder(name: &str) -> Folder {
    let folder = Folder::new(name);
    let rows = "1,a,10,,x\n2,,20,,x\n3,a,,,old\n4,b,50,,x\n5,,50,,x\n6,b,50,,x\n7,b,60,,x\n";
    folder.write("nodes.csv", &format!("id,kind,age,blank,word\n{rows}"));
    folder
}

fn has_note(report: &Value, words: &str) -> bool {
    report["notes"].as_array().unwrap().iter().any(|note| note.as_str().unwrap().contains(words))
}

#[test]
fn a_note_names_the_option_wherever_missing_is_a_label() {
    let folder = Folder::new("missing-note");
    folder.write("nodes.csv", "id,kind,word\n1,a,x\n2,,x\n3,a,x\n4,b,y\n5,b,y\n6,b,y\n");
    for command in [
        "partition",
        "score --partition-column word",
        "sweep",
        "suggest",
        "stability",
        "compare --shuffles 0",
    ] {
        let line = format!("{command} FILES --attribute kind");
        assert!(has_note(&folder.json(&line), "--missing unknown"), "{line}");
        assert!(
            !has_note(&folder.json(&format!("{line} --missing unknown")), "--missing"),
            "{line}"
        );
    }
}

#[test]
fn many_numbers_taken_as_labels_get_a_note() {
    let folder = Folder::new("numbers-note");
    let rows: String = (1..=30).map(|id| format!("{id},{}\n", 20 + id / 2)).collect();
    folder.write("nodes.csv", &format!("id,age\n{rows}"));
    let report = |options: &str| folder.json(&format!("partition FILES --attribute age{options}"));
    assert!(has_note(&report(""), "Made 16 labels from the 30 numbers"));
    assert!(has_note(&report(""), "--numbers age") && has_note(&report(""), "--bins"));
    assert!(
        !has_note(&report(" --bins 3"), "--numbers")
            && !has_note(&report(" --numbers AGE"), "--numbers")
    );
}

#[test]
fn guesses_are_in_json_and_in_the_exports() {
    let folder = folder("guesses");
    let line = "partition FILES --attribute kind --attribute age:0.1 --numbers age:5 --missing unknown --guess";
    let report = folder.json(line);
    assert_eq!(report["nodes"][1]["guess"], json!({ "kind": { "value": "a", "share": 1.0 } }));
    assert_eq!(report["nodes"][2]["guess"], json!({ "age": { "value": 15.0, "share": null } }));
    assert_eq!(report["nodes"][0].get("guess"), None);
    let age = &report["attributes"][1];
    assert_eq!((&age["ami"], &age["precision"]), (&Value::Null, &json!(5.0)));
    // By flow there are two 10s, two 20s and seven 50s.
    let explained = 1.0 - 100.0 / (18500.0 - 410.0 * 410.0 / 11.0);
    assert!((age["explained"].as_f64().unwrap() - explained).abs() < 1e-9);
    let csv = folder.text(&format!("{line} --format csv"));
    assert!(csv.contains(",kind_guess,kind_guess_share,age_guess,module,flow\n"), "{csv}");
    assert!(csv.contains("\n2,,20,x,a,1,,1,"), "{csv}");
    for format in ["graphml", "gexf"] {
        assert!(folder.text(&format!("{line} --format {format}")).contains("kind_guess_share"));
    }
}

#[test]
fn no_text_shows_nan_for_numbers() {
    let folder = folder("numbers-text");
    for command in [
        "partition --multilevel",
        "sweep",
        "sweep --format csv",
        "compare --shuffles 3",
        "compare --shuffles 3 --table band",
        "suggest",
    ] {
        let text =
            folder.text(&format!("{command} FILES --attribute age --attribute kind --numbers age"));
        assert!(!text.contains("NaN"), "{command}: {text}");
    }
}

#[test]
fn nodes_that_lack_two_attributes_do_not_make_them_agree() {
    let folder = Folder::new("both-missing");
    let known =
        (0..8).map(|id| format!("{id},{},{}\n", ["a", "b"][id % 2], ["c", "d"][id / 2 % 2]));
    folder.write("nodes.csv", &format!("id,first,second\n{}", known.collect::<String>()));
    folder.write(
        "links.csv",
        &(0..16).fold("source,target\n".to_string(), |all, id| all + &format!("{id},{}\n", id + 1)),
    );
    let ami = |missing: &str| {
        folder.json(&format!("compare FILES --shuffles 0 --missing {missing}"))["agreement"][0]["ami"].as_f64().unwrap()
    };
    assert!(ami("label") > 0.4 && ami("unknown") <= 0.0);
}

#[test]
fn bad_input_names_its_cause() {
    let folder = folder("bad-numbers");
    for (options, words) in [
        ("--attribute word --numbers word", "where node \"3\" has \"old\""),
        (
            "--attribute age --numbers age:0",
            "precision must be a number that is above 0, and not infinite, but is \"0\"",
        ),
        ("--attribute age --numbers age:1e-300", "precision must be at least"),
        ("--attribute age --numbers age --numbers age", "twice"),
        ("--attribute kind --numbers age", "not chosen as an attribute"),
        ("--attribute kind --numbers height", "numbers must be one of"),
        ("--attribute blank --missing unknown", "no known label"),
        ("--attribute blank --numbers blank", "no known label"),
        ("--attribute kind --hide 1", "hide must be a share"),
        ("--hide 0.5", "no attribute is chosen"),
    ] {
        folder.assert_fails(&format!("partition FILES {options}"), 2, words);
    }
}
