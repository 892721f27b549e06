//! The open concept: its fields, the senses attached to it, and what takes part in it.

use crate::document::Typing;
use crate::hierarchy::ClassId;
use crate::lexicon::{DetailValue, Edit, HierarchyKind, Lattice, is_default};
use crate::text::counted;
use crate::translation::Senses;
use crate::ui::class_browser::class;
use crate::ui::view::{Place, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::*;
use egui::{RichText, Ui};
use egui_phosphor::regular as icon;

pub fn language_tag(ui: &mut Ui, view: &View, senses: &Senses, frame: &crate::lexicon::Frame) {
    let code = &view.lexicon.settings().language_of(&frame.word).code;
    let place = senses.languages.iter().position(|known| known == code).unwrap_or(0);
    ui.label(RichText::new(code.as_ref()).small().color(colors(ui).language(place)));
}

pub fn show_concept(ui: &mut Ui, view: &View, senses: &Senses, id: &ClassId) {
    let lattice = view.lexicon.lattice();
    let Some(concept) = lattice.concepts.classes.get(id) else { return };
    class::heading(ui, view, HierarchyKind::Lattice, id);
    class::fields(ui, view, HierarchyKind::Lattice, id, concept);
    if concept.parents.is_empty() {
        let mut weight = lattice.weight(id);
        let field = egui::DragValue::new(&mut weight).range(0.0..=Lattice::HIGHEST_WEIGHT).speed(0.05).max_decimals(2);
        let field = labelled(ui, "Weight", |ui| {
            ui.add(field).named("Weight of the domain").on_hover_text("Its share in WordSim")
        });
        if field.changed() {
            let weights =
                if weight == 1.0 { lattice.weights.without(id) } else { lattice.weights.update(id.clone(), weight) };
            view.edit_typing(
                Edit::SetLattice(Box::new(Lattice { weights, ..lattice.clone() })),
                Some(Typing(field.id.value())),
            );
        }
    }

    let attached: Vec<_> = senses.concepts.concept(id).into_iter().flat_map(|concept| senses.at(concept)).collect();
    section(ui, &counted(attached.len(), "sense"));
    let attach = |frame: &crate::lexicon::Frame, is_attached: bool| {
        let others = frame.details.concepts.iter().filter(|other| *other != id);
        view.edit(Edit::SetDetail(
            frame.id.clone(),
            DetailValue::Concepts(others.chain(is_attached.then_some(id)).cloned().collect()),
        ));
    };
    short_list(ui, "attached", attached.len(), 10, |ui, place| {
        let Some(frame) = view.lexicon.frame(&attached[place].frame) else { return };
        let left = |ui: &mut Ui| {
            language_tag(ui, view, senses, &frame);
            ui.link(frame.sense_name()).clicked().then(|| view.go(Place::Frame(frame.id.clone())));
            slots_line(ui, view, &frame);
        };
        two_sides(ui, left, |ui| {
            ui.set_height(SHORT_ROW);
            ui.spacing_mut().item_spacing.x = 0.0;
            ui.add_space(8.0);
            icon_button(ui, icon::X, &format!("Detach {}", frame.sense_name()))
                .clicked()
                .then(|| attach(&frame, false));
            let name = format!("Light up {}", frame.word.orthography);
            icon_button(ui, icon::LIGHTBULB, &name).clicked().then(|| view.go(Place::SenseInLattice(frame.id.clone())));
        });
    });

    let chosen = ui
        .horizontal_wrapped(|ui| {
            picker(ui, view, "Attach a sense", "type a word to attach a sense…", Suggestion::senses)
        })
        .inner;
    chosen.and_then(|frame| view.lexicon.frame(&frame)).inspect(|frame| attach(frame, true));

    section(ui, "What takes part in it");
    let mut expectation = lattice.expectations.get(id).cloned().unwrap_or_default();
    for (label, terms) in [("Subject", &mut expectation.subject), ("Object", &mut expectation.object)] {
        if let Some(edited) =
            labelled(ui, label, |ui| restrictions_field(ui, view, &format!("{label} of the concept"), terms, false))
        {
            *terms = edited.value;
        }
    }
    ui.label(weak("A sense is extended to this concept for such participants. With none given, those of the concept above it hold.").small());
    let expectation = Some(expectation).filter(|expectation| !is_default(expectation));
    if expectation.as_ref() != lattice.expectations.get(id) {
        view.edit(Edit::SetLattice(Box::new(Lattice {
            expectations: lattice.expectations.alter(|_| expectation, id.clone()),
            ..lattice.clone()
        })));
    }
}
