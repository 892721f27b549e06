//! What dialogs are made of.

use crate::lexicon::{Edit, Refusal};
use crate::text::compose;
use crate::ui::view::View;
use crate::ui::widgets::{Named, follow_focus, primary_button, right_aligned, scroll_by_keys, text_area, text_box};
use egui::{Key, Modifiers, Ui};

/// The width of a dialog that holds a few sentences.
pub const MESSAGE_WIDTH: f32 = 560.0;

/// The height of a dialog's title, buttons and frame.
const HEIGHT_AROUND_BODY: f32 = 120.0;

/// The space above a dialog: a quarter of what the window has beyond its least height, within limits.
pub fn top_margin(context: &egui::Context) -> f32 {
    let spare_height = context.content_rect().height() - 480.0;
    (spare_height * 0.25).clamp(12.0, 110.0)
}

/// The part of a dialog that scrolls when the window is low.
pub fn body(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    body_above(ui, 0.0, contents);
}

/// The same where something of this height stands between it and the buttons.
pub fn body_above(ui: &mut Ui, height: f32, contents: impl FnOnce(&mut Ui)) {
    let tallest = ui.ctx().content_rect().height() - 2.0 * top_margin(ui.ctx()) - HEIGHT_AROUND_BODY - height;
    ui.allocate_ui(egui::vec2(ui.available_width(), tallest), |ui| {
        egui::ScrollArea::vertical().auto_shrink([false, true]).show(ui, |ui| {
            contents(ui);
            follow_focus(ui);
            scroll_by_keys(ui, true);
        });
    });
}

pub const CANCEL: &str = "Cancel";

/// The row of buttons. The first is the main one, which Enter presses unless another button has the focus.
pub fn buttons(ui: &mut Ui, labels: &[&'static str], is_ready: bool) -> Option<&'static str> {
    ui.add_space(8.0);
    let mut pressed = None;
    ui.horizontal(|ui| {
        right_aligned(ui, |ui| {
            for (position, &label) in labels.iter().enumerate() {
                let is_main = position == 0;
                let button = if is_main { primary_button(ui, label) } else { egui::Button::new(label) };
                if ui.add_enabled(is_ready || !is_main, button.min_size(egui::vec2(0.0, 28.0))).clicked() {
                    pressed = Some(label);
                }
            }
        });
    });

    let has_no_focus = ui.memory(|memory| memory.focused().is_none());
    if is_ready && has_no_focus && ui.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Enter)) {
        return pressed.or(Some(labels[0]));
    }
    pressed
}

/// A main button and Cancel. Runs `confirm` for the first, and returns whether either was pressed.
pub fn confirm_or_cancel(ui: &mut Ui, label: &'static str, is_ready: bool, confirm: impl FnOnce()) -> bool {
    let pressed = buttons(ui, &[label, CANCEL], is_ready);
    if pressed == Some(label) {
        confirm();
    }
    pressed.is_some()
}

/// Tries an edit on a snapshot, so that a dialog can stay open and say why it is refused.
pub fn refusal_of(edit: &Edit, view: &View) -> Option<Refusal> {
    edit.clone().apply(&mut view.lexicon.clone()).err()
}

/// A text box with a frame, for dialogs.
pub fn input(ui: &mut Ui, name: &str, text: &mut String, hint: &str) -> egui::Response {
    let width = ui.available_width();
    let output = text_box(ui, ui.make_persistent_id(name), text, |edit| {
        edit.hint_text(hint.to_owned()).margin(egui::Margin::symmetric(7, 3)).desired_width(width)
    });
    output.response.response.named(name)
}

/// Puts the focus in a box once, when its dialog has come up.
pub fn focus_once(response: &egui::Response, is_done: &mut bool) {
    if !*is_done {
        *is_done = response.has_focus();
        response.request_focus();
    }
}

/// The comma, with the forms that East Asian keyboards type.
const COMMAS: [char; 3] = [',', '、', '，'];

/// The values on a line. Commas separate them, since a marker may have a space in it.
pub fn comma_separated<T: for<'a> From<&'a str>>(line: &str) -> Vec<T> {
    compose(line).split(COMMAS).map(str::trim).filter(|value| !value.is_empty()).map(T::from).collect()
}

/// A text box of several lines.
pub fn multiline_input(ui: &mut Ui, name: &str, text: &mut String) {
    let width = ui.available_width();
    let output = text_area(ui, ui.make_persistent_id(name), text, |edit| edit.desired_rows(2).desired_width(width));
    output.response.response.named(name);
}
