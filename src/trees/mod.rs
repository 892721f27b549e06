//! Case-frame trees, after Tanaka (1994). `docs/translation-method.md` has the method.

mod c45;
mod classify;
mod decision_lists;
mod exceptions;
mod learning;
mod picture;
mod senses;
mod statistics;
mod subtree;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod tree;

pub use crate::graph::NodeId;
pub use senses::{accept, sense};
pub use statistics::{Validation, confusion, overview};
pub use tree::{CaseFrameTree, Node, learn};
