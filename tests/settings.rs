//! From a dataset to a model: repeats, missing labels, bins and bad options.

mod common;

use common::small::{dataset, labelled, triangles};
use etascope::codelength::{AttributeChoice, Model, Settings, check_eta};
use etascope::flow::FlowModel;
use etascope::network::{Attribute, Network, Repeats};

fn numbers(values: impl IntoIterator<Item = u32>) -> Attribute {
    Attribute::from_cells("age", values.into_iter().map(|value| value.to_string()))
}

#[test]
fn repeats_merge_by_whether_links_have_weights() {
    let mut list = dataset(&[(1, 2), (2, 1), (1, 2)], "aa").networks.remove(0);
    for (weights, directed, repeats, merged) in [
        (None, false, None, vec![1.0]),
        (None, true, None, vec![1.0, 1.0]),
        (None, false, Some(Repeats::Sum), vec![3.0]),
        (Some(vec![2.0, 5.0, 1.0]), false, None, vec![8.0]),
        (Some(vec![2.0, 5.0, 1.0]), true, None, vec![3.0, 5.0]),
        (Some(vec![2.0, 5.0, 1.0]), false, Some(Repeats::Once), vec![5.0]),
    ] {
        list.weights = weights;
        let network = Network::new(2, &list, directed, repeats);
        assert_eq!(network.links.iter().map(|link| link.weight).collect::<Vec<_>>(), merged);
        assert!(network.notes[0].starts_with("Merged"), "{:?}", network.notes);
    }
}

#[test]
fn a_link_of_zero_weight_is_dropped_and_its_nodes_stay() {
    let mut data = dataset(&[(1, 2), (2, 3)], "aaa");
    data.networks[0].weights = Some(vec![1.0, 0.0]);
    let model = labelled(&data, FlowModel::Undirected);
    assert_eq!(model.notes, ["Dropped 1 link of zero weight.", "Kept 1 node with no link."]);
    assert_eq!((model.node_count(), model.network.links.len()), (3, 1));
}

#[test]
fn missing_labels_are_one_category() {
    let mut data = triangles();
    data.attributes[0] = Attribute::from_cells("label", ["z", "z", "", "NA", " NaN", "null"]);
    assert_eq!(data.attributes[0].values, ["z", "missing"]);
    let score = |data| labelled(data, FlowModel::Undirected).one_module();
    assert_eq!(score(&data), score(&triangles()));
}

#[test]
fn numbers_are_cut_at_their_quantiles() {
    let binned = numbers((26..=41).rev()).binned(4).unwrap();
    assert_eq!(binned.values, ["26 to 29", "30 to 33", "34 to 37", "38 to 41"]);
    assert_eq!(binned.labels, [3, 3, 3, 3, 2, 2, 2, 2, 1, 1, 1, 1, 0, 0, 0, 0]);
}

#[test]
fn equal_numbers_share_a_bin_and_missing_ones_stay_apart() {
    let ties = (0..20).map(|_| "0".to_string()).chain(["0.0".to_string(), "NA".to_string()]);
    let cells = ties.chain((1..=19).map(|value| value.to_string()));
    let binned = Attribute::from_cells("age", cells).binned(4).unwrap();
    assert_eq!(binned.values, ["0", "1 to 9", "10 to 19", "missing"]);
    assert_eq!([binned.value(0), binned.value(20), binned.value(21)], ["0", "0", "missing"]);
}

#[test]
fn few_numbers_and_text_stay_categories() {
    let text = Attribute::from_cells("age", (1..=20).map(|n| n.to_string()).chain(["old".into()]));
    for attribute in [numbers(1..=12), text] {
        assert_eq!(attribute.binned(4).unwrap(), attribute);
    }
    assert_eq!(numbers(1..=13).binned(4).unwrap().values.len(), 4);
}

#[test]
fn bins_are_noted_and_unique_labels_get_a_warning() {
    let ring: Vec<_> = (1..=16).map(|node| (node, node % 16 + 1)).collect();
    let mut data = dataset(&ring, &"a".repeat(16));
    data.attributes.push(numbers(26..=41));
    for (bins, note) in [(None, "almost every node"), (Some(2), "bins: 26 to 33, 34 to 41.")] {
        let attributes = vec![AttributeChoice { bins, ..AttributeChoice::new("age") }];
        let model = Model::new(&data, &Settings { attributes, ..Settings::default() }).unwrap();
        assert!(matches!(&model.notes[..], [only] if only.contains(note)), "{:?}", model.notes);
    }
}

#[test]
fn a_bad_option_is_named_with_what_is_allowed() {
    type Change = fn(&mut Settings);
    let cases: [(Change, &str); 9] = [
        (|s| s.tau = 1.0, "tau must be a number that is at least 0 and less than 1, but is 1"),
        (|s| s.tau = -0.1, "tau must be"),
        (|s| s.tau = f64::NAN, "tau must be"),
        (
            |s| s.attributes[0].weight = -1.0,
            "attribute weight must be a number that is at least 0, and not infinite",
        ),
        (|s| s.attributes[0].weight = f64::INFINITY, "attribute weight must be"),
        (|s| s.attributes[0].bins = Some(1), "bins must be a whole number that is at least 2"),
        (|s| s.attributes[0].name = "age".into(), "attribute must be one of \"label\", but is"),
        (|s| s.attributes.push(AttributeChoice::new("label")), "attribute must be named once"),
        (|s| s.network = Some("advice".into()), "network must be one of"),
    ];
    for (change, message) in cases {
        let mut settings = Settings::with_attribute("label");
        change(&mut settings);
        let error = Model::new(&triangles(), &settings).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn eta_runs_from_zero_to_infinity() {
    for eta in [-1e-9, f64::NEG_INFINITY, f64::NAN] {
        let error = check_eta(eta).unwrap_err().to_string();
        assert!(error.starts_with("eta must be a number that is at least 0, or inf"), "{error}");
    }
    assert_eq!(check_eta(f64::INFINITY), Ok(f64::INFINITY));
    assert_eq!(check_eta(-0.0).unwrap().to_string(), "0");
}
