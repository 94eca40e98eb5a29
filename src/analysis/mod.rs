//! What is measured on partitions once they are found.

mod agreement;
mod alluvial;
mod ami;
mod codebooks;
mod detectability;
mod huffman;
mod message;
mod moves;
mod profile;
mod shuffle;
mod thresholds;
mod walker;

pub use agreement::{AmiStep, Grouping, agreement};
pub use alluvial::{Alluvial, Stream};
pub use ami::{ami, ami_with_labels};
pub use codebooks::{Code, Codebooks, Meaning, Tally, Word};
pub use detectability::{Detectability, DetectabilityPoint, Experiment, Trial};
pub use message::{Message, Stretch, Visit};
pub use moves::{Move, Pays, moves, neighbouring_modules};
pub use profile::{Pace, PathStep, Profile, Transition};
pub use shuffle::{BandPoint, ShuffleTest, Spread, shuffled_steps};
pub use walker::{Step, Walker};
