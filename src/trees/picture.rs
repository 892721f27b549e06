//! A tree as a graph.

use super::text::short_tally;
use super::{CaseFrameTree, Node, NodeId};
use crate::graph::{Edge, EdgeKind, Graph, GraphNode, LabelStyle, NodeKey};
use crate::hierarchy::Hierarchy;
use crate::text::{counted, join};

/// Siblings that are drawn in one box. It is never empty.
type Group<'a> = Vec<&'a Node>;

/// A group that is yet to be drawn.
struct Pending<'a> {
    group: Group<'a>,
    /// A place in the graph.
    parent: Option<usize>,
}

impl CaseFrameTree {
    /// The children of a node, but for the exceptions that are not lit. The groups keep the order of their first members.
    fn groups(&self, node: &Node, lit: &[NodeId]) -> Vec<Group<'_>> {
        let mut groups: Vec<Group> = Vec::new();
        for child in self.children(node).filter(|child| !child.is_exception() || lit.contains(&child.id)) {
            match groups.iter_mut().find(|group| share_a_box(group[0], child)) {
                Some(group) => group.push(child),
                None => groups.push(vec![child]),
            }
        }
        groups
    }

    /// The other leaves that the graph draws in one box with this one.
    pub fn leaves_in_same_box(&self, id: NodeId) -> Vec<&Node> {
        let Some(parent) = self.parent(&self[id]) else { return Vec::new() };
        self.children(parent).filter(|sibling| sibling.id != id && share_a_box(sibling, &self[id])).collect()
    }

    /// A group goes by its lit member.
    pub fn graph(&self, thesaurus: &Hierarchy, lit: &[NodeId]) -> Graph {
        let mut graph = Graph::default();
        let mut pending = vec![Pending { group: vec![self.root()], parent: None }];

        while let Some(Pending { group, parent }) = pending.pop() {
            let node = *group.iter().find(|node| lit.contains(&node.id)).unwrap_or(&group[0]);
            let place = graph.nodes.len();
            let is_highlighted = lit.contains(&node.id);
            graph.nodes.push(GraphNode {
                key: NodeKey::Branch(node.id),
                lines: self.label(node, &group, thesaurus),
                shade: 0.0,
                is_highlighted,
                hidden: 0,
            });
            if let Some(from) = parent {
                graph.edges.push(Edge { is_highlighted, ..Edge::new(from, place, EdgeKind::IsA) });
            }

            let groups = self.groups(node, lit);
            pending.extend(groups.into_iter().rev().map(|group| Pending { group, parent: Some(place) }));
        }
        graph
    }

    /// The lines in the box of a group that goes by `node`.
    fn label(&self, node: &Node, group: &[&Node], thesaurus: &Hierarchy) -> Vec<(String, LabelStyle)> {
        let own = match node.condition() {
            Some(condition) => condition.text(thesaurus),
            None => self.table.name.to_string(),
        };
        let others = group.iter().filter(|other| other.id != node.id).filter_map(|other| other.condition());
        let title = join([own].into_iter().chain(others.map(|other| other.value(thesaurus))), ", ");
        let mut lines = vec![(title, LabelStyle::Title)];

        if !self.has_supported_children(node) {
            let weight = group.iter().fold(0.0, |sum, leaf| sum + leaf.weight);
            let errors = group.iter().fold(0.0, |sum, leaf| sum + leaf.errors);
            lines.push((format!("{} {}", node.class, short_tally(weight, errors)), LabelStyle::Language(0)));
        }
        let exceptions = self.children(node).filter(|child| child.is_exception()).count();
        if node.is_exception() {
            lines.push(("an exception".to_owned(), LabelStyle::Weak));
        } else if exceptions > 0 {
            lines.push((format!("and {}", counted(exceptions, "exception")), LabelStyle::Weak));
        }
        if node.node_edit.is_some() {
            lines.push(("your decision".to_owned(), LabelStyle::Warning));
        }
        lines
    }
}

/// Well-supported, unedited leaves do if they test one attribute and give one class.
fn share_a_box(a: &Node, b: &Node) -> bool {
    let is_plain_leaf = |node: &Node| node.is_leaf() && node.node_edit.is_none() && !node.is_exception();
    is_plain_leaf(a) && is_plain_leaf(b) && a.attribute() == b.attribute() && a.class == b.class
}
