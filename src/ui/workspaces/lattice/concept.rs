//! The open concept: its fields, the senses attached to it, and what takes part in it.

use super::languages;
use crate::document::Typing;
use crate::hierarchy::ClassId;
use crate::lexicon::{DetailValue, Edit, Frame, HierarchyKind, Lattice, is_default};
use crate::text::counted;
use crate::translation::Senses;
use crate::ui::class_browser::{CarriedSense, class};
use crate::ui::view::{Place, View};
use crate::ui::widgets::{
    Named, SHORT_ROW, Suggestion, icon_button, labelled, picker, restrictions_field, section, short_list, slots_line,
    two_sides, weak,
};
use egui::Ui;
use egui_phosphor::regular as icon;

const SENSES_SHOWN: usize = 10;
/// What a domain weighs when the lattice stores no weight for it.
const USUAL_WEIGHT: f64 = 1.0;

pub fn show(ui: &mut Ui, view: &View, senses: &Senses, id: &ClassId) {
    let Some(concept) = view.lexicon.lattice().concepts.classes.get(id) else { return };

    class::heading(ui, view, HierarchyKind::Lattice, id);
    class::fields(ui, view, HierarchyKind::Lattice, id, concept);
    let is_domain = concept.parents.is_empty();
    if is_domain {
        weight_field(ui, view, id);
    }

    attached_senses(ui, view, senses, id);
    expectation_fields(ui, view, id);
}

fn weight_field(ui: &mut Ui, view: &View, domain: &ClassId) {
    let lattice = view.lexicon.lattice();
    let mut weight = lattice.weight(domain);
    let field = egui::DragValue::new(&mut weight).range(0.0..=Lattice::HIGHEST_WEIGHT).speed(0.05).max_decimals(2);
    let field =
        labelled(ui, "Weight", |ui| ui.add(field).named("Weight of the domain").on_hover_text("Its share in WordSim"));
    if !field.changed() {
        return;
    }

    let mut edited = lattice.clone();
    if weight == USUAL_WEIGHT {
        edited.weights.remove(domain);
    } else {
        edited.weights.insert(domain.clone(), weight);
    }
    view.edit_typing(Edit::SetLattice(Box::new(edited)), Some(Typing(field.id.value())));
}

fn attached_senses(ui: &mut Ui, view: &View, senses: &Senses, id: &ClassId) {
    let attached = match senses.concepts.concept(id) {
        Some(concept) => senses.at(concept).collect(),
        None => Vec::new(),
    };

    section(ui, &counted(attached.len(), "sense"));
    short_list(ui, "attached", attached.len(), SENSES_SHOWN, |ui, position| {
        if let Some(frame) = view.lexicon.frame(&attached[position].frame) {
            sense_row(ui, view, senses, &frame, id);
        }
    });

    let hint = "type a word to attach a sense…";
    let chosen = ui.horizontal_wrapped(|ui| picker(ui, view, "Attach a sense", hint, Suggestion::senses)).inner;
    if let Some(frame) = chosen {
        CarriedSense { frame, from: None }.attach(view, id, true);
    }
}

fn sense_row(ui: &mut Ui, view: &View, senses: &Senses, frame: &Frame, concept: &ClassId) {
    let left = |ui: &mut Ui| {
        let grip = ui.add(egui::Label::new(weak(icon::DOTS_SIX_VERTICAL)).sense(egui::Sense::DRAG));
        let grip = grip.named(format!("Drag {}", frame.sense_name())).on_hover_text("Drag it onto another concept");
        grip.dnd_set_drag_payload(CarriedSense { frame: frame.id.clone(), from: Some(concept.clone()) });

        languages::tag(ui, view, senses, frame);
        if ui.link(frame.sense_name()).clicked() {
            view.go(Place::Frame(frame.id.clone()));
        }
        slots_line(ui, view, frame);
    };
    let right = |ui: &mut Ui| {
        ui.set_height(SHORT_ROW);
        ui.spacing_mut().item_spacing.x = 0.0;
        ui.add_space(8.0);

        if icon_button(ui, icon::X, &format!("Detach {}", frame.sense_name())).clicked() {
            set_concepts(view, frame, concepts_without(frame, concept));
        }
        if icon_button(ui, icon::LIGHTBULB, &format!("Light up {}", frame.word.orthography)).clicked() {
            view.go(Place::SenseInLattice(frame.id.clone()));
        }
    };
    two_sides(ui, left, right);
}

fn concepts_without(frame: &Frame, left_out: &ClassId) -> Vec<ClassId> {
    frame.details.concepts.iter().filter(|concept| *concept != left_out).cloned().collect()
}

fn set_concepts(view: &View, frame: &Frame, concepts: Vec<ClassId>) {
    view.edit(Edit::SetDetail(frame.id.clone(), DetailValue::Concepts(concepts)));
}

fn expectation_fields(ui: &mut Ui, view: &View, id: &ClassId) {
    let lattice = view.lexicon.lattice();
    let stored = lattice.expectations.get(id);
    let mut expectation = stored.cloned().unwrap_or_default();

    section(ui, "What takes part in it");
    for (label, restrictions) in [("Subject", &mut expectation.subject), ("Object", &mut expectation.object)] {
        let name = format!("{label} of the concept");
        if let Some(edited) = labelled(ui, label, |ui| restrictions_field(ui, view, &name, restrictions, false)) {
            *restrictions = edited.value;
        }
    }
    let help = "A sense is extended to this concept for such participants. \
        With none given, those of the concept above it hold.";
    ui.label(weak(help).small());

    // An empty expectation is not stored.
    let to_store = if is_default(&expectation) { None } else { Some(expectation) };
    if to_store.as_ref() != stored {
        let expectations = lattice.expectations.alter(|_| to_store, id.clone());
        view.edit(Edit::SetLattice(Box::new(Lattice { expectations, ..lattice.clone() })));
    }
}
