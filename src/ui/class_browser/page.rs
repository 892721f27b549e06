//! The graph under its toolbar and the path to the root, with the open class beside it.

use super::Browser;
use crate::graph::NodeKey;
use crate::hierarchy::ClassId;
use crate::lexicon::Step;
use crate::ui::view::{Command, Place, View};
use crate::ui::widgets::graph::{GraphEvent, Side};
use crate::ui::widgets::{Named, hierarchy_link, is_pressed, page, theme, two_sides, weak};
use egui::{Key, TextStyle, Ui};

const MAX_DETAILS_WIDTH: f32 = 860.0;
const PATH_HEIGHT: f32 = 20.0;
/// What a link of the path takes beside its text.
const STEP_WIDTH: f32 = 16.0;
const FOLD_WIDTH: f32 = 50.0;

impl Browser {
    /// Returns a class that was Shift-clicked.
    pub fn show_main(
        &mut self,
        ui: &mut Ui,
        view: &View,
        toolbar: impl FnOnce(&mut Ui),
        details: impl FnOnce(&mut Ui),
    ) -> Option<ClassId> {
        if let Some(panel) = self.panels.details(ui, ("class", self.kind)) {
            panel.show(ui, |ui| page(ui, (self.kind, &self.open_class), MAX_DETAILS_WIDTH, details));
        }
        egui::Panel::top(egui::Id::new(("graph bar", self.kind))).frame(theme::bar(ui)).show(ui, |ui| {
            ui.horizontal(|ui| {
                self.panels.button(ui, Side::List);
                two_sides(ui, toolbar, |ui| {
                    self.panels.button(ui, Side::Details);
                    self.graph.buttons(ui, view);
                });
            });
        });

        let event = theme::canvas(ui).show(ui, |ui| {
            self.show_path(ui, view);
            let event = self.graph.show(ui, None);
            self.show_editing(ui, view);
            event
        });
        if self.graph.has_focus() && is_pressed(ui, Key::Delete) {
            view.run(Command::DeleteClass);
        }
        if let Some(NodeKey::Class(class)) = self.graph.walk(ui) {
            self.select(class, view.lexicon.hierarchy(self.kind));
            ui.ctx().request_repaint();
        }
        self.handle(event.inner?, ui, view)
    }

    /// Returns a class that was Shift-clicked.
    fn handle(&mut self, event: GraphEvent, ui: &Ui, view: &View) -> Option<ClassId> {
        match event {
            GraphEvent::Clicked(NodeKey::Class(class)) if ui.input(|input| input.modifiers.shift) => {
                return Some(class);
            }
            GraphEvent::Renaming(NodeKey::Class(class)) if self.open_class() == Some(&class) => {
                view.run(Command::RenameClass);
            }
            GraphEvent::Clicked(NodeKey::Class(class)) | GraphEvent::Toggled(NodeKey::Class(class)) => {
                view.go(Place::Class(self.kind, class));
            }
            GraphEvent::Dropped { node: NodeKey::Class(class), onto: NodeKey::Class(target) } => {
                self.drop_class(ui, view, &class, &target);
            }
            _ => {}
        }
        None
    }

    /// Through the hits of a search while they are listed, or else through the graph.
    pub(super) fn step(&mut self, step: Step, view: &View) {
        if self.panels.shows(Side::List) && self.outline.is_searching() {
            if let Some(class) = self.outline.step(self.open_class.as_ref(), step) {
                self.select(class, view.lexicon.hierarchy(self.kind));
            }
        } else if let Some(NodeKey::Class(class)) = self.graph.step(step) {
            self.select(class, view.lexicon.hierarchy(self.kind));
        }
    }

    /// By first parents. The root and the nearest classes are named, and those between are folded if they do not fit.
    fn show_path(&self, ui: &mut Ui, view: &View) {
        let hierarchy = view.lexicon.hierarchy(self.kind);
        let mut path: Vec<_> =
            std::iter::successors(self.open_class(), |class| hierarchy.parents(class).next()).collect();
        path.reverse();
        let Some((open, above)) = path.split_last() else { return };

        let font = TextStyle::Small.resolve(ui.style());
        let width = |class: &ClassId| {
            let advances = |fonts: &mut egui::epaint::FontsView| -> f32 {
                hierarchy.label(class).chars().map(|character| fonts.glyph_width(&font, character)).sum()
            };
            ui.ctx().fonts_mut(advances) + STEP_WIDTH
        };
        let (root, between) = above.split_at(above.len().min(1));
        let mut room =
            ui.available_width() - FOLD_WIDTH - STEP_WIDTH - width(open) - root.first().map_or(0.0, |root| width(root));
        let fitting = between.iter().rev().take_while(|class| {
            room -= width(class);
            room >= 0.0
        });
        let (folded, nearest) = between.split_at(between.len() - fitting.count());

        let (line, _) = ui.allocate_exact_size(egui::vec2(ui.available_width(), PATH_HEIGHT), egui::Sense::hover());
        let line = line.shrink2(egui::vec2(12.0, 0.0)).translate(egui::vec2(0.0, 4.0));
        let layout = egui::Layout::left_to_right(egui::Align::Center);
        let ui = &mut ui.new_child(egui::UiBuilder::new().max_rect(line).layout(layout));
        ui.style_mut().override_text_style = Some(TextStyle::Small);
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
        ui.spacing_mut().item_spacing.x = 5.0;
        ui.spacing_mut().interact_size.y = PATH_HEIGHT;
        ui.spacing_mut().button_padding = egui::vec2(4.0, 0.0);

        self.path_links(ui, view, root);
        if !folded.is_empty() {
            let fold = ui.menu_button(format!("+{}", folded.len()), |ui| {
                egui::ScrollArea::vertical().show(ui, |ui| {
                    for class in folded {
                        hierarchy_link(ui, view, self.kind, class);
                    }
                });
            });
            fold.response.named("The rest of the path");
            ui.label(weak("›"));
        }
        self.path_links(ui, view, nearest);
        ui.label(weak(hierarchy.label(open)));
    }

    fn path_links(&self, ui: &mut Ui, view: &View, classes: &[&ClassId]) {
        for class in classes {
            hierarchy_link(ui, view, self.kind, class);
            ui.label(weak("›"));
        }
    }
}
