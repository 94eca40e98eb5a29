//! A class survey: a row for each person, with columns of friends or one with a list of them.

mod people;
mod questions;
mod roster;
mod typed;

use super::{Fit, Strength, Unit};
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, listed, quoted};
use crate::formats::symmetry::settle_matrix;
use crate::formats::table::words::{
    end_columns, is_form_column, is_index, is_negative, is_nomination_name, questions_of,
    weight_column,
};
use crate::formats::table::{Context, Row, Table};
use crate::formats::text::cells::{is_unknown, key};
use crate::formats::{Layout, ReadError, Role};
use crate::network::{counted, text_order};
use indexmap::IndexMap;
use people::People;
use roster::Roster;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

pub(super) const UNIT: Unit =
    Unit { fit, preview: |table, context| table.preview(roles(table, context)), read };

fn fit(table: &Table, context: &Context) -> Option<Fit> {
    let ends = end_columns(table.names());
    // Beside links of another kind, a table with ids describes their nodes.
    let has_links = context.networks().any(|draft| draft.taken.layout != Some(Layout::Nominations));
    if ends.is_some_and(|(source, _)| source == 0 || table.is_numeric(source))
        || (table.names_ids(context.request) && (has_links || context.is_referred_to(table)))
    {
        return None;
    }
    let found = questions::find(table, context)?;
    let asked = || found.columns.iter().map(|&column| table.column_name(column));
    let reason = format!(
        "{} {} people of {}",
        listed(asked()),
        if found.columns.len() == 1 { "names" } else { "name" },
        quoted(&table.column_name(found.respondent))
    );
    if found.columns.len() > 1 || !found.lists.is_empty() {
        return if ends.is_some() { Strength::Stated } else { Strength::Evident }.because(reason);
    }
    // One name each is a link list too, unless other answers stand between the two.
    let is_apart =
        found.columns[0] > found.respondent + 1 && asked().all(|it| is_nomination_name(&it));
    let has_ids = table.names_ids(context.request);
    let describes = has_ids || (table.width > 2 && weight_column(table.names()).is_none());
    let is_pointer = (found.is_tree && describes && !context.is_referred_to(table))
        || (has_ids
            && table.width > 2
            && !table.is_numeric(found.respondent)
            && table.is_distinct(found.respondent)
            && found.columns[0] != found.respondent + 1);
    Strength::Evident
        .because(reason)
        .filter(|_| (is_apart || is_pointer) && !has_links && ends.is_none())
}

fn roles(table: &Table, context: &Context) -> Vec<Role> {
    if let Some(answer) = table.answer(context.request) {
        return answer.roles.clone();
    }
    let name = |column| table.names().nth(column).unwrap_or_default();
    let (respondent, columns) = match questions::find(table, context) {
        Some(found) => (found.respondent, found.columns),
        None => {
            let id = table.id_column(context.request).unwrap_or_default();
            let named: Vec<_> =
                (0..table.width).filter(|&at| is_nomination_name(name(at))).collect();
            (id, if named.is_empty() { (id + 1..table.width).collect() } else { named })
        }
    };
    let is_form = table.names().any(is_form_column);
    let role = |column: usize| match name(column) {
        _ if column == respondent => Role::Id,
        _ if columns.contains(&column) => Role::Target,
        "ID" | "Id" | "Name" if is_form && column < respondent => Role::Ignore,
        name if is_form_column(name) || (column == 0 && is_index(name)) => Role::Ignore,
        _ => Role::Attribute,
    };
    (0..table.width).map(role).collect()
}

fn read(table: &Table, context: &Context, draft: &mut Draft) -> Result<(), ReadError> {
    let roles = table.checked(&roles(table, context), &[Role::Id])?;
    let with = |role| (0..roles.len()).filter(|&at| roles[at] == role).collect::<Vec<_>>();
    let respondent = with(Role::Id)[0];
    let mut survey = Survey {
        table,
        draft,
        people: FxHashMap::default(),
        respelled: Vec::new(),
        shortened: Vec::new(),
    };
    let outcome = survey.read_people(respondent, &roles);
    outcome
        .and_then(|()| survey.read_links(respondent, &with(Role::Target)))
        .map_err(|f| table.error(f))?;
    let unused = with(Role::Ignore).into_iter().filter(|&at| !is_index(&table.column_name(at)));
    let unused = listed(unused.map(|at| table.column_name(at)));
    if !unused.is_empty() {
        draft.note(format!("has columns that are not used: {unused}."));
    }
    draft.tidy_attributes();
    Ok(())
}

struct Survey<'a> {
    table: &'a Table<'a>,
    draft: &'a mut Draft,
    /// The node of each name's key, and its spelling.
    people: FxHashMap<String, (u32, String)>,
    /// What was typed, and the name that it was matched to.
    respelled: Vec<[String; 2]>,
    shortened: Vec<[String; 2]>,
}

impl Survey<'_> {
    fn person(&mut self, typed: &str) -> Result<u32, Fault> {
        let key = key(typed);
        if let Some((node, name)) = self.people.get(&key) {
            if name != typed && crate::network::whole_number(typed).is_none() {
                self.respelled.push([typed.to_string(), name.clone()]);
            }
            return Ok(*node);
        }
        let node = self.draft.node(typed)?;
        self.people.insert(key, (node, typed.to_string()));
        Ok(node)
    }

    fn read_people(&mut self, respondent: usize, roles: &[Role]) -> Result<(), Fault> {
        let table = self.table;
        let attributes = table.attribute_columns(roles);
        attributes.iter().for_each(|column| self.draft.data.add_attribute(&column.name));
        let (mut again, mut nameless) = (Vec::new(), 0);
        table.each_data_row(|row| {
            table.check_width(row)?;
            if row.cell(respondent).is_empty()
                || table.is_totals(row)
                || (is_unknown(row.cell(respondent)) && table.is_numeric(respondent))
            {
                nameless += 1;
                return Ok(true);
            }
            let known = self.people.len();
            let node = self.person(row.cell(respondent))?;
            again.extend((self.people.len() == known).then(|| row.cell(respondent).to_string()));
            self.draft.check_labels(0)?;
            for column in attributes.iter().take_while(|column| column.index < row.len()) {
                self.draft.label(node, &column.name, &column.label(row.cell(column.index)))?;
            }
            Ok(true)
        })?;
        super::nodes::note_codes(&attributes, self.draft);
        if !again.is_empty() {
            let who = listed(again);
            self.draft.note(format!(
                "has a second answer from {who}. The people named in every answer get a link, and the labels come from the last answer."
            ));
        }
        if nameless > 0 {
            self.draft.note(format!(
                "has {} without the name of the person who answered. Such rows were left out.",
                counted(nameless, "row")
            ));
        }
        Ok(())
    }

    /// The node of someone who is named, in full or in part.
    fn named(&mut self, name: &str, people: &People) -> Result<u32, Fault> {
        let full = people.find(name).filter(|&full| full != key(name));
        let Some((node, spelled)) = full.and_then(|full| self.people.get(full)) else {
            return self.person(name);
        };
        self.shortened.push([name.to_string(), spelled.clone()]);
        Ok(*node)
    }

    fn source(&self, row: &Row, respondent: usize) -> Option<u32> {
        self.people.get(&key(row.cell(respondent))).map(|&(node, _)| node)
    }

    fn read_names(
        &mut self,
        respondent: usize,
        columns: &[usize],
        people: &People,
    ) -> Result<(), Fault> {
        let (table, mut codes) = (self.table, Vec::new());
        let questions = questions_of(table.names());
        for (name, columns) in networks(table, columns, &questions, people) {
            if columns.iter().any(|&at| questions.get(at) != questions.get(columns[0])) {
                let asked = listed(columns.iter().map(|&column| table.column_name(column)));
                self.draft.note(format!("has one network made of {asked}."));
            }
            self.draft.start_network(name.as_deref());
            self.draft.declare_direction(true);
            table.each_data_row(|row| {
                let Some(source) = self.source(row, respondent) else { return Ok(true) };
                for name in columns.iter().flat_map(|&at| people.named_in(row.cell(at))) {
                    if people.is_code(name) {
                        codes.push(name.to_string());
                        continue;
                    }
                    let target = self.named(name, people)?;
                    self.draft.link(source, target, None)?;
                }
                Ok(true)
            })?;
        }
        if !codes.is_empty() {
            let (count, which) =
                (counted(codes.len(), "answer"), listed(BTreeSet::from_iter(codes)));
            self.draft.note(format!(
                "has {count} with a code that means nobody. These were left out: {which}."
            ));
        }
        Ok(())
    }

    fn read_roster(
        &mut self,
        respondent: usize,
        columns: &[usize],
        roster: &Roster,
        people: &People,
    ) -> Result<(), Fault> {
        for ((before, after), asked) in &roster.questions {
            let question = format!("{before}{after}");
            let question = question.trim_matches(|c: char| !c.is_alphanumeric());
            self.draft.start_network(if roster.questions.len() > 1 {
                Some(question)
            } else {
                self.table.name.as_deref()
            });
            let mut targets = Vec::new();
            for &(at, person) in asked.iter().filter(|(at, _)| columns.contains(at)) {
                targets.push((at, person, self.named(person, people)?));
            }
            self.table.each_data_row(|row| {
                let Some(source) = self.source(row, respondent) else { return Ok(true) };
                for &(at, person, target) in &targets {
                    let weight = roster.weight(row.cell(at), person)?;
                    if weight != 0.0 {
                        self.draft.link(source, target, Some(weight))?;
                    }
                }
                Ok(true)
            })?;
            self.draft.declare_direction(true);
            settle_matrix(self.draft);
        }
        Ok(())
    }

    fn read_links(&mut self, respondent: usize, columns: &[usize]) -> Result<(), Fault> {
        let (table, answered) = (self.table, self.people.len());
        let people = People::of(table, respondent);
        match Roster::of(table, respondent, &people) {
            Some(roster) => self.read_roster(respondent, columns, &roster, &people)?,
            None => self.read_names(respondent, columns, &people)?,
        }
        if let Some([typed, name]) =
            self.respelled.first().map(|pair| pair.each_ref().map(|it| quoted(it)))
        {
            let count = counted(self.respelled.len(), "name");
            self.draft.note(format!(
                "has {count} matched without regard to case and spaces, such as {typed} to {name}."
            ));
        }
        if let Some([typed, name]) =
            self.shortened.first().map(|pair| pair.each_ref().map(|it| quoted(it)))
        {
            let count = counted(self.shortened.len(), "name");
            self.draft.note(format!("has {count} given only in part. Each was matched to the only person that it fits, such as {typed} to {name}."));
        }
        let mut strangers: Vec<&str> = self.draft.data.ids().skip(answered).collect();
        strangers.sort_unstable_by(|a, b| text_order(a, b));
        if !strangers.is_empty() {
            let people: Vec<&str> = self.draft.data.ids().take(answered).collect();
            let described = |name: &&str| match typed::nearest(name, &people) {
                Some(person) => format!("{} ({}?)", quoted(name), quoted(person)),
                None => quoted(name),
            };
            let all: Vec<String> = strangers.iter().take(MOST_STRANGERS).map(described).collect();
            let more = if strangers.len() > all.len() { ", …" } else { "" };
            let note = format!(
                "has {} matching nobody who answered. Each is kept as a node with the label \"missing\": {}{more}.",
                counted(strangers.len(), "name"),
                all.join(", ")
            );
            self.draft.note(note);
        }
        Ok(())
    }
}

/// Enough to correct every slip of a class.
const MOST_STRANGERS: usize = 60;

/// Each question is a network, where there are several that each take several names. Likes and
/// dislikes never make one.
fn networks(
    table: &Table,
    columns: &[usize],
    asked: &[String],
    people: &People,
) -> Vec<(Option<String>, Vec<usize>)> {
    let mut questions: IndexMap<String, Vec<usize>> = IndexMap::new();
    for &column in columns {
        questions.entry(asked.get(column).cloned().unwrap_or_default()).or_default().push(column);
    }
    let is_list = |&at: &usize| table.head_cells(at).any(|cell| people.named_in(cell).len() > 1);
    let takes_several = |columns: &Vec<usize>| columns.len() > 1 || columns.iter().any(is_list);
    let differ =
        questions.values().all(takes_several) || questions.keys().any(|it| is_negative(it));
    if questions.len() < 2 || !differ {
        return vec![(table.name.clone(), columns.to_vec())];
    }
    questions.into_iter().map(|(name, columns)| (Some(name), columns)).collect()
}
