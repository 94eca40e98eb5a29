//! Joins what several files say about the same nodes.

pub(crate) mod in_memory;
mod lookalikes;
mod matching;
mod missing_ends;
mod projection;
mod side_tables;
pub(crate) mod weights;

use crate::formats::draft::Draft;
use crate::formats::error::{Fault, listed, quoted};
use crate::formats::options::Request;
use crate::formats::text::cells::whole_number;
use crate::formats::text::distinct_name;
use crate::formats::{Layout, Limits, ReadChoices, ReadError};
use crate::network::{Dataset, counted, text_order};
use lookalikes::note_lookalikes;
use matching::{BY_NUMBER, matched_ids};
use rustc_hash::FxHashMap;

/// For each node, where its file puts it.
type Positions = Vec<Option<[f32; 2]>>;

/// The dataset, and where the files draw its nodes.
pub(crate) fn join(
    mut drafts: Vec<Draft>,
    request: &Request,
) -> Result<(Dataset, Positions), ReadError> {
    let limits = request.limits;
    let skipped = drafts.extract_if(.., |draft| draft.taken.layout == Some(Layout::Skip));
    let skipped: Vec<String> = skipped.flat_map(|draft| draft.data.notes).collect();
    drafts.iter_mut().for_each(Draft::note_threshold);
    super::slices::cut(&mut drafts, &request.choices)?;
    missing_ends::drop_missing_ends(&mut drafts);
    spell_numbers_plainly(&mut drafts);
    let (networks, mut tables): (Vec<_>, Vec<_>) =
        drafts.into_iter().partition(|draft| !draft.data.networks.is_empty());
    let mut networks = networks.into_iter();
    let Some(mut base) = networks.next() else {
        return Err(match tables.into_iter().next() {
            Some(table) => ReadError::OnlyNodes { file: table.file },
            None => Fault::new("a network", "no file").in_file("The input"),
        });
    };
    let mut apart = Vec::new();
    for other in networks {
        let (file, ids) = (other.file, other.data.ids().map(str::to_string).collect::<Vec<_>>());
        base.positional &= other.positional;
        let before = base.data.node_count();
        base.data.absorb(other.data, &ids);
        if base.data.node_count() == before + ids.len() && before.min(ids.len()) > 0 {
            apart.push(file.clone());
        }
        check_size(&base, limits).map_err(|fault| fault.in_file(&file))?;
    }
    drop_empty_networks(&mut base).map_err(|fault| fault.in_file(&base.file))?;
    if !apart.is_empty() {
        let names = listed(apart);
        base.note(format!("may be unrelated to {names}: the networks have no node in common."));
    }
    side_tables::leave_out(&mut base, &mut tables);
    for table in tables {
        let file = table.file.clone();
        add_table(&mut base, table)?;
        check_size(&base, limits).map_err(|fault| fault.in_file(&file))?;
    }
    check_size(&base, limits).map_err(|fault| fault.in_file(&base.file))?;
    if request.choices.slice.is_some() {
        super::slices::merge(&mut base.data.networks);
    }
    project(&mut base, &request.choices)?;
    base.data.notes.extend(skipped);

    let mut taken = FxHashMap::default();
    for list in &mut base.data.networks {
        list.name = distinct_name(&list.name, &mut taken);
    }
    let (mut dataset, positions) = base.data.finish_with_positions();
    note_lookalikes(&mut dataset);
    Ok((dataset, positions))
}

fn project(base: &mut Draft, choices: &ReadChoices) -> Result<(), ReadError> {
    let Some(side) = &choices.project else { return Ok(()) };
    let projected = projection::project(base, side).and_then(|()| drop_empty_networks(base));
    projected.map_err(|fault| fault.in_file(&base.file))
}

fn check_size(draft: &Draft, limits: Limits) -> Result<(), Fault> {
    let links = draft.data.networks.iter().map(|list| list.sources.len() as u64).sum();
    Fault::check(draft.data.node_count() as u64, limits.nodes, "nodes")?;
    Fault::check(links, limits.links, "links")?;
    draft.check_labels(0)
}

fn drop_empty_networks(base: &mut Draft) -> Result<(), Fault> {
    let (empty, kept): (Vec<_>, Vec<_>) =
        base.data.networks.drain(..).partition(|list| list.sources.is_empty());
    if kept.is_empty() {
        return Err(Fault::new("at least one link", "none"));
    }
    if !empty.is_empty() {
        let names = listed(empty.iter().map(|list| &list.name));
        base.data
            .notes
            .push(format!("Left out {names}, because a network needs at least one link."));
    }
    base.data.networks = kept;
    Ok(())
}

/// Where all ids are whole numbers, 7, 07 and 7.0 name one node.
fn spell_numbers_plainly(drafts: &mut [Draft]) {
    if !drafts.iter().flat_map(|draft| draft.data.ids()).all(|id| whole_number(id).is_some()) {
        return;
    }
    let plain = |id: &str| whole_number(id).unwrap_or_default().into_owned();
    let is_odd = |id: &&str| whole_number(id).is_some_and(|plain| plain != *id);
    for draft in drafts {
        let Some(example) = draft.data.ids().filter(is_odd).min() else { continue };
        let note = format!(
            "has {} read as plain whole numbers, such as {} as {}.",
            counted(draft.data.ids().filter(is_odd).count(), "id"),
            quoted(example),
            plain(example),
        );
        let ids: Vec<String> = draft.data.ids().map(plain).collect();
        let aliases = std::mem::take(&mut draft.aliases);
        draft.rename(&ids);
        draft.aliases = if draft.data.node_count() == ids.len() { aliases } else { Vec::new() };
        draft.note(note);
    }
}

fn add_table(base: &mut Draft, mut table: Draft) -> Result<(), ReadError> {
    let (ids, how) = match matched_ids(base, &table) {
        Err(_) if table.is_optional => {
            base.data
                .notes
                .push(format!("{} names none of the nodes, so it was left out.", table.file));
            return Ok(());
        }
        outcome => outcome.map_err(|fault| fault.in_file(&table.file))?,
    };
    let before = base.data.node_count();
    let matched = ids.iter().filter(|id| base.data.find(id).is_some()).count();
    if let Some(mut question) = table
        .preview
        .take()
        .filter(|_| !table.is_given && !table.is_partition && matched * 4 < before.min(ids.len()))
    {
        question.reason = format!(
            "is read as a node table, but only {matched} of its {} are among the network's {}. \
             Which column has the ids of the nodes?",
            counted(ids.len(), "id"),
            counted(before, "node")
        );
        return Err(ReadError::Columns(question));
    }
    if how == Some(BY_NUMBER) {
        let own: Vec<String> = table.data.ids().map(String::from).collect();
        let unnamed = (0..).zip(&own).filter(|&(node, _)| table.data.name(node).is_none());
        for (node, id) in unnamed.collect::<Vec<_>>() {
            table.data.set_name(node, id);
        }
    }
    let replaced: Vec<&str> =
        (table.data.attribute_names()).filter(|name| base.data.label_counts(name).0 > 0).collect();
    let mut notes = Vec::from_iter(how.map(|how| format!("is matched to the network {how}.")));
    if !replaced.is_empty() {
        notes.push(format!("replaces the earlier labels of its nodes in {}.", listed(replaced)));
    }
    let labels = base.check_labels(table.data.attribute_names().len());
    labels.map_err(|fault| fault.in_file(&table.file))?;
    let mut in_table = vec![false; before];
    for node in base.data.absorb(table.data, &ids) {
        if let Some(seen) = in_table.get_mut(node as usize) {
            *seen = true;
        }
    }
    let mut lacking: Vec<&str> =
        base.data.ids().zip(in_table).filter(|(_, seen)| !seen).map(|(id, _)| id).collect();
    lacking.sort_unstable_by(|a, b| text_order(a, b));
    if !lacking.is_empty() && !table.is_partition {
        let (count, which) = (counted(lacking.len(), "node"), listed(lacking));
        notes.push(format!(
            "has no row for {count} of the network: {which}. A node without a row gets the label \"missing\"."
        ));
    }
    let mut added: Vec<&str> = base.data.ids().skip(before).collect();
    added.sort_unstable_by(|a, b| text_order(a, b));
    if !added.is_empty() {
        notes.push(format!(
            "has {} that no link names: {}.",
            counted(added.len(), "node"),
            listed(added)
        ));
    }
    base.data.notes.extend(notes.iter().map(|note| format!("{} {note}", table.file)));
    Ok(())
}
