//! The window. Only this module and its benchmark know egui.
//!
//! A view reads the document through a [`view::View`] and emits actions. The [`shell::Editor`]
//! carries them out at the end of the frame.
//!
//! Each folder imports only those before it: `view`, `widgets`, `class_browser`, `dialogs`, `workspaces`, `shell`.

mod class_browser;
mod dialogs;
mod shell;
#[cfg(test)]
mod tests;
mod view;
mod widgets;
mod workspaces;

pub use shell::Editor;
pub use widgets::focus_later;

use crate::document::LexiconFile;
use std::path::PathBuf;

/// What the window shows first.
pub enum Start {
    File(PathBuf),
    Sample,
    LastUsed,
}

pub fn run(start: Start) -> Result<(), Box<dyn std::error::Error>> {
    // A file named on the command line fails there, where a script can see it.
    let opened = if let Start::File(path) = &start { Some(LexiconFile::open(path)?) } else { None };
    let viewport = egui::ViewportBuilder::default()
        .with_app_id("framewright")
        .with_icon(eframe::icon_data::from_png_bytes(include_bytes!("../../assets/icon.png")).unwrap_or_default())
        .with_inner_size([1360.0, 860.0])
        .with_min_inner_size([840.0, 480.0]);
    let create = |creation: &eframe::CreationContext| {
        let stored = creation.storage.and_then(|storage| eframe::get_value(storage, eframe::APP_KEY));
        let mut editor = Editor::new(&creation.egui_ctx, stored.unwrap_or_default(), opened);
        editor.install_system_fonts(&creation.egui_ctx);
        let journals = eframe::storage_dir("framewright").map(|folder| folder.join("recovery"));
        if !journals.is_some_and(|folder| editor.keep_journals_in(folder)) && matches!(start, Start::LastUsed) {
            editor.reopen_last();
        }
        Ok(Box::new(editor) as Box<dyn eframe::App>)
    };
    eframe::run_native("Framewright", eframe::NativeOptions { viewport, ..Default::default() }, Box::new(create))
        .map_err(|error| {
            let cause = if matches!(error, eframe::Error::WinitEventLoop(_)) {
                "there is no display".into()
            } else {
                error.to_string()
            };
            format!("cannot open the window: {cause}. `framewright --help` lists the subcommands, which need none")
                .into()
        })
}

impl eframe::App for Editor {
    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        self.show(ui);
    }

    fn save(&mut self, storage: &mut dyn eframe::Storage) {
        eframe::set_value(storage, eframe::APP_KEY, &self.preferences_to_keep());
    }
}
