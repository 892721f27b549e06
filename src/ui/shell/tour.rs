//! The bar that points a new user to three things to try on the sample. It blocks nothing.

use crate::ui::view::{Action, Place, View, WorkspaceId};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{bold, icon_button, two_sides, weak};
use crate::ui::workspaces::{evaluate, lattice, review};
use egui::Ui;
use egui_phosphor::regular as icon;

/// The sample's word with the most senses in the lattice.
const WORD: &str = "break";

const STOPS: [(WorkspaceId, &str, &str); 3] = [
    (
        review::DESCRIPTOR.id,
        "Review an alternation",
        "Press A if the second frame derives from the first, and N if it does not. Ctrl+Z takes it back.",
    ),
    (
        lattice::DESCRIPTOR.id,
        "Browse a verb's senses",
        "↓ picks a sense and lists its nearest Chinese words. Click one to go on, and Alt+← to come back.",
    ),
    (
        evaluate::DESCRIPTOR.id,
        "Label a sample",
        "Label a few items with A and N. Results then shows the accuracy, and how far you agree with the others.",
    ),
];

const WELCOME: &str = "This sample is model-written and yours to change. File › Import a dictionary brings in your own, and F1 lists the keys.";

pub fn show(ui: &mut Ui, view: &View, current: WorkspaceId) {
    let frame = theme::bar(ui).fill(colors(ui).panel.lerp_to_gamma(colors(ui).selected, 0.45));
    egui::Panel::top("tour").frame(frame).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        let stops = |ui: &mut Ui| {
            ui.label(bold("Try:"));
            for ((workspace, name, _), number) in STOPS.into_iter().zip(1..) {
                if ui.add(egui::Button::new(format!("{number}. {name}")).selected(workspace == current)).clicked() {
                    let word = view
                        .lexicon
                        .words()
                        .find(|word| workspace == lattice::DESCRIPTOR.id && word.orthography == WORD);
                    view.go(word.map_or(Place::Workspace(workspace), |word| Place::WordInLattice(word.id.clone())));
                }
            }
        };
        two_sides(ui, stops, |ui| {
            _ = icon_button(ui, icon::X, "Hide the things to try").clicked().then(|| view.act(Action::HideTour))
        });
        if ui.ctx().content_rect().height() >= 560.0 {
            ui.label(weak(STOPS.iter().find(|stop| stop.0 == current).map_or(WELCOME, |stop| stop.2)).size(13.0));
        }
    });
}
