//! Choosing a thing by typing part of its name.

use super::fields::{OnEnter, borderless_edit, rest_of_row};
use super::memory::recall;
use super::suggestions::{Highlight, Suggest};
use super::theme::colors;
use super::{Named, Suggester, Suggestion, remember};
use crate::hierarchy::ClassId;
use crate::lexicon::{Finder, HierarchyKind, WordId};
use crate::ui::view::View;
use egui::mutex::Mutex;
use egui::{Id, Key, Response, Ui};
use std::sync::Arc;

const POPUP_WIDTH: f32 = 340.0;

pub fn class_picker(ui: &mut Ui, view: &View, kind: HierarchyKind, name: &str) -> Option<ClassId> {
    let hint = match kind {
        HierarchyKind::Thesaurus => "type a class…",
        HierarchyKind::Lattice => "type a concept…",
    };
    let suggest = move |finder: &Finder, query: &str| Suggestion::classes(finder.lexicon.hierarchy(kind), query);
    picker(ui, view, name, hint, suggest)
}

pub fn word_picker(ui: &mut Ui, view: &View, name: &str) -> Option<WordId> {
    picker(ui, view, name, "type a word…", Suggestion::words)
}

/// A box at the end of a row of chips, with suggestions below it. Returns what was chosen.
pub fn picker<T>(ui: &mut Ui, view: &View, name: &str, hint: &str, suggest: impl Suggest<T> + Clone) -> Option<T>
where
    T: Clone + Send + Sync + 'static,
{
    picker_with_first(ui, view, name, hint, suggest, |_| None)
}

/// For suggestions that are slow to find. `first` gives the first of them, if that is quick to tell.
pub(super) fn picker_with_first<T: Clone + Send + Sync + 'static>(
    ui: &mut Ui,
    view: &View,
    name: &str,
    hint: &str,
    suggest: impl Suggest<T> + Clone,
    first: impl FnOnce(&str) -> Option<Suggestion<T>>,
) -> Option<T> {
    let id = ui.id().with(name);
    let kept: Arc<Mutex<Picker<T>>> = recall(ui, id).unwrap_or_else(|| Arc::new(Mutex::new(Picker::new())));
    let mut picker = kept.lock();

    let field = picker.text_box(ui, id, hint).named(name);
    let keys = picker.read_keys(ui, &field);
    let chosen = picker.suggestions(view, &field, keys.confirmation, suggest, first);

    let has_text = !picker.query.is_empty();
    // Text that chose nothing stays in the box, so that it is seen not to be a value yet.
    let is_kept = chosen.is_none() && !keys.is_escaped && (field.has_focus() || has_text);
    remember(ui, id, is_kept.then(|| kept.clone()));

    let is_ready_for_more = chosen.is_some() || (has_text && keys.confirmation == Some(Confirmation::Enter));
    if is_ready_for_more && !field.has_focus() {
        field.request_focus();
    }
    chosen
}

/// What a picker keeps between frames.
struct Picker<T: Send + Sync + 'static> {
    query: String,
    suggester: Suggester<T>,
    /// ↓ or Enter was pressed since the text changed, so even a suggestion that needs confirming is highlighted.
    has_entered_list: bool,
    /// Since the box got the focus. Tab must not choose for text that was left there earlier.
    has_typed: bool,
    /// A press on a suggestion takes the focus from the box before the click is complete.
    is_list_hovered: bool,
}

/// The key that chose the highlighted suggestion.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Confirmation {
    Enter,
    Tab,
}

struct Keys {
    confirmation: Option<Confirmation>,
    is_escaped: bool,
}

fn is_in_use(field: &Response) -> bool {
    field.has_focus() || field.lost_focus()
}

impl<T: Clone + Send + Sync> Picker<T> {
    fn new() -> Self {
        Self {
            query: String::new(),
            suggester: Suggester::default(),
            has_entered_list: false,
            has_typed: false,
            is_list_hovered: false,
        }
    }

    /// Text that was left in the box has the colour of a warning.
    fn text_box(&mut self, ui: &mut Ui, id: Id, hint: &str) -> Response {
        let is_left_over = !self.query.is_empty() && !ui.memory(|memory| memory.has_focus(id));
        let usual_color = ui.visuals().override_text_color;

        ui.visuals_mut().override_text_color = is_left_over.then_some(colors(ui).warning);
        let field = borderless_edit(ui, id, &mut self.query, hint, rest_of_row(ui), OnEnter::Stay);
        ui.visuals_mut().override_text_color = usual_color;
        field
    }

    fn read_keys(&mut self, ui: &Ui, field: &Response) -> Keys {
        let pressed = |key| ui.input(|input| input.key_pressed(key));

        if !is_in_use(field) {
            self.has_entered_list = false;
            self.has_typed = false;
        } else if pressed(Key::ArrowDown) {
            self.has_entered_list = true;
            self.has_typed = true;
        } else if field.changed() {
            self.has_entered_list = false;
            self.has_typed = true;
        }

        let confirmation = if is_in_use(field) && pressed(Key::Enter) {
            Some(Confirmation::Enter)
        } else if field.lost_focus() && pressed(Key::Tab) && self.has_typed {
            Some(Confirmation::Tab)
        } else {
            None
        };
        Keys { confirmation, is_escaped: pressed(Key::Escape) }
    }

    /// Shows the suggestions below the box, and returns the one chosen.
    fn suggestions(
        &mut self,
        view: &View,
        field: &Response,
        confirmation: Option<Confirmation>,
        suggest: impl Suggest<T> + Clone,
        first: impl FnOnce(&str) -> Option<Suggestion<T>>,
    ) -> Option<T> {
        let query = self.query.trim();
        let is_open = is_in_use(field) || self.is_list_hovered;
        if query.is_empty() || !is_open {
            return None;
        }

        let is_confirmed = confirmation.is_some();
        let suggestions = self.suggester.find_or_take(view, query, is_confirmed, suggest, first)?;

        let is_first_safe = suggestions.first().is_some_and(|first| !first.needs_confirmation);
        let highlight = if self.has_entered_list || is_first_safe { Highlight::Shown } else { Highlight::Hidden };
        if confirmation == Some(Confirmation::Enter) {
            self.has_entered_list = true;
        }

        let popup = egui::Popup::from_response(field).width(POPUP_WIDTH).show(|ui| {
            ui.set_width(POPUP_WIDTH);
            self.suggester.show_with(ui, &suggestions, highlight, is_confirmed)
        });
        self.is_list_hovered = popup.as_ref().is_some_and(|popup| popup.response.contains_pointer());
        popup?.inner
    }
}
