//! Networks from the files that people have, and results for the programs that they use.
//!
//! [`read`] unpacks and decodes each file, tells its format, has that format's reader fill a
//! draft, and joins the drafts into one [`Dataset`](crate::network::Dataset).

mod container;
mod detect;
mod draft;
mod error;
mod graph;
mod join;
mod layout;
mod offers;
mod options;
mod read;
mod symmetry;
mod table;
mod text;
mod two_mode;
mod workspace;
mod write;

pub use container::clutter::is_clutter;
pub use error::{Preview, ReadError};
pub(crate) use join::given_partition::is_level_column;
pub use join::in_memory::InMemory;
pub use layout::Layout;
pub use offers::{Counts, LayoutOffer};
pub use options::{
    ColumnChoices, Limits, MAX_NESTING, ReadChoices, ReadOptions, Role, TableLayout, TableRoles,
};
pub use read::{FileReading, InputFile, Reader, Reading, read, read_with_partition};
pub use workspace::{View, Workspace};
pub use write::{
    Export, ExportFormat, write_links, write_nodes, write_nodes_along_path, write_path, write_row,
};
