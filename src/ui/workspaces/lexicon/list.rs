//! The list at the left: all words, the words that mention a text, or the frames that fit a query.

use super::Tab;
use super::search::{SameWords, SearchResults, Selection};
use super::standing::show_marks;
use crate::document::{Derived, Revision};
use crate::lexicon::{FrameId, FrameStatus, Lexicon, Step, WordId};
use crate::query::{Hit, KEYS};
use crate::text::{counted, join, search_key};
use crate::ui::view::{Command, Place, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{
    Named, TWO_LINES, bold, cell, follow_focus, icon_button, is_submitted, list_row, note, right_aligned, search_box,
    slots_line, two_line_row, two_sides, virtual_list, weak,
};
use egui::{Response, RichText, Ui};
use egui_phosphor::regular as icon;
use std::sync::Arc;

const WORD_ROW_HEIGHT: f32 = 30.0;
/// How much lower than the window the list of keys must be, for the help to fit under the search box.
const ROOM_AROUND_KEYS: f32 = 190.0;

#[derive(Default)]
pub struct WordList {
    query: String,
    wants_focus: bool,
    all_words: Derived<SameWords, imbl::Vector<WordId>>,
    search: Derived<(String, Revision), SearchResults>,
    /// Enter was pressed in the box, perhaps before the search had ended.
    opens_first_result: bool,
    scrolls_to_selection: bool,
    /// Where the open word was last seen, so that deleting it opens its neighbour.
    position: usize,
}

impl WordList {
    pub fn focus_search(&mut self) {
        self.wants_focus = true;
    }

    pub fn scroll_to_selection(&mut self) {
        self.scrolls_to_selection = true;
    }

    /// The query and its frames, if the box holds one that has found some.
    pub fn hits(&self) -> Option<(&str, &Arc<[Hit]>)> {
        match &**self.search.current()? {
            SearchResults::Frames(hits) if !hits.is_empty() => Some((self.search_text(), hits)),
            _ => None,
        }
    }

    /// Whether the frame mentions the text in the search box.
    pub fn is_found_in(&self, frame: &FrameId, lexicon: &Lexicon) -> bool {
        let key = search_key(self.search_text());
        !key.is_empty() && lexicon.frame(frame).is_some_and(|frame| frame.mentions(&key))
    }

    pub fn neighbour(&self, selection: Selection, step: Step) -> Option<Place> {
        let results = self.results();
        let position = results.position_of(selection, self.position);
        results.get(step.from(position, results.count())?)
    }

    /// The word to open when the open one is gone.
    pub fn nearest_word(&self, lexicon: &Lexicon) -> Option<WordId> {
        let listed = match self.results() {
            SearchResults::Words(words) => words,
            _ => imbl::Vector::new(),
        };

        let below = listed.iter().skip(self.position);
        let from_the_end = listed.iter().rev();
        // The results may be older than the lexicon, and still list a deleted word.
        let nearest = below.chain(from_the_end).find(|word| lexicon.word(word).is_some());
        nearest.cloned().or_else(|| lexicon.words_in_dictionary_order().into_iter().next())
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, selection: Selection) {
        self.opens_first_result |= self.show_search_box(ui);
        self.update_search(view);
        let results = self.results();

        let has_search_ended = self.search_text().is_empty() || self.search.current().is_some();
        if self.opens_first_result && has_search_ended {
            self.opens_first_result = false;
            if let Some(first) = results.get(0) {
                view.go(first);
            }
        }

        if let SearchResults::InvalidQuery(reason) = &results {
            ui.label(RichText::new(reason).size(13.0).color(colors(ui).warning));
            return;
        }

        show_count(ui, view, &results);
        if results.count() == 0 && !self.search_text().is_empty() {
            let advice = if results.are_frames() {
                "No frame fits all these terms. Take one away."
            } else {
                "Nothing mentions this."
            };
            ui.label(weak(advice).size(13.0));
        }
        self.show_rows(ui, view, &results, selection);
    }

    pub fn set_search(&mut self, text: &str) {
        self.query = text.to_owned();
    }

    /// Searches, and opens the first result once there is one.
    pub fn open_search(&mut self, text: &str) {
        self.set_search(text);
        self.opens_first_result = true;
    }

    pub fn lists_frame(&self, frame: &FrameId) -> bool {
        self.hits().is_some_and(|(_, hits)| hits.iter().any(|hit| hit.frame == *frame))
    }

    pub fn search_text(&self) -> &str {
        self.query.trim()
    }

    /// All words, until a search has found something else. There are none until they have first been sorted.
    fn results(&self) -> SearchResults {
        match (self.search.latest(), self.all_words.latest()) {
            (Some(results), _) => SearchResults::clone(results),
            (None, Some(words)) => SearchResults::Words(imbl::Vector::clone(words)),
            (None, None) => SearchResults::Words(imbl::Vector::new()),
        }
    }

    fn update_search(&mut self, view: &View) {
        view.derive(&mut self.all_words, SameWords(view.lexicon.clone()), || {
            let lexicon = view.lexicon.clone();
            move || lexicon.words_in_dictionary_order().into()
        });

        let text = self.search_text().to_owned();
        if text.is_empty() {
            // The full list comes back, and the open word is somewhere else in it.
            if self.search.latest().is_some() {
                self.scrolls_to_selection = true;
            }
            self.search = Derived::default();
            return;
        }

        view.derive(&mut self.search, (text.clone(), view.document.revision()), || {
            let finder = view.document.finder();
            move || SearchResults::search(&text, &finder)
        });
    }

    /// Returns whether the user has left it for the results.
    pub fn show_search_box(&mut self, ui: &mut Ui) -> bool {
        let line = ui.horizontal(|ui| {
            right_aligned(ui, |ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                let help_button = icon_button(ui, icon::QUESTION, "How to write a query");
                egui::Popup::menu(&help_button).show(|ui| self.show_query_help(ui));

                is_submitted(&search_box(ui, "Search words", &mut self.query, &mut self.wants_focus))
            })
        });
        line.inner
    }

    fn show_query_help(&mut self, ui: &mut Ui) {
        ui.set_width(ui.ctx().content_rect().width().min(640.0) - 60.0);
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.label("Plain text finds words. Terms such as these find frames. Click one to try it.");
        ui.add_space(6.0);

        egui::ScrollArea::vertical().max_height(ui.ctx().content_rect().height() - ROOM_AROUND_KEYS).show(ui, |ui| {
            for (_, example, explanation) in KEYS {
                if example_row(ui, example, explanation).clicked() {
                    self.query = format!("{} {example}", self.search_text()).trim().to_owned();
                }
            }
            follow_focus(ui);
        });

        let rules = "All terms must hold. A minus before a term turns it round, and quotation marks keep spaces. \
            Restriction, role and filler speak of the argument that the marker before them picked.";
        ui.add_space(6.0);
        ui.vertical(|ui| ui.label(weak(rules).size(13.0)));
    }

    fn show_rows(&mut self, ui: &mut Ui, view: &View, results: &SearchResults, selection: Selection) {
        let mut scroll_target = None;
        // A new or respelled word has no place until the words are sorted again.
        if self.all_words.current().is_some()
            && std::mem::take(&mut self.scrolls_to_selection)
            && let Some(position) = results.position_of(selection, self.position)
        {
            self.position = position;
            scroll_target = Some(position);
        }

        // Each search has its own scroll position.
        let id = format!("found {}", self.search_text());
        let row_height = if results.are_frames() { TWO_LINES } else { WORD_ROW_HEIGHT };
        virtual_list(ui, &id, results.count(), row_height, scroll_target, |ui, position| {
            let Some(place) = results.get(position) else { return };
            match result_row(ui, view, &place, selection) {
                Some(row) if row.clicked() => view.go(place),
                Some(_) => {}
                None => ui.add_space(row_height),
            }
        });
    }
}

/// How many results there are, and the button that goes with their kind.
fn show_count(ui: &mut Ui, view: &View, results: &SearchResults) {
    let unit = if results.are_frames() { "frame" } else { "word" };
    let count = |ui: &mut Ui| {
        ui.label(weak(counted(results.count(), unit)).small());
    };
    two_sides(ui, count, |ui| {
        if results.are_frames() {
            let button = egui::Button::new("Edit all…").small();
            if ui.add_enabled(results.count() > 0, button).clicked() {
                view.run(Command::BulkEdit);
            }
        } else if icon_button(ui, icon::PLUS, "New word").clicked() {
            view.run(Command::NewWord);
        }

        let button = ui.small_button(format!("{} Table", icon::TABLE)).named("Show the table");
        if button.on_hover_text("See and edit many entries at once (Ctrl+Tab)").clicked() {
            view.go(Tab::Table.place());
        }
        if !results.are_frames() && icon_button(ui, icon::CHART_BAR_HORIZONTAL, "Show the progress").clicked() {
            view.run(Command::ShowProgress);
        }
    });
}

fn example_row(ui: &mut Ui, example: &str, explanation: &str) -> Response {
    list_row(ui, 24.0, false, example, |ui| {
        cell(ui, 170.0, egui::Align::Min, |ui| {
            ui.label(RichText::new(example).color(colors(ui).accent));
        });
        ui.label(weak(explanation).size(13.0));
    })
}

/// `None` if the word or frame has been deleted since the search.
fn result_row(ui: &mut Ui, view: &View, place: &Place, selection: Selection) -> Option<Response> {
    match place {
        Place::Word(word) => word_row(ui, view, word, selection.word == Some(word)),
        Place::Frame(frame) => hit_row(ui, view, frame, selection.frame == Some(frame)),
        _ => None,
    }
}

fn word_row(ui: &mut Ui, view: &View, id: &WordId, is_open: bool) -> Option<Response> {
    let word = view.lexicon.word(id)?;
    let spelling = |ui: &mut Ui| {
        ui.label(RichText::new(word.headword().as_str()).size(15.0));
        if word.orthography != *word.headword() {
            ui.label(weak(word.orthography.as_str()).small());
        }
        if word.reading != word.orthography {
            ui.label(weak(word.reading.as_str()).small());
        }
    };
    let frame_count = |ui: &mut Ui| {
        ui.label(weak(word.frames.len().to_string()).small());
        // A word has come only as far as the least of its senses, but one draft is worth seeing.
        let entries = || word.frames.iter().filter_map(|id| view.lexicon.entry(id));
        let has_draft = entries().any(|entry| entry.status() == FrameStatus::Draft);
        let least = entries().map(|entry| entry.status()).min().unwrap_or_default();
        let comments = entries().map(|entry| entry.comments().len()).sum();
        show_marks(ui, if has_draft { FrameStatus::Draft } else { least }, comments);
    };

    let name = format!("Word {} {}", word.headword(), word.reading);
    Some(list_row(ui, WORD_ROW_HEIGHT, is_open, &name, |ui| two_sides(ui, spelling, frame_count)))
}

fn hit_row(ui: &mut Ui, view: &View, id: &FrameId, is_open: bool) -> Option<Response> {
    let frame = view.lexicon.frame(id)?;
    let example = |ui: &mut Ui| {
        let text = |ui: &mut Ui| {
            ui.label(frame.example_or_name());
        };
        two_sides(ui, text, |ui| show_marks(ui, frame.details.status, frame.details.comments.len()));
    };

    let name = format!("Found {}", frame.name());
    let word_and_slots = |ui: &mut Ui| {
        ui.horizontal(|ui| {
            if !frame.details.sentences.is_empty() {
                ui.label(bold(frame.word.headword().as_str()).size(13.0));
            }
            if frame.arguments.is_empty() && !frame.details.translations.is_empty() {
                ui.label(note(join(&frame.details.translations, "; ")));
            } else {
                slots_line(ui, view, &frame);
            }
        });
    };
    Some(two_line_row(ui, is_open, &name, example, word_and_slots))
}
