//! The Sentences workspace: one sentence and its readings, a corpus's coverage, and the frame and voice codes.

mod codes;
mod coverage;
mod readings;
mod sentence;
mod voice;

pub use voice::VoiceForms;

use super::commands::Command;
use super::navigation::{Place, Tabs, tabs};
use super::theme;
use super::view::View;
use super::widgets::*;
use crate::document::{Derived, Revision, Typing};
use crate::lexicon::{Edit, Grammar, WordId};
use crate::selection::Selector;
use crate::text::Text;
use egui::Ui;

tabs!(Sentence "Sentence", Coverage "Coverage", Codes "Frame codes", Voice "Voice codes");

#[derive(Default)]
pub struct SentencesWorkspace {
    pub tab: Tab,
    selector: Derived<Revision, Selector>,
    sentence: sentence::SentenceTab,
    coverage: coverage::CoverageTab,
    codes: codes::CodesTab,
}

fn edit_grammar(view: &View, name: &str, grammar: Grammar, typing: Option<Typing>) {
    view.edit_typing(Edit::Several(name.into(), vec![Edit::SetGrammar(Box::new(grammar))]), typing);
}

impl SentencesWorkspace {
    pub fn place(&self) -> Option<Place> {
        self.sentence.place()
    }

    pub fn select(&mut self, text: Text, segmentation: Text) {
        self.tab = Tab::Sentence;
        self.sentence.select(text, segmentation);
    }

    pub fn choose_code_for(&mut self, word: WordId) {
        (self.tab, self.codes.word) = (Tab::Codes, Some(word));
    }

    pub fn show_coverage(&mut self) {
        self.tab = Tab::Coverage;
    }

    pub fn run(&mut self, command: Command, view: &View, context: &egui::Context) {
        if command == Command::Find {
            self.tab = Tab::Sentence;
            return focus_later(context, sentence::FIELD);
        }
        let Some(step) = command.step() else { return };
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
            ui.horizontal(|ui| self.tab.show(ui));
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
