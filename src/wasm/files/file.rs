use crate::formats::{InputFile, ReadChoices, TableRoles};
use js_sys::Uint8Array;
use serde::Deserialize;
use serde_wasm_bindgen::preserve;
use tsify::Tsify;

#[derive(Deserialize, Tsify)]
pub struct FileRecord {
    pub name: String,
    #[serde(with = "preserve")]
    bytes: Uint8Array,
    /// The user's answers for those of its tables that were in doubt.
    #[serde(default)]
    pub tables: Vec<TableRoles>,
    /// Their layouts. A threshold or a projection holds for the files beside it too.
    #[serde(default)]
    pub choices: ReadChoices,
}

impl FileRecord {
    pub fn file(&self) -> InputFile {
        InputFile::new(&self.name, self.bytes.to_vec())
    }
}
