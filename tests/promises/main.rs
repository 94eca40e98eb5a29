//! What was written against a release keeps working.

#[path = "../common/mod.rs"]
mod common;

mod command_line;
mod crate_types;
