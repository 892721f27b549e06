//! The Lexicon workspace: a list of words, and the open word with its senses and arguments.

mod arguments;
mod cluster;
mod list;
mod word;

use crate::ids::fresh_id;
use crate::import::dictionary;
use crate::lexicon::{Edit, FrameId, Lexicon, Step, WordId};
use crate::query::Hit;
use crate::ui::dialogs::BulkEdit;
use crate::ui::view::{Command, Commands, Descriptor, Place, View, Workspace, WorkspaceId};
use crate::ui::widgets::{FIRST_FIELD_OF_SENSE, empty_state, focus_later, page, primary_button, theme};
use cluster::Cluster;
use egui_phosphor::regular as icon;
use list::{Open, WordList};
use std::sync::Arc;

pub const DESCRIPTOR: Descriptor = Descriptor {
    id: WorkspaceId("Lexicon"),
    name: "Lexicon",
    icon: icon::BOOK_OPEN_TEXT,
    help: "Browse and edit entries",
    keys: &[],
    takes_verdicts: false,
};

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

impl Workspace for LexiconWorkspace {
    fn descriptor(&self) -> &'static Descriptor {
        &DESCRIPTOR
    }

    fn show(&mut self, ui: &mut egui::Ui, view: &View) {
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
                    if ui.button(Command::Import(&dictionary::SOURCE).label()).clicked() {
                        view.run(Command::Import(&dictionary::SOURCE));
                    }
                },
            ),
        });
    }

    fn place(&self) -> Option<Place> {
        self.frame.clone().map(Place::Frame).or(self.word.clone().map(Place::Word))
    }

    fn arrive(&mut self, place: &Place, lexicon: &Lexicon) -> bool {
        match place {
            Place::Word(word) => self.select_word(word.clone(), lexicon),
            Place::Frame(frame) => self.select_frame(frame.clone(), lexicon),
            _ => return false,
        }
        true
    }

    fn open_word(&self) -> Option<&WordId> {
        self.word.as_ref()
    }
}

pub enum Operation {
    Find,
    Step(Step),
    AddSense(WordId),
    Go(Place),
    BulkEdit { query: String, hits: Arc<[Hit]> },
}

impl Commands for LexiconWorkspace {
    type Operation = Operation;

    fn operation(&self, command: Command, _: &View) -> Option<Operation> {
        match command {
            Command::Find => Some(Operation::Find),
            Command::NewSense => self.word.clone().map(Operation::AddSense),
            Command::ShowInLattice => self.place_in_lattice().map(Operation::Go),
            Command::BulkEdit => {
                let (query, hits) = self.list.hits()?;
                Some(Operation::BulkEdit { query: query.to_owned(), hits: hits.clone() })
            }
            _ => command.step().map(Operation::Step),
        }
    }

    fn perform(&mut self, operation: Operation, view: &View, context: &egui::Context) {
        match operation {
            Operation::Find => self.list.focus_search(),
            Operation::Step(step) => {
                let open = Open { word: self.word.as_ref(), frame: self.frame.as_ref() };
                if let Some(place) = self.list.neighbour(open, step, view.lexicon) {
                    self.arrive(&place, view.lexicon);
                }
            }
            Operation::AddSense(word) => {
                let frame: FrameId = fresh_id('f');
                view.edit(Edit::AddSense { word, frame: frame.clone() });
                view.go(Place::Frame(frame));
                focus_later(context, FIRST_FIELD_OF_SENSE);
            }
            Operation::Go(place) => view.go(place),
            Operation::BulkEdit { query, hits } => view.open_dialog(BulkEdit::new(&query, hits)),
        }
    }
}

impl LexiconWorkspace {
    fn place_in_lattice(&self) -> Option<Place> {
        let word = self.word.as_ref()?;
        Some(match &self.frame {
            Some(sense) => Place::SenseInLattice(sense.clone()),
            None => Place::WordInLattice(word.clone()),
        })
    }

    /// Opens the frame that the search found, or else the first.
    fn select_word(&mut self, id: WordId, lexicon: &Lexicon) {
        let frames = lexicon.word(&id).map_or(&[][..], |word| &word.frames);
        let found = frames.iter().find(|frame| self.list.found_in(frame, lexicon));
        self.reveals_frame = found.is_some();
        self.open(found.or(frames.first()).cloned());
        self.word = Some(id);
        self.list.reveal();
    }

    fn select_frame(&mut self, id: FrameId, lexicon: &Lexicon) {
        if let Some(entry) = lexicon.entry(&id) {
            (self.word, self.reveals_frame) = (Some(entry.word.clone()), true);
            self.open(Some(id));
            self.list.reveal();
        }
    }

    fn open(&mut self, frame: Option<FrameId>) {
        (self.frame, self.cluster) = (frame, Cluster::default());
    }
}
