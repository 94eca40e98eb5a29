//! Writes a file whole or not at all: into a hidden one beside it, which then takes its place.

use super::failure::Failure;
use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

/// As many as the kernel follows.
const MOST_LINKS: usize = 40;

/// A path that has proved writable.
pub struct OutputFile {
    named: PathBuf,
    /// The file to replace, at the end of any links. A pipe or a device has none.
    replaced: Option<PathBuf>,
}

/// Content that is complete, and only has to be put in place.
#[must_use]
pub struct Written<'a> {
    output: &'a OutputFile,
    hidden: Option<NamedTempFile>,
}

impl OutputFile {
    /// Changes nothing on the disk.
    pub fn check(path: &Path) -> Result<Self, Failure> {
        let check = || {
            let replaced = file_behind(path)?;
            if let Some(file) = &replaced {
                if file.exists() {
                    OpenOptions::new().write(true).open(file)?;
                }
                hidden_beside(file)?;
            }
            Ok(Self { named: path.to_path_buf(), replaced })
        };
        check().map_err(|error| Failure::of_file("write", path, &error))
    }

    pub fn write(
        &self,
        content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<Written<'_>, Failure> {
        let write = || match &self.replaced {
            Some(file) => {
                let hidden = hidden_beside(file)?;
                if let Ok(old) = file.metadata() {
                    hidden.as_file().set_permissions(old.permissions())?;
                }
                buffered(hidden.as_file(), content)?;
                hidden.as_file().sync_all().map(|()| Some(hidden))
            }
            None => to_stream(OpenOptions::new().append(true).open(&self.named)?, content)
                .map(|()| None),
        };
        let hidden = write().map_err(|error| Failure::of_file("write", &self.named, &error))?;
        Ok(Written { output: self, hidden })
    }
}

impl Written<'_> {
    pub fn put_in_place(self) -> Result<(), Failure> {
        let Some((hidden, file)) = self.hidden.zip(self.output.replaced.as_ref()) else {
            return Ok(());
        };
        let placed = hidden.persist(file).map(drop);
        placed.map_err(|failed| Failure::of_file("write", &self.output.named, &failed.error))
    }
}

/// Writes to what cannot be replaced, such as a pipe.
pub fn to_stream(
    out: impl Write,
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    match buffered(out, content) {
        // Whoever closed the pipe, as `head` does, has all that they want.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        outcome => outcome,
    }
}

fn buffered(
    out: impl Write,
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    content(&mut out)?;
    out.flush()
}

fn file_behind(named: &Path) -> io::Result<Option<PathBuf>> {
    match named.metadata() {
        Ok(found) if found.is_dir() => return Err(ErrorKind::IsADirectory.into()),
        Ok(found) if !found.is_file() => return Ok(None),
        Err(error) if error.kind() != ErrorKind::NotFound => return Err(error),
        _ if named.to_string_lossy().ends_with(std::path::is_separator) => {
            return Err(ErrorKind::IsADirectory.into());
        }
        _ => {}
    }
    let mut path = std::path::absolute(named)?;
    for _ in 0..MOST_LINKS {
        let folder = path.parent().unwrap_or(&path).canonicalize()?;
        // `/dev/stdout` leads here. The shell holds that file open, and may be adding to it.
        if folder.starts_with("/proc") || folder == Path::new("/dev/fd") {
            return Ok(None);
        }
        let Ok(next) = fs::read_link(&path) else { break };
        path = folder.join(next);
    }
    Ok(Some(path))
}

fn hidden_beside(file: &Path) -> io::Result<NamedTempFile> {
    // Not the library's own file, which only its owner could read.
    let create = |path: &Path| File::create_new(path);
    tempfile::Builder::new().prefix(".etascope-").make_in(file.parent().unwrap_or(file), create)
}
