//! The model, the search, the path and the generators.

mod generate;
mod model;
mod path;
mod search;
