//! Looks for signs of nonsense in the links that a guess has given.

use super::words::{
    are_paired, are_related, end_columns, is_key_name, is_owner_name, plain, weight_column,
};
use super::{Cells, Context, Table};
use crate::formats::draft::Draft;
use crate::formats::error::quoted;
use crate::formats::text::cells::whole_number;
use crate::formats::text::numbers::is_number;
use crate::formats::{Layout, Preview, Role};
use rustc_hash::{FxHashMap, FxHashSet};

pub(super) enum Verdict {
    Sound,
    /// A layout that explains the signs, and a clause that says why.
    Instead(Layout, &'static str),
    Question(Preview),
}

/// The links as they were read from the table.
struct Outcome<'a> {
    table: &'a Table<'a>,
    draft: &'a Draft,
    ends: [usize; 2],
    unused: Vec<usize>,
    /// The column of weights, where no name shows it to be that.
    guessed_weight: Option<usize>,
    links: usize,
    loops: usize,
    /// How often each node is a source, and how often a target.
    degrees: Vec<[u32; 2]>,
}

/// For a table that was read as a link list. What the user has said is believed.
pub(super) fn judge(layout: Layout, table: &Table, draft: &Draft, context: &Context) -> Verdict {
    let (request, is_named) = (context.request, end_columns(table.names()).is_some());
    let is_given = request.layout_of(&table.file).is_some()
        || table.answer(request).is_some()
        || request.reading_of(&table.file).is_some_and(|it| it.roles.iter().any(Option::is_some))
        || request.columns.source.is_some()
        || matches!(table.cells, Cells::Columns(_));
    let Some(list) = draft.data.networks.first().filter(|_| !is_given) else {
        return Verdict::Sound;
    };
    if is_named && table.width < 3 {
        return Verdict::Sound;
    }
    let preview = (layout.unit().preview)(table, context);
    let column = |role| preview.roles.iter().position(|&each| each == role).unwrap_or_default();
    let mut outcome = Outcome {
        table,
        draft,
        ends: [Role::Source, Role::Target].map(column),
        unused: (0..table.width.min(16)).filter(|&at| preview.roles[at] == Role::Ignore).collect(),
        guessed_weight: (preview.roles.iter().position(|&role| role == Role::Weight)).filter(
            |_| {
                table.has_names()
                    && weight_column(table.names()).is_none()
                    && request.columns.weight.is_none()
            },
        ),
        links: list.sources.len(),
        loops: 0,
        degrees: vec![[0; 2]; draft.data.node_count()],
    };
    for (&source, &target) in list.sources.iter().zip(&list.targets) {
        outcome.degrees[source as usize][0] += 1;
        outcome.degrees[target as usize][1] += 1;
        outcome.loops += usize::from(source == target);
    }
    let [source, target] = outcome.ends.map(|at| table.column_name(at));
    let is_guess = !is_named && !are_paired(&source, &target);
    // Times have shown which columns are the ends.
    let is_plain = layout == Layout::Links;
    let sign = match outcome.local_ids(is_guess).filter(|_| is_plain) {
        None if is_guess => match outcome.signs_of_two_kinds() {
            4.. => {
                return Verdict::Instead(
                    Layout::TwoModeLinks,
                    "each of the two columns has its own numbering",
                );
            }
            3 => Some(
                "each of the two columns has its own numbering, as two kinds of node are".into(),
            ),
            _ => is_plain.then(|| outcome.sign_of_wrong_ends(context)).flatten(),
        },
        sign => sign,
    };
    sign.map_or(Verdict::Sound, |sign| {
        let (source, target) = (quoted(&source), quoted(&target));
        let reason = format!("seems to have links from {source} to {target}, but {sign}");
        Verdict::Question(Preview { reason, ..preview })
    })
}

impl Outcome<'_> {
    /// Each of several networks may number its nodes from 1. Days and kinds of link have the same
    /// values, so only the column's name or place can tell.
    fn local_ids(&self, is_guess: bool) -> Option<String> {
        let table = self.table;
        let are_alters = plain(&table.column_name(self.ends[0])).contains("alter");
        let restarts = |&&column: &&usize| {
            let name = table.names().nth(column).unwrap_or_default();
            let is_owner = is_owner_name(name);
            // Days and waves count from 1, and the ids of people need not.
            let has_ids = table.numbers(column).is_some_and(|all| all.iter().all(|&it| it > 99.0));
            let may_own = is_key_name(name)
                || has_ids
                || (are_alters && (column < self.ends[0] || table.is_numeric(column)))
                || (is_guess && column < self.ends[0] && table.is_numeric(column));
            if !is_owner && (!may_own || table.holds_times(column) || table.holds_years(column)) {
                return false;
            }
            let mut groups: FxHashMap<&str, FxHashSet<u32>> = FxHashMap::default();
            for row in table.sample() {
                let [Some(a), Some(b)] = self.ends.map(|at| local_number(row.cell(at))) else {
                    return false;
                };
                groups.entry(row.cell(column)).or_default().extend([a, b]);
            }
            let all: FxHashSet<&u32> = groups.values().flatten().collect();
            let counts_from_one = |ids: &FxHashSet<u32>| {
                ids.iter().min() <= Some(&1) && ids.iter().max() <= Some(&(ids.len() as u32 + 1))
            };
            let runs = table.sample().chunk_by(|a, b| a.cell(column) == b.cell(column)).count();
            groups.values().map(FxHashSet::len).sum::<usize>() * 2 >= all.len() * 3
                && (is_owner
                    || (runs == groups.len()
                        && (runs > 2 || has_ids || are_alters)
                        && groups.values().all(counts_from_one)))
        };
        let name = quoted(
            &table.column_name(*self.unused.iter().chain(&self.guessed_weight).find(restarts)?),
        );
        Some(format!(
            "the same ids start again for each {name}, as in ego networks, and may mean other people \
             each time. Give {name} the role \"layer\" for one network each, or \"unused\" if an id \
             always means the same node"
        ))
    }

    /// Readers and books may both count from 1. Taken as one kind, they get the self-loops that
    /// chance would give, where a true network has none or many. Each sign counts 2, and a single
    /// self-loop 1.
    fn signs_of_two_kinds(&self) -> usize {
        let [Some(first), Some(second)] = self.ends.map(|at| self.table.names().nth(at)) else {
            return 0;
        };
        let numbers = self.draft.data.ids().map(|id| whole_number(id)?.parse::<u64>().ok());
        let Some(numbers) =
            numbers.collect::<Option<Vec<u64>>>().filter(|_| !are_related(first, second))
        else {
            return 0;
        };
        let range = |side: usize| {
            let own =
                || numbers.iter().zip(&self.degrees).filter(|it| it.1[side] > 0).map(|it| *it.0);
            let (least, most) = (own().min()?, own().max()?);
            (least <= 1 && own().count() as u64 * 3 > most - least).then_some((least, most))
        };
        let (Some(one), Some(other)) = (range(0), range(1)) else { return 0 };
        let meetings: f64 = self.degrees.iter().map(|&[a, b]| f64::from(a) * f64::from(b)).sum();
        let (by_chance, loops) = (meetings / self.links as f64, self.loops as f64);
        let differ = one.1.min(other.1) * 5 <= one.1.max(other.1) * 4;
        let are_keys = is_key_name(first) && is_key_name(second);
        if !(by_chance / 3.0 - 1.0..by_chance * 3.0 + 2.0).contains(&loops) {
            return 0;
        }
        2 * usize::from(differ && one.0 == other.0) + 2 * usize::from(are_keys) + self.loops.min(2)
    }

    fn sign_of_wrong_ends(&self, context: &Context) -> Option<String> {
        let (table, data) = (self.table, &self.draft.data);
        let are_apart = self.degrees.iter().all(|&[a, b]| a == 0 || b == 0);
        let has_nodes = |&&column: &&usize| {
            let values = table.values(column);
            let nodes =
                values.iter().filter(|it| !is_number(it) && data.find(it).is_some()).count();
            (nodes >= 3 && nodes * 4 >= values.len() * 3) || (are_apart && nodes * 4 > values.len())
        };
        if let Some(&column) = self.unused.iter().find(has_nodes) {
            let name = quoted(&table.column_name(column));
            return Some(format!(
                "{name} also holds the ids of nodes. Give the roles \"source\" and \"target\" to the two ends"
            ));
        }
        let nodes = data.node_count();
        let sign = match () {
            _ if self.links >= 5 && self.loops * 2 > self.links => {
                "most would join a node to itself"
            }
            _ if are_apart && context.has_network() && !data.ids().any(|id| context.knows(id)) => {
                "they would have no node in common with the other network"
            }
            _ if are_apart
                && table.header.is_some()
                && nodes <= 20
                && self.links >= nodes * nodes / 2
                && self.links >= 10 =>
            {
                "most rows would repeat the same few links"
            }
            _ => return None,
        };
        Some(format!(
            "{sign}. If each row describes a node, give the role \"id\" to the column of its ids, or else the roles \"source\" and \"target\" to the two ends"
        ))
    }
}

/// The place of an id in a short list: 3 for "3", "C" or "alter3".
fn local_number(id: &str) -> Option<u32> {
    match id.as_bytes() {
        [letter] if letter.is_ascii_alphabetic() => {
            Some(u32::from(letter.to_ascii_lowercase() - b'a') + 1)
        }
        _ => id
            .trim_start_matches(|c: char| !c.is_ascii_digit())
            .parse()
            .ok()
            .filter(|&it| it < 1000),
    }
}
