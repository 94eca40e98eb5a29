//! The files in a folder that their names show to be no data.

use super::archive::file_name;
use crate::formats::error::listed;

const NOT_DATA: [&str; 24] = [
    "md", "rst", "pdf", "doc", "docx", "rtf", "htm", "html", "bib", "cff", "tex", "png", "jpg",
    "jpeg", "gif", "svg", "r", "rmd", "py", "ipynb", "m", "ini", "db", "yaml",
];
const DATA: [&str; 14] = [
    "csv", "tsv", "xlsx", "xls", "ods", "net", "gml", "graphml", "gexf", "json", "edges", "mtx",
    "gz", "zip",
];

/// Whether a file in a folder or an archive is there for people or the system, and holds no data.
pub fn is_clutter(path: &str) -> bool {
    let name = file_name(path).to_lowercase();
    let (stem, extension) = name.rsplit_once('.').unwrap_or((&name, ""));
    // Citations and licences are what some networks are made of.
    let is_terms = |word: &&str| {
        stem == *word || stem.strip_prefix(word).is_some_and(|rest| rest.starts_with('-'))
    };
    let is_document = name.starts_with("readme")
        || name == "citation"
        || ["license", "licence", "copying"].iter().any(is_terms);
    is_hidden(path) || NOT_DATA.contains(&extension) || (is_document && !DATA.contains(&extension))
}

fn is_hidden(path: &str) -> bool {
    file_name(path).starts_with(['.', '~']) || path.contains("__MACOSX/") || path.ends_with('/')
}

/// A note that goes on from the folder's name.
pub(crate) fn clutter_note<'a>(paths: impl Iterator<Item = &'a str>) -> Option<String> {
    let names = listed(paths.filter(|path| !is_hidden(path)));
    (!names.is_empty())
        .then(|| format!("has files that are not data. They were left out: {names}."))
}
