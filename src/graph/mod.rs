//! Pictures of hierarchies: what is in one, and where it stands. Nothing here knows how it is drawn.
//!
//! A [`Graph`] is all that could be shown. A [`Picture`] is the part of it that fits the room, laid out.

mod around;
mod children;
mod choice;
mod columns;
mod geometry;
mod grid;
mod labels;
mod links;
mod path;
mod picture;
mod routes;
#[cfg(test)]
mod tests;
mod walk;

pub use children::Children;
pub use geometry::{Bounds, Point, Size};
pub use labels::{LabelStyle, Line, Ruler};
pub use picture::{Chip, Picture, PlacedEdge, PlacedNode, Places, Request};
pub use walk::Direction;

use crate::hierarchy::ClassId;
use crate::lexicon::{FrameId, WordId};

/// A node's place in a learned tree, in reading order. The root is the default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(pub usize);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum NodeKey {
    Class(ClassId),
    Word(WordId),
    Frame(FrameId),
    Branch(NodeId),
}

#[derive(Clone, Debug, PartialEq)]
pub struct GraphNode {
    pub key: NodeKey,
    /// The title comes first. They may be of any length, since a picture cuts them to its room.
    pub lines: Vec<(String, LabelStyle)>,
    /// From 0 to 1.
    pub shade: f32,
    /// Highlighted, as on the path between two compared classes.
    pub is_highlighted: bool,
    /// How many children it has that are not in the graph.
    pub hidden: usize,
}

impl GraphNode {
    pub fn new(key: NodeKey, title: impl Into<String>) -> Self {
        Self { key, lines: vec![(title.into(), LabelStyle::Title)], shade: 0.0, is_highlighted: false, hidden: 0 }
    }

    pub fn title(&self) -> &str {
        self.lines.first().map_or("", |(text, _)| text)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EdgeKind {
    IsA,
    HasA,
    /// From a base frame to a derived one.
    Alternation,
    /// An alternation that has no verdict yet.
    Candidate,
    /// Joins the concepts of one sense. It has no part in the layout.
    Sense,
}

/// From parent to child, as places in the nodes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub kind: EdgeKind,
    pub is_highlighted: bool,
    /// Most edges have none.
    pub label: String,
}

impl Edge {
    pub fn new(from: usize, to: usize, kind: EdgeKind) -> Self {
        Self { from, to, kind, is_highlighted: false, label: String::new() }
    }

    pub fn labelled(self, label: impl Into<String>) -> Self {
        Self { label: label.into(), ..self }
    }
}

/// Siblings are drawn in the order of the nodes, unless another order has fewer crossings.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Graph {
    pub nodes: Vec<GraphNode>,
    pub edges: Vec<Edge>,
}

impl Graph {
    pub fn place_of(&self, class: &ClassId) -> Option<usize> {
        self.nodes.iter().position(|node| matches!(&node.key, NodeKey::Class(own) if own == class))
    }

    pub fn place_of_key(&self, key: &NodeKey) -> Option<usize> {
        self.nodes.iter().position(|node| node.key == *key)
    }
}
