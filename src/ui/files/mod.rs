//! Opening, saving, importing and exporting from the window. All of it runs in the background.

mod reading;
mod writing;

pub use reading::Read;

use super::dialogs::Dialog;
use super::editor::Editor;
use crate::document::{Job, Journal};
use crate::formats::Export;
use crate::formats::has_extension;
use crate::formats::tables::Import;
use crate::formats::wordnet::WordnetImport;
use crate::lexicon::Lexicon;
use std::collections::VecDeque;
use std::path::PathBuf;
use std::sync::Arc;

/// Something that puts the open document away, and so must ask first about unsaved work.
#[derive(Clone)]
pub enum Leave {
    Quit,
    Sample,
    New(Box<Lexicon>),
    Open(PathBuf),
    Import(Import),
    ImportWordnet(WordnetImport),
    ImportVerbnet(PathBuf),
    ImportLift(PathBuf),
    Recover(Arc<Journal>),
}

#[derive(Clone)]
pub enum FileAction {
    Leave(Leave),
    /// Leaves although there is unsaved work.
    Discard(Leave),
    Save {
        then: Option<Leave>,
    },
    /// Overwrites whatever is there.
    SaveAs {
        path: PathBuf,
        then: Option<Leave>,
    },
    Export(Export, PathBuf),
    WriteText(String, PathBuf),
    Read(Read),
    Dropped(PathBuf),
}

#[derive(Default)]
pub struct Files {
    reading: Option<reading::Reading>,
    writing: Option<writing::Writing>,
    /// Asked for while a file was being written.
    waiting: VecDeque<FileAction>,
    may_close: bool,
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
                self.dialogs.retain(|dialog| !matches!(dialog, Dialog::Unsaved(..)));
                self.dialogs.push(Dialog::Unsaved(self.document_name(), leave));
            }
            FileAction::Leave(leave) | FileAction::Discard(leave) => self.leave(leave),
            FileAction::Save { then } => self.save(then),
            FileAction::SaveAs { path, then } => self.save_as(path, then),
            FileAction::Export(export, path) => self.export(export, path),
            FileAction::WriteText(text, path) => self.write_text(text, path),
            FileAction::Read(read) => self.read(read),
            FileAction::Dropped(path) if has_extension(&path, "ron") || has_extension(&path, "lift") => {
                if !Dialog::takes_file(self, &path) {
                    let leave = if has_extension(&path, "ron") { Leave::Open } else { Leave::ImportLift };
                    self.act_on_files(FileAction::Leave(leave(path)));
                }
            }
            FileAction::Dropped(path) => Dialog::drop_table(self, &path),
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
