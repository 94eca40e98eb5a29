//! Reading and writing files.

#[path = "../common/mod.rs"]
mod common;

mod archives;
mod cases;
mod damage;
mod graphs;
mod limits;
mod positions;
mod public_files;
mod round_trip;
mod sample;
mod tables;
mod typed;
mod workspace;
