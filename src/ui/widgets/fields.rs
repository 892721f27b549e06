//! Editors for the kinds of value in a lexicon. They hold no copy of it: they show one, and return the next.

use super::{Chip, Named};
use crate::document::Typing;
use crate::formats::table::split_values;
use crate::text::{Text, compose};
use crate::ui::widgets::theme::colors;
use egui::{Id, Key, Margin, Response, Stroke, TextEdit, Ui};
use egui_phosphor::regular as icon;

pub struct Edited<T> {
    pub value: T,
    pub typing: Option<Typing>,
}

impl<T> Edited<T> {
    pub fn at_once(value: T) -> Self {
        Self { value, typing: None }
    }

    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Edited<U> {
        Edited { value: change(self.value), typing: self.typing }
    }
}

/// The text as typed, with the spaces that the stored value does not keep.
#[derive(Clone, Default)]
struct Draft {
    text: String,
    /// When the field got the focus, to tell one spell of typing from the next.
    since: u64,
}

/// Keeps a widget's state for the next frame, or forgets it.
pub fn remember<T: Clone + Send + Sync + 'static>(ui: &Ui, id: Id, state: Option<T>) {
    ui.data_mut(|data| match state {
        Some(state) => _ = data.insert_temp(id, state),
        None => data.remove::<T>(id),
    });
}

fn tidy(text: &str) -> Text {
    compose(text.trim()).into()
}

/// A text box that is quiet until the pointer or the focus is on it.
pub(super) fn quiet_edit(ui: &mut Ui, id: Id, text: &mut String, hint: &str, width: f32) -> Response {
    let colors = colors(ui);
    let has_focus = ui.memory(|memory| memory.has_focus(id));
    let is_hovered = ui.ctx().read_response(id).is_some_and(|response| response.hovered());
    let (fill, edge) = match (has_focus, is_hovered) {
        (true, _) => (colors.canvas, colors.accent),
        (false, true) => (colors.canvas, colors.border),
        (false, false) => (egui::Color32::TRANSPARENT, egui::Color32::TRANSPARENT),
    };
    let frame = egui::Frame::new()
        .fill(fill)
        .stroke(Stroke::new(1.0, edge))
        .corner_radius(6)
        .inner_margin(Margin::symmetric(5, 2));
    // A page has many of these hints, so they stay fainter than its labels.
    let usual = ui.visuals_mut().weak_text_color.replace(colors.weak.gamma_multiply(if has_focus || is_hovered {
        1.0
    } else {
        0.6
    }));
    let response =
        ui.add(TextEdit::singleline(text).id(id).frame(frame).hint_text(hint.to_owned()).desired_width(width));
    ui.visuals_mut().weak_text_color = usual;
    response
}

/// Every keystroke is an edit, so nothing is ever left uncommitted.
pub fn text_field(ui: &mut Ui, name: &str, value: &str, hint: &str) -> Option<Edited<Text>> {
    let id = ui.id().with(name);
    let draft = ui
        .data(|data| data.get_temp::<Draft>(id))
        .filter(|draft| draft.text.trim().is_empty() || tidy(&draft.text) == value);
    let mut draft = draft.unwrap_or_else(|| Draft { text: value.to_owned(), since: ui.ctx().cumulative_frame_nr() });
    let response = quiet_edit(ui, id, &mut draft.text, hint, ui.available_width()).named(name);
    let edited = response
        .changed()
        .then(|| Edited { value: tidy(&draft.text), typing: Some(Typing(id.with(draft.since).value())) });
    remember(ui, id, response.has_focus().then_some(draft));
    edited
}

/// A box for a new value. It gives up its text on Enter, or when the focus leaves.
pub(super) fn add_box(ui: &mut Ui, name: &str, hint: &str, width: f32) -> Option<Text> {
    let id = ui.id().with(name);
    let mut text: String = ui.data(|data| data.get_temp(id)).unwrap_or_default();
    let response = quiet_edit(ui, id, &mut text, hint, width).named(name);
    let value = (!response.has_focus() && !ui.input(|input| input.key_pressed(Key::Escape)))
        .then(|| tidy(&text))
        .filter(|value| !value.is_empty());
    remember(ui, id, response.has_focus().then_some(text));
    if value.is_some() && ui.input(|input| input.key_pressed(Key::Enter)) {
        response.request_focus();
    }
    value
}

/// The width for a box at the end of a row of chips. It goes to the next line if it would be too narrow.
pub(super) fn rest_of_row(ui: &Ui) -> f32 {
    let rest = ui.available_size_before_wrap().x - 2.0;
    if rest >= 48.0 { rest } else { ui.max_rect().width() }
}

pub const LIST_SEPARATORS: [char; 4] = ['｜', ',', '、', '，'];

/// What a chip holds.
pub trait Value: Clone + PartialEq + for<'a> From<&'a str> {}
impl<T: Clone + PartialEq + for<'a> From<&'a str>> Value for T {}

/// Short values as chips. Typing `a, b` or `a|b` adds two.
pub fn values_field<T: Value>(
    ui: &mut Ui,
    name: &str,
    values: &[T],
    chip: impl Fn(&T) -> Chip,
) -> Option<Edited<Vec<T>>> {
    chips_field(ui, name, values, &LIST_SEPARATORS, chip, |_| {})
}

/// `separators` split what is typed, as `|` does. `follow` is given a value whose chip was clicked.
pub fn chips_field<T: Value>(
    ui: &mut Ui,
    name: &str,
    values: &[T],
    separators: &[char],
    chip: impl Fn(&T) -> Chip,
    follow: impl Fn(&T),
) -> Option<Edited<Vec<T>>> {
    let mut edited = values.to_vec();
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = egui::vec2(4.0, 0.0);
        for value in values {
            match chip(value).show_removable(ui, name) {
                (_, true) => edited.retain(|other| other != value),
                (chip, false) => _ = chip.clicked().then(|| follow(value)),
            }
        }
        if let Some(text) = add_box(ui, &format!("Add to {name}"), "add…", rest_of_row(ui)) {
            edited.extend(split_values(&text.replace(separators, "|")).into_iter().filter(|new| !values.contains(new)));
        }
    });
    (edited != values).then(|| Edited::at_once(edited))
}

/// A drop-down list. Returns the newly chosen option.
pub fn choice<T: PartialEq>(
    ui: &mut Ui,
    name: &str,
    width: f32,
    current: &T,
    options: impl IntoIterator<Item = T>,
    text: impl Fn(&T) -> String,
) -> Option<T> {
    let mut chosen = None;
    let list = egui::ComboBox::from_id_salt(name).width(width).truncate().selected_text(text(current));
    ui.allocate_ui(egui::vec2(width, ui.spacing().interact_size.y), |ui| {
        let shown = list.show_ui(ui, |ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
            ui.spacing_mut().item_spacing.y = 1.0;
            let has_focus = super::focus::focused(ui.ctx()).is_some_and(|item| item.layer_id == ui.layer_id());
            for option in options {
                let item = ui.selectable_label(option == *current, text(&option));
                if option == *current
                    && !has_focus
                    && !ui.input(|input| input.pointer.any_down() || input.pointer.any_released())
                {
                    item.request_focus();
                } else if item.clicked() && option != *current {
                    chosen = Some(option);
                }
            }
            super::follow_focus(ui);
        });
        super::open_by_arrow(&shown.response.named(name));
    });
    chosen
}

pub fn search_box(ui: &mut Ui, name: &str, text: &mut String, wants_focus: &mut bool) -> Response {
    let edit =
        TextEdit::singleline(text).id_salt(name).prefix(super::weak(icon::MAGNIFYING_GLASS)).hint_text(name.to_owned());
    let mut output = edit.margin(Margin::symmetric(7, 4)).desired_width(ui.available_width()).show(ui);
    let response = output.response.response.named(name);
    if std::mem::take(wants_focus) {
        response.request_focus();
        output.state.cursor.set_char_range(Some(egui::text::CCursorRange::select_all(&output.galley)));
        output.state.store(ui.ctx(), response.id);
    }
    response
}

/// Enter or the down arrow leaves a search box for its first hit.
pub fn is_submitted(search_box: &Response) -> bool {
    let is_pressed = search_box.ctx.input(|input| input.key_pressed(Key::Enter) || input.key_pressed(Key::ArrowDown));
    let is_submitted = is_pressed && (search_box.lost_focus() || search_box.has_focus());
    if is_submitted {
        search_box.surrender_focus();
    }
    is_submitted
}
