//! Notes and errors, on standard error.

use std::io::{self, Write};

/// If standard error is closed, there is nobody to tell.
pub fn tell(kind: &str, message: &str) {
    let _ = writeln!(io::stderr(), "{kind}: {}", printable(message));
}

/// Users' text without the characters that would steer a terminal.
pub fn printable(text: &str) -> String {
    text.replace(['\t', '\r', '\n'], " ").replace(char::is_control, "\u{fffd}")
}
