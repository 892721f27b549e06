//! Rules that rest on one row. They are kept, since many are right, but apart from the tree that a person reviews.

use super::subtree::EPSILON;
use super::{CaseFrameTree, Node};

/// A rule with fewer rows is an exception.
const WELL_SUPPORTED: f64 = 2.0;

impl Node {
    /// A leaf that the editor has decided on is none, whatever its rows.
    pub fn is_exception(&self) -> bool {
        self.is_leaf() && self.branch.is_some() && self.node_edit.is_none() && self.weight < WELL_SUPPORTED - EPSILON
    }
}

impl CaseFrameTree {
    /// The leaves that are no exceptions.
    pub fn supported_leaves(&self) -> impl Iterator<Item = &Node> {
        self.leaves().filter(|leaf| !leaf.is_exception())
    }

    pub fn exceptions(&self) -> impl Iterator<Item = &Node> {
        self.leaves().filter(|leaf| leaf.is_exception())
    }

    /// Without the exceptions. A node that has none gives its commonest class, as a leaf does.
    pub fn supported_children(&self, node: &Node) -> impl Iterator<Item = &Node> + use<'_> {
        self.children(node).filter(|child| !child.is_exception())
    }

    pub fn has_supported_children(&self, node: &Node) -> bool {
        self.supported_children(node).next().is_some()
    }
}
