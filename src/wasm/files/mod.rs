//! The readers and writers, which are built into a wasm file of their own.

mod read;
mod view;
mod write;
