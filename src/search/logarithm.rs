//! A quick logarithm for ranking moves. It uses only sums and products, so every target gets the
//! same bits, and it is within 1e-14 of the true value. Reported numbers never come from here.

use std::f64::consts::LOG2_E;

const TABLE_BITS: u32 = 8;
const MANTISSA_BITS: u32 = 52;

/// For the middle c of each slice of [1, 2): 1 / c and log₂ c.
static TABLE: [(f64, f64); 1 << TABLE_BITS] = {
    let mut table = [(0.0, 0.0); 1 << TABLE_BITS];
    let mut slice = 0;
    while slice < table.len() {
        let middle = 1.0 + (slice as f64 + 0.5) / table.len() as f64;
        // ln c = 2 atanh z, by its series, because library logarithms are not `const`.
        let z = (middle - 1.0) / (middle + 1.0);
        let (mut series, mut odd) = (0.0, 41.0);
        while odd > 0.0 {
            series = series * z * z + 1.0 / odd;
            odd -= 2.0;
        }
        table[slice] = (1.0 / middle, 2.0 * z * series * LOG2_E);
        slice += 1;
    }
    table
};

/// log₂ x for x > 0. It is finite at zero, so that `plogp` needs no branch.
#[inline(always)]
pub fn log2(x: f64) -> f64 {
    let bits = x.to_bits();
    let exponent = f64::from((bits >> MANTISSA_BITS) as i32 - 1023);
    let (inverse, log) = TABLE[(bits >> (MANTISSA_BITS - TABLE_BITS)) as usize % TABLE.len()];
    let mantissa = f64::from_bits(bits & ((1 << MANTISSA_BITS) - 1) | 1f64.to_bits());
    let r = mantissa * inverse - 1.0;
    let series = (LOG2_E - LOG2_E / 2.0 * r) + r * r * (LOG2_E / 3.0 - LOG2_E / 4.0 * r);
    (exponent + log) + r * series
}

#[inline(always)]
pub fn plogp(x: f64) -> f64 {
    x * log2(x)
}
