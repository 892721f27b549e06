//! A layered layout from left to right, which suits labels that are wide and short.
//!
//! A node's column is its longest path from a root. It hangs from its deepest parent, and each subtree
//! has a band of its own with the parent in the middle, so no two nodes can overlap.

use super::{EdgeKind, Graph, GraphNode};

pub const LINE_HEIGHT: f32 = 19.0;
pub const PADDING: f32 = 8.0;
const COLUMN_GAP: f32 = 46.0;
const ROW_GAP: f32 = 8.0;
/// Added between the trees of two roots.
const ROOT_GAP: f32 = 2.0 * ROW_GAP;

/// How far an edge between the concepts of a sense swings out to the right: this much, and a share of its height.
const SENSE_BULGE: f32 = 50.0;
const SENSE_BULGE_BY_HEIGHT: f32 = 0.12;

/// Hangul Jamo begins here, and most scripts from there on are set full width.
const FIRST_WIDE_CHARACTER: char = '\u{1100}';

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Bounds {
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub height: f32,
}

impl Bounds {
    fn right(self) -> f32 {
        self.x + self.width
    }

    fn middle_y(self) -> f32 {
        self.y + self.height / 2.0
    }
}

/// At 13 points, and a little generous, so that the layout holds in any sans-serif font.
pub fn char_width(c: char) -> f32 {
    match c {
        'i' | 'l' | 'j' | 't' | 'f' | 'r' | 'I' | ' ' | ',' | '.' | '\'' | '-' | '(' | ')' => 5.0,
        'm' | 'w' | 'M' | 'W' => 12.0,
        'A'..='Z' => 9.5,
        _ if c < FIRST_WIDE_CHARACTER => 7.8,
        _ => 13.2,
    }
}

/// A node during the layout.
#[derive(Clone, Copy, Default)]
struct Placement {
    bounds: Bounds,
    column: usize,
    /// The parent that it hangs from.
    parent: Option<usize>,
    /// The height of the bands of all its children together.
    children_height: f32,
    /// Where the band of its next child begins.
    next_child_top: f32,
}

impl Placement {
    fn new(node: &GraphNode) -> Self {
        let line_widths = node.lines.iter().map(|(text, _)| text.chars().map(char_width).sum());
        let width = line_widths.fold(0.0, f32::max) + 2.0 * PADDING;
        let height = node.lines.len() as f32 * LINE_HEIGHT + PADDING;
        Self { bounds: Bounds { width, height, ..Bounds::default() }, ..Self::default() }
    }

    /// The height that it and all below it take.
    fn band_height(&self) -> f32 {
        self.children_height.max(self.bounds.height + ROW_GAP)
    }
}

impl Graph {
    /// The box of each node.
    pub fn layout(&self) -> Vec<Bounds> {
        let mut nodes: Vec<Placement> = self.nodes.iter().map(Placement::new).collect();
        self.assign_columns(&mut nodes);

        let mut by_column: Vec<usize> = (0..nodes.len()).collect();
        by_column.sort_by_key(|&node| nodes[node].column);
        measure_bands(&mut nodes, &by_column);
        place_vertically(&mut nodes, &by_column);
        place_horizontally(&mut nodes, &by_column);

        nodes.into_iter().map(|node| node.bounds).collect()
    }

    /// Moves each node to the right of its parents, until none has to move.
    fn assign_columns(&self, nodes: &mut [Placement]) {
        // No path is longer than this, unless the edges form a cycle.
        for _ in 0..nodes.len() {
            let mut has_moved = false;
            for edge in self.edges.iter().filter(|edge| edge.kind != EdgeKind::Sense) {
                if nodes[edge.to].column <= nodes[edge.from].column {
                    nodes[edge.to].column = nodes[edge.from].column + 1;
                    nodes[edge.to].parent = Some(edge.from);
                    has_moved = true;
                }
            }
            if !has_moved {
                break;
            }
        }
    }

    /// The four points of each edge's curve.
    pub fn curves(&self, boxes: &[Bounds]) -> Vec<[(f32, f32); 4]> {
        let curves = self.edges.iter().map(|edge| match edge.kind {
            EdgeKind::IsA | EdgeKind::HasA => curve_to_child(boxes[edge.from], boxes[edge.to]),
            EdgeKind::Sense => curve_of_sense(boxes[edge.from], boxes[edge.to]),
        });
        curves.collect()
    }
}

/// From the leaves up.
fn measure_bands(nodes: &mut [Placement], by_column: &[usize]) {
    for &node in by_column.iter().rev() {
        if let Some(parent) = nodes[node].parent {
            nodes[parent].children_height += nodes[node].band_height();
        }
    }
}

/// From the roots down. A node and its children are each centred in its band.
fn place_vertically(nodes: &mut [Placement], by_column: &[usize]) {
    let mut next_root_top = 0.0;
    for &node in by_column {
        let band_height = nodes[node].band_height();
        let top = match nodes[node].parent {
            Some(parent) => nodes[parent].next_child_top,
            None => next_root_top,
        };
        match nodes[node].parent {
            Some(parent) => nodes[parent].next_child_top = top + band_height,
            None => next_root_top = top + band_height + ROOT_GAP,
        }

        let node = &mut nodes[node];
        node.bounds.y = top + (band_height - node.bounds.height) / 2.0;
        node.next_child_top = top + (band_height - node.children_height) / 2.0;
    }
}

/// A column is as wide as its widest node.
fn place_horizontally(nodes: &mut [Placement], by_column: &[usize]) {
    let columns: Vec<&[usize]> = by_column.chunk_by(|&a, &b| nodes[a].column == nodes[b].column).collect();

    let mut x = 0.0;
    for column in columns {
        let mut widest: f32 = 0.0;
        for &node in column {
            nodes[node].bounds.x = x;
            widest = widest.max(nodes[node].bounds.width);
        }
        x += widest + COLUMN_GAP;
    }
}

/// It runs level to the end of the parent's column, and turns only in the gap.
fn curve_to_child(parent: Bounds, child: Bounds) -> [(f32, f32); 4] {
    [
        (parent.right(), parent.middle_y()),
        (child.x - COLUMN_GAP * 0.3, parent.middle_y()),
        (child.x - COLUMN_GAP * 0.8, child.middle_y()),
        (child.x, child.middle_y()),
    ]
}

/// It joins the right sides of both nodes.
fn curve_of_sense(from: Bounds, to: Bounds) -> [(f32, f32); 4] {
    let height = (to.middle_y() - from.middle_y()).abs();
    let bulge = from.right().max(to.right()) + SENSE_BULGE + height * SENSE_BULGE_BY_HEIGHT;
    [(from.right(), from.middle_y()), (bulge, from.middle_y()), (bulge, to.middle_y()), (to.right(), to.middle_y())]
}
