//! Making a field of one's own, and changing its name or what it describes.

use super::{Outcome, is_entered};
use crate::formats::tables::frames::is_our_heading;
use crate::lexicon::{Edit, FieldLevel, OwnField, Vocabulary};
use crate::lists::distinct;
use crate::text::{Text, compose};
use crate::ui::dialogs::parts::{comma_separated, focus_once, input};
use crate::ui::view::View;
use crate::ui::widgets::{Named, choice, labelled, note, primary_button, right_aligned};
use egui::Ui;

const LEVEL_WIDTH: f32 = 150.0;

/// Returns where the dialog goes next, if the lexicon takes the field.
fn put(view: &View, old: Option<&OwnField>, field: OwnField, outcome: &mut Outcome) -> Option<Vocabulary> {
    let name = field.name.clone();
    if old.is_none_or(|old| old.name != name) && is_our_heading(&name) {
        outcome.refuse(format!("The frames table has a column “{name}” of its own. Choose another name."));
        return None;
    }
    let vocabulary = Vocabulary::Field(name.clone());
    if let Some(objection) = field.values.iter().find_map(|value| vocabulary.objection_to(value)) {
        outcome.refuse(objection);
        return None;
    }

    let news = format!("“{name}” is a field of {}.", field.level.name());
    outcome.edit(view, Edit::PutField { old: old.map(|old| old.name.clone()), field }, news).then_some(vocabulary)
}

fn level_choice(ui: &mut Ui, level: FieldLevel) -> Option<FieldLevel> {
    choice(ui, "What the field describes", LEVEL_WIDTH, &level, FieldLevel::ALL, |level| level.name().into())
}

#[derive(Default)]
pub struct NewField {
    name: String,
    level: FieldLevel,
    values: String,
    has_had_focus: bool,
}

impl NewField {
    pub fn show(&mut self, ui: &mut Ui, view: &View, outcome: &mut Outcome) -> Option<Vocabulary> {
        let name = labelled(ui, "Name", |ui| input(ui, "Name of the new field", &mut self.name, "such as register"));
        let mut is_added = is_entered(&name);
        focus_once(&name, &mut self.has_had_focus);
        self.level = labelled(ui, "Describes", |ui| level_choice(ui, self.level)).unwrap_or(self.level);

        labelled(ui, "Closed list", |ui| {
            is_added |=
                is_entered(&input(ui, "Values of the new field", &mut self.values, "such as formal, neutral, slang"));
            ui.label(note("With no list, the field takes any text."));
            is_added |= ui.add(primary_button(ui, "Add the field")).clicked();
        });
        if !is_added {
            return None;
        }

        let values = distinct(comma_separated(&self.values));
        put(view, None, OwnField { name: compose(self.name.trim()).into(), level: self.level, values }, outcome)
    }
}

#[derive(Default)]
pub struct FieldDefinition {
    /// As it is typed.
    name: Option<String>,
}

impl FieldDefinition {
    /// Returns the list to open, if this one has another name now or is gone.
    pub fn show(&mut self, ui: &mut Ui, view: &View, field: &OwnField, outcome: &mut Outcome) -> Option<Vocabulary> {
        let typed = self.name.get_or_insert_with(|| field.name.to_string());
        let name: Text = compose(typed.trim()).into();
        let mut changed = None;
        let mut is_deleted = false;

        labelled(ui, "Name", |ui| {
            ui.horizontal(|ui| {
                right_aligned(ui, |ui| {
                    let button = ui.add_enabled(name != field.name, egui::Button::new("Rename"));
                    let is_clicked = button.named("Rename the field").clicked();
                    if is_entered(&input(ui, "Name of the field", typed, "")) || is_clicked {
                        changed = Some(OwnField { name: compose(typed.trim()).into(), ..field.clone() });
                    }
                });
            });
        });
        labelled(ui, "Describes", |ui| {
            ui.horizontal_wrapped(|ui| {
                if let Some(level) = level_choice(ui, field.level) {
                    changed = Some(OwnField { level, ..field.clone() });
                }
                let help = "An imported column shows only where it has a cell, and may be folded away";
                if view.lexicon.settings().field(&field.name).is_none()
                    && ui.button("Show in every entry").on_hover_text(help).clicked()
                {
                    changed = Some(field.clone());
                }
                is_deleted = ui.button("Delete the field").on_hover_text("With all its values").clicked();
            });
        });

        if is_deleted {
            let news = format!("Deleted “{}” with its values. Undo brings it back.", field.name);
            return outcome.edit(view, Edit::DeleteField(field.name.clone()), news).then_some(Vocabulary::Roles);
        }
        put(view, Some(field), changed?, outcome)
    }
}
