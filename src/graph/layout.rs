//! A layered layout from left to right, which suits labels that are wide and short.
//!
//! A node's column is its longest path from a root. It hangs from its deepest parent, and each subtree
//! has a band of its own with the parent in the middle, so no two nodes can overlap.

use super::{EdgeKind, Graph};

pub const LINE_HEIGHT: f32 = 19.0;
pub const PADDING: f32 = 8.0;
const COLUMN_GAP: f32 = 46.0;
const ROW_GAP: f32 = 8.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Bounds {
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub height: f32,
}

/// At 13 points, and a little generous, so that the layout holds in any sans-serif font.
pub fn char_width(c: char) -> f32 {
    match c {
        'i' | 'l' | 'j' | 't' | 'f' | 'r' | 'I' | ' ' | ',' | '.' | '\'' | '-' | '(' | ')' => 5.0,
        'm' | 'w' | 'M' | 'W' => 12.0,
        'A'..='Z' => 9.5,
        _ if c < '\u{1100}' => 7.8,
        _ => 13.2,
    }
}

impl Graph {
    /// The box of each node.
    pub fn layout(&self) -> Vec<Bounds> {
        let links: Vec<_> = self.edges.iter().filter(|edge| edge.kind != EdgeKind::Sense).collect();
        let (mut columns, mut parents) = (vec![0; self.nodes.len()], vec![None; self.nodes.len()]);
        for _ in 0..self.nodes.len() {
            let mut is_settled = true;
            for edge in &links {
                if columns[edge.to] <= columns[edge.from] {
                    (columns[edge.to], parents[edge.to], is_settled) = (columns[edge.from] + 1, Some(edge.from), false);
                }
            }
            if is_settled {
                break;
            }
        }
        let size = |node: &super::GraphNode| {
            let widest = node.lines.iter().map(|line| line.0.chars().map(char_width).sum()).fold(0.0, f32::max);
            Bounds {
                width: widest + 2.0 * PADDING,
                height: node.lines.len() as f32 * LINE_HEIGHT + PADDING,
                ..Bounds::default()
            }
        };
        let mut boxes: Vec<Bounds> = self.nodes.iter().map(size).collect();
        let mut by_column: Vec<usize> = (0..boxes.len()).collect();
        by_column.sort_by_key(|&node| columns[node]);

        // The height of all a node's children together, from the leaves up.
        let mut below = vec![0f32; boxes.len()];
        let band = |node: usize, below: &[f32], boxes: &[Bounds]| below[node].max(boxes[node].height + ROW_GAP);
        for &node in by_column.iter().rev() {
            if let Some(parent) = parents[node] {
                below[parent] += band(node, &below, &boxes);
            }
        }
        // Where each node's next child goes, from the roots down.
        let (mut next, mut next_root, mut x) = (vec![0f32; boxes.len()], 0.0, 0.0);
        for column in by_column.chunk_by(|&a, &b| columns[a] == columns[b]) {
            for &node in column {
                let height = band(node, &below, &boxes);
                let cursor = parents[node].map_or(&mut next_root, |parent| &mut next[parent]);
                let top = std::mem::replace(
                    cursor,
                    *cursor + height + if parents[node].is_none() { 2.0 * ROW_GAP } else { 0.0 },
                );
                (boxes[node].x, boxes[node].y) = (x, top + (height - boxes[node].height) / 2.0);
                next[node] = top + (height - below[node]) / 2.0;
            }
            x += column.iter().map(|&node| boxes[node].width).fold(0.0, f32::max) + COLUMN_GAP;
        }
        boxes
    }

    /// The four points of each edge's curve.
    pub fn curves(&self, boxes: &[Bounds]) -> Vec<[(f32, f32); 4]> {
        let curves = self.edges.iter().map(|edge| {
            let (from, to) = (boxes[edge.from], boxes[edge.to]);
            let (start, y) = ((from.x + from.width, from.y + from.height / 2.0), to.y + to.height / 2.0);
            if edge.kind == EdgeKind::Sense {
                let bulge = start.0.max(to.x + to.width) + 50.0 + (y - start.1).abs() * 0.12;
                [start, (bulge, start.1), (bulge, y), (to.x + to.width, y)]
            } else {
                // It runs level to the end of its column, and turns only in the gap.
                [start, (to.x - COLUMN_GAP * 0.3, start.1), (to.x - COLUMN_GAP * 0.8, y), (to.x, y)]
            }
        });
        curves.collect()
    }
}
