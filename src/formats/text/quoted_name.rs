//! A node's name in `.net`, `.clu` and `.tree`. These have no escapes, so what would end the name
//! is written as Pajek and igraph do, like `&#34;`.

use std::borrow::Cow;
use std::fmt::Write;

/// The character that `text` starts with in that spelling, and the rest.
fn entity(text: &str) -> Option<(char, &str)> {
    let text = text.strip_prefix("&#")?;
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    let character = char::from_u32(digits.parse().ok()?).filter(|&character| character != '\0')?;
    Some((character, rest.strip_prefix(';')?))
}

/// The name with its quotes.
pub(crate) fn write(name: &str) -> String {
    let mut quoted = String::from('"');
    for (at, character) in name.char_indices() {
        // networkx takes a backslash before the closing quote for an escape.
        let is_unsafe = character == '"' || character.is_control() || &name[at..] == "\\";
        if is_unsafe || entity(&name[at..]).is_some() {
            let _ = write!(quoted, "&#{};", u32::from(character));
        } else {
            quoted.push(character);
        }
    }
    quoted + "\""
}

/// The name that stood between the quotes.
pub(crate) fn read(mut text: &str) -> Cow<'_, str> {
    if !text.contains("&#") {
        return text.into();
    }
    let mut name = String::new();
    while let Some(first) = text.chars().next() {
        let character;
        (character, text) = entity(text).unwrap_or((first, &text[first.len_utf8()..]));
        name.push(character);
    }
    name.into()
}
