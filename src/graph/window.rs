//! The part of a hierarchy that is worth drawing around the classes in focus.

use super::{Edge, EdgeKind, Graph, GraphNode, LabelStyle, NodeKey, shortened};
use crate::hierarchy::{ClassId, Hierarchy, Relation};
use crate::text::thousands;
use rustc_hash::{FxHashMap, FxHashSet};

/// Children shown of one class at a time.
const PAGE: usize = 12;
const MOST_NODES: usize = 150;

/// The children of each class, sorted by label.
#[derive(Default)]
pub struct Children(FxHashMap<Option<ClassId>, Vec<(ClassId, Relation)>>);

impl Children {
    pub fn new(hierarchy: &Hierarchy) -> Self {
        let mut children = Self::default();
        for (id, class) in &hierarchy.classes {
            let parents = class.parents.iter().map(|parent| (Some(parent.class.clone()), parent.relation));
            for (parent, relation) in parents.chain(class.parents.is_empty().then_some((None, Relation::IsA))) {
                children.0.entry(parent).or_default().push((id.clone(), relation));
            }
        }
        children
            .0
            .values_mut()
            .for_each(|list| list.sort_by_cached_key(|child| hierarchy.label(&child.0).to_lowercase()));
        children
    }

    /// `None` gives the roots.
    pub fn of(&self, parent: Option<&ClassId>) -> &[(ClassId, Relation)] {
        self.0.get(&parent.cloned()).map_or(&[], Vec::as_slice)
    }
}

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

impl<'a> Window<'a> {
    /// A page of a class's children. It starts at the page that has a class in focus.
    fn page(&self, parent: &'a ClassId) -> &'a [(ClassId, Relation)] {
        let all = self.children.of(Some(parent));
        if all.len() <= PAGE + 2 {
            return all;
        }
        let first = all.iter().position(|child| self.focus.contains(&&child.0)).unwrap_or(0) / PAGE;
        all.chunks(PAGE).cycle().nth(first + self.pages.get(parent).copied().unwrap_or(0)).unwrap_or(all)
    }

    pub fn graph(&self) -> Graph {
        let mut shown: FxHashSet<&ClassId> =
            self.focus.iter().flat_map(|class| self.hierarchy.ancestors(class)).collect();
        let (mut opened, mut next) = (self.opened.clone(), 0);
        while let Some(&parent) = opened.get(next).filter(|_| shown.len() < MOST_NODES) {
            for (child, _) in self.page(parent) {
                shown.insert(child);
                if self.expanded.contains(child) && !opened.contains(&child) {
                    opened.push(child);
                }
            }
            next += 1;
        }
        opened.truncate(next);

        let mut classes: Vec<&ClassId> = shown.iter().copied().collect();
        classes.sort_by_cached_key(|class| (self.hierarchy.label(class).to_lowercase(), *class));
        let places: FxHashMap<&ClassId, usize> = classes.iter().copied().zip(0..).collect();
        let node = |key, text: &str, label_style, hidden| GraphNode {
            key,
            lines: vec![(shortened(text), label_style)],
            shade: 0.0,
            is_lit: false,
            hidden,
        };
        let (mut graph, mut more) = (Graph::default(), Vec::new());
        for (from, &class) in classes.iter().enumerate() {
            let (seen, unseen): (Vec<_>, Vec<_>) =
                self.children.of(Some(class)).iter().partition(|child| shown.contains(&child.0));
            let edge = |to, relation| Edge {
                from,
                to,
                kind: if relation == Relation::IsA { EdgeKind::IsA } else { EdgeKind::HasA },
                is_lit: false,
            };
            graph.edges.extend(seen.iter().map(|(child, relation)| edge(places[child], *relation)));
            let has_more = !unseen.is_empty() && opened.contains(&class);
            if has_more {
                graph.edges.push(edge(classes.len() + more.len(), Relation::IsA));
                more.push(node(
                    NodeKey::More(class.clone()),
                    &format!("{} more…", thousands(unseen.len())),
                    LabelStyle::Weak,
                    0,
                ));
            }
            graph.nodes.push(node(
                NodeKey::Class(class.clone()),
                self.hierarchy.label(class),
                LabelStyle::Title,
                if has_more { 0 } else { unseen.len() },
            ));
        }
        graph.nodes.extend(more);
        graph
    }
}

impl Graph {
    /// Lights a shortest path from a class up to an ancestor.
    pub fn light_path(&mut self, class: &ClassId, ancestor: &ClassId) {
        let (Some(start), Some(end)) = (self.place_of(class), self.place_of(ancestor)) else { return };
        // Each node reached, with the edge that it was reached by.
        let (mut reached, mut next) = (vec![(start, None)], 0);
        while let Some(&(node, _)) = reached.get(next) {
            for (place, edge) in
                self.edges.iter().enumerate().filter(|(_, edge)| edge.to == node && edge.kind != EdgeKind::Sense)
            {
                reached.extend(reached.iter().all(|other| other.0 != edge.from).then_some((edge.from, Some(place))));
            }
            next += 1;
        }
        let mut step = reached.iter().find(|found| found.0 == end);
        while let Some(&(node, edge)) = step {
            self.nodes[node].is_lit = true;
            step = edge.and_then(|edge| {
                self.edges[edge].is_lit = true;
                reached.iter().find(|found| found.0 == self.edges[edge].to)
            });
        }
    }
}
