//! One field of an entry: its label, its editor, and where its value comes from.

use super::fields::chips_field;
use super::glosses::{gloss_chips, gloss_lines, part_of_speech_field, sentences_field};
use super::*;
use crate::document::Typing;
use crate::hierarchy::ClassId;
use crate::lexicon::{ArgumentValue, DetailValue, Edit, HierarchyKind, Language, Obligatoriness, OtherColumns, Step};
use crate::text::Text;
use crate::ui::view::{Place, View};
use crate::ui::widgets::theme::colors;
use egui::{Button, RichText, Ui};
use egui_phosphor::regular as icon;

const ORIGIN_WIDTH: f32 = 92.0;

/// What a field could inherit from.
pub struct Parent {
    /// In a word or two, for the margin.
    pub short: String,
    pub long: String,
}

pub enum Origin<'a> {
    /// There is nothing to inherit.
    Own,
    Inherited(&'a Parent),
    /// The change of marker that makes the frame an alternation.
    ByType,
    Overridden {
        parent: &'a Parent,
        is_emptied: bool,
    },
}

impl<'a> Origin<'a> {
    pub fn of(parent: &'a Parent, is_overridden: bool, has_value: bool) -> Self {
        if is_overridden { Self::Overridden { parent, is_emptied: !has_value } } else { Self::Inherited(parent) }
    }
}

/// Returns the new value. Reverting gives `inherited`, which makes the field inherit again.
pub fn field_row<T>(
    ui: &mut Ui,
    (label, name): (&str, &str),
    origin: &Origin,
    inherited: Option<T>,
    editor: impl FnOnce(&mut Ui, bool) -> Option<Edited<T>>,
) -> Option<Edited<T>> {
    labelled(ui, label, |ui| {
        if matches!(origin, Origin::Own) {
            return ui.horizontal_top(|ui| column(ui, ui.available_width(), |ui| editor(ui, false)).inner).inner;
        }
        ui.horizontal_top(|ui| {
            // In a narrow column the origin shrinks to its icon.
            let is_roomy = ui.available_width() > 3.0 * ORIGIN_WIDTH;
            let margin = if is_roomy { ORIGIN_WIDTH } else { 20.0 };
            let width = ui.available_width() - margin - ui.spacing().item_spacing.x;
            let edited = column(ui, width, |ui| editor(ui, matches!(origin, Origin::Inherited(_)))).inner;
            let reverts =
                column(ui, margin, |ui| ui.horizontal(|ui| origin_mark(ui, name, origin, is_roomy)).inner).inner;
            inherited.filter(|_| reverts).map(Edited::at_once).or(edited)
        })
        .inner
    })
}

/// Returns whether the user asked to revert.
fn origin_mark(ui: &mut Ui, name: &str, origin: &Origin, is_roomy: bool) -> bool {
    let text = |glyph: &str, words: &str| {
        RichText::new(if is_roomy { format!("{glyph} {words}") } else { glyph.to_owned() }).small()
    };
    match origin {
        Origin::Own => false,
        Origin::ByType => {
            ui.label(text(icon::SWAP, "by the type").weak())
                .on_hover_text("This change of marker is the alternation. Editing it changes the type.");
            false
        }
        Origin::Inherited(parent) => {
            let mark = egui::Label::new(text(icon::ARROW_ELBOW_DOWN_RIGHT, &format!("from {}", parent.short)).weak())
                .truncate();
            let mark = ui.add(mark.show_tooltip_when_elided(false)).named(format!("{name} is inherited"));
            mark.on_hover_text(format!("Inherited from {}. Edit it to override.", parent.long));
            false
        }
        Origin::Overridden { parent, is_emptied } => {
            let words = if *is_emptied { "emptied" } else { "overridden" };
            let button = Button::new(text(icon::ARROW_COUNTER_CLOCKWISE, words).color(colors(ui).warning)).frame(false);
            let button = ui.add(button).named(format!("Revert {name}")).on_hover_cursor(egui::CursorIcon::PointingHand);
            button.on_hover_text(format!("Overrides {}. Click to inherit again.", parent.long)).clicked()
        }
    }
}

pub fn reorder_items(ui: &mut Ui, view: &View, edit: impl Fn(Step) -> Edit) {
    for (label, step) in [("Move up", Step::Up), ("Move down", Step::Down)] {
        if ui.button(label).clicked() {
            view.edit(edit(step));
        }
    }
    ui.separator();
}

fn chips<T>(ui: &mut Ui, name: &str, values: &[T], is_inherited: bool) -> Option<Edited<Vec<T>>>
where
    T: Clone + PartialEq + AsRef<str> + for<'a> From<&'a str>,
{
    values_field(ui, name, values, |value| Chip::new(value.as_ref()).outlined(is_inherited))
}

/// A noun that the thesaurus has leads to its most salient class.
fn nouns(ui: &mut Ui, view: &View, name: &str, nouns: &[Text], is_inherited: bool) -> Option<Edited<Vec<Text>>> {
    let class = |noun: &Text| view.lexicon.thesaurus().classes_of(noun).first();
    let chip = |noun: &Text| {
        let chip = Chip::new(noun.as_str()).outlined(is_inherited);
        if class(noun).is_some() { chip.link() } else { chip }
    };
    let follow =
        |noun: &Text| _ = class(noun).map(|class| view.go(Place::Class(HierarchyKind::Thesaurus, class.clone())));
    chips_field(ui, name, nouns, &LIST_SEPARATORS, chip, follow)
}

pub fn detail_editor(
    ui: &mut Ui,
    view: &View,
    name: &str,
    value: DetailValue,
    is_inherited: bool,
) -> Option<Edited<DetailValue>> {
    use DetailValue::*;
    Some(match value {
        PartOfSpeech(text) => part_of_speech_field(ui, view, name, &text)?.map(PartOfSpeech),
        Sentences(sentences) => sentences_field(ui, view, name, &sentences)?.map(Sentences),
        Translations(glosses) => gloss_chips(ui, view, name, &glosses, is_inherited)?.map(Translations),
        Definitions(glosses) => gloss_lines(ui, view, name, &glosses, "none")?.map(Definitions),
        Classes(values) => chips(ui, name, &values, is_inherited)?.map(Classes),
        Attributes(values) => chips(ui, name, &values, is_inherited)?.map(Attributes),
        Concepts(ids) => {
            Edited::at_once(Concepts(classes_field(ui, view, HierarchyKind::Lattice, name, &ids, is_inherited)?))
        }
        Frequency(mut count) => {
            let field = Some(ui.add(egui::DragValue::new(&mut count)).named(name)).filter(|field| field.changed())?;
            Edited { value: Frequency(count), typing: Some(Typing(field.id.value())) }
        }
        Name(text) => text_field(ui, name, &text, "none")?.map(Name),
        Note(text) => text_field(ui, name, &text, "none")?.map(Note),
        Other(cells) => other_columns(ui, name, &cells)?.map(Other),
    })
}

pub fn argument_editor(
    ui: &mut Ui,
    view: &View,
    language: &Language,
    name: &str,
    value: ArgumentValue,
    is_inherited: bool,
) -> Option<Edited<ArgumentValue>> {
    use ArgumentValue::*;
    let (colors, width) = (colors(ui), ui.available_width().min(130.0));
    Some(match value {
        Markers(markers) => {
            let chip = |marker: &crate::lexicon::Marker| {
                Chip::new(marker.as_ref()).color(colors.marker(std::slice::from_ref(marker), language))
            };
            values_field(ui, name, &markers, |marker| chip(marker).outlined(is_inherited))?.map(Markers)
        }
        Restrictions(terms) => restrictions_field(ui, view, name, &terms, is_inherited)?.map(Restrictions),
        Fillers(values) => nouns(ui, view, name, &values, is_inherited)?.map(Fillers),
        Examples(values) => nouns(ui, view, name, &values, is_inherited)?.map(Examples),
        Roles(values) => chips(ui, name, &values, is_inherited)?.map(Roles),
        Relation(text) => text_field(ui, name, &text, "none")?.map(Relation),
        Category(now) => {
            Edited::at_once(Category(choice(ui, name, width, &now, crate::lexicon::Category::ALL, |option| {
                option.name().into()
            })?))
        }
        Obligatory(now) => Edited::at_once(Obligatory(choice(ui, name, width, &now, Obligatoriness::ALL, |option| {
            option.name().into()
        })?)),
        Other(cells) => other_columns(ui, name, &cells)?.map(Other),
    })
}

/// Classes or concepts as chips that lead to them.
pub fn classes_field(
    ui: &mut Ui,
    view: &View,
    tree: HierarchyKind,
    name: &str,
    ids: &[ClassId],
    is_inherited: bool,
) -> Option<Vec<ClassId>> {
    let (hierarchy, mut edited) = (view.lexicon.hierarchy(tree), ids.to_vec());
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = egui::vec2(4.0, 0.0);
        edited.retain(|id| {
            let (chip, is_removed) =
                Chip::new(hierarchy.label(id)).link().outlined(is_inherited).show_removable(ui, name);
            chip.clicked().then(|| view.go(Place::Class(tree, id.clone())));
            !is_removed
        });
        edited.extend(class_picker(ui, view, tree, &format!("Add to {name}")).filter(|new| !ids.contains(new)));
    });
    (edited != ids).then_some(edited)
}

fn other_columns(ui: &mut Ui, name: &str, cells: &OtherColumns) -> Option<Edited<OtherColumns>> {
    let mut edited = None;
    for (heading, cell) in cells {
        ui.horizontal(|ui| {
            ui.label(weak(heading.as_str()).small());
            if let Some(typed) = text_field(ui, &format!("{heading} in {name}"), cell, "empty") {
                edited = Some(typed.map(|cell| cells.clone().into_iter().chain([(heading.clone(), cell)]).collect()));
            }
        });
    }
    edited
}
