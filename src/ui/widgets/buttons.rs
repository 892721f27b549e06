//! Buttons, menus and check boxes.

use super::theme::colors;
use super::{Named, bold, open_by_arrow, weak};
use crate::ui::view::{Command, View};
use egui::{Button, Response, RichText, Stroke, Ui, vec2};
use egui_phosphor::regular as icon;

/// `name` is its tooltip, and what a screen reader calls it.
pub fn icon_button(ui: &mut Ui, glyph: &str, name: &str) -> Response {
    let button = Button::new(RichText::new(glyph).size(16.0)).frame_when_inactive(false);
    ui.scope(|ui| {
        ui.spacing_mut().button_padding = vec2(5.0, 0.0);
        ui.add(button).named(name).on_hover_text(name)
    })
    .inner
}

pub fn primary_button(ui: &Ui, text: &str) -> Button<'static> {
    Button::new(bold(text).color(colors(ui).card)).fill(colors(ui).accent)
}

/// A button that shows the key that does the same.
pub fn key_button(ui: &mut Ui, label: &str, key: &str, help: &str) -> Response {
    let button = Button::new(label).right_text(weak(key).small()).min_size(vec2(0.0, 30.0));
    ui.add(button).named(label).on_hover_text(help)
}

/// A button that runs a command, and shows its shortcut.
pub fn command_button(ui: &mut Ui, view: &View, command: Command, label: &str) {
    if key_button(ui, label, &command.shortcut_text(ui.ctx()), command.help()).clicked() {
        view.run(command);
    }
}

/// A button with three dots that opens a menu.
pub fn more_menu(ui: &mut Ui, name: &str, items: impl FnOnce(&mut Ui)) {
    let button = icon_button(ui, icon::DOTS_THREE, name);
    open_by_arrow(&button);

    egui::Popup::menu(&button).show(|ui| {
        ui.set_min_width(150.0);
        ui.spacing_mut().item_spacing.y = 1.0;
        items(ui);
    });
}

/// Square and outlined. With the corners of a button it would pass for a radio button.
pub fn check_box(ui: &mut Ui, is_checked: &mut bool, text: impl Into<egui::WidgetText>) -> Response {
    let usual = ui.visuals().widgets.clone();
    let outline = Stroke::new(1.0, colors(ui).weak);
    let widgets = &mut ui.visuals_mut().widgets;
    for state in [&mut widgets.inactive, &mut widgets.hovered, &mut widgets.active] {
        state.corner_radius = 3.into();
        state.bg_stroke = outline;
    }

    let response = ui.checkbox(is_checked, text);
    ui.visuals_mut().widgets = usual;
    response
}

/// A line that opens and closes what follows it. Returns whether that is open.
pub fn disclosure(ui: &mut Ui, title: &str, is_open: &mut bool) -> bool {
    let caret = if *is_open { icon::CARET_DOWN } else { icon::CARET_RIGHT };
    let button = Button::new(weak(format!("{caret} {title}")).size(13.0)).small().frame_when_inactive(false);
    if ui.add(button).named(title).clicked() {
        *is_open = !*is_open;
    }
    *is_open
}
