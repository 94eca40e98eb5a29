//! Labels on nodes without flow are free at any finite η, and may not mix at η = ∞.

use crate::common::folder::{Folder, modules, total};
use crate::common::reference::Reference;
use etascope::codelength::{Model, Settings};
use etascope::flow::FlowModel;
use etascope::search::{Query, search};
use reference_test::reference_test;
use serde_json::json;

const MODEL: &str = "FILES --attribute kind --flow directed";

/// Two linked cycles, and a node of another kind that only points into one.
fn folder(name: &str) -> Folder {
    let folder = Folder::new(name);
    folder.write(
        "links.csv",
        "from,to,w\n1,2,9\n2,3,9\n3,1,9\n4,5,9\n5,6,9\n6,4,9\n3,4,1\n6,1,1\n7,1,9\n",
    );
    folder.write("nodes.csv", "id,kind\n1,a\n2,a\n3,a\n4,a\n5,a\n6,a\n7,b\n");
    folder
}

#[test]
fn a_path_reports_infinity_apart_from_its_last_segment() {
    let folder = folder("infinity-path");
    let path = folder.json(&format!("sweep {MODEL}"));
    let pure = folder.json(&format!("partition {MODEL} --eta inf"));
    assert_eq!(path["segments"].as_array().unwrap().len(), 1);
    assert_eq!((&path["segments"][0]["modules"], &pure["modules"]), (&json!(2), &json!(3)));
    assert_eq!(path["infinity"]["partition"], modules(&pure));
    assert!(path["notes"].to_string().contains("never reaches 1 linked node"));
    assert!(folder.text(&format!("sweep {MODEL} --format csv")).contains("\n2,inf,inf,3,"));
    assert!(folder.text(&format!("sweep {MODEL} --format nodes")).ends_with(",3\n"));
    assert!(folder.text(&format!("sweep {MODEL}")).contains("eta = inf only"));
}

#[test]
fn only_infinity_keeps_free_labels_apart() {
    let folder = folder("infinity-constraint");
    folder.write("mixed.csv", "id,module\n1,1\n2,1\n3,1\n4,2\n5,2\n6,2\n7,1\n");
    let score = |eta| folder.json(&format!("score {MODEL} --partition mixed.csv --eta {eta}"));
    assert_eq!(score("inf")["codelength"]["total"], "inf");
    let found = folder.json(&format!("partition {MODEL} --eta 1e300"));
    assert_eq!(total(&found), total(&score("1e300")));
}

#[reference_test]
fn on_cora_a_huge_eta_is_under_no_constraint(reference: Reference) {
    let settings = Settings { flow: FlowModel::Directed, ..Settings::with_attribute("subject") };
    let model = Model::new(&reference.dataset("cora", "edges"), &settings).unwrap();
    let below = search(&model, Query::new(999_999.0));
    for eta in [1_000_001.0, 1e300] {
        assert!(search(&model, Query::new(eta)).cost(eta) <= below.cost(eta), "at {eta}");
    }
}
