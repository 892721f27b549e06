//! The Lexicon workspace: a list of words, and the open word with its senses and arguments.

mod arguments;
mod cluster;
mod list;
mod word;

use super::commands::Command;
use super::navigation::Place;
use super::theme;
use super::view::View;
use super::widgets::{empty_state, page, primary_button};
use crate::lexicon::{FrameId, Lexicon, WordId};
use cluster::Cluster;
use list::{Open, WordList};

/// Where the focus goes in a new sense.
pub const FIRST_FIELD: &str = "Add to Sentences of the base frame";

#[derive(Default)]
pub struct LexiconWorkspace {
    list: WordList,
    word: Option<WordId>,
    /// The frame whose editor is open.
    frame: Option<FrameId>,
    cluster: Cluster,
    reveals_frame: bool,
    shows_word_fields: bool,
}

impl LexiconWorkspace {
    pub fn word(&self) -> Option<&WordId> {
        self.word.as_ref()
    }

    /// The query in the search box, and the frames that it found.
    pub fn hits(&self) -> Option<(&str, &std::sync::Arc<[crate::query::Hit]>)> {
        self.list.hits()
    }

    pub fn place(&self) -> Option<Place> {
        self.frame.clone().map(Place::Frame).or(self.word.clone().map(Place::Word))
    }

    /// Opens the frame that the search found, or else the first.
    pub fn select_word(&mut self, id: WordId, lexicon: &Lexicon) {
        let frames = lexicon.word(&id).map_or(&[][..], |word| &word.frames);
        let found = frames.iter().find(|frame| self.list.found_in(frame, lexicon));
        self.reveals_frame = found.is_some();
        self.open(found.or(frames.first()).cloned());
        self.word = Some(id);
        self.list.reveal();
    }

    pub fn select_frame(&mut self, id: FrameId, lexicon: &Lexicon) {
        if let Some(entry) = lexicon.entry(&id) {
            (self.word, self.reveals_frame) = (Some(entry.word.clone()), true);
            self.open(Some(id));
            self.list.reveal();
        }
    }

    fn open(&mut self, frame: Option<FrameId>) {
        (self.frame, self.cluster) = (frame, Cluster::default());
    }

    pub fn run(&mut self, command: Command, view: &View) {
        if command == Command::Find {
            return self.list.focus_search();
        }
        let Some(step) = command.step() else { return };
        match self.list.neighbour(Open { word: self.word.as_ref(), frame: self.frame.as_ref() }, step, view.lexicon) {
            Some(Place::Word(word)) => self.select_word(word, view.lexicon),
            Some(Place::Frame(frame)) => self.select_frame(frame, view.lexicon),
            _ => {}
        }
    }

    pub fn show(&mut self, ui: &mut egui::Ui, view: &View) {
        if self.word.as_ref().is_none_or(|word| view.lexicon.word(word).is_none()) {
            self.word = None;
            if let Some(word) = self.list.fallback(view.lexicon) {
                self.select_word(word, view.lexicon);
            }
        }
        if self.frame.as_ref().is_some_and(|frame| view.lexicon.entry(frame).is_none()) {
            self.open(self.word.as_ref().and_then(|word| view.lexicon.word(word)?.frames.last()).cloned());
        }
        theme::side_list(ui, "words", 280.0)
            .show(ui, |ui| self.list.show(ui, view, Open { word: self.word.as_ref(), frame: self.frame.as_ref() }));
        theme::canvas(ui).show(ui, |ui| match self.word.as_ref().and_then(|word| view.lexicon.word(word)) {
            Some(word) => page(ui, &word.id, 1500.0, |ui| self.show_word(ui, view, word)),
            None => empty_state(
                ui,
                "This lexicon has no words yet",
                "Add the first one, or bring in a dictionary from a table.",
                |ui| {
                    if ui.add(primary_button(ui, "Add a word")).clicked() {
                        view.run(Command::NewWord);
                    }
                    if ui.button(Command::Import.label()).clicked() {
                        view.run(Command::Import);
                    }
                },
            ),
        });
    }
}
