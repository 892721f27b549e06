//! A value in a rounded box.

use super::focus_later;
use crate::ui::widgets::theme::colors;
use egui::{
    Align2, Color32, FontId, Key, Rect, Response, Sense, Stroke, StrokeKind, TextWrapMode, Ui, WidgetInfo, WidgetText,
    WidgetType, vec2,
};

const HEIGHT: f32 = 22.0;
const PADDING: f32 = 7.0;
const CROSS: f32 = 15.0;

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
        self.draw(ui, 0.0)
    }

    /// Also returns whether its cross was clicked, or Delete pressed on it. `field` names the list that it is in.
    pub fn show_removable(self, ui: &mut Ui, field: &str) -> (Response, bool) {
        let name = format!("Remove {} from {field}", self.text);
        let chip = self.draw(ui, CROSS);
        let corner = Rect::from_min_max(chip.rect.right_top() - vec2(CROSS + 4.0, 0.0), chip.rect.max);
        let cross = ui.interact(corner, chip.id.with("remove"), Sense::CLICK);
        cross.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, &name));
        let color = if cross.hovered() { colors(ui).bad } else { colors(ui).weak };
        ui.painter().text(
            corner.center(),
            Align2::CENTER_CENTER,
            egui_phosphor::regular::X,
            FontId::proportional(11.0),
            color,
        );
        let is_deleted =
            chip.has_focus() && ui.input(|input| input.key_pressed(Key::Delete) || input.key_pressed(Key::Backspace));
        is_deleted.then(|| focus_later(ui.ctx(), &format!("Add to {field}")));
        (chip, cross.clicked() || is_deleted)
    }

    fn draw(self, ui: &mut Ui, spare: f32) -> Response {
        let colors = colors(ui);
        let widest = (ui.max_rect().width() - 2.0 * PADDING - spare).max(24.0);
        let galley = WidgetText::from(&self.text).into_galley(
            ui,
            Some(TextWrapMode::Truncate),
            widest,
            FontId::proportional(13.5),
        );
        let size = vec2(galley.size().x + 2.0 * PADDING + spare, HEIGHT);
        let sense = match (self.is_link, spare > 0.0) {
            (true, _) => Sense::click(),
            (false, true) => Sense::focusable_noninteractive(),
            (false, false) => Sense::hover(),
        };
        let (rect, response) = ui.allocate_exact_size(size, sense);
        response.widget_info(|| {
            WidgetInfo::labeled(if self.is_link { WidgetType::Link } else { WidgetType::Label }, true, &self.text)
        });
        let is_lit = self.is_link && (response.hovered() || response.has_focus());
        let (fill, edge) = match (self.is_outlined, self.color) {
            (true, color) => (Color32::TRANSPARENT, color.unwrap_or(colors.weak).gamma_multiply(0.55)),
            (false, Some(color)) => (color.gamma_multiply(0.16), Color32::TRANSPARENT),
            (false, None) => (colors.raised, Color32::TRANSPARENT),
        };
        ui.painter().rect(
            rect,
            6.0,
            fill,
            Stroke::new(1.0, if is_lit { colors.accent } else { edge }),
            StrokeKind::Inside,
        );
        let place = rect.left_center() + vec2(PADDING, -galley.size().y / 2.0);
        ui.painter().galley(place, galley, self.color.unwrap_or(colors.text));
        if self.is_link { response.on_hover_cursor(egui::CursorIcon::PointingHand) } else { response }
    }
}
