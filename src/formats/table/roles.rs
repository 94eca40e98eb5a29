//! Which column holds what.

use super::Table;
use super::split::Separator;
use super::words::{end_columns, id_column, is_index, plain, weight_column};
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, listed, quoted};
use crate::formats::text::numbers::is_number;
use crate::formats::{Preview, ReadError, ReadOptions, Role, TableRoles};
use crate::network::whole_number;
use rustc_hash::FxHashSet;

impl Table<'_> {
    pub(super) fn answer<'a>(&self, options: &'a ReadOptions) -> Option<&'a TableRoles> {
        options.tables.iter().find(|answer| answer.file == self.file)
    }

    pub(super) fn named_column(&self, name: &str) -> Option<usize> {
        let loosely = || self.names().position(|own| !own.is_empty() && plain(own) == plain(name));
        self.names().position(|own| own == name).or_else(loosely)
    }

    fn chosen(&self, choice: Option<&str>, role: &str) -> Result<Option<usize>, ReadError> {
        let Some(choice) = choice else { return Ok(None) };
        let number =
            choice.parse::<usize>().ok().filter(|number| (1..=self.width).contains(number));
        let column = self.named_column(choice).or(number.map(|number| number - 1));
        column.map(Some).ok_or_else(|| {
            let names = listed((0..self.width).map(|column| self.column_name(column)));
            let expected = format!("the {role} column {}", quoted(choice));
            self.error(Fault::new(expected, format!("only {names}")))
        })
    }

    fn has_index(&self) -> bool {
        self.width > 2 && self.names().next().is_some_and(is_index)
    }

    pub(super) fn link_roles(
        &self,
        options: &ReadOptions,
        draft: &mut Draft,
    ) -> Result<Vec<Role>, ReadError> {
        if let Some(answer) = self.answer(options) {
            return self.checked(&answer.roles, &[Role::Source, Role::Target]);
        }
        let choices = &options.columns;
        let unweighted = choices.weight.as_deref() == Some("none");
        let chosen_weight =
            self.chosen(choices.weight.as_deref().filter(|_| !unweighted), "weight")?;
        let mut weight = chosen_weight.or(weight_column(self.names()));
        let used = |column: &usize| self.head_cells(*column).next().is_some();
        let mut free: Vec<usize> =
            (usize::from(self.has_index())..self.width).filter(used).collect();
        free.retain(|&column| Some(column) != weight);

        let named = end_columns(self.names());
        let source = self.chosen(choices.source.as_deref(), "source")?.or(named.map(|ends| ends.0));
        let target = self.chosen(choices.target.as_deref(), "target")?.or(named.map(|ends| ends.1));
        let ends_are_known = source.is_some() && target.is_some();
        let mut take = |column: Option<usize>, other: Option<usize>| {
            let column = column.or(free.iter().copied().find(|&column| Some(column) != other));
            free.retain(|&each| Some(each) != column);
            column
        };
        let source = take(source, target);
        let target = take(target, source);
        weight =
            weight.filter(|_| chosen_weight.is_some() || (weight != source && weight != target));

        let has_braces = |column| self.head_cells(column).any(|cell| cell.starts_with('{'));
        let numeric: Vec<usize> =
            free.iter().copied().filter(|&at| self.is_numeric(at) || has_braces(at)).collect();
        let is_unnamed = |column: usize| self.names().nth(column).is_none_or(str::is_empty);
        let open = weight.is_none() && !unweighted;
        let guess =
            numeric.first().copied().filter(|&at| open && (!ends_are_known || is_unnamed(at)));
        let mut roles = vec![Role::Ignore; self.width];
        let weight = weight.or(guess).filter(|_| !unweighted);
        for (column, role) in
            [(weight, Role::Weight), (source, Role::Source), (target, Role::Target)]
        {
            if let Some(slot) = column.and_then(|column| roles.get_mut(column)) {
                *slot = role;
            }
        }

        let may_be_index = self.may_hide_index();
        // R and pandas call columns V1, V2 or 0, 1 where they have no names.
        let is_numbered =
            |name: &str| name.trim_start_matches(['V', 'X']).bytes().all(|b| b.is_ascii_digit());
        let is_plain_list = self.names().all(is_numbered) && !may_be_index && numeric.len() <= 1;
        let all_text = numeric.is_empty() && !self.overlap(source, target);
        let ends_in_doubt = !ends_are_known && !free.is_empty() && (!is_plain_list || all_text);
        let is_settled = !open && self.overlap(source, target);
        if (ends_in_doubt && !is_settled) || (guess.is_some() && numeric.len() > 1) {
            let names = listed((0..self.width).map(|column| self.column_name(column)));
            let reason =
                format!("cannot tell which of {names} hold a link's source, target and weight");
            return Err(self.doubt(reason, roles));
        }
        free.retain(|&column| Some(column) != weight);
        if let Some(column) = guess.filter(|&column| !has_braces(column)) {
            draft.note(format!("has its weights taken from {}.", self.column_name(column)));
        }
        if !free.is_empty() {
            let names = listed(free.iter().map(|&column| self.column_name(column)));
            let weights = match weight {
                Some(_) => "",
                None if unweighted || numeric.is_empty() => " Its links have no weights.",
                None => " Its links have no weights, unless you set a weight column.",
            };
            draft.note(format!("has columns that are not used: {names}.{weights}"));
        }
        self.reviewed(self.checked(&roles, &[Role::Source, Role::Target])?, options)
    }

    /// Whether a table without a header may start with row numbers, and not with a chain's nodes.
    fn may_hide_index(&self) -> bool {
        let thirds: FxHashSet<&str> = self.head_cells(2).collect();
        let is_fraction = |cell: &&str| is_number(cell) && whole_number(cell).is_none();
        let is_weighted = self.separator() == Some(Separator::Spaces)
            || thirds.len() == 1
            || thirds.iter().any(is_fraction);
        self.header.is_none() && self.head.len() > 3 && self.counts_rows(0) && !is_weighted
    }

    /// Whether two columns share a value, as the two ends of links mostly do.
    fn overlap(&self, first: Option<usize>, second: Option<usize>) -> bool {
        first.zip(second).is_some_and(|(first, second)| {
            let cells: FxHashSet<&str> = self.head_cells(first).collect();
            self.head_cells(second).any(|cell| cells.contains(cell))
        })
    }

    /// The column of a node table's ids.
    pub(super) fn id_column(&self, options: &ReadOptions) -> Result<usize, ReadError> {
        let distinct = |column: &usize| {
            self.head_cells(*column).collect::<FxHashSet<_>>().len() * 10 >= self.head.len() * 9
        };
        // "label" and "name" are ids only where they differ from row to row.
        let is_sure =
            |column: &usize| !["label", "name"].contains(&&*plain(&self.column_name(*column)));
        let first = usize::from(self.has_index() && self.counts_rows(0) && distinct(&1));
        let named =
            id_column(self.names()).filter(|at| is_sure(at) || (distinct(at) && !distinct(&first)));
        Ok(self.chosen(options.columns.id.as_deref(), "id")?.or(named).unwrap_or(first))
    }

    pub(super) fn node_roles(&self, options: &ReadOptions) -> Result<Vec<Role>, ReadError> {
        if let Some(answer) = self.answer(options) {
            return self.checked(&answer.roles, &[Role::Id]);
        }
        let mut roles = vec![Role::Attribute; self.width];
        if self.names().next().is_some_and(is_index)
            && (self.counts_rows(0) || self.column_name(0) != "X")
        {
            roles[0] = Role::Ignore;
        }
        roles[self.id_column(options)?] = Role::Id;
        self.reviewed(roles, options)
    }

    fn reviewed(&self, guess: Vec<Role>, options: &ReadOptions) -> Result<Vec<Role>, ReadError> {
        let reason = "change any role that is not what you mean";
        if options.review { Err(self.doubt(reason.to_string(), guess)) } else { Ok(guess) }
    }

    fn checked(&self, roles: &[Role], needed: &[Role]) -> Result<Vec<Role>, ReadError> {
        let count = |role: &Role| roles.iter().filter(|&each| each == role).count();
        if needed.iter().all(|role| count(role) == 1) && count(&Role::Weight) <= 1 {
            return Ok(roles.to_vec());
        }
        let reason = "links need one source column, one target column and at most one for weights, \
                      and nodes need one id column";
        Err(self.doubt(reason.to_string(), roles.to_vec()))
    }

    fn doubt(&self, reason: String, mut roles: Vec<Role>) -> ReadError {
        roles.resize(self.width, Role::Ignore);
        let cells = |row: &super::Row| (0..self.width).map(|at| row.cell(at).to_string()).collect();
        let rows = self.head.iter().take(8).map(cells).collect();
        let (file, header) = (self.file.clone(), self.header.clone());
        ReadError::Columns(Box::new(Preview { file, reason, header, rows, roles }))
    }
}
