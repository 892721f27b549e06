//! Buttons that show their keys, and plain keys that belong to one view.

use super::{Named, weak};
use crate::ui::view::{Command, KeyHelp, View};
use egui::{Button, Key, Modifiers, Response, Ui};

pub const OUTLINE_KEYS: KeyHelp =
    KeyHelp { keys: "← →", label: "Close, open", help: "Fold and unfold the open branch" };
pub const FIT_KEY: KeyHelp = KeyHelp { keys: "F", label: "Fit", help: "Show the whole graph" };

pub fn key_button(ui: &mut Ui, label: &str, key: &str, help: &str) -> Response {
    ui.add(Button::new(label).right_text(weak(key).small()).min_size(egui::vec2(0.0, 30.0)))
        .named(label)
        .on_hover_text(help)
}

pub fn command_button(ui: &mut Ui, view: &View, command: Command, label: &str) {
    if key_button(ui, label, &command.shortcut_text(ui.ctx()), command.help()).clicked() {
        view.run(command);
    }
}

/// A plain key that no text box, menu or dialog has a claim to. Holding it down counts once.
pub fn is_pressed(ui: &Ui, key: Key) -> bool {
    let context = ui.ctx();
    let is_free = !context.text_edit_focused()
        && !egui::Popup::is_any_open(context)
        && ui.memory(|memory| memory.top_modal_layer().is_none());
    let is_first = |event: &egui::Event| matches!(event, egui::Event::Key { key: found, pressed: true, repeat: false, .. } if *found == key);
    is_free && ui.input_mut(|input| input.events.iter().any(is_first) && input.consume_key(Modifiers::NONE, key))
}

/// The digit that was pressed, counted from 0 for the key 1.
pub fn pressed_digit(ui: &Ui) -> Option<usize> {
    [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6, Key::Num7, Key::Num8, Key::Num9]
        .into_iter()
        .position(|key| is_pressed(ui, key))
}

pub fn is_cancelled_by_key(context: &egui::Context) -> bool {
    context.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Escape))
}

/// What ← or → asks of the open branch of an outline.
pub enum Turn {
    Toggle,
    ToParent,
    ToFirstChild,
}

pub fn outline_turn(ui: &Ui, has_children: bool, is_open: bool) -> Option<Turn> {
    ui.memory(|memory| memory.focused().is_none()).then_some(())?;
    match (is_pressed(ui, Key::ArrowLeft), is_pressed(ui, Key::ArrowRight) && has_children, has_children && is_open) {
        (true, _, true) | (_, true, false) => Some(Turn::Toggle),
        (true, _, false) => Some(Turn::ToParent),
        (_, true, true) => Some(Turn::ToFirstChild),
        (false, false, _) => None,
    }
}
