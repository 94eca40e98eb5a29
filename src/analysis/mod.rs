//! What is measured on partitions once they are found.

mod agreement;
mod alluvial;
mod ami;
mod codebooks;
mod detectability;
mod huffman;
mod message;
mod modularity;
mod moves;
mod profile;
mod rewiring;
mod rewiring_test;
mod shuffle;
mod spread;
mod thresholds;
mod walker;

pub use agreement::{AmiStep, Grouping, agreement};
pub use alluvial::{Alluvial, Stream};
pub use ami::{ami, ami_with_labels};
pub use codebooks::{Code, Codebooks, Meaning, Tally, Word};
pub use detectability::{Detectability, DetectabilityPoint, Experiment, Trial};
pub use message::{Message, Stretch, Visit};
pub use modularity::modularity;
pub use moves::{Move, Pays, moves, neighbouring_modules};
pub use profile::{Pace, PathStep, Profile, Transition};
pub use rewiring_test::{Rewirer, RewiringTest, Saving};
pub use shuffle::{BandPoint, ShuffleTest, shuffled_steps};
pub use spread::Spread;
pub use walker::{Step, Walker};
