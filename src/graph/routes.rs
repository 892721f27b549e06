//! The way of each edge. It runs level within a column and turns only in the gaps, so it passes behind no node.

use super::columns::{AFTER_EDGE_LABEL, BULGE, Columns, Measured, Occupant};
use super::grid::Grid;
use super::{Bounds, Chip, EdgeKind, PlacedEdge, PlacedNode, Point, Size};
use rustc_hash::FxHashMap;

/// The straight pieces that make one bend.
const PIECES: u8 = 14;
const ARROWHEAD: Size = Size { width: 7.0, height: 7.0 };
/// A Bézier curve comes three quarters of the way to two control points that are level.
const REACH_OF_BULGE: f32 = BULGE / 0.75;

pub struct Router<'a> {
    pub measured: &'a Measured<'a>,
    pub columns: &'a Columns,
    pub grid: &'a Grid,
    pub nodes: &'a [PlacedNode],
    /// Of the whole picture.
    pub left: f32,
}

impl Router<'_> {
    pub fn edges(&self) -> Vec<PlacedEdge> {
        let places: FxHashMap<usize, usize> = self.nodes.iter().map(|placed| placed.node).zip(0..).collect();
        let mut edges = Vec::new();
        for &place in &self.columns.edges {
            let edge = &self.measured.graph.edges[place];
            edges.push(PlacedEdge {
                edge: place,
                from: places[&edge.from],
                to: places[&edge.to],
                kind: edge.kind,
                is_highlighted: edge.is_highlighted,
                points: Vec::new(),
                arrowhead: None,
                label: None,
            });
        }

        let source_y = |edge: &PlacedEdge| self.nodes[edge.from].bounds.middle_y();
        edges.sort_by(|a, b| a.to.cmp(&b.to).then(source_y(a).total_cmp(&source_y(b))));
        for to_one_node in edges.chunk_by_mut(|a, b| a.to == b.to) {
            self.stack_labels(to_one_node);
        }
        for edge in &mut edges {
            self.route(edge);
        }

        // A highlighted edge is drawn over those that share its way, and no line is drawn over a label.
        edges.sort_by_key(|edge| (edge.label.is_some(), edge.is_highlighted));
        edges
    }

    /// The labels stand one above another, in front of the node that the edges lead to.
    fn stack_labels(&self, edges: &mut [PlacedEdge]) {
        let target = &self.nodes[edges[0].to];
        let right = target.above.as_ref().map_or(target.bounds.x, |chip| chip.bounds.x) - AFTER_EDGE_LABEL;
        let lines = edges.iter().filter_map(|edge| self.measured.edge_label(edge.edge));
        let mut y = target.bounds.middle_y() - lines.map(|line| Chip::size(line).height).sum::<f32>() / 2.0;

        for edge in edges {
            if let Some(line) = self.measured.edge_label(edge.edge) {
                let Size { width, height } = Chip::size(line);
                edge.label = Some(Chip { line: line.clone(), bounds: Bounds { x: right - width, y, width, height } });
                y += height;
            }
        }
    }

    fn left_of(&self, column: usize) -> f32 {
        self.left + self.columns.left_of(column)
    }

    fn right_of(&self, column: usize) -> f32 {
        self.left_of(column + 1) - self.columns.gap
    }

    fn route(&self, edge: &mut PlacedEdge) {
        let (source, target) = (&self.nodes[edge.from], &self.nodes[edge.to]);
        if edge.kind == EdgeKind::Sense {
            edge.points = self.between_concepts(source, target);
            return;
        }

        let (first, last) = (self.columns.column_of[&source.node], self.columns.column_of[&target.node]);
        let end = Point { x: target.bounds.x, y: target.bounds.middle_y() };
        let entry_y = edge.label.as_ref().map_or(end.y, |label| label.bounds.middle_y());
        let entry = Point { x: self.left_of(last), y: entry_y };

        let mut way;
        if first < last {
            way = Way::new(source.bounds.right(), source.bounds.middle_y());
            for lane in first + 1..last {
                way.level_to(self.right_of(lane - 1));
                way.bend_to(Point { x: self.left_of(lane), y: self.grid.y_of(lane, Occupant::Lane(target.node)) });
            }
            way.level_to(self.right_of(last - 1));
            way.bend_to(entry);
        } else {
            way = Way::new(source.bounds.x, source.bounds.middle_y());
            way.level_to(self.left_of(first));
            way.curve_to(entry, entry.x - REACH_OF_BULGE);
        }

        if let Some(label) = &edge.label {
            way.level_to(label.bounds.right());
            way.bend_to(Point { x: end.x - ARROWHEAD.width, y: end.y });
        }
        way.level_to(end.x);
        edge.points = way.0;

        if matches!(edge.kind, EdgeKind::Alternation | EdgeKind::Candidate) || first >= last {
            let barb = |side: f32| Point { x: end.x - ARROWHEAD.width, y: end.y + side * ARROWHEAD.height / 2.0 };
            edge.arrowhead = Some([end, barb(1.0), barb(-1.0)]);
        }
    }

    /// Within one column it swings out to the right.
    fn between_concepts(&self, a: &PlacedNode, b: &PlacedNode) -> Vec<Point> {
        let (left, right) = if a.bounds.x <= b.bounds.x { (a, b) } else { (b, a) };
        let (first, last) = (self.columns.column_of[&left.node], self.columns.column_of[&right.node]);
        let y = right.bounds.middle_y();

        let mut way = Way::new(left.bounds.right(), left.bounds.middle_y());
        let edge_of_column = self.right_of(first);
        way.level_to(edge_of_column);
        if first == last {
            way.curve_to(Point { x: edge_of_column, y }, edge_of_column + REACH_OF_BULGE);
            way.level_to(right.bounds.right());
        } else {
            way.bend_to(Point { x: self.left_of(last), y });
            way.level_to(right.bounds.x);
        }
        way.0
    }
}

/// It is never empty.
struct Way(Vec<Point>);

impl Way {
    fn new(x: f32, y: f32) -> Self {
        Self(vec![Point { x, y }])
    }

    fn end(&self) -> Point {
        self.0[self.0.len() - 1]
    }

    fn level_to(&mut self, x: f32) {
        if (x - self.end().x).abs() > 0.1 {
            self.0.push(Point { x, y: self.end().y });
        }
    }

    fn bend_to(&mut self, end: Point) {
        self.curve_to(end, (self.end().x + end.x) / 2.0);
    }

    /// A cubic Bézier curve that is level at both ends, with both control points at `control_x`.
    fn curve_to(&mut self, end: Point, control_x: f32) {
        let start = self.end();
        for piece in 1..=PIECES {
            let t = f32::from(piece) / f32::from(PIECES);
            let x = (1.0 - t).powi(3) * start.x + 3.0 * t * (1.0 - t) * control_x + t.powi(3) * end.x;
            self.0.push(Point { x, y: start.y + (end.y - start.y) * t * t * (3.0 - 2.0 * t) });
        }
    }
}
