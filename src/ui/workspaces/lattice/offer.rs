//! The offer to make concepts of the verb classes of a lexicon that was imported without them.

use crate::document::{Derived, Revision};
use crate::hierarchy::Hierarchy;
use crate::lexicon::{Edit, HierarchyKind, VerbClasses};
use crate::text::counted;
use crate::ui::view::{Place, View};
use crate::ui::widgets::{icon_button, primary_button, theme, two_sides};
use egui::Ui;
use egui_phosphor::regular as icon;

#[derive(Default)]
pub struct ClassOffer {
    classes: Derived<Revision, VerbClasses>,
    is_declined: bool,
}

impl ClassOffer {
    /// A bar across the top, if there is anything to offer.
    pub fn show(&mut self, ui: &mut Ui, view: &View) {
        if self.is_declined || view.lexicon.has_classes_in_lattice() {
            return;
        }
        view.derive(&mut self.classes, view.document.revision(), || {
            let lexicon = view.lexicon.clone();
            move || lexicon.verb_classes()
        });
        let Some(count) = self.classes.latest().map(|classes| classes.count()).filter(|&count| count > 0) else {
            return;
        };

        let text = |ui: &mut Ui| {
            ui.label(format!("The frames name {}, which the lattice lacks.", counted(count, "verb class")));
        };
        let buttons = |ui: &mut Ui| {
            self.is_declined = icon_button(ui, icon::X, "Not now").clicked();
            if ui.add(primary_button(ui, "Add the verb classes")).clicked() {
                accept(view);
            }
        };
        egui::Panel::top("class offer").frame(theme::bar(ui)).show(ui, |ui| two_sides(ui, text, buttons));
    }
}

fn accept(view: &View) {
    let classes = view.lexicon.verb_classes();
    view.edit(Edit::add_verb_classes(&classes, view.lexicon));

    let mut added = Hierarchy::default();
    classes.add_to(&mut added);
    if let Some(root) = added.roots().next() {
        view.go(Place::Class(HierarchyKind::Lattice, root.clone()));
    }
}
