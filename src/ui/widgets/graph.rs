//! The one widget that draws a graph: pan by dragging or scrolling, zoom with Ctrl and the wheel.

use super::{icon_button, more_menu};
use crate::formats::picture;
use crate::graph::{Bounds, EdgeKind, Graph, GraphNode, LINE_HEIGHT, LabelStyle, NodeKey, PADDING};
use crate::ui::view::View;
use crate::ui::widgets::theme::colors;
use egui::epaint::CubicBezierShape;
use egui::{Align2, Color32, FontId, Pos2, Rect, Sense, Shape, Stroke, Ui, Vec2, pos2, vec2};
use egui_phosphor::regular as icon;

/// Zoom goes in steps, because each size of type takes room in the font atlas.
const ZOOM_STEP: f32 = 1.12;
const ZOOM_LEVELS: std::ops::RangeInclusive<f32> = -14.0..=6.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Aim {
    /// The whole graph if that is readable, or else the current node.
    Readable,
    Whole,
    /// Keeps the current node where it was on screen, or brings it into sight.
    Current,
}

pub enum GraphEvent {
    Clicked(NodeKey),
    Toggled(NodeKey),
}

pub struct GraphView {
    graph: Graph,
    boxes: Vec<Bounds>,
    /// The point of the graph in the middle of the view.
    centre: Pos2,
    level: f32,
    pub aim: Option<Aim>,
}

impl Default for GraphView {
    fn default() -> Self {
        Self { graph: Graph::default(), boxes: Vec::new(), centre: Pos2::ZERO, level: 0.0, aim: Some(Aim::Readable) }
    }
}

fn rect_of(bounds: &Bounds) -> Rect {
    Rect::from_min_size(pos2(bounds.x, bounds.y), vec2(bounds.width, bounds.height))
}

impl GraphView {
    /// `anchor` stays where it is on screen, so that the picture does not jump.
    pub fn set(&mut self, graph: Graph, anchor: Option<&NodeKey>) {
        let place = |graph: &Graph, boxes: &[Bounds]| {
            graph
                .nodes
                .iter()
                .position(|node| Some(&node.key) == anchor)
                .map(|place| rect_of(&boxes[place]).left_center())
        };
        let boxes = graph.layout();
        match place(&graph, &boxes).zip(place(&self.graph, &self.boxes)) {
            Some((new, old)) => self.centre += new - old,
            None if self.aim.is_none() || self.aim == Some(Aim::Current) => self.aim = Some(Aim::Readable),
            None => {}
        }
        (self.graph, self.boxes) = (graph, boxes);
    }

    fn zoom(&self) -> f32 {
        ZOOM_STEP.powf(self.level.round())
    }

    pub fn buttons(&mut self, ui: &mut Ui, view: &View) {
        ui.spacing_mut().item_spacing.x = 2.0;
        more_menu(ui, "Export the graph", |ui| {
            for (label, extension, write) in
                [("Save as SVG…", "svg", picture::svg as fn(&Graph) -> String), ("Save as DOT…", "dot", picture::dot)]
            {
                if ui.button(label).clicked() {
                    view.save_text("graph", extension, write(&self.graph));
                }
            }
        });
        if icon_button(ui, icon::CORNERS_OUT, "Fit (F)").clicked() || super::is_pressed(ui, egui::Key::F) {
            self.aim = Some(Aim::Whole);
        }
        for (glyph, name, step) in [(icon::PLUS, "Zoom the graph in", 2.0), (icon::MINUS, "Zoom the graph out", -2.0)] {
            if icon_button(ui, glyph, name).clicked() {
                self.level = (self.level + step).clamp(*ZOOM_LEVELS.start(), *ZOOM_LEVELS.end());
            }
        }
    }

    fn take_aim(&mut self, size: Vec2, current: Option<usize>) {
        let Some(aim) = self.aim.take() else { return };
        // A line between the concepts of one sense bulges beyond them.
        let middle =
            |[a, b, c, d]: [(f32, f32); 4]| pos2(a.0 + 3.0 * (b.0 + c.0) + d.0, a.1 + 3.0 * (b.1 + c.1) + d.1) / 8.0;
        let bulges = self.graph.curves(&self.boxes).into_iter().map(|curve| Rect::from_pos(middle(curve)));
        let whole = self.boxes.iter().map(rect_of).chain(bulges).reduce(Rect::union).unwrap_or(Rect::ZERO).expand(24.0);
        let fitting = (size / whole.size()).min_elem().log(ZOOM_STEP).floor().clamp(*ZOOM_LEVELS.start(), 0.0);
        let current = current.map(|place| rect_of(&self.boxes[place]));
        if aim == Aim::Whole || (aim == Aim::Readable && fitting >= -3.0) {
            (self.centre, self.level) = (whole.center(), fitting);
            return;
        }
        if aim == Aim::Readable {
            self.level = self.level.clamp(-1.0, 0.0);
        }
        let (half, target) = (size / self.zoom() / 2.0, current.unwrap_or(whole));
        if aim == Aim::Readable
            || !Rect::from_center_size(self.centre, half * 2.0).contains_rect(target.expand2(vec2(60.0, 10.0)))
        {
            // Centred on the node, but with no more empty space than the graph's size forces.
            let within = |wanted: f32, low: f32, high: f32, half: f32| {
                if high - low < 2.0 * half {
                    (low + high) / 2.0
                } else {
                    wanted.clamp(low + half, (high - half).max(low + half))
                }
            };
            self.centre = pos2(
                within(target.center().x, whole.left(), whole.right(), half.x),
                within(target.center().y, whole.top(), whole.bottom(), half.y),
            );
        }
    }

    pub fn show(&mut self, ui: &mut Ui, current: Option<NodeKey>) -> Option<GraphEvent> {
        let current = self.graph.nodes.iter().position(|node| Some(&node.key) == current.as_ref());
        let (frame, background) = ui.allocate_exact_size(ui.available_size(), Sense::CLICK | Sense::DRAG);
        self.take_aim(frame.size(), current);
        self.centre -= background.drag_delta() / self.zoom();
        if let Some(pointer) = ui.ctx().pointer_latest_pos().filter(|_| background.contains_pointer()) {
            let (scroll, pinch, before) =
                (ui.input(|input| input.smooth_scroll_delta), ui.input(|input| input.zoom_delta()), self.zoom());
            self.level = (self.level + pinch.log(ZOOM_STEP)).clamp(*ZOOM_LEVELS.start(), *ZOOM_LEVELS.end());
            self.centre += (pointer - frame.center()) * (1.0 / before - 1.0 / self.zoom()) - scroll / self.zoom();
        }
        let (zoom, colors) = (self.zoom(), colors(ui));
        let on_screen = |point: Pos2| frame.center() + (point - self.centre) * zoom;
        let mut ui = ui.new_child(egui::UiBuilder::new().max_rect(frame));
        ui.shrink_clip_rect(frame);

        for (edge, points) in self.graph.edges.iter().zip(self.graph.curves(&self.boxes)) {
            let stroke = if edge.is_lit {
                Stroke::new(2.2, colors.accent)
            } else {
                Stroke::new(1.2, colors.weak.gamma_multiply(0.6))
            };
            let curve = CubicBezierShape::from_points_stroke(
                points.map(|(x, y)| on_screen(pos2(x, y))),
                false,
                Color32::TRANSPARENT,
                stroke,
            );
            match edge.kind {
                EdgeKind::IsA => _ = ui.painter().add(curve),
                EdgeKind::HasA => ui.painter().extend(Shape::dashed_line(&curve.flatten(Some(0.3)), stroke, 6.0, 4.0)),
                EdgeKind::Sense => {
                    ui.painter().extend(Shape::dotted_line(&curve.flatten(Some(0.3)), colors.good, 6.0, 1.6))
                }
            }
        }
        let mut event = None;
        for (place, (node, bounds)) in self.graph.nodes.iter().zip(&self.boxes).enumerate() {
            let rect = Rect::from_min_size(on_screen(rect_of(bounds).min), rect_of(bounds).size() * zoom);
            if frame.expand(30.0).intersects(rect) {
                event = event.or(show_node(&mut ui, node, rect, zoom, current == Some(place)));
            }
        }
        event
    }
}

fn show_node(ui: &mut Ui, node: &GraphNode, rect: Rect, zoom: f32, is_current: bool) -> Option<GraphEvent> {
    let (colors, title) = (colors(ui), node.lines.first().map_or("", |line| &line.0));
    let response =
        ui.interact(rect, ui.id().with(&node.key), Sense::CLICK).on_hover_cursor(egui::CursorIcon::PointingHand);
    let name = |response: &egui::Response, verb: &str| {
        response.widget_info(|| egui::WidgetInfo::labeled(egui::WidgetType::Button, true, format!("{verb} {title}")))
    };
    name(&response, "Node");
    let edge = match () {
        () if is_current => Stroke::new(2.0, colors.accent),
        () if node.is_lit || response.hovered() => Stroke::new(1.5, colors.accent),
        () => Stroke::new(1.0, colors.border),
    };
    let fill = if is_current && node.shade == 0.0 {
        colors.selected
    } else {
        colors.card.lerp_to_gamma(colors.accent, 0.42 * node.shade)
    };
    ui.painter().rect(rect, 6.0 * zoom, fill, edge, egui::StrokeKind::Inside);
    for ((text, label_style), row) in node.lines.iter().zip(0u8..).filter(|_| zoom > 0.3) {
        let color = match *label_style {
            LabelStyle::Title => colors.text,
            LabelStyle::Weak => colors.weak,
            LabelStyle::Language(place) => colors.language(place),
            LabelStyle::Warning => colors.warning,
        };
        let place = rect.min + vec2(PADDING, PADDING / 2.0 + LINE_HEIGHT * (f32::from(row) + 0.5)) * zoom;
        ui.painter().with_clip_rect(rect).text(
            place,
            Align2::LEFT_CENTER,
            text,
            FontId::proportional(13.0 * zoom),
            color,
        );
    }
    let mut toggles = response.double_clicked();
    if node.hidden > 0 && zoom > 0.5 {
        let badge = Rect::from_center_size(rect.right_center() + vec2(9.0 * zoom, 0.0), Vec2::splat(15.0 * zoom));
        let button = ui.interact(badge, response.id.with("open"), Sense::CLICK);
        name(&button, "Open");
        ui.painter().circle(
            badge.center(),
            badge.width() / 2.0,
            colors.raised,
            Stroke::new(1.0, if button.hovered() { colors.accent } else { colors.border }),
        );
        ui.painter().text(
            badge.center(),
            Align2::CENTER_CENTER,
            icon::PLUS,
            FontId::proportional(10.0 * zoom),
            colors.text,
        );
        toggles |= button.on_hover_text(format!("{} below it", crate::text::thousands(node.hidden))).clicked();
    }
    if toggles {
        Some(GraphEvent::Toggled(node.key.clone()))
    } else {
        response.clicked().then(|| GraphEvent::Clicked(node.key.clone()))
    }
}

/// Whether the details of the open node fit beside the graph. If not, they take its place on request.
pub fn has_room_for_details(ui: &Ui) -> bool {
    ui.available_width() >= 780.0
}

pub fn graph_or_details(ui: &mut Ui, shows_details: &mut bool) {
    ui.selectable_value(shows_details, false, "Graph");
    ui.selectable_value(shows_details, true, "Details");
}
