//! Editors for the kinds of value in a lexicon. They hold no copy of it: they show one, and return the next.

use super::focus::focused_control;
use super::memory::recall;
use super::theme::{CORNER_RADIUS, colors};
use super::{Chip, Named, follow_focus, open_by_arrow, remember, text_area, text_box, weak};
use crate::document::Typing;
use crate::formats::table::split_values;
use crate::text::{Text, compose};
use egui::{Color32, Id, Key, Margin, Response, Stroke, TextEdit, Ui, Vec2, vec2};
use egui_phosphor::regular as icon;

/// What an input method for Chinese characters gives for `|`.
pub const FULL_WIDTH_BAR: char = '｜';
/// What separates typed values, besides `|`.
pub const LIST_SEPARATORS: [char; 4] = [FULL_WIDTH_BAR, ',', '、', '，'];
pub(super) const CHIP_SPACING: Vec2 = vec2(4.0, 0.0);
const MIN_ADD_BOX_WIDTH: f32 = 48.0;

/// The new value of a field.
pub struct Edited<T> {
    pub value: T,
    /// The spell of typing that it comes from, which is one undo step.
    pub typing: Option<Typing>,
}

impl<T> Edited<T> {
    /// A change that is an undo step of its own.
    pub fn at_once(value: T) -> Self {
        Self { value, typing: None }
    }

    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Edited<U> {
        Edited { value: change(self.value), typing: self.typing }
    }
}

/// The text as typed, with the spaces that the stored value does not keep.
#[derive(Clone)]
struct Draft {
    text: String,
    /// When the field got the focus, to tell one spell of typing from the next.
    started_in_frame: u64,
}

impl Draft {
    /// False once something else, such as an undo, has changed the value.
    fn stands_for(&self, value: &str) -> bool {
        self.text.trim().is_empty() || normalise(&self.text) == value
    }
}

fn normalise(text: &str) -> Text {
    compose(text.trim()).into()
}

/// What Enter does to the focus in a box that has text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum OnEnter {
    Leave,
    /// The box wraps a long text, and still takes no line break.
    LeaveParagraph,
    /// Leaving and coming back would switch the input method off.
    Stay,
}

/// A text box with no border until the pointer or the focus is on it.
pub(super) fn borderless_edit(
    ui: &mut Ui,
    id: Id,
    text: &mut String,
    hint: &str,
    width: f32,
    on_enter: OnEnter,
) -> Response {
    let colors = colors(ui);
    let has_focus = ui.memory(|memory| memory.has_focus(id));
    let is_hovered = ui.ctx().read_response(id).is_some_and(|response| response.hovered());

    let (fill, border) = if has_focus {
        (colors.canvas, colors.accent)
    } else if is_hovered {
        (colors.canvas, colors.border)
    } else {
        (Color32::TRANSPARENT, Color32::TRANSPARENT)
    };
    let frame = egui::Frame::new()
        .fill(fill)
        .stroke(Stroke::new(1.0, border))
        .corner_radius(CORNER_RADIUS)
        .inner_margin(Margin::symmetric(5, 2));
    let stays = on_enter == OnEnter::Stay && !text.trim().is_empty();

    // A page has many of these hints, so they stay fainter than its labels.
    let hint_opacity = if has_focus || is_hovered { 1.0 } else { 0.6 };
    let usual_color = ui.visuals_mut().weak_text_color.replace(colors.weak.gamma_multiply(hint_opacity));
    let output = if on_enter == OnEnter::LeaveParagraph {
        if has_focus && ui.input(|input| input.key_pressed(Key::Enter)) {
            ui.memory_mut(|memory| memory.surrender_focus(id));
        }
        text_area(ui, id, text, |edit| framed(edit, frame, hint, width).desired_rows(1).return_key(None))
    } else {
        text_box(ui, id, text, |edit| {
            let edit = framed(edit, frame, hint, width);
            if stays { edit.return_key(None) } else { edit }
        })
    };
    ui.visuals_mut().weak_text_color = usual_color;
    output.response.response
}

fn framed<'a>(edit: TextEdit<'a>, frame: egui::Frame, hint: &str, width: f32) -> TextEdit<'a> {
    edit.frame(frame).hint_text(hint.to_owned()).desired_width(width)
}

/// Every keystroke is an edit, so nothing is ever left uncommitted.
pub fn text_field(ui: &mut Ui, name: &str, value: &str, hint: &str) -> Option<Edited<Text>> {
    typed_field(ui, name, value, hint, OnEnter::Leave)
}

/// The same for a text that may need several lines.
pub fn paragraph_field(ui: &mut Ui, name: &str, value: &str, hint: &str) -> Option<Edited<Text>> {
    typed_field(ui, name, value, hint, OnEnter::LeaveParagraph)
}

fn typed_field(ui: &mut Ui, name: &str, value: &str, hint: &str, on_enter: OnEnter) -> Option<Edited<Text>> {
    let id = ui.id().with(name);
    let mut draft = match recall::<Draft>(ui, id) {
        Some(draft) if draft.stands_for(value) => draft,
        _ => Draft { text: value.to_owned(), started_in_frame: ui.ctx().cumulative_frame_nr() },
    };

    let response = borderless_edit(ui, id, &mut draft.text, hint, ui.available_width(), on_enter).named(name);
    let typing = Some(Typing(id.with(draft.started_in_frame).value()));
    let edited = response.changed().then(|| Edited { value: normalise(&draft.text), typing });

    remember(ui, id, response.has_focus().then_some(draft));
    edited
}

/// A box for a new value of a list. It gives up its text on Enter, or when the focus leaves.
pub(super) fn add_box(ui: &mut Ui, list_name: &str, width: f32) -> Option<Text> {
    line_box(ui, &format!("Add to {list_name}"), "add…", width)
}

/// The same under any name.
pub fn line_box(ui: &mut Ui, name: &str, hint: &str, width: f32) -> Option<Text> {
    let id = ui.id().with(name);
    let mut text: String = recall(ui, id).unwrap_or_default();

    let response = borderless_edit(ui, id, &mut text, hint, width, OnEnter::Stay).named(name);
    let is_entered = ui.input(|input| input.key_pressed(Key::Enter));
    if response.has_focus() && !is_entered {
        remember(ui, id, Some(text));
        return None;
    }
    remember::<String>(ui, id, None);

    let value = normalise(&text);
    if value.is_empty() || ui.input(|input| input.key_pressed(Key::Escape)) {
        return None;
    }

    // Text and Enter can come in one frame. The box is ready for the next value even so.
    if is_entered && response.lost_focus() {
        response.request_focus();
    }
    Some(value)
}

/// The width for a box at the end of a row of chips. It goes to the next line if it would be too narrow.
pub(super) fn rest_of_row(ui: &Ui) -> f32 {
    let rest = ui.available_size_before_wrap().x - 2.0;
    if rest >= MIN_ADD_BOX_WIDTH { rest } else { ui.max_rect().width() }
}

/// What a chip holds.
pub trait ChipValue: Clone + PartialEq + for<'a> From<&'a str> {}
impl<T: Clone + PartialEq + for<'a> From<&'a str>> ChipValue for T {}

/// Short values as chips. Typing `a, b` or `a|b` adds two.
pub fn values_field<T: ChipValue>(
    ui: &mut Ui,
    name: &str,
    values: &[T],
    chip: impl Fn(&T) -> Chip,
) -> Option<Edited<Vec<T>>> {
    chips_field(ui, name, values, &LIST_SEPARATORS, chip, |_| {})
}

/// `separators` split what is typed, as `|` does.
pub(super) fn chips_field<T: ChipValue>(
    ui: &mut Ui,
    name: &str,
    values: &[T],
    separators: &[char],
    chip: impl Fn(&T) -> Chip,
    on_click: impl Fn(&T),
) -> Option<Edited<Vec<T>>> {
    let add = |ui: &mut Ui| {
        let text = add_box(ui, name, rest_of_row(ui)).unwrap_or_default();
        split_values(&text.replace(separators, "|"))
    };
    chip_row(ui, name, values, chip, on_click, add)
}

/// `add` shows the control at the end of the row, and returns the values that it adds.
pub(super) fn chip_row<T: ChipValue>(
    ui: &mut Ui,
    name: &str,
    values: &[T],
    chip: impl Fn(&T) -> Chip,
    on_click: impl Fn(&T),
    add: impl FnOnce(&mut Ui) -> Vec<T>,
) -> Option<Edited<Vec<T>>> {
    let mut edited = values.to_vec();
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = CHIP_SPACING;
        for value in values {
            let (response, is_removed) = chip(value).show_removable(ui, name);
            if is_removed {
                edited.retain(|other| other != value);
            } else if response.clicked() {
                on_click(value);
            }
        }

        edited.extend(add(ui).into_iter().filter(|value| !values.contains(value)));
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
    let list = egui::ComboBox::from_id_salt(name).width(width).truncate().selected_text(text(current));

    ui.allocate_ui(vec2(width, ui.spacing().interact_size.y), |ui| {
        let shown = list.show_ui(ui, |ui| choice_items(ui, current, options, text));
        open_by_arrow(&shown.response.named(name));
        shown.inner.flatten()
    })
    .inner
}

fn choice_items<T: PartialEq>(
    ui: &mut Ui,
    current: &T,
    options: impl IntoIterator<Item = T>,
    text: impl Fn(&T) -> String,
) -> Option<T> {
    ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
    ui.spacing_mut().item_spacing.y = 1.0;
    let list_has_focus = focused_control(ui.ctx()).is_some_and(|item| item.layer_id == ui.layer_id());
    let is_clicking = ui.input(|input| input.pointer.any_down() || input.pointer.any_released());

    let mut chosen = None;
    for option in options {
        let is_current = option == *current;
        let item = ui.selectable_label(is_current, text(&option));
        if is_current && !list_has_focus && !is_clicking {
            // The arrow keys start from the current option.
            item.request_focus();
        } else if item.clicked() && !is_current {
            chosen = Some(option);
        }
    }

    follow_focus(ui);
    chosen
}

/// If `wants_focus` is set, the box takes the focus, selects its text and clears the flag.
pub fn search_box(ui: &mut Ui, name: &str, text: &mut String, wants_focus: &mut bool) -> Response {
    let width = ui.available_width();
    let mut output = text_box(ui, ui.make_persistent_id(name), text, |edit| {
        let edit = edit.prefix(weak(icon::MAGNIFYING_GLASS)).hint_text(name.to_owned());
        edit.margin(Margin::symmetric(7, 4)).desired_width(width)
    });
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
