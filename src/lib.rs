//! Community detection with node metadata, by Emmons and Mucha's map equation with metadata:
//! L = inter + intra + η · metadata.
//!
//! Data flows one way, and each module imports only those before it: [`network`], [`flow`],
//! [`codelength`], [`search`], [`path`], [`generate`], [`analysis`], and the file formats.

pub mod analysis;
pub mod codelength;
pub mod flow;
#[cfg(feature = "formats")]
pub mod formats;
pub mod generate;
pub mod network;
pub mod path;
pub mod report;
pub mod search;
#[cfg(feature = "wasm")]
mod wasm;
