//! The options that would get past an error in reading.

use crate::formats::{Layout, ReadError, Reader, Role};
use crate::network::counted;

pub fn advised(error: &ReadError, reader: &Reader) -> String {
    match error {
        ReadError::Columns(preview) if preview.reason.contains("the role") => {
            format!("{error}. Say so with --role COLUMN=ROLE")
        }
        ReadError::Columns(preview) if preview.reason.ends_with("the weight, if any") => {
            format!(
                "{error}. Name the column with --weight-column, or use --weight-column none for no weights"
            )
        }
        ReadError::Columns(preview) if preview.reason.ends_with("ids of the nodes?") => {
            format!("{error} Name it with --id-column")
        }
        ReadError::Columns(preview) if preview.reason.ends_with("two kinds of node are") => {
            format!(
                "{error}. Say which they are: --layout two-mode-links for two kinds, or --layout links for one"
            )
        }
        ReadError::Columns(preview) => {
            format!("{error}. {}", layouts(&preview.file, reader).unwrap_or(COLUMNS.into()))
        }
        ReadError::OnlyNodes { file } => format!(
            "{error}.{} If it does hold links, say how with --layout or --role: COLUMN=people for a \
             column that names other nodes, or COLUMN=source and COLUMN=target",
            as_nodes(file, reader).unwrap_or_default()
        ),
        ReadError::Invalid { expected, .. } if expected.contains("with the role") => {
            format!("{error}. Give a column its role with --role, or choose another --layout")
        }
        ReadError::Invalid { found, .. } if found == "no times" => {
            format!("{error}. If a column has times, name it with --role COLUMN=time")
        }
        _ if error.needs_threshold() => format!("{error}: add --threshold 0, or a higher one"),
        _ => error.to_string(),
    }
}

/// No guess is given, since reading stops only where none is safe.
const COLUMNS: &str = "Pick columns by name or number with --source-column, --target-column and \
    --weight-column (or \"none\"), and in a node table with --id-column. --role gives a column \
    any other role. If the rows are not links, say what they are with --layout";

/// A sentence on the roles that a node table's columns were given.
fn as_nodes(table: &str, reader: &Reader) -> Option<String> {
    let previews = reader.previews(table).ok()?;
    let (.., preview) = previews.into_iter().find(|(layout, ..)| *layout == Layout::Nodes)?;
    let id = preview.roles.iter().position(|&role| role == Role::Id)?;
    let name = preview.header.and_then(|names| names.into_iter().nth(id));
    let name = name.map_or(format!("column {}", id + 1), |name| format!("{name:?}"));
    Some(format!(" Each row was taken for a node, with its id in {name}."))
}

/// What each layout would give, where several are likely.
fn layouts(table: &str, reader: &Reader) -> Option<String> {
    let offers = reader.offers(table).ok()?;
    let likely = offers.iter().filter(|offer| offer.is_likely).filter_map(|offer| {
        let counts = offer.counts?;
        let (nodes, links) = (counted(counts.nodes, "node"), counted(counts.links, "link"));
        let option = format!("{table}={}", offer.layout.name());
        let is_plain = option.chars().all(|c| c.is_alphanumeric() || "=-_./".contains(c));
        let option = if is_plain { option } else { format!("'{}'", option.replace('\'', "'\\''")) };
        Some(format!("--layout {option} gives {nodes} and {links}"))
    });
    let likely: Vec<String> = likely.collect();
    (likely.len() > 1).then(|| format!("Say which: {}", likely.join("; ")))
}
