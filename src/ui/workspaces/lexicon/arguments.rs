//! One base argument as it stands in one frame of a sense.

use super::cluster::Member;
use crate::lexicon::{ArgumentField, ArgumentValue, Edit, Frame, MarkerMatch, marker_text};
use crate::ui::view::{Action, View};
use crate::ui::widgets::*;
use egui::Ui;

const SUGGEST: &str = "Suggest restrictions from the example nouns";

fn suggest(view: &View, frame: &crate::lexicon::FrameId, slot: usize, argument: &crate::lexicon::Argument) {
    let thesaurus = view.lexicon.thesaurus();
    let suggested = crate::translation::suggest_restrictions(&argument.examples, thesaurus);
    let read_as = |noun| {
        format!("{noun} as {}", thesaurus.classes_of(noun).first().map_or("unknown", |class| thesaurus.label(class)))
    };
    let readings = crate::text::join(argument.examples.iter().map(|noun| read_as(noun.as_str())), ", ");
    if suggested.is_empty() {
        return view.act(Action::Tell("None of the example nouns is in the thesaurus.".into()));
    }
    view.edit(Edit::SetArgument(frame.clone(), slot, ArgumentValue::Restrictions(suggested)));
    view.act(Action::Tell(format!("Suggested from {readings}. Undo brings back the old restrictions.")));
}

pub fn argument_cell(
    ui: &mut Ui,
    view: &View,
    member: &Member,
    base: &Frame,
    base_slot: usize,
    fields: &[ArgumentField],
) {
    let (id, inherited) = (&member.frame.id, &base.arguments[base_slot]);
    let Some(slot) = member.link.as_ref().map_or(Some(base_slot), |link| link.mapping.target(base_slot)) else {
        return two_sides(
            ui,
            |ui| drop(ui.label(weak("Deleted by the alternation").size(13.0))),
            |ui| {
                if ui
                    .small_button("Keep it")
                    .named(format!("Keep base argument {} in the {} frame", base_slot + 1, member.name))
                    .clicked()
                {
                    view.edit(Edit::RestoreArgument { frame: id.clone(), from: base_slot });
                }
            },
        );
    };
    let (argument, number) = (&member.frame.arguments[slot], member.frame.slot_numbers.of(slot));
    let title = format!("{} argument {number}", member.name);
    two_sides(
        ui,
        |ui| drop(ui.label(bold(format!("Argument {number}")).size(13.0))),
        |ui| {
            more_menu(ui, &format!("Actions for {title}"), |ui| {
                if member.link.is_none() && ui.button("Duplicate argument").clicked() {
                    view.edit(Edit::DuplicateArgument(id.clone(), slot));
                }
                reorder_items(ui, view, |step| Edit::MoveArgument(id.clone(), slot, step));
                if ui.button("Delete argument").clicked() {
                    view.edit(Edit::DeleteArgument(id.clone(), slot));
                }
            });
            if !argument.examples.is_empty()
                && icon_button(ui, egui_phosphor::regular::MAGIC_WAND, SUGGEST)
                    .named(format!("Suggest restrictions for {title}"))
                    .clicked()
            {
                suggest(view, id, slot, argument);
            }
        },
    );

    let overrides = member.entry.alternation().map(|alternation| &alternation.slots[slot].overrides);
    let long = format!("the {} argument of {}", marker_text(&inherited.markers), base.name());
    let parent = Parent { short: base.word.orthography.to_string(), long };
    let language = view.lexicon.settings().language_of(&member.frame.word);
    for &field in fields {
        let name = format!("{} of {title}", field.label());
        let origin =
            overrides.map_or(Origin::Own, |overrides| Origin::of(&parent, overrides.has(field), argument.has(field)));
        let is_the_type = field == ArgumentField::Markers
            && language.marker_match(&inherited.marker_set(), &argument.marker_set()) == MarkerMatch::Different;
        let origin = if is_the_type && argument.has(field) { Origin::ByType } else { origin };
        let editor =
            |ui: &mut Ui, is_inherited| argument_editor(ui, view, language, &name, argument.get(field), is_inherited);
        if let Some(edited) = field_row(ui, (field.label(), &name), &origin, Some(inherited.get(field)), editor) {
            view.edit_typing(Edit::SetArgument(id.clone(), slot, edited.value), edited.typing);
        }
    }
}
