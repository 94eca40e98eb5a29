//! Which η, and how sure: the suggested η, steady ranges, stability and shuffles within groups.

mod common;

use common::reference::Reference;
use common::small::{dataset, labelled, triangles};
use common::{EXACT, assert_near};
use etascope::analysis::{Stability, steady_ranges, suggest};
use etascope::codelength::{AttributeChoice, Model, NumbersChoice, Settings};
use etascope::flow::FlowModel;
use etascope::generate::{Planted, planted};
use etascope::network::{Attribute, Dataset};
use etascope::path::{Segment, sweep};
use etascope::run::{self, Options};
use etascope::search::Effort;
use reference_test::reference_test;

fn quick(attribute: &str, eta: f64) -> Options {
    let mut options = Options::default();
    (options.settings, options.eta, options.effort) =
        (Settings::with_attribute(attribute), eta, Effort::Quick);
    options
}

fn groups(delta: f64, noise: f64, seed: u64) -> Dataset {
    planted(&Planted { nodes: 120, density: 0.2, delta, noise, seed, ..Planted::default() })
        .unwrap()
}

/// The figures are those of an independent search. Another deal into folds moves a score by 0.05.
#[reference_test]
fn the_suggestions_agree_with_the_reference(reference: Reference) {
    for (name, links, attribute, [baseline, at_zero, best], etas, predicts) in [
        ("lazega", "cowork", "practice", [0.58, 0.58, 0.93], 0.125..=1.0, true),
        ("lazega", "advice", "status", [0.51, 0.51, 0.75], 0.25..=4.0, true),
        ("lazega", "friendship", "gender", [0.75, 0.75, 0.80], 0.0..=0.0, false),
        ("football", "edges", "conference", [0.11, 0.93, 0.93], 0.0..=0.0, true),
    ] {
        let model =
            Model::new(&reference.dataset(name, links), &Settings::with_attribute(attribute));
        let found = suggest(&model.unwrap(), 1, Effort::Quick, false, |_| ()).unwrap();
        assert_near(found.baseline, baseline, 0.005, attribute);
        assert_near(found.best().score, best, 0.08, attribute);
        // One module guesses the other folds' most common label, which near a tie is often the wrong one.
        assert_near(found.scores[0].score, at_zero, 0.08, attribute);
        assert!(etas.contains(&found.eta) && found.predicts == predicts, "{found:?}");
    }
}

#[test]
fn labels_that_are_coin_tosses_get_no_eta_and_telling_ones_do() {
    let suggested =
        |delta, noise| run::suggest(groups(delta, noise, 3), &quick("label", 1.0), |_| ()).unwrap();
    let (tosses, telling, plain) =
        (suggested(0.2, 0.5), suggested(0.2, 0.05), suggested(0.38, 0.05));
    assert!(tosses.reason.starts_with("The modules do not predict"), "{tosses:?}");
    assert_eq!((tosses.suggestion.eta, tosses.suggestion.predicts), (0.0, false));
    assert!(telling.suggestion.eta > 0.0, "{telling:?}");
    assert!(plain.reason.starts_with("The links alone are enough"), "{plain:?}");
    for each in &telling.suggestion.scores {
        assert_near(
            each.error,
            (each.score * (1.0 - each.score) / 120.0).sqrt(),
            EXACT,
            "the error",
        );
    }
}

#[test]
fn numbers_are_scored_by_the_squared_error_that_modules_save() {
    let suggested = |value: &dyn Fn(usize, u32) -> f64| {
        let mut data = groups(0.38, 0.0, 1);
        let planted = data.attribute("group").unwrap().labels.clone();
        let cells = planted.iter().enumerate().map(|(node, &group)| value(node, group).to_string());
        data.attributes.push(Attribute::from_cells("x", cells));
        let mut options = quick("x", 1.0);
        options.extensions.numbers.push(NumbersChoice::new("x", None));
        run::suggest(data, &options, |_| ()).unwrap().suggestion
    };
    let exact = suggested(&|_, group| f64::from(group) * 30.0);
    assert_eq!((exact.predicts, exact.baseline, exact.eta), (true, 0.0, 0.0));
    assert_near(exact.scores[0].score, 1.0, EXACT, "the score");
    assert!(!suggested(&|node, _| (node * 37 % 11) as f64).predicts);
    assert!(!suggested(&|_, _| 2.5).predicts);
}

#[test]
fn stability_is_the_mean_jaccard_index_over_the_nodes_that_kept_a_link() {
    let model = labelled(&triangles(), FlowModel::Undirected);
    let mut found = Stability::new(&model, &model.score(&[0, 0, 0, 1, 1, 1]));
    found.add(&[1, 1, 2, 2, 2, 2]);
    // Node 1 kept no link. Module 1 has a tie between the repeat's 1 and 2, and takes the first.
    found.add(&[0, 2, 1, 3, 3, 3]);
    let modules = [(2.0 / 3.0 + 0.5) / 2.0, (0.75 + 1.0) / 2.0];
    assert_eq!(found.modules(), modules.map(Some));
    assert_eq!(found.nodes(), [1.0, 0.5, 0.5, 1.0, 1.0, 1.0].map(Some));
    assert_near(found.whole().unwrap(), (modules[0] + modules[1]) / 2.0, EXACT, "the whole");
}

#[test]
fn a_lattice_is_unstable_and_clear_groups_are_stable() {
    let whole =
        |data| run::stability(data, &quick("label", 0.0), 20, |_| ()).unwrap().stability.unwrap();
    let right = (1..=144).filter(|node| node % 12 != 0).map(|node| (node, node + 1));
    let links: Vec<_> = right.chain((1..=132).map(|node| (node, node + 12))).collect();
    assert!((0.3..0.65).contains(&whole(dataset(&links, &"a".repeat(144)))));
    assert_near(whole(groups(0.38, 0.0, 1)), 1.0, 0.01, "planted groups");
    // Some repeats drop the only link.
    assert_eq!(whole(dataset(&[(1, 2)], "ab")), 1.0);
}

#[test]
fn a_steady_range_spans_segments_between_which_little_flow_moves() {
    let ring: Vec<_> = (1..=40).map(|node| (node, node % 40 + 1)).collect();
    let model = labelled(&dataset(&ring, &"a".repeat(40)), FlowModel::Undirected);
    // Each node has 2.5% of the flow.
    let partitions = [40, 22, 21, 20, 10]
        .map(|cut| model.score(&(0..40).map(|n| u32::from(n < cut)).collect::<Vec<_>>()));
    let ends = [0.0, 0.1, 0.2, 1.0, 3.0, f64::INFINITY];
    let segment = |(at, partition): (usize, _)| Segment {
        eta_from: ends[at],
        eta_to: ends[at + 1],
        partition,
    };
    let segments: Vec<Segment> = partitions.iter().enumerate().map(segment).collect();
    let found: Vec<_> =
        steady_ranges(&model, &segments).iter().map(|it| (it.eta_from, it.eta_to)).collect();
    assert_eq!(found, [(0.1, Some(3.0)), (3.0, None), (0.0, Some(0.1))]);
    let model = labelled(&triangles(), FlowModel::Undirected);
    let path = sweep(&model, 1, Effort::Normal, |_| ());
    for range in steady_ranges(&model, &path.segments()) {
        assert_eq!(path.at(range.eta), path.at(range.eta_from));
    }
}

#[reference_test]
fn age_is_tied_to_advice_but_not_within_status_and_office(reference: Reference) {
    let p = |within: &[&str]| {
        let mut options = Options::default();
        options.settings.attributes =
            vec![AttributeChoice { bins: Some(4), ..AttributeChoice::new("age") }];
        options.within = within.iter().map(ToString::to_string).collect();
        run::shuffle(reference.dataset("lazega", "advice"), &options, None, 39, |_| ())
            .unwrap()
            .tests[0]
            .test
            .p
    };
    assert!(p(&[]) <= 0.05 && p(&["status", "office"]) > 0.05);
}
