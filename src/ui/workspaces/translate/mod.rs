//! The Translate workspace: one use at a time, the list of test uses, and the rules for compounds.

mod grounds;
mod rules;
mod steps;
mod test_uses;

use crate::document::{Derived, Memo, Revision, Shared};
use crate::import::wordnet;
use crate::lexicon::{LanguageCode, Lattice, Lexicon, Step, Use};
use crate::text::Text;
use crate::translation::{Translation, Translator};
use crate::ui::view::{Command, Commands, Descriptor, Place, Tabs, View, Workspace, WorkspaceId, tabs};
use crate::ui::widgets::{
    busy_state, choice, column, empty_state, focus_later, page, right_aligned, text_field, theme, unknown_noun, weak,
};
use egui::Ui;
use egui_phosphor::regular as icon;
use test_uses::TestList;

pub const DESCRIPTOR: Descriptor = Descriptor {
    id: WorkspaceId("Translate"),
    name: "Translate",
    icon: icon::TRANSLATE,
    help: "Translate a verb with its arguments",
    keys: &[],
    takes_verdicts: false,
};

const VERB_FIELD: &str = "Verb";

tabs!(Use "Use", Rules "Action rules");

#[derive(Default)]
pub struct TranslateWorkspace {
    /// `None` until a use is typed or picked.
    given: Option<Use>,
    /// `None` stands for the language that the verb is not in.
    target_language: Option<LanguageCode>,
    tab: Tab,
    translator: Derived<Revision, Translator>,
    tests: TestList,
    grounds: grounds::Grounds,
    translation: Memo<TranslationInputs, Translation>,
}

#[derive(Clone, PartialEq)]
struct TranslationInputs {
    translator: Shared<Translator>,
    given: Use,
    target_language: Option<LanguageCode>,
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
            theme::canvas(ui).show(ui, |ui| busy_state(ui, "Indexing the senses"));
            return;
        };
        if translator.senses.languages.len() < 2 {
            theme::canvas(ui).show(ui, |ui| show_empty(ui, view));
            return;
        }
        self.target_language.take_if(|code| !translator.senses.languages.contains(code));

        egui::Panel::top("translate tabs").frame(theme::bar(ui)).show(ui, |ui| self.show_bar(ui, view, &translator));
        theme::side_list(ui, "test uses", 320.0).show(ui, |ui| self.show_tests(ui, view, &translator));
        theme::canvas(ui).show(ui, |ui| match self.tab {
            Tab::Rules => page(ui, "rules", 900.0, |ui| rules::show(ui, view)),
            Tab::Use => page(ui, "use", 1000.0, |ui| self.show_use(ui, view, &translator)),
        });
    }

    fn place(&self) -> Option<Place> {
        self.given.clone().map(Place::Use)
    }

    fn arrive(&mut self, place: &Place, _: &Lexicon) -> bool {
        let Place::Use(given) = place else { return false };
        self.tab = Tab::Use;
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
                focus_later(context, VERB_FIELD);
            }
            Operation::Step(step) => {
                let lattice = view.lexicon.lattice();
                let next = step.from(self.test_position(lattice), lattice.tests.len());
                if let Some(test) = next.and_then(|next| lattice.tests.get(next)) {
                    self.select(test.given.clone());
                }
            }
        }
    }
}

impl TranslateWorkspace {
    fn select(&mut self, given: Use) {
        self.given = Some(given);
        self.tests.should_reveal = true;
    }

    /// Where the open use is among the test uses, if it is one.
    fn test_position(&self, lattice: &Lattice) -> Option<usize> {
        lattice.tests.iter().position(|test| Some(&test.given) == self.given.as_ref())
    }

    fn show_bar(&mut self, ui: &mut Ui, view: &View, translator: &Translator) {
        let options = [None].into_iter().chain(translator.senses.languages.iter().cloned().map(Some));
        let name = |code: &Option<LanguageCode>| target_name(view, code.as_ref());

        ui.horizontal(|ui| {
            self.tab.show(ui);
            right_aligned(ui, |ui| {
                if let Some(chosen) = choice(ui, "Target language", 170.0, &self.target_language, options, name) {
                    self.target_language = chosen;
                }
                ui.label(weak("Into"));
            });
        });
    }

    fn show_tests(&mut self, ui: &mut Ui, view: &View, translator: &Shared<Translator>) {
        ui.take_available_width();
        self.tests.update(view, translator, self.target_language.as_ref());

        let open = self.test_position(view.lexicon.lattice());
        if let Some(clicked) = self.tests.show(ui, view, open) {
            self.given = Some(clicked);
            self.tab = Tab::Use;
        }
    }

    fn show_use(&mut self, ui: &mut Ui, view: &View, translator: &Shared<Translator>) {
        let lattice = view.lexicon.lattice();
        let given = self.given.get_or_insert_with(|| match lattice.tests.front() {
            Some(first) => first.given.clone(),
            None => Use::default(),
        });
        use_fields(ui, given);

        let given = given.clone();
        let test_position = self.test_position(lattice);
        let inputs = TranslationInputs {
            translator: translator.clone(),
            given: given.clone(),
            target_language: self.target_language.clone(),
        };
        let translation =
            self.translation.get(inputs.clone(), || translator.translate(&given, self.target_language.as_ref(), true));
        if translation.sources.is_empty() {
            ui.label(weak(why_no_source(&given)));
            return;
        }

        steps::answer(ui, view, translation);
        self.grounds.show(ui, view, &inputs, translation);
        for noun in translation.unknown_nouns.iter().filter_map(|&participant| given.noun(participant)) {
            unknown_noun(ui, view, noun);
        }
        match test_position {
            Some(position) => test_uses::edit_test(ui, view, position),
            None => test_uses::offer_to_keep(ui, view, &given, translation),
        }
        steps::show(ui, view, translator, &given, translation);
    }
}

fn show_empty(ui: &mut Ui, view: &View) {
    let has_second_language = view.lexicon.settings().languages.len() > 1;
    let advice = if has_second_language {
        "Translation needs senses of two languages that are attached to the concepts of a lattice."
    } else {
        "Translation needs words of a second language, and a lattice of concepts that the senses of both are attached to."
    };
    empty_state(ui, "Nothing to translate between", advice, |ui| {
        if !has_second_language && ui.button("Add a language…").clicked() {
            view.run(Command::Settings);
        }
        if ui.button("Go to the lattice").clicked() {
            view.go(Place::Lattice);
        }
        if ui.button("Start a new lexicon from a wordnet…").clicked() {
            view.run(Command::Import(&wordnet::SOURCE));
        }
    });
}

fn target_name(view: &View, code: Option<&LanguageCode>) -> String {
    match view.lexicon.settings().languages.iter().find(|language| Some(&language.code) == code) {
        Some(language) => language.name.to_string(),
        None => "the other language".to_owned(),
    }
}

fn why_no_source(given: &Use) -> String {
    if given.verb.is_empty() {
        "Type a verb and its arguments.".to_owned()
    } else {
        format!("No sense of “{}” is attached to the lattice.", given.verb)
    }
}

/// The verb and its nouns, side by side.
fn use_fields(ui: &mut Ui, given: &mut Use) {
    let Use { verb, nouns: [subject, object, instrument] } = given;
    let fields = [("Subject", subject), (VERB_FIELD, verb), ("Object", object), ("Instrument", instrument)];
    let count = fields.len() as f32;
    let width = ((ui.available_width() - (count - 1.0) * ui.spacing().item_spacing.x) / count).floor();

    egui::Frame::new().show(ui, |ui| {
        ui.horizontal_top(|ui| {
            for (name, value) in fields {
                column(ui, width, |ui| word_field(ui, name, value));
            }
        });
    });
}

fn word_field(ui: &mut Ui, name: &str, value: &mut Text) {
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.label(weak(name).small());

    if let Some(edited) = theme::card(ui).inner_margin(1).show(ui, |ui| text_field(ui, name, value, "")).inner {
        *value = edited.value;
    }
}
