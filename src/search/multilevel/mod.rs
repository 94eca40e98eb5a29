//! The search for a hierarchy at one η.

mod between;
mod descent;
mod levels;
mod moving;
mod rebuild;
mod schedule;
mod state;
mod subtrees;
#[cfg(test)]
mod tests;
mod tree;

pub use between::best_tree_between;
pub use schedule::TreeSearch;
