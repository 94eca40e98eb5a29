//! Community detection with node metadata, by Emmons and Mucha's map equation with metadata:
//! L = inter + intra + η · metadata.
//!
//! Data flows one way, and each module imports only those before it: [`network`], [`flow`],
//! [`codelength`], [`search`], [`path`], [`generate`], [`analysis`], [`report`], `formats` and
//! `run`, which goes from options to a report as the command line does.
//!
//! Two triangles, with a node of the first that bears the second's label:
//!
//! ```
//! use etascope::codelength::{Model, Settings};
//! use etascope::formats::{InputFile, ReadOptions, read};
//! use etascope::path::sweep;
//! use etascope::search::{DEFAULT_SEED, Effort, Query, search};
//!
//! let links = InputFile::new("links.csv", "source,target\n1,2\n1,3\n2,3\n3,4\n4,5\n4,6\n5,6");
//! let nodes = InputFile::new("nodes.csv", "id,team\n1,a\n2,a\n3,b\n4,b\n5,b\n6,b");
//! let dataset = read(&[links, nodes], &ReadOptions::command_line())?;
//! let model = Model::new(&dataset, &Settings::with_attribute("team"))?;
//!
//! // One η: at 2, the odd node is worth a module of its own.
//! let best = search(&model, Query::new(2.0));
//! assert_eq!(best.modules, [2, 2, 3, 1, 1, 1]);
//! println!("{:.3} bits per step", best.codelength.total(2.0));
//!
//! // Every η at once.
//! let pool = sweep(&model, DEFAULT_SEED, Effort::Normal, |_progress| ());
//! assert_eq!(pool.segments().len(), 2);
//! assert_eq!(pool.at(0.0).module_count, 2);
//!
//! // A partition of your own.
//! assert_eq!(model.score(&[0, 0, 0, 1, 1, 1]).codelength, pool.at(0.0).codelength);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The default feature, `cli`, builds the command line. A library needs only `formats`, for the
//! readers and writers, and `parallel`, to search on all cores.

pub mod analysis;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
pub mod codelength;
pub mod flow;
#[cfg(feature = "formats")]
pub mod formats;
pub mod generate;
pub mod network;
pub mod path;
pub mod report;
#[cfg(feature = "formats")]
pub mod run;
pub mod search;
#[cfg(feature = "wasm")]
mod wasm;
