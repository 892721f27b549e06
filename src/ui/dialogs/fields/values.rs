//! The values of one list with their counts: renaming one everywhere, and adding to a list or taking from it.

use super::{Outcome, is_entered};
use crate::document::{Derived, Revision};
use crate::lexicon::{Edit, OwnField, Renaming, Settings, ValueInUse, Vocabulary};
use crate::lists::union;
use crate::query::term;
use crate::text::{Text, compose, counted, loose_key};
use crate::ui::dialogs::parts::input;
use crate::ui::view::{Place, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{
    SHORT_ROW, focus_later, labelled, list_row, note, right_aligned, short_list, two_sides, weak,
};
use egui::{Button, RichText, Ui};

const VALUE_ROWS: usize = 9;
/// Where the definition of a field stands above its values.
const VALUE_ROWS_OF_FIELD: usize = 6;
/// A column with more values than this is no list to choose from.
const MOST_VALUES_TO_CLOSE: usize = 200;
const NEW_NAME: &str = "New name";
const NOT_STATED: &str = "(not stated)";

pub struct ValueList {
    pub vocabulary: Vocabulary,
    values: Derived<Revision, Vec<ValueInUse>>,
    search: String,
    chosen: Option<Text>,
    new_name: String,
}

impl ValueList {
    pub fn new(vocabulary: Vocabulary) -> Self {
        Self { vocabulary, values: Derived::default(), search: String::new(), chosen: None, new_name: String::new() }
    }

    /// `field` is the one whose values these are. Returns whether she has left for the frames that have one.
    pub fn show(&mut self, ui: &mut Ui, view: &View, field: Option<&OwnField>, outcome: &mut Outcome) -> bool {
        view.derive(&mut self.values, view.document.revision(), || {
            let (lexicon, vocabulary) = (view.lexicon.clone(), self.vocabulary.clone());
            move || lexicon.values_in_use(&vocabulary)
        });
        let Some(values) = self.values.latest().cloned() else {
            ui.spinner();
            return false;
        };

        let list = List {
            field,
            vocabulary: self.vocabulary.clone(),
            listed: self.vocabulary.listed(view.lexicon.settings()),
        };
        list.show_remark(ui, view, &values, outcome);
        self.show_search(ui, view, &list, outcome);
        self.show_rows(ui, &list, &values);
        match values.iter().find(|used| Some(&used.value) == self.chosen.as_ref()) {
            Some(chosen) => {
                self.show_renaming(ui, view, &chosen.value, &values, outcome);
                list.show_buttons(ui, view, chosen, outcome)
            }
            None => false,
        }
    }

    fn show_search(&mut self, ui: &mut Ui, view: &View, list: &List, outcome: &mut Outcome) {
        let noun = self.vocabulary.noun();
        let name = if list.can_be_changed() { format!("Find or add a {noun}") } else { format!("Find a {noun}") };
        ui.horizontal(|ui| {
            right_aligned(ui, |ui| {
                let is_typed = !self.search.trim().is_empty();
                let is_clicked = list.can_be_changed() && ui.add_enabled(is_typed, Button::new("Add")).clicked();
                let text_box = input(ui, &name, &mut self.search, &name);
                let value: Text = compose(self.search.trim()).into();
                if !(is_entered(&text_box) || is_clicked) || !list.can_be_changed() {
                    return;
                }

                text_box.request_focus();
                if let Some(objection) = self.vocabulary.objection_to(&value) {
                    outcome.refuse(objection);
                } else if list.set(view, union(&list.listed, &[value]), outcome) {
                    self.search.clear();
                }
            });
        });
    }

    fn show_rows(&mut self, ui: &mut Ui, list: &List, values: &[ValueInUse]) {
        let key = loose_key(self.search.trim());
        let found: Vec<&ValueInUse> =
            values.iter().filter(|used| key.is_empty() || loose_key(&used.value).contains(&key)).collect();

        let rows = if list.field.is_some() { VALUE_ROWS_OF_FIELD } else { VALUE_ROWS };
        short_list(ui, "Values", found.len(), rows, |ui, place| {
            let ValueInUse { value, count } = found[place];
            let name = if value.is_empty() { NOT_STATED } else { value };
            let label = |ui: &mut Ui| {
                ui.label(name);
                if list.field.is_some_and(|field| !field.admits(value)) {
                    ui.label(RichText::new("not in the list").small().color(colors(ui).warning));
                }
            };
            let uses = |ui: &mut Ui| {
                ui.label(weak(counted(*count, "use")).small());
            };
            let is_chosen = self.chosen.as_ref() == Some(value);
            if list_row(ui, SHORT_ROW, is_chosen, &format!("Value {name}"), |ui| two_sides(ui, label, uses)).clicked() {
                self.chosen = Some(value.clone());
                self.new_name = value.to_string();
                focus_later(ui.ctx(), NEW_NAME);
            }
        });
    }

    fn show_renaming(&mut self, ui: &mut Ui, view: &View, old: &Text, values: &[ValueInUse], outcome: &mut Outcome) {
        let is_taken = |new: &str| new != old && values.iter().any(|used| used.value == new && used.count > 0);
        let mut is_confirmed = false;
        labelled(ui, NEW_NAME, |ui| {
            let new = compose(self.new_name.trim()).to_string();
            ui.horizontal(|ui| {
                right_aligned(ui, |ui| {
                    let label = if is_taken(&new) { "Make them one" } else { "Rename everywhere" };
                    is_confirmed = ui.add_enabled(new != *old, Button::new(label)).clicked();
                    is_confirmed |= is_entered(&input(ui, NEW_NAME, &mut self.new_name, ""));
                });
            });
            if is_taken(&new) {
                ui.label(note(format!("“{new}” is in use. The approved senses that change become drafts again.")));
            }
        });

        let new: Text = compose(self.new_name.trim()).into();
        if is_confirmed && new != *old {
            let news = format!("“{}” is now “{new}” everywhere.", if old.is_empty() { NOT_STATED } else { old });
            let renaming = Renaming { vocabulary: self.vocabulary.clone(), old: old.clone(), new: new.clone() };
            if outcome.edit(view, Edit::Rename(renaming), news) {
                self.chosen = Some(new);
                self.search.clear();
            }
        }
    }
}

/// The values that the settings hold.
struct List<'a> {
    vocabulary: Vocabulary,
    field: Option<&'a OwnField>,
    listed: Vec<Text>,
}

impl List<'_> {
    /// Roles have no list, and that of the markers is among the rules of their language.
    fn can_be_changed(&self) -> bool {
        self.field.is_some() || self.vocabulary == Vocabulary::GlossLanguages
    }

    fn set(&self, view: &View, values: Vec<Text>, outcome: &mut Outcome) -> bool {
        let news = match values.len() {
            0 => "There is no list now.".to_owned(),
            count => format!("The list has {}.", counted(count, self.vocabulary.noun())),
        };
        let edit = match self.field {
            Some(field) => {
                Edit::PutField { old: Some(field.name.clone()), field: OwnField { values, ..field.clone() } }
            }
            None => {
                let gloss_languages = values.iter().map(|tag| tag.as_str().into()).collect();
                Edit::SetSettings(Settings { gloss_languages, ..Settings::clone(view.lexicon.settings()) }.into())
            }
        };
        outcome.edit(view, edit, news)
    }

    fn show_remark(&self, ui: &mut Ui, view: &View, values: &[ValueInUse], outcome: &mut Outcome) {
        let Some(field) = self.field else {
            ui.label(note(match self.vocabulary {
                Vocabulary::GlossLanguages => "Each has a line in translations and definitions. Add a tag such as en.",
                _ if values.is_empty() => "None is in use yet. Type one into an argument, and it appears here.",
                _ => "Choose one to rename it everywhere, or to see the senses that have it.",
            }));
            return;
        };

        labelled(ui, "Takes", |ui| {
            ui.horizontal_wrapped(|ui| {
                ui.label(if field.is_closed() { "only the values of its list" } else { "any text" });
                if field.is_closed() {
                    if ui.button("Let it take any text").clicked() {
                        self.set(view, Vec::new(), outcome);
                    }
                } else if (1..=MOST_VALUES_TO_CLOSE).contains(&values.len())
                    && ui.button(format!("Make a closed list of its {}", counted(values.len(), "value"))).clicked()
                {
                    self.set(view, values.iter().map(|used| used.value.clone()).collect(), outcome);
                }
            });
        });
    }

    /// Returns whether she has left for the frames that have the value.
    fn show_buttons(&self, ui: &mut Ui, view: &View, chosen: &ValueInUse, outcome: &mut Outcome) -> bool {
        let value = &chosen.value;
        let query = match &self.vocabulary {
            Vocabulary::Roles => term("role", value),
            Vocabulary::Markers(_) => term("marker", value),
            Vocabulary::GlossLanguages => term("gloss", value),
            Vocabulary::Field(name) => term("field", &format!("{name}={value}")),
        };

        let mut has_left = false;
        let buttons = |ui: &mut Ui| {
            has_left = ui.add_enabled(chosen.count > 0 && !value.is_empty(), Button::new("List its senses")).clicked();
            if self.can_be_changed() && self.listed.contains(value) {
                if ui.button("Take off the list").on_hover_text("The senses that have it keep it").clicked() {
                    self.set(view, self.listed.iter().filter(|other| *other != value).cloned().collect(), outcome);
                }
            } else if self.field.is_some_and(OwnField::is_closed) && ui.button("Put on the list").clicked() {
                self.set(view, union(&self.listed, std::slice::from_ref(value)), outcome);
            }
        };
        labelled(ui, "", |ui| ui.horizontal_wrapped(buttons));
        if has_left {
            view.go(Place::Search(query.into()));
        }
        has_left
    }
}
