//! The Translate workspace: one use at a time, the list of test uses, and the rules for compounds.

mod rules;
mod steps;

use crate::document::{Derived, Memo, Revision, Shared};
use crate::import::wordnet;
use crate::lexicon::{Edit, LanguageCode, Lattice, Lexicon, Step, TestUse, Use};
use crate::text::{Text, counted};
use crate::translation::{Translation, Translator};
use crate::ui::view::{Command, Commands, Descriptor, Place, Tabs, View, Workspace, WorkspaceId, tabs};
use crate::ui::widgets::{theme, *};
use egui::Ui;
use egui_phosphor::regular as icon;
use rayon::prelude::*;

pub const DESCRIPTOR: Descriptor = Descriptor {
    id: WorkspaceId("Translate"),
    name: "Translate",
    icon: icon::TRANSLATE,
    help: "Translate a verb with its arguments",
    keys: &[],
    takes_verdicts: false,
};

/// What each of a translator's test uses gave: with extension, and without.
type Outcomes = (Shared<Translator>, Vec<[Text; 2]>);

tabs!(Use "Use", Rules "Action rules");

#[derive(Default)]
pub struct TranslateWorkspace {
    /// `None` until a use is typed or picked.
    given: Option<Use>,
    into: Option<LanguageCode>,
    tab: Tab,
    reveals: bool,
    translator: Derived<Revision, Translator>,
    outcomes: Derived<(Shared<Translator>, Option<LanguageCode>), Outcomes>,
    translation: Memo<(Shared<Translator>, Use, Option<LanguageCode>), Translation>,
}

impl Workspace for TranslateWorkspace {
    fn descriptor(&self) -> &'static Descriptor {
        &DESCRIPTOR
    }

    fn show(&mut self, ui: &mut Ui, view: &View) {
        view.derive(&mut self.translator, view.document.revision(), || {
            let lexicon = view.lexicon.clone();
            move || Translator::new(&lexicon)
        });
        let Some(translator) = self.translator.latest().cloned() else {
            return drop(theme::canvas(ui).show(ui, |ui| working(ui, "Indexing the senses")));
        };
        if translator.senses.languages.len() < 2 {
            let advice = "Translation needs senses of two languages attached to the concepts of a lattice.";
            theme::canvas(ui).show(ui, |ui| {
                empty_state(ui, "Nothing to translate between", advice, |ui| {
                    ui.add(primary_button(ui, "Go to the lattice")).clicked().then(|| view.go(Place::Lattice));
                    ui.button(Command::Import(&wordnet::SOURCE).label())
                        .clicked()
                        .then(|| view.run(Command::Import(&wordnet::SOURCE)));
                });
            });
            return;
        }
        self.into.take_if(|code| !translator.senses.languages.contains(code));
        egui::Panel::top("translate tabs").frame(theme::bar(ui)).show(ui, |ui| self.bar(ui, view, &translator));
        theme::side_list(ui, "test uses", 320.0).show(ui, |ui| self.tests(ui, view, &translator));
        theme::canvas(ui).show(ui, |ui| match self.tab {
            Tab::Rules => page(ui, "rules", 900.0, |ui| rules::show(ui, view)),
            Tab::Use => page(ui, "use", 1000.0, |ui| self.one_use(ui, view, &translator)),
        });
    }

    fn place(&self) -> Option<Place> {
        self.given.clone().map(Place::Use)
    }

    fn arrive(&mut self, place: &Place, _: &Lexicon) -> bool {
        let Place::Use(given) = place else { return false };
        self.select(given.clone());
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
    Step(Step),
}

impl Commands for TranslateWorkspace {
    type Operation = Operation;

    fn operation(&self, command: Command, _: &View) -> Option<Operation> {
        match command {
            Command::Find => Some(Operation::Find),
            _ => command.step().map(Operation::Step),
        }
    }

    fn perform(&mut self, operation: Operation, view: &View, context: &egui::Context) {
        match operation {
            Operation::Find => {
                self.tab = Tab::Use;
                focus_later(context, "Verb");
            }
            Operation::Step(step) => {
                let lattice = view.lexicon.lattice();
                let next = step.from(self.test_place(lattice), lattice.tests.len());
                if let Some(test) = next.and_then(|next| lattice.tests.get(next)) {
                    self.given = Some(test.given.clone());
                    self.reveals = true;
                }
            }
        }
    }
}

impl TranslateWorkspace {
    fn select(&mut self, given: Use) {
        (self.given, self.tab, self.reveals) = (Some(given), Tab::Use, true);
    }

    fn test_place(&self, lattice: &Lattice) -> Option<usize> {
        lattice.tests.iter().position(|test| Some(&test.given) == self.given.as_ref())
    }

    fn bar(&mut self, ui: &mut Ui, view: &View, translator: &Translator) {
        ui.horizontal(|ui| {
            self.tab.show(ui);
            right_aligned(ui, |ui| {
                let languages = &view.lexicon.settings().languages;
                let name = |code: &Option<LanguageCode>| {
                    languages
                        .iter()
                        .find(|known| Some(&known.code) == code.as_ref())
                        .map_or("the other language", |known| &known.name)
                        .into()
                };
                let options = [None].into_iter().chain(translator.senses.languages.iter().cloned().map(Some));
                self.into = choice(ui, "Target language", 170.0, &self.into, options, name)
                    .unwrap_or_else(|| self.into.clone());
                ui.label(weak("Into"));
            });
        });
    }

    fn tests(&mut self, ui: &mut Ui, view: &View, translator: &Shared<Translator>) {
        ui.take_available_width();
        view.derive(&mut self.outcomes, (translator.clone(), self.into.clone()), || {
            let (translator, into) = (translator.clone(), self.into.clone());
            move || {
                let tests: Vec<_> = translator.lexicon.lattice().tests.iter().collect();
                let outcome = |test: &&TestUse| {
                    [true, false].map(|may_extend| {
                        translator
                            .translate(&test.given, into.as_ref(), may_extend)
                            .choice()
                            .map(|choice| choice.text.clone())
                            .unwrap_or_default()
                    })
                };
                let outcomes = tests.par_iter().map(outcome).collect();
                (translator, outcomes)
            }
        });
        let open = self.test_place(view.lexicon.lattice());
        let Some((source, outcomes)) = self.outcomes.latest().map(|outcomes| &**outcomes) else { return };
        let tests = &source.lexicon.lattice().tests;
        two_sides(
            ui,
            |ui| drop(ui.label(bold(counted(tests.len(), "test use")))),
            |ui| {
                icon_button(ui, icon::DOWNLOAD_SIMPLE, "Import test uses")
                    .clicked()
                    .then(|| view.run(Command::ImportUses));
            },
        );
        let judged = || tests.iter().zip(outcomes).filter(|(test, _)| !test.expected.is_empty());
        for (which, words) in
            ["with extension", "without"].into_iter().enumerate().filter(|_| judged().next().is_some())
        {
            let (right, all) =
                (judged().filter(|(test, outcome)| test.expected.contains(&outcome[which])).count(), judged().count());
            ui.label(
                weak(format!("{:.1}% right {words} ({right} of {all})", 100.0 * right as f64 / all as f64)).size(13.0),
            );
        }
        if tests.is_empty() {
            ui.label(weak("Keep a use with its right translation, and it is rerun after every edit.").size(13.0));
        }
        virtual_list(
            ui,
            "tests",
            tests.len(),
            SHORT_ROW,
            open.filter(|_| std::mem::take(&mut self.reveals)),
            |ui, place| {
                let (test, [outcome, _]) = (&tests[place], &outcomes[place]);
                let passes = (!test.expected.is_empty()).then(|| test.expected.contains(outcome));
                if test_row(ui, open == Some(place), &test.given.text(), outcome, passes).clicked() {
                    (self.given, self.tab) = (Some(test.given.clone()), Tab::Use);
                }
            },
        );
    }

    fn one_use(&mut self, ui: &mut Ui, view: &View, translator: &Shared<Translator>) {
        let lattice = view.lexicon.lattice();
        let given =
            self.given.get_or_insert_with(|| lattice.tests.front().map(|test| test.given.clone()).unwrap_or_default());
        let width = ((ui.available_width() - 3.0 * ui.spacing().item_spacing.x) / 4.0).floor();
        theme::card(ui).inner_margin(0).fill(egui::Color32::TRANSPARENT).stroke(egui::Stroke::NONE).show(ui, |ui| {
            ui.horizontal_top(|ui| {
                let Use { verb, nouns: [subject, object, instrument] } = given;
                for (name, value) in
                    [("Subject", subject), ("Verb", verb), ("Object", object), ("Instrument", instrument)]
                {
                    column(ui, width, |ui| {
                        ui.spacing_mut().item_spacing.y = 0.0;
                        ui.label(weak(name).small());
                        let edited =
                            theme::card(ui).inner_margin(1).show(ui, |ui| text_field(ui, name, value, "")).inner;
                        edited.into_iter().for_each(|edited| *value = edited.value);
                    });
                }
            });
        });
        let given = given.clone();
        let (test, key) = (self.test_place(lattice), (translator.clone(), given.clone(), self.into.clone()));
        let translation = self.translation.get(key, || translator.translate(&given, self.into.as_ref(), true));
        if translation.sources.is_empty() {
            let advice = if given.verb.is_empty() {
                "Type a verb and its arguments.".into()
            } else {
                format!("No sense of “{}” is attached to the lattice.", given.verb)
            };
            return drop(ui.label(weak(advice)));
        }
        steps::answer(ui, view, translation);
        translation
            .unknown_nouns
            .iter()
            .filter_map(|&participant| given.noun(participant))
            .for_each(|noun| unknown_noun(ui, view, noun));
        keep_as_test(ui, view, &given, test, translation);
        steps::show(ui, view, translator, &given, translation);
    }
}

fn keep_as_test(ui: &mut Ui, view: &View, given: &Use, place: Option<usize>, translation: &Translation) {
    let mut lattice = view.lexicon.lattice().clone();
    match place {
        None if ui.button("Keep as a test use").clicked() => {
            lattice.tests.push_back(TestUse {
                given: given.clone(),
                expected: translation.choice().map(|choice| choice.text.clone()).into_iter().collect(),
            });
        }
        None => return,
        Some(place) => {
            let mut edited = None;
            let is_removed = labelled(ui, "Should give", |ui| {
                let remove = ui.horizontal_top(|ui| {
                    let expected = &lattice.tests[place].expected;
                    edited = column(ui, ui.available_width() - 40.0, |ui| {
                        values_field(ui, "Right translations", expected, |word| Chip::new(word.as_str()))
                    })
                    .inner;
                    icon_button(ui, icon::TRASH, "Remove this test use").clicked()
                });
                remove.inner
            });
            match edited {
                _ if is_removed => _ = lattice.tests.remove(place),
                Some(edited) => lattice.tests[place].expected = edited.value,
                None => return,
            }
        }
    }
    view.edit(Edit::Several("Edit test uses".into(), vec![Edit::SetLattice(Box::new(lattice))]));
}
