//! The part of a hierarchy that is worth offering to a picture of some classes.

use super::children::sort_key;
use super::{Children, Edge, EdgeKind, Graph, GraphNode, LabelStyle, NodeKey};
use crate::hierarchy::{ClassId, Hierarchy, Relation};
use rustc_hash::{FxHashMap, FxHashSet};

/// Relatives by a second parent are added until the graph has this many nodes.
const MOST_WITH_STEP_RELATIVES: usize = 200;
/// Grandchildren, uncles and the like are added while it has no more than this. So a small domain is whole.
const MOST_WITH_DISTANT_RELATIVES: usize = 48;

/// Classes in the order in which they were added, each once.
#[derive(Default)]
struct Relatives<'a> {
    list: Vec<&'a ClassId>,
    set: FxHashSet<&'a ClassId>,
}

impl<'a> Relatives<'a> {
    fn add(&mut self, classes: impl IntoIterator<Item = &'a ClassId>) {
        self.list.extend(classes.into_iter().filter(|class| self.set.insert(class)));
    }

    fn of(hierarchy: &'a Hierarchy, children: &'a Children, focus: &[&'a ClassId]) -> Self {
        let below = |parent: Option<&ClassId>| children.of(parent).iter().map(|(child, _)| child);
        let mut relatives = Self::default();
        let Some(&open) = focus.first() else { return relatives };

        relatives.add([open]);
        relatives.add(below(Some(open)));
        relatives.add(below(hierarchy.parents(open).next()));
        relatives.add(focus.iter().flat_map(|class| hierarchy.ancestors(class)));

        for parent in hierarchy.parents(open).skip(1) {
            if relatives.list.len() < MOST_WITH_STEP_RELATIVES {
                relatives.add(below(Some(parent)));
            }
        }
        for child in below(Some(open)) {
            if relatives.list.len() < MOST_WITH_STEP_RELATIVES && hierarchy.parents(child).nth(1).is_some() {
                relatives.add(hierarchy.ancestors(child));
            }
        }

        let mut next = 0;
        while next < relatives.list.len() && relatives.list.len() < MOST_WITH_DISTANT_RELATIVES {
            let family = below(Some(relatives.list[next]));
            if relatives.list.len() + family.len() <= MOST_WITH_DISTANT_RELATIVES {
                relatives.add(family);
            }
            next += 1;
        }
        relatives
    }
}

impl Graph {
    /// All the classes in focus with their ancestors. The first is the open one, and has its children and siblings too.
    pub fn around(hierarchy: &Hierarchy, children: &Children, focus: &[&ClassId]) -> Self {
        Self::of_classes(hierarchy, children, Relatives::of(hierarchy, children, focus).list)
    }

    /// Only these classes and their ancestors.
    pub fn above(hierarchy: &Hierarchy, children: &Children, classes: &[&ClassId]) -> Self {
        let mut relatives = Relatives::default();
        relatives.add(classes.iter().flat_map(|class| hierarchy.ancestors(class)));
        Self::of_classes(hierarchy, children, relatives.list)
    }

    fn of_classes(hierarchy: &Hierarchy, children: &Children, mut classes: Vec<&ClassId>) -> Self {
        classes.sort_by_cached_key(|class| (sort_key(hierarchy.label(class)), *class));
        let places: FxHashMap<&ClassId, usize> = classes.iter().copied().zip(0..).collect();

        let mut graph = Self::default();
        for (place, &id) in classes.iter().enumerate() {
            let mut node = GraphNode::new(NodeKey::Class(id.clone()), hierarchy.label(id));
            node.hidden = children.of(Some(id)).len();

            if let Some(class) = hierarchy.classes.get(id) {
                if !class.gloss.is_empty() && children.is_shared(&class.label) {
                    node.lines.push((class.gloss.to_string(), LabelStyle::Weak));
                }
                for parent in &class.parents {
                    if let Some(&from) = places.get(&parent.class) {
                        graph.edges.push(Edge::new(from, place, edge_kind(parent.relation)));
                    }
                }
            }
            graph.nodes.push(node);
        }

        for edge in &graph.edges {
            let parent = &mut graph.nodes[edge.from];
            parent.hidden = parent.hidden.saturating_sub(1);
        }
        graph
    }
}

fn edge_kind(relation: Relation) -> EdgeKind {
    match relation {
        Relation::IsA => EdgeKind::IsA,
        Relation::HasA => EdgeKind::HasA,
    }
}
