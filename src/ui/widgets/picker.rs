//! Choosing a thing by typing part of its name.

use super::fields::{quiet_edit, remember, rest_of_row};
use super::{Named, list_row, truncated, weak};
use crate::document::{Derived, Revision, Shared};
use crate::hierarchy::{ClassId, Hierarchy};
use crate::lexicon::{Finder, FrameId, HierarchyKind, WordId};
use crate::text::{counted, join};
use crate::ui::view::View;
use crate::ui::widgets::theme::colors;
use egui::mutex::Mutex;
use egui::{Key, Modifiers, Ui};
use std::sync::Arc;

const SHOWN: usize = 8;

#[derive(Clone)]
pub struct Suggestion<T> {
    pub value: T,
    pub title: String,
    /// Tells it from others of the same title.
    pub detail: String,
    /// It makes something new, so a slip of the finger and one Enter must not choose it.
    pub needs_pointing: bool,
}

/// Keeps the suggestions for a text up to date, in the background.
pub struct Suggester<T: Send + Sync + 'static> {
    found: Derived<(String, Revision), Vec<Suggestion<T>>>,
    highlighted: usize,
}

impl<T: Send + Sync> Default for Suggester<T> {
    fn default() -> Self {
        Self { found: Derived::default(), highlighted: 0 }
    }
}

/// Finds the suggestions for a text.
pub trait Suggest<T>: FnOnce(&Finder, &str) -> Vec<Suggestion<T>> + Send + 'static {}
impl<T, F: FnOnce(&Finder, &str) -> Vec<Suggestion<T>> + Send + 'static> Suggest<T> for F {}

impl<T: Clone + Send + Sync> Suggester<T> {
    /// `None` until the first are in. Enter must act on the text as it is now, so then it waits for them.
    pub fn find(
        &mut self,
        view: &View,
        query: &str,
        enter: bool,
        suggest: impl Suggest<T> + Clone,
    ) -> Option<Shared<Vec<Suggestion<T>>>> {
        view.derive(&mut self.found, (query.to_owned(), view.document.revision()), || {
            self.highlighted = 0;
            let (finder, query, suggest) = (view.document.finder(), query.to_owned(), suggest.clone());
            move || suggest(&finder, &query)
        });
        match self.found.current() {
            None if enter => Some(Shared::new(suggest(&view.document.finder(), query))),
            _ => self.found.latest().cloned(),
        }
    }

    /// Shows suggestions that the arrow keys move through. Returns the one chosen by a click or by `enter`.
    pub fn show(&mut self, ui: &mut Ui, suggestions: &[Suggestion<T>], enter: bool) -> Option<T> {
        suggestion_list(ui, suggestions, &mut self.highlighted, true, enter)
    }
}

struct State<T: Send + Sync + 'static> {
    query: String,
    suggester: Suggester<T>,
    has_moved: bool,
    /// Since the box got the focus. Tab must not choose for text that was left there earlier.
    has_typed: bool,
    /// A press on a suggestion takes the focus from the box before the click is complete.
    is_pointed_at: bool,
}

fn suggestion_list<T: Clone>(
    ui: &mut Ui,
    suggestions: &[Suggestion<T>],
    highlighted: &mut usize,
    is_armed: bool,
    enter: bool,
) -> Option<T> {
    let pressed = |key| ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key));
    *highlighted = (*highlighted + pressed(Key::ArrowDown))
        .saturating_sub(pressed(Key::ArrowUp))
        .min(suggestions.len().saturating_sub(1));
    let mut chosen = suggestions.get(*highlighted).filter(|_| is_armed && enter);
    super::list::keyed_rows(ui, |ui| {
        for (place, suggestion) in suggestions.iter().enumerate() {
            let row =
                list_row(ui, 28.0, is_armed && place == *highlighted, &format!("Choose {}", suggestion.title), |ui| {
                    truncated(ui, &suggestion.title);
                    truncated(ui, weak(&suggestion.detail).small());
                });
            if row.clicked() {
                chosen = Some(suggestion);
            }
        }
    });
    if suggestions.is_empty() {
        ui.label(weak("Nothing by that name"));
    }
    chosen.map(|suggestion| suggestion.value.clone())
}

/// A box at the end of a row of chips.
pub fn picker<T>(ui: &mut Ui, view: &View, name: &str, hint: &str, suggest: impl Suggest<T> + Clone) -> Option<T>
where
    T: Clone + Send + Sync + 'static,
{
    let id = ui.id().with(name);
    let fresh = || State {
        query: String::new(),
        suggester: Suggester::default(),
        has_moved: false,
        has_typed: false,
        is_pointed_at: false,
    };
    let kept: Arc<Mutex<State<T>>> = ui.data(|data| data.get_temp(id)).unwrap_or_else(|| Mutex::new(fresh()).into());
    let State { query, suggester, has_moved, has_typed, is_pointed_at } = &mut *kept.lock();
    let pending = (!ui.memory(|memory| memory.has_focus(id))).then_some(colors(ui).warning);
    let usual = std::mem::replace(&mut ui.visuals_mut().override_text_color, pending.filter(|_| !query.is_empty()));
    let field = quiet_edit(ui, id, query, hint, rest_of_row(ui)).named(name);
    ui.visuals_mut().override_text_color = usual;
    let [down, is_enter, tab] =
        [Key::ArrowDown, Key::Enter, Key::Tab].map(|key| ui.input(|input| input.key_pressed(key)));
    let is_in_use = field.has_focus() || field.lost_focus();
    *has_moved = is_in_use && ((*has_moved && !field.changed()) || down);
    *has_typed = is_in_use && (*has_typed || field.changed() || down);
    let enter = field.lost_focus() && (is_enter || (tab && *has_typed));
    let mut chosen = None;
    let is_escaped = ui.input(|input| input.key_pressed(Key::Escape));
    if !query.trim().is_empty()
        && (is_in_use || *is_pointed_at)
        && let Some(suggestions) = suggester.find(view, query.trim(), enter, suggest)
    {
        let is_armed = *has_moved || suggestions.first().is_some_and(|first| !first.needs_pointing);
        *has_moved |= enter && is_enter;
        let popup = egui::Popup::from_response(&field).width(340.0).show(|ui| {
            ui.set_width(340.0);
            chosen = suggestion_list(ui, &suggestions, &mut suggester.highlighted, is_armed, enter);
        });
        *is_pointed_at = popup.is_some_and(|popup| popup.response.contains_pointer());
    }
    // Text that chose nothing stays in the box, so that it is seen not to be a value yet.
    let stays_open = chosen.is_none() && !is_escaped && (field.has_focus() || !query.is_empty());
    if chosen.is_some() || (!query.is_empty() && enter && is_enter) {
        field.request_focus();
    }
    remember(ui, id, stays_open.then(|| kept.clone()));
    chosen
}

impl Suggestion<ClassId> {
    pub fn classes(thesaurus: &Hierarchy, query: &str) -> Vec<Self> {
        let suggestion = |id: &ClassId| {
            let gloss = thesaurus.classes.get(id).map_or("", |class| &class.gloss);
            let above =
                join(thesaurus.ancestors(id).into_iter().skip(1).take(2).map(|parent| thesaurus.label(parent)), " ‹ ");
            let detail = if above.is_empty() { gloss.to_owned() } else { format!("{gloss}  ‹ {above}") };
            Self::new(id.clone(), thesaurus.label(id), detail)
        };
        thesaurus.search(query).into_iter().take(SHOWN).map(suggestion).collect()
    }
}

impl Suggestion<WordId> {
    pub fn words(finder: &Finder, query: &str) -> Vec<Self> {
        let words = finder.words_named(query).take(SHOWN);
        let detail = |word: &crate::lexicon::Word| format!("{}  {}", word.reading, counted(word.frames.len(), "frame"));
        words.map(|word| Self::new(word.id.clone(), &word.orthography, detail(word))).collect()
    }
}

impl Suggestion<FrameId> {
    pub fn senses(finder: &Finder, query: &str) -> Vec<Self> {
        let frames = finder.words_named(query).flat_map(|word| &word.frames).filter_map(|id| finder.lexicon.frame(id));
        frames
            .take(2 * SHOWN)
            .map(|frame| Self::new(frame.id.clone(), &frame.sense_name(), frame.example_or_name()))
            .collect()
    }
}

impl<T> Suggestion<T> {
    pub fn new(value: T, title: &str, detail: String) -> Self {
        Self { value, title: title.to_owned(), detail, needs_pointing: false }
    }

    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Suggestion<U> {
        Suggestion {
            value: change(self.value),
            title: self.title,
            detail: self.detail,
            needs_pointing: self.needs_pointing,
        }
    }
}

pub fn class_picker(ui: &mut Ui, view: &View, tree: HierarchyKind, name: &str) -> Option<ClassId> {
    let hint = if tree == HierarchyKind::Lattice { "type a concept…" } else { "type a class…" };
    picker(ui, view, name, hint, move |finder: &Finder, query: &str| {
        Suggestion::classes(finder.lexicon.hierarchy(tree), query)
    })
}

pub fn word_picker(ui: &mut Ui, view: &View, name: &str) -> Option<WordId> {
    picker(ui, view, name, "type a word…", Suggestion::words)
}
