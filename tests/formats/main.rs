//! Reading and writing files.

mod sample;
mod tables;
