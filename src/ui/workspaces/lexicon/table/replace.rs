//! Find and replace, with a preview.

use super::Listed;
use crate::document::{Derived, Revision, Shared};
use crate::table::{Block, Column, Faults, Replacement, ReplacementPreview, Sheet};
use crate::text::counted;
use crate::ui::dialogs::{body, confirm_or_cancel, focus_once, input, show_value_changes};
use crate::ui::view::{Form, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{check_box, choice, labelled, note, section};
use egui::{RichText, Ui};

/// Where to look, among the rows that the table lists.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Scope {
    Selection,
    Column(usize),
    AllColumns,
}

pub struct ReplaceDialog {
    listed: Shared<Listed>,
    columns: Vec<Column>,
    selection: Block,
    scope: Scope,
    replacement: Replacement,
    has_had_focus: bool,
    preview: Derived<(Replacement, Scope, Revision), Result<ReplacementPreview, Faults>>,
}

impl ReplaceDialog {
    pub(super) fn new(listed: Shared<Listed>, columns: Vec<Column>, selection: Block) -> Self {
        let scope = if selection.size() > 1 { Scope::Selection } else { Scope::AllColumns };
        let replacement = Replacement::default();
        Self { listed, columns, selection, scope, replacement, has_had_focus: false, preview: Derived::default() }
    }

    fn show_options(&mut self, ui: &mut Ui) {
        let is_editable = |&column: &usize| self.columns[column].is_editable(self.listed.listing.choice.level);
        let single_columns = (0..self.columns.len()).filter(is_editable).map(Scope::Column);
        let scopes = [Scope::Selection, Scope::AllColumns].into_iter().chain(single_columns);
        let name = |scope: &Scope| match scope {
            Scope::Selection => format!("the selection of {}", counted(self.selection.size(), "cell")),
            Scope::Column(column) => self.columns[*column].label(),
            Scope::AllColumns => "all columns".into(),
        };
        if let Some(scope) = choice(ui, "Where to replace", 230.0, &self.scope, scopes, name) {
            self.scope = scope;
        }

        check_box(ui, &mut self.replacement.matches_case, "Match case");
        check_box(ui, &mut self.replacement.matches_whole, "Whole values only");
    }

    fn update_preview(&mut self, view: &View) {
        view.derive(&mut self.preview, (self.replacement.clone(), self.scope, view.document.revision()), || {
            let rows = 0..self.listed.listing.rows.len();
            let block = match self.scope {
                Scope::Selection => self.selection.clone(),
                Scope::Column(column) => Block { rows, columns: column..column + 1 },
                Scope::AllColumns => Block { rows, columns: 0..self.columns.len() },
            };
            let (replacement, listed, columns) = (self.replacement.clone(), self.listed.clone(), self.columns.clone());
            let (lexicon, author) = (view.lexicon.clone(), view.annotator.clone());
            move || {
                let cells = listed.listing.catalogue.cells(&lexicon).edited_by(&author);
                replacement.preview(Sheet { cells, rows: &listed.listing.rows, columns: &columns }, &block)
            }
        });
    }

    fn show_preview(&self, ui: &mut Ui) {
        match self.preview.latest().map(|preview| &**preview) {
            _ if self.replacement.find.is_empty() && !self.replacement.matches_whole => {
                ui.label(note("Type what to find. To fill empty cells, find nothing as a whole value."));
            }
            Some(Ok(preview)) => show_value_changes(ui, &preview.changes),
            Some(Err(faults)) => {
                section(ui, &format!("{} cannot take the new text", counted(faults.0.len(), "cell")));
                ui.label(RichText::new(faults.to_string()).color(colors(ui).bad));
            }
            None => show_value_changes(ui, &[]),
        }
    }
}

impl Form for ReplaceDialog {
    fn title(&self) -> String {
        format!("Find and replace in the table's {}", counted(self.listed.listing.rows.len(), "row"))
    }

    fn width(&self) -> f32 {
        860.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        body(ui, |ui| {
            let find = labelled(ui, "Find", |ui| input(ui, "Text to find", &mut self.replacement.find, ""));
            focus_once(&find, &mut self.has_had_focus);
            labelled(ui, "Replace with", |ui| input(ui, "Replacement", &mut self.replacement.replace, "nothing"));
            labelled(ui, "In", |ui| ui.horizontal(|ui| self.show_options(ui)));
            self.update_preview(view);
            self.show_preview(ui);
        });

        let preview = self.preview.current().and_then(|preview| (**preview).as_ref().ok());
        let preview = preview.filter(|preview| !preview.changes.is_empty());
        confirm_or_cancel(ui, "Replace all", preview.is_some(), || {
            if let Some(preview) = preview {
                view.tell(format!("Changed {}.", counted(preview.changes.len(), "value")));
                view.edit(preview.plan.edit.clone());
            }
        })
    }
}
