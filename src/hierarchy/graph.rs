//! A hierarchy as a petgraph graph, for its order, reachability and reduction. Edges lead from a class to its parents.

use super::{Class, ClassId, Hierarchy, Parent};
use petgraph::algo::tred::{dag_to_toposorted_adjacency_list, dag_transitive_reduction_closure};
use petgraph::algo::{has_path_connecting, toposort};
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{Bfs, EdgeRef, GraphBase, GraphRef, IntoNeighbors, Visitable, Walker};
use rustc_hash::{FxHashMap, FxHashSet};

impl Hierarchy {
    /// The class and all that lies above it, nearest first, each once.
    pub fn ancestors<'a>(&'a self, id: &'a ClassId) -> Vec<&'a ClassId> {
        Bfs::new(Upward(self), id).iter(Upward(self)).collect()
    }

    /// Whether `class` is `ancestor` or lies below it.
    pub fn is_under(&self, class: &ClassId, ancestor: &ClassId) -> bool {
        has_path_connecting(Upward(self), class, ancestor, None)
    }

    /// All classes, each after its parents.
    pub fn parents_first(&self) -> Vec<&ClassId> {
        let classes = ClassGraph::new(self);
        classes.parents_first().into_iter().map(|node| classes.graph[node]).collect()
    }

    /// Among these classes, removes each link to a parent that is also reached through another parent.
    pub fn reduce(&mut self, ids: &[ClassId]) {
        for (id, parent) in ClassGraph::of(self, ids, |_, _| true).redundant_links() {
            if let Some(class) = self.classes.get_mut(id) {
                class.parents.retain(|own| own.class != *parent);
            }
        }
    }
}

/// The stored classes themselves as a graph. Nothing is copied, so a search costs only what it visits.
#[derive(Clone, Copy)]
struct Upward<'a>(&'a Hierarchy);

impl<'a> GraphBase for Upward<'a> {
    type NodeId = &'a ClassId;
    type EdgeId = (&'a ClassId, &'a ClassId);
}

impl GraphRef for Upward<'_> {}

impl<'a> IntoNeighbors for Upward<'a> {
    type Neighbors = std::iter::Map<std::slice::Iter<'a, Parent>, fn(&'a Parent) -> &'a ClassId>;

    fn neighbors(self, id: &'a ClassId) -> Self::Neighbors {
        let parents = self.0.classes.get(id).map_or(&[][..], |class| &class.parents);
        parents.iter().map(|parent| &parent.class)
    }
}

impl<'a> Visitable for Upward<'a> {
    type Map = FxHashSet<&'a ClassId>;

    fn visit_map(&self) -> Self::Map {
        FxHashSet::default()
    }

    fn reset_map(&self, map: &mut Self::Map) {
        map.clear();
    }
}

/// Classes with numbers, for work on all of them at once.
pub struct ClassGraph<'a> {
    pub graph: DiGraph<&'a ClassId, ()>,
    pub nodes: FxHashMap<&'a ClassId, NodeIndex>,
}

/// A class at or above another.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Ancestor {
    pub node: NodeIndex,
    /// The fewest links that lead up to it.
    pub steps: u32,
}

impl<'a> ClassGraph<'a> {
    pub fn new(hierarchy: &'a Hierarchy) -> Self {
        Self::of(hierarchy, hierarchy.classes.keys(), |_, _| true)
    }

    /// Numbers the classes in the order of `ids`, and keeps the links between them that `follows` accepts.
    pub fn of(
        hierarchy: &Hierarchy,
        ids: impl IntoIterator<Item = &'a ClassId>,
        follows: impl Fn(&Class, &Parent) -> bool,
    ) -> Self {
        let mut graph = DiGraph::new();
        let nodes: FxHashMap<&ClassId, NodeIndex> = ids.into_iter().map(|id| (id, graph.add_node(id))).collect();

        for node in graph.node_indices() {
            let Some(class) = hierarchy.classes.get(graph[node]) else { continue };
            for parent in class.parents.iter().filter(|parent| follows(class, parent)) {
                if let Some(&parent) = nodes.get(&parent.class) {
                    graph.update_edge(node, parent, ());
                }
            }
        }
        Self { graph, nodes }
    }

    pub fn roots(&self) -> impl Iterator<Item = NodeIndex> {
        self.graph.externals(petgraph::Outgoing)
    }

    /// Each class after all its parents. Readers and edits refuse a cycle, which would have no such order.
    pub fn parents_first(&self) -> Vec<NodeIndex> {
        let mut order = toposort(&self.graph, None).unwrap_or_else(|_| self.graph.node_indices().collect());
        order.reverse();
        order
    }

    /// For each class: itself and each class above it once, in the order of their numbers.
    pub fn ancestor_lists(&self) -> Vec<Vec<Ancestor>> {
        let mut lists: Vec<Vec<Ancestor>> = vec![Vec::new(); self.graph.node_count()];
        for node in self.parents_first() {
            let mut list = vec![Ancestor { node, steps: 0 }];
            for parent in self.graph.neighbors(node) {
                list.extend(lists[parent.index()].iter().map(|&above| Ancestor { steps: above.steps + 1, ..above }));
            }
            list.sort_unstable();
            list.dedup_by_key(|ancestor| ancestor.node);
            lists[node.index()] = list;
        }
        lists
    }

    /// The classes, each with a parent, whose links the transitive reduction leaves out.
    fn redundant_links(&self) -> Vec<(&'a ClassId, &'a ClassId)> {
        let Ok(order) = toposort(&self.graph, None) else { return Vec::new() };
        let (sorted, ranks) = dag_to_toposorted_adjacency_list::<_, u32>(&self.graph, &order);
        let (reduction, _) = dag_transitive_reduction_closure(&sorted);

        let links = self.graph.edge_references().map(|edge| (edge.source(), edge.target()));
        let redundant =
            links.filter(|(class, parent)| !reduction.contains_edge(ranks[class.index()], ranks[parent.index()]));
        redundant.map(|(class, parent)| (self.graph[class], self.graph[parent])).collect()
    }
}
