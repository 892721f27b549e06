//! One typed sentence, and the list of those kept as tests.

use super::readings::show_readings;
use super::{edit_grammar, japanese};
use crate::document::{Derived, Memo, Shared};
use crate::lexicon::{Clause, Step, TestSentence};
use crate::selection::{Selection, Selector, voice_name};
use crate::text::{Text, counted, join};
use crate::ui::view::{Place, View};
use crate::ui::widgets::{
    SHORT_ROW, bold, icon_button, labelled, page, test_row, text_field, theme, virtual_list, weak,
};
use egui::Ui;
use egui_phosphor::regular as icon;
use rayon::prelude::*;

pub const SENTENCE_FIELD: &str = "Japanese sentence";

const LIST_WIDTH: f32 = 320.0;
const MAX_PAGE_WIDTH: f32 = 1000.0;

/// The sentence to analyse.
#[derive(Clone, Default, PartialEq)]
pub struct Input {
    pub text: Text,
    /// Empty unless the user has corrected it, or a corpus gave it.
    pub segmentation: Text,
}

impl Input {
    fn of_test(test: &TestSentence) -> Self {
        Self { text: test.text.clone(), segmentation: test.segmentation.clone() }
    }

    /// Its place among the tests, if it is kept as one.
    fn test_place(&self, view: &View) -> Option<usize> {
        view.lexicon.grammar().tests.iter().position(|test| test.text == self.text)
    }
}

struct TestResult {
    test: TestSentence,
    passes: bool,
}

#[derive(Default)]
pub struct SentenceTab {
    /// `None` until the tab is first shown or given a sentence.
    input: Option<Input>,
    selection: Memo<(Shared<Selector>, Input), Selection>,
    test_results: Derived<Shared<Selector>, Vec<TestResult>>,
    scrolls_to_open_test: bool,
}

impl SentenceTab {
    pub fn open(&mut self, input: Input) {
        self.input = Some(input);
    }

    pub fn place(&self) -> Option<Place> {
        let Input { text, segmentation } = self.input.clone()?;
        Some(Place::Sentence { text, segmentation })
    }

    pub fn step(&mut self, step: Step, view: &View) {
        let tests = &view.lexicon.grammar().tests;
        if let Some(next) = step.from(self.open_test(view), tests.len()) {
            self.open(Input::of_test(&tests[next]));
            self.scrolls_to_open_test = true;
        }
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, selector: &Shared<Selector>) {
        if self.input.is_none() {
            self.input = view.lexicon.grammar().tests.front().map(Input::of_test);
        }

        theme::side_list(ui, "test sentences", LIST_WIDTH).show(ui, |ui| self.show_tests(ui, view, selector));
        theme::canvas(ui).show(ui, |ui| {
            page(ui, "sentence", MAX_PAGE_WIDTH, |ui| self.show_sentence(ui, view, selector));
        });
    }

    fn open_test(&self, view: &View) -> Option<usize> {
        self.input.as_ref()?.test_place(view)
    }

    fn show_tests(&mut self, ui: &mut Ui, view: &View, selector: &Shared<Selector>) {
        view.derive(&mut self.test_results, selector.clone(), || {
            let selector = selector.clone();
            move || run_tests(&selector)
        });
        let results: &[TestResult] = match self.test_results.latest() {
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

        let open_test = self.open_test(view);
        let mut scroll_target = None;
        if open_test.is_some() && std::mem::take(&mut self.scrolls_to_open_test) {
            scroll_target = open_test;
        }
        virtual_list(ui, "tests", results.len(), SHORT_ROW, scroll_target, |ui, place| {
            let TestResult { test, passes } = &results[place];
            if test_row(ui, open_test == Some(place), &test.text, "", Some(*passes)).clicked() {
                self.input = Some(Input::of_test(test));
            }
        });
    }

    fn show_sentence(&mut self, ui: &mut Ui, view: &View, selector: &Shared<Selector>) {
        let input = self.input.get_or_insert_default();
        show_text_field(ui, input);
        if input.text.is_empty() {
            ui.label(weak("Type a Japanese clause, to see which frames fit it and why the first one wins."));
            return;
        }

        let key = (selector.clone(), input.clone());
        let selection = self.selection.get(key, || selector.read(&input.text, &input.segmentation, true));
        show_segmentation_field(ui, input, &selection.clause);

        let test_place = input.test_place(view);
        if let Some(place) = test_place {
            ui.horizontal_wrapped(|ui| show_expectation(ui, view, place));
        }
        if let Some(right_reading) = show_readings(ui, view, selector, selection) {
            keep_test(view, selection.as_test(right_reading, &input.segmentation), test_place);
        }
    }
}

fn run_tests(selector: &Selector) -> Vec<TestResult> {
    let tests: Vec<&TestSentence> = selector.lexicon.grammar().tests.iter().collect();
    tests.into_par_iter().map(|test| TestResult { test: test.clone(), passes: selector.passes(test) }).collect()
}

fn show_text_field(ui: &mut Ui, input: &mut Input) {
    theme::card(ui).inner_margin(4).show(ui, |ui| {
        if let Some(edited) = text_field(ui, SENTENCE_FIELD, &input.text, japanese::SENTENCE_HINT) {
            *input = Input { text: edited.value, segmentation: Text::default() };
        }
    });
}

fn show_segmentation_field(ui: &mut Ui, input: &mut Input, clause: &Clause) {
    let shown = if input.segmentation.is_empty() { clause.segmentation() } else { input.segmentation.to_string() };
    let help = "To correct it, put spaces between the words and a hyphen before each particle";
    if let Some(edited) = labelled(ui, "Read as", |ui| text_field(ui, "Segmentation", &shown, help)) {
        input.segmentation = edited.value;
    }
    ui.label(weak(help).small());
}

/// What the test at this place expects, and the button that removes it.
fn show_expectation(ui: &mut Ui, view: &View, place: usize) {
    let test = &view.lexicon.grammar().tests[place];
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
fn keep_test(view: &View, test: TestSentence, place: Option<usize>) {
    let mut grammar = view.lexicon.grammar().clone();
    match place {
        Some(place) => grammar.tests[place] = test,
        None => grammar.tests.push_back(test),
    }
    edit_grammar(view, "Keep test sentence", grammar, None);
}
