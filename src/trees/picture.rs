//! A tree as indented text and as a graph.

use super::{CaseFrameTree, Node, NodeId};
use crate::graph::{Edge, EdgeKind, Graph, GraphNode, LabelStyle, NodeKey, shortened};
use crate::hierarchy::Hierarchy;
use crate::lexicon::Condition;
use crate::text::{join, thousands};

/// A node shows this many groups of branches until it is asked for all.
const GROUPS_SHOWN: usize = 12;

/// C4.5's "(12.0/3.0)".
fn tally(weight: f64, errors: f64) -> String {
    let rounded = |value: f64| (value * 100.0).round() / 100.0;
    if errors > 1e-6 {
        format!("({:?}/{:?})", rounded(weight), rounded(errors))
    } else {
        format!("({:?})", rounded(weight))
    }
}

impl Node {
    pub fn tally(&self) -> String {
        short_tally(self.weight, self.errors)
    }
}

fn short_tally(weight: f64, errors: f64) -> String {
    tally(weight, errors).replace(".0/", "/").replace(".0)", ")")
}

impl CaseFrameTree {
    /// As J48 prints it. Empty branches appear only for values that an ARFF header declared.
    pub fn text(&self, thesaurus: &Hierarchy) -> String {
        let (mut text, root) = (String::new(), &self.nodes[0]);
        if root.children.is_empty() {
            return format!(": {} {}\n", root.class, tally(root.weight, root.errors));
        }
        self.write(root, "", thesaurus, &mut text);
        text
    }

    fn write(&self, node: &Node, indent: &str, thesaurus: &Hierarchy, text: &mut String) {
        let children = node.children.iter().map(|&child| &self[child]);
        let last = node.children.last().and_then(|&last| self[last].condition()?.attribute());
        let declared = last
            .and_then(|name| self.table.column(name))
            .map(|place| &self.table.columns[place])
            .filter(|column| column.is_declared);
        let conditions: Vec<Condition> = match declared {
            Some(column) if children.clone().all(|child| child.condition().and_then(Condition::attribute) == last) => {
                column.words.iter().map(|word| Condition::Is(column.name.clone(), word.clone())).collect()
            }
            _ => children.clone().filter_map(Node::condition).cloned().collect(),
        };
        for condition in conditions {
            *text += &format!("{indent}{}", condition.text(thesaurus));
            match children.clone().find(|child| child.condition() == Some(&condition)) {
                None => *text += &format!(": {} (0.0)\n", node.class),
                Some(leaf) if leaf.children.is_empty() => {
                    *text += &format!(": {} {}\n", leaf.class, tally(leaf.weight, leaf.errors))
                }
                Some(child) => {
                    text.push('\n');
                    self.write(child, &format!("{indent}|   "), thesaurus, text);
                }
            }
        }
    }

    /// Leaves that test one attribute and give one class are a group. The groups keep the order of their first members.
    fn groups(&self, node: &Node) -> Vec<Vec<&Node>> {
        let mut groups: Vec<Vec<&Node>> = Vec::new();
        let key = |node: &'_ Node| {
            (node.children.is_empty() && node.node_edit.is_none())
                .then(|| (node.condition().and_then(Condition::attribute).cloned(), node.class.clone()))
        };
        for child in node.children.iter().map(|&child| &self[child]) {
            match groups.iter_mut().find(|group| key(child).is_some() && key(group[0]) == key(child)) {
                Some(group) => group.push(child),
                None => groups.push(vec![child]),
            }
        }
        groups
    }

    /// The other leaves that the graph draws in one box with this one.
    pub fn companions(&self, id: NodeId) -> Vec<&Node> {
        let groups = self.lineage(id).nth(1).map(|parent| self.groups(parent)).unwrap_or_default();
        let own = groups.into_iter().find(|group| group.iter().any(|node| node.id == id));
        own.into_iter().flatten().filter(|node| node.id != id).collect()
    }

    /// `is_open` says whose branches are drawn, and `is_whole` where none is left out. A group goes by its lit member.
    pub fn graph(
        &self,
        thesaurus: &Hierarchy,
        lit: &[NodeId],
        is_open: impl Fn(NodeId) -> bool,
        is_whole: impl Fn(NodeId) -> bool,
    ) -> Graph {
        let (mut graph, mut open) = (Graph::default(), vec![(None, vec![&self.nodes[0]])]);
        let mut rests = Vec::new();
        while let Some((parent, group)) = open.pop() {
            let (node, to) =
                (*group.iter().find(|node| lit.contains(&node.id)).unwrap_or(&group[0]), graph.nodes.len());
            let others = group.iter().filter(|other| other.id != node.id).filter_map(|other| other.condition());
            let own = node.condition().map_or(self.table.name.to_string(), |condition| condition.text(thesaurus));
            let title = shortened(&join([own].into_iter().chain(others.map(|other| other.value(thesaurus))), ", "));
            let [weight, errors] =
                group.iter().fold([0.0; 2], |sums, node| [sums[0] + node.weight, sums[1] + node.errors]);
            let mut lines = vec![(title, LabelStyle::Title)];
            lines.extend(node.children.is_empty().then(|| {
                (format!("{} {}", shortened(&node.class), short_tally(weight, errors)), LabelStyle::Language(0))
            }));
            lines.extend(node.node_edit.as_ref().map(|_| ("your decision".to_owned(), LabelStyle::Warning)));
            let (is_lit, hidden) = (lit.contains(&node.id), if is_open(node.id) { 0 } else { node.children.len() });
            graph.nodes.push(GraphNode { key: NodeKey::Branch(node.id), lines, shade: 0.0, is_lit, hidden });
            graph.edges.extend(parent.map(|from| Edge { from, to, kind: EdgeKind::IsA, is_lit }));

            let mut groups = if is_open(node.id) { self.groups(node) } else { Vec::new() };
            let size = |group: &[&Node]| {
                group.iter().map(|node| if lit.contains(&node.id) { f64::MAX } else { node.weight }).sum::<f64>()
            };
            if groups.len() > GROUPS_SHOWN + 1 && !is_whole(node.id) {
                let mut heaviest = groups.clone();
                heaviest.sort_by(|a, b| size(b).total_cmp(&size(a)));
                let left = groups
                    .extract_if(.., |group| heaviest[GROUPS_SHOWN..].iter().any(|light| light[0].id == group[0].id));
                rests.push((to, node.id, left.map(|group| group.len()).sum()));
            }
            open.extend(groups.into_iter().rev().map(|group| (Some(to), group)));
        }
        for (from, id, count) in rests {
            graph.edges.push(Edge { from, to: graph.nodes.len(), kind: EdgeKind::IsA, is_lit: false });
            let lines = vec![(format!("{} smaller branches…", thousands(count)), LabelStyle::Weak)];
            graph.nodes.push(GraphNode {
                key: NodeKey::OtherBranches(id),
                lines,
                shade: 0.0,
                is_lit: false,
                hidden: 0,
            });
        }
        graph
    }
}
