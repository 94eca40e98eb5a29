//! Results go to standard output or a file, and notes to standard error.

use crate::failure::Failure;
use clap::Args;
use serde::Serialize;
use std::fs::File;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

#[derive(Args)]
pub struct Output {
    /// Write the result to this file instead of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Output {
    pub fn write(
        &self,
        notes: &[String],
        content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Failure> {
        notes.iter().for_each(|note| tell("note", note));
        if let Some(path) = &self.output {
            return write_file(path, content);
        }
        match buffered(io::stdout().lock(), content) {
            // Whoever closed the pipe, as `head` does, has all that they want.
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                Err(Failure::of_file("write", Path::new("standard output"), &error))
            }
            _ => Ok(()),
        }
    }
}

pub fn write_file(
    path: &Path,
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Failure> {
    let written = File::create(path).and_then(|file| buffered(file, content));
    written.map_err(|error| Failure::of_file("write", path, &error))
}

fn buffered(
    out: impl Write,
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    content(&mut out)?;
    out.flush()
}

pub fn write_json(record: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    serde_json::to_writer(&mut *out, record)?;
    writeln!(out)
}

/// Prints a line on standard error. If that is closed, there is nobody to tell.
pub fn tell(kind: &str, message: &str) {
    let _ = writeln!(io::stderr(), "{kind}: {}", printable(message));
}

/// Users' text without the characters that would steer a terminal.
pub fn printable(text: &str) -> String {
    text.replace(['\t', '\r', '\n'], " ").replace(char::is_control, "\u{fffd}")
}
