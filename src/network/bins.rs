//! Numeric attributes, cut into quantile bins.

use super::attribute::number;
use super::decimal::is_decimal;
use super::{Attribute, MISSING, OptionError};

pub const DEFAULT_BINS: u32 = 4;
/// A numeric attribute with no more values than this is taken as categories.
pub const MOST_UNBINNED_VALUES: usize = 12;

impl Attribute {
    /// The values other than "missing" and unknown, which stand last.
    pub(crate) fn present_values(&self) -> &[String] {
        let known = &self.values[..self.values.len() - usize::from(self.unknown().is_some())];
        let missing = known.last().is_some_and(|value| value == MISSING);
        &known[..known.len() - usize::from(missing)]
    }

    /// Whether it holds the numbers of modules, as Etascope, Infomap or Gephi write them. Those
    /// are names, so a bin of them would mean nothing.
    fn numbers_modules(&self) -> bool {
        // ASCII alone, since Unicode's tables would add to what a first visit downloads.
        let name = self.name.to_ascii_lowercase();
        // Without digits and marks, "module 2" is "module" and "segment_1_eta_0.5" is "segmenteta".
        let is_letter = |c: &char| c.is_ascii_alphabetic() || !c.is_ascii();
        let letters: String = name.chars().filter(is_letter).collect();
        let numbers = || self.present_values().iter().map(|value| value.parse::<u32>().ok());
        match &*letters {
            "module" | "community" | "cluster" | "partition" | "modularityclass" | "segmenteta"
            | "segmentetainf" => numbers().all(|number| number.is_some()),
            // A level may also be a score, so it must look just like a level of a hierarchy.
            "level" => name.starts_with("level_") && numbers().zip(1..).all(|(a, b)| a == Some(b)),
            _ => false,
        }
    }

    /// Whether the attribute holds amounts, and has enough values to be cut into bins.
    pub fn is_binnable(&self) -> bool {
        let values = self.present_values();
        values.len() > MOST_UNBINNED_VALUES
            && values.iter().all(|value| is_decimal(value))
            && !self.numbers_modules()
    }

    /// The attribute in at most `bins` quantile bins, named like "26 to 33", or unchanged if it
    /// is not [binnable](Self::is_binnable). Equal numbers share a bin, so ties can leave fewer.
    pub fn binned(&self, bins: u32) -> Result<Attribute, OptionError> {
        if bins < 2 {
            return Err(OptionError::new("bins", "a whole number that is at least 2", bins));
        }
        if !self.is_binnable() {
            return Ok(self.clone());
        }
        let present = self.present_values();
        let mut nodes_with = vec![0u64; self.values.len()];
        for &label in &self.labels {
            nodes_with[label as usize] += 1;
        }
        let last_rank = nodes_with[..present.len()].iter().sum::<u64>().saturating_sub(1);
        // A bin holds the values up to and including its quantile.
        let quantile =
            |rank: u64| (rank * u64::from(bins)).div_ceil(last_rank.max(1)).saturating_sub(1);

        let mut values = Vec::new();
        let mut bin_of = Vec::with_capacity(self.values.len());
        let (mut first, mut first_rank, mut rank) = (0, 0, 0);
        for (index, value) in present.iter().enumerate() {
            bin_of.push(values.len() as u32);
            rank += nodes_with[index];
            let ends = present.get(index + 1).is_none_or(|next| {
                quantile(rank) != quantile(first_rank) && number(next) != number(value)
            });
            if ends {
                values.push(range_name(&present[first], value));
                (first, first_rank) = (index + 1, rank);
            }
        }
        if present.len() < self.values.len() {
            bin_of.push(values.len() as u32);
            values.push(MISSING.to_string());
        }
        let labels = self.labels.iter().map(|&label| bin_of[label as usize]).collect();
        Ok(Attribute { name: self.name.clone(), values, labels })
    }
}

fn range_name(low: &str, high: &str) -> String {
    // Through the number, so that "01" and "26.0" read as 1 and 26.
    let plain = |text: &str| number(text).map_or_else(|| text.to_string(), |x| x.to_string());
    let (low, high) = (plain(low), plain(high));
    if low == high { low } else { format!("{low} to {high}") }
}
