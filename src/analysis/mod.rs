//! What is measured on partitions once they are found.

mod ami;
mod codebooks;
mod huffman;
mod message;
mod moves;
mod walker;

pub use ami::{ami, ami_with_labels};
pub use codebooks::{Code, Codebooks, Meaning, Tally, Word};
pub use message::{Message, Stretch, Visit};
pub use moves::{Move, Pays, moves, neighbouring_modules};
pub use walker::{Step, Walker};
