//! Case-frame trees, after Tanaka (1994). `docs/trees.md` has the method.

mod c45;
mod growth;
mod lists;
mod picture;
mod senses;
mod statistics;
mod table;
#[cfg(test)]
mod tests;
mod tree;

pub use crate::graph::NodeId;
pub use senses::{accept, sense};
pub use statistics::{Validation, confusion, overview};
pub use tree::{CaseFrameTree, Node, learn};
