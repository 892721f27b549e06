//! The Sentences workspace: one sentence and its readings, the corpora as a whole, and the frame and voice codes.

mod analysis;
mod clause;
mod codes;
mod corpus;
mod dictionary;
mod japanese;
mod kept;
mod phrase;
mod readings;
mod sentence;
mod steps;
mod terms;
mod voice;

use crate::document::{Derived, Revision, Shared, Typing};
use crate::lexicon::{Edit, Grammar, Lexicon, Step};
use crate::selection::Selector;
use crate::ui::view::{Command, Commands, Descriptor, Place, Tabs, View, Workspace, WorkspaceId, tabs};
use crate::ui::widgets::{busy_state, empty_state, focus_later, theme};
use dictionary::{Available, Dictionary};
use egui::Ui;
use egui_phosphor::regular as icon;
use sentence::Input;

pub const DESCRIPTOR: Descriptor = Descriptor {
    id: WorkspaceId("Sentences"),
    name: "Sentences",
    icon: icon::CHAT_TEXT,
    help: "Try the lexicon on a corpus, or on Japanese sentences",
    keys: &[],
    takes_verdicts: false,
};

tabs!(Sentence "Sentence", Corpus "Corpus", Codes "Frame codes", Voice "Voice codes");

#[derive(Default)]
pub struct SentencesWorkspace {
    tab: Tab,
    dictionary: Dictionary,
    selector: Derived<(Revision, Available), Result<Shared<Selector>, String>>,
    sentence: sentence::SentenceTab,
    corpus: corpus::CorpusTab,
    codes: codes::CodesTab,
}

/// `name` is what the undo step is called.
fn edit_grammar(view: &View, name: &str, grammar: Grammar, typing: Option<Typing>) {
    view.edit_typing(Edit::Several(name.into(), vec![Edit::SetGrammar(Box::new(grammar))]), typing);
}

impl Workspace for SentencesWorkspace {
    fn descriptor(&self) -> &'static Descriptor {
        &DESCRIPTOR
    }

    fn show(&mut self, ui: &mut Ui, view: &View) {
        // The other tabs go by the grammar of Japanese.
        if view.lexicon.settings().languages.iter().any(|language| language.is_japanese()) {
            egui::Panel::top("sentence tabs").frame(theme::bar(ui)).show(ui, |ui| {
                ui.horizontal(|ui| self.tab.show(ui));
            });
        } else {
            self.tab = Tab::Corpus;
        }
        match self.tab {
            Tab::Sentence => {
                if let Some(selector) = self.selector(ui, view) {
                    self.sentence.show(ui, view, &selector, &mut self.dictionary);
                }
            }
            Tab::Corpus => self.corpus.show(ui, view),
            Tab::Codes => self.codes.show(ui, view),
            Tab::Voice => voice::show_voice_codes(ui, view),
        }
    }

    fn place(&self) -> Option<Place> {
        self.sentence.place()
    }

    fn arrive(&mut self, place: &Place, _: &Lexicon) -> bool {
        match place {
            Place::Sentence { text, segmentation } => {
                self.open_sentence(Input { text: text.clone(), segmentation: segmentation.clone() });
            }
            Place::CodesFor(word) => {
                self.tab = Tab::Codes;
                self.codes.word = Some(word.clone());
            }
            _ => return false,
        }
        true
    }

    fn tabs(&self) -> Option<&dyn Tabs> {
        Some(&self.tab)
    }

    fn tabs_mut(&mut self) -> Option<&mut dyn Tabs> {
        Some(&mut self.tab)
    }
}

pub enum Operation {
    Find,
    StepInSentences(Step),
    Corpus(corpus::Operation),
    StepInCodes(Step),
}

impl Commands for SentencesWorkspace {
    type Operation = Operation;

    fn operation(&self, command: Command, view: &View) -> Option<Operation> {
        if self.tab == Tab::Corpus {
            return self.corpus.operation(command, view).map(Operation::Corpus);
        }
        if command == Command::Find {
            return Some(Operation::Find);
        }

        let step = command.step()?;
        match self.tab {
            Tab::Sentence => Some(Operation::StepInSentences(step)),
            Tab::Codes => Some(Operation::StepInCodes(step)),
            Tab::Corpus | Tab::Voice => None,
        }
    }

    fn perform(&mut self, operation: Operation, view: &View, context: &egui::Context) {
        match operation {
            Operation::Find => {
                self.tab = Tab::Sentence;
                focus_later(context, sentence::SENTENCE_FIELD);
            }
            Operation::StepInSentences(step) => self.sentence.step(step, view),
            Operation::Corpus(operation) => self.corpus.perform(operation, view),
            Operation::StepInCodes(step) => self.codes.cursor.step(step),
        }
    }
}

impl SentencesWorkspace {
    /// Until there is one, it shows why.
    fn selector(&mut self, ui: &mut Ui, view: &View) -> Option<Shared<Selector>> {
        let Some(available) = self.dictionary.poll(view) else {
            theme::canvas(ui).show(ui, |ui| self.dictionary.show_progress(ui));
            return None;
        };
        view.derive(&mut self.selector, (view.document.revision(), available.clone()), || {
            let lexicon = view.lexicon.clone();
            move || Selector::with_dictionary(&lexicon, available.0.as_ref()).map(Shared::new)
        });

        match self.selector.latest().map(|latest| &**latest) {
            Some(Ok(selector)) => return Some(selector.clone()),
            Some(Err(cause)) => {
                theme::canvas(ui).show(ui, |ui| empty_state(ui, "Sentences cannot be read", cause, |_| {}))
            }
            None => theme::canvas(ui).show(ui, |ui| busy_state(ui, "Indexing the frames")),
        };
        None
    }

    fn open_sentence(&mut self, input: Input) {
        self.tab = Tab::Sentence;
        self.sentence.open(input);
    }
}
