//! Every public item of release 0.1.0, used as fully as a program could. The compiler is the test:
//! a struct that gains a field, an enum that gains a variant or a changed signature stops it.
//! Lines are added for each release, and none is ever changed.

// Never run, and as plain as a user's code.
#![allow(dead_code, clippy::all)]

use etascope::{analysis, codelength, flow, formats, generate, network, path, report, search};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::error::Error;
use std::fmt::Debug;

fn is<T>(_: T) {}

/// Without `..`, the struct is taken apart and built again whole.
macro_rules! fields {
    ($module:ident::$name:ident { $($field:ident: $kind:ty),+ }) => {
        let _ = |$module::$name { $($field),+ }| {
            $(let $field: $kind = $field;)+
            let _ = $module::$name { $($field),+ };
        };
    };
    ($module:ident::$name:ident { $($field:ident: $kind:ty,)+ .. }) => {
        let _ = |$module::$name { $($field,)+ .. }| { $(is::<$kind>($field);)+ };
    };
}

macro_rules! implements {
    ($kind:ty: $($bound:ident),+) => {{
        fn check<T: $($bound +)+>() {}
        check::<$kind>();
    }};
}

fn of_analysis() {
    fields!(analysis::Alluvial { columns: Vec<usize>, streams: Vec<analysis::Stream>, .. });
    implements!(analysis::Alluvial: Debug, Clone, PartialEq, Serialize, Send, Sync);
    fields!(analysis::AmiStep { eta_from: f64, eta_to: Option<f64>, ami: f64, .. });
    implements!(analysis::AmiStep: Debug, Clone, Copy, PartialEq, Serialize, Send, Sync);
    fields!(analysis::BandPoint {
        eta: f64,
        metadata: analysis::Spread,
        ami: analysis::Spread,
        ..
    });
    implements!(analysis::BandPoint: Debug, Clone, Copy, PartialEq, Serialize, Send, Sync);
    let _ = |value: analysis::Code| match value {
        analysis::Code::OneCodebook => (),
        analysis::Code::Modules => (),
        analysis::Code::ModulesWithMetadata => (),
    };
    implements!(analysis::Code: Debug, Clone, Copy, PartialEq, Eq, Send, Sync);
    implements!(analysis::Codebooks: Debug, Clone, Send, Sync);
    let _ = |a: &codelength::Model, b: &codelength::Partition| {
        is::<analysis::Codebooks>(analysis::Codebooks::new(a, b))
    };
    let _ = |a: &analysis::Codebooks| is::<&[analysis::Word]>(analysis::Codebooks::words(a));
    let _ = |a: &analysis::Codebooks, b: &mut analysis::Tally, c: usize, d: f64| {
        analysis::Codebooks::count(a, b, c, d)
    };
    let _ = |a: &analysis::Codebooks| is::<analysis::Tally>(analysis::Codebooks::expected(a));
    let _ = |a: &analysis::Codebooks, b: analysis::Code, c: &analysis::Message| {
        is::<Option<Vec<analysis::Visit>>>(analysis::Codebooks::decode(a, b, c))
    };
    fields!(analysis::Detectability { experiment: analysis::Experiment, first_network_seed: u64, detectability_limit: f64, selection_threshold: Option<f64>, points: Vec<analysis::DetectabilityPoint>, .. });
    implements!(analysis::Detectability: Debug, Clone, PartialEq, Serialize, Send, Sync);
    fields!(analysis::DetectabilityPoint { noise: f64, eta: f64, delta: f64, trials: usize, ami: f64, error: Option<f64>, .. });
    implements!(analysis::DetectabilityPoint: Debug, Clone, Copy, PartialEq, Serialize, Send, Sync);
    fields!(analysis::Experiment { nodes: u32, density: f64, trials: u32, deltas: Vec<f64>, noises: Vec<f64>, etas: Vec<f64>, seed: u64, effort: search::Effort });
    implements!(analysis::Experiment: Debug, Clone, Default, PartialEq, Serialize, DeserializeOwned, Send, Sync);
    let _ = |a: analysis::Experiment| {
        is::<Result<analysis::Experiment, network::OptionError>>(analysis::Experiment::checked(a))
    };
    let _ = |a: &analysis::Experiment, b: f64, c: u32| {
        is::<Result<analysis::Trial, network::OptionError>>(analysis::Experiment::trial(a, b, c))
    };
    let _ = |a: &analysis::Experiment, b: &[analysis::Trial]| {
        is::<analysis::Detectability>(analysis::Experiment::summary(a, b))
    };
    fields!(analysis::Grouping { eta_from: f64, groups: &[u32] });
    implements!(analysis::Grouping: Debug, Clone, Copy, Send, Sync);
    let _ = |value: analysis::Meaning| match value {
        analysis::Meaning::Plain { node } => is::<u32>(node),
        analysis::Meaning::Enter { module } => is::<u32>(module),
        analysis::Meaning::Node { module, node } => is::<(u32, u32)>((module, node)),
        analysis::Meaning::Exit { module } => is::<u32>(module),
        analysis::Meaning::Label { module, attribute, label } => {
            is::<(u32, u32, u32)>((module, attribute, label))
        }
    };
    implements!(analysis::Meaning: Debug, Clone, Copy, PartialEq, Eq, Serialize, Send, Sync);
    fields!(analysis::Message { bits: String, stretches: Vec<analysis::Stretch> });
    implements!(analysis::Message: Debug, Clone, Default, PartialEq, Eq, Send, Sync);
    fields!(analysis::Move { module: Option<u32>, structure: f64, metadata: f64, pays: analysis::Pays });
    implements!(analysis::Move: Debug, Clone, Copy, PartialEq, Serialize, Send, Sync);
    let _ = |value: analysis::Pace| match value {
        analysis::Pace::None => (),
        analysis::Pace::Sharp => (),
        analysis::Pace::Gradual => (),
    };
    implements!(analysis::Pace: Debug, Clone, Copy, PartialEq, Eq, Serialize, Send, Sync);
    fields!(analysis::PathStep { eta_from: f64, eta_to: Option<f64>, modules: u32, inter: f64, intra: f64, metadata: f64, topological: f64, ami: f64, .. });
    implements!(analysis::PathStep: Debug, Clone, Copy, PartialEq, Serialize, DeserializeOwned, Send, Sync);
    let _ = |value: analysis::Pays| match value {
        analysis::Pays::Never => (),
        analysis::Pays::Always => (),
        analysis::Pays::Above(a) => is::<f64>(a),
        analysis::Pays::Below(a) => is::<f64>(a),
    };
    implements!(analysis::Pays: Debug, Clone, Copy, PartialEq, Serialize, Send, Sync);
    fields!(analysis::Profile { steps: Vec<analysis::PathStep>, transition: analysis::Transition, alluvial: analysis::Alluvial, .. });
    implements!(analysis::Profile: Debug, Clone, PartialEq, Serialize, Send, Sync);
    let _ = |a: &codelength::Model, b: &path::Pool| {
        is::<analysis::Profile>(analysis::Profile::new(a, b))
    };
    fields!(analysis::ShuffleTest { shuffles: usize, price: f64, shuffled_price: analysis::Spread, as_cheap: usize, p: f64, level: f64, tied: bool, steps: Vec<analysis::PathStep>, band: Vec<analysis::BandPoint>, .. });
    implements!(analysis::ShuffleTest: Debug, Clone, PartialEq, Serialize, Send, Sync);
    let _ = |a: &[Vec<analysis::PathStep>]| {
        is::<Option<analysis::ShuffleTest>>(analysis::ShuffleTest::new(a))
    };
    fields!(analysis::Spread { low: f64, median: f64, high: f64, .. });
    implements!(analysis::Spread: Debug, Clone, Copy, PartialEq, Serialize, Send, Sync);
    fields!(analysis::Step { from: u32, to: u32, jump: bool });
    implements!(analysis::Step: Debug, Clone, Copy, PartialEq, Eq, Serialize, Send, Sync);
    fields!(analysis::Stream { column: usize, from: Option<u32>, to: Option<u32>, nodes: u32, flow: f64, .. });
    implements!(analysis::Stream: Debug, Clone, Copy, PartialEq, Serialize, Send, Sync);
    fields!(analysis::Stretch { start: u32, steps: usize });
    implements!(analysis::Stretch: Debug, Clone, Copy, PartialEq, Eq, Send, Sync);
    fields!(analysis::Tally { plain: f64, modular: codelength::Codelength });
    implements!(analysis::Tally: Debug, Clone, Copy, Default, PartialEq, Serialize, Send, Sync);
    fields!(analysis::Transition {
        pace: analysis::Pace,
        breakpoints: usize,
        largest_drop: f64,
        largest_drop_eta: f64,
        pure_eta: f64,
        price: f64,
        ..
    });
    implements!(analysis::Transition: Debug, Clone, Copy, PartialEq, Serialize, Send, Sync);
    fields!(analysis::Trial { delta: f64, number: u32, ami: Vec<f64>, .. });
    implements!(analysis::Trial: Debug, Clone, PartialEq, Serialize, DeserializeOwned, Send, Sync);
    fields!(analysis::Visit { node: u32, labels: Vec<u32> });
    implements!(analysis::Visit: Debug, Clone, PartialEq, Eq, Send, Sync);
    implements!(analysis::Walker: Debug, Clone, Iterator, Send, Sync);
    let _ = |a: &codelength::Model, b: u64| is::<analysis::Walker>(analysis::Walker::new(a, b));
    let _ = |a: &analysis::Walker| is::<u32>(analysis::Walker::at(a));
    let _ = |a: &analysis::Walker| is::<f64>(analysis::Walker::reach(a));
    fields!(analysis::Word { meaning: analysis::Meaning, bits: String, rate: f64 });
    implements!(analysis::Word: Debug, Clone, PartialEq, Serialize, Send, Sync);
    let _ = |a: &[analysis::Grouping], b: &[analysis::Grouping]| {
        is::<Vec<analysis::AmiStep>>(analysis::agreement(a, b))
    };
    let _ = |a: &codelength::Partition, b: &[u32]| is::<f64>(analysis::ami_with_labels(a, b));
    let _ = |a: &codelength::Model, b: &codelength::Partition, c: u32, d: &[u32]| {
        is::<Vec<analysis::Move>>(analysis::moves(a, b, c, d))
    };
    let _ = |a: &codelength::Model, b: &codelength::Partition, c: u32| {
        is::<Vec<u32>>(analysis::neighbouring_modules(a, b, c))
    };
    let _ = |a: &codelength::Model, b: u64, c: u32| {
        is::<Vec<analysis::PathStep>>(analysis::shuffled_steps(a, b, c))
    };
}

fn of_codelength() {
    fields!(codelength::AttributeChoice { name: String, weight: f64, bins: Option<u32> });
    implements!(codelength::AttributeChoice: Debug, Clone, PartialEq, Serialize, DeserializeOwned, Send, Sync);
    let _ = |a: &str| is::<codelength::AttributeChoice>(codelength::AttributeChoice::new(a));
    fields!(codelength::Codelength { inter: f64, intra: f64, metadata: f64 });
    implements!(codelength::Codelength: Debug, Clone, Copy, Default, PartialEq, Serialize, DeserializeOwned, Send, Sync);
    let _ = |a: &codelength::Codelength| is::<f64>(codelength::Codelength::topological(a));
    let _ = |a: &codelength::Codelength, b: f64| is::<f64>(codelength::Codelength::total(a, b));
    fields!(codelength::Metadata { attribute: network::Attribute, weight: f64 });
    implements!(codelength::Metadata: Debug, Clone, PartialEq, Send, Sync);
    fields!(codelength::Model { network: network::Network, flow: flow::Flow, metadata: Vec<codelength::Metadata>, notes: Vec<String>, .. });
    implements!(codelength::Model: Debug, Clone, Send, Sync);
    let _ = |a: &codelength::Model, b: &codelength::Partition| {
        is::<Vec<codelength::ModuleFlow>>(codelength::Model::module_flows(a, b))
    };
    let _ = |a: &codelength::Model, b: &codelength::Partition| {
        is::<Vec<f64>>(codelength::Model::metadata_terms(a, b))
    };
    let _ = |a: &network::Dataset, b: &codelength::Settings| {
        is::<Result<codelength::Model, codelength::ModelError>>(codelength::Model::new(a, b))
    };
    let _ = |a: network::Network, b: flow::Flow, c: Vec<codelength::Metadata>| {
        is::<codelength::Model>(codelength::Model::from_parts(a, b, c))
    };
    let _ = |a: &codelength::Model| is::<usize>(codelength::Model::node_count(a));
    let _ = |a: &codelength::Model, b: usize| is::<bool>(codelength::Model::has_module(a, b));
    let _ = |a: &codelength::Model| is::<&[u32]>(codelength::Model::classes(a));
    let _ = |a: &codelength::Model, b: &[u32]| {
        is::<codelength::Partition>(codelength::Model::score(a, b))
    };
    let _ = |a: &codelength::Model| is::<codelength::Partition>(codelength::Model::one_module(a));
    let _ = |value: codelength::ModelError| match value {
        codelength::ModelError::Option(a) => is::<network::OptionError>(a),
        codelength::ModelError::Flow(a) => is::<flow::FlowError>(a),
    };
    implements!(codelength::ModelError: Debug, Clone, PartialEq, Error, Send, Sync);
    fields!(codelength::ModuleFlow { size: u32, flow: f64, enter: f64, exit: f64 });
    implements!(codelength::ModuleFlow: Debug, Clone, Copy, Default, PartialEq, Serialize, Send, Sync);
    is::<u32>(codelength::NO_MODULE);
    fields!(codelength::Partition { modules: Vec<u32>, module_count: u32, codelength: codelength::Codelength, pure: bool });
    implements!(codelength::Partition: Debug, Clone, PartialEq, Serialize, DeserializeOwned, Send, Sync);
    let _ = |a: &codelength::Partition, b: f64| is::<f64>(codelength::Partition::cost(a, b));
    fields!(codelength::Settings { network: Option<String>, attributes: Vec<codelength::AttributeChoice>, flow: flow::FlowModel, tau: f64, repeats: Option<network::Repeats> });
    implements!(codelength::Settings: Debug, Clone, Default, PartialEq, Serialize, DeserializeOwned, Send, Sync);
    let _ = |a: &str| is::<codelength::Settings>(codelength::Settings::with_attribute(a));
    let _ = |a: f64| is::<Result<f64, network::OptionError>>(codelength::check_eta(a));
    let _ = |a: f64| is::<Result<f64, network::OptionError>>(codelength::check_weight(a));
    let _ = |a: f64| is::<f64>(codelength::plogp(a));
}

fn of_flow() {
    is::<f64>(flow::DEFAULT_TAU);
    fields!(flow::Flow { model: flow::FlowModel, tau: f64, nodes: Vec<f64>, links: Vec<f64>, jumps: Vec<f64> });
    implements!(flow::Flow: Debug, Clone, PartialEq, Send, Sync);
    let _ = |a: &network::Network, b: flow::FlowModel, c: f64| {
        is::<Result<flow::Flow, flow::FlowError>>(flow::Flow::new(a, b, c))
    };
    let _ = |value: flow::FlowError| match value {
        flow::FlowError::Option(a) => is::<network::OptionError>(a),
        flow::FlowError::NoLinks => (),
        flow::FlowError::NotConverged { tau, steps, change } => {
            is::<(f64, usize, f64)>((tau, steps, change))
        }
    };
    implements!(flow::FlowError: Debug, Clone, PartialEq, Error, Send, Sync);
    let _ = |value: flow::FlowModel| match value {
        flow::FlowModel::Undirected => (),
        flow::FlowModel::Teleport => (),
        flow::FlowModel::Directed => (),
    };
    implements!(flow::FlowModel: Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, DeserializeOwned, Send, Sync);
    let _ = |a: flow::FlowModel| is::<bool>(flow::FlowModel::is_directed(a));
    let _ = |a: f64| is::<Result<f64, network::OptionError>>(flow::check_tau(a));
    let _ = |a: f64, b: f64| is::<f64>(flow::share_of_jumps_leaving(a, b));
}

fn of_formats() {
    fields!(formats::ColumnChoices { source: Option<String>, target: Option<String>, weight: Option<String>, id: Option<String>, header: Option<bool> });
    implements!(formats::ColumnChoices: Debug, Clone, Default, PartialEq, Serialize, DeserializeOwned, Send, Sync);
    fields!(formats::Export {
        dataset: &network::Dataset,
        model: &codelength::Model,
        partition: &codelength::Partition,
        eta: f64,
        colours: &[[u8; 3]],
        positions: &[[f32; 2]],
        ..
    });
    implements!(formats::Export: Debug, Clone, Copy, Send, Sync);
    let _ = |a: &network::Dataset, b: &codelength::Model, c: &codelength::Partition, d: f64| {
        is::<formats::Export>(formats::Export::new(a, b, c, d))
    };
    let _ = |a: &formats::Export, b: formats::ExportFormat, c: &mut dyn std::io::Write| {
        is::<std::io::Result<()>>(formats::Export::write(a, b, c))
    };
    let _ = |value: formats::ExportFormat| match value {
        formats::ExportFormat::Csv => (),
        formats::ExportFormat::Graphml => (),
        formats::ExportFormat::Gexf => (),
        formats::ExportFormat::Clu => (),
        formats::ExportFormat::Tree => (),
        formats::ExportFormat::Pajek => (),
        _ => (),
    };
    implements!(formats::ExportFormat: Debug, Clone, Copy, PartialEq, Eq, Serialize, DeserializeOwned, Send, Sync);
    fields!(formats::InputFile { name: String, bytes: Vec<u8> });
    implements!(formats::InputFile: Debug, Clone, PartialEq, Send, Sync);
    fields!(formats::Limits {
        file_bytes: u64,
        unpacked_bytes: u64,
        nodes: u64,
        links: u64,
        labels: u64
    });
    implements!(formats::Limits: Debug, Clone, Copy, PartialEq, Eq, Serialize, DeserializeOwned, Send, Sync);
    is::<formats::Limits>(formats::Limits::PAGE);
    is::<formats::Limits>(formats::Limits::COMMAND_LINE);
    is::<usize>(formats::MAX_NESTING);
    fields!(formats::Preview { file: String, reason: String, header: Option<Vec<String>>, rows: Vec<Vec<String>>, roles: Vec<formats::Role> });
    implements!(formats::Preview: Debug, Clone, PartialEq, Serialize, Send, Sync);
    let _ = |value: formats::ReadError| match value {
        formats::ReadError::Invalid { file, line, expected, found } => {
            is::<(String, Option<usize>, String, String)>((file, line, expected, found))
        }
        formats::ReadError::TooLarge { file, what, limit } => {
            is::<(String, &'static str, u64)>((file, what, limit))
        }
        formats::ReadError::OnlyNodes { file } => is::<String>(file),
        formats::ReadError::Columns(a) => is::<Box<formats::Preview>>(a),
        _ => (),
    };
    implements!(formats::ReadError: Debug, Clone, PartialEq, Serialize, Error, Send, Sync);
    fields!(formats::ReadOptions { limits: formats::Limits, columns: formats::ColumnChoices, tables: Vec<formats::TableRoles>, review: bool });
    implements!(formats::ReadOptions: Debug, Clone, Default, PartialEq, Serialize, DeserializeOwned, Send, Sync);
    let _ = || is::<formats::ReadOptions>(formats::ReadOptions::page());
    let _ = || is::<formats::ReadOptions>(formats::ReadOptions::command_line());
    let _ = |value: formats::Role| match value {
        formats::Role::Source => (),
        formats::Role::Target => (),
        formats::Role::Weight => (),
        formats::Role::Id => (),
        formats::Role::Name => (),
        formats::Role::Attribute => (),
        formats::Role::Ignore => (),
    };
    implements!(formats::Role: Debug, Clone, Copy, PartialEq, Eq, Serialize, DeserializeOwned, Send, Sync);
    fields!(formats::TableRoles { file: String, header: bool, roles: Vec<formats::Role> });
    implements!(formats::TableRoles: Debug, Clone, PartialEq, Serialize, DeserializeOwned, Send, Sync);
    fields!(formats::View { settings: codelength::Settings, shapes: Option<String>, seed: Option<u64>, effort: Option<search::Effort>, eta: f64, positions: Vec<[f32; 2]>, path: Vec<Vec<u32>>, .. });
    implements!(formats::View: Debug, Clone, Default, PartialEq, Send, Sync);
    fields!(formats::Workspace { title: String, dataset: network::Dataset, view: Option<formats::View>, .. });
    implements!(formats::Workspace: Debug, Clone, PartialEq, Send, Sync);
    let _ = |a: &formats::InputFile, b: formats::Limits| {
        is::<Result<Option<formats::Workspace>, formats::ReadError>>(formats::Workspace::read(a, b))
    };
    let _ = |a: &formats::Workspace, b: &mut dyn std::io::Write| {
        is::<std::io::Result<()>>(formats::Workspace::write(a, b))
    };
    let _ = |a: &str| is::<bool>(formats::is_clutter(a));
    let _ = |a: &[formats::InputFile], b: &formats::ReadOptions| {
        is::<Result<network::Dataset, formats::ReadError>>(formats::read(a, b))
    };
    let _ = |a: &[formats::InputFile], b: &formats::InputFile, c: &formats::ReadOptions| {
        is::<Result<(network::Dataset, network::Attribute), formats::ReadError>>(
            formats::read_with_partition(a, b, c),
        )
    };
    let _ = |a: &network::Dataset, b: &network::LinkList, c: &mut dyn std::io::Write| {
        is::<std::io::Result<()>>(formats::write_links(a, b, c))
    };
    let _ = |a: &network::Dataset, b: &mut dyn std::io::Write| {
        is::<std::io::Result<()>>(formats::write_nodes(a, b))
    };
    let _ = |a: &network::Dataset, b: &[path::Segment], c: &mut dyn std::io::Write| {
        is::<std::io::Result<()>>(formats::write_nodes_along_path(a, b, c))
    };
    let _ = |a: &codelength::Model, b: &[path::Segment], c: &mut dyn std::io::Write| {
        is::<std::io::Result<()>>(formats::write_path(a, b, c))
    };
}

fn of_generate() {
    fields!(generate::Planted {
        nodes: u32,
        density: f64,
        delta: f64,
        noise: f64,
        blocks: u32,
        seed: u64
    });
    implements!(generate::Planted: Debug, Clone, Default, PartialEq, Serialize, DeserializeOwned, Send, Sync);
    let _ = |a: &generate::Planted| is::<f64>(generate::Planted::most_delta(a));
    let _ =
        |a: &generate::Planted| is::<Result<(), network::OptionError>>(generate::Planted::check(a));
    fields!(generate::School {
        students: u32,
        friends: u32,
        grade: f64,
        school: f64,
        background: f64,
        sex: f64,
        seed: u64
    });
    implements!(generate::School: Debug, Clone, Default, PartialEq, Serialize, DeserializeOwned, Send, Sync);
    let _ =
        |a: &generate::School| is::<Result<(), network::OptionError>>(generate::School::check(a));
    let _ = |a: &generate::Planted| {
        is::<Result<network::Dataset, network::OptionError>>(generate::planted(a))
    };
    let _ = |a: &generate::School| {
        is::<Result<network::Dataset, network::OptionError>>(generate::school(a))
    };
}

fn of_network() {
    fields!(network::Attribute { name: String, values: Vec<String>, labels: Vec<u32> });
    implements!(network::Attribute: Debug, Clone, Default, PartialEq, Send, Sync);
    let _ = |a: &network::Attribute, b: usize| is::<&str>(network::Attribute::value(a, b));
    let _ = |a: &network::Attribute| is::<bool>(network::Attribute::is_nearly_unique(a));
    let _ = |a: &network::Attribute| is::<bool>(network::Attribute::is_binnable(a));
    let _ = |a: &network::Attribute, b: u32| {
        is::<Result<network::Attribute, network::OptionError>>(network::Attribute::binned(a, b))
    };
    is::<u32>(network::DEFAULT_BINS);
    fields!(network::Dataset { ids: Vec<String>, names: Vec<String>, attributes: Vec<network::Attribute>, networks: Vec<network::LinkList>, notes: Vec<String> });
    implements!(network::Dataset: Debug, Clone, Default, PartialEq, Send, Sync);
    let _ = |a: &network::Dataset, b: &str| {
        is::<Result<&network::Attribute, network::OptionError>>(network::Dataset::attribute(a, b))
    };
    let _ = |a: &network::Dataset, b: Option<&str>| {
        is::<Result<&network::LinkList, network::OptionError>>(network::Dataset::network(a, b))
    };
    let _ = |a: &network::Dataset, b: usize| is::<&str>(network::Dataset::name(a, b));
    fields!(network::DatasetBuilder { networks: Vec<network::LinkList>, notes: Vec<String>, .. });
    implements!(network::DatasetBuilder: Debug, Clone, Default, Send, Sync);
    let _ =
        |a: &mut network::DatasetBuilder, b: &str| is::<u32>(network::DatasetBuilder::node(a, b));
    let _ = |a: &network::DatasetBuilder, b: &str| {
        is::<Option<u32>>(network::DatasetBuilder::find(a, b))
    };
    let _ = |a: &network::DatasetBuilder| is::<usize>(network::DatasetBuilder::node_count(a));
    let _ = |a: &network::DatasetBuilder, b: u32| {
        is::<Option<&str>>(network::DatasetBuilder::name(a, b))
    };
    let _ = |a: &mut network::DatasetBuilder, b: u32, c: &str| {
        network::DatasetBuilder::set_name(a, b, c)
    };
    let _ = |a: &mut network::DatasetBuilder, b: &str| network::DatasetBuilder::add_attribute(a, b);
    let _ = |a: &network::DatasetBuilder, b: u32, c: &str| {
        is::<Option<&str>>(network::DatasetBuilder::label(a, b, c))
    };
    let _ = |a: &mut network::DatasetBuilder, b: u32, c: &str, d: &str| {
        network::DatasetBuilder::set_label(a, b, c, d)
    };
    let _ = |a: &network::DatasetBuilder, b: &str| {
        is::<(usize, usize)>(network::DatasetBuilder::label_counts(a, b))
    };
    let _ =
        |a: &mut network::DatasetBuilder, b: &str| network::DatasetBuilder::remove_attribute(a, b);
    let _ =
        |a: &mut network::DatasetBuilder, b: &str| network::DatasetBuilder::take_names_from(a, b);
    let _ = |a: network::DatasetBuilder| is::<network::Dataset>(network::DatasetBuilder::finish(a));
    fields!(network::Link { source: u32, target: u32, weight: f64 });
    implements!(network::Link: Debug, Clone, Copy, PartialEq, Send, Sync);
    fields!(network::LinkList { name: String, sources: Vec<u32>, targets: Vec<u32>, weights: Option<Vec<f64>>, directed: bool, mutual: bool });
    implements!(network::LinkList: Debug, Clone, Default, PartialEq, Send, Sync);
    is::<&str>(network::MISSING);
    is::<usize>(network::MOST_UNBINNED_VALUES);
    fields!(network::Network { node_count: usize, directed: bool, links: Vec<network::Link>, notes: Vec<String> });
    implements!(network::Network: Debug, Clone, PartialEq, Send, Sync);
    let _ = |a: usize, b: &network::LinkList, c: bool, d: Option<network::Repeats>| {
        is::<network::Network>(network::Network::new(a, b, c, d))
    };
    let _ = |a: &network::Network| is::<Vec<bool>>(network::Network::linked(a));
    fields!(network::OptionError { option: &'static str, allowed: String, found: String });
    implements!(network::OptionError: Debug, Clone, PartialEq, Error, Send, Sync);
    let _ = |value: network::Repeats| match value {
        network::Repeats::Once => (),
        network::Repeats::Sum => (),
    };
    implements!(network::Repeats: Debug, Clone, Copy, PartialEq, Eq, Serialize, DeserializeOwned, Send, Sync);
    let _ = |a: usize, b: &str| is::<String>(network::counted(a, b));
    let _ = |a: &str| is::<bool>(network::is_missing(a));
    let _ = |a: &str, b: &str| is::<std::cmp::Ordering>(network::text_order(a, b));
    let _ = |a: &str| is::<Option<std::borrow::Cow<str>>>(network::whole_number(a));
}

fn of_path() {
    implements!(path::Path: Debug, Clone, Send, Sync);
    let _ = |a: &codelength::Model, b: u64, c: search::Effort| {
        is::<path::Path>(path::Path::new(a, b, c))
    };
    let _ = |a: &path::Path| is::<f64>(path::Path::tolerance(a));
    let _ = |a: &path::Path| is::<Vec<search::Query>>(path::Path::next_queries(a));
    let _ = |a: &mut path::Path, b: Vec<codelength::Partition>| path::Path::accept(a, b);
    let _ = |a: &path::Path| is::<f64>(path::Path::progress(a));
    let _ = |a: &path::Path| is::<&path::Pool>(path::Path::pool(a));
    let _ = |a: &path::Path| is::<&path::Pool>(path::Path::shown(a));
    let _ = |a: &path::Path, b: f64| is::<search::Query>(path::Path::query_at(a, b));
    let _ = |a: &mut path::Path, b: codelength::Partition| is::<bool>(path::Path::offer(a, b));
    implements!(path::Pool: Debug, Clone, Send, Sync);
    let _ = |a: &codelength::Model| is::<path::Pool>(path::Pool::new(a));
    let _ = |a: &path::Pool| is::<Vec<path::Segment>>(path::Pool::segments(a));
    let _ = |a: &path::Pool, b: f64| is::<&codelength::Partition>(path::Pool::at(a, b));
    fields!(path::Segment { eta_from: f64, eta_to: f64, partition: &codelength::Partition });
    implements!(path::Segment: Debug, Clone, Copy, Send, Sync);
}

fn of_report() {
    fields!(report::AttributeReport { name: String, weight: f64, metadata: f64, ami: f64, .. });
    implements!(report::AttributeReport: Debug, Clone, PartialEq, Serialize, Send, Sync);
    fields!(report::AttributeSummary { name: String, values: usize, examples: Vec<String>, .. });
    implements!(report::AttributeSummary: Debug, Clone, PartialEq, Serialize, Send, Sync);
    fields!(report::Inspection { nodes: usize, links: usize, attributes: Vec<report::AttributeSummary>, networks: Vec<report::NetworkSummary>, notes: Vec<String>, .. });
    implements!(report::Inspection: Debug, Clone, PartialEq, Serialize, Send, Sync);
    let _ = |a: &network::Dataset, b: &codelength::Settings, c: Option<u32>| {
        is::<Result<report::Inspection, network::OptionError>>(report::Inspection::new(a, b, c))
    };
    fields!(report::NetworkSummary {
        name: String,
        links: usize,
        weighted: bool,
        directed: bool,
        ..
    });
    implements!(report::NetworkSummary: Debug, Clone, PartialEq, Serialize, Send, Sync);
    fields!(report::NodeReport { id: String, module: Option<u32>, .. });
    implements!(report::NodeReport: Debug, Clone, PartialEq, Serialize, Send, Sync);
    fields!(report::PartitionReport { eta: f64, codelength: report::TotalCodelength, modules: u32, ami: Option<f64>, attributes: Vec<report::AttributeReport>, nodes: Vec<report::NodeReport>, notes: Vec<String>, search_ms: Option<f64>, .. });
    implements!(report::PartitionReport: Debug, Clone, PartialEq, Serialize, Send, Sync);
    let _ =
        |a: &network::Dataset,
         b: &codelength::Settings,
         c: &codelength::Model,
         d: &codelength::Partition,
         e: f64| is::<report::PartitionReport>(report::PartitionReport::new(a, b, c, d, e));
    fields!(report::SegmentReport { eta_from: f64, eta_to: Option<f64>, codelength: codelength::Codelength, modules: u32, ami: Option<f64>, partition: Vec<Option<u32>>, .. });
    implements!(report::SegmentReport: Debug, Clone, PartialEq, Serialize, Send, Sync);
    fields!(report::SweepReport { node_ids: Vec<String>, segments: Vec<report::SegmentReport>, notes: Vec<String>, search_ms: Option<f64>, .. });
    implements!(report::SweepReport: Debug, Clone, PartialEq, Serialize, Send, Sync);
    let _ = |a: &network::Dataset,
             b: &codelength::Settings,
             c: &codelength::Model,
             d: &[path::Segment]| {
        is::<report::SweepReport>(report::SweepReport::new(a, b, c, d))
    };
    fields!(report::TotalCodelength { total: f64, inter: f64, intra: f64, metadata: f64 });
    implements!(report::TotalCodelength: Debug, Clone, PartialEq, Serialize, Send, Sync);
    let _ =
        |a: &network::Dataset, b: &codelength::Model, c: &network::Attribute, d: Option<&str>| {
            is::<Result<Option<String>, String>>(report::check_given(a, b, c, d))
        };
}

fn of_search() {
    is::<u64>(search::DEFAULT_SEED);
    let _ = |value: search::Effort| match value {
        search::Effort::Quick => (),
        search::Effort::Normal => (),
        search::Effort::Thorough => (),
    };
    implements!(search::Effort: Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, DeserializeOwned, Send, Sync);
    fields!(search::Query { eta: f64, seed: u64, effort: search::Effort, starts: Vec<Vec<u32>> });
    implements!(search::Query: Debug, Clone, PartialEq, Serialize, DeserializeOwned, Send, Sync);
    let _ = |a: f64| is::<search::Query>(search::Query::new(a));
    implements!(search::Search: Send, Sync);
    let _ =
        |a: &codelength::Model, b: search::Query| is::<search::Search>(search::Search::new(a, b));
    let _ = |a: &mut search::Search, b: &codelength::Model| is::<bool>(search::Search::step(a, b));
    let _ = |a: &search::Search| is::<&codelength::Partition>(search::Search::best(a));
    let _ = |a: &search::Search| is::<f64>(search::Search::progress(a));
    let _ =
        |a: &codelength::Model, b: search::Query| is::<codelength::Partition>(search::search(a, b));
}

fn with_type_parameters(
    model: &codelength::Model,
    books: &analysis::Codebooks,
    step: analysis::Step,
) {
    is::<Vec<usize>>(books.words_of(step).collect());
    is::<f64>(analysis::ami([(0u32, 0u32)]));
    is::<formats::InputFile>(formats::InputFile::new("name", "text"));
    is::<formats::Workspace>(formats::Workspace::new("title", network::Dataset::default()));
    is::<std::io::Result<()>>(formats::write_row(["cell"].into_iter(), &mut Vec::new()));
    is::<network::Attribute>(network::Attribute::from_cells("name", ["cell"]));
    let mut builder = network::DatasetBuilder::default();
    is::<(Vec<&str>, usize)>((builder.ids().collect(), builder.attribute_names().len()));
    is::<Vec<u32>>(builder.absorb(network::DatasetBuilder::default(), &["id"]));
    is::<network::OptionError>(network::OptionError::new("option", "allowed", 1));
    is::<network::OptionError>(network::OptionError::unknown("option", ["known"], "found"));
    is::<path::Pool>(path::Path::new(model, 1, search::Effort::Quick).finish(model, is::<f64>));
    let mut pool: path::Pool = path::sweep(model, 1, search::Effort::Quick, is::<f64>);
    is::<bool>(pool.insert(model.one_module()));
    is::<bool>(pool.insert(std::sync::Arc::new(model.one_module())));
    is::<analysis::Message>(books.encode(analysis::Code::Modules, [step]));
}
