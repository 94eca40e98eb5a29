//! The summary of `compare`, for people.

use super::comparison::{Comparison, Findings, Pair};
use super::messages::printable;
use super::text_table::{fixed, write_table};
use crate::analysis::Pace;
use std::io::{self, Write};

pub fn write_text(found: &[Comparison], eta: f64, out: &mut dyn Write) -> io::Result<()> {
    for (index, comparison) in found.iter().enumerate() {
        if found.len() > 1 {
            let gap = if index > 0 { "\n" } else { "" };
            writeln!(out, "{gap}Network \"{}\"\n", printable(&comparison.network))?;
        }
        write_transitions(&comparison.attributes, out)?;
        for eta in [0.0].into_iter().chain((eta > 0.0).then_some(eta)) {
            write_matrix(comparison, eta, out)?;
        }
        write_tests(&comparison.attributes, out)?;
    }
    Ok(())
}

fn write_transitions(attributes: &[Findings], out: &mut dyn Write) -> io::Result<()> {
    writeln!(
        out,
        "From eta 0 to one label in each module. The price is how much inter + intra rises on the way, in bits per step.\n"
    )?;
    let rows = attributes.iter().map(|Findings { name, profile, .. }| {
        let (transition, steps) = (profile.transition, &profile.steps);
        let pace = match transition.pace {
            Pace::None => "none",
            Pace::Sharp => "sharp",
            Pace::Gradual => "gradual",
        };
        let mut row = vec![name.clone(), pace.into(), transition.breakpoints.to_string()];
        let [first, last] =
            [steps[0], steps[steps.len() - 1]].map(|it| it.explained.unwrap_or(it.ami));
        let numbers = [transition.largest_drop, transition.pure_eta, transition.price, first, last];
        row.extend(numbers.map(|number| fixed(number, 3)));
        row
    });
    let header =
        "attribute,transition,breakpoints,largest drop,pure from eta,price,AMI at 0,AMI pure";
    write_table(&header.split(',').collect::<Vec<_>>(), rows, out)?;
    if attributes.iter().any(|each| each.profile.steps[0].explained.is_some()) {
        writeln!(
            out,
            "\nFor an attribute of numbers, the last two columns show the share of its variance that lies between modules, in place of AMI."
        )?;
    }
    Ok(())
}

fn write_matrix(comparison: &Comparison, eta: f64, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "\nAMI at eta {eta}\n")?;
    let count = 2 * comparison.attributes.len();
    let mut matrix = vec![vec![1.0; count]; count];
    for Pair { first: a, second: b, steps, at_infinity } in &comparison.pairs {
        let step = steps[steps.partition_point(|step| step.eta_from <= eta) - 1];
        let ami = if eta.is_infinite() { *at_infinity } else { step.ami };
        (matrix[*a][*b], matrix[*b][*a]) = (ami, ami);
    }
    let rows = matrix.iter().enumerate().map(|(index, values)| {
        let (attribute, kind) = comparison.grouping(index);
        let names = [(index + 1).to_string(), format!("{attribute} {kind}")];
        names.into_iter().chain(values.iter().map(|&ami| fixed(ami, 2))).collect()
    });
    let numbers: Vec<String> = (1..=count).map(|number| number.to_string()).collect();
    let header: Vec<&str> =
        ["", ""].into_iter().chain(numbers.iter().map(String::as_str)).collect();
    write_table(&header, rows, out)
}

fn write_tests(attributes: &[Findings], out: &mut dyn Write) -> io::Result<()> {
    let tests = || attributes.iter().filter_map(|each| Some((each, each.test.as_ref()?)));
    let Some((Findings { holm, .. }, first)) = tests().next() else { return Ok(()) };
    let (shuffles, level) = (first.shuffles, first.level);
    writeln!(
        out,
        "\nShuffle test of the price, by quick searches: {shuffles} shuffles, level {level}\n"
    )?;
    let rows = tests().map(|(Findings { name, holm, .. }, test)| {
        let shuffled = test.shuffled_price;
        let numbers = [test.price, shuffled.low, shuffled.median, shuffled.high, test.p];
        let verdict = match (test.tied, holm.is_none_or(|holm| holm <= level)) {
            (true, true) => "more than by chance",
            (true, false) => "more than by chance, but not after Holm's correction",
            (false, _) => "not shown",
        };
        let numbers = numbers.into_iter().chain(*holm).map(|number| fixed(number, 4));
        [name.clone()].into_iter().chain(numbers).chain([verdict.into()]).collect()
    });
    let mut header = vec!["attribute", "price", "shuffled 5%", "median", "95%", "p"];
    header.extend(holm.map(|_| "Holm's p").into_iter().chain(["related to the links"]));
    write_table(&header, rows, out)
}
