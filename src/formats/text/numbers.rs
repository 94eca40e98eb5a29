//! Numbers as people write them: 1.5, 1,5 and 1 234,5.

use crate::formats::error::{Fault, quoted};

pub(crate) const WEIGHT: &str = "a weight (a number that is at least 0, and not infinite)";

/// A weight in a format that always has a decimal point. Its draft refuses it if it is negative.
pub(crate) fn weight(text: &str) -> Result<f64, Fault> {
    checked(text.trim().parse().ok().or_else(|| hexadecimal(text.trim())), text)
}

fn checked(value: Option<f64>, text: &str) -> Result<f64, Fault> {
    // The sum turns -0 into 0.
    let finite = value.filter(|value| value.is_finite()).map(|value| value + 0.0);
    finite.ok_or_else(|| Fault::text(WEIGHT, text))
}

/// A number such as `0x1.8p+1`, as graph-tool writes them.
pub(crate) fn hexadecimal(text: &str) -> Option<f64> {
    let (sign, text) = text.strip_prefix('-').map_or((1.0, text), |rest| (-1.0, rest));
    let (digits, exponent) = text.strip_prefix("0x")?.split_once('p')?;
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let digits = u128::from_str_radix(&format!("{whole}{fraction}"), 16).ok()?;
    let exponent = exponent.parse::<i32>().ok()?.checked_sub(4 * fraction.len() as i32)?;
    Some(sign * libm::scalbn(digits as f64, exponent))
}

/// What a spreadsheet shows where a formula failed.
pub(crate) fn is_error_value(cell: &str) -> bool {
    let Some(rest) = cell.strip_prefix('#') else { return false };
    ["N/A", "DIV/0!", "NAME?", "NULL!", "NUM!", "REF!", "VALUE!", "SPILL!", "CALC!", "ERROR!"]
        .contains(&rest)
}

pub(crate) fn is_number(text: &str) -> bool {
    parse(text).is_some_and(|(value, _)| value.is_finite())
}

/// The mark that a number's decimals follow.
#[derive(Clone, Copy, PartialEq)]
struct Mark {
    comma: bool,
    /// As in 1,234, where it may separate thousands.
    doubtful: bool,
}

fn parse(text: &str) -> Option<(f64, Option<Mark>)> {
    let Some(last) = text.rfind([',', '.']) else {
        return Some((text.parse().ok().or_else(|| ungrouped(text)?.parse().ok())?, None));
    };
    let comma = text.as_bytes()[last] == b',';
    let (whole, decimals) = (&text[..last], &text[last + 1..]);
    if whole.contains(if comma { ',' } else { '.' }) {
        let mark = Mark { comma: !comma, doubtful: false };
        return Some((ungrouped(text)?.parse().ok()?, Some(mark)));
    }
    let doubtful = decimals.len() == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0');
    let value = text.parse().ok().or_else(|| {
        let whole = ungrouped(whole).unwrap_or_else(|| whole.to_string());
        format!("{whole}.{decimals}").parse().ok().filter(|_| !decimals.is_empty())
    })?;
    Some((value, Some(Mark { comma, doubtful })))
}

/// The digits of a whole number that is written in groups of three.
fn ungrouped(text: &str) -> Option<String> {
    let groups = || text.split([',', '.', ' ', '\'', '’', '\u{a0}', '\u{202f}']);
    let fits = |(index, group): (usize, &str)| {
        (group.len() == 3 || (index == 0 && (1..3).contains(&group.len())))
            && group.bytes().all(|byte| byte.is_ascii_digit())
    };
    groups().enumerate().all(fits).then(|| groups().collect())
}

/// Reads the weights of a table, and checks that they agree on the decimal mark.
#[derive(Default)]
pub(crate) struct Weights {
    /// The first weight with a point and the first with a comma, each with its place.
    first: [Option<(String, usize)>; 2],
    sure_of_comma: bool,
}

impl Weights {
    /// Semicolons separate the cells where a comma is the decimal mark.
    pub fn new(semicolons: bool) -> Self {
        Self { sure_of_comma: semicolons, ..Self::default() }
    }

    pub fn read(&mut self, text: &str, place: usize) -> Result<f64, Fault> {
        let parsed = parse(text);
        if let Some((_, Some(mark))) = parsed {
            self.first[usize::from(mark.comma)].get_or_insert_with(|| (text.to_string(), place));
            self.sure_of_comma |= mark.comma && !mark.doubtful;
        }
        checked(parsed.map(|(value, _)| value), text)
    }

    pub fn finish(self) -> Result<(), Fault> {
        match self.first {
            [Some(point), Some(comma)] => {
                let found = format!("both {} and {}", quoted(&point.0), quoted(&comma.0));
                let expected = "weights with one decimal mark and no thousands separator";
                Err(Fault::new(expected, found).at(point.1.max(comma.1)))
            }
            [None, Some((text, place))] if !self.sure_of_comma => {
                let found =
                    format!("{}, whose comma may mark decimals or thousands", quoted(&text));
                let expected = "a weight with a decimal point and no thousands separator";
                Err(Fault::new(expected, found).at(place))
            }
            _ => Ok(()),
        }
    }
}
