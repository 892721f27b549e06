//! Reading files: into a new document, or into the open one as one edit.

use super::Editor;
use super::files::Files;
use crate::document::{Document, Job, JobFailure, Journal, LexiconFile, Runner, discard};
use crate::formats::{Diagnostic, Error, Report, corpus_files, native, wordnet};
use crate::hierarchy::Hierarchy;
use crate::import::dictionary::Survey;
use crate::import::{Added, Request};
use crate::lexicon::{Edit, Lexicon};
use crate::text::{counted, join};
use crate::ui::dialogs::import::{BadRowsDialog, Wizard};
use crate::ui::view::{FileAction, Leave, Place, Read, Tabs};
use crate::ui::widgets::{bold, is_cancelled_by_key, right_aligned, theme};
use crate::ui::workspaces::{Workspaces, sentences, trees};
use std::path::Path;
use std::sync::Arc;

pub(super) enum Loaded {
    Opened(Box<Document>),
    /// With what to tell the user.
    Imported(Box<Document>, String),
    Recovered(Arc<Journal>, Box<Document>),
    Surveyed(Request, Option<Box<Survey>>),
    HasBadRows(BadRowsDialog),
    Wordnet(Hierarchy),
    Added(Added),
    ChangesOnDisk {
        merged: Added,
        file: LexiconFile,
        theirs: Box<Lexicon>,
    },
}

/// With the warnings.
type Outcome = Result<(Loaded, Vec<Diagnostic>), Error>;
pub(super) type Reading = Job<Outcome>;

impl Files {
    /// Blocks the window, so that no edit goes into a document that is about to be replaced.
    pub fn show_reading(&mut self, context: &egui::Context) {
        let Some(progress) = self.reading.as_ref().map(Job::progress) else { return };
        let modal = egui::Modal::new("reading".into()).frame(theme::dialog(context)).show(context, |ui| {
            ui.set_width(380.0);
            ui.horizontal(|ui| {
                ui.spinner();
                let stage = Some(progress.stage()).filter(|stage| !stage.is_empty()).unwrap_or("Reading".into());
                ui.add(egui::Label::new(bold(stage + "…")).truncate());
            });
            crate::ui::widgets::progress_bar(ui, "Progress of the reading", progress.fraction());
            ui.horizontal(|ui| right_aligned(ui, |ui| ui.button("Cancel").clicked())).inner
        });
        self.reading.take_if(|_| modal.inner || is_cancelled_by_key(context));
    }
}

impl Editor {
    pub(super) fn read(&mut self, read: Read) {
        let lexicon = self.document.lexicon().clone();
        match read {
            Read::Survey(request) => self.load(move |_| {
                let survey = Survey::if_needed(&request)?;
                Ok(Loaded::Surveyed(request, survey.map(Box::new)))
            }),
            Read::Addition(addition) => self.load(move |report| addition.read(&lexicon, report).map(Loaded::Added)),
            Read::Merge { theirs, base } => {
                let own = self.view().path;
                self.load(move |report| {
                    let open = |path: &Path| -> Result<Lexicon, Error> {
                        let (_, copy) = LexiconFile::open_watched(path, report)?;
                        Ok(corpus_files::as_merged(&copy, path, &lexicon, &own))
                    };
                    let base = base.as_deref().map(open).transpose()?;
                    merge(base.as_ref(), &lexicon, &open(&theirs)?, &theirs, report).map(Loaded::Added)
                });
            }
            Read::ChangesOnDisk(path) => {
                let base = self.document.on_disk().cloned();
                self.load(move |report| {
                    let (file, theirs) = LexiconFile::open_watched(&path, report)?;
                    let merged = merge(base.as_ref(), &lexicon, &theirs, &path, report)?;
                    Ok(Loaded::ChangesOnDisk { merged, file, theirs: Box::new(theirs) })
                });
            }
            Read::Wordnet(folder) => {
                self.load(move |report| wordnet::read_thesaurus(&folder, report).map(Loaded::Wordnet))
            }
        }
    }

    pub(super) fn leave(&mut self, leave: Leave) {
        let runner = self.runner.clone();
        match leave {
            Leave::Quit => {
                self.recovery.finish();
                self.files.may_close = true;
            }
            Leave::Close => {
                self.replace(Document::new(Lexicon::default(), None, runner));
                self.is_on_start_page = true;
            }
            Leave::Sample(sample) => self.open_sample(sample),
            Leave::New(lexicon) => self.replace(Document::new(*lexicon, None, runner)),
            Leave::Open(path) => self.load(move |report| {
                let (file, lexicon) = LexiconFile::open_watched(&path, report)?;
                Ok(Loaded::Opened(Document::new(lexicon, Some(file), runner).into()))
            }),
            Leave::Recover(journal) => self.load(move |report| {
                let document = Document::unsaved(journal.read(report)?, journal.file(), runner);
                Ok(Loaded::Recovered(journal, document.into()))
            }),
            Leave::Import(request) => self.load(move |report| import(*request, runner, report)),
        }
    }

    fn load(&mut self, read: impl FnOnce(&mut Report) -> Result<Loaded, Error> + Send + 'static) {
        self.files.watch.stop();
        self.files.reading = Some(Job::spawn(&self.runner, |progress| {
            let mut report = Report::watched_by(progress);
            read(&mut report).map(|loaded| (loaded, report.warnings))
        }));
    }

    pub(super) fn replace(&mut self, document: Document) {
        self.recovery.clear();
        self.files.watch = Default::default();
        discard(std::mem::replace(&mut self.document, document));
        self.workspaces = Workspaces::default();
        self.is_on_start_page = false;
        self.guide = None;
        self.dialogs.clear();
        self.remember_file();
        self.go_to_bookmark();
    }

    pub(super) fn finish_reading(&mut self, outcome: Result<Outcome, JobFailure>) {
        let (loaded, warnings) = match outcome {
            Ok(Ok(read)) => read,
            // The dialog that asked is still open underneath, so the user can mend the file and try again.
            Ok(Err(error)) => {
                return self.dialogs.message("Nothing was read, and your lexicon is as it was", error);
            }
            Err(failure) => return self.dialogs.message("Reading failed", failure),
        };
        match loaded {
            Loaded::Opened(document) => self.replace(*document),
            Loaded::Imported(document, summary) => {
                self.tell(summary);
                self.replace(*document);
            }
            Loaded::Recovered(journal, document) => {
                self.replace(*document);
                self.recovery.adopt(journal);
            }
            Loaded::Surveyed(request, None) => self.act_on_files(FileAction::Leave(Leave::Import(Box::new(request)))),
            Loaded::Surveyed(request, Some(survey)) => self.dialogs.open(Wizard::new(request, *survey)),
            Loaded::HasBadRows(dialog) => self.dialogs.open(dialog),
            Loaded::Wordnet(nouns) => {
                self.dialogs.clear();
                self.tell(format!("Loaded {} for look-ups.", counted(nouns.nouns.len(), "noun")));
                self.wordnet = Some(nouns);
            }
            Loaded::ChangesOnDisk { merged, file, theirs } => {
                if self.apply(merged.edit, None) {
                    self.document.mark_merged(file, *theirs);
                    self.tell(merged.summary);
                }
            }
            Loaded::Added(Added { edit, summary }) => {
                self.dialogs.clear();
                if matches!(edit, Edit::SetCorpus(_)) {
                    self.go(Place::Workspace(trees::DESCRIPTOR.id));
                }
                if matches!(edit, Edit::PutCorpusFile(_)) {
                    self.go(Place::Tab(sentences::DESCRIPTOR.id, sentences::Tab::Corpus.position()));
                    self.document.corpora_mut().look_at_files();
                }
                if self.apply(edit, None) {
                    self.tell(summary);
                }
            }
        }
        if !warnings.is_empty() {
            self.dialogs.message("Read, with remarks", join(warnings.iter().map(Diagnostic::to_string), "\n"));
        }
    }
}

fn merge(
    base: Option<&Lexicon>,
    ours: &Lexicon,
    theirs: &Lexicon,
    path: &Path,
    report: &Report,
) -> Result<Added, Error> {
    report.progress.begin("Merging".into());
    let (merged, conflicts) = native::merge(base, ours, theirs, path)?;
    let mut summary = format!("Merged, with {} to settle in Problems.", counted(conflicts, "conflict"));
    let reopened = merged.count_reopened_since(&[ours, theirs]);
    if reopened > 0 {
        summary += &format!(" It changed and reopened {}.", counted(reopened, "approved sense"));
    }
    Ok(Added { edit: Edit::Replace(Box::new(merged)), summary })
}

/// Tries it without its bad rows at once, so that she is offered only an import that works.
fn import(mut request: Request, runner: Runner, report: &mut Report) -> Result<Loaded, Error> {
    let was_allowed_to_skip = std::mem::replace(&mut request.options.skips_bad_rows, true);
    let lexicon = request.run(report)?;
    let left_out = report.bad_rows.diagnostics().len();

    if left_out > 0 && !was_allowed_to_skip {
        // They are given when she goes on.
        report.warnings.clear();
        let rows = std::mem::take(&mut report.bad_rows);
        return Ok(Loaded::HasBadRows(BadRowsDialog::new(request, rows, lexicon.frame_count())));
    }

    let mut sentences = vec![format!("Imported {}. Save to keep them.", counted(lexicon.frame_count(), "frame"))];
    if left_out > 0 {
        sentences.push(format!("Left out {}.", counted(left_out, "row")));
    }
    sentences.append(&mut report.guesses);
    Ok(Loaded::Imported(Document::unsaved(lexicon, None, runner).into(), sentences.join(" ")))
}
