//! The uses that are kept with their right translations, and rerun after every edit.

use crate::document::{Derived, Shared};
use crate::lexicon::{Edit, LanguageCode, Lattice, TestUse, Use};
use crate::text::{Text, counted};
use crate::translation::{Translation, Translator};
use crate::ui::view::{Command, View};
use crate::ui::widgets::{
    Chip, SHORT_ROW, bold, column, icon_button, labelled, note, test_row, two_sides, values_field, virtual_list,
};
use egui::Ui;
use egui_phosphor::regular as icon;
use rayon::prelude::*;

/// A test use with what it gave. The text is empty where there was no translation.
struct Outcome {
    test: TestUse,
    with_extension: Text,
    without_extension: Text,
}

#[derive(Default)]
pub struct TestList {
    outcomes: Derived<(Shared<Translator>, Option<LanguageCode>), Vec<Outcome>>,
    /// The open use is to be scrolled into sight, once it is in the list.
    pub should_reveal: bool,
}

impl TestList {
    pub fn update(&mut self, view: &View, translator: &Shared<Translator>, target_language: Option<&LanguageCode>) {
        view.derive(&mut self.outcomes, (translator.clone(), target_language.cloned()), || {
            let translator = translator.clone();
            let target_language = target_language.cloned();
            move || run_tests(&translator, target_language.as_ref())
        });
    }

    /// `open` is the position of the open use. Returns a use that was clicked.
    pub fn show(&mut self, ui: &mut Ui, view: &View, open: Option<usize>) -> Option<Use> {
        let outcomes = self.outcomes.latest()?;

        show_heading(ui, view, outcomes.len());
        show_accuracy(ui, outcomes, "with extension", |outcome| &outcome.with_extension);
        show_accuracy(ui, outcomes, "without", |outcome| &outcome.without_extension);
        if outcomes.is_empty() {
            ui.label(note("Keep a use with its right translation, and it is rerun after every edit."));
        }

        let reveal = if self.should_reveal { open } else { None };
        if reveal.is_some() {
            self.should_reveal = false;
        }

        let mut clicked = None;
        virtual_list(ui, "tests", outcomes.len(), SHORT_ROW, reveal, |ui, position| {
            let Outcome { test, with_extension: answer, .. } = &outcomes[position];
            if test_row(ui, open == Some(position), &test.given.text(), answer, passes(test, answer)).clicked() {
                clicked = Some(test.given.clone());
            }
        });
        clicked
    }
}

fn run_tests(translator: &Translator, target_language: Option<&LanguageCode>) -> Vec<Outcome> {
    let run = |test: &TestUse| Outcome {
        test: test.clone(),
        with_extension: chosen_text(&translator.translate(&test.given, target_language, true)),
        without_extension: chosen_text(&translator.translate(&test.given, target_language, false)),
    };

    let tests: Vec<_> = translator.lexicon.lattice().tests.iter().collect();
    tests.into_par_iter().map(run).collect()
}

fn chosen_text(translation: &Translation) -> Text {
    match translation.choice() {
        Some(target) => target.text.clone(),
        None => Text::default(),
    }
}

/// `None` if nothing is expected of the test.
fn passes(test: &TestUse, answer: &Text) -> Option<bool> {
    if test.expected.is_empty() { None } else { Some(test.expected.contains(answer)) }
}

fn show_heading(ui: &mut Ui, view: &View, count: usize) {
    let title = |ui: &mut Ui| {
        ui.label(bold(counted(count, "test use")));
    };
    two_sides(ui, title, |ui| {
        if icon_button(ui, icon::DOWNLOAD_SIMPLE, "Import test uses").clicked() {
            view.run(Command::ImportUses);
        }
    });
}

fn show_accuracy(ui: &mut Ui, outcomes: &[Outcome], condition: &str, answer: impl Fn(&Outcome) -> &Text) {
    let mut judged = 0_u32;
    let mut right = 0;
    for outcome in outcomes {
        if let Some(is_right) = passes(&outcome.test, answer(outcome)) {
            judged += 1;
            right += u32::from(is_right);
        }
    }

    if judged > 0 {
        let percentage = 100.0 * f64::from(right) / f64::from(judged);
        ui.label(note(format!("{percentage:.1}% right {condition} ({right} of {judged})")));
    }
}

/// For a use that is not a test yet. What it gives now becomes what it should give.
pub fn offer_to_keep(ui: &mut Ui, view: &View, given: &Use, translation: &Translation) {
    if ui.button("Keep as a test use").clicked() {
        let expected = translation.choice().map(|target| target.text.clone()).into_iter().collect();

        let mut lattice = view.lexicon.lattice().clone();
        lattice.tests.push_back(TestUse { given: given.clone(), expected });
        store(view, lattice);
    }
}

/// The right translations of a test use, and the button that removes it.
pub fn edit_test(ui: &mut Ui, view: &View, position: usize) {
    let expected = &view.lexicon.lattice().tests[position].expected;
    let field = |ui: &mut Ui| values_field(ui, "Right translations", expected, |word| Chip::new(word.as_str()));

    let mut edited = None;
    let mut is_removed = false;
    labelled(ui, "Should give", |ui| {
        ui.horizontal_top(|ui| {
            edited = column(ui, ui.available_width() - 40.0, field).inner;
            is_removed = icon_button(ui, icon::TRASH, "Remove this test use").clicked();
        });
    });

    let mut lattice = view.lexicon.lattice().clone();
    if is_removed {
        lattice.tests.remove(position);
        store(view, lattice);
    } else if let Some(edited) = edited {
        lattice.tests[position].expected = edited.value;
        store(view, lattice);
    }
}

fn store(view: &View, lattice: Lattice) {
    view.edit(Edit::Several("Edit test uses".into(), vec![Edit::SetLattice(Box::new(lattice))]));
}
