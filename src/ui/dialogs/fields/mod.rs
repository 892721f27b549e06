//! The lists of a lexicon in one dialog: its roles, its markers, the languages of its glosses, and the user's own fields.
//!
//! Each change is made at once, as an undo step of its own.

mod definition;
mod values;

use super::parts::{body_above, buttons, refusal_of};
use crate::document::{Derived, Revision};
use crate::lexicon::{Edit, OwnField, Vocabulary};
use crate::ui::view::{Form, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{Named, SHORT_ROW, column, list_row, note, short_list, two_sides, weak};
use definition::{FieldDefinition, NewField};
use egui::{Key, Modifiers, Response, RichText, Ui};
use egui_phosphor::regular as icon;
use values::ValueList;

const LIST_WIDTH: f32 = 200.0;
const LIST_ROWS: usize = 11;
const OUTCOME_HEIGHT: f32 = 24.0;

/// What the last change came to. It is said in the dialog, which dims the status bar.
#[derive(Default)]
struct Outcome {
    text: String,
    is_refusal: bool,
}

impl Outcome {
    fn refuse(&mut self, text: String) {
        *self = Self { text, is_refusal: true };
    }

    /// Returns whether the lexicon takes the edit.
    fn edit(&mut self, view: &View, edit: Edit, news: String) -> bool {
        match refusal_of(&edit, view) {
            Some(refusal) => self.refuse(refusal.to_string()),
            None => {
                view.edit(edit);
                *self = Self { text: news, is_refusal: false };
            }
        }
        !self.is_refusal
    }
}

enum Page {
    Values(Box<ValueList>, FieldDefinition),
    NewField(NewField),
}

impl Page {
    fn of(vocabulary: Vocabulary) -> Self {
        Self::Values(ValueList::new(vocabulary).into(), FieldDefinition::default())
    }
}

pub struct FieldsDialog {
    page: Page,
    fields: Derived<Revision, Vec<OwnField>>,
    outcome: Outcome,
}

/// A line in the list at the left.
struct Item {
    vocabulary: Vocabulary,
    name: String,
    remark: &'static str,
}

impl FieldsDialog {
    pub fn new(vocabulary: Vocabulary) -> Self {
        Self { page: Page::of(vocabulary), fields: Derived::default(), outcome: Outcome::default() }
    }

    pub fn for_new_field() -> Self {
        Self { page: Page::NewField(NewField::default()), ..Self::new(Vocabulary::Roles) }
    }

    fn show_list(&mut self, ui: &mut Ui, view: &View, fields: &[OwnField]) {
        let items = items(view, fields);
        short_list(ui, "Lists and fields", items.len(), LIST_ROWS, |ui, place| {
            let Item { vocabulary, name, remark } = &items[place];
            let is_open = matches!(&self.page, Page::Values(list, _) if list.vocabulary == *vocabulary);
            let label = |ui: &mut Ui| {
                ui.label(name);
            };
            let remark = |ui: &mut Ui| {
                ui.label(weak(*remark).small());
            };
            if list_row(ui, SHORT_ROW, is_open, &format!("List {name}"), |ui| two_sides(ui, label, remark)).clicked() {
                self.page = Page::of(vocabulary.clone());
                self.outcome = Outcome::default();
            }
        });
        if ui.button(format!("{} New field", icon::PLUS)).named("New field").clicked() {
            self.page = Page::NewField(NewField::default());
            self.outcome = Outcome::default();
        }
    }

    /// Returns whether she has left for the frames that have a value.
    fn show_page(&mut self, ui: &mut Ui, view: &View, fields: &[OwnField]) -> bool {
        let mut has_left = false;
        let next = match &mut self.page {
            Page::NewField(new) => new.show(ui, view, &mut self.outcome),
            Page::Values(list, definition) => {
                let field = fields.iter().find(|field| list.vocabulary == Vocabulary::Field(field.name.clone()));
                let next = field.and_then(|field| definition.show(ui, view, field, &mut self.outcome));
                has_left = list.show(ui, view, field, &mut self.outcome);
                next
            }
        };
        if let Some(vocabulary) = next {
            self.page = Page::of(vocabulary);
        }
        has_left
    }
}

fn items(view: &View, fields: &[OwnField]) -> Vec<Item> {
    let settings = view.lexicon.settings();
    let mut items = vec![Item { vocabulary: Vocabulary::Roles, name: "Roles".into(), remark: "" }];
    for language in &settings.languages {
        let name =
            if settings.languages.len() > 1 { format!("Markers of {}", language.name) } else { "Markers".into() };
        items.push(Item { vocabulary: Vocabulary::Markers(language.code.clone()), name, remark: "" });
    }
    items.push(Item { vocabulary: Vocabulary::GlossLanguages, name: "Languages of glosses".into(), remark: "" });
    for field in fields {
        let remark = if settings.field(&field.name).is_some() { "field" } else { "imported" };
        items.push(Item { vocabulary: Vocabulary::Field(field.name.clone()), name: field.name.to_string(), remark });
    }
    items
}

/// Whether Enter was pressed in the box. The dialog's own button does not get that Enter.
fn is_entered(text_box: &Response) -> bool {
    text_box.lost_focus() && text_box.ctx.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Enter))
}

impl Form for FieldsDialog {
    fn title(&self) -> String {
        "Fields, roles and markers".into()
    }

    fn width(&self) -> f32 {
        820.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        view.derive(&mut self.fields, view.document.revision(), || {
            let lexicon = view.lexicon.clone();
            move || lexicon.own_fields()
        });
        // The definitions must be as they are now. Only the imported columns may be a moment behind.
        let settings = view.lexicon.settings();
        let found = self.fields.latest().into_iter().flat_map(|fields| fields.iter());
        let imported = found.filter(|field| settings.field(&field.name).is_none());
        let fields: Vec<OwnField> = settings.fields.iter().chain(imported).cloned().collect();

        let mut has_left = false;
        body_above(ui, OUTCOME_HEIGHT, |ui| {
            ui.horizontal_top(|ui| {
                column(ui, LIST_WIDTH, |ui| self.show_list(ui, view, &fields));
                ui.add_space(12.0);
                has_left = column(ui, ui.available_width(), |ui| self.show_page(ui, view, &fields)).inner;
            });
        });

        match self.outcome.is_refusal {
            true => ui.label(RichText::new(&self.outcome.text).color(colors(ui).bad)),
            false => ui.label(note(&self.outcome.text)),
        };
        buttons(ui, &["Close"], true).is_some() || has_left
    }
}
