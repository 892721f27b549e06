//! What a class and a concept have in common: a heading, names and parents.

use super::editing::{add_root_item, menu_items};
use crate::hierarchy::{Class, ClassId, Parent, Relation};
use crate::ids::fresh_id;
use crate::lexicon::{Edit, HierarchyKind};
use crate::ui::view::{Command, Place, View};
use crate::ui::widgets::{
    bold, classes_field, focus_later, icon_button, labelled, more_menu, paragraph_field, text_field, title_bar,
};
use egui::Ui;
use egui_phosphor::regular as icon;

const LABEL_FIELD: &str = "Label";

/// With no parent it is a root, which in the lattice is a domain.
pub fn add_class(context: &egui::Context, view: &View, kind: HierarchyKind, parent: Option<&ClassId>) {
    let id: ClassId = fresh_id('c');
    let parents = parent.cloned().map(Parent::is_a).into_iter().collect();
    let class = Class { label: "unnamed".into(), parents, ..Class::default() };

    view.edit(Edit::SetClass(kind, id.clone(), class));
    view.go(Place::Class(kind, id));
    focus_later(context, LABEL_FIELD);
}

/// The class's label and its menu.
pub fn heading(ui: &mut Ui, view: &View, kind: HierarchyKind, id: &ClassId) {
    let title = |ui: &mut Ui| {
        ui.label(bold(view.lexicon.hierarchy(kind).label(id)).size(19.0));
    };
    let buttons = |ui: &mut Ui| {
        more_menu(ui, "Class actions", |ui| {
            menu_items(ui, view, kind);
            add_root_item(ui, view, kind);
        });
        if icon_button(ui, icon::PLUS, "Add one below it").clicked() {
            view.run(Command::NewClass);
        }
    };

    title_bar(ui, title, buttons);
}

pub fn fields(ui: &mut Ui, view: &View, kind: HierarchyKind, id: &ClassId, class: &Class) {
    let store = |class: Class, typing| view.edit_typing(Edit::SetClass(kind, id.clone(), class), typing);
    ui.spacing_mut().item_spacing.y = 3.0;

    if let Some(label) = labelled(ui, LABEL_FIELD, |ui| text_field(ui, LABEL_FIELD, &class.label, id.as_ref())) {
        store(Class { label: label.value, ..class.clone() }, label.typing);
    }

    if let Some(gloss) = labelled(ui, "Gloss", |ui| paragraph_field(ui, "Gloss", &class.gloss, "none")) {
        store(Class { gloss: gloss.value, ..class.clone() }, gloss.typing);
    }

    let mut parents = class.parents.clone();
    parents_field(ui, view, kind, Relation::IsA, &mut parents);
    if kind == HierarchyKind::Thesaurus {
        parents_field(ui, view, kind, Relation::HasA, &mut parents);
    }
    if parents != class.parents {
        store(Class { parents, ..class.clone() }, None);
    }
}

/// Edits the parents of one relation. A class that is added here stops being a parent by the other relation.
fn parents_field(ui: &mut Ui, view: &View, kind: HierarchyKind, relation: Relation, parents: &mut Vec<Parent>) {
    let label = match relation {
        Relation::IsA => "A kind of",
        Relation::HasA => "A part of",
    };
    let related = parents.iter().filter(|parent| parent.relation == relation);
    let current: Vec<_> = related.map(|parent| parent.class.clone()).collect();

    if let Some(chosen) = labelled(ui, label, |ui| classes_field(ui, view, kind, label, &current, false)) {
        parents.retain(|parent| parent.relation != relation && !chosen.contains(&parent.class));
        parents.extend(chosen.into_iter().map(|class| Parent { class, relation }));
    }
}
