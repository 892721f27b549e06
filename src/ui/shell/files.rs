//! Opening, saving, importing and exporting from the window. All of it runs in the background.

use super::watch::Watch;
use super::{Editor, reading, writing};
use crate::document::Job;
use crate::ui::dialogs::Unsaved;
use crate::ui::view::FileAction;
use std::collections::VecDeque;

#[derive(Default)]
pub struct Files {
    pub(super) reading: Option<reading::Reading>,
    pub(super) writing: Option<writing::Writing>,
    /// Asked for while a file was being written, or dropped while one was being read.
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
    pub(super) fn act_on_files(&mut self, action: FileAction) {
        let waits_for_reading = self.files.is_reading() && matches!(action, FileAction::Dropped(_));
        if self.files.is_writing() || waits_for_reading {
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
            FileAction::Open(path) => self.open_picked(path),
            FileAction::Dropped(paths) => self.take_dropped(paths),
        }
    }

    pub(super) fn poll_files(&mut self) {
        if let Some(outcome) = self.files.reading.as_ref().and_then(Job::poll) {
            self.files.reading = None;
            self.finish_reading(outcome);
        }
        self.poll_writing();
        while !self.files.is_writing()
            && !self.files.is_reading()
            && let Some(action) = self.files.waiting.pop_front()
        {
            self.act_on_files(action);
        }
    }
}
