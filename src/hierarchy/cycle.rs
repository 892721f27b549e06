//! Classes that are their own ancestors, which a hierarchy must not have.

use super::{ClassGraph, ClassId, Hierarchy};
use crate::text::join;
use petgraph::algo::{astar, kosaraju_scc, toposort};
use petgraph::graph::NodeIndex;
use petgraph::visit::{Dfs, Walker};
use rustc_hash::FxHashSet;

impl Hierarchy {
    /// Some classes that are their own ancestors, from child to parent and back to the first.
    ///
    /// None of these algorithms recurses: a hierarchy from a file may be deeper than the call stack.
    pub fn find_cycle(&self) -> Option<Vec<ClassId>> {
        let graph = &ClassGraph::new(self).graph;
        if toposort(graph, None).is_ok() {
            return None;
        }

        let is_cyclic = |nodes: &Vec<NodeIndex>| nodes.len() > 1 || graph.contains_edge(nodes[0], nodes[0]);
        let on_cycles: FxHashSet<NodeIndex> = kosaraju_scc(graph).into_iter().filter(is_cyclic).flatten().collect();

        // It starts where a search upwards, from each class in turn, first enters one.
        let mut search = Dfs::empty(graph);
        let first = graph.node_indices().find_map(|start| {
            search.move_to(start);
            (&mut search).iter(graph).find(|node| on_cycles.contains(node))
        })?;
        let (_, path) = astar(graph, first, |node| graph.contains_edge(node, first), |_| 1, |_| 0)?;
        Some(path.into_iter().chain([first]).map(|node| graph[node].clone()).collect())
    }

    /// A cycle in words, for an error message.
    pub fn describe_cycle(&self, cycle: &[ClassId]) -> String {
        let names = cycle.iter().map(|id| {
            let label = self.label(id);
            if label == id.as_ref() { label.to_owned() } else { format!("{label} ({id})") }
        });
        format!("a class cannot be its own ancestor, but these form a cycle: {}", join(names, " → "))
    }
}
