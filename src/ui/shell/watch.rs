//! Noticing that another program has changed the open file.

use super::Editor;
use crate::document::{Job, LexiconFile};
use crate::formats::Error;
use crate::ui::dialogs::ChangedMeanwhile;
use egui::Event;

#[derive(Default)]
pub struct Watch {
    check: Option<Job<Result<Option<LexiconFile>, Error>>>,
    /// She is asked once about each version.
    last_seen: Option<LexiconFile>,
}

impl Watch {
    pub(super) fn stop(&mut self) {
        self.check = None;
    }
}

impl Editor {
    /// Looks at the file and its corpora in the background whenever the window gets the focus.
    pub(super) fn watch_file(&mut self, context: &egui::Context) {
        let has_got_focus = context.input(|input| input.events.contains(&Event::WindowFocused(true)));
        if has_got_focus {
            self.document.corpora_mut().look_at_files();
        }
        if has_got_focus
            && !self.files.is_writing()
            && !self.files.is_reading()
            && let Some(file) = self.document.file().cloned()
        {
            self.files.watch.check = Some(Job::spawn(&self.runner, move |_| file.changed_on_disk()));
        }

        let Some(outcome) = self.files.watch.check.as_ref().and_then(Job::poll) else { return };
        self.files.watch.stop();
        match outcome {
            Ok(Ok(Some(now))) if self.files.watch.last_seen.as_ref() != Some(&now) => {
                self.dialogs.open_only(ChangedMeanwhile { path: now.path.clone() });
                self.files.watch.last_seen = Some(now);
            }
            Ok(Ok(_)) => {}
            Ok(Err(error)) => self.tell(format!("{error}. Your lexicon is still here, and can be saved.")),
            Err(failure) => self.dialogs.message("The file could not be checked", failure),
        }
    }
}
