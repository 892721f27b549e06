//! Saving and exporting. The work is on a snapshot, so editing goes on meanwhile.

use super::Editor;
use super::files::Files;
use crate::document::{Job, LexiconFile, Revision, SaveError};
use crate::formats::{Export, report, save_export};
use crate::lexicon::Lexicon;
use crate::progress::Progress;
use crate::query::Extent;
use crate::report_table::ReportTable;
use crate::ui::dialogs::{ChangedElsewhere, WriteFile};
use crate::ui::view::{FileAction, Leave};
use std::path::PathBuf;

enum Written {
    Saved { file: LexiconFile, lexicon: Box<Lexicon>, revision: Revision },
    Exported(PathBuf),
    Cancelled,
}

/// A save takes a moment and guards the user's work, so only an export can be cancelled.
#[derive(PartialEq)]
enum Kind {
    Save,
    Export,
}

pub(super) struct Writing {
    job: Job<Result<Written, SaveError>>,
    kind: Kind,
    then: Option<Leave>,
}

impl Files {
    pub fn is_writing(&self) -> bool {
        self.writing.is_some()
    }

    /// The export that is under way.
    pub fn export(&self) -> Option<&Progress> {
        self.writing.as_ref().filter(|writing| writing.kind == Kind::Export).map(|writing| writing.job.progress())
    }
}

impl Editor {
    pub(super) fn save(&mut self, then: Option<Leave>) {
        let lexicon = Box::new(self.document.lexicon().clone());
        let revision = self.document.revision();
        let Some(file) = self.document.file().cloned() else {
            return self.dialogs.open(WriteFile::save_as(self.view().absolute_path(), then));
        };
        self.write(Kind::Save, then, move |_| Ok(Written::Saved { file: file.save(&lexicon)?, lexicon, revision }));
    }

    pub(super) fn save_as(&mut self, path: PathBuf, then: Option<Leave>) {
        let lexicon = Box::new(self.document.lexicon().clone());
        let revision = self.document.revision();
        self.write(Kind::Save, then, move |_| {
            Ok(Written::Saved { file: LexiconFile::create(&path, &lexicon)?, lexicon, revision })
        });
    }

    pub(super) fn export(&mut self, export: Export, extent: Extent, path: PathBuf) {
        let lexicon = self.document.lexicon().clone();
        self.write(Kind::Export, None, move |progress| {
            let part = extent.of(&lexicon).map_err(|reason| crate::formats::Error::new(&path, None, reason))?;
            let bytes = export.bytes(&part, &path)?;
            if progress.check().is_err() {
                return Ok(Written::Cancelled);
            }
            crate::formats::write_atomically(&path, &bytes)?;
            Ok(Written::Exported(path))
        });
    }

    pub(super) fn write_text(&mut self, text: String, path: PathBuf) {
        self.write(Kind::Save, None, move |_| Ok(save_export(&path, &text).map(|()| Written::Exported(path))?));
    }

    pub(super) fn write_tables(&mut self, tables: Vec<ReportTable>, path: PathBuf) {
        self.write(Kind::Save, None, move |_| Ok(report::save(&path, &tables).map(|()| Written::Exported(path))?));
    }

    fn write(
        &mut self,
        kind: Kind,
        then: Option<Leave>,
        write: impl FnOnce(&Progress) -> Result<Written, SaveError> + Send + 'static,
    ) {
        // It would take our own writing for another program's.
        self.files.watch.stop();
        self.files.writing = Some(Writing { job: Job::spawn(&self.runner, |progress| write(progress)), kind, then });
    }

    pub(super) fn poll_writing(&mut self) {
        let Some(outcome) = self.files.writing.as_ref().and_then(|writing| writing.job.poll()) else { return };
        let then = self.files.writing.take().and_then(|writing| writing.then);
        match outcome {
            Ok(Ok(Written::Saved { file, lexicon, revision })) => {
                self.document.mark_saved(file, *lexicon, revision);
                self.remember_file();
                self.tell(format!("Saved {}.", self.document_name()));
                if let Some(leave) = then {
                    self.act_on_files(FileAction::Leave(leave));
                }
            }
            Ok(Ok(Written::Exported(path))) => self.tell(format!("Exported to {}.", path.display())),
            Ok(Ok(Written::Cancelled)) => self.tell("The export was cancelled, and no file was written."),
            Ok(Err(SaveError::ChangedElsewhere(path))) => self.dialogs.open(ChangedElsewhere { path, then }),
            Ok(Err(error)) => self.dialogs.message("Nothing was written. Your edits are still here", error),
            Err(failure) => self.dialogs.message("Writing failed", failure),
        }
    }
}
