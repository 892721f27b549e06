//! Opening, saving, importing and exporting from the window. All of it runs in the background.

use super::dialogs::{ChooseColumns, Dialog};
use super::editor::{Editor, Workspaces};
use super::navigation::{Place, Workspace};
use crate::document::{Document, Edit, Job, Journal, LexiconFile, Revision, SaveError};
use crate::formats::clauses;
use crate::formats::corpus::{self, Roles};
use crate::formats::table::Table;
use crate::formats::tables::{
    ColumnMap, Export, Import, import_thesaurus, read_sheet, read_uses, read_verdicts, save_export,
};
use crate::formats::wordnet::{self, WordnetImport};
use crate::formats::{Diagnostic, Error, Report, Source, lift, native, presets, verbnet};
use crate::hierarchy::Hierarchy;
use crate::lexicon::{Annotation, Annotator, Lexicon, Sample};
use crate::text::{counted, join};
use std::collections::VecDeque;
use std::path::PathBuf;
use std::sync::Arc;

const RECENT_FILES: usize = 8;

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
    ImportThesaurus {
        classes: PathBuf,
        nouns: Option<PathBuf>,
    },
    /// Imports a sheet that has our headings, and asks about the columns of any other.
    Survey(Import),
    Merge {
        theirs: PathBuf,
        base: Option<PathBuf>,
    },
    ImportVerdicts(PathBuf),
    ImportUses(PathBuf),
    ImportCorpus {
        path: PathBuf,
        roles: Roles,
        adds: bool,
    },
    AddWordnetNouns(PathBuf),
    LoadWordnet(PathBuf),
    LoadClauses(PathBuf),
    WriteText(String, PathBuf),
    ImportSheet {
        path: PathBuf,
        sample: Box<Sample>,
        annotator: Option<Annotator>,
    },
    Dropped(PathBuf),
}

enum Loaded {
    Opened(LexiconFile, Lexicon),
    Imported(Lexicon),
    Recovered(Arc<Journal>, Lexicon),
    Surveyed(Import, Option<(Table, ColumnMap)>),
    Wordnet(Hierarchy),
    Clauses(Vec<crate::selection::Clause>),
    /// With what to tell the user once it is made.
    Edit(Edit, String),
}

enum Written {
    Saved(LexiconFile, Revision),
    Exported(PathBuf),
}

/// It ends with the warnings.
type Loading = Job<Result<(Loaded, Vec<Diagnostic>), Error>>;
type Writing = Job<Result<Written, SaveError>>;

#[derive(Default)]
pub struct Files {
    loading: Option<Loading>,
    writing: Option<(Writing, Option<Leave>)>,
    /// Asked for while a file was being written.
    waiting: VecDeque<FileAction>,
    may_close: bool,
}

impl Files {
    pub fn is_loading(&self) -> bool {
        self.loading.is_some()
    }

    pub fn is_writing(&self) -> bool {
        self.writing.is_some()
    }

    pub fn may_close(&self) -> bool {
        self.may_close
    }

    /// Blocks the window, so that no edit goes into a document that is about to be replaced.
    pub fn show_loading(&mut self, context: &egui::Context) {
        if self.is_loading() {
            let modal = egui::Modal::new("loading".into()).show(context, |ui| {
                ui.horizontal(|ui| {
                    ui.spinner();
                    ui.label("Reading…");
                    ui.add_space(40.0);
                    ui.button("Cancel").clicked()
                })
            });
            if modal.inner.inner {
                self.loading = None;
            }
        }
    }
}

impl Editor {
    pub fn reopen_last(&mut self) {
        if let Some(path) = self.preferences.recent.first().filter(|path| path.exists()) {
            self.leave(Leave::Open(path.clone()));
        }
    }

    pub(super) fn remember_file(&mut self) {
        if let Some(file) = self.document.file() {
            let (path, recent) =
                (std::path::absolute(&file.path).unwrap_or_else(|_| file.path.clone()), &mut self.preferences.recent);
            recent.retain(|other| *other != path);
            recent.insert(0, path);
            recent.truncate(RECENT_FILES);
        }
    }

    pub(super) fn act_on_files(&mut self, action: FileAction) {
        if self.files.is_writing() {
            return self.files.waiting.push_back(action);
        }
        let (lexicon, revision) = (self.document.lexicon().clone(), self.document.revision());
        match action {
            FileAction::Leave(leave) if self.document.is_modified() => {
                self.dialogs.retain(|dialog| !matches!(dialog, Dialog::Unsaved(..)));
                self.dialogs.push(Dialog::Unsaved(self.document_name(), leave));
            }
            FileAction::Leave(leave) | FileAction::Discard(leave) => self.leave(leave),
            FileAction::Save { then } => match self.document.file().cloned() {
                Some(file) => self.write(then, move || Ok(Written::Saved(file.save(&lexicon)?, revision))),
                None => self.dialogs.push(Dialog::save_as(self, then)),
            },
            FileAction::SaveAs { path, then } => {
                self.write(then, move || Ok(Written::Saved(LexiconFile::create(&path, &lexicon)?, revision)))
            }
            FileAction::Export(export, path) => {
                self.write(None, move || Ok(export.save(&lexicon, &path).map(|()| Written::Exported(path))?))
            }
            FileAction::ImportThesaurus { classes, nouns } => self.load(move |report| {
                let thesaurus = import_thesaurus(&classes, nouns.as_deref(), &lexicon, report)?;
                let done = format!("The thesaurus now has {}.", counted(thesaurus.classes.len(), "class"));
                Ok(Loaded::Edit(Edit::SetThesaurus(thesaurus), done))
            }),
            FileAction::Survey(import) => {
                self.load(move |_| import.survey().map(|sheet| Loaded::Surveyed(import, sheet)))
            }
            FileAction::Merge { theirs, base } => self.load(move |_| {
                let base = base.map(|path| LexiconFile::open(&path)).transpose()?.map(|opened| opened.1);
                let (merged, conflicts) =
                    native::merge(base.as_ref(), &lexicon, &LexiconFile::open(&theirs)?.1, &theirs)?;
                Ok(Loaded::Edit(
                    Edit::Replace(Box::new(merged)),
                    format!("Merged, with {} to settle in Problems.", counted(conflicts, "conflict")),
                ))
            }),
            FileAction::ImportVerdicts(path) => {
                let annotator = self.preferences.annotator.clone();
                self.load(move |report| {
                    let verdicts = read_verdicts(&Source::read(&path, report)?, &lexicon, report)?;
                    Ok(Loaded::Edit(
                        Edit::judge_all(&verdicts, &annotator),
                        format!("Recorded {}.", counted(verdicts.len(), "verdict")),
                    ))
                });
            }
            FileAction::ImportUses(path) => self.load(move |report| {
                let (tests, mut lattice) =
                    (read_uses(&Source::read(&path, report)?, report)?, lexicon.lattice().clone());
                let done = format!("Added {}.", counted(tests.len(), "test use"));
                lattice.tests.extend(tests);
                Ok(Loaded::Edit(Edit::SetLattice(Box::new(lattice)), done))
            }),
            FileAction::ImportCorpus { path, roles, adds } => self.load(move |report| {
                let (new, mut own) =
                    (corpus::read(&Source::read(&path, report)?, &roles, report)?, lexicon.corpus().clone());
                let done = match (counted(new.cases.len(), "row"), own.cases.len()) {
                    (rows, old @ 1..) if !adds => {
                        format!("Read {rows} for Trees, in place of {old}. Undo brings those back.")
                    }
                    (rows, _) => format!("Read {rows}. The Trees workspace shows their trees."),
                };
                if adds {
                    own.append(&new);
                } else {
                    (own.attributes, own.declared, own.cases) = (new.attributes, new.declared, new.cases);
                }
                Ok(Loaded::Edit(Edit::SetCorpus(Box::new(own)), done))
            }),
            FileAction::AddWordnetNouns(folder) => self.load(move |report| {
                let thesaurus = wordnet::add_to_thesaurus(lexicon.thesaurus(), &folder, report)?;
                let done = format!("The thesaurus now has {}.", counted(thesaurus.classes.len(), "class"));
                Ok(Loaded::Edit(Edit::SetThesaurus(thesaurus), done))
            }),
            FileAction::LoadClauses(path) => {
                self.load(move |report| clauses::read(&Source::read(&path, report)?, report).map(Loaded::Clauses))
            }
            FileAction::LoadWordnet(folder) => {
                self.load(move |report| wordnet::read_thesaurus(&folder, report).map(Loaded::Wordnet))
            }
            FileAction::WriteText(text, path) => {
                self.write(None, move || Ok(save_export(&path, &text).map(|()| Written::Exported(path))?))
            }
            FileAction::ImportSheet { path, sample, annotator } => {
                self.load(move |report| {
                    let labels = read_sheet(&Source::read(&path, report)?, &sample, annotator.as_ref(), report)?;
                    let done = format!("Read {}.", counted(labels.len(), "label"));
                    let edits = labels.into_iter().map(|(item, Annotation { annotator, label, note })| {
                        Edit::Annotate { sample: sample.id.clone(), item, annotator, label: Some(label), note }
                    });
                    Ok(Loaded::Edit(Edit::Several("Import sheet".into(), edits.collect()), done))
                })
            }
            FileAction::Dropped(path) if path.extension().is_some_and(|extension| extension == "ron") => {
                self.act_on_files(FileAction::Leave(Leave::Open(path)));
            }
            FileAction::Dropped(path) if path.extension().is_some_and(|extension| extension == "lift") => {
                self.act_on_files(FileAction::Leave(Leave::ImportLift(path)))
            }
            FileAction::Dropped(path) => Dialog::drop_table(self, &path),
        }
    }

    fn leave(&mut self, leave: Leave) {
        match leave {
            Leave::Quit => {
                self.recovery.clear();
                self.files.may_close = true;
            }
            Leave::Recover(journal) => {
                self.load(move |_| journal.read().map(|lexicon| Loaded::Recovered(journal, lexicon)))
            }
            Leave::ImportVerbnet(path) => self.load(move |report| verbnet::read(&path, report).map(Loaded::Imported)),
            Leave::ImportLift(path) => {
                self.load(move |report| lift::read(&Source::read(&path, report)?, report).map(Loaded::Imported))
            }
            Leave::Sample => self.replace(Document::new(presets::sample(), None, self.runner.clone())),
            Leave::New(lexicon) => self.replace(Document::new(*lexicon, None, self.runner.clone())),
            Leave::Open(path) => {
                self.load(move |_| LexiconFile::open(&path).map(|(file, lexicon)| Loaded::Opened(file, lexicon)))
            }
            Leave::ImportWordnet(import) => self.load(move |report| import.run(report).map(Loaded::Imported)),
            Leave::Import(import) => self.load(move |report| import.run(report).map(Loaded::Imported)),
        }
    }

    fn replace(&mut self, document: Document) {
        self.recovery.clear();
        (self.document, self.workspaces) = (document, Workspaces::default());
        self.dialogs.clear();
        self.remember_file();
    }

    fn load(&mut self, read: impl FnOnce(&mut Report) -> Result<Loaded, Error> + Send + 'static) {
        self.files.loading = Some(Job::spawn(&self.runner, |_| {
            let mut report = Report::default();
            read(&mut report).map(|loaded| (loaded, report.warnings))
        }));
    }

    fn write(&mut self, then: Option<Leave>, write: impl FnOnce() -> Result<Written, SaveError> + Send + 'static) {
        self.files.writing = Some((Job::spawn(&self.runner, |_| write()), then));
    }

    pub(super) fn poll_files(&mut self) {
        if let Some(outcome) = self.files.loading.as_ref().and_then(Job::poll) {
            self.files.loading = None;
            match outcome {
                Ok(Ok((loaded, warnings))) => self.finish_loading(loaded, &warnings),
                // The dialog that asked is still open underneath, so the user can mend the file and try again.
                Ok(Err(error)) => {
                    self.dialogs.push(Dialog::message("Nothing was read, and your lexicon is as it was", error))
                }
                Err(failure) => self.dialogs.push(Dialog::message("Reading failed", failure)),
            }
        }
        if let Some(outcome) = self.files.writing.as_ref().and_then(|(job, _)| job.poll()) {
            let then = self.files.writing.take().and_then(|(_, then)| then);
            match outcome {
                Ok(Ok(written)) => self.finish_writing(written, then),
                Ok(Err(SaveError::ChangedElsewhere(path))) => self.dialogs.push(Dialog::ChangedElsewhere(path, then)),
                Ok(Err(error)) => {
                    self.dialogs.push(Dialog::message("Nothing was written. Your edits are still here", error))
                }
                Err(failure) => self.dialogs.push(Dialog::message("Writing failed", failure)),
            }
        }
        while !self.files.is_writing()
            && let Some(action) = self.files.waiting.pop_front()
        {
            self.act_on_files(action);
        }
    }

    fn finish_loading(&mut self, loaded: Loaded, warnings: &[Diagnostic]) {
        match loaded {
            Loaded::Opened(file, lexicon) => self.replace(Document::new(lexicon, Some(file), self.runner.clone())),
            Loaded::Imported(lexicon) => {
                self.tell(format!("Imported {}. Save to keep them.", counted(lexicon.frame_count(), "frame")));
                self.replace(Document::unsaved(lexicon, None, self.runner.clone()));
            }
            Loaded::Recovered(journal, lexicon) => {
                self.replace(Document::unsaved(lexicon, journal.file(), self.runner.clone()));
                self.recovery.adopt(journal);
            }
            Loaded::Surveyed(import, None) => self.act_on_files(FileAction::Leave(Leave::Import(import))),
            Loaded::Surveyed(import, Some((sheet, guess))) => {
                self.dialogs.push(Dialog::form(ChooseColumns::new(import, sheet, guess)))
            }
            Loaded::Clauses(clauses) => {
                self.dialogs.clear();
                self.workspaces.clauses = Some(clauses.into());
                self.workspaces.sentences.show_coverage();
                self.go(Place::Workspace(Workspace::Sentences));
            }
            Loaded::Wordnet(nouns) => {
                self.dialogs.clear();
                self.tell(format!("Loaded {} for look-ups.", counted(nouns.nouns.len(), "noun")));
                self.wordnet = Some(nouns);
            }
            Loaded::Edit(edit, done) => {
                self.dialogs.clear();
                if self.apply(edit, None) {
                    self.tell(done);
                }
            }
        }
        if !warnings.is_empty() {
            self.dialogs.push(Dialog::message(
                "Imported, with remarks",
                join(warnings.iter().map(Diagnostic::to_string), "\n"),
            ));
        }
    }

    fn finish_writing(&mut self, written: Written, then: Option<Leave>) {
        match written {
            Written::Saved(file, revision) => {
                self.document.mark_saved(file, revision);
                self.remember_file();
                self.tell(format!("Saved {}.", self.document_name()));
            }
            Written::Exported(path) => self.tell(format!("Exported to {}.", path.display())),
        }
        if let Some(leave) = then {
            self.act_on_files(FileAction::Leave(leave));
        }
    }
}
