//! Similarities in their terms.

use super::{class_link, tree_link, weak};
use crate::hierarchy::{Cohesion, CommonAncestor, Node, Similarity};
use crate::lexicon::HierarchyKind;
use crate::translation::WordSim;
use crate::ui::view::View;
use egui::Ui;

/// "2×6 / (5 + 8 + 2×6) = 0.48".
pub fn con_sim_sum(common_ancestor: CommonAncestor) -> String {
    let CommonAncestor { steps: (first, second), depth, .. } = common_ancestor;
    format!("2×{depth} / ({first} + {second} + 2×{depth}) = {:.2}", common_ancestor.con_sim())
}

pub fn word_sim_terms(ui: &mut Ui, view: &View, concepts: &Similarity, word_sim: &WordSim) {
    let total: f64 = word_sim.terms.iter().map(|term| term.weight).sum();
    for term in &word_sim.terms {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 5.0;
            ui.label(
                weak(format!(
                    "{}, weight {} of {total}:",
                    view.lexicon.lattice().concepts.label(concepts.id(term.domain)),
                    term.weight
                ))
                .size(13.0),
            );
            for (concept, word) in [(term.concepts.0, Some("against")), (term.concepts.1, None)] {
                match concept {
                    Some(concept) => tree_link(ui, view, HierarchyKind::Lattice, concepts.id(concept)),
                    None => _ = ui.label("nothing"),
                }
                word.map(|word| ui.label(weak(word).size(13.0)));
            }
            ui.add(egui::Label::new(weak(term.common_ancestor.map_or("0".into(), con_sim_sum)).size(13.0)).extend());
        });
    }
}

pub fn class_match_terms(ui: &mut Ui, view: &View, cohesion: &Cohesion, a: Node, b: Node) {
    let class = |ui: &mut Ui, node| match cohesion.class(node) {
        Some(class) => class_link(ui, view, class),
        None => drop(ui.label("anything")),
    };
    let subsumer = cohesion.subsumer(a, b);
    let [of_subsumer, of_a, of_b] = [subsumer, a, b].map(|node| cohesion.cohesion(node));
    class(ui, a);
    let sum = if a == b {
        format!("on both sides: its cohesion, {of_a:.2}")
    } else {
        ui.label(weak("and"));
        class(ui, b);
        ui.label(weak("meet at"));
        class(ui, subsumer);
        format!("3 × {of_subsumer:.2} − {of_a:.2} − {of_b:.2} = {:+.2}", cohesion.class_match(a, b))
    };
    let help = "Cohesion is −ln P(class): the rarer a class, the more a match on it counts. \
        Two classes score three times the cohesion of their common ancestor, less their own.";
    ui.add(egui::Label::new(weak(sum).size(13.0)).extend()).on_hover_text(help);
}
