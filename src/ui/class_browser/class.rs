//! What a class and a concept have in common: names, parents, and adding, merging and deleting.

use crate::hierarchy::{Class, ClassId, Parent, Relation};
use crate::ids::fresh_id;
use crate::lexicon::{Edit, HierarchyKind};
use crate::ui::view::{Place, View};
use crate::ui::widgets::*;
use egui::Ui;
use egui_phosphor::regular as icon;

/// With no parent it is a root, which in the lattice is a domain.
pub fn add_class(context: &egui::Context, view: &View, tree: HierarchyKind, parent: Option<&ClassId>) {
    let (id, parents): (ClassId, _) = (fresh_id('c'), parent.cloned().map(Parent::is_a).into_iter().collect());
    view.edit(Edit::SetClass(tree, id.clone(), Class { label: "unnamed".into(), parents, ..Class::default() }));
    view.go(Place::Class(tree, id));
    focus_later(context, "Label");
}

pub fn heading(ui: &mut Ui, view: &View, tree: HierarchyKind, id: &ClassId) {
    let hierarchy = view.lexicon.hierarchy(tree);
    title_bar(
        ui,
        |ui| drop(ui.label(bold(hierarchy.label(id)).size(19.0))),
        |ui| {
            more_menu(ui, "Class actions", |ui| {
                if ui.button(if tree == HierarchyKind::Lattice { "Add a domain" } else { "Add a root class" }).clicked()
                {
                    add_class(ui.ctx(), view, tree, None);
                }
                if ui
                    .button("Delete")
                    .on_hover_text("Whatever is below it or names it moves up to its parent")
                    .clicked()
                {
                    view.edit(Edit::DeleteClass(tree, id.clone()));
                    hierarchy.parents(id).next().inspect(|&parent| view.go(Place::Class(tree, parent.clone())));
                }
            });
            if icon_button(ui, icon::PLUS, "Add one below it").clicked() {
                add_class(ui.ctx(), view, tree, Some(id));
            }
        },
    );
    // The path to the root, by first parents.
    let mut path: Vec<_> =
        std::iter::successors(hierarchy.parents(id).next(), |class| hierarchy.parents(class).next()).collect();
    path.reverse();
    if !path.is_empty() {
        ui.horizontal_wrapped(|ui| {
            ui.style_mut().override_text_style = Some(egui::TextStyle::Small);
            (ui.spacing_mut().item_spacing, ui.spacing_mut().interact_size.y) = (egui::vec2(4.0, 0.0), 16.0);
            for class in path {
                hierarchy_link(ui, view, tree, class);
                ui.label(weak("›"));
            }
        });
    }
}

pub fn fields(ui: &mut Ui, view: &View, tree: HierarchyKind, id: &ClassId, class: &Class) {
    let store = |edited: Option<Edited<Class>>| {
        edited.map(|edited| view.edit_typing(Edit::SetClass(tree, id.clone(), edited.value), edited.typing))
    };
    ui.spacing_mut().item_spacing.y = 3.0;
    let label = labelled(ui, "Label", |ui| text_field(ui, "Label", &class.label, id.as_ref()));
    store(label.map(|edited| edited.map(|label| Class { label, ..class.clone() })));
    let gloss = labelled(ui, "Gloss", |ui| text_field(ui, "Gloss", &class.gloss, "none"));
    store(gloss.map(|edited| edited.map(|gloss| Class { gloss, ..class.clone() })));
    if class.gloss.len() > 32 {
        ui.label(weak(class.gloss.as_str()).small());
    }
    let mut parents = class.parents.clone();
    for (label, relation) in [("A kind of", Relation::IsA), ("A part of", Relation::HasA)]
        .into_iter()
        .take(if tree == HierarchyKind::Lattice { 1 } else { 2 })
    {
        let now: Vec<_> = class
            .parents
            .iter()
            .filter(|parent| parent.relation == relation)
            .map(|parent| parent.class.clone())
            .collect();
        if let Some(chosen) = labelled(ui, label, |ui| classes_field(ui, view, tree, label, &now, false)) {
            parents.retain(|parent| parent.relation != relation && !chosen.contains(&parent.class));
            parents.extend(chosen.into_iter().map(|class| Parent { class, relation }));
        }
    }
    let pick = |ui: &mut Ui, label| {
        labelled(ui, label, |ui| ui.horizontal_wrapped(|ui| class_picker(ui, view, tree, label)).inner)
    };
    if let Some(parent) = pick(ui, "Move under") {
        parents = vec![Parent::is_a(parent)];
    }
    store((parents != class.parents).then(|| Edited::at_once(Class { parents, ..class.clone() })));
    if let Some(into) = pick(ui, "Merge into") {
        view.edit(Edit::MergeClass(tree, id.clone(), into.clone()));
        view.go(Place::Class(tree, into));
    }
}
