//! Tells link lists, node tables and matrices apart, by their headers and by one another.

use super::Table;
use super::words::{end_columns, id_column, is_index};
use crate::formats::draft::Draft;
use crate::formats::error::Fault;
use crate::formats::{ReadError, ReadOptions, Role};
use crate::network::counted;
use rustc_hash::FxHashSet;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Links,
    Nodes,
    Matrix,
    /// One value a line, for the nodes in their order.
    Values,
}

/// Reads the tables, beside the drafts that files of other formats gave.
pub(crate) fn read_tables(
    mut tables: Vec<Table>,
    others: &[Draft],
    options: &ReadOptions,
) -> Result<Vec<Draft>, ReadError> {
    settle_headers(&mut tables, others, options)?;
    let kinds = kinds(&tables, others, options)?;
    read_as(&tables, kinds, false, options)
}

/// Reads tables that are known to describe nodes.
pub(crate) fn read_partition_table(
    mut tables: Vec<Table>,
    others: &[Draft],
    options: &ReadOptions,
) -> Result<Vec<Draft>, ReadError> {
    settle_headers(&mut tables, others, options)?;
    let kind = |table: &Table| if table.width == 1 { Kind::Values } else { Kind::Nodes };
    read_as(&tables, tables.iter().map(kind).collect(), true, options)
}

fn read_as(
    tables: &[Table],
    kinds: Vec<Kind>,
    is_partition: bool,
    options: &ReadOptions,
) -> Result<Vec<Draft>, ReadError> {
    let read = |(table, kind): (&Table, Kind)| {
        let mut draft = Draft::new(&table.file, options.limits);
        draft.is_partition = is_partition;
        table.notes.iter().for_each(|note| draft.note(note));
        if kind == Kind::Nodes && !table.names_ids(options) && table.answer(options).is_none() {
            draft.is_optional = table.separator().is_none() && tables.len() > 2;
            let ids = table.column_name(table.id_column(options)?);
            draft.note(format!("is read as a node table, with its ids in {ids}."));
        }
        let skipped = match kind {
            Kind::Links => table.read_links(&table.link_roles(options, &mut draft)?, &mut draft),
            Kind::Nodes => table.read_nodes(&table.node_roles(options)?, &mut draft),
            Kind::Matrix => table.read_matrix(&mut draft),
            Kind::Values => table.read_values(&mut draft),
        };
        let skipped = skipped.map_err(|fault| table.error(fault))?;
        if skipped > 0 {
            let lines = counted(skipped, "line");
            draft.note(format!("has {lines} of comment or header among its rows, skipped."));
        }
        Ok(draft)
    };
    tables.iter().zip(kinds).map(read).collect()
}

fn settle_headers(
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
            let scan = other.each_data_row(|row| {
                let is_twin = row.place == other.head[0].place && row.record == first.record;
                let is_self = at == index && row.place == first.place;
                let is_top = row.place == other.head[0].place && !other.header_is_sure;
                is_data |= !(is_self || is_twin || is_top) && row.cells().take(2).any(is_first);
                Ok(!is_data)
            });
            scan.map_err(|fault| other.error(fault))?;
        }
        tables[index].settle_header(is_data);
    }
    Ok(())
}

fn kinds(
    tables: &[Table],
    others: &[Draft],
    options: &ReadOptions,
) -> Result<Vec<Kind>, ReadError> {
    let mut kinds = Vec::new();
    for table in tables {
        kinds.push(table.evident_kind(options).map_err(|fault| table.error(fault))?);
    }
    let has_links = |kinds: &[Option<Kind>]| {
        others.iter().any(|draft| !draft.data.networks.is_empty())
            || kinds.iter().flatten().any(|kind| matches!(kind, Kind::Links | Kind::Matrix))
    };
    // A node table has each id once. Without a name for its ids, nothing else tells it apart.
    let open: Vec<usize> = (0..tables.len()).filter(|&index| kinds[index].is_none()).collect();
    let mut ids = Vec::new();
    for &index in &open {
        let table = &tables[index];
        if table.names_ids(options) && has_links(&kinds) {
            continue;
        }
        match table.distinct_ids(options).map_err(|fault| table.error(fault))? {
            Some(count) => ids.push((index, count)),

            None => kinds[index] = Some(Kind::Links),
        }
    }
    if !has_links(&kinds) {
        // A tree's links name each node but one, so they are the shorter table.
        let could_link = |&&(index, _): &&(usize, usize)| !tables[index].looks_like_nodes(options);
        if let Some(&(index, _)) = ids.iter().filter(could_link).min_by_key(|(_, count)| count) {
            kinds[index] = Some(Kind::Links);
        }
    }
    Ok(kinds.into_iter().map(|kind| kind.unwrap_or(Kind::Nodes)).collect())
}

impl Table<'_> {
    fn evident_kind(&self, options: &ReadOptions) -> Result<Option<Kind>, Fault> {
        if let Some(answer) = self.answer(options) {
            return Ok(Some(if answer.roles.contains(&Role::Id) {
                Kind::Nodes
            } else {
                Kind::Links
            }));
        }
        let named = |choice: &Option<String>| {
            choice.as_ref().is_some_and(|name| self.named_column(name).is_some())
        };
        let choices = &options.columns;
        let has_braces = self.head.first().is_some_and(|row| row.cell(2).starts_with('{'));
        Ok(if named(&choices.source) && named(&choices.target) {
            Some(Kind::Links)
        } else if self.is_matrix()? {
            Some(Kind::Matrix)
        } else if end_columns(self.names()).is_some() || (has_braces && self.header.is_none()) {
            Some(Kind::Links)
        } else if self.width == 1 {
            Some(if self.names_ids(options) { Kind::Nodes } else { Kind::Values })
        } else {
            None
        })
    }

    fn names_ids(&self, options: &ReadOptions) -> bool {
        let chosen = options.columns.id.as_ref().and_then(|name| self.named_column(name));
        chosen.or(id_column(self.names())).is_some()
    }

    /// Whether the header says so, or no later column refers back to the first.
    fn looks_like_nodes(&self, options: &ReadOptions) -> bool {
        let first = usize::from(self.names().next().is_some_and(is_index) && self.width > 2);
        let ids: FxHashSet<&str> = self.head_cells(first).collect();
        let refers_back = self.head_cells(first + 1).any(|cell| ids.contains(cell));
        let labels: FxHashSet<&str> = self.head_cells(first + 1).collect();
        let repeats = labels.len() > 1 && labels.len() * 2 <= ids.len();
        let has_labels = self.header.is_some() && !refers_back && repeats;
        options.columns.source.is_none() && (self.names_ids(options) || has_labels)
    }

    /// How many ids the table would have as a node table, unless too many of them repeat.
    fn distinct_ids(&self, options: &ReadOptions) -> Result<Option<usize>, Fault> {
        let column = self.id_column(options).unwrap_or_default();
        let mut ids = FxHashSet::default();
        let mut rows = 0;
        let repeat = |rows: usize, ids: usize| (rows - ids) * 10 > rows;
        self.each_data_row(|row| {
            rows += 1;
            ids.insert(row.cell(column).to_string());
            Fault::check(ids.len() as u64, options.limits.nodes, "nodes")?;
            Ok(rows < 1000 || !repeat(rows, ids.len()))
        })?;
        Ok((!repeat(rows, ids.len())).then_some(ids.len()))
    }
}
