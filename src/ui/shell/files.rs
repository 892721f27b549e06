//! Opening, saving, importing and exporting from the window. All of it runs in the background.

use super::watch::Watch;
use super::{Editor, reading, writing};
use crate::document::Job;
use crate::ui::dialogs::Unsaved;
use crate::ui::view::{FileAction, Leave};
use std::collections::VecDeque;

#[derive(Default)]
pub struct Files {
    pub(super) reading: Option<reading::Reading>,
    pub(super) writing: Option<writing::Writing>,
    /// Asked for while a file was being written.
    waiting: VecDeque<FileAction>,
    pub(super) watch: Watch,
    pub(super) may_close: bool,
}

impl Files {
    pub fn is_reading(&self) -> bool {
        self.reading.is_some()
    }

    pub fn may_close(&self) -> bool {
        self.may_close
    }
}

impl Editor {
    pub fn reopen_last(&mut self) {
        if let Some(path) = self.preferences.recent.first().filter(|path| path.exists()) {
            self.leave(Leave::Open(path.clone()));
        }
    }

    pub(super) fn act_on_files(&mut self, action: FileAction) {
        if self.files.is_writing() {
            return self.files.waiting.push_back(action);
        }
        match action {
            FileAction::Leave(leave) if self.document.is_modified() => {
                self.dialogs.open_only(Unsaved { document_name: self.document_name(), then: leave });
            }
            FileAction::Leave(leave) | FileAction::Discard(leave) => self.leave(leave),
            FileAction::Save { then } => self.save(then),
            FileAction::SaveAs { path, then } => self.save_as(path, then),
            FileAction::Export { format, extent, path } => self.export(format, extent, path),
            FileAction::WriteText(text, path) => self.write_text(text, path),
            FileAction::WriteTables(tables, path) => self.write_tables(tables, path),
            FileAction::Read(read) => self.read(read),
            FileAction::Dropped(path) => self.take_dropped(path),
        }
    }

    pub(super) fn poll_files(&mut self) {
        if let Some(outcome) = self.files.reading.as_ref().and_then(Job::poll) {
            self.files.reading = None;
            self.finish_reading(outcome);
        }
        self.poll_writing();
        while !self.files.is_writing()
            && let Some(action) = self.files.waiting.pop_front()
        {
            self.act_on_files(action);
        }
    }
}
