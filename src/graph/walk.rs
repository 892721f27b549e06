//! Where the arrow keys lead from the open node.

use super::{Picture, PlacedNode};
use crate::lexicon::Step;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    ToParent,
    ToChild,
    InColumn(Step),
}

impl Picture {
    /// A place in the graph's nodes, which may be out of sight. Left and right lead back to `came_from` if they can.
    pub fn neighbour(&self, direction: Direction, came_from: Option<usize>) -> Option<usize> {
        let open = self.open()?;
        let relatives = match direction {
            Direction::ToParent => self.links.parents(open.node),
            Direction::ToChild => self.links.children(open.node),
            Direction::InColumn(step) => return self.next_in_column(open, step),
        };

        let distance = |placed: &&PlacedNode| (placed.bounds.middle_y() - open.bounds.middle_y()).abs();
        let in_sight = self.nodes.iter().filter(|placed| relatives.contains(&placed.node));
        let nearest = in_sight.min_by(|a, b| distance(a).total_cmp(&distance(b))).map(|placed| placed.node);
        came_from.filter(|node| relatives.contains(node)).or(nearest).or(relatives.first().copied())
    }

    /// The next sibling comes first if it is out of sight, so that the keys reach them all.
    fn next_in_column(&self, open: &PlacedNode, step: Step) -> Option<usize> {
        let after_open = |nodes: &[usize]| {
            let position = nodes.iter().position(|&node| node == open.node)?;
            Some(nodes[step.neighbour(position, nodes.len())?])
        };

        let column = self.nodes.iter().filter(|placed| placed.bounds.x == open.bounds.x);
        let column: Vec<usize> = column.map(|placed| placed.node).collect();
        after_open(&self.siblings).filter(|&sibling| self.placed(sibling).is_none()).or_else(|| after_open(&column))
    }
}
