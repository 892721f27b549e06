//! The part of a hierarchy that is worth drawing around the classes in focus.

use super::{Children, Edge, EdgeKind, Graph, GraphNode, LabelStyle, NodeKey, shortened};
use crate::hierarchy::{ClassId, Hierarchy, Relation};
use crate::text::thousands;
use rustc_hash::{FxHashMap, FxHashSet};

/// Children shown of one class at a time.
const PAGE: usize = 12;
/// A class with no more children than this shows them all, since a "more" node would save little.
const MOST_UNPAGED: usize = PAGE + 2;
/// No further class is opened once this many are shown.
const MOST_NODES: usize = 150;

pub struct Window<'a> {
    pub hierarchy: &'a Hierarchy,
    pub children: &'a Children,
    /// These are shown with every path to a root.
    pub focus: Vec<&'a ClassId>,
    /// These show their children, and so on down through those that are expanded.
    pub opened: Vec<&'a ClassId>,
    pub expanded: &'a FxHashSet<ClassId>,
    /// How many times "more" has been pressed under a class.
    pub pages: &'a FxHashMap<ClassId, usize>,
}

/// The classes that get a node.
struct Visible<'a> {
    classes: FxHashSet<&'a ClassId>,
    /// Those that show a page of their children.
    opened: Vec<&'a ClassId>,
}

impl<'a> Window<'a> {
    pub fn graph(&self) -> Graph {
        let visible = self.visible();
        let mut classes: Vec<&ClassId> = visible.classes.iter().copied().collect();
        classes.sort_by_cached_key(|class| (self.hierarchy.label(class).to_lowercase(), *class));
        let places: FxHashMap<&ClassId, usize> = classes.iter().copied().zip(0..).collect();

        let mut graph = Graph::default();
        // They go after the nodes of all the classes.
        let mut more_nodes = Vec::new();
        for (place, &class) in classes.iter().enumerate() {
            let mut hidden = 0;
            for (child, relation) in self.children.of(Some(class)) {
                match places.get(child) {
                    Some(&child_place) => graph.edges.push(edge(place, child_place, *relation)),
                    None => hidden += 1,
                }
            }

            let mut class_node = node(NodeKey::Class(class.clone()), self.hierarchy.label(class), LabelStyle::Title);
            if hidden > 0 && visible.opened.contains(&class) {
                graph.edges.push(edge(place, classes.len() + more_nodes.len(), Relation::IsA));
                let text = format!("{} more…", thousands(hidden));
                more_nodes.push(node(NodeKey::More(class.clone()), &text, LabelStyle::Weak));
            } else {
                class_node.hidden = hidden;
            }
            graph.nodes.push(class_node);
        }

        graph.nodes.extend(more_nodes);
        graph
    }

    /// Opens classes breadth first, for as long as there is room.
    fn visible(&self) -> Visible<'a> {
        let mut classes: FxHashSet<&ClassId> =
            self.focus.iter().flat_map(|class| self.hierarchy.ancestors(class)).collect();
        let mut to_open = self.opened.clone();
        let mut opened_count = 0;

        while opened_count < to_open.len() && classes.len() < MOST_NODES {
            for (child, _) in self.page(to_open[opened_count]) {
                classes.insert(child);
                if self.expanded.contains(child) && !to_open.contains(&child) {
                    to_open.push(child);
                }
            }
            opened_count += 1;
        }

        to_open.truncate(opened_count);
        Visible { classes, opened: to_open }
    }

    /// A page of a class's children. It starts at the page that has a class in focus, and wraps around.
    fn page(&self, parent: &'a ClassId) -> &'a [(ClassId, Relation)] {
        let all = self.children.of(Some(parent));
        if all.len() <= MOST_UNPAGED {
            return all;
        }

        let first_page = all.iter().position(|(child, _)| self.focus.contains(&child)).unwrap_or(0) / PAGE;
        let turns = self.pages.get(parent).copied().unwrap_or(0);
        let page = (first_page + turns) % all.len().div_ceil(PAGE);

        let start = page * PAGE;
        &all[start..all.len().min(start + PAGE)]
    }
}

fn node(key: NodeKey, text: &str, style: LabelStyle) -> GraphNode {
    GraphNode { key, lines: vec![(shortened(text), style)], shade: 0.0, is_highlighted: false, hidden: 0 }
}

fn edge(from: usize, to: usize, relation: Relation) -> Edge {
    let kind = match relation {
        Relation::IsA => EdgeKind::IsA,
        Relation::HasA => EdgeKind::HasA,
    };
    Edge { from, to, kind, is_highlighted: false }
}
