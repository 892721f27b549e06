//! A value in a rounded box.

use super::focus_later;
use super::theme::{CORNER_RADIUS, colors};
use egui::{
    Align2, Color32, FontId, Key, Rect, Response, Sense, Stroke, StrokeKind, TextWrapMode, Ui, WidgetInfo, WidgetText,
    WidgetType, vec2,
};
use egui_phosphor::regular as icon;

const HEIGHT: f32 = 22.0;
const PADDING: f32 = 7.0;
const CROSS_WIDTH: f32 = 15.0;
const MIN_TEXT_WIDTH: f32 = 24.0;

pub struct Chip {
    text: String,
    color: Option<Color32>,
    is_outlined: bool,
    is_link: bool,
}

impl Chip {
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), color: None, is_outlined: false, is_link: false }
    }

    pub fn color(self, color: Color32) -> Self {
        Self { color: Some(color), ..self }
    }

    /// Inherited values are drawn in outline.
    pub fn outlined(self, is_outlined: bool) -> Self {
        Self { is_outlined, ..self }
    }

    pub fn link(self) -> Self {
        Self { is_link: true, ..self }
    }

    pub fn show(self, ui: &mut Ui) -> Response {
        self.draw(ui, 0.0, Sense::hover())
    }

    /// Also returns whether its cross was clicked, or Delete pressed on it. `field` names the list that it is in.
    pub fn show_removable(self, ui: &mut Ui, field: &str) -> (Response, bool) {
        let chip = self.draw(ui, CROSS_WIDTH, Sense::focusable_noninteractive());
        let cross = cross(ui, &chip, &format!("Remove {} from {field}", self.text));

        let is_deleted =
            chip.has_focus() && ui.input(|input| input.key_pressed(Key::Delete) || input.key_pressed(Key::Backspace));
        if is_deleted {
            focus_later(ui.ctx(), &format!("Add to {field}"));
        }

        (chip, cross.clicked() || is_deleted)
    }

    /// Leaves `spare_width` empty at the right. A link takes clicks whatever `sense` is.
    fn draw(&self, ui: &mut Ui, spare_width: f32, sense: Sense) -> Response {
        let max_text_width = (ui.max_rect().width() - 2.0 * PADDING - spare_width).max(MIN_TEXT_WIDTH);
        let font = FontId::proportional(13.5);
        let galley = WidgetText::from(&self.text).into_galley(ui, Some(TextWrapMode::Truncate), max_text_width, font);

        let size = vec2(galley.size().x + 2.0 * PADDING + spare_width, HEIGHT);
        let (rect, response) = ui.allocate_exact_size(size, if self.is_link { Sense::click() } else { sense });
        let widget_type = if self.is_link { WidgetType::Link } else { WidgetType::Label };
        response.widget_info(|| WidgetInfo::labeled(widget_type, true, &self.text));

        self.paint_box(ui, rect, &response);
        let text_corner = rect.left_center() + vec2(PADDING, -galley.size().y / 2.0);
        ui.painter().galley(text_corner, galley, self.color.unwrap_or(colors(ui).text));

        if self.is_link { response.on_hover_cursor(egui::CursorIcon::PointingHand) } else { response }
    }

    fn paint_box(&self, ui: &Ui, rect: Rect, response: &Response) {
        let colors = colors(ui);
        let fill = match self.color {
            _ if self.is_outlined => Color32::TRANSPARENT,
            Some(color) => color.gamma_multiply(0.16),
            None => colors.raised,
        };
        let outline = if self.is_link && (response.hovered() || response.has_focus()) {
            colors.accent
        } else if self.is_outlined {
            self.color.unwrap_or(colors.weak).gamma_multiply(0.55)
        } else {
            Color32::TRANSPARENT
        };

        ui.painter().rect(rect, CORNER_RADIUS, fill, Stroke::new(1.0, outline), StrokeKind::Inside);
    }
}

/// The button at the right end of a chip. Tab does not stop at it.
fn cross(ui: &Ui, chip: &Response, name: &str) -> Response {
    let rect = Rect::from_min_max(chip.rect.right_top() - vec2(CROSS_WIDTH + 4.0, 0.0), chip.rect.max);
    let cross = ui.interact(rect, chip.id.with("remove"), Sense::CLICK);
    cross.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, name));

    let color = if cross.hovered() { colors(ui).bad } else { colors(ui).weak };
    ui.painter().text(rect.center(), Align2::CENTER_CENTER, icon::X, FontId::proportional(11.0), color);
    cross
}
