//! Editing one field of all the frames that a query found, with a preview.

use super::parts::{body, confirm_or_cancel};
use crate::document::{Derived, Revision};
use crate::lexicon::{Argument, ArgumentField, DetailField, Details, Settings};
use crate::query::{Bulk, BulkField, Hit, Operation, Preview, ValueChange};
use crate::text::{Text, counted};
use crate::ui::view::{Form, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::*;
use egui::{RichText, Ui};
use std::sync::Arc;

const PREVIEW_ROWS: usize = 10;

pub struct BulkEdit {
    /// What found the frames, for the title.
    source: String,
    hits: Arc<[Hit]>,
    bulk: Bulk,
    has_had_focus: bool,
    preview: Derived<(Bulk, Revision), Preview>,
}

/// Every field that can be edited, with an empty value.
fn fields(settings: &Settings) -> Vec<BulkField> {
    let arguments = ArgumentField::ALL
        .iter()
        .filter(|&&field| field != ArgumentField::Other)
        .map(|&field| Argument::default().get(field));
    let details = DetailField::ALL
        .iter()
        .filter(|&&field| !matches!(field, DetailField::Comments | DetailField::Other))
        .map(|&field| Details::default().get(field));
    let own = settings.fields.iter().map(|field| BulkField::Own(field.clone(), Text::default()));
    own.chain(arguments.map(BulkField::Argument)).chain(details.map(BulkField::Detail)).collect()
}

impl BulkEdit {
    pub fn new(source: String, hits: Arc<[Hit]>) -> Self {
        let field = BulkField::Argument(Argument::default().get(ArgumentField::Restrictions));
        Self {
            source,
            hits,
            bulk: Bulk { field, operation: Operation::Add },
            has_had_focus: false,
            preview: Derived::default(),
        }
    }

    fn choose_field(&mut self, ui: &mut Ui, view: &View) {
        // One of her own fields may have the label of another.
        let key = |field: &BulkField| (field.label().to_owned(), matches!(field, BulkField::Own(..)));
        let fields = fields(view.lexicon.settings());
        let now = fields.iter().position(|field| key(field) == key(&self.bulk.field)).unwrap_or(0);
        if let Some(place) = choice(ui, "Field to edit", 170.0, &now, 0..fields.len(), |&at| fields[at].label().into())
        {
            self.bulk.field = fields[place].clone();
        }
    }

    fn choose_operation(&mut self, ui: &mut Ui) {
        let operations: &[Operation] =
            if self.bulk.field.is_list() { &Operation::ALL } else { &[Operation::Replace, Operation::Inherit] };
        if !operations.contains(&self.bulk.operation) {
            self.bulk.operation = Operation::Replace;
        }

        let name = |operation: &Operation| operation.name().into();
        if let Some(chosen) = choice(ui, "Operation", 140.0, &self.bulk.operation, operations.iter().copied(), name) {
            self.bulk.operation = chosen;
        }
    }

    fn show_field_row(&mut self, ui: &mut Ui, view: &View) {
        self.choose_field(ui, view);
        self.choose_operation(ui);
        if self.bulk.field.is_of_arguments() {
            let count = self.hits.iter().map(|hit| hit.slots.len()).sum();
            truncated(ui, weak(format!("in the {} found", counted(count, "argument"))).size(13.0));
        }
    }

    fn edit_value(&mut self, ui: &mut Ui, view: &View) {
        match self.bulk.field.clone() {
            BulkField::Argument(value) => {
                if let Some(edited) = argument_editor(ui, view, view.language(), "the value", value, false) {
                    self.bulk.field = BulkField::Argument(edited.value);
                }
            }
            BulkField::Detail(value) => {
                if let Some(edited) = detail_editor(ui, view, "the value", value, false) {
                    self.bulk.field = BulkField::Detail(edited.value);
                }
            }
            BulkField::Own(field, cell) => {
                if let Some(edited) = cell_editor(ui, "the value", &field, &cell, false) {
                    self.bulk.field = BulkField::Own(field, edited.value);
                }
            }
        }
    }

    fn update_preview(&mut self, view: &View) {
        view.derive(&mut self.preview, (self.bulk.clone(), view.document.revision()), || {
            let bulk = self.bulk.clone();
            let hits = self.hits.clone();
            let lexicon = view.lexicon.clone();
            move || bulk.preview(&hits, &lexicon)
        });
    }

    fn show_preview(&self, ui: &mut Ui) {
        let changes = match self.preview.latest() {
            Some(preview) => preview.changes.as_slice(),
            None => &[],
        };

        let refusals = self.preview.latest().map_or(&[][..], |preview| &preview.refusals);
        if refusals.is_empty() {
            return show_value_changes(ui, changes);
        }

        section(ui, &format!("Nothing will change, since {} cannot", counted(refusals.len(), "value")));
        short_list(ui, "refusals", refusals.len(), PREVIEW_ROWS, |ui, position| {
            let reason = refusals[position].to_string();
            list_row(ui, SHORT_ROW, false, &reason, |ui| {
                ui.colored_label(colors(ui).bad, &reason);
            });
        });
    }
}

/// The preview of an edit to many values.
pub fn show_value_changes(ui: &mut Ui, changes: &[ValueChange]) {
    section(ui, &format!("{} will change", counted(changes.len(), "value")));
    short_list(ui, "preview", changes.len(), PREVIEW_ROWS, |ui, position| {
        let change = &changes[position];
        list_row(ui, SHORT_ROW, false, &format!("{} becomes {}", change.before, change.after), |ui| {
            cell(ui, ui.available_width() * 0.42, egui::Align::Min, |ui| {
                truncated(ui, &change.place);
            });
            ui.label(weak(&change.before));
            ui.label(weak("→"));
            ui.label(RichText::new(&change.after).color(colors(ui).good));
            if change.is_inherited {
                ui.label(weak("by inheritance").small());
            }
        });
    });
}

impl Form for BulkEdit {
    fn title(&self) -> String {
        format!("Edit the {} of {}", counted(self.hits.len(), "frame"), self.source)
    }

    fn width(&self) -> f32 {
        860.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        if !self.has_had_focus {
            self.has_had_focus = true;
            focus_later(ui.ctx(), "Add to the value");
        }

        body(ui, |ui| {
            labelled(ui, "Field", |ui| ui.horizontal(|ui| self.show_field_row(ui, view)));
            if self.bulk.operation != Operation::Inherit {
                labelled(ui, "Value", |ui| self.edit_value(ui, view));
            }
            self.update_preview(view);
            self.show_preview(ui);
        });

        let preview = self.preview.current().filter(|preview| preview.has_effect && preview.refusals.is_empty());
        confirm_or_cancel(ui, "Apply", preview.is_some(), || {
            if let Some(preview) = preview {
                view.edit(preview.edit.clone());
                view.tell(format!("Changed {}.", counted(preview.changes.len(), "value")));
            }
        })
    }
}
