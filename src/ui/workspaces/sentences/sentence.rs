//! A typed or pasted text: its sentences, and the clauses of the open one.

use super::analysis::{Analysis, Corrections, Paragraph};
use super::clause::ClauseCard;
use super::dictionary::Dictionary;
use super::japanese;
use super::kept::{TestList, keep_test, show_expectation};
use super::phrase::phrase_menu;
use super::readings::show_readings;
use crate::document::{Derived, Memo, Shared};
use crate::lexicon::{Step, TestSentence};
use crate::selection::{Selection, Selector};
use crate::text::{Text, counted};
use crate::ui::view::{Place, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{
    Named, SHORT_ROW, bold, labelled, list_row, note, page, short_list, text_area, text_field, two_sides, weak,
};
use egui::text::LayoutJob;
use egui::{FontId, Stroke, TextFormat, Ui};
use rustc_hash::FxHashMap;

pub const SENTENCE_FIELD: &str = "Japanese sentence";

const LIST_WIDTH: f32 = 320.0;
const MAX_PAGE_WIDTH: f32 = 1000.0;
/// A longer text scrolls in its box.
const MAX_FIELD_HEIGHT: f32 = 72.0;
/// Of the side's height, for the list of sentences. The tests have the rest.
const SENTENCES_SHARE: f32 = 0.55;

/// The text to analyse.
#[derive(Clone, Default, PartialEq)]
pub struct Input {
    pub text: Text,
    /// Of the clause to open, where a test or a corpus gives one.
    pub segmentation: Text,
}

impl Input {
    fn of_test(test: &TestSentence) -> Self {
        Self { text: test.text.clone(), segmentation: test.segmentation.clone() }
    }
}

/// The places of a sentence in the text, and of a clause in that sentence.
#[derive(Clone, Copy)]
struct Open {
    sentence: usize,
    clause: usize,
}

#[derive(Default)]
pub struct SentenceTab {
    /// `None` until the tab is first shown or given a text.
    input: Option<Input>,
    /// `None` until the input has been analysed.
    open: Option<Open>,
    /// The open clause has just changed, and its card may be out of view.
    scrolls_to_clause: bool,
    /// By the text of their sentence, so that they outlast edits to the others.
    corrections: FxHashMap<Text, Corrections>,
    paragraph: Derived<(Shared<Selector>, Text), Paragraph>,
    analysis: Memo<(Shared<Paragraph>, usize, Corrections), Analysis>,
    tests: TestList,
}

impl SentenceTab {
    pub fn open(&mut self, input: Input) {
        self.input = Some(input);
        self.open = None;
    }

    pub fn place(&self) -> Option<Place> {
        let Input { text, segmentation } = self.input.clone()?;
        Some(Place::Sentence { text, segmentation })
    }

    pub fn step(&mut self, step: Step, view: &View) {
        if let Some(test) = self.tests.step(step, view) {
            self.open(Input::of_test(test));
        }
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, selector: &Shared<Selector>, dictionary: &mut Dictionary) {
        if self.input.is_none() {
            self.input = view.lexicon.grammar().tests.front().map(Input::of_test);
        }

        theme::side_list(ui, "test sentences", LIST_WIDTH).show(ui, |ui| {
            self.show_sentences(ui);
            if let Some(test) = self.tests.show(ui, view, selector) {
                self.open(Input::of_test(&test));
            }
        });
        theme::canvas(ui).show(ui, |ui| {
            page(ui, "sentence", MAX_PAGE_WIDTH, |ui| {
                dictionary.show_advice(ui, view);
                self.show_text(ui, view, selector);
            });
        });
    }

    /// Those of the text, if it has several.
    fn show_sentences(&mut self, ui: &mut Ui) {
        let has_text = self.input.as_ref().is_some_and(|input| !input.text.trim().is_empty());
        let Some(paragraph) = self.paragraph.latest().filter(|own| has_text && own.sentences.len() > 1) else { return };
        let count = paragraph.sentences.len();
        ui.take_available_width();
        let heading = |ui: &mut Ui| drop(ui.label(bold(counted(count, "sentence"))));
        two_sides(ui, heading, |ui| drop(ui.label(note("clauses that fit"))));

        let rows = ((ui.available_height() * SENTENCES_SHARE / SHORT_ROW) as usize).max(1);
        short_list(ui, "Sentences of the text", count, rows, |ui, place| {
            let sentence = &paragraph.sentences[place];
            let (fitted, all) = (paragraph.fitted[place], sentence.clauses.len());
            let color = if fitted == all { colors(ui).weak } else { colors(ui).warning };
            let share = |ui: &mut Ui| {
                let name = format!("{fitted} of {} fit", counted(all, "clause"));
                ui.label(note(format!("{fitted} of {all}")).color(color)).named(name);
            };
            let contents = |ui: &mut Ui| two_sides(ui, |ui| drop(ui.label(sentence.text.as_str())), share);
            let is_open = self.open.is_some_and(|open| open.sentence == place);
            if list_row(ui, SHORT_ROW, is_open, &format!("Sentence {}", place + 1), contents).clicked() {
                self.open = Some(Open { sentence: place, clause: sentence.main_place() });
            }
        });
        ui.separator();
    }

    fn show_text(&mut self, ui: &mut Ui, view: &View, selector: &Shared<Selector>) {
        let mut input = self.input.clone().unwrap_or_default();
        if let Some(text) = show_text_field(ui, &input.text) {
            input = Input { text, segmentation: Text::default() };
            self.open(input.clone());
        }
        if input.text.trim().is_empty() {
            self.tests.open = None;
            ui.label(weak("Type or paste Japanese text, to see its clauses and which frames fit them."));
            if ui.link("Try an example").clicked() {
                self.open(Input { text: japanese::EXAMPLE.into(), segmentation: Text::default() });
            }
            return;
        }

        view.derive(&mut self.paragraph, (selector.clone(), input.text.clone()), || {
            let (selector, text) = (selector.clone(), input.text.clone());
            move || Paragraph::new(selector, text)
        });
        // While a job runs, the text before it stays in view.
        let Some(paragraph) = self.paragraph.latest().cloned() else { return };
        let is_current = paragraph.text == input.text;
        let segmentation = if is_current { input.segmentation.as_str() } else { "" };
        let kept_open = self.open.filter(|open| open.sentence < paragraph.sentences.len());
        let Some(mut open) = kept_open.or_else(|| self.arrive(&paragraph, segmentation)) else { return };

        self.show_sentence(ui, view, &paragraph, &mut open);
        self.open = is_current.then_some(open);
    }

    fn arrive(&mut self, paragraph: &Paragraph, segmentation: &str) -> Option<Open> {
        let (sentence, clause) = paragraph.locate(segmentation)?;
        if !segmentation.is_empty() {
            let text = paragraph.sentences[sentence].text.clone();
            self.corrections.entry(text).or_default().insert(clause, segmentation.into());
        }
        Some(Open { sentence, clause })
    }

    fn show_sentence(&mut self, ui: &mut Ui, view: &View, paragraph: &Shared<Paragraph>, open: &mut Open) {
        let text = &paragraph.sentences[open.sentence].text;
        let mut corrections = self.corrections.remove(text).unwrap_or_default();
        let key = (paragraph.clone(), open.sentence, corrections.clone());
        let analysis = self.analysis.get(key, || Analysis::new(paragraph, open.sentence, &corrections));
        open.clause = open.clause.min(analysis.sentence.main_place());

        if analysis.clauses.len() > 1 || paragraph.sentences.len() > 1 {
            ui.label(marked_sentence(ui, view, &analysis.clauses[open.clause].selection));
        }
        if !analysis.sentence.loose.is_empty() {
            ui.horizontal_wrapped(|ui| {
                ui.label(note("In no clause"));
                for phrase in &analysis.sentence.loose {
                    phrase_menu(ui, &analysis.sentence, None, phrase, &mut corrections);
                }
            });
        }

        let selector = &*paragraph.selector;
        let opened = open.clause;
        let scrolls = std::mem::take(&mut self.scrolls_to_clause);
        for place in 0..analysis.clauses.len() {
            let card = ClauseCard { view, selector, analysis, place, is_open: place == opened };
            let shown = ui.push_id(place, |ui| card.show(ui, &mut corrections));
            if shown.inner {
                (open.clause, self.scrolls_to_clause) = (place, true);
            }
            if place == opened {
                if scrolls {
                    ui.scroll_to_rect(shown.response.rect.expand2(egui::vec2(0.0, 3.0 * SHORT_ROW)), None);
                }
                show_open_clause(ui, view, selector, analysis, opened, &mut corrections);
                ui.add_space(8.0);
            }
        }

        self.tests.open = analysis.clauses[opened].test;
        if !corrections.is_empty() {
            self.corrections.insert(text.clone(), corrections);
        }
    }
}

/// Returns the text if it has changed.
fn show_text_field(ui: &mut Ui, text: &str) -> Option<Text> {
    let mut text = text.to_owned();
    let field = |ui: &mut Ui| {
        let field = text_area(ui, ui.make_persistent_id(SENTENCE_FIELD), &mut text, |edit| {
            let edit = edit.frame(egui::Frame::new()).hint_text(japanese::SENTENCE_HINT);
            edit.desired_rows(1).desired_width(f32::INFINITY)
        });
        field.response.response.named(SENTENCE_FIELD).changed()
    };
    let scrolled = egui::ScrollArea::vertical().id_salt("text").min_scrolled_height(0.0).max_height(MAX_FIELD_HEIGHT);
    let is_changed = theme::card(ui).inner_margin(8).show(ui, |ui| scrolled.show(ui, field).inner).inner;
    is_changed.then(|| text.into())
}

/// The sentence, with one clause's predicate and phrases underlined in the colours of their cases.
fn marked_sentence(ui: &Ui, view: &View, selection: &Selection) -> LayoutJob {
    let clause = &selection.clause;
    let phrases = clause.phrases.iter().zip(selection.cases());
    let mut marks: Vec<_> =
        phrases.map(|(phrase, case)| (phrase.span, colors(ui).marker(&[case], view.language()))).collect();
    marks.push((clause.span, colors(ui).text));
    marks.sort_by_key(|(span, _)| span.start);

    let plain = TextFormat::simple(FontId::proportional(17.0), colors(ui).weak);
    let mut job = LayoutJob::default();
    let mut done = 0;
    for (span, color) in marks {
        if let Some(before) = clause.text.get(done..span.range().start).filter(|_| !span.is_empty()) {
            job.append(before, 0.0, plain.clone());
            job.append(
                span.of(&clause.text),
                0.0,
                TextFormat { color, underline: Stroke::new(1.5, color), ..plain.clone() },
            );
            done = span.range().end;
        }
    }
    job.append(clause.text.get(done..).unwrap_or_default(), 0.0, plain);
    job
}

/// Its segmentation, its test and its readings.
fn show_open_clause(
    ui: &mut Ui,
    view: &View,
    selector: &Selector,
    analysis: &Analysis,
    place: usize,
    corrections: &mut Corrections,
) {
    let clause = &analysis.clauses[place];
    let shown = match corrections.get(&place).filter(|own| !own.is_empty()) {
        Some(own) => own.to_string(),
        None if clause.correction.is_empty() => clause.selection.clause.segmentation(),
        None => clause.correction.to_string(),
    };
    let help = "Spaces between the words, and a hyphen before each particle";
    if let Some(edited) = labelled(ui, "Read as", |ui| text_field(ui, "Segmentation", &shown, help)) {
        corrections.insert(place, edited.value);
    }

    let advice = if analysis.clauses.len() > 1 {
        "To correct it, drag a phrase to another clause or open its menu. Or retype it here, as noun-particle."
    } else {
        "To correct it, retype it here, with spaces between the words and a hyphen before each particle."
    };
    let is_corrected = analysis.clauses.iter().any(|clause| !clause.correction.is_empty());
    two_sides(
        ui,
        |ui| drop(ui.label(weak(advice).small())),
        |ui| {
            if is_corrected && ui.link("Undo the corrections").clicked() {
                // An empty one also sets aside what a test has kept.
                *corrections = (0..analysis.clauses.len()).map(|place| (place, Text::default())).collect();
            }
        },
    );

    if let Some(test) = clause.test {
        ui.horizontal_wrapped(|ui| show_expectation(ui, view, test));
    }
    if let Some(right_reading) = show_readings(ui, view, selector, &clause.selection) {
        keep_test(view, clause.selection.as_test(right_reading, &analysis.segmentation_to_keep(place)), clause.test);
    }
}
