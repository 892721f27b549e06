//! How close two classes are, by ConSim and by classmatch.

use crate::graph::Graph;
use crate::hierarchy::{ClassId, CommonAncestor, Hierarchy, Similarity};
use crate::lexicon::HierarchyKind;
use crate::ui::view::View;
use crate::ui::widgets::{bold, class_link, class_match_terms, classes_field, con_sim_formula, section, weak};
use egui::Ui;

/// The common ancestor that ConSim goes by, and its class.
fn common_ancestor(thesaurus: &Hierarchy, a: &ClassId, b: &ClassId) -> Option<(CommonAncestor, ClassId)> {
    let similarity = Similarity::around(thesaurus, [a, b].into_iter());
    let common = similarity.common_ancestor(similarity.concept(a)?, similarity.concept(b)?)?;
    Some((common, similarity.id(common.ancestor).clone()))
}

/// Lights the paths from both classes to their common ancestor.
pub fn light_paths(graph: &mut Graph, thesaurus: &Hierarchy, a: &ClassId, b: &ClassId) {
    if let Some((_, ancestor)) = common_ancestor(thesaurus, a, b) {
        graph.highlight_path(a, &ancestor);
        graph.highlight_path(b, &ancestor);
    }
}

/// The field for the class to compare the open one with, and the results.
pub fn show(ui: &mut Ui, view: &View, open: &ClassId, compared: &mut Option<ClassId>) {
    section(ui, "Compare");
    if let Some(mut chosen) = classes_field(ui, view, HierarchyKind::Thesaurus, "Compare", compared.as_slice(), false) {
        *compared = chosen.pop();
    }

    let Some(other) = compared else {
        ui.label(weak("Or Shift-click a class in the graph.").small());
        return;
    };
    ui.spacing_mut().interact_size.y = 20.0;
    show_con_sim(ui, view, open, other);
    show_class_match(ui, view, open, other);
}

fn show_con_sim(ui: &mut Ui, view: &View, a: &ClassId, b: &ClassId) {
    ui.horizontal_wrapped(|ui| {
        ui.label(bold("ConSim"));
        if let Some((common, class)) = common_ancestor(view.lexicon.thesaurus(), a, b) {
            ui.label(weak("at"));
            class_link(ui, view, &class);
            ui.add(egui::Label::new(con_sim_formula(common)).extend());
        } else {
            ui.label("0: they have no common ancestor");
        }
    });
}

fn show_class_match(ui: &mut Ui, view: &View, a: &ClassId, b: &ClassId) {
    if let Some(rankings) = view.rankings()
        && let Some(a) = rankings.cohesion.node(a)
        && let Some(b) = rankings.cohesion.node(b)
    {
        ui.horizontal_wrapped(|ui| {
            ui.label(bold("classmatch"));
            class_match_terms(ui, view, &rankings.cohesion, a, b);
        });
    }
}
