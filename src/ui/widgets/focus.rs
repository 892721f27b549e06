//! The keyboard's focus: where it goes, how it shows, and the names that it goes by.

use super::memory::{recall, remember};
use super::theme::{CORNER_RADIUS, colors};
use egui::text::{CCursor, CCursorRange};
use egui::{Context, Event, Id, Key, Modifiers, Response, Stroke, Ui};

/// Where the focus goes in a new sense.
pub const FIRST_FIELD_OF_SENSE: &str = "Add to Sentences of the base frame";

/// How long a [`FocusRequest`] lasts. A control may take a few frames to appear.
const FRAMES_TO_WAIT: u64 = 30;
/// The share of the visible height that Page Up and Page Down scroll by.
const PAGE_KEY_SHARE: f32 = 0.85;
const ARROW_KEY_DISTANCE: f32 = 40.0;

pub trait Named {
    /// Sets the name that a screen reader, a test or [`focus_later`] knows the control by.
    fn named(self, name: impl Into<String>) -> Self;
}

impl Named for Response {
    fn named(self, name: impl Into<String>) -> Self {
        let name = name.into();
        if is_focus_requested(&self, &name) {
            take_focus(&self);
        }

        self.ctx.accesskit_node_builder(self.id, |node| match node.role() {
            egui::accesskit::Role::Label => node.set_value(name),
            _ => node.set_label(name),
        });
        self
    }
}

/// The control of this name is to get the focus. There is one request at a time, kept under [`Id::NULL`].
#[derive(Clone)]
struct FocusRequest {
    name: String,
    made_in_frame: u64,
}

/// Gives the focus to the control with this name, if it appears within the next few frames.
pub fn focus_later(context: &Context, name: &str) {
    let request = FocusRequest { name: name.to_owned(), made_in_frame: context.cumulative_frame_nr() };
    context.data_mut(|data| data.insert_temp(Id::NULL, request));
    context.request_repaint();
}

fn is_focus_requested(control: &Response, name: &str) -> bool {
    let Some(request) = control.ctx.data(|data| data.get_temp::<FocusRequest>(Id::NULL)) else {
        return false;
    };
    if request.name != name || !control.sense.is_focusable() {
        return false;
    }

    let age = control.ctx.cumulative_frame_nr() - request.made_in_frame;
    (1..FRAMES_TO_WAIT).contains(&age)
}

/// The request stands until the control has kept the focus from one frame to the next.
fn take_focus(control: &Response) {
    select_all(control);

    if control.has_focus() && !control.gained_focus() {
        control.ctx.data_mut(|data| data.remove::<FocusRequest>(Id::NULL));
    } else {
        control.request_focus();
        control.ctx.request_repaint();
    }
}

/// So that typing replaces a placeholder.
fn select_all(field: &Response) {
    const PAST_ANY_END: usize = 1 << 20;

    if let Some(mut state) = egui::TextEdit::load_state(&field.ctx, field.id) {
        state.cursor.set_char_range(Some(CCursorRange::two(CCursor::new(0), CCursor::new(PAST_ANY_END))));
        state.store(&field.ctx, field.id);
    }
}

pub(super) fn focused_control(context: &Context) -> Option<Response> {
    let id = context.memory(|memory| memory.focused())?;
    context.read_response(id)
}

pub(super) fn is_nothing_focused(ui: &Ui) -> bool {
    ui.memory(|memory| memory.focused().is_none())
}

/// Scrolls to a control that has just got the focus. Call it at the end of a scrolling area.
///
/// Otherwise Tab would lead to a field that is out of sight, and typing would edit it unseen.
pub fn follow_focus(ui: &Ui) {
    let is_inside =
        |control: &Response| control.layer_id == ui.layer_id() && ui.min_rect().contains(control.rect.center());
    let control = focused_control(ui.ctx()).filter(is_inside);

    let id = ui.id().with("followed");
    let followed_before: Option<Id> = recall(ui, id);
    remember(ui, id, control.as_ref().map(|control| control.id));

    if let Some(control) = control
        && followed_before != Some(control.id)
    {
        ui.scroll_to_rect(control.rect.expand(6.0), None);
    }
}

/// Lets the page keys, and maybe the arrow keys, move a scrolling area. Call it at the end of the area.
pub fn scroll_by_keys(ui: &Ui, arrows_scroll: bool) {
    let is_behind_dialog = !ui.memory(|memory| memory.is_above_modal_layer(ui.layer_id()));
    if egui::Popup::is_any_open(ui.ctx()) || is_behind_dialog {
        return;
    }

    let page = ui.clip_rect().height() * PAGE_KEY_SHARE;
    scroll_if_pressed(ui, Key::PageUp, page);
    scroll_if_pressed(ui, Key::PageDown, -page);

    if arrows_scroll && is_nothing_focused(ui) {
        scroll_if_pressed(ui, Key::ArrowUp, ARROW_KEY_DISTANCE);
        scroll_if_pressed(ui, Key::ArrowDown, -ARROW_KEY_DISTANCE);
    }
}

fn scroll_if_pressed(ui: &Ui, key: Key, distance: f32) {
    if ui.input_mut(|input| input.consume_key(Modifiers::NONE, key)) {
        ui.scroll_with_delta(egui::vec2(0.0, distance));
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum InputDevice {
    Keyboard,
    Mouse,
}

/// Which was pressed last, in this frame or an earlier one: a key or a button of the mouse.
fn track_input_device(ui: &Ui) -> InputDevice {
    let in_this_frame = ui.input(|input| {
        input.events.iter().rev().find_map(|event| match event {
            Event::Key { .. } => Some(InputDevice::Keyboard),
            Event::PointerButton { .. } => Some(InputDevice::Mouse),
            _ => None,
        })
    });

    let device = in_this_frame.or_else(|| recall(ui, Id::NULL)).unwrap_or(InputDevice::Mouse);
    remember(ui, Id::NULL, Some(device));
    device
}

/// Draws a ring around the control that has the focus, while the keyboard is in use. A text box has its own.
pub fn show_focus(ui: &Ui) {
    if track_input_device(ui) == InputDevice::Keyboard
        && let Some(control) = focused_control(ui.ctx())
        && control.interact_rect.is_positive()
        && !ui.ctx().text_edit_focused()
    {
        let painter = ui.ctx().layer_painter(control.layer_id);
        let ring = Stroke::new(2.0, colors(ui).text);
        painter.rect_stroke(control.interact_rect.expand(1.0), CORNER_RADIUS, ring, egui::StrokeKind::Middle);
    }
}
