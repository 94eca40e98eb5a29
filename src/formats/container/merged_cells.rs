//! A cell that is merged down several rows says the same of each.

use crate::formats::error::Fault;
use crate::formats::text::xml::{Element, Step, walk};
use calamine::Sheets;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;
use std::io::{Cursor, read_to_string};

/// For the row and column of each merged cell, its last row.
type Spans = FxHashMap<(u32, u32), u32>;

/// Empty where they cannot be read, since the cells themselves could be.
pub(super) fn spans(workbook: &mut Sheets<Cursor<&[u8]>>, bytes: &[u8], sheet: &str) -> Spans {
    let areas = match workbook {
        Sheets::Xlsx(book) => book.merge_cells_by_sheet_name(sheet).ok(),
        Sheets::Xlsb(book) => book.merge_cells_by_sheet_name(sheet).ok(),
        Sheets::Xls(book) => book.merge_cells_by_sheet_name(sheet).ok(),
        Sheets::Ods(_) => return open_document_spans(bytes, sheet).unwrap_or_default(),
    };
    areas.into_iter().flatten().map(|area| (area.start, area.end.0)).collect()
}

/// calamine does not report these.
fn open_document_spans(bytes: &[u8], sheet: &str) -> Option<Spans> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).ok()?;
    let text = read_to_string(archive.by_name("content.xml").ok()?).ok()?;
    let count = |element: &Element, name: &str| -> u32 {
        let value = element.get(&format!("table:number-{name}")).ok().flatten();
        value.and_then(|value| value.parse().ok()).unwrap_or(1)
    };
    let mut spans = Spans::default();
    let (mut is_in_sheet, mut row, mut next_row, mut column) = (false, 0, 0u32, 0u32);
    let outcome = walk(if text.contains("rows-spanned") { &text } else { return None }, |step| {
        let Step::Open(element) = step else { return Ok(()) };
        match element.name() {
            "table" => {
                (is_in_sheet, next_row) = (element.get("table:name")?.as_deref() == Some(sheet), 0);
            }
            "table-row" => {
                (row, column) = (next_row, 0);
                next_row = row.saturating_add(count(element, "rows-repeated"));
            }
            "table-cell" | "covered-table-cell" if is_in_sheet => {
                let below = count(element, "rows-spanned").saturating_sub(1);
                spans.extend((below > 0).then(|| ((row, column), row.saturating_add(below))));
                column = column.saturating_add(count(element, "columns-repeated"));
            }
            _ => {}
        }
        Ok(())
    });
    outcome.ok().map(|()| spans)
}

/// Copies each merged cell into the rows below it that have anything else.
pub(super) fn fill(
    cells: &mut Vec<(u32, u32, String)>,
    spans: &Spans,
    spend: &mut dyn FnMut(u64) -> Result<(), Fault>,
) -> Result<(), Fault> {
    let rows: BTreeSet<u32> =
        cells.iter().filter(|_| !spans.is_empty()).map(|cell| cell.0).collect();
    for index in 0..cells.len() {
        let (top, column, _) = cells[index];
        let Some(&bottom) = spans.get(&(top, column)).filter(|&&bottom| bottom > top) else {
            continue;
        };
        for &row in rows.range(top + 1..=bottom) {
            let text = cells[index].2.clone();
            spend((text.len() + size_of::<(u32, u32, String)>()) as u64)?;
            cells.push((row, column, text));
        }
    }
    Ok(())
}
