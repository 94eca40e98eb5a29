//! The three flows.

mod common;

use common::random::{FLOWS, graphs, seeded};
use common::small::{dataset, labelled};
use common::{EXACT, assert_near};
use etascope::codelength::{Model, ModelError, Settings};
use etascope::flow::{FlowError, FlowModel};
use proptest::prelude::*;

#[track_caller]
fn assert_shares(found: &[f64], parts: &[f64]) {
    assert_eq!(found.len(), parts.len());
    for (&found, part) in found.iter().zip(parts) {
        assert_near(found, part / parts.iter().sum::<f64>(), EXACT, "flow");
    }
}

#[test]
fn an_undirected_self_loop_counts_once() {
    let model = labelled(&dataset(&[(1, 1), (1, 2)], "aa"), FlowModel::Undirected);
    assert_shares(&model.flow.nodes, &[2.0, 1.0]);
}

#[test]
fn a_dangling_node_always_jumps() {
    let chain = dataset(&[(1, 2), (2, 3)], "aaa");
    // Jumps land on nodes 1 and 2 alike, and node 2 also gets 0.85 of node 1's visits.
    assert_shares(&labelled(&chain, FlowModel::Directed).flow.nodes, &[0.0, 1.0, 1.85]);
    // The solution of p₁ = 0.075 p₂ + 0.5 p₃ and p₂ = 0.925 p₁ + 0.5 p₃.
    assert_shares(&labelled(&chain, FlowModel::Teleport).flow.nodes, &[860.0, 1540.0, 1489.0]);
}

#[test]
fn a_periodic_walk_converges_without_jumps() {
    let star = dataset(&[(1, 2), (1, 3), (2, 1), (3, 1)], "aaa");
    let settings = Settings { flow: FlowModel::Teleport, tau: 0.0, ..Settings::default() };
    assert_shares(&Model::new(&star, &settings).unwrap().flow.nodes, &[2.0, 1.0, 1.0]);
}

#[test]
fn a_walk_that_does_not_converge_is_an_error() {
    // All flow ends up on nodes 3 and 4, but leaks there only a billionth at a time.
    let mut data = dataset(&[(1, 2), (2, 1), (2, 3), (3, 4), (4, 3)], "aaaa");
    data.networks[0].weights = Some(vec![1.0, 1.0, 1e-9, 1.0, 1.0]);
    for flow in [FlowModel::Teleport, FlowModel::Directed] {
        let settings = Settings { flow, tau: 0.0, ..Settings::default() };
        let error = Model::new(&data, &settings).unwrap_err();
        assert!(matches!(error, ModelError::Flow(FlowError::NotConverged { .. })), "{error}");
        assert!(error.to_string().contains("Raise tau"), "{error}");
        assert!(Model::new(&data, &Settings { tau: 0.15, ..settings }).is_ok());
    }
}

#[test]
fn a_network_with_no_link_is_an_error() {
    let error = Model::new(&dataset(&[], "ab"), &Settings::default()).unwrap_err();
    assert_eq!(error, ModelError::Flow(FlowError::NoLinks));
}

#[test]
fn the_unit_of_weight_does_not_matter() {
    let mut data = dataset(&[(1, 2), (2, 3), (3, 1), (1, 3)], "aab");
    for flow in FLOWS {
        let [plain, tiny, huge] = [1.0, 1e-300, 4e307].map(|unit| {
            data.networks[0].weights = Some(vec![unit, 4.0 * unit, unit, 2.0 * unit]);
            labelled(&data, flow).flow.nodes
        });
        assert_shares(&tiny, &plain);
        assert_shares(&huge, &plain);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn flow_is_a_distribution_over_nodes_and_over_steps(graph in graphs(1..=12)) {
        let Model { flow, network, .. } = graph.model();
        prop_assert!(flow.nodes.iter().chain(&flow.links).all(|&share| share >= 0.0));
        prop_assert!((flow.nodes.iter().sum::<f64>() - 1.0).abs() < EXACT);
        let along_links = network.links.iter().zip(&flow.links).map(|(link, share)| {
            if network.directed || link.source == link.target { *share } else { 2.0 * share }
        });
        let steps = along_links.sum::<f64>() + flow.jumps.iter().sum::<f64>();
        prop_assert!((steps - 1.0).abs() < EXACT);
    }
}
