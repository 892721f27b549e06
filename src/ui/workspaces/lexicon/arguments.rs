//! One argument as it stands in one frame of a sense.

use super::frame::FrameColumn;
use crate::lexicon::{
    Argument, ArgumentField, ArgumentOverrides, ArgumentValue, DerivedSlot, Edit, FieldLevel, FrameId, MarkerMatch,
    Vocabulary, marker_text,
};
use crate::text::join;
use crate::translation::suggest_restrictions;
use crate::ui::dialogs::fields::FieldsDialog;
use crate::ui::view::{Action, View};
use crate::ui::widgets::{
    Named, Origin, OwnCells, Parent, TypicalNouns, argument_editor, bold, field_row, icon_button, labelled, more_menu,
    reorder_items, two_sides, weak,
};
use egui::Ui;
use egui_phosphor::regular as icon;

/// Shows what has become of the base frame's argument in the frame of this column.
pub fn show_base_argument(ui: &mut Ui, view: &View, column: &FrameColumn, base_slot: usize, fields: &[ArgumentField]) {
    let Some(slot) = column.slot_of(base_slot) else {
        show_deleted_argument(ui, view, column, base_slot);
        return;
    };

    // A merged argument stands beside the one that it inherits from.
    if !column.is_first && column.derived_slot(slot).and_then(DerivedSlot::source) != Some(base_slot) {
        ui.label(weak(format!("Merged into argument {}", column.frame.slot_numbers.of(slot))).size(13.0));
        return;
    }
    show_argument(ui, view, column, slot, fields);
}

pub fn show_argument(ui: &mut Ui, view: &View, column: &FrameColumn, slot: usize, fields: &[ArgumentField]) {
    let editor = ArgumentEditor { column, slot };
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

/// An argument of the column's frame.
struct ArgumentEditor<'a> {
    column: &'a FrameColumn<'a>,
    slot: usize,
}

/// The base argument that a derived one inherits from.
struct Source<'a> {
    argument: &'a Argument,
    parent: Parent,
    overrides: &'a ArgumentOverrides,
}

impl ArgumentEditor<'_> {
    fn frame_id(&self) -> FrameId {
        self.column.frame.id.clone()
    }

    fn argument(&self) -> &Argument {
        &self.column.frame.arguments[self.slot]
    }

    /// `None` in a frame that is not derived, and for an added argument.
    fn source(&self) -> Option<Source<'_>> {
        let base = self.column.base.as_ref()?;
        let slot = self.column.derived_slot(self.slot)?;
        let argument = base.arguments.get(slot.source()?)?;
        let parent = Parent {
            short: base.word.orthography.to_string(),
            long: format!("the {} argument of {}", marker_text(&argument.markers), base.name()),
        };
        Some(Source { argument, parent, overrides: &slot.overrides })
    }

    /// What to say of an argument that is added or merged.
    fn remark(&self) -> Option<String> {
        let base = self.column.base.as_ref()?;
        match &self.column.derived_slot(self.slot)?.sources[..] {
            [] => Some("added by the alternation".into()),
            [_] => None,
            sources => {
                let markers = sources.iter().map(|&from| marker_text(&base.arguments[from].markers));
                Some(format!("merges {}", join(markers, " and ")))
            }
        }
    }

    /// Goes into the names of its controls: "derived argument 2".
    fn name(&self) -> String {
        format!("{} argument {}", self.column.name, self.column.frame.slot_numbers.of(self.slot))
    }

    fn show_heading(&self, ui: &mut Ui, view: &View) {
        let title = |ui: &mut Ui| {
            let number = self.column.frame.slot_numbers.of(self.slot);
            ui.label(bold(format!("Argument {number}")).size(13.0));
            if let Some(remark) = self.remark() {
                ui.label(weak(remark).size(13.0));
            }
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
        if ui.button("Duplicate argument").clicked() {
            view.edit(Edit::DuplicateArgument(self.frame_id(), self.slot));
        }
        let language = view.lexicon.settings().language_of(&self.column.frame.word);
        for vocabulary in [Vocabulary::Roles, Vocabulary::Markers(language.code.clone())] {
            if ui.button(format!("Rename a {} everywhere…", vocabulary.noun())).clicked() {
                view.open_dialog(FieldsDialog::new(vocabulary));
            }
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
        let source = self.source();

        for &field in fields {
            let name = format!("{} of {argument_name}", field.label());
            let origin = self.origin(view, field, source.as_ref());
            let inherited = source.as_ref().map(|source| source.argument.get(field));
            let edited = field_row(ui, (field.label(), &name), &origin, inherited, |ui, is_inherited| {
                argument_editor(ui, view, language, &name, self.argument().get(field), is_inherited)
            });
            if let Some(edited) = edited {
                view.edit_typing(Edit::SetArgument(self.frame_id(), self.slot, edited.value), edited.typing);
            }
            if field == ArgumentField::Examples {
                self.show_typical_nouns(ui, view, &argument_name);
            }
        }

        let cells = OwnCells {
            level: FieldLevel::Argument,
            owner: &argument_name,
            cells: &self.argument().other,
            parent: source.as_ref().map(|source| (&source.parent, &source.argument.other)),
        };
        if let Some(edited) = cells.show(ui, view) {
            let edit = Edit::SetArgument(self.frame_id(), self.slot, ArgumentValue::Other(edited.value));
            view.edit_typing(edit, edited.typing);
        }
    }

    fn show_typical_nouns(&self, ui: &mut Ui, view: &View, name: &str) {
        let frame = &self.column.frame;
        let Some(attestation) = view.evidence().and_then(|evidence| evidence.of_frame(&frame.id)) else { return };
        let nouns = TypicalNouns { attestation, slot: self.slot, frame: Some(frame), name };
        labelled(ui, "In the corpus", |ui| ui.horizontal_wrapped(|ui| nouns.show(ui, view)));
    }

    fn origin<'s>(&self, view: &View, field: ArgumentField, source: Option<&'s Source>) -> Origin<'s> {
        let Some(source) = source else { return Origin::Own };

        let has_value = self.argument().has(field);
        if field == ArgumentField::Markers && has_value && self.changes_marker(view, source.argument) {
            return Origin::ByType;
        }
        Origin::of(&source.parent, source.overrides.has(field), has_value)
    }

    fn changes_marker(&self, view: &View, source: &Argument) -> bool {
        let language = view.lexicon.settings().language_of(&self.column.frame.word);
        language.marker_match(&source.marker_set(), &self.argument().marker_set()) == MarkerMatch::Different
    }
}
