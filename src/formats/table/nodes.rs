//! A node a row.

use super::Table;
use super::split::Separator;
use crate::formats::Role;
use crate::formats::draft::{Draft, stem};
use crate::formats::error::{Fault, quoted};
use crate::formats::join::distinct_name;
use crate::formats::text::numbers::is_number;
use crate::formats::text::quoted_name;
use crate::network::{counted, is_missing};
use rustc_hash::FxHashMap;
use std::borrow::Cow;

impl Table<'_> {
    /// Returns how many comments it skipped.
    pub(super) fn read_nodes(&self, roles: &[Role], draft: &mut Draft) -> Result<usize, Fault> {
        let column = |role| roles.iter().position(|&each| each == role);
        let (id, name) = (column(Role::Id).unwrap_or(0), column(Role::Name));
        let attributes = self.attribute_columns(roles);
        attributes.iter().for_each(|column| draft.data.add_attribute(&column.name));
        let (mut repeated, mut short) = (0, 0);
        let skipped = self.each_data_row(|row| {
            self.check_width(row)?;
            let known = draft.data.node_count();
            let node = draft.node(row.cell(id))?;
            let is_new = node as usize == known;
            repeated += usize::from(!is_new);
            short += usize::from(row.len() < self.width);
            if is_new && roles[0] == Role::Ignore {
                draft.aliases.push(row.cell(0).to_string());
            }
            let name = name.map_or("", |name| row.cell(name));
            let name = if row.verbatim { quoted_name::read(name) } else { name.into() };
            draft.data.set_name(node, &name);
            for column in &attributes {
                let label = column.label(row.cell(column.index));
                let earlier = draft.data.label(node, &column.name);
                if let Some(earlier) = earlier.filter(|&old| old != label && !is_missing(&label)) {
                    let (node, name) = (quoted(row.cell(id)), quoted(&column.name));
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
        if repeated > 0 {
            draft.note(format!(
                "has {} for a node listed before, merged.",
                counted(repeated, "row")
            ));
        }
        if short > 0 {
            draft.note(format!(
                "has {} with too few cells, the rest \"missing\".",
                counted(short, "row")
            ));
        }
        draft.tidy_attributes();
        Ok(skipped)
    }

    /// Reads a single column as the labels of the nodes in their order.
    pub(super) fn read_values(&self, draft: &mut Draft) -> Result<usize, Fault> {
        let name = self.names().next().unwrap_or(self.title());
        draft.positional = true;
        self.each_data_row(|row| {
            self.check_width(row)?;
            let node = draft.node(&(draft.data.node_count() + 1).to_string())?;
            draft.label(node, name, row.cell(0)).map(|()| true)
        })
    }

    fn title(&self) -> &str {
        self.name.as_deref().unwrap_or(stem(&self.file)).trim()
    }

    fn attribute_columns(&self, roles: &[Role]) -> Vec<AttributeColumn> {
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
            AttributeColumn { index, name, decimal_commas, is_path }
        };
        columns.map(describe).collect()
    }
}

struct AttributeColumn {
    index: usize,
    name: String,
    decimal_commas: bool,
    /// Whether it holds the paths of a `.tree` file, which start with the top module.
    is_path: bool,
}

impl AttributeColumn {
    fn label<'a>(&self, cell: &'a str) -> Cow<'a, str> {
        if self.is_path {
            return cell.split(':').next().unwrap_or(cell).into();
        }
        let with_point =
            (self.decimal_commas && cell.contains(',')).then(|| cell.replace(',', "."));
        with_point.filter(|text| text.parse::<f64>().is_ok()).map_or(cell.into(), Cow::Owned)
    }
}

fn is_tree_path(cell: &str) -> bool {
    cell.contains(':') && cell.split(':').all(|step| step.parse::<u32>().is_ok())
}
