use super::decode::decode;
use super::error::Fault;
use super::table::{Table, read_tables};
use super::{ReadError, ReadOptions, join::join};
use crate::network::Dataset;

/// A file's name and content. The name is for messages and for naming networks.
#[derive(Debug, Clone, PartialEq)]
pub struct InputFile {
    pub name: String,
    pub bytes: Vec<u8>,
}

impl InputFile {
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), bytes: bytes.into() }
    }
}

/// Reads one network or more, and any node tables, in any order.
pub fn read(files: &[InputFile], options: &ReadOptions) -> Result<Dataset, ReadError> {
    let mut texts = Vec::new();
    let mut notes = Vec::new();
    for file in files {
        let size = Fault::check(file.bytes.len() as u64, options.limits.file_bytes, "bytes a file");
        let (text, note) =
            size.and_then(|()| decode(&file.bytes)).map_err(|f| f.in_file(&file.name))?;
        notes.extend(note.map(|note| format!("{} {note}", file.name)));
        texts.push((&file.name, text));
    }
    let tables = texts.iter().map(|(name, text)| Table::from_text(name, text));
    let drafts = read_tables(tables.collect::<Result<_, _>>()?, &[], options)?;
    let mut dataset = join(drafts, options.limits)?;
    dataset.notes.splice(0..0, notes);
    Ok(dataset)
}
