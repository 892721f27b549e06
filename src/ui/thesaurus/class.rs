//! The open class: its names, its parents, its nouns and the frames that use it.

use crate::document::{Edit, Revision, Typing};
use crate::hierarchy::{Class, ClassId, Noun, Parent, Relation};
use crate::lexicon::FrameId;
use crate::text::{Text, counted, thousands};
use crate::ui::navigation::Place;
use crate::ui::theme;
use crate::ui::view::View;
use crate::ui::widgets::*;
use egui::Ui;
use egui_phosphor::regular as icon;

const ROWS_SHOWN: usize = 9;

/// What refers to the open class. Finding it takes a pass over the lexicon, so it is kept.
#[derive(Default)]
pub struct ClassPage {
    source: Option<(ClassId, Revision)>,
    nouns: Vec<Text>,
    frames: Vec<FrameId>,
}

impl ClassPage {
    fn refresh(&mut self, view: &View, id: &ClassId) {
        let source = Some((id.clone(), view.document.revision()));
        if self.source == source {
            return;
        }
        let mut nouns: Vec<_> =
            view.lexicon.thesaurus().nouns.iter().filter(|(_, noun)| noun.classes.contains(id)).collect();
        // The commonest come first, but a noun stays where it is while its frequency is edited.
        let is_same_class = self.source.as_ref().is_some_and(|source| source.0 == *id);
        if !is_same_class || nouns.len() != self.nouns.len() {
            nouns.sort_by(|a, b| b.1.frequency.total_cmp(&a.1.frequency));
            self.nouns = nouns.into_iter().map(|(name, _)| name.clone()).collect();
        }
        self.frames = view.lexicon.frames_restricted_to(id);
        self.source = source;
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, id: &ClassId) {
        let thesaurus = view.lexicon.thesaurus();
        let Some(class) = thesaurus.classes.get(id) else { return };
        self.refresh(view, id);
        title_bar(
            ui,
            |ui| drop(ui.heading(thesaurus.label(id))),
            |ui| {
                more_menu(ui, "Class actions", |ui| {
                    if ui
                        .button("Delete class")
                        .on_hover_text("Its subclasses and nouns move up to its parent")
                        .clicked()
                    {
                        view.edit(Edit::DeleteClass(id.clone()));
                        if let Some(parent) = class.parents.first().filter(|_| self.frames.is_empty()) {
                            view.go(Place::Class(parent.class.clone()));
                        }
                    }
                });
                if ui.button(format!("{} Subclass", icon::PLUS)).named("Add a subclass").clicked() {
                    super::add_class(view, Some(id));
                }
            },
        );
        if let Some((cohesion, node)) = view.board().and_then(|board| Some((&board.cohesion, board.cohesion.node(id)?)))
        {
            let tokens = thousands(cohesion.population(node).round() as usize);
            ui.label(weak(format!(
                "Cohesion {:.2}, from {tokens} tokens in this class and below it",
                cohesion.cohesion(node)
            )));
        }
        theme::card(ui).show(ui, |ui| fields(ui, view, id, class));

        section(ui, &counted(self.nouns.len(), "noun"));
        short_list(ui, "nouns", self.nouns.len(), ROWS_SHOWN, |ui, place| noun_row(ui, view, id, &self.nouns[place]));
        for name in values_field::<Text>(ui, "Nouns", &[], |noun| Chip::new(noun.as_str()))
            .into_iter()
            .flat_map(|edited| edited.value)
        {
            let mut noun = thesaurus.nouns.get(&name).cloned().unwrap_or(Noun { classes: Vec::new(), frequency: 1.0 });
            if !noun.classes.contains(id) {
                noun.classes.push(id.clone());
                view.edit(Edit::SetNoun(name, Some(noun)));
            }
        }

        section(ui, &format!("Restricts {}", counted(self.frames.len(), "frame")));
        short_list(ui, "uses", self.frames.len(), ROWS_SHOWN, |ui, place| {
            view.lexicon.frame(&self.frames[place]).inspect(|frame| frame_row(ui, view, frame));
        });
    }
}

fn fields(ui: &mut Ui, view: &View, id: &ClassId, class: &Class) {
    let store = |edited: Option<Edited<Class>>| {
        edited.map(|edited| view.edit_typing(Edit::SetClass(id.clone(), edited.value), edited.typing))
    };
    let label = labelled(ui, "Label", |ui| text_field(ui, "Label", &class.label, id.as_ref()));
    store(label.map(|edited| edited.map(|label| Class { label, ..class.clone() })));
    let gloss = labelled(ui, "Gloss", |ui| text_field(ui, "Gloss", &class.gloss, "none"));
    store(gloss.map(|edited| edited.map(|gloss| Class { gloss, ..class.clone() })));
    let mut parents = class.parents.clone();
    for (label, relation) in [("A kind of", Relation::IsA), ("A part of", Relation::HasA)] {
        labelled(ui, label, |ui| {
            ui.horizontal_wrapped(|ui| {
                for parent in class.parents.iter().filter(|parent| parent.relation == relation) {
                    let (chip, is_removed) =
                        Chip::new(view.lexicon.thesaurus().label(&parent.class)).link().show_removable(ui, label);
                    if is_removed {
                        parents.retain(|other| other != parent);
                    } else if chip.clicked() {
                        view.go(Place::Class(parent.class.clone()));
                    }
                }
                if let Some(class) = class_picker(ui, &format!("Add to {label}"), view.lexicon.thesaurus()) {
                    parents.retain(|parent| parent.class != class);
                    parents.push(Parent { class, relation });
                }
            })
        });
    }
    store((parents != class.parents).then(|| Edited::at_once(Class { parents, ..class.clone() })));
}

fn noun_row(ui: &mut Ui, view: &View, id: &ClassId, name: &Text) {
    let Some(noun) = view.lexicon.thesaurus().nouns.get(name) else { return };
    let left = |ui: &mut Ui| {
        ui.set_height(SHORT_ROW);
        ui.label(name.as_str());
        for (other, place) in noun.classes.iter().filter(|class| *class != id).zip(0..) {
            ui.label(weak(if place == 0 { "also in" } else { "and" }).small());
            class_link(ui, view, other);
        }
    };
    two_sides(ui, left, |ui| {
        ui.set_height(SHORT_ROW);
        ui.add_space(10.0);
        if icon_button(ui, icon::X, &format!("Remove {name} from this class")).clicked() {
            let classes: Vec<_> = noun.classes.iter().filter(|class| *class != id).cloned().collect();
            view.edit(Edit::SetNoun(name.clone(), (!classes.is_empty()).then_some(Noun { classes, ..*noun })));
        }
        let mut frequency = noun.frequency;
        let field = egui::DragValue::new(&mut frequency).range(0.0..=Noun::HIGHEST_FREQUENCY).max_decimals(2);
        let field = ui.add_sized([72.0, 22.0], field).named(format!("Frequency of {name}")).on_hover_text("Frequency");
        if field.changed() {
            view.edit_typing(
                Edit::SetNoun(name.clone(), Some(Noun { frequency, ..noun.clone() })),
                Some(Typing(field.id.with(name).value())),
            );
        }
    });
}
