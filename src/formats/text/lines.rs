//! What the formats that are read line by line share.

use crate::formats::error::Fault;

/// The trimmed lines that are neither blank nor comments, each with the byte at which it starts.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    every_line(text).filter(|(_, line)| !line.starts_with(['%', '#']))
}

/// The same with the comments.
pub(crate) fn every_line(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let placed = text.split_inclusive('\n').scan(0, |place, line| {
        *place += line.len();
        Some((*place - line.len(), line.trim()))
    });
    placed.filter(|(_, line)| !line.is_empty())
}

/// A count that a file declares. One too large to hold is past every limit.
pub(crate) fn count(word: &str, what: &str) -> Result<u64, Fault> {
    let is_whole = !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit());
    if is_whole { Ok(word.parse().unwrap_or(u64::MAX)) } else { Err(Fault::text(what, word)) }
}
