//! Text that a spreadsheet would run as a formula is written behind an apostrophe.

use std::borrow::Cow;

fn is_formula(cell: &str) -> bool {
    cell.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r'])
}

pub(crate) fn escaped(cell: &str) -> Cow<'_, str> {
    let is_number = cell.parse().is_ok_and(f64::is_finite);
    if is_formula(cell) && !is_number { format!("'{cell}").into() } else { cell.into() }
}

pub(crate) fn unescaped(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|rest| is_formula(rest)).unwrap_or(cell)
}
