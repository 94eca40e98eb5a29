//! The readers, the writers and the npm package's functions, which are built into a wasm file of their own.

mod file;
mod package;
mod read;
mod view;
mod write;
