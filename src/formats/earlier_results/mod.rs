//! Etascope's own results among the files to read. In a folder they give only what the other files
//! lack, since their copy of the labels and links may be stale.

mod result_kind;

pub(crate) use result_kind::is_state_table;

use crate::formats::ReadError;
use crate::formats::container::archive::Member;
use crate::formats::detect::drafts;
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, listed};
use crate::formats::options::Request;
use crate::formats::table::read_tables;
use result_kind::{ResultKind, is_result_column};

/// The drafts of the files, and the names of those that gave nothing.
pub(crate) fn drafts_beside(
    members: Vec<Member>,
    options: &Request,
) -> Result<(Vec<Draft>, Vec<String>), ReadError> {
    refuse_reports(members.iter().filter(|member| !member.in_folder), options)?;
    let (mut data, mut results) = (Vec::new(), Vec::new());
    for member in members {
        match member.in_folder.then(|| ResultKind::of(&member.bytes)).flatten() {
            Some(kind) => results.push((kind, member)),
            None => data.push(member),
        }
    }
    let mut all = drafts(&data, options, &mut read_tables)?;
    if all.iter().all(|draft| draft.data.networks.is_empty()) {
        let networks = results.extract_if(.., |(kind, _)| *kind == ResultKind::Network);
        data.splice(0..0, networks.map(|(_, member)| member));
        all = drafts(&data, options, &mut read_tables)?;
    }
    let mut left_out = Vec::new();
    for (kind, member) in results {
        let lacking = matches!(kind, ResultKind::Nodes | ResultKind::Network)
            .then(|| lacking_attributes(&member, &all, options))
            .flatten();
        match lacking {
            Some(draft) => all.push(draft),
            None => left_out.push(member.name),
        }
    }
    Ok((all, left_out))
}

/// A result without data may pass for a table of links or nodes, and would then give nonsense.
/// It is read only if the user says how.
pub(crate) fn refuse_reports<'a>(
    members: impl IntoIterator<Item = &'a Member<'a>>,
    options: &Request,
) -> Result<(), ReadError> {
    let columns = [&options.columns.source, &options.columns.target, &options.columns.id];
    for Member { name, bytes, .. } in members {
        let is_explained = columns.iter().any(|column| column.is_some())
            || !options.choices.roles.is_empty()
            || options.layout_of(name).is_some()
            || options.reading_of(name).is_some()
            || options.tables.iter().any(|answer| answer.file == *name);
        if let (false, Some(ResultKind::Report(what))) = (is_explained, ResultKind::of(bytes)) {
            let found = format!("{what}, which Etascope writes but does not read as data");
            return Err(Fault::new("a network or a node table", found).in_file(name));
        }
    }
    Ok(())
}

/// The files that are data.
pub(crate) fn without_results(mut members: Vec<Member>) -> Vec<Member> {
    members.retain(|member| !member.in_folder || ResultKind::of(&member.bytes).is_none());
    members
}

pub(crate) fn note(left_out: &[String]) -> Option<String> {
    let names = listed(left_out);
    (!left_out.is_empty())
        .then(|| format!("Left out files that are empty or are results of Etascope: {names}."))
}

/// What a result adds to the data: wanted attributes, or all labels where the data has none.
fn lacking_attributes(result: &Member, data: &[Draft], options: &Request) -> Option<Draft> {
    let present = data.iter().flat_map(|draft| {
        draft.data.attribute_names().filter(|name| draft.data.label_counts(name).0 > 0)
    });
    let present: Vec<String> = present.map(str::to_lowercase).collect();
    let lacking: Vec<&String> =
        options.wanted.iter().filter(|name| !present.contains(name)).collect();
    if !present.is_empty() && lacking.is_empty() {
        return None;
    }
    let plain = Request::plain(options.limits);
    let mut draft = drafts(std::slice::from_ref(result), &plain, &mut read_tables).ok()?.pop()?;
    let is_needed = |name: &str| {
        lacking.contains(&&name.to_lowercase()) || (present.is_empty() && !is_result_column(name))
    };
    let names = draft.data.attribute_names().map(str::to_string);
    let (needed, others): (Vec<_>, Vec<_>) = names.partition(|name| is_needed(name));
    others.iter().for_each(|name| draft.data.remove_attribute(name));
    draft.data.networks.clear();
    draft.is_optional = true;
    draft.note(format!(
        "is a result of Etascope. Only what no other file has was taken from it: {}.",
        listed(&needed)
    ));
    (!needed.is_empty()).then_some(draft)
}
