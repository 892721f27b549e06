//! Similarities, shown with the terms that they are made of.

use super::{class_link, hierarchy_link, note, weak};
use crate::hierarchy::{Cohesion, CommonAncestor, Concept, Node, Similarity};
use crate::lexicon::HierarchyKind;
use crate::translation::WordSim;
use crate::ui::view::View;
use egui::{Label, Ui};

const CLASS_MATCH_HELP: &str = "Cohesion is −ln P(class): the rarer a class, the more a match on it counts. \
    Two classes score three times the cohesion of their common ancestor, less their own.";

/// ConSim worked out, as in "2×6 / (5 + 8 + 2×6) = 0.48".
pub fn con_sim_formula(common_ancestor: CommonAncestor) -> String {
    let CommonAncestor { steps: (first, second), depth, .. } = common_ancestor;
    format!("2×{depth} / ({first} + {second} + 2×{depth}) = {:.2}", common_ancestor.con_sim())
}

/// A line for each domain: its weight, the concept of either sense in it, and their ConSim.
pub fn word_sim_terms(ui: &mut Ui, view: &View, concepts: &Similarity, word_sim: &WordSim) {
    let total_weight: f64 = word_sim.terms.iter().map(|term| term.weight).sum();

    for term in &word_sim.terms {
        let domain = view.lexicon.lattice().concepts.label(concepts.id(term.domain));
        let (first, second) = term.concepts;
        let con_sim = match term.common_ancestor {
            Some(common_ancestor) => con_sim_formula(common_ancestor),
            None => "0".to_owned(),
        };

        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 5.0;
            ui.label(note(format!("{domain}, weight {} of {total_weight}:", term.weight)));
            concept_or_nothing(ui, view, concepts, first);
            ui.label(note("against"));
            concept_or_nothing(ui, view, concepts, second);
            ui.add(Label::new(note(con_sim)).extend());
        });
    }
}

fn concept_or_nothing(ui: &mut Ui, view: &View, concepts: &Similarity, concept: Option<Concept>) {
    if let Some(concept) = concept {
        hierarchy_link(ui, view, HierarchyKind::Lattice, concepts.id(concept));
    } else {
        ui.label("nothing");
    }
}

/// Two classes, where they meet, and their classmatch worked out.
pub fn class_match_terms(ui: &mut Ui, view: &View, cohesion: &Cohesion, a: Node, b: Node) {
    let subsumer = cohesion.subsumer(a, b);
    let [of_subsumer, of_a, of_b] = [subsumer, a, b].map(|node| cohesion.cohesion(node));

    class_or_anything(ui, view, cohesion, a);
    if a != b {
        ui.label(weak("and"));
        class_or_anything(ui, view, cohesion, b);
        ui.label(weak("meet at"));
        class_or_anything(ui, view, cohesion, subsumer);
    }

    let formula = if a == b {
        format!("on both sides: its cohesion, {of_a:.2}")
    } else {
        format!("3 × {of_subsumer:.2} − {of_a:.2} − {of_b:.2} = {:+.2}", cohesion.class_match(a, b))
    };
    ui.add(Label::new(note(formula)).extend()).on_hover_text(CLASS_MATCH_HELP);
}

fn class_or_anything(ui: &mut Ui, view: &View, cohesion: &Cohesion, node: Node) {
    if let Some(class) = cohesion.class(node) {
        class_link(ui, view, class);
    } else {
        ui.label("anything");
    }
}
