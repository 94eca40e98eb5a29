//! Whether a first row of unknown words is a header, by the user's word or by the other files.

use super::Table;
use super::words::{end_columns, id_column};
use crate::formats::draft::Draft;
use crate::formats::{ReadError, ReadOptions};

pub(super) fn settle_headers(
    tables: &mut [Table],
    others: &[Draft],
    options: &ReadOptions,
) -> Result<(), ReadError> {
    (0..tables.len()).try_for_each(|index| settle_header(tables, index, others, options))
}

fn settle_header(
    tables: &mut [Table],
    index: usize,
    others: &[Draft],
    options: &ReadOptions,
) -> Result<(), ReadError> {
    let table = &tables[index];
    let is_known = end_columns(table.names()).or(id_column(table.names()).map(|id| (id, id)));
    let choices = &options.columns;
    let picked =
        [&choices.source, &choices.target, &choices.id].into_iter().flatten().any(|name| {
            name.parse::<usize>().is_err()
                && table.head.iter().take(1).any(|row| row.cells().any(|cell| cell == name))
        });
    let chosen = (table.answer(options).map(|answer| answer.header))
        .or(choices.header.filter(|_| is_known.is_none()))
        .or(Some(true).filter(|_| picked));
    if let Some(header) = chosen {
        let table = &mut tables[index];
        match (header, &table.header) {
            (true, None) => table.take_header(),
            (false, Some(_)) => table.return_header().map_err(|fault| table.error(fault))?,
            _ => {}
        }
        table.header_is_sure = true;
    } else if !table.header_is_sure {
        let first = &table.head[0];
        let is_first =
            |cell: &str| !cell.is_empty() && first.cells().take(2).any(|own| own == cell);
        let mut is_data = others.iter().any(|draft| draft.data.ids().any(is_first));
        for (at, other) in tables.iter().enumerate() {
            other.scan(|row| {
                let is_twin = row.place == other.head[0].place && row.record == first.record;
                let is_self = at == index && row.place == first.place;
                let is_top = row.place == other.head[0].place && !other.header_is_sure;
                is_data |= !(is_self || is_twin || is_top) && row.cells().take(2).any(is_first);
                !is_data
            });
        }
        tables[index].settle_header(is_data);
    }
    Ok(())
}
