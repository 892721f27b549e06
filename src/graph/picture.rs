//! The part of a graph that fits a room, with a place for everything. The window and the SVG both draw from this.

use super::choice::{Choice, densities};
use super::columns::{Columns, Measured, Occupant};
use super::grid::Grid;
use super::labels::PADDING;
use super::links::Links;
use super::routes::Router;
use super::{Bounds, EdgeKind, Graph, LabelStyle, Line, NodeKey, Point, Ruler, Size};
use rustc_hash::FxHashMap;

/// Where the nodes of a picture are.
pub type Places = FxHashMap<NodeKey, Bounds>;

pub struct Request<'a> {
    /// A place in the graph's nodes. It is always shown, with all its parents.
    pub open: usize,
    pub room: Size,
    /// Nodes stay in these places where they can.
    pub before: &'a Places,
    /// No node is left out, even if the picture is then larger than its room.
    pub shows_all: bool,
}

/// A short text on a plate: the label of an edge, or how many nodes are left out.
#[derive(Clone, Debug, PartialEq)]
pub struct Chip {
    pub line: Line,
    pub bounds: Bounds,
}

impl Chip {
    const PADDING: f32 = 4.0;
    /// Between it and its node.
    const GAP: f32 = 3.0;
    /// No digit or plus sign is wider, at a chip's size of type.
    const DIGIT_WIDTH: f32 = 7.0;

    pub(super) fn size(line: &Line) -> Size {
        Size { width: line.width + 2.0 * Self::PADDING, height: line.style.line_height() + 2.0 }
    }

    pub(super) fn room_for_count(count: usize) -> f32 {
        (count.max(1).ilog10() + 2) as f32 * Self::DIGIT_WIDTH + 2.0 * Self::PADDING + Self::GAP
    }

    /// `left` gives its left side from its width.
    fn counting(count: usize, middle_y: f32, ruler: &dyn Ruler, left: impl Fn(f32) -> f32) -> Self {
        let line = Line::new(&format!("+{count}"), LabelStyle::Weak, ruler);
        let size = Self::size(&line);
        Self { bounds: Bounds::right_of(left(size.width), middle_y, size), line }
    }

    /// The middle of the left side of its text.
    pub fn text_start(&self) -> Point {
        Point { x: self.bounds.x + Self::PADDING, y: self.bounds.middle_y() }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct PlacedNode {
    /// Its place in the graph's nodes.
    pub node: usize,
    pub bounds: Bounds,
    pub lines: Vec<Line>,
    pub shade: f32,
    pub is_highlighted: bool,
    pub is_open: bool,
    /// Counts what is left out above it.
    pub above: Option<Chip>,
    /// Counts its children that are not shown.
    pub below: Option<Chip>,
}

impl PlacedNode {
    /// Each line with the middle of its left side.
    pub fn placed_lines(&self) -> impl Iterator<Item = (&Line, Point)> {
        let mut top = self.bounds.y + PADDING.height;
        self.lines.iter().map(move |line| {
            top += line.style.line_height();
            (line, Point { x: self.bounds.x + PADDING.width, y: top - line.style.line_height() / 2.0 })
        })
    }

    pub fn chips(&self) -> impl Iterator<Item = &Chip> {
        self.above.iter().chain(&self.below)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct PlacedEdge {
    /// Its place in the graph's edges.
    pub edge: usize,
    /// Places in the picture's nodes.
    pub from: usize,
    pub to: usize,
    pub kind: EdgeKind,
    pub is_highlighted: bool,
    /// Close enough together to be joined by straight lines.
    pub points: Vec<Point>,
    pub arrowhead: Option<[Point; 3]>,
    pub label: Option<Chip>,
}

#[derive(Default)]
pub struct Picture {
    /// Column by column, each from the top.
    pub nodes: Vec<PlacedNode>,
    pub edges: Vec<PlacedEdge>,
    /// Nodes that are left out and that no chip counts: other roots, and highlighted nodes.
    pub elsewhere: Vec<usize>,
    pub(super) links: Links,
    pub(super) siblings: Vec<usize>,
}

impl Picture {
    pub fn new(graph: &Graph, request: &Request, ruler: &dyn Ruler) -> Self {
        let links = Links::new(graph);
        let mut fitting = None;
        for density in densities(request.room).take_while(|_| request.open < graph.nodes.len()) {
            let measured = fitting.insert(Measured::new(graph, &links, request.open, density, ruler));
            if request.shows_all || measured.columns(&measured.required()).size().fits(request.room) {
                break;
            }
        }
        let Some(measured) = fitting else { return Self::default() };

        let Choice { shown, siblings, lit, .. } = Choice::new(&measured, request);
        let columns = measured.columns(&shown);
        let before = |node: usize| request.before.get(&graph.nodes[node].key).copied();
        let mut grid = Grid::new(graph, &columns, |node| before(node).map(Bounds::middle_y));
        grid.untangle();
        grid.spread(request.open, columns.size().height.max(request.room.height));

        let left = left_edge(&columns, &shown, request, before);
        let mut nodes: Vec<_> = shown.iter().map(|&node| place_node(&measured, &columns, &grid, left, node)).collect();
        nodes.sort_by(|a, b| a.bounds.x.total_cmp(&b.bounds.x).then(a.bounds.y.total_cmp(&b.bounds.y)));
        let edges = Router { measured: &measured, columns: &columns, grid: &grid, nodes: &nodes, left }.edges();

        let other_roots = if links.parents(request.open).is_empty() { &siblings[..] } else { &[] };
        let left_out = lit.iter().chain(other_roots).copied().filter(|node| !columns.column_of.contains_key(node));
        Self { nodes, edges, elsewhere: crate::lists::sorted_set(left_out), links, siblings }
    }

    /// `node` is a place in the graph's nodes.
    pub fn placed(&self, node: usize) -> Option<&PlacedNode> {
        self.nodes.iter().find(|placed| placed.node == node)
    }

    pub fn open(&self) -> Option<&PlacedNode> {
        self.nodes.iter().find(|placed| placed.is_open)
    }

    pub fn places(&self, graph: &Graph) -> Places {
        self.nodes.iter().map(|placed| (graph.nodes[placed.node].key.clone(), placed.bounds)).collect()
    }

    /// What the chip to the left of a node stands for.
    pub fn left_out_above(&self, node: usize) -> Vec<usize> {
        left_out_above(&self.links, node, |node| self.placed(node).is_some())
    }

    /// What the chip to the right of a node stands for, as far as the graph has it.
    pub fn left_out_below(&self, node: usize) -> Vec<usize> {
        self.links.children(node).into_iter().filter(|&node| self.placed(node).is_none()).collect()
    }

    /// Of all that is drawn.
    pub fn extent(&self) -> Bounds {
        let chips = self.nodes.iter().flat_map(PlacedNode::chips).chain(self.edges.iter().flat_map(|edge| &edge.label));
        let points = self.edges.iter().flat_map(|edge| &edge.points);
        let points = points.map(|point| Bounds::right_of(point.x, point.y, Size::default()));

        let boxes = self.nodes.iter().map(|node| node.bounds).chain(chips.map(|chip| chip.bounds));
        boxes.chain(points).reduce(Bounds::union).unwrap_or_default()
    }
}

/// Its other parents if one is shown, or else its ancestors from the root down.
fn left_out_above(links: &Links, node: usize, is_shown: impl Fn(usize) -> bool) -> Vec<usize> {
    let mut above = links.parents(node);
    if !above.iter().any(|&parent| is_shown(parent)) {
        above = links.ancestors(node).collect();
        above.reverse();
    }
    above.retain(|&node| !is_shown(node));
    above
}

/// The columns move as one: so that the open node or a near relative stays where it was, or else to the middle.
fn left_edge(columns: &Columns, shown: &[usize], request: &Request, before: impl Fn(usize) -> Option<Bounds>) -> f32 {
    let slack = (request.room.width - columns.size().width).max(0.0);
    let its_column = shown.iter().filter(|node| columns.column_of[node] == columns.column_of[&request.open]);
    let mut anchors = [&request.open].into_iter().chain(its_column).chain(shown);
    let held = anchors.find_map(|&node| Some(before(node)?.x - columns.x_of(node)));
    held.unwrap_or(slack / 2.0).round().clamp(0.0, slack.floor())
}

fn place_node(measured: &Measured, columns: &Columns, grid: &Grid, left: f32, node: usize) -> PlacedNode {
    let label = measured.label(node);
    let y = grid.y_of(columns.column_of[&node], Occupant::Node(node));
    let bounds = Bounds::right_of(left + columns.x_of(node), y, label.size);

    let above = columns.cut_off.contains(&node).then(|| {
        let count = left_out_above(measured.links, node, |node| columns.column_of.contains_key(&node)).len();
        Chip::counting(count, y, measured.ruler, |width| bounds.x - Chip::GAP - width)
    });
    let below = columns.left_out_below.get(&node);
    let below = below.map(|&count| Chip::counting(count, y, measured.ruler, |_| bounds.right() + Chip::GAP));

    let source = &measured.graph.nodes[node];
    PlacedNode {
        node,
        bounds,
        lines: label.lines.clone(),
        shade: source.shade,
        is_highlighted: source.is_highlighted,
        is_open: node == measured.open,
        above,
        below,
    }
}
