//! Networks from the files that people have, and results for the programs that they use.

mod decode;
mod draft;
mod error;
mod join;
mod numbers;
mod options;
mod read;
mod spreadsheet_text;
mod table;
mod write;

pub use error::{Preview, ReadError};
pub use options::{ColumnChoices, Limits, MAX_NESTING, ReadOptions, Role, TableRoles};
pub use read::{InputFile, is_clutter, read, read_with_partition};
pub use write::{
    Export, ExportFormat, write_links, write_nodes, write_nodes_along_path, write_path,
};
