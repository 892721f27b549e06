//! Keeping the journal up to date, and offering the journals that a crash left.

use super::Editor;
use crate::document::{Job, Journal, Revision, discard};
use crate::formats::Error;
use crate::ui::dialogs::buttons;
use crate::ui::view::{Action, FileAction, Form, Leave, View};
use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

/// The first edit is written at once, and later ones no more often than this.
const PAUSE: Duration = Duration::from_secs(1);

#[derive(Default)]
pub struct Recovery {
    /// `None` where nothing is to be kept.
    folder: Option<PathBuf>,
    journal: Option<Arc<Journal>>,
    written: Option<(Revision, Instant)>,
    job: Option<Job<Result<(), Error>>>,
    has_warned: bool,
}

impl Recovery {
    /// The document has been saved, or the user has let its edits go.
    pub fn clear(&mut self) {
        self.journal.take().inspect(|journal| journal.discard()).into_iter().for_each(discard);
        self.written = None;
    }

    /// The program is about to end, and a write that it cut short could leave a file behind.
    pub fn finish(&mut self) {
        self.clear();
        while self.job.as_ref().is_some_and(|job| job.poll().is_none()) {
            std::thread::sleep(Duration::from_millis(2));
        }
        self.job = None;
    }

    pub fn adopt(&mut self, journal: Arc<Journal>) {
        self.journal = Some(journal);
    }
}

impl Editor {
    /// Returns whether there is work to recover.
    pub fn keep_journals_in(&mut self, folder: PathBuf) -> bool {
        let offers = Journal::abandoned(&folder)
            .into_iter()
            .map(|journal| Offer { file: journal.file().map(|file| file.path), journal: Arc::new(journal) });
        for offer in offers {
            self.dialogs.open(offer);
        }
        self.recovery.folder = Some(folder);
        !self.dialogs.is_empty()
    }

    pub(super) fn keep_journal(&mut self, context: &egui::Context) {
        let (recovery, revision) = (&mut self.recovery, self.document.revision());
        let mut failure = None;
        if let Some(outcome) = recovery.job.as_ref().and_then(Job::poll) {
            (recovery.job, failure) = (
                None,
                outcome.map_or_else(
                    |panic| Some(panic.to_string()),
                    |written| written.err().map(|error| error.to_string()),
                ),
            );
        }
        match (&recovery.folder, recovery.written) {
            _ if !self.document.is_modified() || self.files.may_close() => recovery.clear(),
            _ if recovery.job.is_some() => {}
            (_, Some((written, _))) if written == revision => {}
            (_, Some((_, time))) if time.elapsed() < PAUSE => {
                context.request_repaint_after(PAUSE.saturating_sub(time.elapsed()))
            }
            (None, _) => {}
            (Some(folder), _) => {
                recovery.written = Some((revision, Instant::now()));
                match recovery.journal.clone().map_or_else(|| Journal::new(folder).map(Arc::new), Ok) {
                    Ok(journal) => {
                        let (lexicon, file) = (self.document.lexicon().clone(), self.document.file().cloned());
                        recovery.journal = Some(journal.clone());
                        recovery.job =
                            Some(Job::spawn_behind(&self.runner, move |_| journal.write(&lexicon, file.as_ref())));
                    }
                    Err(error) => failure = Some(error.to_string()),
                }
            }
        }
        if let Some(error) = failure.filter(|_| !std::mem::replace(&mut recovery.has_warned, true)) {
            self.dialogs.message("Unsaved edits would not survive a crash, so save often", error);
        }
    }
}

struct Offer {
    journal: Arc<Journal>,
    file: Option<PathBuf>,
}

impl Form for Offer {
    fn title(&self) -> String {
        "Recover unsaved work?".into()
    }

    fn show(&mut self, ui: &mut egui::Ui, view: &View) -> bool {
        let name =
            self.file.as_ref().map_or("a lexicon that had no file yet".into(), |path| path.display().to_string());
        ui.label(format!("Framewright stopped with unsaved edits to {name}. Recovering opens them, and changes no file until you save."));
        let pressed = buttons(ui, &["Recover", "Ask next time", "Discard them"], true);
        match pressed {
            Some("Recover") => view.act(Action::File(FileAction::Leave(Leave::Recover(self.journal.clone())))),
            Some("Discard them") => self.journal.discard(),
            _ => {}
        }
        pressed.is_some()
    }
}
