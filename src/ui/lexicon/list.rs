//! The searchable list of words.

use crate::document::{Job, Revision, Step};
use crate::lexicon::{FrameId, Lexicon, WordId};
use crate::text::{counted, search_key};
use crate::ui::commands::Command;
use crate::ui::navigation::Place;
use crate::ui::view::View;
use crate::ui::widgets::{icon_button, list_row, right_aligned, search_box, truncated, two_sides, virtual_list, weak};
use egui::{Key, RichText, Ui};
use egui_phosphor::regular as icon;

const ROW: f32 = 30.0;

#[derive(Default)]
pub struct WordList {
    query: String,
    wants_focus: bool,
    /// What the newest search was for.
    searched: (String, Revision),
    search: Option<Job<imbl::Vector<WordId>>>,
    /// `None` while the box is empty.
    found: Option<imbl::Vector<WordId>>,
    /// Enter was pressed in the box, perhaps before the search had ended.
    opens_first: bool,
    reveals: bool,
    /// Where the open word was last seen, so that deleting it opens its neighbour.
    place: usize,
}

impl WordList {
    pub fn focus_search(&mut self) {
        self.wants_focus = true;
    }

    pub fn reveal(&mut self) {
        self.reveals = true;
    }

    pub fn is_searching(&self) -> bool {
        self.search.is_some()
    }

    pub fn found_in(&self, frame: &FrameId, lexicon: &Lexicon) -> bool {
        let key = search_key(self.query.trim());
        !key.is_empty() && lexicon.frame(frame).is_some_and(|frame| frame.mentions(&key).is_some())
    }

    fn words<'a>(&'a self, lexicon: &'a Lexicon) -> &'a imbl::Vector<WordId> {
        self.found.as_ref().unwrap_or(lexicon.word_order())
    }

    pub fn neighbour(&self, word: Option<&WordId>, step: Step, lexicon: &Lexicon) -> Option<WordId> {
        let words = self.words(lexicon);
        let place =
            word.and_then(|word| words.index_of(word)).map_or(Some(0), |place| step.neighbour(place, words.len()));
        words.get(place?).cloned()
    }

    /// The word to open when the open one is gone.
    pub fn fallback(&self, lexicon: &Lexicon) -> Option<WordId> {
        let words = self.words(lexicon);
        let near = words.iter().skip(self.place).chain(words.iter().rev()).chain(lexicon.word_order());
        near.into_iter().find(|word| lexicon.word(word).is_some()).cloned()
    }

    fn refresh(&mut self, view: &View) {
        let wanted = (self.query.trim().to_owned(), view.document.revision());
        if wanted.0.is_empty() {
            self.reveals |= self.found.take().is_some();
            self.search = None;
        } else if wanted != self.searched {
            let (lexicon, query) = (view.lexicon.clone(), wanted.0.clone());
            self.search = Some(Job::spawn(view.waker, move |_| {
                lexicon.words_mentioning(&query).into_iter().map(|word| word.id.clone()).collect()
            }));
        }
        self.searched = wanted;
        if let Some(outcome) = self.search.as_ref().and_then(Job::poll) {
            (self.search, self.found) = (None, outcome.ok());
        }
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, open: Option<&WordId>) {
        let field = search_box(ui, "Search words", &mut self.query, &mut self.wants_focus);
        if (field.lost_focus() || field.has_focus())
            && ui.input(|input| input.key_pressed(Key::Enter) || input.key_pressed(Key::ArrowDown))
        {
            field.surrender_focus();
            self.opens_first = true;
        }
        self.refresh(view);
        let words = self.words(view.lexicon).clone();
        if self.search.is_none()
            && std::mem::take(&mut self.opens_first)
            && let Some(first) = words.front()
        {
            view.go(Place::Word(first.clone()));
        }
        two_sides(
            ui,
            |ui| {
                drop(ui.label(weak(counted(words.len(), if self.found.is_some() { "match" } else { "word" })).small()))
            },
            |ui| {
                if icon_button(ui, icon::PLUS, "New word").clicked() {
                    view.run(Command::NewWord);
                }
            },
        );
        let reveal = open.filter(|_| std::mem::take(&mut self.reveals)).and_then(|open| words.index_of(open));
        self.place = reveal.unwrap_or(self.place);
        virtual_list(ui, &format!("words {}", self.searched.0), words.len(), ROW, reveal, |ui, place| {
            let Some(word) = view.lexicon.word(&words[place]) else { return ui.add_space(ROW) };
            let row = list_row(
                ui,
                ROW,
                open == Some(&word.id),
                &format!("Word {} {}", word.orthography, word.reading),
                |ui| {
                    right_aligned(ui, |ui| {
                        ui.label(weak(word.frames.len().to_string()).small());
                        ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
                            truncated(ui, RichText::new(word.orthography.as_str()).size(15.0));
                            if word.reading != word.orthography {
                                truncated(ui, weak(word.reading.as_str()).small());
                            }
                        });
                    });
                },
            );
            if row.clicked() {
                view.go(Place::Word(word.id.clone()));
            }
        });
    }
}
