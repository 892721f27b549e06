//! What is shown while there is nothing to show yet.

use super::theme::colors;
use super::{Named, TabAnchor, bold, primary_button, weak};
use crate::import::{conllu, dictionary};
use crate::ui::view::{Command, Place, View, WorkspaceId};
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

/// What any workspace shows for a lexicon with no words. `need` says what it would do with some.
pub fn no_words_state(ui: &mut Ui, view: &View, need: &str) {
    empty_state(ui, "This lexicon has no words yet", need, |ui| {
        if ui.add(primary_button(ui, "Add a word")).clicked() {
            view.run(Command::NewWord);
        }
        offer(ui, view, Command::Import(&dictionary::SOURCE));
        offer(ui, view, Command::Import(&conllu::SOURCE));
    });
}

/// A button of an empty state that runs a command.
pub fn offer(ui: &mut Ui, view: &View, command: Command) {
    if ui.button(command.label()).on_hover_text(command.help()).clicked() {
        view.run(command);
    }
}

/// A button of an empty state that leads to the workspace where the missing thing is made.
pub fn offer_workspace(ui: &mut Ui, view: &View, workspace: WorkspaceId) {
    if ui.add(primary_button(ui, &format!("Go to {}", workspace.0))).clicked() {
        view.go(Place::Workspace(workspace));
    }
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
