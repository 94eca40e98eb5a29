//! Lazega's lawyers as their distributor ships them: bare matrices, and attributes as codes.

use crate::formats::container::archive::{Member, file_name};
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, listed};
use crate::formats::text::lines::lines;
use crate::formats::text::numbers::is_number;

const NETWORKS: [(&str, &str); 3] =
    [("elfriend.dat", "friendship"), ("eladv.dat", "advice"), ("elwork.dat", "cowork")];
const ATTRIBUTES: &str = "elattr.dat";
/// The columns after the lawyer's number, each with the meanings of its codes from 1.
const COLUMNS: [(&str, &[&str]); 7] = [
    ("status", &["partner", "associate"]),
    ("gender", &["man", "woman"]),
    ("office", &["Boston", "Hartford", "Providence"]),
    ("years", &[]),
    ("age", &[]),
    ("practice", &["litigation", "corporate"]),
    ("law_school", &["Harvard or Yale", "Connecticut", "other"]),
];

fn own_name(path: &str) -> String {
    file_name(path).to_lowercase().trim_end_matches(".gz").to_string()
}

pub(crate) fn network_name(path: &str) -> Option<String> {
    NETWORKS.iter().find(|(file, _)| *file == own_name(path)).map(|(_, name)| name.to_string())
}

pub(crate) fn is_attribute_file(path: &str, text: &str) -> bool {
    let is_codes = |line: &str| line.split_whitespace().all(is_number);
    own_name(path) == ATTRIBUTES && lines(text).next().is_some_and(|(_, line)| is_codes(line))
}

/// Puts friendship first, and leaves out the archive's second copy for the 36 partners alone.
pub(crate) fn arrange(members: &mut Vec<Member>, notes: &mut Vec<String>) {
    if !members.iter().any(|member| network_name(&member.name).is_some()) {
        return;
    }
    let is_partners = |member: &mut Member| {
        let name = own_name(&member.name);
        name.contains("36")
            && (name.starts_with("el") || member.name.to_lowercase().contains("lazega"))
    };
    let partners: Vec<Member> = members.extract_if(.., is_partners).collect();
    if !partners.is_empty() {
        let names = listed(partners.iter().map(|member| file_name(&member.name)));
        notes.push(format!("Left out the files for the 36 partners alone: {names}."));
    }
    let rank =
        |member: &Member| NETWORKS.iter().position(|(file, _)| *file == own_name(&member.name));
    members.sort_by_key(|member| rank(member).unwrap_or(NETWORKS.len()));
}

pub(crate) fn read_attributes(text: &str, mut draft: Draft) -> Result<Draft, Fault> {
    for (place, line) in lines(text) {
        let codes: Option<Vec<usize>> =
            line.split_whitespace().map(|word| word.parse().ok()).collect();
        let codes = codes.filter(|codes| codes.len() == 1 + COLUMNS.len());
        let codes = codes.ok_or_else(|| Fault::text("8 whole numbers", line).at(place))?;
        let node = draft.node(&codes[0].to_string())?;
        for (&(attribute, meanings), &code) in COLUMNS.iter().zip(&codes[1..]) {
            let meaning = meanings.get(code.wrapping_sub(1)).map(|meaning| meaning.to_string());
            let label = meaning.or(meanings.is_empty().then(|| code.to_string()));
            let unknown = || {
                Fault::new(format!("a code for {attribute} from 1 to {}", meanings.len()), code)
                    .at(place)
            };
            draft.label(node, attribute, &label.ok_or_else(unknown)?)?;
        }
    }
    Ok(draft)
}
