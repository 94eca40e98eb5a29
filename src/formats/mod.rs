//! Networks from the files that people have, and results for the programs that they use.
//!
//! [`read`] unpacks and decodes each file, tells its format, has that format's reader fill a
//! draft, and joins the drafts into one [`Dataset`](crate::network::Dataset).

mod archive;
mod decode;
mod detect;
mod draft;
mod earlier_results;
mod error;
mod gexf;
mod given_partition;
mod gml;
mod graph;
mod graphml;
mod join;
mod json;
mod json_text;
mod lazega;
mod lines;
mod lookalikes;
mod matrix_market;
mod numbers;
mod options;
mod pajek;
mod quoted_name;
mod read;
mod result_kind;
mod spreadsheet_text;
mod table;
mod ucinet;
mod workbook;
mod workspace;
mod write;
mod xml;

pub use archive::is_clutter;
pub use error::{Preview, ReadError};
pub(crate) use given_partition::is_level_column;
pub use options::{ColumnChoices, Limits, MAX_NESTING, ReadOptions, Role, TableRoles};
pub use read::{InputFile, Reader, Reading, read, read_with_partition};
pub use workspace::{View, Workspace};
pub use write::{
    Export, ExportFormat, write_links, write_nodes, write_nodes_along_path, write_path, write_row,
};
