//! The sentences that are kept as tests.

use super::edit_grammar;
use crate::document::{Derived, Shared};
use crate::lexicon::{Step, TestSentence};
use crate::selection::{Selector, voice_name};
use crate::text::{counted, join};
use crate::ui::view::View;
use crate::ui::widgets::{SHORT_ROW, bold, icon_button, test_row, virtual_list, weak};
use egui::Ui;
use egui_phosphor::regular as icon;
use rayon::prelude::*;

struct TestResult {
    test: TestSentence,
    passes: bool,
}

#[derive(Default)]
pub struct TestList {
    results: Derived<Shared<Selector>, Vec<TestResult>>,
    /// The test of the open clause.
    pub open: Option<usize>,
    scrolls_to_open: bool,
}

impl TestList {
    /// Returns the test to open.
    pub fn step<'a>(&mut self, step: Step, view: &View<'a>) -> Option<&'a TestSentence> {
        let tests = &view.lexicon.grammar().tests;
        let next = step.from(self.open, tests.len())?;
        (self.open, self.scrolls_to_open) = (Some(next), true);
        tests.get(next)
    }

    /// Returns the test that was clicked.
    pub fn show(&mut self, ui: &mut Ui, view: &View, selector: &Shared<Selector>) -> Option<TestSentence> {
        view.derive(&mut self.results, selector.clone(), || {
            let selector = selector.clone();
            move || run_tests(&selector)
        });
        let results: &[TestResult] = match self.results.latest() {
            Some(results) => results,
            None => &[],
        };

        ui.take_available_width();
        if results.is_empty() {
            ui.label(bold("Test sentences"));
            ui.label(weak("Keep a sentence with its right reading, and it is rerun after every edit.").size(13.0));
        } else {
            let passed = results.iter().filter(|result| result.passes).count();
            ui.label(bold(format!("{passed} of {} right", counted(results.len(), "test sentence"))));
        }

        let scroll_target = self.open.filter(|_| std::mem::take(&mut self.scrolls_to_open));
        let mut clicked = None;
        virtual_list(ui, "tests", results.len(), SHORT_ROW, scroll_target, |ui, place| {
            let TestResult { test, passes } = &results[place];
            // Several clauses of one sentence may be kept, and their verbs tell them apart.
            let has_sibling = results.iter().filter(|other| other.test.text == test.text).nth(1).is_some();
            let frame = has_sibling.then(|| view.lexicon.frame(&test.frame)).flatten();
            let verb = frame.as_ref().map_or("", |frame| &frame.word.orthography);
            if test_row(ui, self.open == Some(place), &test.text, verb, Some(*passes)).clicked() {
                clicked = Some(test.clone());
            }
        });
        clicked
    }
}

fn run_tests(selector: &Selector) -> Vec<TestResult> {
    let tests: Vec<&TestSentence> = selector.lexicon.grammar().tests.iter().collect();
    tests.into_par_iter().map(|test| TestResult { test: test.clone(), passes: selector.passes(test) }).collect()
}

/// What the test at this place expects, and the button that removes it.
pub fn show_expectation(ui: &mut Ui, view: &View, place: usize) {
    let Some(test) = view.lexicon.grammar().tests.get(place) else { return };
    let sense = match view.lexicon.frame(&test.frame) {
        Some(frame) => frame.sense_name(),
        None => "a frame that is gone".to_owned(),
    };
    let voice = voice_name(&test.voice);
    let cases = join(&test.cases, " ");
    ui.label(weak(format!("Kept as a test. It should give {sense}, {voice}, with {cases}")));

    if icon_button(ui, icon::TRASH, "Remove this test").clicked() {
        let mut grammar = view.lexicon.grammar().clone();
        grammar.tests.remove(place);
        edit_grammar(view, "Remove test sentence", grammar, None);
    }
}

/// Replaces the test at `place`, or adds a new one.
pub fn keep_test(view: &View, test: TestSentence, place: Option<usize>) {
    let mut grammar = view.lexicon.grammar().clone();
    match place.and_then(|place| grammar.tests.get_mut(place)).filter(|old| old.text.contains(test.text.as_str())) {
        Some(old) => *old = test,
        None => grammar.tests.push_back(test),
    }
    edit_grammar(view, "Keep test sentence", grammar, None);
}
