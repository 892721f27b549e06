//! The editor that suits each field of a frame and of an argument.

use super::completion::completed_chips;
use super::fields::{CHIP_SPACING, ChipValue, chips_field, paragraph_field};
use super::glosses::{gloss_chips, gloss_lines, part_of_speech_field, sentences_field};
use super::theme::colors;
use super::{Chip, Edited, LIST_SEPARATORS, Named, choice, class_picker, restrictions_field, text_field, values_field};
use crate::document::Typing;
use crate::hierarchy::ClassId;
use crate::lexicon::{
    self, ArgumentValue, DetailValue, HierarchyKind, Language, Marker, Obligatoriness, Role, Vocabulary,
};
use crate::text::Text;
use crate::ui::view::{Place, View};
use egui::Ui;

const MAX_CHOICE_WIDTH: f32 = 130.0;

/// Returns the new value if the user changed it.
pub fn detail_editor(
    ui: &mut Ui,
    view: &View,
    name: &str,
    value: DetailValue,
    is_inherited: bool,
) -> Option<Edited<DetailValue>> {
    use DetailValue::*;

    let edited = match value {
        PartOfSpeech(text) => part_of_speech_field(ui, view, name, &text)?.map(PartOfSpeech),
        Sentences(sentences) => sentences_field(ui, view, name, &sentences)?.map(Sentences),
        Translations(glosses) => gloss_chips(ui, view, name, &glosses, is_inherited)?.map(Translations),
        Definitions(glosses) => gloss_lines(ui, view, name, &glosses, "none")?.map(Definitions),
        Classes(values) => plain_chips_field(ui, name, &values, is_inherited)?.map(Classes),
        Attributes(values) => plain_chips_field(ui, name, &values, is_inherited)?.map(Attributes),
        Concepts(ids) => {
            let ids = classes_field(ui, view, HierarchyKind::Lattice, name, &ids, is_inherited)?;
            Edited::at_once(Concepts(ids))
        }
        Frequency(count) => count_field(ui, name, count)?.map(Frequency),
        Name(text) => text_field(ui, name, &text, "none")?.map(Name),
        Note(text) => paragraph_field(ui, name, &text, "none")?.map(Note),
        Status(current) => {
            let width = ui.available_width().min(MAX_CHOICE_WIDTH);
            Edited::at_once(Status(choice(ui, name, width, &current, lexicon::FrameStatus::ALL, |own| {
                own.name().into()
            })?))
        }
        // These have rows of their own in an entry.
        Comments(_) | Other(_) => return None,
    };
    Some(edited)
}

/// Returns the new value if the user changed it.
pub fn argument_editor(
    ui: &mut Ui,
    view: &View,
    language: &Language,
    name: &str,
    value: ArgumentValue,
    is_inherited: bool,
) -> Option<Edited<ArgumentValue>> {
    use ArgumentValue::*;

    let width = ui.available_width().min(MAX_CHOICE_WIDTH);
    let edited = match value {
        Markers(markers) => markers_field(ui, view, language, name, &markers, is_inherited)?.map(Markers),
        Restrictions(terms) => restrictions_field(ui, view, name, &terms, is_inherited)?.map(Restrictions),
        Fillers(nouns) => nouns_field(ui, view, name, &nouns, is_inherited)?.map(Fillers),
        Examples(nouns) => nouns_field(ui, view, name, &nouns, is_inherited)?.map(Examples),
        Roles(roles) => {
            let chip = |role: &Role| Chip::new(role.as_ref()).outlined(is_inherited);
            completed_chips(ui, view, Vocabulary::Roles, name, &roles, chip)?.map(Roles)
        }
        Relation(text) => text_field(ui, name, &text, "none")?.map(Relation),
        Category(current) => {
            let chosen = choice(ui, name, width, &current, lexicon::Category::ALL, |option| option.name().into())?;
            Edited::at_once(Category(chosen))
        }
        Obligatory(current) => {
            let chosen = choice(ui, name, width, &current, Obligatoriness::ALL, |option| option.name().into())?;
            Edited::at_once(Obligatory(chosen))
        }
        Other(_) => return None,
    };
    Some(edited)
}

/// Classes or concepts as chips that lead to them.
pub fn classes_field(
    ui: &mut Ui,
    view: &View,
    kind: HierarchyKind,
    name: &str,
    ids: &[ClassId],
    is_inherited: bool,
) -> Option<Vec<ClassId>> {
    let hierarchy = view.lexicon.hierarchy(kind);

    let mut edited = Vec::with_capacity(ids.len());
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = CHIP_SPACING;
        for id in ids {
            let chip = Chip::new(hierarchy.label(id)).link().outlined(is_inherited);
            let (response, is_removed) = chip.show_removable(ui, name);
            if response.clicked() {
                view.go(Place::Class(kind, id.clone()));
            }
            if !is_removed {
                edited.push(id.clone());
            }
        }

        if let Some(added) = class_picker(ui, view, kind, &format!("Add to {name}"))
            && !ids.contains(&added)
        {
            edited.push(added);
        }
    });

    (edited != ids).then_some(edited)
}

fn plain_chips_field<T: ChipValue + AsRef<str>>(
    ui: &mut Ui,
    name: &str,
    values: &[T],
    is_inherited: bool,
) -> Option<Edited<Vec<T>>> {
    values_field(ui, name, values, |value| Chip::new(value.as_ref()).outlined(is_inherited))
}

fn markers_field(
    ui: &mut Ui,
    view: &View,
    language: &Language,
    name: &str,
    markers: &[Marker],
    is_inherited: bool,
) -> Option<Edited<Vec<Marker>>> {
    let colors = colors(ui);
    completed_chips(ui, view, Vocabulary::Markers(language.code.clone()), name, markers, |marker| {
        let color = colors.marker(std::slice::from_ref(marker), language);
        Chip::new(marker.as_ref()).color(color).outlined(is_inherited)
    })
}

/// A noun that the thesaurus has leads to its most salient class.
fn nouns_field(ui: &mut Ui, view: &View, name: &str, nouns: &[Text], is_inherited: bool) -> Option<Edited<Vec<Text>>> {
    let class_of = |noun: &Text| view.lexicon.thesaurus().classes_of(noun).first();
    let chip = |noun: &Text| {
        let chip = Chip::new(noun.as_str()).outlined(is_inherited);
        if class_of(noun).is_some() { chip.link() } else { chip }
    };
    let go_to_class = |noun: &Text| {
        if let Some(class) = class_of(noun) {
            view.go(Place::Class(HierarchyKind::Thesaurus, class.clone()));
        }
    };

    chips_field(ui, name, nouns, &LIST_SEPARATORS, chip, go_to_class)
}

fn count_field(ui: &mut Ui, name: &str, mut count: u32) -> Option<Edited<u32>> {
    let field = ui.add(egui::DragValue::new(&mut count)).named(name);
    field.changed().then(|| Edited { value: count, typing: Some(Typing(field.id.value())) })
}
