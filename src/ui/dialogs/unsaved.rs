//! The questions that keep work from being lost.

use super::WriteFile;
use super::parts::{CANCEL, MESSAGE_WIDTH, buttons};
use crate::ui::view::{Action, FileAction, Form, Leave, Read, View};
use egui::Ui;
use std::path::PathBuf;

const SAVE: &str = "Save";
const DISCARD: &str = "Discard";
const SAVE_AS: &str = "Save under another name…";
const OVERWRITE: &str = "Overwrite";
const MERGE: &str = "Merge";
const RELOAD: &str = "Reload";
const RELOAD_AND_DISCARD: &str = "Reload, and discard my edits";
const NOT_NOW: &str = "Not now";

/// Asked before a document with unsaved edits is put away.
pub struct Unsaved {
    pub document_name: String,
    pub then: Leave,
}

impl Form for Unsaved {
    fn title(&self) -> String {
        format!("Save your work on {}?", self.document_name)
    }

    fn width(&self) -> f32 {
        MESSAGE_WIDTH
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        ui.label("It has changes that are not in any file.");

        let pressed = buttons(ui, &[SAVE, CANCEL, DISCARD], true);
        if pressed == Some(SAVE) {
            view.act(Action::File(FileAction::Save { then: Some(self.then.clone()) }));
        } else if pressed == Some(DISCARD) {
            view.act(Action::File(FileAction::Discard(self.then.clone())));
        }
        pressed.is_some()
    }
}

/// Asked before saving over what another program wrote.
pub struct ChangedElsewhere {
    pub path: PathBuf,
    pub then: Option<Leave>,
}

impl Form for ChangedElsewhere {
    fn title(&self) -> String {
        "The file has changed on disk".into()
    }

    fn width(&self) -> f32 {
        MESSAGE_WIDTH
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        ui.label(format!(
            "Another program has changed {} since you opened it. Saving over it would lose those changes.",
            self.path.display()
        ));

        let pressed = buttons(ui, &[SAVE_AS, CANCEL, MERGE, OVERWRITE], true);
        if pressed == Some(SAVE_AS) {
            view.open_dialog(WriteFile::save_as(self.path.clone(), self.then.clone()));
        } else if pressed == Some(MERGE) {
            view.act(Action::File(FileAction::Read(Read::ChangesOnDisk(self.path.clone()))));
        } else if pressed == Some(OVERWRITE) {
            view.act(Action::File(FileAction::SaveAs { path: self.path.clone(), then: self.then.clone() }));
        }
        pressed.is_some()
    }
}

/// Asked when she comes back to the window, and another program has changed its file.
pub struct ChangedMeanwhile {
    pub path: PathBuf,
}

impl Form for ChangedMeanwhile {
    fn title(&self) -> String {
        "The file has changed on disk".into()
    }

    fn width(&self) -> f32 {
        MESSAGE_WIDTH
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        ui.label(format!("Another program has changed {}.", self.path.display()));

        let pressed = if view.document.is_modified() {
            ui.label("You have unsaved edits too. Merging keeps both, and can be undone.");
            buttons(ui, &[MERGE, NOT_NOW, RELOAD_AND_DISCARD], true)
        } else {
            ui.label("Reloading shows it as it is now. Merging does so as an edit that can be undone.");
            buttons(ui, &[RELOAD, NOT_NOW, MERGE], true)
        };
        let path = self.path.clone();
        match pressed {
            Some(MERGE) => view.act(Action::File(FileAction::Read(Read::ChangesOnDisk(path)))),
            Some(RELOAD | RELOAD_AND_DISCARD) => view.act(Action::File(FileAction::Discard(Leave::Open(path)))),
            _ => {}
        }
        pressed.is_some()
    }
}
