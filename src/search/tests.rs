//! Each phase against equation (1) itself, on seeded random networks under every flow.

use super::chains::try_chains;
use super::contraction::Contraction;
use super::delta::{Lifted, force_move};
use super::descent::descend;
use super::effort::Run;
use super::graph::Graph;
use super::logarithm::log2;
use super::random::Random;
use super::rows::Tally;
use super::state::State;
use crate::codelength::{AttributeChoice, Missing, Model, ModelOptions, NumbersChoice, Settings};
use crate::flow::FlowModel;
use crate::network::{ALL_LAYERS, Attribute, Dataset, LinkList};

const CLOSE: f64 = 1e-10;

/// A weighted network with self-loops, dangling and lone nodes, and two weighted attributes. At a
/// finite η, some have unknown labels or numbers. At ∞ those are priced by a weight, and not exactly.
/// Some have layers.
pub(super) fn random_model(flow: FlowModel, eta: f64, random: &mut Random) -> Model {
    // Some are large enough for the label flows to be hashed.
    let (count, values) = random.pick(&[(4, 2), (9, 3), (30, 4), (200, 40)]);
    let links = 1 + random.below(3 * count);
    let mut draw = |many, below| (0..many).map(|_| random.below(below) as u32).collect::<Vec<_>>();
    let networks = ["x", "y", "z"].map(|name| {
        let weights = Some(draw(links, 50).into_iter().map(|w| 0.1 + f64::from(w)).collect());
        let (sources, targets) = (draw(links, count), draw(links, count));
        LinkList { name: name.into(), sources, targets, weights, ..LinkList::default() }
    });
    let attributes = ["a", "b"].map(|name| {
        let cell = |(node, value): (usize, u32)| {
            if value == 0 && node > 0 { String::new() } else { value.to_string() }
        };
        Attribute::from_cells(name, draw(count, values).into_iter().enumerate().map(cell))
    });
    let dataset = Dataset {
        ids: (0..count).map(|node| node.to_string()).collect(),
        attributes: attributes.into(),
        networks: networks.into(),
        ..Dataset::default()
    };
    let second = AttributeChoice { weight: 0.4, ..AttributeChoice::new("b") };
    let attributes = vec![AttributeChoice::new("a"), second];
    let mut options = ModelOptions::from(Settings { attributes, flow, ..Settings::default() });
    if eta.is_finite() {
        options.extensions.missing = random.pick(&[Missing::Label, Missing::Unknown]);
        let numbers = ["a", "b"].into_iter().filter(|_| random.percent(30));
        options.extensions.numbers = numbers.map(|name| NumbersChoice::new(name, None)).collect();
    }
    if flow != FlowModel::Teleport && random.percent(50) {
        options.extensions.layers = vec![ALL_LAYERS.into()];
        options.extensions.relax_rate = random.pick(&[0.0, 0.15, 1.0]);
        options.extensions.relax_limit = random.pick(&[None, Some(1)]);
    }
    let mut model = Model::with_options(&dataset, &options).unwrap();
    model.set_markov_time(random.pick(&[1.0, 1.0, 0.3, 5.0])).unwrap();
    model
}

/// Calls `check` with a graph, a random partition of it, and the true L of any partition.
fn for_all(check: impl Fn(&Graph, Vec<u32>, &dyn Fn(&[u32]) -> f64, &mut Run)) {
    let mut run = Run::new(7);
    for flow in [FlowModel::Undirected, FlowModel::Teleport, FlowModel::Directed] {
        for eta in [0.0, 0.7, 3.0, f64::INFINITY] {
            for _ in 0..16 {
                let model = random_model(flow, eta, &mut run.random);
                let graph = Graph::new(&model, eta);
                let modules = 1 + run.random.below(graph.nodes.len());
                let groups: Vec<u32> =
                    (0..graph.nodes.len()).map(|_| run.random.below(modules) as u32).collect();
                let exact = |groups: &[u32]| model.score(groups).cost(eta);
                check(&graph, graph.allowed(&groups), &exact, &mut run);
            }
        }
    }
}

#[track_caller]
pub(super) fn assert_close(a: f64, b: f64) {
    assert!((a - b).abs() < CLOSE, "{a} is not {b}");
}

/// The modules that a node may join: those of its class, and one apart.
fn allowed_targets(graph: &Graph, state: &mut State, node: usize) -> Vec<u32> {
    let alike = (0..graph.nodes.len()).filter(|&n| graph.nodes[n].class == graph.nodes[node].class);
    let mut targets: Vec<u32> = alike.map(|other| state.module_of[other]).collect();
    targets.push(state.module_apart(node));
    targets
}

#[test]
fn a_moves_delta_equals_the_recomputed_difference() {
    for_all(|graph, modules, exact, run| {
        let mut state = State::new(graph, modules);
        for _ in 0..20 {
            let node = run.random.below(graph.nodes.len());
            let target = run.random.pick(&allowed_targets(graph, &mut state, node));
            let before = exact(&state.module_of);
            let delta = force_move(graph, &mut state, node, target, &mut Vec::new());
            assert_close(delta, exact(&state.module_of) - before);
        }
    });
}

#[test]
fn the_bounds_never_rule_out_the_best_move() {
    for_all(|graph, modules, exact, run| {
        let mut state = State::new(graph, modules);
        for _ in 0..5 {
            let node = run.random.below(graph.nodes.len());
            let mut between = Tally::new(graph.nodes.len());
            between.add_all(graph.links.row(node).map(|(n, f)| (state.module_of[n as usize], f)));
            let lifted = Lifted::new(graph, &state, node, between.get(state.module_of[node]));
            let mut savings = graph.savings_tally(graph.nodes.len());
            if let Some(shared) = &graph.shared {
                let unit = (node, state.module_of[node]);
                state.codewords.savings(shared, unit, |_| true, &mut savings);
            }
            let (_, delta) = lifted.best(between.keys(), &between, &savings);
            let targets = [between.keys(), &[state.module_apart(node), state.module_of[node]]];
            let mut moved = state.module_of.clone();
            let lengths = targets.concat().into_iter().map(|target| {
                moved[node] = target;
                exact(&moved)
            });
            assert_close(delta, lengths.fold(f64::INFINITY, f64::min) - exact(&state.module_of));
        }
    });
}

#[test]
fn contraction_keeps_the_code_length() {
    for_all(|graph, modules, exact, run| {
        let halves = (0..graph.nodes.len()).map(|_| run.random.below(2) as u32);
        let groups = super::groups::overlay(modules.iter().copied(), halves);
        let contraction = Contraction::new(graph, groups);
        let contracted = contraction.graph(graph);
        let start = contraction.modules(&modules);
        let length = State::new(&contracted, start.clone()).length(&contracted);
        assert_close(length, State::new(graph, modules.clone()).length(graph));
        let found = descend(&contracted, start, 2, run);
        let expanded = contraction.expand(&found.module_of);
        assert_close(found.length - length, exact(&expanded) - exact(&modules));
    });
}

#[test]
fn chains_gain_what_they_say_and_leave_no_trace_where_they_fail() {
    let gained = std::cell::Cell::new(0);
    for_all(|graph, modules, exact, run| {
        let before = descend(graph, modules, 2, run).module_of;
        let mut state = State::new(graph, before.clone());
        let gain = try_chains(graph, &mut state, run.work + 5 * graph.work(), run);
        assert_close(gain, exact(&before) - exact(&state.module_of));
        assert!(gain > 0.0 || state.module_of == before);
        assert_close(state.length(graph), State::new(graph, state.module_of.clone()).length(graph));
        gained.set(gained.get() + u32::from(gain > 0.0));
    });
    assert!(gained.get() > 0, "no chain found what a descent had missed");
}

#[test]
fn the_quick_logarithm_is_close_to_the_exact_one() {
    let mut x = 1e-15;
    while x < 4.0 {
        assert!((log2(x) - libm::log2(x)).abs() < 2e-14, "at {x}");
        x *= 1.0003;
    }
}
