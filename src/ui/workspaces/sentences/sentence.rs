//! One typed sentence, and the list of those kept as tests.

use super::{edit_grammar, readings};
use crate::document::{Derived, Memo, Shared};
use crate::lexicon::{Step, TestSentence};
use crate::selection::{Clause, Selection, Selector, voice_name};
use crate::text::{Text, counted, join};
use crate::ui::view::{Place, View};
use crate::ui::widgets::{theme, *};
use egui::Ui;
use egui_phosphor::regular as icon;
use rayon::prelude::*;

pub const FIELD: &str = "Japanese sentence";

#[derive(Default)]
pub struct SentenceTab {
    /// The text, and its segmentation if that was corrected. `None` until one is typed or picked.
    typed: Option<(Text, Text)>,
    selection: Memo<(Shared<Selector>, (Text, Text)), Selection>,
    outcomes: Derived<Shared<Selector>, Vec<(TestSentence, bool)>>,
    reveals: bool,
}

impl SentenceTab {
    pub fn open(&mut self, clause: &Clause) {
        self.typed = Some((
            if clause.text.is_empty() { clause.segmentation().into() } else { clause.text.clone() },
            clause.segmentation().into(),
        ));
    }

    pub fn place(&self) -> Option<Place> {
        self.typed.clone().map(|(text, segmentation)| Place::Sentence { text, segmentation })
    }

    pub fn select(&mut self, text: Text, segmentation: Text) {
        self.typed = Some((text, segmentation));
    }

    fn test_place(&self, view: &View) -> Option<usize> {
        view.lexicon
            .grammar()
            .tests
            .iter()
            .position(|test| self.typed.as_ref().is_some_and(|typed| typed.0 == test.text))
    }

    pub fn step(&mut self, step: Step, view: &View) {
        let tests = &view.lexicon.grammar().tests;
        if let Some(test) = step.from(self.test_place(view), tests.len()).and_then(|next| tests.get(next)) {
            (self.typed, self.reveals) = (Some((test.text.clone(), test.segmentation.clone())), true);
        }
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, selector: &Shared<Selector>) {
        let first = view.lexicon.grammar().tests.front();
        self.typed.get_or_insert_with(|| {
            first.map(|test| (test.text.clone(), test.segmentation.clone())).unwrap_or_default()
        });
        theme::side_list(ui, "test sentences", 320.0).show(ui, |ui| self.tests(ui, view, selector));
        theme::canvas(ui).show(ui, |ui| page(ui, "sentence", 1000.0, |ui| self.one_sentence(ui, view, selector)));
    }

    fn tests(&mut self, ui: &mut Ui, view: &View, selector: &Shared<Selector>) {
        ui.take_available_width();
        view.derive(&mut self.outcomes, selector.clone(), || {
            let selector = selector.clone();
            move || {
                Vec::from_iter(&selector.lexicon.grammar().tests)
                    .into_par_iter()
                    .map(|test| (test.clone(), selector.passes(test)))
                    .collect()
            }
        });
        let (open, outcomes) = (self.test_place(view), self.outcomes.latest().map_or(&[][..], |outcomes| outcomes));
        if outcomes.is_empty() {
            ui.label(bold("Test sentences"));
            ui.label(weak("Keep a sentence with its right reading, and it is rerun after every edit.").size(13.0));
        } else {
            let right = outcomes.iter().filter(|outcome| outcome.1).count();
            ui.label(bold(format!("{right} of {} right", counted(outcomes.len(), "test sentence"))));
        }
        virtual_list(
            ui,
            "tests",
            outcomes.len(),
            SHORT_ROW,
            open.filter(|_| std::mem::take(&mut self.reveals)),
            |ui, place| {
                let (test, passes) = &outcomes[place];
                if test_row(ui, open == Some(place), &test.text, "", Some(*passes)).clicked() {
                    self.typed = Some((test.text.clone(), test.segmentation.clone()));
                }
            },
        );
    }

    fn one_sentence(&mut self, ui: &mut Ui, view: &View, selector: &Shared<Selector>) {
        let typed = self.typed.get_or_insert_default();
        let hint = "子供がパンを食べた, or X-ga Y-wo tabe-sase-rareru";
        if let Some(edited) = theme::card(ui).inner_margin(4).show(ui, |ui| text_field(ui, FIELD, &typed.0, hint)).inner
        {
            *typed = (edited.value, Text::default());
        }
        if typed.0.is_empty() {
            let advice = "Type a Japanese clause, to see which frames fit it and why the first one wins.";
            return drop(ui.label(weak(advice)));
        }
        let selection =
            self.selection.get((selector.clone(), typed.clone()), || selector.read(&typed.0, &typed.1, true));
        let shown = if typed.1.is_empty() { selection.clause.segmentation() } else { typed.1.to_string() };
        let help = "To correct it, put spaces between the words and a hyphen before each particle";
        if let Some(edited) = labelled(ui, "Read as", |ui| text_field(ui, "Segmentation", &shown, help)) {
            typed.1 = edited.value;
        }
        ui.label(weak(help).small());

        let (mut grammar, segmentation) = (view.lexicon.grammar().clone(), typed.1.clone());
        let place = grammar.tests.iter().position(|test| test.text == typed.0);
        if let Some(place) = place {
            let (test, mut is_removed) = (&grammar.tests[place], false);
            let name =
                view.lexicon.frame(&test.frame).map_or("a frame that is gone".into(), |frame| frame.sense_name());
            let voice = voice_name(&test.voice);
            let expected = format!("Kept as a test. It should give {name}, {voice}, with {}", join(&test.cases, " "));
            ui.horizontal_wrapped(|ui| {
                ui.label(weak(expected));
                is_removed = icon_button(ui, icon::TRASH, "Remove this test").clicked();
            });
            if is_removed {
                grammar.tests.remove(place);
                return edit_grammar(view, "Remove test sentence", grammar, None);
            }
        }
        if let Some(right) = readings::show(ui, view, selector, selection) {
            match (place, selection.as_test(right, &segmentation)) {
                (Some(place), test) => grammar.tests[place] = test,
                (None, test) => grammar.tests.push_back(test),
            }
            edit_grammar(view, "Keep test sentence", grammar, None);
        }
    }
}
