//! One field of an entry: its label, its editor, and where its value comes from.

use super::*;
use crate::document::{Edit, Step, Typing};
use crate::hierarchy::{Class, ClassId};
use crate::lexicon::{
    ArgumentValue, DetailValue, Finder, Language, Obligatoriness, OtherColumns, Participant, Restriction, Tree,
};
use crate::text::{Text, fresh_id};
use crate::ui::navigation::Place;
use crate::ui::theme::colors;
use crate::ui::view::View;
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

pub fn detail_editor(
    ui: &mut Ui,
    view: &View,
    name: &str,
    value: DetailValue,
    is_inherited: bool,
) -> Option<Edited<DetailValue>> {
    use DetailValue::*;
    Some(match value {
        Sentences(lines) => lines_field(ui, name, &lines)?.map(Sentences),
        Translations(values) => chips(ui, name, &values, is_inherited)?.map(Translations),
        Classes(values) => chips(ui, name, &values, is_inherited)?.map(Classes),
        Attributes(values) => chips(ui, name, &values, is_inherited)?.map(Attributes),
        Concepts(ids) => Edited::at_once(Concepts(classes_field(ui, view, Tree::Lattice, name, &ids, is_inherited)?)),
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
        Fillers(values) => chips(ui, name, &values, is_inherited)?.map(Fillers),
        Examples(values) => chips(ui, name, &values, is_inherited)?.map(Examples),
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
    tree: Tree,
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

/// What the restriction picker can return.
#[derive(Clone)]
struct Pick {
    term: Restriction,
    /// A class that must be made first, with its label.
    new: Option<(ClassId, Text)>,
    is_joined: bool,
}

fn suggest_restrictions(finder: &Finder, query: &str) -> Vec<Suggestion<Pick>> {
    let thesaurus = finder.lexicon.thesaurus();
    let strip = |text: &'_ str, word| {
        text.strip_prefix(word).map_or((false, text.to_owned()), |rest| (true, rest.trim().to_owned()))
    };
    let (is_joined, query) = strip(query, "and ");
    let marked = query.split_once(": ").filter(|(marker, _)| !marker.is_empty() && !marker.contains(')'));
    let (is_negated, query) = strip(marked.map_or(&query, |parts| parts.1), "not ");
    let pick = |term: Restriction, new| {
        let term = if is_negated { term.negated() } else { term };
        Pick {
            term: marked.into_iter().fold(term, |term, (marker, _)| Restriction::Marked(marker.into(), Box::new(term))),
            new,
            is_joined,
        }
    };
    let classes = Suggestion::classes(thesaurus, &query).into_iter();
    let mut found: Vec<_> = classes.map(|found| found.map(|class| pick(Restriction::Class(class), None))).collect();
    for term in [Participant::Subject, Participant::Object].map(Restriction::PartOf) {
        let title = term.describe(thesaurus);
        found.extend(
            (query.len() > 3 && title.starts_with(&query))
                .then(|| Suggestion::new(pick(term, None), &title, String::new())),
        );
    }
    if found.is_empty() {
        let class: ClassId = fresh_id('c');
        let new = pick(Restriction::Class(class.clone()), Some((class, query.as_str().into())));
        found.push(Suggestion {
            needs_pointing: true,
            ..Suggestion::new(new, &format!("New class “{query}”"), "click it, or press ↓ and Enter".into())
        });
    }
    found
}

pub fn restrictions_field(
    ui: &mut Ui,
    view: &View,
    name: &str,
    terms: &[Restriction],
    is_inherited: bool,
) -> Option<Edited<Vec<Restriction>>> {
    let (mut edited, mut typing) = (terms.to_vec(), None);
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = egui::vec2(4.0, 0.0);
        for term in terms {
            let (chip, is_removed) =
                restriction_chip(ui, term, view.lexicon.thesaurus()).outlined(is_inherited).show_removable(ui, name);
            if is_removed {
                edited.retain(|other| other != term);
            } else if let (true, Some(class)) = (chip.clicked(), term.classes().first()) {
                view.go(Place::Class(Tree::Thesaurus, (*class).clone()));
            }
        }
        let hint = if terms.is_empty() { "anything: type a class or a noun…" } else { "or…" };
        let Some(pick) = picker(ui, view, &format!("Add to {name}"), hint, suggest_restrictions) else {
            return;
        };
        if let Some((id, label)) = pick.new {
            // Making the class and using it are one undo step.
            typing = Some(Typing(egui::Id::new(&id).value()));
            view.edit_typing(
                Edit::SetClass(Tree::Thesaurus, id, Class { label, ..view.lexicon.thesaurus().class_under_root() }),
                typing,
            );
        }
        let term = pick.term;
        match edited.pop_if(|_| pick.is_joined) {
            Some(last) => edited.push(last.and(term)),
            None if edited.contains(&term) => {}
            None => edited.push(term),
        }
    });
    (edited != terms).then_some(Edited { value: edited, typing })
}
