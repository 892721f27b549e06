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
pub use view::BuiltInSample;
pub(crate) use view::Place;
pub use widgets::focus_later;

use crate::document::LexiconFile;
use crate::formats::FileKind;
use crate::lexicon::Lexicon;
use std::path::PathBuf;

/// What the window shows first.
pub enum Start {
    File(PathBuf),
    Sample(BuiltInSample),
    Page,
}

const APP_ID: &str = "framewright";
const FIRST_SIZE: [f32; 2] = [1360.0, 860.0];
const LEAST_SIZE: [f32; 2] = [840.0, 480.0];

pub fn run(start: Start) -> Result<(), Box<dyn std::error::Error>> {
    // A file named on the command line fails there, where a script can see it.
    let opened = match &start {
        Start::File(path) if matches!(FileKind::of(path), FileKind::Lexicon | FileKind::Unknown) => {
            Some(LexiconFile::open(path)?)
        }
        _ => None,
    };

    let viewport = egui::ViewportBuilder::default()
        .with_app_id(APP_ID)
        .with_icon(eframe::icon_data::from_png_bytes(include_bytes!("../../assets/icon.png"))?)
        .with_inner_size(FIRST_SIZE)
        .with_min_inner_size(LEAST_SIZE);
    let options = eframe::NativeOptions { viewport, ..Default::default() };

    let create: eframe::AppCreator = Box::new(|creation| Ok(Box::new(create_editor(creation, &start, opened))));
    eframe::run_native("Framewright", options, create).map_err(|error| explain(&error).into())
}

fn create_editor(creation: &eframe::CreationContext, start: &Start, opened: Option<(LexiconFile, Lexicon)>) -> Editor {
    // On the first run nothing is stored.
    let stored = creation.storage.and_then(|storage| eframe::get_value(storage, eframe::APP_KEY));
    let is_open = opened.is_some();
    let mut editor = Editor::new(&creation.egui_ctx, stored.unwrap_or_default(), opened);
    editor.install_system_fonts(&creation.egui_ctx);

    let storage = eframe::storage_dir(APP_ID);
    if let Some(folder) = &storage {
        editor.keep_samples_in(folder.join("samples"));
    }
    match start {
        Start::Sample(sample) => editor.open_sample(*sample),
        Start::File(path) if !is_open => editor.open_by_content(path.clone()),
        Start::File(_) | Start::Page => {}
    }
    // Last, since opening a document closes the dialogs.
    if let Some(folder) = storage {
        editor.keep_journals_in(folder.join("recovery"));
    }
    editor
}

fn explain(error: &eframe::Error) -> String {
    let cause = match error {
        eframe::Error::WinitEventLoop(_) => "there is no display".into(),
        _ => error.to_string(),
    };
    format!("cannot open the window: {cause}. `framewright --help` lists the subcommands, which need none")
}

impl eframe::App for Editor {
    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        self.show(ui);
    }

    fn save(&mut self, storage: &mut dyn eframe::Storage) {
        eframe::set_value(storage, eframe::APP_KEY, &self.preferences_to_keep());
    }
}
