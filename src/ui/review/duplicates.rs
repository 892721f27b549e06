//! Frames of one spelling that match with no change of marking.

use crate::alternation::Board;
use crate::ui::navigation::Place;
use crate::ui::view::View;
use crate::ui::widgets::*;
use egui::Ui;

pub fn show(ui: &mut Ui, view: &View, board: &Board) {
    if board.duplicates.is_empty() {
        return empty_state(
            ui,
            "No duplicates",
            "No two frames of one word match with their case marking unchanged.",
            |_| {},
        );
    }
    egui::Frame::new().inner_margin(egui::Margin::symmetric(16, 12)).show(ui, |ui| {
        ui.label(weak("These frames match with no change of case marking, so they are no alternation. They may be one sense entered twice."));
        let width = (ui.available_width() - 20.0) / 2.0;
        virtual_list(ui, "duplicates", board.duplicates.len(), 32.0, None, |ui, place| {
            ui.horizontal(|ui| {
                ui.set_height(32.0);
                let link = &board.duplicates[place];
                for frame in [&link.base, &link.derived].into_iter().filter_map(|id| view.lexicon.frame(id)) {
                    let contents = |ui: &mut Ui| {
                        ui.label(frame.example_or_name());
                        slots_line(ui, view, &frame);
                    };
                    if column(ui, width, |ui| list_row(ui, 32.0, false, &frame.name(), contents)).inner.clicked() {
                        view.go(Place::Frame(frame.id));
                    }
                }
            });
        });
    });
}
