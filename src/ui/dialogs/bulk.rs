//! Editing one field of all the frames that a query found, with a preview.

use super::{body, confirm_or_cancel};
use crate::document::{Derived, Revision};
use crate::lexicon::{Argument, ArgumentField, DetailField, Details};
use crate::query::{Bulk, BulkField, Hit, Operation, Preview};
use crate::text::counted;
use crate::ui::view::{Action, Form, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::*;
use egui::{RichText, Ui};
use std::sync::Arc;

pub struct BulkEdit {
    query: String,
    hits: Arc<[Hit]>,
    bulk: Bulk,
    is_focused_once: bool,
    preview: Derived<(Bulk, Revision), Preview>,
}

/// Every field, empty.
fn fields() -> impl Iterator<Item = BulkField> {
    let arguments = ArgumentField::ALL
        .iter()
        .filter(|&&field| field != ArgumentField::Other)
        .map(|&field| Argument::default().get(field));
    let details = DetailField::ALL
        .iter()
        .filter(|&&field| field != DetailField::Other)
        .map(|&field| Details::default().get(field));
    arguments.map(BulkField::Argument).chain(details.map(BulkField::Detail))
}

impl BulkEdit {
    pub fn new(query: &str, hits: Arc<[Hit]>) -> Self {
        let field = BulkField::Argument(Argument::default().get(ArgumentField::Restrictions));
        Self {
            query: query.to_owned(),
            hits,
            bulk: Bulk { field, operation: Operation::Add },
            is_focused_once: false,
            preview: Derived::default(),
        }
    }

    fn controls(&mut self, ui: &mut Ui, view: &View) {
        let Bulk { field, operation } = &mut self.bulk;
        labelled(ui, "Field", |ui| {
            ui.horizontal(|ui| {
                if let Some(label) =
                    choice(ui, "Field to edit", 170.0, &field.label(), fields().map(|field| field.label()), |label| {
                        (*label).to_owned()
                    })
                {
                    *field = fields().find(|field| field.label() == label).unwrap_or_else(|| field.clone());
                }
                let operations = &Operation::ALL[if field.is_list() { 0 } else { 2 }..];
                if !operations.contains(operation) {
                    *operation = Operation::Replace;
                }
                *operation = choice(ui, "Operation", 140.0, operation, operations.iter().copied(), |operation| {
                    operation.name().into()
                })
                .unwrap_or(*operation);
                if matches!(field, BulkField::Argument(_)) {
                    let count = self.hits.iter().map(|hit| hit.slots.len()).sum();
                    truncated(
                        ui,
                        weak(format!("in the {} that the query picks", counted(count, "argument"))).size(13.0),
                    );
                }
            });
        });
        if *operation != Operation::Inherit {
            let edited = labelled(ui, "Value", |ui| match field.clone() {
                BulkField::Argument(value) => argument_editor(ui, view, view.language(), "the value", value, false)
                    .map(|edited| BulkField::Argument(edited.value)),
                BulkField::Detail(value) => {
                    detail_editor(ui, view, "the value", value, false).map(|edited| BulkField::Detail(edited.value))
                }
            });
            *field = edited.unwrap_or_else(|| field.clone());
        }
    }
}

impl Form for BulkEdit {
    fn title(&self) -> String {
        format!("Edit the {} of “{}”", counted(self.hits.len(), "frame"), self.query)
    }

    fn width(&self) -> f32 {
        860.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        if !std::mem::replace(&mut self.is_focused_once, true) {
            focus_later(ui.ctx(), "Add to the value");
        }
        body(ui, |ui| {
            self.controls(ui, view);
            view.derive(&mut self.preview, (self.bulk.clone(), view.document.revision()), || {
                let (bulk, hits, lexicon) = (self.bulk.clone(), self.hits.clone(), view.lexicon.clone());
                move || bulk.preview(&hits, &lexicon)
            });
            let changes = self.preview.latest().map_or(&[][..], |preview| &preview.changes);
            section(ui, &format!("{} will change", counted(changes.len(), "value")));
            short_list(ui, "preview", changes.len(), 10, |ui, place| {
                let change = &changes[place];
                list_row(ui, SHORT_ROW, false, &format!("{} becomes {}", change.before, change.after), |ui| {
                    cell(ui, ui.available_width() * 0.42, egui::Align::Min, |ui| drop(truncated(ui, &change.place)));
                    ui.label(weak(&change.before));
                    ui.label(weak("→"));
                    ui.label(RichText::new(&change.after).color(colors(ui).good));
                    if change.is_inherited {
                        ui.label(weak("by inheritance").small());
                    }
                });
            });
        });
        let preview = self.preview.current().filter(|preview| preview.has_effect);
        confirm_or_cancel(ui, "Apply", preview.is_some(), || {
            if let Some(preview) = preview {
                view.edit(preview.edit.clone());
                view.act(Action::Tell(format!("Changed {}.", counted(preview.changes.len(), "value"))));
            }
        })
    }
}
