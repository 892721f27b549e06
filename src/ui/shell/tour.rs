//! The bar that points a new user to three things to try on the sample. It blocks nothing.

use crate::ui::view::{Action, Place, View, WorkspaceId};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{bold, icon_button, two_sides, weak};
use crate::ui::workspaces::{evaluate, lattice, review};
use egui::Ui;
use egui_phosphor::regular as icon;

/// The sample's word with the most senses in the lattice.
const LATTICE_WORD: &str = "break";

/// A lower window has no room for the line of advice.
const LEAST_HEIGHT_FOR_ADVICE: f32 = 560.0;

struct Stop {
    workspace: WorkspaceId,
    name: &'static str,
    advice: &'static str,
}

const STOPS: [Stop; 3] = [
    Stop {
        workspace: review::DESCRIPTOR.id,
        name: "Review an alternation",
        advice: "Press A if the second frame derives from the first, and N if it does not. Ctrl+Z takes it back.",
    },
    Stop {
        workspace: lattice::DESCRIPTOR.id,
        name: "Browse a verb's senses",
        advice: "↓ picks a sense and lists its nearest Chinese words. Click one to go on, and Alt+← to come back.",
    },
    Stop {
        workspace: evaluate::DESCRIPTOR.id,
        name: "Label a sample",
        advice: "Label a few items with A and N. Results then shows the accuracy, and how far you agree with the others.",
    },
];

const WELCOME: &str = "This sample is model-written and yours to change. File › Import a dictionary brings in your own, and F1 lists the keys.";

pub fn show(ui: &mut Ui, view: &View, current: WorkspaceId) {
    let frame = theme::bar(ui).fill(colors(ui).panel.lerp_to_gamma(colors(ui).selected, 0.45));
    egui::Panel::top("tour").frame(frame).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        two_sides(ui, |ui| stop_buttons(ui, view, current), |ui| hide_button(ui, view));
        if ui.ctx().content_rect().height() >= LEAST_HEIGHT_FOR_ADVICE {
            ui.label(weak(advice_for(current)).size(13.0));
        }
    });
}

fn stop_buttons(ui: &mut Ui, view: &View, current: WorkspaceId) {
    ui.label(bold("Try:"));
    for (stop, number) in STOPS.iter().zip(1..) {
        let button = egui::Button::new(format!("{number}. {}", stop.name)).selected(stop.workspace == current);
        if ui.add(button).clicked() {
            view.go(destination(stop, view));
        }
    }
}

fn destination(stop: &Stop, view: &View) -> Place {
    if stop.workspace == lattice::DESCRIPTOR.id
        && let Some(word) = view.lexicon.words().find(|word| word.orthography == LATTICE_WORD)
    {
        Place::WordInLattice(word.id.clone())
    } else {
        Place::Workspace(stop.workspace)
    }
}

fn hide_button(ui: &mut Ui, view: &View) {
    if icon_button(ui, icon::X, "Hide the things to try").clicked() {
        view.act(Action::HideTour);
    }
}

fn advice_for(workspace: WorkspaceId) -> &'static str {
    match STOPS.iter().find(|stop| stop.workspace == workspace) {
        Some(stop) => stop.advice,
        None => WELCOME,
    }
}
