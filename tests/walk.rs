//! The coded walk, and what moving one node costs.

mod common;

use common::random::{FLOWS, graphs, seeded};
use common::small::{dataset, labelled, triangles};
use common::{EXACT, assert_near};
use etascope::analysis::{
    Code, Codebooks, Pays, Tally, Visit, Walker, moves, neighbouring_modules,
};
use etascope::flow::FlowModel;
use proptest::collection::vec;
use proptest::prelude::*;

const CODES: [Code; 3] = [Code::OneCodebook, Code::Modules, Code::ModulesWithMetadata];

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn each_bit_string_decodes_to_the_very_walk(graph in graphs(2..=12), groups in vec(0..4u32, 12)) {
        let model = graph.model();
        let partition = model.score(&groups[..model.node_count()]);
        let books = Codebooks::new(&model, &partition);
        let steps: Vec<_> = Walker::new(&model, 7).take(200).collect();
        for code in CODES {
            let attributes = model.metadata.iter().filter(|_| code == Code::ModulesWithMetadata);
            let labels = |node: u32| attributes.clone().map(move |of| of.attribute.labels[node as usize]);
            let visit = |node| Visit { node, labels: labels(node).collect() };
            let mut message = books.encode(code, steps.iter().copied());
            let walk: Vec<_> = steps.iter().map(|step| visit(step.to)).collect();
            prop_assert_eq!(books.decode(code, &message), Some(walk));
            prop_assert!(message.stretches.len() == 1 || graph.flow == FlowModel::Directed);
            message.bits.push('0');
            prop_assert_eq!(books.decode(code, &message), None);
        }
    }

    #[test]
    fn a_move_pays_just_where_it_says(graph in graphs(2..=9), groups in vec(0..3u32, 9)) {
        let model = graph.model();
        let partition = model.score(&groups[..model.node_count()]);
        for each in moves(&model, &partition, 0, &neighbouring_modules(&model, &partition, 0)) {
            let mut moved = partition.modules.clone();
            moved[0] = each.module.unwrap_or(99);
            let moved = model.score(&moved);
            for eta in [0.01, 0.3, 1.1, 4.0, 50.0] {
                let change = moved.cost(eta) - partition.cost(eta);
                let pays = match each.pays {
                    Pays::Never => false,
                    Pays::Always => true,
                    Pays::Above(least) => eta > least,
                    Pays::Below(most) => eta < most,
                };
                prop_assert!(change.abs() < EXACT || pays == (change < 0.0));
            }
        }
    }
}

/// Huffman's bound: a codebook takes at least its entropy, and less than one bit more a word.
#[test]
fn a_long_walk_stays_within_huffmans_bound_of_the_entropy() {
    const STEPS: usize = 300_000;
    const CHANCE: f64 = 0.01;
    // Node 8 is a dead end where links are directed.
    let links = [(1, 2), (2, 3), (3, 1), (3, 4), (4, 5), (5, 6), (6, 4), (6, 7), (7, 1), (5, 8)];
    let mut data = dataset(&links, "aabbbcca");
    data.networks[0].weights = Some(vec![4.0, 3.0, 5.0, 1.0, 4.0, 6.0, 3.0, 2.0, 1.0, 1.0]);
    for flow in FLOWS {
        let model = labelled(&data, flow);
        let partition = model.score(&[0, 0, 0, 1, 1, 1, 2, 1]);
        let books = Codebooks::new(&model, &partition);
        let Tally { plain, modular } = books.expected();
        let exits: f64 = model.module_flows(&partition).iter().map(|module| module.exit).sum();
        let entropy = partition.codelength;
        let cases = [
            (model.one_module().codelength.topological(), 1.0, plain),
            (entropy.total(0.0), 1.0 + 2.0 * exits, modular.total(0.0)),
            (entropy.total(1.0), 2.0 + 2.0 * exits, modular.total(1.0)),
        ];
        for (code, (entropy, words_a_step, expected)) in CODES.into_iter().zip(cases) {
            let message = books.encode(code, Walker::new(&model, 1).take(STEPS));
            let bits = message.bits.len() as f64 / STEPS as f64;
            let what = format!("{flow:?}, {code:?}");
            assert!(entropy <= bits && bits < entropy + words_a_step, "{what}: {bits}, {entropy}");
            assert_near(bits, expected, CHANCE, &what);
        }
    }
}

#[test]
fn a_module_with_one_label_writes_no_metadata_bits() {
    let model = labelled(&triangles(), FlowModel::Undirected);
    let extra = |groups: &[u32]| {
        let partition = model.score(groups);
        let books = Codebooks::new(&model, &partition);
        let length = |code| books.encode(code, Walker::new(&model, 1).take(500)).bits.len();
        length(Code::ModulesWithMetadata) - length(Code::Modules)
    };
    assert_eq!(extra(&[0, 0, 1, 1, 1, 1]), 0);
    assert_eq!(extra(&[0; 6]), 500);
}

#[test]
fn a_walker_knows_when_it_cannot_reach_the_whole_network() {
    let pieces = dataset(&[(1, 2), (2, 3), (3, 1), (4, 5)], "aaabb");
    let reach = |flow| Walker::new(&labelled(&pieces, flow), 1).reach();
    assert_near(reach(FlowModel::Undirected), 0.75, EXACT, "without jumps");
    assert_near(reach(FlowModel::Teleport), 1.0, EXACT, "with jumps");
}

#[test]
fn a_node_is_offered_its_neighbours_modules_and_one_of_its_own() {
    let model = labelled(&triangles(), FlowModel::Undirected);
    let partition = model.score(&[0, 0, 0, 1, 1, 1]);
    let offered = |node| -> Vec<_> {
        let linked = neighbouring_modules(&model, &partition, node);
        moves(&model, &partition, node, &linked).iter().map(|each| each.module).collect()
    };
    assert_eq!(offered(0), [None]);
    assert_eq!(offered(2), [Some(partition.modules[3]), None]);
}
