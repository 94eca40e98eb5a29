//! Excel and OpenDocument workbooks. Each sheet is a table.

use super::merged_cells;
use crate::formats::draft::stem;
use crate::formats::error::Fault;
use crate::formats::table::{Cells, Row, Table};
use crate::formats::text::decode::composed;
use crate::formats::text::numbers::is_error_value;
use crate::formats::{Limits, ReadError};
use calamine::{Data, Reader, SheetType, SheetVisible, Sheets, open_workbook_auto_from_rs};
use std::collections::BTreeSet;
use std::io::Cursor;

/// Whether a zip archive with these members is a workbook.
pub(crate) fn is_workbook(paths: &[String]) -> bool {
    let has = |wanted: &str| {
        paths.iter().any(|path| path.replace('\\', "/").eq_ignore_ascii_case(wanted))
    };
    has("xl/workbook.xml") || has("xl/workbook.bin") || (has("mimetype") && has("content.xml"))
}

/// Other zip archives are unpacked by now.
pub(crate) fn starts_like_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

pub(crate) fn read(
    file: &str,
    bytes: &[u8],
    limits: Limits,
    notes: &mut Vec<String>,
) -> Result<Vec<Table<'static>>, ReadError> {
    let mut workbook = open_workbook_auto_from_rs(Cursor::new(bytes))
        .map_err(|error| damaged(error).in_file(file))?;
    let mut tables = Vec::new();
    let mut budget = Budget { limits, bytes: 0 };
    for sheet in workbook.sheets_metadata().to_vec() {
        let place = format!("{file}, sheet \"{}\"", sheet.name);
        if sheet.typ != SheetType::WorkSheet || sheet.visible != SheetVisible::Visible {
            notes.push(format!("{place} is hidden or holds no table, so it was left out."));
            continue;
        }
        let rows = cells(&mut workbook, &sheet.name, &mut budget).and_then(|mut cells| {
            let spans = merged_cells::spans(&mut workbook, bytes, &sheet.name);
            merged_cells::fill(&mut cells, &spans, &mut |bytes| budget.spend(bytes))?;
            rows(cells, &mut budget)
        });
        let rows = rows.map_err(|fault| fault.in_file(&place))?;
        if rows.iter().any(|row| row.len() > 1) {
            let mut table = Table::new(&place, Cells::Sheet(rows))?;
            let is_unnamed = sheet
                .name
                .to_lowercase()
                .trim_end_matches(|c: char| c.is_ascii_digit() || c == ' ')
                == "sheet";
            table.name = Some(if is_unnamed { stem(file).to_string() } else { sheet.name });
            table.in_folder = true;
            tables.push(table);
        } else if !rows.is_empty() {
            notes.push(format!("{place} has only one column, so it was left out."));
        }
    }
    if tables.is_empty() {
        return Err(Fault::new("a sheet with two columns or more", "none").in_file(file));
    }
    Ok(tables)
}

fn damaged(error: impl ToString) -> Fault {
    Fault::new(
        "a workbook",
        format!("one that is cut short, damaged or locked ({})", error.to_string()),
    )
}

/// A small workbook can repeat one long text, or leave most of a huge grid blank.
struct Budget {
    limits: Limits,
    bytes: u64,
}

impl Budget {
    fn spend(&mut self, bytes: u64) -> Result<(), Fault> {
        self.bytes += bytes;
        Fault::check(self.bytes, self.limits.unpacked_bytes, "bytes once unpacked")
    }
}

/// The row, column and text of each cell that is not blank.
fn cells(
    workbook: &mut Sheets<Cursor<&[u8]>>,
    sheet: &str,
    budget: &mut Budget,
) -> Result<Vec<(u32, u32, String)>, Fault> {
    let mut cells = Vec::new();
    let mut add = |(row, column): (u32, u32), value: &Data| {
        let text = text_of(value);
        budget.spend(text.len() as u64)?;
        cells.extend((!text.trim().is_empty()).then_some((row, column, text)));
        Ok(())
    };
    if let Sheets::Xlsx(workbook) = workbook {
        let mut reader = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
        while let Some(cell) = reader.next_cell().map_err(damaged)? {
            add(cell.get_position(), &cell.get_value().clone().into())?;
        }
    } else {
        let range = workbook.worksheet_range(sheet).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        range.used_cells().try_for_each(|(row, column, value)| {
            add((top + row as u32, left + column as u32), value)
        })?;
    }
    Ok(cells)
}

fn text_of(value: &Data) -> String {
    match value {
        Data::DateTime(date)
            if !date.is_duration() && (0.0..2_900_000.0).contains(&date.as_f64()) =>
        {
            let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
            let text = format!("{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}");
            text.trim_end_matches(" 00:00:00").to_string()
        }
        Data::Error(_) => "#N/A".to_string(),
        _ => composed(&value.to_string()).into_owned(),
    }
}

/// The rows, without the columns that are blank throughout.
fn rows(mut cells: Vec<(u32, u32, String)>, budget: &mut Budget) -> Result<Vec<Row>, Fault> {
    cells.sort_by_key(|&(row, column, _)| (row, column));
    cells.dedup_by_key(|&mut (row, column, _)| (row, column));
    let columns: BTreeSet<u32> = cells.iter().map(|cell| cell.1).collect();
    let lines = || cells.chunk_by(|a, b| a.0 == b.0);
    budget.spend((lines().count() as u64).saturating_mul(columns.len() as u64))?;
    let rows = lines().map(|line| {
        let mut filled = line.iter().peekable();
        let texts = columns
            .iter()
            .map(|&column| filled.next_if(|cell| cell.1 == column).map_or("", |cell| &cell.2));
        let record: csv::StringRecord = texts.collect();
        let marked =
            line.len() < columns.len() && record[0].starts_with('#') && !is_error_value(&record[0]);
        Row { record, place: line[0].0 as usize + 1, marked, verbatim: false }
    });
    Ok(rows.collect())
}
