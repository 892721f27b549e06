//! The Japanese dictionary, which is loaded or built behind the window.

use crate::document::Job;
use crate::formats::Report;
use crate::import::ipadic;
use crate::selection::Ipadic;
use crate::ui::dialogs::PathField;
use crate::ui::view::View;
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{bold, busy_state, empty_state, note, progress_bar};
use egui::{RichText, Ui};
use std::path::PathBuf;
use std::sync::Arc;

const SECONDS_BETWEEN_PROGRESS_UPDATES: f32 = 0.2;

/// The dictionary if there is one, or why it could not be had.
type Loaded = Result<Option<Arc<Ipadic>>, String>;

#[derive(Default)]
pub struct Dictionary {
    job: Option<Job<(Loaded, Report)>>,
    /// `None` until the first try has ended.
    loaded: Option<Loaded>,
    folder: Option<PathField>,
}

/// A key for what is derived with the dictionary.
#[derive(Clone)]
pub struct Available(pub Option<Arc<Ipadic>>);

impl PartialEq for Available {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Arc::as_ptr) == other.0.as_ref().map(Arc::as_ptr)
    }
}

impl Dictionary {
    /// `None` while it is being loaded.
    pub fn poll(&mut self, view: &View) -> Option<Available> {
        if self.loaded.is_none() && self.job.is_none() {
            self.load(view, ipadic::named_folder());
        }
        if let Some(outcome) = self.job.as_ref().and_then(Job::poll) {
            let (loaded, report) = outcome.unwrap_or_else(|failure| (Err(failure.to_string()), Report::default()));
            for warning in report.warnings {
                view.tell(warning.to_string());
            }
            (self.job, self.loaded) = (None, Some(loaded));
        }

        let loaded = self.loaded.as_ref().filter(|_| self.job.is_none())?;
        Some(Available(loaded.clone().ok().flatten()))
    }

    fn load(&mut self, view: &View, folder: Option<PathBuf>) {
        self.job = Some(Job::spawn(view.runner, move |progress| {
            let mut report = Report::watched_by(progress);
            (ipadic::load(folder.as_deref(), &mut report).map_err(|error| error.to_string()), report)
        }));
    }

    pub fn show_progress(&self, ui: &mut Ui) {
        let Some(progress) = self.job.as_ref().map(Job::progress) else { return };
        let stage = progress.stage();
        if stage.is_empty() {
            return busy_state(ui, "Loading the Japanese dictionary");
        }
        empty_state(ui, &stage, "You can work elsewhere meanwhile.", |ui| {
            progress_bar(ui, &stage, progress.fraction())
        });
        ui.ctx().request_repaint_after_secs(SECONDS_BETWEEN_PROGRESS_UPDATES);
    }

    /// Shows nothing if there is a dictionary.
    pub fn show_advice(&mut self, ui: &mut Ui, view: &View) {
        let Some(loaded @ (Ok(None) | Err(_))) = self.loaded.clone() else { return };
        theme::card(ui).show(ui, |ui| {
            ui.set_width(ui.available_width());
            ui.label(bold("There is no Japanese dictionary"));
            ui.label(note(
                "Without it, a sentence must be one clause with its particles, or romanised as the papers do.",
            ));
            ui.label(note(ipadic::ADVICE));
            if let Err(cause) = loaded {
                ui.label(RichText::new(cause).color(colors(ui).bad));
            }

            let field =
                self.folder.get_or_insert_with(|| PathField::to_read("Folder of IPADIC", &view.folder(), &["def"]));
            field.show(ui, view, "The unpacked folder, or any file in it");
            let folder = field.path().map(|path| if path.is_file() { path.with_file_name("") } else { path });
            if ui.button(if folder.is_some() { "Build the dictionary" } else { "Look again" }).clicked() {
                self.load(view, folder);
            }
        });
    }
}
