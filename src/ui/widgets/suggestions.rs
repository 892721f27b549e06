//! What a typed text may mean, and the list to choose it from.

use super::keys::consume_presses;
use super::list::without_tab_stops;
use super::{SHORT_ROW, list_row, truncated, weak};
use crate::document::{Derived, Revision, Shared};
use crate::hierarchy::{ClassId, Hierarchy};
use crate::lexicon::{Finder, FrameId, WordId};
use crate::text::{counted, join};
use crate::ui::view::View;
use egui::{Key, Ui};

const MAX_SUGGESTIONS: usize = 8;
/// A word has several senses.
const MAX_SENSES: usize = 2 * MAX_SUGGESTIONS;
/// How many of the classes above a class are named beside it.
const ANCESTORS_SHOWN: usize = 2;

#[derive(Clone)]
pub struct Suggestion<T> {
    pub value: T,
    pub title: String,
    /// Tells it from others of the same title.
    pub detail: String,
    /// It makes something new, so a slip of the finger and one Enter must not choose it.
    pub needs_confirmation: bool,
}

impl<T> Suggestion<T> {
    pub fn new(value: T, title: &str, detail: String) -> Self {
        Self { value, title: title.to_owned(), detail, needs_confirmation: false }
    }

    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Suggestion<U> {
        let Self { value, title, detail, needs_confirmation } = self;
        Suggestion { value: change(value), title, detail, needs_confirmation }
    }
}

impl Suggestion<ClassId> {
    pub fn classes(hierarchy: &Hierarchy, query: &str) -> Vec<Self> {
        hierarchy.search(query).into_iter().take(MAX_SUGGESTIONS).map(|id| Self::class(hierarchy, id)).collect()
    }

    fn class(hierarchy: &Hierarchy, id: &ClassId) -> Self {
        let gloss = hierarchy.classes.get(id).map_or("", |class| &class.gloss);
        let ancestors = hierarchy.ancestors(id).into_iter().skip(1).take(ANCESTORS_SHOWN);
        let path = join(ancestors.map(|ancestor| hierarchy.label(ancestor)), " ‹ ");

        let detail = if path.is_empty() { gloss.to_owned() } else { format!("{gloss}  ‹ {path}") };
        Self::new(id.clone(), hierarchy.label(id), detail)
    }
}

impl Suggestion<WordId> {
    pub fn words(finder: &Finder, query: &str) -> Vec<Self> {
        let mut suggestions = Vec::new();
        for word in finder.words_named(query).take(MAX_SUGGESTIONS) {
            let detail = format!("{}  {}", word.reading, counted(word.frames.len(), "frame"));
            suggestions.push(Self::new(word.id.clone(), &word.orthography, detail));
        }
        suggestions
    }
}

impl Suggestion<FrameId> {
    pub fn senses(finder: &Finder, query: &str) -> Vec<Self> {
        let ids = finder.words_named(query).flat_map(|word| &word.frames);
        let frames = ids.filter_map(|id| finder.lexicon.frame(id)).take(MAX_SENSES);
        frames.map(|frame| Self::new(frame.id.clone(), &frame.sense_name(), frame.example_or_name())).collect()
    }
}

/// Finds the suggestions for a text.
pub trait Suggest<T>: FnOnce(&Finder, &str) -> Vec<Suggestion<T>> + Send + 'static {}
impl<T, F: FnOnce(&Finder, &str) -> Vec<Suggestion<T>> + Send + 'static> Suggest<T> for F {}

/// Whether a row of the list is highlighted. Enter chooses only a highlighted one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Highlight {
    Shown,
    Hidden,
}

/// Keeps the suggestions for a text up to date, in the background.
pub struct Suggester<T: Send + Sync + 'static> {
    found: Derived<(String, Revision), Vec<Suggestion<T>>>,
    /// The row that the arrow keys are on.
    position: usize,
}

impl<T: Send + Sync> Default for Suggester<T> {
    fn default() -> Self {
        Self { found: Derived::default(), position: 0 }
    }
}

impl<T: Clone + Send + Sync> Suggester<T> {
    /// `None` until the first are in. Enter must act on the text as it is now, so then it waits for them.
    pub fn find(
        &mut self,
        view: &View,
        query: &str,
        is_entered: bool,
        suggest: impl Suggest<T> + Clone,
    ) -> Option<Shared<Vec<Suggestion<T>>>> {
        self.find_or_take(view, query, is_entered, suggest, |_| None)
    }

    /// `first` spares Enter that wait where it can tell the first suggestion at once.
    pub(super) fn find_or_take(
        &mut self,
        view: &View,
        query: &str,
        is_entered: bool,
        suggest: impl Suggest<T> + Clone,
        first: impl FnOnce(&str) -> Option<Suggestion<T>>,
    ) -> Option<Shared<Vec<Suggestion<T>>>> {
        view.derive(&mut self.found, (query.to_owned(), view.document.revision()), || {
            self.position = 0;

            let finder = view.document.finder();
            let query = query.to_owned();
            let suggest = suggest.clone();
            move || suggest(&finder, &query)
        });

        if is_entered && self.found.current().is_none() {
            return Some(Shared::new(match first(query) {
                Some(first) => vec![first],
                None => suggest(&view.document.finder(), query),
            }));
        }
        self.found.latest().cloned()
    }

    /// Shows suggestions that the arrow keys move through. Returns the one chosen by a click or by Enter.
    pub fn show(&mut self, ui: &mut Ui, suggestions: &[Suggestion<T>], is_entered: bool) -> Option<T> {
        self.show_with(ui, suggestions, Highlight::Shown, is_entered)
    }

    pub(super) fn show_with(
        &mut self,
        ui: &mut Ui,
        suggestions: &[Suggestion<T>],
        highlight: Highlight,
        is_entered: bool,
    ) -> Option<T> {
        let down = consume_presses(ui, Key::ArrowDown);
        let up = consume_presses(ui, Key::ArrowUp);
        self.position = (self.position + down).saturating_sub(up).min(suggestions.len().saturating_sub(1));
        let has_highlight = highlight == Highlight::Shown;

        let mut chosen = if has_highlight && is_entered { suggestions.get(self.position) } else { None };
        without_tab_stops(ui, |ui| {
            for (position, suggestion) in suggestions.iter().enumerate() {
                if suggestion_row(ui, suggestion, has_highlight && position == self.position).clicked() {
                    chosen = Some(suggestion);
                }
            }
        });
        if suggestions.is_empty() {
            ui.label(weak("Nothing by that name"));
        }

        chosen.map(|suggestion| suggestion.value.clone())
    }
}

fn suggestion_row<T>(ui: &mut Ui, suggestion: &Suggestion<T>, is_highlighted: bool) -> egui::Response {
    list_row(ui, SHORT_ROW, is_highlighted, &format!("Choose {}", suggestion.title), |ui| {
        truncated(ui, &suggestion.title);
        truncated(ui, weak(&suggestion.detail).small());
    })
}
