//! Restrictions as chips, and the box that adds one by typing.

use super::fields::CHIP_SPACING;
use super::frames::go_to_first_class;
use super::{Edited, Suggestion, picker, restriction_chip};
use crate::document::Typing;
use crate::hierarchy::{Class, ClassId};
use crate::ids::fresh_id;
use crate::lexicon::{Edit, Finder, HierarchyKind, Participant, Restriction};
use crate::text::Text;
use crate::ui::view::View;
use egui::Ui;

/// With less typed than this, "part of the subject" and its like are not suggested.
const MIN_PART_OF_PREFIX: usize = 4;

/// What was typed, which has the form `[and ][MARKER: ][not ]NAME`.
struct Query<'a> {
    is_conjunct: bool,
    marker: Option<&'a str>,
    is_negated: bool,
    name: &'a str,
}

/// A restriction that the user can pick.
#[derive(Clone)]
struct Addition {
    restriction: Restriction,
    /// It narrows the last restriction, and is no alternative to it.
    is_conjunct: bool,
    /// A class that must be made first.
    new_class: Option<NewClass>,
}

#[derive(Clone)]
struct NewClass {
    id: ClassId,
    label: Text,
}

impl<'a> Query<'a> {
    fn parse(text: &'a str) -> Self {
        let mut query = Self { is_conjunct: false, marker: None, is_negated: false, name: text };

        if let Some(rest) = query.name.strip_prefix("and ") {
            query.is_conjunct = true;
            query.name = rest.trim();
        }
        if let Some((marker, rest)) = query.name.split_once(": ")
            && !marker.is_empty()
            && !marker.contains(')')
        {
            query.marker = Some(marker);
            query.name = rest;
        }
        if let Some(rest) = query.name.strip_prefix("not ") {
            query.is_negated = true;
            query.name = rest.trim();
        }

        query
    }

    /// Applies the words before the name to the restriction that the name stands for.
    fn addition(&self, mut restriction: Restriction) -> Addition {
        if self.is_negated {
            restriction = restriction.negated();
        }
        if let Some(marker) = self.marker {
            restriction = Restriction::Marked(marker.into(), Box::new(restriction));
        }

        Addition { restriction, is_conjunct: self.is_conjunct, new_class: None }
    }
}

fn suggest_restrictions(finder: &Finder, text: &str) -> Vec<Suggestion<Addition>> {
    let thesaurus = finder.lexicon.thesaurus();
    let query = Query::parse(text);

    let mut suggestions = Vec::new();
    for class in Suggestion::classes(thesaurus, query.name) {
        suggestions.push(class.map(|id| query.addition(Restriction::Class(id))));
    }

    for whole in [Participant::Subject, Participant::Object] {
        let restriction = Restriction::PartOf(whole);
        let title = restriction.describe(thesaurus);
        if query.name.len() >= MIN_PART_OF_PREFIX && title.starts_with(query.name) {
            suggestions.push(Suggestion::new(query.addition(restriction), &title, String::new()));
        }
    }

    if suggestions.is_empty() {
        suggestions.push(suggest_new_class(&query));
    }
    suggestions
}

fn suggest_new_class(query: &Query) -> Suggestion<Addition> {
    let id: ClassId = fresh_id('c');
    let mut addition = query.addition(Restriction::Class(id.clone()));
    addition.new_class = Some(NewClass { id, label: query.name.into() });

    Suggestion {
        value: addition,
        title: format!("New class “{}”", query.name),
        detail: "click it, or press Enter twice".into(),
        needs_confirmation: true,
    }
}

/// The restrictions of one slot, which are alternatives.
pub fn restrictions_field(
    ui: &mut Ui,
    view: &View,
    name: &str,
    restrictions: &[Restriction],
    is_inherited: bool,
) -> Option<Edited<Vec<Restriction>>> {
    let mut edited = Edited::at_once(restrictions.to_vec());
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = CHIP_SPACING;
        for restriction in restrictions {
            let chip = restriction_chip(ui, restriction, view.lexicon.thesaurus()).outlined(is_inherited);
            let (response, is_removed) = chip.show_removable(ui, name);
            if is_removed {
                edited.value.retain(|other| other != restriction);
            } else if response.clicked() {
                go_to_first_class(view, restriction);
            }
        }

        let hint = if restrictions.is_empty() { "anything: type a class or a noun…" } else { "or…" };
        if let Some(addition) = picker(ui, view, &format!("Add to {name}"), hint, suggest_restrictions) {
            addition.apply(view, &mut edited);
        }
    });

    (edited.value != restrictions).then_some(edited)
}

impl Addition {
    fn apply(self, view: &View, edited: &mut Edited<Vec<Restriction>>) {
        if let Some(NewClass { id, label }) = self.new_class {
            // Making the class and using it are one undo step.
            edited.typing = Some(Typing(egui::Id::new(&id).value()));
            let class = Class { label, ..view.lexicon.thesaurus().class_under_root() };
            view.edit_typing(Edit::SetClass(HierarchyKind::Thesaurus, id, class), edited.typing);
        }

        let restrictions = &mut edited.value;
        if self.is_conjunct
            && let Some(last) = restrictions.pop()
        {
            restrictions.push(last.and(self.restriction));
        } else if !restrictions.contains(&self.restriction) {
            restrictions.push(self.restriction);
        }
    }
}
