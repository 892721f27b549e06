//! Keeping the journal up to date, and offering the journals that a crash left.

use super::Editor;
use crate::document::{Document, Job, Journal, Revision, Runner, discard};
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
    last_write: Option<LastWrite>,
    job: Option<Job<Result<(), Error>>>,
    has_warned: bool,
}

struct LastWrite {
    revision: Revision,
    started: Instant,
}

impl Recovery {
    /// The document has been saved, or the user has let its edits go.
    pub fn clear(&mut self) {
        if let Some(journal) = self.journal.take() {
            journal.discard();
            discard(journal);
        }
        self.last_write = None;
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

    /// Collects the write that was under way, if it has ended. An error is a message for the user.
    fn poll(&mut self) -> Result<(), String> {
        let Some(outcome) = self.job.as_ref().and_then(Job::poll) else { return Ok(()) };
        self.job = None;
        match outcome {
            Ok(written) => written.map_err(|error| error.to_string()),
            Err(panic) => Err(panic.to_string()),
        }
    }

    /// Starts to write the journal if it is behind the document and the pause is over.
    fn catch_up(&mut self, document: &Document, runner: &Runner, context: &egui::Context) -> Result<(), String> {
        if self.job.is_some() {
            return Ok(());
        }
        let Some(folder) = &self.folder else { return Ok(()) };
        if let Some(last) = &self.last_write {
            if last.revision == document.revision() {
                return Ok(());
            }
            let waited = last.started.elapsed();
            if waited < PAUSE {
                context.request_repaint_after(PAUSE - waited);
                return Ok(());
            }
        }

        self.last_write = Some(LastWrite { revision: document.revision(), started: Instant::now() });
        let journal = match &self.journal {
            Some(journal) => journal.clone(),
            None => Arc::new(Journal::new(folder).map_err(|error| error.to_string())?),
        };
        self.journal = Some(journal.clone());

        let lexicon = document.lexicon().clone();
        let file = document.file().cloned();
        self.job = Some(Job::spawn_behind(runner, move |_| journal.write(&lexicon, file.as_ref())));
        Ok(())
    }
}

impl Editor {
    /// Offers those that a crash left there.
    pub fn keep_journals_in(&mut self, folder: PathBuf) {
        for journal in Journal::abandoned(&folder) {
            let file = journal.file().map(|file| file.path);
            self.dialogs.open(Offer { journal: Arc::new(journal), file });
        }
        self.recovery.folder = Some(folder);
    }

    pub(super) fn keep_journal(&mut self, context: &egui::Context) {
        if let Err(cause) = self.recovery.poll() {
            self.warn_of_journal(cause);
        }

        if !self.document.is_modified() || self.files.may_close() {
            self.recovery.clear();
        } else if let Err(cause) = self.recovery.catch_up(&self.document, &self.runner, context) {
            self.warn_of_journal(cause);
        }
    }

    /// Warns once only, since every later write is likely to fail too.
    fn warn_of_journal(&mut self, cause: String) {
        if !self.recovery.has_warned {
            self.recovery.has_warned = true;
            self.dialogs.message("Unsaved edits would not survive a crash, so save often", cause);
        }
    }
}

const RECOVER: &str = "Recover";
const DISCARD: &str = "Discard them";

/// The dialog that offers a journal which a crash left.
struct Offer {
    journal: Arc<Journal>,
    file: Option<PathBuf>,
}

impl Form for Offer {
    fn title(&self) -> String {
        "Recover unsaved work?".into()
    }

    fn show(&mut self, ui: &mut egui::Ui, view: &View) -> bool {
        let name = match &self.file {
            Some(path) => path.display().to_string(),
            None => "a lexicon that had no file yet".into(),
        };
        ui.label(format!("Framewright stopped with unsaved edits to {name}. Recovering opens them, and changes no file until you save."));

        let pressed = buttons(ui, &[RECOVER, "Ask next time", DISCARD], true);
        if pressed == Some(RECOVER) {
            view.act(Action::File(FileAction::Leave(Leave::Recover(self.journal.clone()))));
        } else if pressed == Some(DISCARD) {
            self.journal.discard();
        }
        pressed.is_some()
    }
}
