//! Restrictions as chips, and the box that adds one by typing.

use super::*;
use crate::document::Typing;
use crate::hierarchy::{Class, ClassId};
use crate::ids::fresh_id;
use crate::lexicon::{Edit, Finder, HierarchyKind, Participant, Restriction};
use crate::text::Text;
use crate::ui::view::{Place, View};
use egui::Ui;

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
            ..Suggestion::new(new, &format!("New class “{query}”"), "click it, or press Enter twice".into())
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
                view.go(Place::Class(HierarchyKind::Thesaurus, (*class).clone()));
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
                Edit::SetClass(
                    HierarchyKind::Thesaurus,
                    id,
                    Class { label, ..view.lexicon.thesaurus().class_under_root() },
                ),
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
