//! What is shown while there is nothing to show yet.

use super::theme::colors;
use super::{Named, TabAnchor, bold, weak};
use egui::Ui;

/// What an empty workspace says, and the buttons for what to do next.
pub fn empty_state(ui: &mut Ui, title: &str, advice: &str, buttons: impl FnOnce(&mut Ui)) {
    TabAnchor::Page.put(ui);
    ui.vertical_centered(|ui| {
        ui.add_space((ui.available_height() * 0.25).min(200.0));
        ui.set_max_width(ui.available_width().min(440.0));
        ui.label(bold(title).size(18.0));
        ui.label(weak(advice));

        ui.add_space(8.0);
        buttons(ui);
    });
}

/// What a workspace shows until its first result is in.
pub fn busy_state(ui: &mut Ui, title: &str) {
    empty_state(ui, title, "You can work elsewhere meanwhile.", |ui| {
        ui.spinner();
    });
}

pub fn progress_bar(ui: &mut Ui, name: &str, share: f32) {
    ui.add(egui::ProgressBar::new(share).desired_height(6.0).fill(colors(ui).accent)).named(name);
}
