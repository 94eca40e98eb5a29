//! A node a row.

use super::long_form::LongForm;
use super::{Fit, Strength, Unit, node_ids};
use crate::formats::draft::{Draft, YAxis, stem};
use crate::formats::error::{Fault, listed, quoted};
use crate::formats::position::ids_by_position;
use crate::formats::table::split::Separator;
use crate::formats::table::words::{id_column, is_index};
use crate::formats::table::{Context, Table};
use crate::formats::text::cells::{is_negative_code, is_unknown, says_nothing};
use crate::formats::text::distinct_name;
use crate::formats::text::numbers::{is_error_value, is_number};
use crate::formats::text::quoted_name;
use crate::formats::{ReadError, Role};
use crate::network::{counted, is_missing};
use rustc_hash::FxHashMap;
use std::borrow::Cow;
use std::cell::OnceCell;

pub(super) const UNIT: Unit = Unit {
    fit,
    preview: |table, context| table.preview(roles(table, context).unwrap_or(vec![Role::Id])),
    read,
};

fn fit(table: &Table, context: &Context) -> Option<Fit> {
    if let Some(fit) = node_ids::fit(table, context) {
        return Some(fit);
    } else if LongForm::of(table, context).is_some() {
        return Strength::Evident.because("it has a row for each node and attribute");
    }
    // Alone it would be no network, so any other reading comes first.
    let strength = if context.has_network() { Strength::Likely } else { Strength::Possible };
    if table.names_ids(context.request) {
        strength.because("its header names a column of ids")
    } else if table.width == 1 {
        strength.because("it has a label on each line")
    } else {
        table.distinct_ids(context.request).and(strength.because("each row starts with another id"))
    }
}

fn roles(table: &Table, context: &Context) -> Result<Vec<Role>, ReadError> {
    if let Some(answer) = table.answer(context.request) {
        let is_in_order =
            !answer.roles.contains(&Role::Id) && node_ids::is_in_order(table, context);
        return table.checked(&answer.roles, if is_in_order { &[] } else { &[Role::Id] });
    }
    let mut roles = vec![Role::Attribute; table.width];
    if table.names().next().is_some_and(is_index)
        && (table.counts_rows(0) || table.column_name(0) != "X")
    {
        roles[0] = Role::Ignore;
    }
    let id = table.id_column(context.request)?;
    let is_guess = context.request.columns.id.is_none();
    let better = is_guess.then(|| node_ids::better_column(table, id, context)).flatten();
    let id = better
        .or_else(|| Some(LongForm::of(table, context)?.id).filter(|_| is_guess))
        .or_else(|| (!node_ids::is_in_order(table, context)).then_some(id));
    id.into_iter().for_each(|id| roles[id] = Role::Id);
    table.reviewed(roles, context.request)
}

fn read(table: &Table, context: &Context, draft: &mut Draft) -> Result<(), ReadError> {
    let request = context.request;
    let is_unnamed = !table.names_ids(request) && table.answer(request).is_none();
    let skipped = if table.width == 1 && is_unnamed {
        table.read_values(context, draft)
    } else {
        let roles = roles(table, context)?;
        let id = roles.iter().position(|&role| role == Role::Id);
        let is_guess = table.answer(request).is_none();
        if let Some(id) =
            id.filter(|&id| is_guess && (is_unnamed || Ok(id) != table.id_column(request)))
        {
            draft.is_optional = table.separator().is_none() && context.tables.len() > 2;
            let name = table.column_name(id);
            draft.note(format!("is read as a node table, with its ids in {name}."));
        }
        draft.is_given =
            !is_guess || request.columns.id.is_some() || request.layout_of(&table.file).is_some();
        draft.preview = Some(Box::new(table.preview(roles.clone())));
        match LongForm::of(table, context)
            .filter(|long| Some(long.id) == id && !roles[1..].contains(&Role::Ignore))
        {
            Some(long) => long.read(table, draft),
            None => table.read_nodes(&roles, context, draft),
        }
    };
    draft.note_skipped(skipped.map_err(|fault| table.error(fault))?);
    Ok(())
}

impl Table<'_> {
    /// Returns how many comments it skipped.
    fn read_nodes(
        &self,
        roles: &[Role],
        context: &Context,
        draft: &mut Draft,
    ) -> Result<usize, Fault> {
        let column = |role| roles.iter().position(|&each| each == role);
        let (id, name) = (column(Role::Id), column(Role::Name));
        draft.positional = id.is_none();
        let mut attributes = self.attribute_columns(roles);
        // Netzschleuder keeps a drawing beside the attributes.
        let drawing =
            attributes.extract_if(.., |it| it.name == "_pos" && self.index_is_id()).next();
        let second_key = match roles[0] {
            Role::Ignore => Some(0),
            _ => id_column(self.names()).filter(|_| self.index_is_id()),
        };
        attributes.iter().for_each(|column| draft.data.add_attribute(&column.name));
        let (mut repeated, mut short) = (0, 0);
        let (mut passed, mut without_id) = (0, 0);
        // "NA" may be a node, as Namibia is, but then it has one row.
        let is_node = |cell: &str, id: usize| {
            let is_code = |it: &&str| it.len() == 2 && !is_number(it);
            let among_codes = self.head_cells(id).filter(is_code).count() * 5 > self.head.len() * 4;
            is_missing(cell)
                && !cell.is_empty()
                && !is_error_value(cell)
                && (!context.has_network() || among_codes || context.knows(cell))
                && self.head_cells(id).filter(|it| *it == cell).count() < 2
        };
        let skipped = self.each_data_row(|row| {
            let is_comment = row.marked && self.marks_are_few && !context.knows(row.cell(0));
            if is_comment && context.has_network() {
                passed += 1;
                return Ok(true);
            }
            let is_lacking = |id: usize| match row.cell(id) {
                cell if is_unknown(cell) => draft.data.find(cell).is_some() || !is_node(cell, id),
                // "Na" is an element and a name.
                cell => {
                    says_nothing(cell)
                        && cell != "Na"
                        && context.has_network()
                        && !context.knows(cell)
                }
            };
            if id.is_some_and(is_lacking) {
                without_id += 1;
                return Ok(true);
            }
            self.check_width(row)?;
            let known = draft.data.node_count();
            let id =
                id.map_or_else(|| Cow::Owned((known + 1).to_string()), |at| row.cell(at).into());
            let node = draft.node(&id)?;
            draft.check_labels(0)?;
            let is_new = node as usize == known;
            repeated += usize::from(!is_new);
            short += usize::from(row.len() < self.width);
            draft.aliases.extend(second_key.filter(|_| is_new).map(|at| row.cell(at).to_string()));
            if let Some(drawing) = &drawing {
                let inside =
                    row.cell(drawing.index).trim_matches(|c: char| "array([])".contains(c));
                let mut at = inside.split(',');
                draft.position(node, [at.next(), at.next()], YAxis::Down);
            }
            let name = name.map_or("", |name| row.cell(name));
            let name = if row.verbatim { quoted_name::read(name) } else { name.into() };
            draft.data.set_name(node, &name);
            for column in attributes.iter().take_while(|column| column.index < row.len()) {
                let label = column.label(row.cell(column.index));
                let earlier = draft.data.label(node, &column.name);
                if let Some(earlier) = earlier.filter(|&old| old != label && !is_missing(&label)) {
                    let (node, name) = (quoted(&id), quoted(&column.name));
                    let (first, second) = (quoted(earlier), quoted(&label));
                    let found = format!("{node} again, with {name} {second} in place of {first}");
                    return Err(Fault::new("one row for each node", found));
                }
                draft.label(node, &column.name, &label)?;
                if column.is_path && draft.is_partition {
                    // The last step is the node's own place in its leaf.
                    let modules = row.cell(column.index).rsplit_once(':').unwrap_or_default().0;
                    draft.data.set_label(node, "path", &format!("[{}]", modules.replace(':', ",")));
                }
            }
            Ok(true)
        })?;
        note_codes(&attributes, draft);
        if without_id > 0 {
            draft.note(format!(
                "has {} without an id. Such rows were left out.",
                counted(without_id, "row")
            ));
        }
        if repeated > 0 {
            draft.note(format!(
                "has {} for a node listed before. The rows of each node were merged.",
                counted(repeated, "row")
            ));
        }
        if short > 0 {
            draft.note(format!(
                "has {} with too few cells. Where a cell is absent, the node gets the label \"missing\".",
                counted(short, "row")
            ));
        }
        draft.tidy_attributes();
        Ok(skipped + passed)
    }

    /// Reads a single column as the labels of the nodes in their order.
    fn read_values(&self, context: &Context, draft: &mut Draft) -> Result<usize, Fault> {
        let mut name = self.names().next().unwrap_or(self.title());
        draft.positional = true;
        // A first label that no other node has passes for a header, until the count shows otherwise.
        let fits = |rows| {
            context
                .networks()
                .any(|it| it.data.node_count() == rows || ids_by_position(it, rows).is_some())
        };
        if self.header_note.is_some() && context.request.reading_of(&self.file).is_none() {
            let rows = self.count_rows(usize::MAX);
            if !fits(rows) && fits(rows + 1) {
                let node = draft.node("1")?;
                draft.label(node, self.title(), std::mem::replace(&mut name, self.title()))?;
                draft.data.notes.clear();
                draft.note(
                    "seems to have no header, since its first line is needed to label every node.",
                );
                if let Some(reading) = &mut draft.taken.reading {
                    reading.body_line = reading.header_line.replace(0);
                }
            }
        }
        self.each_data_row(|row| {
            self.check_width(row)?;
            let node = draft.node(&(draft.data.node_count() + 1).to_string())?;
            draft.label(node, name, row.cell(0)).map(|()| true)
        })
    }

    pub(super) fn title(&self) -> &str {
        self.name.as_deref().unwrap_or(stem(&self.file)).trim()
    }

    pub(super) fn attribute_columns(&self, roles: &[Role]) -> Vec<AttributeColumn> {
        let columns = (0..roles.len()).filter(|&index| roles[index] == Role::Attribute);
        // Infomap's metadata file has no header, so its one attribute is called after it.
        let is_alone = self.header.is_none() && columns.clone().count() == 1;
        let mut taken = FxHashMap::default();
        let has_commas = self.separator() != Some(Separator::Byte(b','));
        let describe = |index: usize| {
            let name = if is_alone { self.title().to_string() } else { self.column_name(index) };
            let mut cells = self.head_cells(index).filter(|cell| !is_missing(cell));
            let decimal_commas = has_commas && cells.all(is_number);
            let is_path = name == "path" && self.head_cells(index).all(is_tree_path);
            let name = distinct_name(if is_path { "module" } else { &name }, &mut taken);
            let mut negatives =
                self.head_cells(index).filter(|it| it.starts_with('-') && is_number(it));
            let has_codes = negatives.all(is_negative_code);
            AttributeColumn {
                index,
                name,
                decimal_commas,
                is_path,
                has_codes,
                code: OnceCell::new(),
            }
        };
        columns.map(describe).collect()
    }
}

pub(super) struct AttributeColumn {
    pub index: usize,
    pub name: String,
    decimal_commas: bool,
    /// Whether it holds the paths of a `.tree` file, which start with the top module.
    is_path: bool,
    /// Whether a number such as -99 stands for no answer here, and the first that was met.
    has_codes: bool,
    code: OnceCell<String>,
}

pub(super) fn note_codes(columns: &[AttributeColumn], draft: &mut Draft) {
    let coded = || columns.iter().filter_map(|it| Some((&it.name, it.code.get()?)));
    if let Some((_, code)) = coded().next() {
        let names = listed(coded().map(|(name, _)| name));
        draft.note(format!("seems to have codes such as {code} for a missing value, in {names}."));
    }
}

impl AttributeColumn {
    pub fn label<'a>(&self, cell: &'a str) -> Cow<'a, str> {
        if self.is_path {
            return cell.split(':').next().unwrap_or(cell).into();
        }
        if self.has_codes && cell.len() > 2 && is_negative_code(cell) {
            self.code.get_or_init(|| cell.to_string());
            return "".into();
        }
        let with_point =
            (self.decimal_commas && cell.contains(',')).then(|| cell.replace(',', "."));
        with_point.filter(|text| text.parse::<f64>().is_ok()).map_or(cell.into(), Cow::Owned)
    }
}

fn is_tree_path(cell: &str) -> bool {
    cell.contains(':') && cell.split(':').all(|step| step.parse::<u32>().is_ok())
}
