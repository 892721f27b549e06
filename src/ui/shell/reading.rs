//! Reading files: into a new document, or into the open one as one edit.

use super::Editor;
use super::files::Files;
use crate::document::{Document, Job, JobFailure, Journal, LexiconFile, Shared, discard};
use crate::formats::table::Table;
use crate::formats::tables::{ColumnMap, Import, import_thesaurus, read_sheet, read_uses, read_verdicts};
use crate::formats::{self, Diagnostic, Error, Report, Source, clauses, corpus, lift, native, verbnet, wordnet};
use crate::hierarchy::Hierarchy;
use crate::lexicon::{Annotation, Edit, Lexicon};
use crate::text::{counted, join};
use crate::ui::dialogs::ChooseColumns;
use crate::ui::view::{FileAction, Leave, Place, Read, Tabs};
use crate::ui::widgets::{bold, is_cancelled_by_key, right_aligned, theme};
use crate::ui::workspaces::{Workspaces, sentences, trees};
use std::path::PathBuf;
use std::sync::Arc;

pub(super) enum Loaded {
    Opened(Box<Document>),
    Imported(Box<Document>),
    Recovered(Arc<Journal>, Box<Document>),
    Surveyed(Import, Option<(Table, ColumnMap)>),
    Wordnet(Hierarchy),
    Clauses(Vec<crate::selection::Clause>),
    /// With what to tell the user once it is made.
    Edit(Edit, String),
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
            Read::Thesaurus { classes, nouns } => self.load(move |report| {
                let thesaurus = import_thesaurus(&classes, nouns.as_deref(), &lexicon, report)?;
                let done = format!("The thesaurus now has {}.", counted(thesaurus.classes.len(), "class"));
                Ok(Loaded::Edit(Edit::SetThesaurus(thesaurus), done))
            }),
            Read::Survey(import) => self.load(move |_| import.survey().map(|sheet| Loaded::Surveyed(import, sheet))),
            Read::Merge { theirs, base } => self.load(move |report| {
                let open = |path: &PathBuf| LexiconFile::open_watched(path, report).map(|opened| opened.1);
                let (base, other) = (base.as_ref().map(open).transpose()?, open(&theirs)?);
                report.progress.begin("Merging".into());
                let (merged, conflicts) = native::merge(base.as_ref(), &lexicon, &other, &theirs)?;
                Ok(Loaded::Edit(
                    Edit::Replace(Box::new(merged)),
                    format!("Merged, with {} to settle in Problems.", counted(conflicts, "conflict")),
                ))
            }),
            Read::Verdicts(path) => {
                let annotator = self.preferences.annotator.clone();
                self.load(move |report| {
                    let verdicts = read_verdicts(&Source::read(&path, report)?, &lexicon, report)?;
                    Ok(Loaded::Edit(
                        Edit::judge_all(&verdicts, &annotator),
                        format!("Recorded {}.", counted(verdicts.len(), "verdict")),
                    ))
                });
            }
            Read::Uses(path) => self.load(move |report| {
                let (tests, mut lattice) =
                    (read_uses(&Source::read(&path, report)?, report)?, lexicon.lattice().clone());
                let done = format!("Added {}.", counted(tests.len(), "test use"));
                lattice.tests.extend(tests);
                Ok(Loaded::Edit(Edit::SetLattice(Box::new(lattice)), done))
            }),
            Read::Corpus { path, roles, adds } => self.load(move |report| {
                let (new, mut own) =
                    (corpus::read(&Source::read(&path, report)?, &roles, report)?, lexicon.corpus().clone());
                let done = match (counted(new.cases.len(), "row"), own.cases.len()) {
                    (rows, old @ 1..) if !adds => {
                        format!("Read {rows} for Trees, in place of {old}. Undo brings those back.")
                    }
                    (rows, _) => format!("Read {rows}."),
                };
                if adds {
                    own.append(&new);
                } else {
                    (own.attributes, own.declared, own.cases) = (new.attributes, new.declared, new.cases);
                }
                Ok(Loaded::Edit(Edit::SetCorpus(Box::new(own)), done))
            }),
            Read::WordnetNouns(folder) => self.load(move |report| {
                let thesaurus = wordnet::add_to_thesaurus(lexicon.thesaurus(), &folder, report)?;
                let done = format!("The thesaurus now has {}.", counted(thesaurus.classes.len(), "class"));
                Ok(Loaded::Edit(Edit::SetThesaurus(thesaurus), done))
            }),
            Read::Clauses(path) => {
                self.load(move |report| clauses::read(&Source::read(&path, report)?, report).map(Loaded::Clauses))
            }
            Read::Wordnet(folder) => {
                self.load(move |report| wordnet::read_thesaurus(&folder, report).map(Loaded::Wordnet))
            }
            Read::Sheet { path, sample, annotator } => {
                self.load(move |report| {
                    let labels = read_sheet(&Source::read(&path, report)?, &sample, annotator.as_ref(), report)?;
                    let done = format!("Read {}.", counted(labels.len(), "label"));
                    let edits = labels.into_iter().map(|(item, Annotation { annotator, label, note })| {
                        Edit::Annotate { sample: sample.id.clone(), item, annotator, label: Some(label), note }
                    });
                    Ok(Loaded::Edit(Edit::Several("Import sheet".into(), edits.collect()), done))
                })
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
            Leave::Sample => {
                self.replace(Document::new(formats::sample(), None, runner));
                self.workspaces.is_sample = true;
            }
            Leave::New(lexicon) => self.replace(Document::new(*lexicon, None, runner)),
            Leave::Open(path) => self.load(move |report| {
                let (file, lexicon) = LexiconFile::open_watched(&path, report)?;
                Ok(Loaded::Opened(Document::new(lexicon, Some(file), runner).into()))
            }),
            Leave::Recover(journal) => self.load(move |report| {
                let document = Document::unsaved(journal.read(report)?, journal.file(), runner);
                Ok(Loaded::Recovered(journal, document.into()))
            }),
            Leave::ImportVerbnet(path) => self.import(move |report| verbnet::read(&path, report)),
            Leave::ImportLift(path) => self.import(move |report| lift::read(&Source::read(&path, report)?, report)),
            Leave::ImportWordnet(import) => self.import(move |report| import.run(report)),
            Leave::Import(import) => self.import(move |report| import.run(report)),
        }
    }

    fn import(&mut self, read: impl FnOnce(&mut Report) -> Result<Lexicon, Error> + Send + 'static) {
        let runner = self.runner.clone();
        self.load(move |report| Ok(Loaded::Imported(Document::unsaved(read(report)?, None, runner).into())));
    }

    fn load(&mut self, read: impl FnOnce(&mut Report) -> Result<Loaded, Error> + Send + 'static) {
        self.files.reading = Some(Job::spawn(&self.runner, |progress| {
            let mut report = Report::watched_by(progress);
            read(&mut report).map(|loaded| (loaded, report.warnings))
        }));
    }

    fn replace(&mut self, document: Document) {
        self.recovery.clear();
        discard(std::mem::replace(&mut self.document, document));
        self.workspaces = Workspaces::default();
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
            Loaded::Imported(document) => {
                self.tell(format!(
                    "Imported {}. Save to keep them.",
                    counted(document.lexicon().frame_count(), "frame")
                ));
                self.replace(*document);
            }
            Loaded::Recovered(journal, document) => {
                self.replace(*document);
                self.recovery.adopt(journal);
            }
            Loaded::Surveyed(import, None) => self.act_on_files(FileAction::Leave(Leave::Import(import))),
            Loaded::Surveyed(import, Some((sheet, guess))) => {
                self.dialogs.open(ChooseColumns::new(import, sheet, guess))
            }
            Loaded::Clauses(clauses) => {
                self.dialogs.clear();
                self.workspaces.clauses = Some(Shared::new(clauses));
                self.workspaces.open_tab(sentences::DESCRIPTOR.id, sentences::Tab::Coverage.position());
                self.go(Place::Workspace(sentences::DESCRIPTOR.id));
            }
            Loaded::Wordnet(nouns) => {
                self.dialogs.clear();
                self.tell(format!("Loaded {} for look-ups.", counted(nouns.nouns.len(), "noun")));
                self.wordnet = Some(nouns);
            }
            Loaded::Edit(edit, done) => {
                self.dialogs.clear();
                if matches!(edit, Edit::SetCorpus(_)) {
                    self.go(Place::Workspace(trees::DESCRIPTOR.id));
                }
                if self.apply(edit, None) {
                    self.tell(done);
                }
            }
        }
        if !warnings.is_empty() {
            self.dialogs.message("Read, with remarks", join(warnings.iter().map(Diagnostic::to_string), "\n"));
        }
    }
}
