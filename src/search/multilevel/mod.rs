//! The search for a hierarchy at one η.
//!
//! A "leaf" is a module that holds nodes of the network. A "unit" is a node of the graph that is
//! searched: one node of the network, a group of them, or a whole module.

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
