//! Highlighting the way from a class up to one of its ancestors.

use super::Graph;
use super::links::Links;
use crate::hierarchy::ClassId;

impl Graph {
    /// Lights a shortest path from a class up to an ancestor. Does nothing if the graph has none.
    pub fn highlight_path(&mut self, class: &ClassId, ancestor: &ClassId) {
        let Some(class) = self.place_of(class) else { return };
        let Some(ancestor) = self.place_of(ancestor) else { return };
        let Some(path) = Links::new(self).path(ancestor, class) else { return };

        self.nodes[ancestor].is_highlighted = true;
        for place in path {
            let edge = &mut self.edges[place];
            edge.is_highlighted = true;
            self.nodes[edge.to].is_highlighted = true;
        }
    }
}
