//! The Sentences workspace: one sentence and its readings, a corpus's coverage, and the frame and voice codes.

mod codes;
mod coverage;
mod readings;
mod sentence;
mod voice;

pub use voice::VoiceForms;

use super::commands::Command;
use super::theme;
use super::view::View;
use super::widgets::*;
use crate::document::{Derived, Edit, Revision, Step, Typing};
use crate::lexicon::{Grammar, WordId};
use crate::selection::Selector;
use egui::Ui;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Tab {
    #[default]
    Sentence,
    Coverage,
    Codes,
    Voice,
}

#[derive(Default)]
pub struct SentencesWorkspace {
    tab: Tab,
    selector: Derived<Revision, Selector>,
    sentence: sentence::SentenceTab,
    coverage: coverage::CoverageTab,
    codes: codes::CodesTab,
}

fn edit_grammar(view: &View, name: &str, grammar: Grammar, typing: Option<Typing>) {
    view.edit_typing(Edit::Several(name.into(), vec![Edit::SetGrammar(Box::new(grammar))]), typing);
}

impl SentencesWorkspace {
    pub fn choose_code_for(&mut self, word: WordId) {
        (self.tab, self.codes.word) = (Tab::Codes, Some(word));
    }

    pub fn show_coverage(&mut self) {
        self.tab = Tab::Coverage;
    }

    pub fn run(&mut self, command: Command, view: &View, context: &egui::Context) {
        let step = match command {
            Command::Next => Step::Down,
            Command::Previous => Step::Up,
            Command::Find => {
                self.tab = Tab::Sentence;
                return focus_later(context, sentence::FIELD);
            }
            _ => return,
        };
        match self.tab {
            Tab::Sentence => self.sentence.step(step, view),
            Tab::Coverage => self.coverage.cursor.step(step),
            Tab::Codes => self.codes.cursor.step(step),
            Tab::Voice => {}
        }
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View) {
        view.derive(&mut self.selector, view.document.revision(), || {
            let lexicon = view.lexicon.clone();
            move || Selector::new(&lexicon)
        });
        let Some(selector) = self.selector.latest().cloned() else {
            return drop(theme::canvas(ui).show(ui, |ui| working(ui, "Indexing the frames")));
        };
        if !view.lexicon.settings().languages.iter().any(|language| language.is_japanese()) {
            let advice = "Sentences are analysed by the grammar of Japanese, which is not a language of this lexicon.";
            return drop(theme::canvas(ui).show(ui, |ui| empty_state(ui, "Japanese only", advice, |_| {})));
        }
        egui::Panel::top("sentence tabs").frame(theme::bar(ui)).show(ui, |ui| {
            ui.horizontal(|ui| {
                for (tab, name) in [
                    (Tab::Sentence, "Sentence"),
                    (Tab::Coverage, "Coverage"),
                    (Tab::Codes, "Frame codes"),
                    (Tab::Voice, "Voice codes"),
                ] {
                    ui.selectable_value(&mut self.tab, tab, name);
                }
            });
        });
        match self.tab {
            Tab::Sentence => self.sentence.show(ui, view, &selector),
            Tab::Coverage => {
                if let Some(clause) = self.coverage.show(ui, view, &selector) {
                    self.sentence.open(&clause);
                    self.tab = Tab::Sentence;
                }
            }
            Tab::Codes => self.codes.show(ui, view),
            Tab::Voice => {
                drop(theme::canvas(ui).show(ui, |ui| page(ui, "voice codes", 1000.0, |ui| voice::show_codes(ui, view))))
            }
        }
    }
}

/// The open row of a list.
#[derive(Default)]
struct Cursor {
    place: usize,
    reveals: bool,
}

impl Cursor {
    fn step(&mut self, step: Step) {
        (self.place, self.reveals) = (step.neighbour(self.place, usize::MAX).unwrap_or(0), true);
    }

    /// `row` is told whether it is the open one.
    fn list(
        &mut self,
        ui: &mut Ui,
        id: &str,
        count: usize,
        mut row: impl FnMut(&mut Ui, usize, bool) -> egui::Response,
    ) {
        self.place = self.place.min(count.saturating_sub(1));
        virtual_list(ui, id, count, TWO_LINES, std::mem::take(&mut self.reveals).then_some(self.place), |ui, place| {
            if row(ui, place, place == self.place).clicked() {
                self.place = place;
            }
        });
    }
}
