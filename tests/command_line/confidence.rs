//! `suggest`, `stability`, `compare --within` and the methods paragraph.

use crate::common::folder::Folder;
use serde_json::json;

#[test]
fn suggest_gives_a_score_for_each_eta_or_says_why_it_cannot() {
    let folder = Folder::new("suggest");
    let report = folder.json("suggest FILES --attribute side");
    let etas: Vec<_> =
        report["scores"].as_array().unwrap().iter().map(|it| it["eta"].clone()).collect();
    assert_eq!(json!(etas), json!([0.0, 0.125, 0.25, 0.5, 1.0, 2.0, 4.0]));
    // Six right of six is not 2.5 standard errors above a half.
    assert_eq!(
        json!([report["eta"], report["predicts"], report["baseline"]]),
        json!([0.0, false, 0.5])
    );
    assert_eq!(
        (&report["scores"][0]["score"], &report["settings"]["effort"]),
        (&json!(1.0), &json!("quick"))
    );
    folder.assert_fails("suggest FILES", 2, "--attribute");
    folder.write("nodes.csv", "id,kind\n1,a\n2,a\n3,b\n4,b\n7,a\n");
    folder.assert_fails(
        "suggest FILES --attribute kind --missing unknown",
        1,
        "too few labels to suggest an eta",
    );
}

#[test]
fn stability_is_the_same_on_any_number_of_threads() {
    let folder = Folder::new("stability");
    let line = "stability FILES --attribute kind --eta 0.5 --flow teleport --resamples 9";
    let report = folder.json(&format!("{line} --threads 1"));
    assert_eq!(report, folder.json(&format!("{line} --threads 3")));
    assert_eq!(report["nodes"][6]["stability"], json!(null), "node 7 has no link");
    assert!(report["notes"].to_string().contains("a high eta raises stability"));
    assert!(
        folder
            .text(&format!("{line} --format csv"))
            .starts_with("id,kind,side,stability,module,flow\n")
    );
    folder.assert_fails("stability FILES --resamples 0", 2, "at least 1");
}

#[test]
fn a_shuffle_within_groups_that_decide_the_label_changes_nothing() {
    let folder = Folder::new("within");
    folder.write(
        "nodes.csv",
        "id,kind,side,team\n1,a,l,x\n2,a,l,x\n3,b,l,x\n4,b,r,y\n5,b,r,y\n6,b,r,y\n",
    );
    let report = folder.json("compare FILES --shuffles 19 --within side");
    let [kind, team] = &report["shuffles"].as_array().unwrap()[..] else { panic!("{report}") };
    assert_eq!(
        (&team["attribute"], &team["p"], &team["holm"]),
        (&json!("team"), &json!(1.0), &json!(1.0))
    );
    assert_eq!(kind["holm"].as_f64(), kind["p"].as_f64().map(|p| (2.0 * p).min(1.0)));
    assert_eq!(report["settings"]["within"], json!(["side"]));
    folder.assert_fails("compare FILES --attribute side --within side", 2, "not tested");
    folder.assert_fails("compare FILES --within floor", 2, "within must be one of");
}

#[test]
fn the_methods_paragraph_has_the_settings_the_version_and_the_paper() {
    let folder = Folder::new("methods");
    let options = "FILES --attribute kind:2 --flow directed --tau 0.2 --markov-time 0.8 --seed 7 --format methods";
    for (command, result) in [
        ("partition --eta 0.3", "At η = 0.3, the best partition found had"),
        ("score --partition-column side", "the given partition had 2 modules"),
        ("sweep", "for every η from 0 to ∞"),
        ("suggest", "five-fold"),
        ("stability", "in 20 repeats"),
    ] {
        let text = folder.text(&format!("{command} {options}"));
        for words in [
            env!("CARGO_PKG_VERSION"),
            "Emmons and Mucha",
            "7 directed",
            "rate 0.2",
            "time 0.8",
            "weight 2",
            result,
        ] {
            assert!(text.contains(words), "{words} in {text}");
        }
        assert_eq!(text.contains("seed 7"), !command.starts_with("score"), "{text}");
    }
}
