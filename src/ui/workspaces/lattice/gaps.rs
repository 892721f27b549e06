//! The lexical gaps: concepts that have a word in some languages only.

use super::AttachedSenses;
use crate::hierarchy::ClassId;
use crate::lexicon::{HierarchyKind, Lexicon};
use crate::lists::sorted_set;
use crate::text::{counted, join};
use crate::translation::Senses;
use crate::ui::view::{Place, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{TWO_LINES, two_line_row, two_sides, virtual_list, weak};
use egui::{RichText, Ui};

pub fn find(lexicon: &Lexicon, senses: &Senses) -> Vec<ClassId> {
    let mut gaps = Vec::new();
    for id in lexicon.lattice().concepts.classes.keys() {
        if let Some(concept) = senses.concepts.concept(id)
            && senses.lacking(concept).next().is_some()
        {
            gaps.push(id.clone());
        }
    }
    gaps
}

/// `reveal` is a concept to scroll into sight.
pub fn show(ui: &mut Ui, view: &View, attached: &AttachedSenses, open: &ClassId, reveal: Option<&ClassId>) {
    let AttachedSenses { senses, gaps } = attached;
    ui.label(weak(format!("{} with a word in one language only", counted(gaps.len(), "concept"))).small());

    let reveal = reveal.and_then(|concept| gaps.iter().position(|gap| gap == concept));
    virtual_list(ui, "gaps", gaps.len(), TWO_LINES, reveal, |ui, position| {
        gap_row(ui, view, senses, &gaps[position], open);
    });
}

fn gap_row(ui: &mut Ui, view: &View, senses: &Senses, gap: &ClassId, open: &ClassId) {
    let Some(concept) = senses.concepts.concept(gap) else { return };
    let label = view.lexicon.lattice().concepts.label(gap);

    let name = |ui: &mut Ui| {
        ui.label(label);
    };
    let lacking = |ui: &mut Ui| {
        let languages = join(senses.lacking(concept), ", ");
        ui.label(RichText::new(format!("no {languages}")).small().color(colors(ui).warning));
    };
    let words = |ui: &mut Ui| {
        let words = sorted_set(senses.at(concept).map(|sense| &sense.word.orthography));
        ui.label(weak(join(words, ", ")).small());
    };

    if two_line_row(ui, gap == open, &format!("Gap {label}"), |ui| two_sides(ui, name, lacking), words).clicked() {
        view.go(Place::Class(HierarchyKind::Lattice, gap.clone()));
    }
}
