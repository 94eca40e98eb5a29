//! What holds several files: archives, workbooks and folders.

pub(crate) mod archive;
pub(crate) mod clutter;
pub(crate) mod earlier_results;
pub(crate) mod lazega;
mod merged_cells;
mod result_kind;
pub(crate) mod workbook;
