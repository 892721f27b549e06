//! Highlighting the way from a class up to one of its ancestors.

use super::{EdgeKind, Graph};
use crate::hierarchy::ClassId;
use std::collections::VecDeque;

impl Graph {
    /// Lights a shortest path from a class up to an ancestor. Does nothing if the graph shows none.
    pub fn highlight_path(&mut self, class: &ClassId, ancestor: &ClassId) {
        let Some(start) = self.place_of(class) else { return };
        let Some(end) = self.place_of(ancestor) else { return };
        let edge_down = self.edges_down_to(start);
        if end != start && edge_down[end].is_none() {
            return;
        }

        let mut node = end;
        self.nodes[node].is_highlighted = true;
        while let Some(edge) = edge_down[node] {
            node = self.edges[edge].to;
            self.edges[edge].is_highlighted = true;
            self.nodes[node].is_highlighted = true;
        }
    }

    /// For each node above `start`, the first edge of a shortest path from it down to `start`.
    fn edges_down_to(&self, start: usize) -> Vec<Option<usize>> {
        let mut edge_down = vec![None; self.nodes.len()];
        let mut queue = VecDeque::from([start]);
        while let Some(node) = queue.pop_front() {
            for (place, edge) in self.edges.iter().enumerate() {
                let is_from_parent = edge.to == node && edge.kind != EdgeKind::Sense;
                if is_from_parent && edge.from != start && edge_down[edge.from].is_none() {
                    edge_down[edge.from] = Some(place);
                    queue.push_back(edge.from);
                }
            }
        }
        edge_down
    }
}
