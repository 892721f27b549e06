//! Pictures of hierarchies: what is in one, and where it stands. Nothing here knows how it is drawn.

mod children;
mod layout;
mod path;
#[cfg(test)]
mod tests;
mod window;

pub use children::Children;
pub use layout::{Bounds, LINE_HEIGHT, PADDING};
pub use window::Window;

use crate::hierarchy::ClassId;

/// A node's place in a learned tree, in reading order. The root is the default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(pub usize);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum NodeKey {
    Class(ClassId),
    /// Stands for the children of this class that are not shown.
    More(ClassId),
    Branch(NodeId),
    /// Stands for the branches of this node that are not shown.
    OtherBranches(NodeId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LabelStyle {
    Title,
    Weak,
    /// The words of the lattice's first, second or a later language.
    Language(usize),
    Warning,
}

#[derive(Clone, Debug, PartialEq)]
pub struct GraphNode {
    pub key: NodeKey,
    pub lines: Vec<(String, LabelStyle)>,
    /// From 0 to 1.
    pub shade: f32,
    /// Highlighted, as on the path between two compared classes.
    pub is_highlighted: bool,
    /// How many children it has out of sight.
    pub hidden: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EdgeKind {
    IsA,
    HasA,
    /// Joins the concepts of one sense. It has no part in the layout.
    Sense,
}

/// From parent to child, as places in the nodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub kind: EdgeKind,
    pub is_highlighted: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Graph {
    pub nodes: Vec<GraphNode>,
    pub edges: Vec<Edge>,
}

impl Graph {
    pub fn place_of(&self, class: &ClassId) -> Option<usize> {
        self.nodes.iter().position(|node| matches!(&node.key, NodeKey::Class(own) if own == class))
    }
}

/// Cuts a label that would make its column too wide.
pub fn shortened(text: &str) -> String {
    const WIDEST: f32 = 210.0;

    let mut width = 0.0;
    for (end, c) in text.char_indices() {
        width += layout::char_width(c);
        if width > WIDEST {
            return format!("{}…", &text[..end]);
        }
    }
    text.to_owned()
}
