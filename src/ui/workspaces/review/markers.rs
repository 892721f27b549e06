//! Which markers are the subject, the object and the obliques: the guess, and her corrections.

use super::affixes::language_edit;
use crate::alternation::{MarkerUse, Rankings};
use crate::lexicon::Function;
use crate::text::counted;
use crate::ui::view::View;
use crate::ui::widgets::{Named, bold, cell, choice, empty_state, marker_chip, note, padded, virtual_list, weak};
use egui::{Align, Ui};

const ROW_HEIGHT: f32 = 34.0;

pub fn show(ui: &mut Ui, view: &View, rankings: &Rankings) {
    let markers = &rankings.induced.markers;
    padded(ui, |ui| {
        ui.label(bold("What the markers do").size(18.0));
        ui.label(weak(
            "The ranking describes each change by subject, object and oblique, and guesses these from the frames. \
            Where a frame has two slots with a subject's marker, the second counts as the object.",
        ));
        ui.add_space(4.0);

        if markers.is_empty() {
            empty_state(ui, "No markers yet", "They appear here once frames have arguments.", |_| {});
            return;
        }
        virtual_list(ui, "markers", markers.len(), ROW_HEIGHT, None, |ui, position| {
            ui.horizontal(|ui| {
                ui.set_min_height(ROW_HEIGHT);
                show_marker(ui, view, &markers[position]);
            });
        });
    });
}

fn show_marker(ui: &mut Ui, view: &View, used: &MarkerUse) {
    let marker = &used.marker;
    cell(ui, 240.0, Align::Min, |ui| {
        marker_chip(ui, std::slice::from_ref(marker), view.language()).show(ui);
    });
    cell(ui, 110.0, Align::Max, |ui| {
        ui.label(weak(counted(used.frames, "frame")));
    });

    let state =
        |function| view.edit(language_edit(view, "Correct marker", |own| own.state_function(marker.clone(), function)));
    let stated = view.language().stated_function(marker);
    let name = |function: &Function| function.name().to_owned();
    if let Some(function) =
        choice(ui, &format!("Function of {marker}"), 120.0, &stated.unwrap_or(used.guess), Function::ALL, name)
    {
        state(Some(function));
    }

    if stated.is_none() {
        ui.label(note("guessed"));
        return;
    }
    ui.label(note("set by you"));
    if ui.small_button(format!("Use the guess: {}", used.guess.name())).named(format!("Guess for {marker}")).clicked() {
        state(None);
    }
}
