//! The diagram under its toolbar and its slider, between the list and the open concept.

use super::{ComputedView, MOST_CONCEPTS, Shown};
use crate::concept_analysis::Basis;
use crate::graph::NodeKey;
use crate::text::{counted, thousands};
use crate::ui::view::{Place, View, WorkspaceId};
use crate::ui::widgets::graph::{GraphEvent, Side};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{Named, busy_state, empty_state, note, offer_workspace, page, truncated, two_sides};
use egui::Ui;

const MAX_DETAILS_WIDTH: f32 = 860.0;
const SLIDER_WIDTH: f32 = 130.0;

impl ComputedView {
    pub(super) fn show_page(&mut self, ui: &mut Ui, view: &View, switch: impl FnOnce(&mut Ui)) {
        let is_busy = self.shown.is_none();
        let Some(shown) = self.shown.clone().filter(|shown| !shown.context().behaviours.is_empty()) else {
            bar(ui).show(ui, |ui| ui.horizontal(switch));
            theme::canvas(ui)
                .show(ui, |ui| if is_busy { busy_state(ui, "Comparing the verbs") } else { self.show_empty(ui, view) });
            return;
        };

        self.panels.fit(ui);
        if let Some(panel) = self.panels.list(ui, "computed concepts") {
            panel.show(ui, |ui| self.list.show(ui, view, &shown));
        }
        if let Some(panel) = self.panels.details(ui, "computed concept") {
            panel.show(ui, |ui| {
                page(ui, &shown.concept().id, MAX_DETAILS_WIDTH, |ui| self.details.show(ui, view, &shown))
            });
        }
        bar(ui).show(ui, |ui| {
            ui.horizontal(|ui| {
                self.panels.button(ui, Side::List);
                two_sides(ui, switch, |ui| {
                    self.panels.button(ui, Side::Details);
                    self.graph.buttons(ui, view);
                });
            });
            ui.horizontal(|ui| self.show_slider(ui, &shown));
        });

        let event = theme::canvas(ui).show(ui, |ui| self.graph.show(ui, None)).inner;
        if let Some(GraphEvent::Clicked(NodeKey::Class(id)) | GraphEvent::Toggled(NodeKey::Class(id))) = event {
            view.go(Place::FormalConcept(id));
        } else if let Some(NodeKey::Class(id)) = self.graph.walk(ui) {
            self.select(id);
            ui.ctx().request_repaint();
        }
    }

    fn show_slider(&mut self, ui: &mut Ui, shown: &Shown) {
        let lattice = shown.lattice();
        let chosen = &mut self.least_verbs[lattice.context.basis as usize];
        let mut least_verbs = chosen.unwrap_or(lattice.least_verbs);

        ui.label(note("At least"));
        ui.spacing_mut().slider_width = SLIDER_WIDTH;
        let range = 1..=lattice.context.verbs.len().max(least_verbs).max(2);
        let slider = egui::Slider::new(&mut least_verbs, range).logarithmic(true).show_value(false);
        if ui.add(slider).named("Least number of verbs").changed() {
            *chosen = Some(least_verbs);
            ui.ctx().request_repaint();
        }
        ui.label(counted(least_verbs, "verb"));

        let concepts = counted(lattice.concepts.len(), "concept");
        let limit = thousands(MOST_CONCEPTS);
        if shown.analysis.request.least_verbs.is_some_and(|asked| asked < lattice.least_verbs) {
            let text = format!(
                "Over the limit of {limit}: showing {concepts} of {} or more",
                counted(lattice.least_verbs, "verb")
            );
            truncated(ui, note(text).color(colors(ui).warning));
        } else {
            truncated(ui, note(format!("·  {concepts}"))).on_hover_text(format!("At most {limit} are computed"));
        }
        if self.analysis.current().is_none() {
            ui.spinner().named("Updating the lattice");
        }
    }

    fn show_empty(&self, ui: &mut Ui, view: &View) {
        let (title, advice, workspace) = match self.shown.as_ref().map(|shown| shown.context().basis) {
            Some(Basis::Types) => (
                "No alternation has been accepted yet",
                "Accept some candidates, and their verbs are grouped here by the types that they share.",
                "Review",
            ),
            _ => (
                "There are no verbs to compare",
                "Add verbs, and they are grouped here by the frames that they share.",
                "Lexicon",
            ),
        };
        empty_state(ui, title, advice, |ui| offer_workspace(ui, view, WorkspaceId(workspace)));
    }
}

fn bar(ui: &Ui) -> egui::Panel {
    egui::Panel::top("computed bar").frame(theme::bar(ui))
}
