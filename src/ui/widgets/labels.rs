//! Text in the window's few styles.

use super::fonts;
use super::theme::{NOTE_SIZE, colors};
use egui::{Response, RichText, Ui};

pub fn weak(text: impl Into<String>) -> RichText {
    RichText::new(text).weak()
}

/// A remark beside the main text: weak, and a little smaller.
pub fn note(text: impl Into<String>) -> RichText {
    weak(text).size(NOTE_SIZE)
}

pub fn bold(text: impl Into<String>) -> RichText {
    RichText::new(text).family(fonts::bold())
}

pub fn truncated(ui: &mut Ui, text: impl Into<egui::WidgetText>) -> Response {
    ui.add(egui::Label::new(text).truncate())
}

/// The heading of a part of a page.
pub fn section(ui: &mut Ui, title: &str) {
    ui.add_space(8.0);
    ui.label(bold(title).color(colors(ui).weak).size(NOTE_SIZE));
}
