//! All the computed concepts, or those of one verb or behaviour.

use super::{Analysis, Shown};
use crate::document::{Memo, Shared};
use crate::hierarchy::ClassId;
use crate::lexicon::Step;
use crate::text::{join, thousands};
use crate::ui::view::{Place, View};
use crate::ui::widgets::{TWO_LINES, is_submitted, search_box, two_line_row, two_sides, virtual_list, weak};
use egui::Ui;

#[derive(Default)]
pub struct List {
    query: String,
    /// Places among the concepts.
    hits: Memo<(Shared<Analysis>, String), Vec<usize>>,
    pub wants_focus: bool,
    /// The open concept is to be scrolled into sight.
    pub should_reveal: bool,
}

impl List {
    pub fn is_searching(&self) -> bool {
        !self.query.trim().is_empty()
    }

    fn hits(&mut self, shown: &Shown) -> &[usize] {
        self.hits.get((shown.analysis.clone(), self.query.clone()), || shown.lattice().search(&self.query))
    }

    pub fn neighbour(&mut self, shown: &Shown, step: Step) -> Option<ClassId> {
        let hits = self.hits(shown);
        let next = step.from(hits.iter().position(|&place| place == shown.place), hits.len())?;
        Some(shown.lattice().concepts[*hits.get(next)?].id.clone())
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, shown: &Shown) {
        ui.take_available_width();
        let name = format!("Find a verb or {}", shown.context().basis.noun());
        let search = search_box(ui, &name, &mut self.query, &mut self.wants_focus);
        let should_reveal = std::mem::take(&mut self.should_reveal);

        let hits = self.hits(shown);
        let Some(&first) = hits.first() else {
            ui.label(weak("No concept has that. Type a whole verb, or a marker."));
            return;
        };
        if is_submitted(&search) {
            view.go(Place::FormalConcept(shown.lattice().concepts[first].id.clone()));
        }

        let reveal = if should_reveal { hits.iter().position(|&place| place == shown.place) } else { None };
        virtual_list(ui, "computed concepts", hits.len(), TWO_LINES, reveal, |ui, row| {
            show_row(ui, view, shown, hits[row])
        });
    }
}

fn show_row(ui: &mut Ui, view: &View, shown: &Shown, place: usize) {
    let concept = &shown.lattice().concepts[place];
    let label = shown.lattice().hierarchy.label(&concept.id);

    let name = |ui: &mut Ui| {
        ui.label(label);
    };
    let count = |ui: &mut Ui| {
        ui.label(weak(thousands(concept.verbs.len())).small());
    };
    let shared = |ui: &mut Ui| {
        let rarest_first: Vec<_> = concept.shared.iter().rev().copied().collect();
        ui.label(weak(join(shown.context().titles(&rarest_first), "; ")).small());
    };
    if two_line_row(ui, place == shown.place, &format!("Concept {label}"), |ui| two_sides(ui, name, count), shared)
        .clicked()
    {
        view.go(Place::FormalConcept(concept.id.clone()));
    }
}
