//! A tree as a graph.

use super::text::short_tally;
use super::{CaseFrameTree, Node, NodeId};
use crate::graph::{Edge, EdgeKind, Graph, GraphNode, LabelStyle, NodeKey, shortened};
use crate::hierarchy::Hierarchy;
use crate::text::{join, thousands};

/// A node shows this many groups of branches until it is asked for all.
const GROUPS_SHOWN: usize = 12;

/// Siblings that are drawn in one box. It is never empty.
type Group<'a> = Vec<&'a Node>;

/// A group that is yet to be drawn.
struct Pending<'a> {
    group: Group<'a>,
    /// A place in the graph.
    parent: Option<usize>,
}

/// The branches of a node that are not drawn.
struct LeftOut {
    node: NodeId,
    /// The node's place in the graph.
    place: usize,
    count: usize,
}

impl CaseFrameTree {
    /// The children of a node. The groups keep the order of their first members.
    fn groups(&self, node: &Node) -> Vec<Group<'_>> {
        let mut groups: Vec<Group> = Vec::new();
        for child in self.children(node) {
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

    /// `is_open` says whose branches are drawn, and `is_whole` where none is left out. A group goes by its lit member.
    pub fn graph(
        &self,
        thesaurus: &Hierarchy,
        lit: &[NodeId],
        is_open: impl Fn(NodeId) -> bool,
        is_whole: impl Fn(NodeId) -> bool,
    ) -> Graph {
        let mut graph = Graph::default();
        let mut left_out = Vec::new();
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
                hidden: if is_open(node.id) { 0 } else { node.children.len() },
            });
            if let Some(from) = parent {
                graph.edges.push(Edge { is_highlighted, ..Edge::new(from, place, EdgeKind::IsA) });
            }

            if is_open(node.id) {
                let mut groups = self.groups(node);
                if groups.len() > GROUPS_SHOWN + 1 && !is_whole(node.id) {
                    let count = remove_lightest(&mut groups, lit);
                    left_out.push(LeftOut { node: node.id, place, count });
                }
                pending.extend(groups.into_iter().rev().map(|group| Pending { group, parent: Some(place) }));
            }
        }

        for LeftOut { node, place, count } in left_out {
            graph.edges.push(Edge::new(place, graph.nodes.len(), EdgeKind::IsA));
            graph.nodes.push(GraphNode {
                key: NodeKey::OtherBranches(node),
                lines: vec![(format!("{} smaller branches…", thousands(count)), LabelStyle::Weak)],
                shade: 0.0,
                is_highlighted: false,
                hidden: 0,
            });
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
        let mut lines = vec![(shortened(&title), LabelStyle::Title)];

        if node.is_leaf() {
            let weight = group.iter().fold(0.0, |sum, leaf| sum + leaf.weight);
            let errors = group.iter().fold(0.0, |sum, leaf| sum + leaf.errors);
            lines
                .push((format!("{} {}", shortened(&node.class), short_tally(weight, errors)), LabelStyle::Language(0)));
        }
        if node.node_edit.is_some() {
            lines.push(("your decision".to_owned(), LabelStyle::Warning));
        }
        lines
    }
}

/// Unedited leaves do if they test one attribute and give one class.
fn share_a_box(a: &Node, b: &Node) -> bool {
    let is_plain_leaf = |node: &Node| node.is_leaf() && node.node_edit.is_none();
    is_plain_leaf(a) && is_plain_leaf(b) && a.attribute() == b.attribute() && a.class == b.class
}

/// Keeps the lit groups and the heaviest, in their order. Returns how many branches went.
fn remove_lightest(groups: &mut Vec<Group>, lit: &[NodeId]) -> usize {
    let weight = |group: &Group| -> f64 {
        group.iter().map(|node| if lit.contains(&node.id) { f64::MAX } else { node.weight }).sum()
    };
    let mut by_weight = groups.clone();
    by_weight.sort_by(|a, b| weight(b).total_cmp(&weight(a)));

    let (shown, removed) = by_weight.split_at(GROUPS_SHOWN);
    groups.retain(|group| shown.iter().any(|other| other[0].id == group[0].id));
    removed.iter().map(Vec::len).sum()
}
