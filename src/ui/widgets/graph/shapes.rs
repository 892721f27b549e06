//! How one node and one edge are drawn.

use super::GraphEvent;
use crate::graph::{Edge, EdgeKind, GraphNode, LINE_HEIGHT, LabelStyle, PADDING};
use crate::text::thousands;
use crate::ui::widgets::theme::{CORNER_RADIUS, colors};
use egui::epaint::CubicBezierShape;
use egui::{
    Align2, Color32, FontId, Pos2, Rect, Response, Sense, Shape, Stroke, Ui, Vec2, WidgetInfo, WidgetType, vec2,
};
use egui_phosphor::regular as icon;

/// At this zoom and below, the labels are too small to read and are left out.
const LABELS_HIDDEN_AT: f32 = 0.3;
/// At this zoom and below, a badge is too small to click and is left out.
const BADGES_HIDDEN_AT: f32 = 0.5;
/// How much of the accent colour a node of the deepest shade has.
const DEEPEST_SHADE: f32 = 0.42;
/// How far the straight pieces of a dashed curve may stray from it.
const CURVE_TOLERANCE: f32 = 0.3;

/// `points` are those of a cubic Bézier curve on screen.
pub fn paint_edge(ui: &Ui, edge: &Edge, points: [Pos2; 4]) {
    let colors = colors(ui);
    let stroke = if edge.is_highlighted {
        Stroke::new(2.2, colors.accent)
    } else {
        Stroke::new(1.2, colors.weak.gamma_multiply(0.6))
    };
    let curve = CubicBezierShape::from_points_stroke(points, false, Color32::TRANSPARENT, stroke);
    let path = || curve.flatten(Some(CURVE_TOLERANCE));

    match edge.kind {
        EdgeKind::IsA => {
            ui.painter().add(curve);
        }
        EdgeKind::HasA => ui.painter().extend(Shape::dashed_line(&path(), stroke, 6.0, 4.0)),
        EdgeKind::Sense => ui.painter().extend(Shape::dotted_line(&path(), colors.good, 6.0, 1.6)),
    }
}

/// A node at its place on screen.
pub struct NodeBox<'a> {
    pub node: &'a GraphNode,
    pub rect: Rect,
    pub zoom: f32,
    pub is_current: bool,
}

impl NodeBox<'_> {
    pub fn show(&self, ui: &Ui) -> Option<GraphEvent> {
        let key = &self.node.key;
        let response =
            ui.interact(self.rect, ui.id().with(key), Sense::CLICK).on_hover_cursor(egui::CursorIcon::PointingHand);
        self.name(&response, "Node");

        self.paint_box(ui, &response);
        if self.zoom > LABELS_HIDDEN_AT {
            self.paint_labels(ui);
        }

        let has_badge = self.node.hidden > 0 && self.zoom > BADGES_HIDDEN_AT;
        let is_badge_clicked = has_badge && self.badge(ui, response.id.with("open")).clicked();

        if is_badge_clicked || response.double_clicked() {
            Some(GraphEvent::Toggled(key.clone()))
        } else if response.clicked() {
            Some(GraphEvent::Clicked(key.clone()))
        } else {
            None
        }
    }

    /// For screen readers and tests.
    fn name(&self, button: &Response, prefix: &str) {
        let title = self.node.lines.first().map_or("", |(text, _)| text);
        button.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, format!("{prefix} {title}")));
    }

    fn paint_box(&self, ui: &Ui, response: &Response) {
        let colors = colors(ui);
        let outline = if self.is_current {
            Stroke::new(2.0, colors.accent)
        } else if self.node.is_highlighted || response.hovered() {
            Stroke::new(1.5, colors.accent)
        } else {
            Stroke::new(1.0, colors.border)
        };
        let fill = if self.is_current && self.node.shade == 0.0 {
            colors.selected
        } else {
            colors.card.lerp_to_gamma(colors.accent, DEEPEST_SHADE * self.node.shade)
        };

        ui.painter().rect(self.rect, CORNER_RADIUS * self.zoom, fill, outline, egui::StrokeKind::Inside);
    }

    fn paint_labels(&self, ui: &Ui) {
        let colors = colors(ui);
        let painter = ui.painter().with_clip_rect(self.rect);

        for (row, (text, style)) in self.node.lines.iter().enumerate() {
            let color = match *style {
                LabelStyle::Title => colors.text,
                LabelStyle::Weak => colors.weak,
                LabelStyle::Language(position) => colors.language(position),
                LabelStyle::Warning => colors.warning,
            };
            let offset = vec2(PADDING, PADDING / 2.0 + LINE_HEIGHT * (row as f32 + 0.5));
            let font = FontId::proportional(13.0 * self.zoom);
            painter.text(self.rect.min + offset * self.zoom, Align2::LEFT_CENTER, text, font, color);
        }
    }

    /// The round button beside a node whose children are hidden.
    fn badge(&self, ui: &Ui, id: egui::Id) -> Response {
        let centre = self.rect.right_center() + vec2(9.0 * self.zoom, 0.0);
        let rect = Rect::from_center_size(centre, Vec2::splat(15.0 * self.zoom));
        let button = ui.interact(rect, id, Sense::CLICK);
        self.name(&button, "Open");

        let colors = colors(ui);
        let outline = Stroke::new(1.0, if button.hovered() { colors.accent } else { colors.border });
        let font = FontId::proportional(10.0 * self.zoom);
        ui.painter().circle(rect.center(), rect.width() / 2.0, colors.raised, outline);
        ui.painter().text(rect.center(), Align2::CENTER_CENTER, icon::PLUS, font, colors.text);

        button.on_hover_text(format!("{} below it", thousands(self.node.hidden)))
    }
}
