//! Our own nodes and edges for egui_graphs.

use super::camera::{pos_of, rect_of};
use crate::graph::{Chip, EdgeKind, LabelStyle, Line, PlacedEdge, PlacedNode, Point, Ruler};
use crate::ui::widgets::theme::{CORNER_RADIUS, Colors, colors_in};
use egui::epaint::RectShape;
use egui::{Color32, Context, FontId, Pos2, Rect, Shape, Stroke, StrokeKind, Vec2, vec2};
use egui_graphs::{DisplayEdge, DisplayNode, DrawContext, EdgeProps, NodeProps};
use petgraph::Directed;
use petgraph::stable_graph::DefaultIx;
use std::rc::Rc;

/// How much of the accent colour a node of the deepest shade has.
const DEEPEST_SHADE: f32 = 0.42;
/// A click this near to an edge is on it.
const EDGE_REACH: f32 = 5.0;

pub type Drawing = egui_graphs::Graph<Rc<PlacedNode>, Rc<PlacedEdge>, Directed, DefaultIx, NodeShape, EdgeShape>;
type Node = egui_graphs::Node<Rc<PlacedNode>, Rc<PlacedEdge>, Directed, DefaultIx, NodeShape>;

/// Measures with the window's fonts.
pub struct Fonts<'a>(pub &'a Context);

impl Ruler for Fonts<'_> {
    fn advance(&self, character: char, size: f32) -> f32 {
        self.0.fonts_mut(|fonts| fonts.glyph_width(&FontId::proportional(size), character))
    }

    fn width(&self, text: &str, size: f32) -> f32 {
        self.set(text, size).size().x
    }
}

impl Fonts<'_> {
    /// It has no colour yet, so the text that was measured is in egui's cache when it is drawn.
    fn set(&self, text: &str, size: f32) -> std::sync::Arc<egui::Galley> {
        let font = FontId::proportional(size);
        self.0.fonts_mut(|fonts| fonts.layout_no_wrap(text.to_owned(), font, Color32::PLACEHOLDER))
    }
}

fn on_screen(context: &DrawContext, rect: Rect) -> Rect {
    Rect::from_min_max(context.meta.canvas_to_screen_pos(rect.min), context.meta.canvas_to_screen_pos(rect.max))
}

fn plate(context: &DrawContext, rect: Rect, fill: Color32, outline: Stroke) -> Shape {
    let radius = CORNER_RADIUS * context.meta.zoom;
    RectShape::new(on_screen(context, rect), radius, fill, outline, StrokeKind::Inside).into()
}

/// `start` is the middle of its left side.
fn text(context: &DrawContext, line: &Line, start: Point, color: Color32) -> Shape {
    let galley = Fonts(context.ctx).set(&line.text, line.style.size() * context.meta.zoom);
    let corner = context.meta.canvas_to_screen_pos(pos_of(start)) - vec2(0.0, galley.size().y / 2.0);
    Shape::galley(corner, galley, color)
}

fn chip(context: &DrawContext, chip: &Chip, fill: Color32, color: Color32) -> [Shape; 2] {
    [plate(context, rect_of(chip.bounds), fill, Stroke::NONE), text(context, &chip.line, chip.text_start(), color)]
}

pub fn line_color(colors: &Colors, style: LabelStyle) -> Color32 {
    match style {
        LabelStyle::Title => colors.text,
        LabelStyle::Weak => colors.weak,
        LabelStyle::Language(position) => colors.language(position),
        LabelStyle::Warning => colors.warning,
    }
}

/// A node stays in its place while it is dragged, and only its outline follows the pointer.
#[derive(Clone)]
pub struct NodeShape(NodeProps<Rc<PlacedNode>>);

impl From<NodeProps<Rc<PlacedNode>>> for NodeShape {
    fn from(props: NodeProps<Rc<PlacedNode>>) -> Self {
        Self(props)
    }
}

impl NodeShape {
    fn rect(&self) -> Rect {
        rect_of(self.0.payload.bounds)
    }
}

impl DisplayNode<Rc<PlacedNode>, Rc<PlacedEdge>, Directed, DefaultIx> for NodeShape {
    fn closest_boundary_point(&self, direction: Vec2) -> Pos2 {
        self.rect().intersects_ray_from_center(direction)
    }

    fn shapes(&mut self, context: &DrawContext) -> Vec<Shape> {
        let NodeProps { payload: node, selected, hovered, dragged, .. } = &self.0;
        let colors = colors_in(context.ctx);
        let outline = if node.is_open || *selected {
            Stroke::new(2.0, colors.accent)
        } else if node.is_highlighted || *hovered {
            Stroke::new(1.2, colors.accent)
        } else {
            Stroke::new(1.0, colors.border)
        };
        let fill = if node.is_open && node.shade == 0.0 {
            colors.selected
        } else {
            colors.card.lerp_to_gamma(colors.accent, DEEPEST_SHADE * node.shade)
        };

        let mut shapes = Vec::new();
        if context.painter.clip_rect().intersects(on_screen(context, self.rect())) {
            shapes.push(plate(context, self.rect(), fill, outline));
            for (line, start) in node.placed_lines() {
                shapes.push(text(context, line, start, line_color(colors, line.style)));
            }
        }
        shapes.extend(node.chips().flat_map(|count| chip(context, count, colors.raised, colors.text)));

        if *dragged && context.ctx.dragged_id().is_some() {
            let carried = Rect::from_center_size(self.0.location(), self.rect().size());
            shapes.push(plate(context, carried, colors.accent.gamma_multiply(0.15), Stroke::new(1.0, colors.accent)));
        }
        shapes
    }

    fn update(&mut self, props: &NodeProps<Rc<PlacedNode>>) {
        self.0 = props.clone();
    }

    fn is_inside(&self, position: Pos2) -> bool {
        self.rect().contains(position)
    }
}

#[derive(Clone)]
pub struct EdgeShape {
    edge: Rc<PlacedEdge>,
    is_selected: bool,
}

impl From<EdgeProps<Rc<PlacedEdge>>> for EdgeShape {
    fn from(props: EdgeProps<Rc<PlacedEdge>>) -> Self {
        Self { edge: props.payload, is_selected: props.selected }
    }
}

impl DisplayEdge<Rc<PlacedNode>, Rc<PlacedEdge>, Directed, DefaultIx, NodeShape> for EdgeShape {
    fn shapes(&mut self, start: &Node, end: &Node, context: &DrawContext) -> Vec<Shape> {
        let colors = colors_in(context.ctx);
        let stroke = if self.is_selected {
            Stroke::new(3.0, colors.text)
        } else if self.edge.is_highlighted {
            Stroke::new(2.0, colors.accent)
        } else if start.hovered() || end.hovered() {
            Stroke::new(1.5, colors.text)
        } else {
            // It is opaque, since many edges share a part of their way.
            Stroke::new(1.2, colors.canvas.lerp_to_gamma(colors.weak, 0.6))
        };

        let on_screen = |point: &Point| context.meta.canvas_to_screen_pos(pos_of(*point));
        let points: Vec<Pos2> = self.edge.points.iter().map(on_screen).collect();
        let mut shapes = match self.edge.kind {
            EdgeKind::IsA | EdgeKind::Alternation => vec![Shape::line(points, stroke)],
            EdgeKind::HasA | EdgeKind::Candidate => Shape::dashed_line(&points, stroke, 6.0, 4.0),
            EdgeKind::Sense => Shape::dotted_line(&points, colors.good, 6.0, 1.6),
        };

        if let Some(corners) = &self.edge.arrowhead {
            shapes.push(Shape::convex_polygon(corners.iter().map(on_screen).collect(), stroke.color, Stroke::NONE));
        }
        if let Some(label) = &self.edge.label {
            let (fill, color) =
                if self.is_selected { (colors.selected, colors.text) } else { (colors.canvas, colors.weak) };
            shapes.extend(chip(context, label, fill, color));
        }
        shapes
    }

    fn update(&mut self, props: &EdgeProps<Rc<PlacedEdge>>) {
        self.is_selected = props.selected;
    }

    fn is_inside(&self, _: &Node, _: &Node, position: Pos2) -> bool {
        let is_near = |piece: &[Point]| distance_to_piece(position, pos_of(piece[0]), pos_of(piece[1])) <= EDGE_REACH;
        self.edge.label.as_ref().is_some_and(|label| rect_of(label.bounds).contains(position))
            || self.edge.points.windows(2).any(is_near)
    }
}

fn distance_to_piece(point: Pos2, start: Pos2, end: Pos2) -> f32 {
    let along = (point - start).dot(end - start) / start.distance_sq(end).max(f32::EPSILON);
    point.distance(start.lerp(end, along.clamp(0.0, 1.0)))
}
