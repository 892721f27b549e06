//! Sorting some nodes into columns, parents to the left of their children, and telling how much room that takes.
//!
//! Labels are wide and short, so layers run from left to right. A column holds a cell for each node, and a lane for
//! the edges that pass through it on their way to one node.

use super::labels::Label;
use super::links::Links;
use super::{Chip, EdgeKind, Graph, LabelStyle, Line, Ruler, Size};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::OnceCell;

pub const ROW_GAP: f32 = 6.0;
/// How far an edge within one column swings out of it.
pub const BULGE: f32 = 20.0;
/// Between the label of an edge and the node that it leads to.
pub const AFTER_EDGE_LABEL: f32 = 16.0;
const LANE_HEIGHT: f32 = 2.0;
const MOST_LINES: usize = 6;
const WIDEST_EDGE_LABEL: f32 = 200.0;

/// How much text the nodes have. It gives way until the open node and its parents fit.
#[derive(Clone, Copy)]
pub struct Density {
    pub widest_text: f32,
    /// Between two columns.
    pub gap: f32,
    pub lines_of_parents: usize,
    /// The parents of the open node are dealt out over this many columns, whatever links there are between them.
    pub parent_columns: Option<usize>,
    /// The last resort. A chip counts the other parents.
    pub most_parents: usize,
}

impl Density {
    pub fn full(widest_text: f32, gap: f32) -> Self {
        Self { widest_text, gap, lines_of_parents: MOST_LINES, parent_columns: None, most_parents: usize::MAX }
    }
}

/// A graph with its open node. Labels are measured when they are first needed, since most never are.
pub struct Measured<'a> {
    pub graph: &'a Graph,
    pub links: &'a Links,
    pub open: usize,
    pub ruler: &'a dyn Ruler,
    density: Density,
    pub parents_of_open: Vec<usize>,
    nodes: Vec<OnceCell<MeasuredNode>>,
    /// For each node, the places of the edges that lead to it.
    incoming: Vec<Vec<usize>>,
    edge_labels: Vec<OnceCell<Line>>,
}

struct MeasuredNode {
    label: Label,
    parents: Vec<usize>,
    child_count: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Occupant {
    Node(usize),
    /// The edges to this node share it.
    Lane(usize),
}

#[derive(Clone, Default)]
pub struct Column {
    /// Each with its height.
    pub cells: Vec<(Occupant, f32)>,
    /// The room to the left of the boxes, for chips and the labels of edges.
    pub lead: f32,
    /// Of the boxes, with the chips to their right.
    pub width: f32,
}

pub struct Columns {
    pub columns: Vec<Column>,
    pub column_of: FxHashMap<usize, usize>,
    /// The places of the edges between these nodes.
    pub edges: Vec<usize>,
    /// For each node that has children out of sight, how many.
    pub left_out_below: FxHashMap<usize, usize>,
    /// The nodes that have parents but none in sight, and the open node if any is out of sight.
    pub cut_off: FxHashSet<usize>,
    /// At either side, for edges that swing out.
    pub margin: f32,
    pub gap: f32,
}

impl Columns {
    /// Where a column's lead begins, from the left of the whole.
    pub fn left_of(&self, column: usize) -> f32 {
        self.margin + self.columns[..column].iter().map(|column| column.lead + column.width + self.gap).sum::<f32>()
    }

    /// Where the node's box begins.
    pub fn x_of(&self, node: usize) -> f32 {
        let column = self.column_of[&node];
        self.left_of(column) + self.columns[column].lead
    }

    pub fn size(&self) -> Size {
        let height = |column: &Column| column.cells.iter().map(|(_, height)| height + ROW_GAP).sum::<f32>() - ROW_GAP;
        Size {
            width: self.left_of(self.columns.len()) - self.gap + self.margin,
            height: self.columns.iter().map(height).fold(0.0, f32::max),
        }
    }
}

impl<'a> Measured<'a> {
    pub fn new(graph: &'a Graph, links: &'a Links, open: usize, density: Density, ruler: &'a dyn Ruler) -> Self {
        let mut incoming = vec![Vec::new(); graph.nodes.len()];
        for (place, edge) in graph.edges.iter().enumerate() {
            incoming[edge.to].push(place);
        }

        let mut parents_of_open = links.parents(open);
        parents_of_open.truncate(density.most_parents);
        let nodes = graph.nodes.iter().map(|_| OnceCell::new()).collect();
        let edge_labels = vec![OnceCell::new(); graph.edges.len()];
        Self { graph, links, open, ruler, density, parents_of_open, nodes, incoming, edge_labels }
    }

    fn node(&self, node: usize) -> &MeasuredNode {
        self.nodes[node].get_or_init(|| {
            let lines = if self.parents_of_open.contains(&node) { self.density.lines_of_parents } else { MOST_LINES };
            MeasuredNode {
                label: Label::new(&self.graph.nodes[node], self.density.widest_text, lines, self.ruler),
                parents: self.links.parents(node),
                child_count: self.links.children(node).len() + self.graph.nodes[node].hidden,
            }
        })
    }

    pub fn label(&self, node: usize) -> &Label {
        &self.node(node).label
    }

    pub fn edge_label(&self, edge: usize) -> Option<&Line> {
        let text = &self.graph.edges[edge].label;
        let widest = self.density.widest_text.min(WIDEST_EDGE_LABEL);
        let measure = || Line::cut(text, LabelStyle::Weak, widest, self.ruler);
        (!text.is_empty()).then(|| self.edge_labels[edge].get_or_init(measure))
    }

    /// The open node and its parents.
    pub fn required(&self) -> Vec<usize> {
        [self.open].into_iter().chain(self.parents_of_open.iter().copied()).collect()
    }

    /// `shown` has the open node.
    pub fn columns(&self, shown: &[usize]) -> Columns {
        let column_of = self.layers(shown);
        let count = column_of.values().max().map_or(0, |last| last + 1);
        let mut whole = Columns {
            columns: vec![Column::default(); count],
            edges: Vec::new(),
            left_out_below: shown.iter().map(|&node| (node, self.node(node).child_count)).collect(),
            cut_off: FxHashSet::default(),
            margin: 0.0,
            gap: self.density.gap,
            column_of,
        };

        for parent in shown.iter().flat_map(|&node| &self.node(node).parents) {
            whole.left_out_below.entry(*parent).and_modify(|count| *count -= 1);
        }
        whole.left_out_below.retain(|_, count| *count > 0);
        for &node in shown {
            self.add_cell(&mut whole, node);
        }
        whole
    }

    fn add_cell(&self, whole: &mut Columns, node: usize) {
        let MeasuredNode { label, parents, .. } = self.node(node);
        let own = whole.column_of[&node];

        let mut lead = Size::default();
        let mut first_lane = own;
        for &place in &self.incoming[node] {
            let edge = &self.graph.edges[place];
            let Some(&from) = whole.column_of.get(&edge.from) else { continue };
            whole.edges.push(place);

            if from >= own {
                whole.margin = BULGE;
            } else if edge.kind != EdgeKind::Sense {
                first_lane = first_lane.min(from + 1);
            }
            if let Some(line) = self.edge_label(place) {
                let size = Chip::size(line);
                lead = Size { width: lead.width.max(size.width + AFTER_EDGE_LABEL), height: lead.height + size.height };
            }
        }
        let in_sight = parents.iter().filter(|parent| whole.column_of.contains_key(parent)).count();
        if in_sight < parents.len() && (in_sight == 0 || node == self.open) {
            whole.cut_off.insert(node);
            lead.width += Chip::room_for_count(self.graph.nodes.len());
        }

        for column in &mut whole.columns[first_lane..own] {
            column.cells.push((Occupant::Lane(node), LANE_HEIGHT));
        }
        let chip = whole.left_out_below.get(&node).map_or(0.0, |&count| Chip::room_for_count(count));
        let column = &mut whole.columns[own];
        column.cells.push((Occupant::Node(node), label.size.height.max(lead.height)));
        column.lead = column.lead.max(lead.width);
        column.width = column.width.max(label.size.width + chip);
    }

    /// The ancestors of the open node stand as near to it as they can, and all others as near to their parents.
    fn layers(&self, shown: &[usize]) -> FxHashMap<usize, usize> {
        let mut in_order = shown.to_vec();
        in_order.sort_unstable_by_key(|&node| self.links.rank(node));
        let is_shown: FxHashSet<usize> = shown.iter().copied().collect();
        let parents = |node: usize| self.node(node).parents.iter().copied().filter(|parent| is_shown.contains(parent));

        let mut layers = FxHashMap::from_iter([(self.open, 0_isize)]);
        for &node in in_order.iter().rev() {
            let Some(&layer) = layers.get(&node) else { continue };
            for parent in parents(node) {
                let own = layers.entry(parent).or_insert(layer - 1);
                *own = self.dealt_layer(parent).unwrap_or((*own).min(layer - 1));
            }
        }

        let layer_of_roots = if self.parents_of_open.is_empty() { 0 } else { -1 };
        let mut loose = FxHashSet::default();
        for &node in &in_order {
            if !layers.contains_key(&node) {
                let after_parents = parents(node).map(|parent| layers[&parent] + 1).max();
                layers.insert(node, after_parents.unwrap_or(layer_of_roots));
                loose.extend(after_parents.is_none().then_some(node));
            }
        }

        // A root that is no ancestor moves up to its nearest child.
        let mut nearest: FxHashMap<usize, isize> = FxHashMap::default();
        for &node in &in_order {
            for parent in parents(node).filter(|parent| loose.contains(parent)) {
                let layer = nearest.entry(parent).or_insert(isize::MAX);
                *layer = (*layer).min(layers[&node] - 1);
            }
        }
        layers.extend(nearest);

        let first = layers.values().copied().min().unwrap_or(0);
        layers.into_iter().map(|(node, layer)| (node, layer.abs_diff(first))).collect()
    }

    fn dealt_layer(&self, node: usize) -> Option<isize> {
        let columns = self.density.parent_columns?;
        let position = self.parents_of_open.iter().position(|&parent| parent == node)?;
        Some(-1 - (position % columns) as isize)
    }
}
