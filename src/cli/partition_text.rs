//! A partition, for people.

use super::messages::printable;
use super::text_table::{first_few, fixed, write_table};
use crate::analysis::HiddenScore;
use crate::codelength::Model;
use crate::formats::Export;
use crate::network::{Attribute, UNKNOWN, counted};
use crate::report::{AttributeReport, PartitionReport, TotalCodelength};
use std::cmp::Reverse;
use std::io::{self, Write};

pub const MOST_MODULES: usize = 30;
const EXPLAINED: &str = "variance explained";

pub fn write_text(
    export: &Export,
    report: &PartitionReport,
    out: &mut dyn Write,
) -> io::Result<()> {
    let (model, eta) = (export.model, report.eta);
    let TotalCodelength { total, inter, intra, metadata } = report.codelength;
    let count = report.modules as usize;
    writeln!(out, "{} at eta {eta}, on {}\n", counted(count, "module"), size(model))?;
    write_markov_time(model, out)?;
    writeln!(out, "L = inter + intra + eta × label mixing")?;
    writeln!(out, "  = {inter:.6} + {intra:.6} + {eta} × {metadata:.6}")?;
    let one_module = model.one_module().cost(eta);
    writeln!(out, "  = {total:.6} bits per step ({one_module:.6} with one module)\n")?;
    writeln!(out, "Modularity: {}\n", fixed(report.modularity, 4))?;
    if !report.attributes.is_empty() {
        write_attributes(&report.attributes, out)?;
        writeln!(out)?;
    }
    if let Some(levels) = &report.levels {
        let rows = (1..).zip(levels).map(|(depth, level): (u32, _)| {
            let fit = level.ami.or(level.explained).map(|fit| fixed(fit, 4));
            [depth.to_string(), level.modules.to_string()].into_iter().chain(fit).collect()
        });
        let header: Vec<&str> = ["level", "modules"].into_iter().chain(fit_name(model)).collect();
        write_table(&header, rows, out)?;
        writeln!(out)?;
    }
    if let Some(hidden) = &report.hidden {
        write_hidden(hidden, report.attributes[0].explained.is_some(), out)?;
    }
    write_modules(export, out)?;
    if count > MOST_MODULES {
        writeln!(out, "… and {} more. --format csv lists every node.", count - MOST_MODULES)?;
    }
    if let guessed @ 1.. = report.nodes.iter().filter(|node| node.guess.is_some()).count() {
        writeln!(
            out,
            "\nGuessed the labels of {}. --format csv lists them.",
            counted(guessed, "node")
        )?;
    }
    write_timing(report.search_ms, out)
}

/// What measures the agreement with the first attribute.
pub fn fit_name(model: &Model) -> Option<&'static str> {
    model
        .metadata
        .first()
        .map(|first| if model.precision(first).is_some() { EXPLAINED } else { "AMI" })
}

fn write_attributes(attributes: &[AttributeReport], out: &mut dyn Write) -> io::Result<()> {
    let has_numbers = attributes.iter().any(|each| each.explained.is_some());
    let has_labels = attributes.iter().any(|each| each.explained.is_none());
    let rows = attributes.iter().map(|each| {
        let mut row =
            vec![each.name.clone(), each.weight.to_string(), format!("{:.6}", each.metadata)];
        row.extend(has_labels.then(|| fixed(each.ami, 4)));
        row.extend(has_numbers.then(|| fixed(each.explained.unwrap_or(f64::NAN), 4)));
        row
    });
    let mut header = vec!["attribute", "weight", "label mixing"];
    header.extend(has_labels.then_some("AMI").into_iter().chain(has_numbers.then_some(EXPLAINED)));
    write_table(&header, rows, out)
}

fn write_hidden(hidden: &HiddenScore, is_numbers: bool, out: &mut dyn Write) -> io::Result<()> {
    let (thing, measure, plain, vote) = match is_numbers {
        true => ("hidden number", "squared error saved", "the mean", "the neighbours' mean"),
        false => {
            ("hidden label", "share correct", "the most common label", "a vote of the neighbours")
        }
    };
    let ways =
        [("the modules", hidden.modules), (vote, hidden.neighbours), (plain, hidden.commonest)];
    let rows = ways.into_iter().map(|(way, score)| vec![way.to_string(), fixed(score, 3)]);
    write_table(&[&format!("{} guessed by", counted(hidden.nodes, thing)), measure], rows, out)?;
    writeln!(out)
}

pub fn size(model: &Model) -> String {
    let nodes = counted(model.merged().node_count(), "node");
    let links = counted(model.network.links.len(), "link");
    let layers = model.states().map(|states| {
        let (layers, states) = (states.layers().len(), states.count());
        format!(" in {}, with {}", counted(layers, "layer"), counted(states, "state"))
    });
    format!("{nodes} and {links}{}", layers.unwrap_or_default())
}

/// Nothing at the paper's time, 1.
pub fn write_markov_time(model: &Model, out: &mut dyn Write) -> io::Result<()> {
    let time = model.markov_time();
    if time == 1.0 { Ok(()) } else { writeln!(out, "Module size (Markov time): {time}\n") }
}

pub fn write_timing(milliseconds: Option<f64>, out: &mut dyn Write) -> io::Result<()> {
    milliseconds.map_or(Ok(()), |milliseconds| writeln!(out, "\nTook {milliseconds:.1} ms."))
}

fn write_modules(export: &Export, out: &mut dyn Write) -> io::Result<()> {
    let Export { dataset, model, partition, .. } = export;
    let shown = model.merged().metadata.first().map(|first| &first.attribute);
    let flows = model.module_flows(partition);
    let paths = export.hierarchy.map(|hierarchy| model.paths(hierarchy));
    let rows = (1..).zip(&flows).take(MOST_MODULES).map(|(module, flow): (u32, _)| {
        let states: Vec<usize> =
            (0..model.node_count()).filter(|&node| partition.modules[node] == module).collect();
        let nodes = by_falling_flow(model, &states);
        let mut row = vec![module.to_string(), nodes.len().to_string()];
        row.extend(model.states().map(|_| states.len().to_string()));
        row.push(format!("{:.4}", flow.flow));
        row.extend(paths.as_ref().map(|paths| {
            paths[states[0]].iter().map(u32::to_string).collect::<Vec<_>>().join(":")
        }));
        let describe = if fit_name(model) == Some(EXPLAINED) { value_range } else { label_mix };
        row.extend(shown.map(|attribute| describe(attribute, &nodes)));
        row.push(first_few(nodes.iter().map(|&node| dataset.name(node).to_string()), nodes.len()));
        row
    });
    let mut header = vec!["module", "nodes"];
    header.extend(model.states().map(|_| "states").into_iter().chain(["flow"]));
    header.extend(paths.as_ref().map(|_| "path"));
    header.extend(shown.map(|attribute| attribute.name.as_str()));
    header.push("most visited");
    write_table(&header, rows, out)
}

/// The dataset's nodes that these are states of, by the flow of those states.
fn by_falling_flow(model: &Model, states: &[usize]) -> Vec<usize> {
    let of_one = states.chunk_by(|&a, &b| model.node_of(a) == model.node_of(b));
    let flow = |own: &[usize]| own.iter().map(|&state| model.flow.nodes[state]).sum();
    let mut nodes: Vec<(usize, f64)> =
        of_one.map(|own| (model.node_of(own[0]), flow(own))).collect();
    nodes.sort_by(|a, b| b.1.total_cmp(&a.1));
    nodes.into_iter().map(|(node, _)| node).collect()
}

fn label_mix(attribute: &Attribute, nodes: &[usize]) -> String {
    let mut counts = vec![0; attribute.values.len()];
    nodes.iter().for_each(|&node| counts[attribute.labels[node] as usize] += 1);
    let mut mix: Vec<(usize, &String)> = counts.into_iter().zip(&attribute.values).collect();
    mix.retain(|&(count, _)| count > 0);
    mix.sort_by_key(|&(count, _)| Reverse(count));
    let described = |(count, label): &(usize, &String)| match label.as_str() {
        UNKNOWN => format!("{count} unknown"),
        _ => format!("{} ({count})", printable(label)),
    };
    first_few(mix.iter().map(described), mix.len())
}

/// The labels of numbers stand in rising order.
fn value_range(attribute: &Attribute, nodes: &[usize]) -> String {
    let known = || nodes.iter().filter_map(|&node| attribute.known_label(node));
    match [known().min(), known().max()].map(|label| Some(&attribute.values[label? as usize])) {
        [Some(low), Some(high)] if low != high => format!("{low} to {high}"),
        [Some(only), _] => only.clone(),
        _ => "unknown".to_string(),
    }
}
