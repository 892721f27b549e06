//! One base argument as it stands in one frame of a sense.

use super::frame::FrameColumn;
use crate::lexicon::{Argument, ArgumentField, ArgumentValue, Edit, Frame, FrameId, MarkerMatch, marker_text};
use crate::text::join;
use crate::translation::suggest_restrictions;
use crate::ui::view::{Action, View};
use crate::ui::widgets::{
    Named, Origin, Parent, argument_editor, bold, field_row, icon_button, more_menu, reorder_items, two_sides, weak,
};
use egui::Ui;
use egui_phosphor::regular as icon;

/// Shows what has become of the base frame's argument in the frame of this column.
pub fn show_argument(
    ui: &mut Ui,
    view: &View,
    column: &FrameColumn,
    base: &Frame,
    base_slot: usize,
    fields: &[ArgumentField],
) {
    let Some(slot) = column.slot_of(base_slot) else {
        show_deleted_argument(ui, view, column, base_slot);
        return;
    };

    let editor = ArgumentEditor { column, slot, base, base_slot };
    editor.show_heading(ui, view);
    editor.show_fields(ui, view, fields);
}

fn show_deleted_argument(ui: &mut Ui, view: &View, column: &FrameColumn, base_slot: usize) {
    let explanation = |ui: &mut Ui| {
        ui.label(weak("Deleted by the alternation").size(13.0));
    };
    two_sides(ui, explanation, |ui| {
        let name = format!("Keep base argument {} in the {} frame", base_slot + 1, column.name);
        if ui.small_button("Keep it").named(name).clicked() {
            view.edit(Edit::RestoreArgument { frame: column.frame.id.clone(), from: base_slot });
        }
    });
}

/// An argument of the column's frame, with the base argument that it comes from. In the base's column they are the same.
struct ArgumentEditor<'a> {
    column: &'a FrameColumn<'a>,
    slot: usize,
    base: &'a Frame,
    base_slot: usize,
}

impl ArgumentEditor<'_> {
    fn frame_id(&self) -> FrameId {
        self.column.frame.id.clone()
    }

    fn argument(&self) -> &Argument {
        &self.column.frame.arguments[self.slot]
    }

    fn base_argument(&self) -> &Argument {
        &self.base.arguments[self.base_slot]
    }

    /// Goes into the names of its controls: "derived argument 2".
    fn name(&self) -> String {
        format!("{} argument {}", self.column.name, self.column.frame.slot_numbers.of(self.slot))
    }

    fn show_heading(&self, ui: &mut Ui, view: &View) {
        let title = |ui: &mut Ui| {
            let number = self.column.frame.slot_numbers.of(self.slot);
            ui.label(bold(format!("Argument {number}")).size(13.0));
        };
        two_sides(ui, title, |ui| {
            more_menu(ui, &format!("Actions for {}", self.name()), |ui| self.show_menu_items(ui, view));

            if !self.argument().examples.is_empty() {
                let button = icon_button(ui, icon::MAGIC_WAND, "Suggest restrictions from the example nouns");
                if button.named(format!("Suggest restrictions for {}", self.name())).clicked() {
                    self.set_suggested_restrictions(view);
                }
            }
        });
    }

    fn show_menu_items(&self, ui: &mut Ui, view: &View) {
        if !self.column.is_derived() && ui.button("Duplicate argument").clicked() {
            view.edit(Edit::DuplicateArgument(self.frame_id(), self.slot));
        }
        reorder_items(ui, view, |step| Edit::MoveArgument(self.frame_id(), self.slot, step));
        if ui.button("Delete argument").clicked() {
            view.edit(Edit::DeleteArgument(self.frame_id(), self.slot));
        }
    }

    fn set_suggested_restrictions(&self, view: &View) {
        let thesaurus = view.lexicon.thesaurus();
        let nouns = &self.argument().examples;
        let suggested = suggest_restrictions(nouns, thesaurus);
        if suggested.is_empty() {
            view.act(Action::Tell("None of the example nouns is in the thesaurus.".into()));
            return;
        }
        view.edit(Edit::SetArgument(self.frame_id(), self.slot, ArgumentValue::Restrictions(suggested)));

        let nouns_with_classes = nouns.iter().map(|noun| match thesaurus.classes_of(noun).first() {
            Some(class) => format!("{noun} as {}", thesaurus.label(class)),
            None => format!("{noun} as unknown"),
        });
        let evidence = join(nouns_with_classes, ", ");
        view.act(Action::Tell(format!("Suggested from {evidence}. Undo brings back the old restrictions.")));
    }

    fn show_fields(&self, ui: &mut Ui, view: &View, fields: &[ArgumentField]) {
        let language = view.lexicon.settings().language_of(&self.column.frame.word);
        let argument_name = self.name();
        let parent = Parent {
            short: self.base.word.orthography.to_string(),
            long: format!("the {} argument of {}", marker_text(&self.base_argument().markers), self.base.name()),
        };

        for &field in fields {
            let name = format!("{} of {argument_name}", field.label());
            let origin = self.origin(view, field, &parent);
            let inherited = self.base_argument().get(field);
            let edited = field_row(ui, (field.label(), &name), &origin, Some(inherited), |ui, is_inherited| {
                argument_editor(ui, view, language, &name, self.argument().get(field), is_inherited)
            });
            if let Some(edited) = edited {
                view.edit_typing(Edit::SetArgument(self.frame_id(), self.slot, edited.value), edited.typing);
            }
        }
    }

    fn origin<'p>(&self, view: &View, field: ArgumentField, parent: &'p Parent) -> Origin<'p> {
        let has_value = self.argument().has(field);
        if field == ArgumentField::Markers && has_value && self.changes_marker(view) {
            return Origin::ByType;
        }

        match self.column.entry.alternation() {
            Some(alternation) => Origin::of(parent, alternation.slots[self.slot].overrides.has(field), has_value),
            None => Origin::Own,
        }
    }

    fn changes_marker(&self, view: &View) -> bool {
        let language = view.lexicon.settings().language_of(&self.column.frame.word);
        let marker_match = language.marker_match(&self.base_argument().marker_set(), &self.argument().marker_set());
        marker_match == MarkerMatch::Different
    }
}
