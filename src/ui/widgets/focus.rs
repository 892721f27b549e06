//! The keyboard's focus: where it goes, how it shows, and the names that it goes by.

use crate::ui::widgets::theme::colors;
use egui::text::{CCursor, CCursorRange};
use egui::{Context, Event, Id, Key, Modifiers, Response, Stroke, Ui};

/// Where the focus goes in a new sense.
pub const FIRST_FIELD_OF_SENSE: &str = "Add to Sentences of the base frame";

pub trait Named {
    /// Sets the name that a screen reader, a test or [`focus_later`] knows the control by.
    fn named(self, name: impl Into<String>) -> Self;
}

/// A name, and the frame in which the focus was wished on it.
#[derive(Clone)]
struct Wish(String, u64);

/// A control may take a few frames to appear.
const PATIENCE: u64 = 30;

impl Named for Response {
    fn named(self, name: impl Into<String>) -> Self {
        let name = name.into();
        let is_wanted = |Wish(wanted, since): Wish| {
            wanted == name
                && self.sense.is_focusable()
                && (1..PATIENCE).contains(&(self.ctx.cumulative_frame_nr() - since))
        };
        if self.ctx.data(|data| data.get_temp(Id::NULL)).is_some_and(is_wanted) {
            select_all(&self);
            if self.has_focus() && !self.gained_focus() {
                self.ctx.data_mut(|data| data.remove::<Wish>(Id::NULL));
            } else {
                self.request_focus();
                self.ctx.request_repaint();
            }
        }
        self.ctx.accesskit_node_builder(self.id, |node| match node.role() {
            egui::accesskit::Role::Label => node.set_value(name),
            _ => node.set_label(name),
        });
        self
    }
}

/// So that typing replaces a placeholder.
fn select_all(field: &Response) {
    if let Some(mut state) = egui::TextEdit::load_state(&field.ctx, field.id) {
        state.cursor.set_char_range(Some(CCursorRange::two(CCursor::new(0), CCursor::new(1 << 20))));
        state.store(&field.ctx, field.id);
    }
}

/// Gives the focus to the control with this name, if it appears within the next few frames.
pub fn focus_later(context: &Context, name: &str) {
    let wish = Wish(name.to_owned(), context.cumulative_frame_nr());
    context.data_mut(|data| data.insert_temp(Id::NULL, wish));
    context.request_repaint();
}

pub(super) fn focused(context: &Context) -> Option<Response> {
    context.read_response(context.memory(|memory| memory.focused())?)
}

/// For the end of a scrolling area. Otherwise Tab would lead to a field that is out of sight, and typing would edit it unseen.
pub fn follow_focus(ui: &Ui) {
    let is_inside =
        |control: &Response| control.layer_id == ui.layer_id() && ui.min_rect().contains(control.rect.center());
    let (control, id) = (focused(ui.ctx()).filter(is_inside), ui.id().with("followed"));
    let (now, before) = (control.as_ref().map(|control| control.id), ui.data(|data| data.get_temp(id)));
    super::remember(ui, id, now);
    if let Some(control) = control.filter(|_| now != before) {
        ui.scroll_to_rect(control.rect.expand(6.0), None);
    }
}

/// For the end of a scrolling area that the page keys should move.
pub fn scroll_by_keys(ui: &Ui, has_arrows: bool) {
    if egui::Popup::is_any_open(ui.ctx()) || !ui.memory(|memory| memory.is_above_modal_layer(ui.layer_id())) {
        return;
    }
    let (page, is_free) =
        (ui.clip_rect().height() * 0.85, has_arrows && ui.memory(|memory| memory.focused().is_none()));
    let keys = [(Key::PageUp, page), (Key::PageDown, -page), (Key::ArrowUp, 40.0), (Key::ArrowDown, -40.0)];
    for (key, distance) in keys.into_iter().take(if is_free { 4 } else { 2 }) {
        if ui.input_mut(|input| input.consume_key(Modifiers::NONE, key)) {
            ui.scroll_with_delta(egui::vec2(0.0, distance));
        }
    }
}

/// Whether a key was pressed more lately than a button of the mouse.
#[derive(Clone, Copy)]
struct IsByKeyboard(bool);

/// Draws a ring around the control that has the focus. A text box has its own.
pub fn show_focus(ui: &Ui) {
    let latest = ui.input(|input| {
        input.events.iter().rev().find_map(|event| match event {
            Event::Key { .. } => Some(IsByKeyboard(true)),
            Event::PointerButton { .. } => Some(IsByKeyboard(false)),
            _ => None,
        })
    });
    let IsByKeyboard(shows) = latest.or_else(|| ui.data(|data| data.get_temp(Id::NULL))).unwrap_or(IsByKeyboard(false));
    ui.data_mut(|data| data.insert_temp(Id::NULL, IsByKeyboard(shows)));
    if let Some(control) = focused(ui.ctx()).filter(|control| shows && control.interact_rect.is_positive())
        && !ui.ctx().text_edit_focused()
    {
        let (painter, ring) = (ui.ctx().layer_painter(control.layer_id), Stroke::new(2.0, colors(ui).text));
        painter.rect_stroke(control.interact_rect.expand(1.0), 6.0, ring, egui::StrokeKind::Middle);
    }
}
