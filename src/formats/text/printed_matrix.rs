//! A matrix in brackets, as NumPy prints it and as JSON holds it.

/// Its rows as plain lines. Three numbers a row are a link and its weight, unless they make a
/// square with an empty diagonal.
pub(crate) fn as_rows(text: &str) -> Option<String> {
    let text = text.trim();
    let inner = text.strip_prefix("array(").and_then(|rest| rest.strip_suffix(')')).unwrap_or(text);
    let inner = inner.strip_prefix('[')?.strip_suffix(']')?.trim().strip_prefix('[')?;
    fn cells(row: &str) -> impl Iterator<Item = &str> {
        row.split(|c: char| c.is_whitespace() || ",[".contains(c)).filter(|cell| !cell.is_empty())
    }
    let rows = || inner.split_terminator(']');
    let size = cells(rows().next()?).count();
    let has_no_loops = || {
        let diagonal = rows().enumerate().map(|(at, row)| cells(row).nth(at)?.parse::<f64>().ok());
        diagonal.eq(std::iter::repeat_n(Some(0.0), size))
    };
    let is_row = |row| {
        cells(row).map(|cell| cell.parse::<f64>().is_ok()).eq(std::iter::repeat_n(true, size))
    };
    let is_matrix =
        size > 2 && rows().take(size + 1).count() == size && (size > 3 || has_no_loops());
    let lines = || rows().map(|row| cells(row).collect::<Vec<_>>().join(" ") + "\n").collect();
    (is_matrix && rows().all(is_row)).then(lines)
}
