//! Choosing a thing by typing part of its name.

use super::fields::{quiet_edit, remember, rest_of_row};
use super::{Named, list_row, truncated, weak};
use crate::hierarchy::{ClassId, Hierarchy};
use crate::lexicon::{FrameId, Lexicon, WordId};
use crate::text::{counted, join};
use egui::{Key, Modifiers, Ui};

const SHOWN: usize = 8;

#[derive(Clone)]
pub struct Suggestion<T> {
    pub value: T,
    pub title: String,
    /// Tells it from others of the same title.
    pub detail: String,
    /// It makes something new, so a slip of the finger and Enter must not choose it.
    pub needs_pointing: bool,
}

#[derive(Clone)]
struct State<T> {
    query: String,
    suggestions: Vec<Suggestion<T>>,
    highlighted: usize,
    has_moved: bool,
}

/// Shows suggestions that the arrow keys move through. Returns the one chosen by a click or by `enter`.
pub fn suggestion_list<T: Clone>(
    ui: &mut Ui,
    suggestions: &[Suggestion<T>],
    highlighted: &mut usize,
    enter: bool,
) -> Option<T> {
    let pressed = |key| ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key));
    *highlighted = (*highlighted + pressed(Key::ArrowDown))
        .saturating_sub(pressed(Key::ArrowUp))
        .min(suggestions.len().saturating_sub(1));
    let mut chosen = suggestions.get(*highlighted).filter(|_| enter);
    ui.spacing_mut().item_spacing.y = 0.0;
    for (place, suggestion) in suggestions.iter().enumerate() {
        let row = list_row(ui, 28.0, place == *highlighted, &format!("Choose {}", suggestion.title), |ui| {
            truncated(ui, &suggestion.title);
            truncated(ui, weak(&suggestion.detail).small());
        });
        if row.clicked() {
            chosen = Some(suggestion);
        }
    }
    if suggestions.is_empty() {
        ui.label(weak("Nothing by that name"));
    }
    chosen.map(|suggestion| suggestion.value.clone())
}

/// A box at the end of a row of chips. `suggest` runs only when the text changes.
pub fn picker<T>(ui: &mut Ui, name: &str, hint: &str, suggest: impl FnOnce(&str) -> Vec<Suggestion<T>>) -> Option<T>
where
    T: Clone + Send + Sync + 'static,
{
    let id = ui.id().with(name);
    let mut state = ui.data(|data| data.get_temp(id)).unwrap_or(State {
        query: String::new(),
        suggestions: Vec::new(),
        highlighted: 0,
        has_moved: false,
    });
    let field = quiet_edit(ui, id, &mut state.query, hint, rest_of_row(ui)).named(name);
    if field.changed() {
        (state.suggestions, state.highlighted, state.has_moved) = (suggest(state.query.trim()), 0, false);
    }
    state.has_moved |= ui.input(|input| input.key_pressed(Key::ArrowDown));
    let enter = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter) || input.key_pressed(Key::Tab));
    let takes = enter && (state.has_moved || state.suggestions.first().is_some_and(|first| !first.needs_pointing));
    let (mut chosen, mut is_pointed_at) = (None, false);
    if !state.query.trim().is_empty() {
        let popup = egui::Popup::from_response(&field).width(340.0).show(|ui| {
            ui.set_width(340.0);
            chosen = suggestion_list(ui, &state.suggestions, &mut state.highlighted, takes);
        });
        is_pointed_at = popup.is_some_and(|popup| popup.response.contains_pointer())
            && !ui.input(|input| input.key_pressed(Key::Escape));
    }
    // A press on a suggestion takes the focus from the box before the click is complete.
    let stays_open = chosen.is_none() && (field.has_focus() || is_pointed_at || enter);
    if chosen.is_some() || (enter && !state.query.is_empty()) {
        field.request_focus();
    }
    remember(ui, id, stays_open.then_some(state));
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
    pub fn words(lexicon: &Lexicon, query: &str) -> Vec<Self> {
        let words = lexicon.words_named(query).into_iter().take(SHOWN);
        let detail = |word: &crate::lexicon::Word| format!("{}  {}", word.reading, counted(word.frames.len(), "frame"));
        words.map(|word| Self::new(word.id.clone(), &word.orthography, detail(word))).collect()
    }
}

impl Suggestion<FrameId> {
    pub fn senses(lexicon: &Lexicon, query: &str) -> Vec<Self> {
        let frames =
            lexicon.words_named(query).into_iter().flat_map(|word| &word.frames).filter_map(|id| lexicon.frame(id));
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

pub fn class_picker(ui: &mut Ui, name: &str, thesaurus: &Hierarchy) -> Option<ClassId> {
    picker(ui, name, "type a class…", |query| Suggestion::classes(thesaurus, query))
}

pub fn word_picker(ui: &mut Ui, name: &str, lexicon: &Lexicon) -> Option<WordId> {
    picker(ui, name, "type a word…", |query| Suggestion::words(lexicon, query))
}
