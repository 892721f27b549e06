//! The dialog that opens a lexicon, or reads files into the open one.

use super::fields::{FileFields, Prompt};
use super::{IMPORT, WIDTH};
use crate::formats::corpus::Roles;
use crate::import::{Addition, InputKind, dictionary, wordnet};
use crate::lexicon::{CorpusFile, Sample};
use crate::ui::dialogs::path::LEXICONS;
use crate::ui::dialogs::{CANCEL, body, buttons, input};
use crate::ui::view::{Action, Command, FileAction, Form, Leave, Read, View};
use crate::ui::widgets::{check_box, labelled, list_row, section, weak};
use egui::Ui;
use std::path::Path;

const LEXICON: InputKind = InputKind::File(LEXICONS);
/// Only what the list of files offers. A file of any name is opened by its content.
const OPENED: InputKind =
    InputKind::File(&["ron", "xlsx", "ods", "xls", "csv", "tsv", "txt", "conllu", "lift", "zip", "xml", "gz"]);
const CORPUS: InputKind = InputKind::File(&["tsv", "csv", "txt", "arff", "conllu", "conllup"]);

enum Purpose {
    Open,
    Merge,
    Thesaurus,
    WordnetNouns,
    WordnetForLookUps,
    Verdicts,
    Uses,
    /// With the one that it replaces.
    CorpusFile(Option<CorpusFile>),
    Corpus(CorpusChoices),
    Sheet {
        sample: Box<Sample>,
        annotator: String,
    },
}

#[derive(Default)]
struct CorpusChoices {
    class: String,
    /// With commas between.
    ignored: String,
    adds: bool,
}

impl CorpusChoices {
    fn show(&mut self, ui: &mut Ui, view: &View) {
        ui.label(weak(
            "Each value of the column “verb” gets a tree. In CoNLL-U the class is a field of MISC, such as Sense.",
        ));
        labelled(ui, "Class column", |ui| {
            input(ui, "Class column", &mut self.class, "what is to be learned. Empty: translation, sense or class")
        });
        labelled(ui, "Leave out", |ui| {
            input(ui, "Columns to leave out", &mut self.ignored, "columns, with commas between")
        });
        if !view.lexicon.corpus().cases.is_empty() {
            check_box(ui, &mut self.adds, "Add to the rows in this lexicon, in place of replacing them");
        }
    }

    fn roles(&self) -> Roles {
        let ignored = self.ignored.split(',').map(str::trim).filter(|name| !name.is_empty());
        Roles { class: self.class.trim().into(), by: None, ignored: ignored.map(Into::into).collect() }
    }
}

pub struct ReadFiles {
    purpose: Purpose,
    fields: FileFields,
}

impl ReadFiles {
    fn of_one(purpose: Purpose, folder: &Path, prompt: Prompt) -> Self {
        Self { purpose, fields: FileFields::new(folder, prompt, &[]) }
    }

    fn of_table(purpose: Purpose, folder: &Path, label: &'static str, hint: &'static str) -> Self {
        Self::of_one(purpose, folder, Prompt { label, hint, kind: InputKind::Table })
    }

    pub fn open(folder: &Path) -> Self {
        let prompt = Prompt { label: "File", hint: "a lexicon, or any file to import", kind: OPENED };
        Self::of_one(Purpose::Open, folder, prompt)
    }

    pub fn merge(folder: &Path) -> Self {
        let theirs = Prompt { label: "Their copy", hint: "a .ron file", kind: LEXICON };
        let base = Prompt { label: "Original", hint: "the file that you both started from", kind: LEXICON };
        Self { purpose: Purpose::Merge, fields: FileFields::new(folder, theirs, &[base]) }
    }

    pub fn thesaurus(folder: &Path) -> Self {
        let fields = FileFields::new(folder, (&dictionary::THESAURUS).into(), &[(&dictionary::NOUNS).into()]);
        Self { purpose: Purpose::Thesaurus, fields }
    }

    pub fn wordnet_nouns(folder: &Path) -> Self {
        Self::of_one(Purpose::WordnetNouns, folder, (&wordnet::WORDNET).into())
    }

    pub fn wordnet_for_look_ups(folder: &Path) -> Self {
        Self::of_one(Purpose::WordnetForLookUps, folder, (&wordnet::WORDNET).into())
    }

    pub fn verdicts(folder: &Path) -> Self {
        Self::of_table(Purpose::Verdicts, folder, "Verdicts", "columns: base, derived, mapping, verdict")
    }

    pub fn sheet(folder: &Path, sample: Sample) -> Self {
        let purpose = Purpose::Sheet { sample: Box::new(sample), annotator: String::new() };
        Self::of_table(purpose, folder, "Sheet", "as exported, with its verdict column filled in")
    }

    pub fn uses(folder: &Path) -> Self {
        Self::of_table(Purpose::Uses, folder, "Uses", "columns: verb, subject, object, instrument, translation")
    }

    pub fn corpus(folder: &Path) -> Self {
        let prompt = Prompt { label: "Corpus", hint: "tagged text, CoNLL-U, CSV, TSV or ARFF", kind: CORPUS };
        Self::of_one(Purpose::Corpus(CorpusChoices::default()), folder, prompt)
    }

    pub fn corpus_file(folder: &Path, replaces: Option<CorpusFile>) -> Self {
        let prompt =
            Prompt { label: "Corpus", hint: "CoNLL-U, Japanese text, or columns: id, verb, arguments", kind: CORPUS };
        Self::of_one(Purpose::CorpusFile(replaces), folder, prompt)
    }

    fn action(&self, view: &View) -> Option<FileAction> {
        let path = self.fields.first()?;
        let second = self.fields.optional(0);
        let read = match &self.purpose {
            Purpose::Open => return Some(FileAction::Open(path)),
            Purpose::Merge => Read::Merge { theirs: path, base: second },
            Purpose::WordnetForLookUps => Read::Wordnet(path),
            Purpose::CorpusFile(old) => Read::Addition(Addition::CorpusFile { path, replaces: old.clone() }),
            Purpose::Thesaurus => Read::Addition(Addition::Thesaurus { classes: path, nouns: second }),
            Purpose::WordnetNouns => Read::Addition(Addition::WordnetNouns(path)),
            Purpose::Verdicts => Read::Addition(Addition::Verdicts { path, annotator: view.annotator.clone() }),
            Purpose::Uses => Read::Addition(Addition::TestUses(path)),
            Purpose::Corpus(choices) => {
                Read::Addition(Addition::Corpus { path, roles: choices.roles(), adds: choices.adds })
            }
            Purpose::Sheet { sample, annotator } => {
                let name = annotator.trim();
                let annotator = if name.is_empty() { None } else { Some(name.into()) };
                Read::Addition(Addition::Labels { path, sample: sample.clone(), annotator })
            }
        };
        Some(FileAction::Read(read))
    }

    /// What stands above the boxes for the paths.
    fn show_choices(&mut self, ui: &mut Ui, view: &View) {
        let mut explain = |text: &str| {
            ui.label(weak(format!("{text}.")));
        };
        match &mut self.purpose {
            Purpose::Merge => explain(Command::Merge.help()),
            Purpose::WordnetNouns => explain(Command::AddWordnetNouns.help()),
            Purpose::WordnetForLookUps => explain(Command::LoadWordnet.help()),
            Purpose::Thesaurus => {
                explain("It replaces the classes of this lexicon, and its nouns if you give a nouns table")
            }
            Purpose::Corpus(choices) => choices.show(ui, view),
            Purpose::Sheet { annotator, .. } => {
                labelled(ui, "Labelled by", |ui| {
                    input(ui, "Labelled by", annotator, "a name, unless the sheet gives one")
                });
            }
            Purpose::CorpusFile(None) => explain(Command::AddCorpus.help()),
            Purpose::CorpusFile(Some(old)) => explain(&format!("It was at {}", old.file)),
            Purpose::Open | Purpose::Verdicts | Purpose::Uses => {}
        }
    }
}

fn show_recent(ui: &mut Ui, view: &View) {
    if !view.recent.is_empty() {
        section(ui, "Recent");
    }
    for path in view.recent {
        let text = path.display().to_string();
        let row = list_row(ui, 24.0, false, &text, |ui| {
            ui.label(&text);
        });
        if row.clicked() {
            view.act(Action::File(FileAction::Leave(Leave::Open(path.clone()))));
        }
    }
}

impl Form for ReadFiles {
    fn title(&self) -> String {
        let label = match self.purpose {
            Purpose::Open => "Open a lexicon",
            Purpose::Sheet { .. } => "Import a labelled sheet",
            Purpose::Merge => Command::Merge.label(),
            Purpose::Thesaurus => Command::ImportThesaurus.label(),
            Purpose::WordnetNouns => Command::AddWordnetNouns.label(),
            Purpose::WordnetForLookUps => Command::LoadWordnet.label(),
            Purpose::Verdicts => Command::ImportVerdicts.label(),
            Purpose::Uses => Command::ImportUses.label(),
            Purpose::CorpusFile(None) => Command::AddCorpus.label(),
            Purpose::CorpusFile(Some(_)) => "Locate a corpus",
            Purpose::Corpus(_) => Command::ImportCorpus.label(),
        };
        label.trim_end_matches('…').into()
    }

    fn width(&self) -> f32 {
        WIDTH
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        let is_opening = matches!(self.purpose, Purpose::Open);
        body(ui, |ui| {
            self.show_choices(ui, view);
            self.fields.show(ui, view);
            if is_opening {
                show_recent(ui, view);
            }
        });

        let action = self.action(view);
        let main = if is_opening { "Open" } else { IMPORT };
        let pressed = buttons(ui, &[main, CANCEL], action.is_some());
        if pressed == Some(main)
            && let Some(action) = action
        {
            view.act(Action::File(action));
        }
        pressed == Some(CANCEL)
    }

    fn take_file(&mut self, path: &Path) -> bool {
        self.fields.take_file(path)
    }
}
