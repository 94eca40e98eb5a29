//! On small odd networks and with extreme options, every search ends, and `partition` is about as
//! short as `sweep` or shorter.

mod common;

use common::odd::cases;
use common::random::seeded;
use common::small::{dataset, labelled};
use common::{EXACT, assert_near};
use etascope::codelength::Settings;
use etascope::flow::FlowModel;
use etascope::formats::{InputFile, ReadOptions, read};
use etascope::network::Dataset;
use etascope::run::{Options, Swept, partition, sweep};
use etascope::search::{Query, search};
use proptest::prelude::*;
use serde_json::{Value, json};

/// The paths of these networks take 30 batches of searches at most.
const MOST_BATCHES: u32 = 200;

fn hard_search(name: &str, flow: FlowModel, markov_time: f64) -> (Dataset, Options) {
    let files = ["links.csv", "nodes.csv"].map(|file| {
        let path = format!("{}/tests/fixtures/hard-searches/{name}", env!("CARGO_MANIFEST_DIR"));
        InputFile::new(file, std::fs::read(format!("{path}/{file}")).unwrap())
    });
    let mut options = Options::default();
    options.settings = Settings { flow, ..Settings::with_attribute("lab") };
    options.markov_time = markov_time;
    (read(&files, &ReadOptions::page()).unwrap(), options)
}

fn sweep_that_ends(data: &Dataset, options: &Options) -> Swept {
    let mut batches = 0;
    let count = |_| {
        batches += 1;
        assert!(batches < MOST_BATCHES, "the sweep goes on and on");
    };
    sweep(data.clone(), options, count).unwrap()
}

fn has_negative_zero(value: &Value) -> bool {
    match value {
        Value::Array(items) => items.iter().any(has_negative_zero),
        Value::Object(fields) => fields.values().any(has_negative_zero),
        _ => value.as_f64().is_some_and(|number| number == 0.0 && number.is_sign_negative()),
    }
}

#[test]
fn a_sweep_ends_where_rounding_looks_like_a_saving() {
    for time in [1e5, 1e6, 1e7, 1e12, 1e300] {
        let (data, options) = hard_search("pair", FlowModel::Undirected, time);
        let pool = sweep_that_ends(&data, &options).pool;
        let counts = pool.segments().into_iter().map(|each| each.partition.module_count);
        assert_eq!(Vec::from_iter(counts), [1, 2], "at time {time}");
    }
}

#[test]
fn a_hierarchy_that_the_path_finds_is_found_at_one_eta() {
    for (name, time, eta, bits) in [("pieces", 10.0, 100.0, 14.4535), ("clique", 1.0, 3.0, 3.89165)]
    {
        let (data, mut options) = hard_search(name, FlowModel::Directed, time);
        (options.multilevel, options.eta) = (true, eta);
        let found = partition(data, &options, |_| ()).unwrap().report().codelength.total;
        assert!(found < bits, "{name} takes {found} bits");
    }
}

#[test]
fn a_large_group_is_left_mixed_where_that_is_shorter() {
    // Five modules, one for each label, take 18.510 bits. Infomap's ten trials find 18.309.
    let (data, mut options) = hard_search("nested", FlowModel::Undirected, 10.0);
    options.eta = 4.0;
    for seed in 1..=5 {
        options.seed = seed;
        let found = partition(data.clone(), &options, |_| ()).unwrap().report().codelength.total;
        assert!(found < 18.309, "seed {seed} gives {found} bits");
    }
}

#[test]
fn a_huge_time_and_a_huge_eta_keep_their_balance() {
    // At this η it pays to cut the chain between its labels, but not to cut the pair.
    let links = [(1, 2), (2, 3), (3, 4), (4, 5), (5, 6), (6, 7), (7, 8), (9, 10)];
    let mut model = labelled(&dataset(&links, "aaaabbbbab"), FlowModel::Undirected);
    for time in [1e6, 1e12, 1e100] {
        model.set_markov_time(time).unwrap();
        let eta = time / 2.0;
        let best = model.score(&[0, 0, 0, 0, 1, 1, 1, 1, 2, 2]).cost(eta);
        assert_near(search(&model, Query::new(eta)).cost(eta) / best, 1.0, EXACT, "the ratio");
    }
}

proptest! {
    // Each case runs a whole sweep, so shrinking a failure would take minutes.
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded(24) })]

    #[test]
    fn every_search_ends_and_partition_is_as_short_as_sweep(case in cases(3, 1..=8)) {
        let ((data, settings), mut options) = (case.graph.data_and_settings(), Options::default());
        (options.settings, options.seed, options.margins) = (settings, case.seed, true);
        (options.markov_time, options.multilevel) = (case.markov_time, case.multilevel);
        let swept = sweep_that_ends(&data, &options);
        prop_assert!(!has_negative_zero(&json!(swept.report())));
        for eta in case.etas {
            options.eta = eta;
            let report = partition(data.clone(), &options, |_| ()).unwrap().report();
            let (found, on_path) = (report.codelength.clone(), swept.pool.at(eta).cost(eta));
            prop_assert!(found.total <= 1.001 * on_path + EXACT, "{found:?} at η {eta}, {on_path}");
            prop_assert!(found.inter >= 0.0 && found.intra >= 0.0, "{found:?}");
            prop_assert!(!has_negative_zero(&json!(report)));
        }
    }
}
