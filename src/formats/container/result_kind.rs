//! Tells Etascope's own results by how they begin, whatever their names.

use crate::formats::write::SIGNATURE;

/// The mark of every result lies within so many bytes, even in a table of many columns.
const HEAD_BYTES: usize = 1 << 16;

/// With each run of digits as one 0.
const REPORT_STARTS: [&str; 18] = [
    // Text.
    "0 module at eta ",
    "0 modules at eta ",
    "0 segment on 0 node",
    "0 segments on 0 node",
    "0 nodes and 0 link",
    "0 node and 0 link",
    "From eta 0 to one label in each module.",
    "Mean AMI with the planted groups",
    // JSON.
    r#"{"node_ids":["#,
    r#"{"nodes":0,"links":0,"attributes":["#,
    r#"{"entropies":["#,
    r#"{"experiment":{"#,
    // CSV.
    "segment,eta_from,eta_to,modules,",
    "network,attribute,eta",
    "network,attribute,pace,",
    "network,attribute,left_eta,",
    "network,attribute,shuffles,",
    "network,first,first_kind,",
];

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum ResultKind {
    /// It holds no data. An empty file is one too, as the shell makes it for a result to come.
    Report,
    Nodes,
    Network,
}

impl ResultKind {
    pub fn of(bytes: &[u8]) -> Option<Self> {
        let head = String::from_utf8_lossy(&bytes[..bytes.len().min(HEAD_BYTES)]);
        let head = head.trim_start_matches('\u{feff}');
        let signed = |mark: &str| head.contains(&format!("{mark}{SIGNATURE}"));
        let first_line = head.lines().next().unwrap_or_default();
        let start = without_numbers(head.chars().filter(|c| !c.is_control()).take(200));
        let json: String = start.split_whitespace().collect();
        let starts = |mark: &&str| start.starts_with(mark) || json.starts_with(mark);
        if bytes.is_empty()
            || REPORT_STARTS.iter().any(starts)
            || first_line == "noise,eta,delta,trials,ami,error"
            || (first_line.starts_with("Network \"") && head.contains("\nFrom eta 0 to one label"))
        {
            Some(Self::Report)
        } else if head.starts_with('<') {
            (signed("<!-- ") || signed("<description>")).then_some(Self::Network)
        } else if first_line.starts_with(&format!("# {SIGNATURE}")) {
            let has_nodes = head.contains("\n# node_id ") || head.contains("\n# path ");
            Some(if has_nodes { Self::Nodes } else { Self::Network })
        } else {
            let is_json =
                json.starts_with(r#"{"eta":"#) && json.contains(r#""codelength":{"total":"#);
            (is_json || is_node_table(first_line)).then_some(Self::Nodes)
        }
    }
}

fn without_numbers(text: impl Iterator<Item = char>) -> String {
    let mut characters: Vec<char> =
        text.map(|c| if c.is_ascii_digit() { '0' } else { c }).collect();
    characters.dedup_by(|next, kept| *next == '0' && *kept == '0');
    characters.into_iter().collect()
}

fn is_node_table(header: &str) -> bool {
    let last = header.rsplit(',').next().unwrap_or_default();
    header.starts_with("id,")
        && (header.ends_with(",module,flow")
            || (last.starts_with("segment_") && is_result_column(last)))
}

/// Whether Etascope computed the column of this name, and did not copy it from the data.
pub(crate) fn is_result_column(name: &str) -> bool {
    let name = without_numbers(name.chars());
    ["module", "flow", "margin", "level_0"].contains(&&*name) || name.starts_with("segment_0_eta_")
}
