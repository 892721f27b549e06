//! Plain keys that belong to one view.

use super::focus::is_nothing_focused;
use crate::ui::view::KeyHelp;
use egui::{Event, Key, Modifiers, Ui};

pub const OUTLINE_KEYS: KeyHelp =
    KeyHelp { keys: "← →", label: "Collapse, expand", help: "Hide and show the children of the open node" };
pub const FIT_KEY: KeyHelp = KeyHelp { keys: "F", label: "Fit", help: "Lay the graph out afresh, at its natural size" };

/// A plain key that no text box, menu or dialog has a claim to. Holding it down counts once.
pub fn is_pressed(ui: &Ui, key: Key) -> bool {
    let is_claimed = ui.ctx().text_edit_focused()
        || egui::Popup::is_any_open(ui.ctx())
        || ui.memory(|memory| memory.top_modal_layer().is_some());
    if is_claimed {
        return false;
    }

    let is_first_press = |event: &Event| match *event {
        Event::Key { key: pressed, pressed: true, repeat: false, .. } => pressed == key,
        _ => false,
    };
    ui.input_mut(|input| input.events.iter().any(is_first_press) && input.consume_key(Modifiers::NONE, key))
}

/// How often a plain key was pressed in this frame. Nothing else sees those presses.
pub(super) fn consume_presses(ui: &Ui, key: Key) -> usize {
    ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key))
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
pub enum OutlineMove {
    Toggle,
    ToParent,
    ToFirstChild,
}

/// ← collapses the branch and then goes up. → expands it and then goes down.
pub fn outline_move(ui: &Ui, has_children: bool, is_expanded: bool) -> Option<OutlineMove> {
    if !is_nothing_focused(ui) {
        return None;
    }

    let left = is_pressed(ui, Key::ArrowLeft);
    let right = is_pressed(ui, Key::ArrowRight) && has_children;
    let toggles = if has_children && is_expanded { left } else { right };

    if toggles {
        Some(OutlineMove::Toggle)
    } else if left {
        Some(OutlineMove::ToParent)
    } else if right {
        Some(OutlineMove::ToFirstChild)
    } else {
        None
    }
}
