//! The Thesaurus workspace: an outline of the classes, and the open class with its nouns.

mod class;
mod outline;

use super::commands::Command;
use super::navigation::Place;
use super::theme;
use super::view::View;
use super::widgets::{empty_state, page, primary_button};
use crate::document::{Edit, Step};
use crate::hierarchy::{Class, ClassId, Hierarchy, Parent};
use crate::text::fresh_id;
use class::ClassPage;
use outline::Outline;

#[derive(Default)]
pub struct ThesaurusWorkspace {
    outline: Outline,
    class: Option<ClassId>,
    page: ClassPage,
}

impl ThesaurusWorkspace {
    pub fn place(&self) -> Option<Place> {
        self.class.clone().map(Place::Class)
    }

    pub fn select(&mut self, class: ClassId, thesaurus: &Hierarchy) {
        self.outline.reveal(&class, thesaurus);
        self.class = Some(class);
    }

    pub fn run(&mut self, command: Command) {
        match command {
            Command::Find => self.outline.focus_search(),
            Command::Next => self.outline.step(&mut self.class, Step::Down),
            Command::Previous => self.outline.step(&mut self.class, Step::Up),
            _ => {}
        }
    }

    pub fn show(&mut self, ui: &mut egui::Ui, view: &View) {
        let thesaurus = view.lexicon.thesaurus();
        if self.class.take_if(|class| !thesaurus.classes.contains_key(class)).is_some() || self.class.is_none() {
            thesaurus.roots().next().into_iter().for_each(|root| self.select(root.clone(), thesaurus));
        }
        theme::side_list(ui, "classes", 320.0).show(ui, |ui| self.outline.show(ui, view, self.class.as_ref()));
        theme::canvas(ui).show(ui, |ui| match &self.class {
            Some(class) => page(ui, class, 860.0, |ui| self.page.show(ui, view, class)),
            None => empty_state(
                ui,
                "This lexicon has no thesaurus",
                "Restrictions name its classes, and scores come from how close they are.",
                |ui| {
                    if ui.add(primary_button(ui, Command::ImportThesaurus.label())).clicked() {
                        view.run(Command::ImportThesaurus);
                    }
                    if ui.button("Add a first class").clicked() {
                        add_class(view, None);
                    }
                },
            ),
        });
    }
}

fn add_class(view: &View, parent: Option<&ClassId>) {
    let (id, parents): (ClassId, _) = (fresh_id('c'), parent.cloned().map(Parent::is_a).into_iter().collect());
    view.edit(Edit::SetClass(id.clone(), Class { label: "new class".into(), parents, ..Class::default() }));
    view.go(Place::Class(id));
}
