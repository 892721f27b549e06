//! The dialogs that read files. Each stays open until its files have been read, so that a fault can be mended and tried again.

use super::path::{LEXICONS, PathField, TABLES};
use super::{CANCEL, body, buttons, input};
use crate::formats::corpus::Roles;
use crate::formats::has_extension;
use crate::formats::tables::Import;
use crate::formats::wordnet::WordnetImport;
use crate::lexicon::Sample;
use crate::lexicon::languages::PRESETS;
use crate::ui::view::{Action, Command, FileAction, Form, Leave, Read, View};
use crate::ui::widgets::{check_box, choice, labelled, list_row, section, weak};
use egui::Ui;
use std::path::{Path, PathBuf};

#[derive(PartialEq)]
enum Purpose {
    Open,
    Dictionary,
    Thesaurus,
    Verdicts,
    Uses,
    Clauses,
    Corpus {
        class: String,
        ignored: String,
        adds: bool,
    },
    /// With the command that asked for it.
    Wordnet(Command),
    Exchange(Command),
    /// With the annotator's name as typed.
    Sheet(Box<Sample>, String),
}

pub struct ReadFiles {
    purpose: Purpose,
    /// Each with what it needs. Only the first must be filled.
    fields: Vec<(PathField, &'static str)>,
    /// The field that the list of files serves.
    active: usize,
    recent: Vec<PathBuf>,
    offered_for: Option<PathBuf>,
    /// A place in the presets. `None`: guess.
    language: Option<usize>,
}

const CLASSES: (&str, &str) = ("Thesaurus", "columns: id, parents");
const NOUNS: (&str, &str) = ("Nouns", "columns: noun, classes");

impl ReadFiles {
    fn new(purpose: Purpose, folder: &Path, fields: &[(&'static str, &'static str)]) -> Self {
        let extensions = match purpose {
            Purpose::Open | Purpose::Exchange(Command::Merge) => LEXICONS,
            Purpose::Exchange(_) => &["lift", "xml"],
            Purpose::Wordnet(_) => &["noun", "tab", "tsv", "csv"],
            Purpose::Corpus { .. } | Purpose::Clauses => &["tsv", "csv", "txt", "arff", "conllu"],
            _ => TABLES,
        };
        let mut fields: Vec<_> =
            fields.iter().map(|&(name, hint)| (PathField::to_read(name, folder, extensions), hint)).collect();
        fields[0].0.is_focused_once = false;
        Self { purpose, fields, active: 0, recent: Vec::new(), offered_for: None, language: None }
    }

    pub fn open(folder: &Path, recent: &[PathBuf]) -> Self {
        Self { recent: recent.to_vec(), ..Self::new(Purpose::Open, folder, &[("File", "a .ron file")]) }
    }

    pub fn dictionary(folder: &Path) -> Self {
        Self::new(Purpose::Dictionary, folder, &[("Frames", "a row for each slot, or for each frame"), CLASSES, NOUNS])
    }

    pub fn thesaurus(folder: &Path) -> Self {
        Self::new(Purpose::Thesaurus, folder, &[CLASSES, NOUNS])
    }

    pub fn verdicts(folder: &Path) -> Self {
        Self::new(Purpose::Verdicts, folder, &[("Verdicts", "columns: base, derived, mapping, verdict")])
    }

    pub fn sheet(folder: &Path, sample: Sample) -> Self {
        Self::new(
            Purpose::Sheet(Box::new(sample), String::new()),
            folder,
            &[("Sheet", "as exported, with its verdict column filled in")],
        )
    }

    pub fn uses(folder: &Path) -> Self {
        Self::new(Purpose::Uses, folder, &[("Uses", "columns: verb, subject, object, instrument, translation")])
    }

    pub fn corpus(folder: &Path) -> Self {
        let purpose = Purpose::Corpus { class: String::new(), ignored: String::new(), adds: false };
        Self::new(purpose, folder, &[("Corpus", "tagged text, CoNLL-U, CSV, TSV or ARFF")])
    }

    pub fn clauses(folder: &Path) -> Self {
        Self::new(Purpose::Clauses, folder, &[("Clauses", "CoNLL-U, or columns: id, verb, arguments")])
    }

    pub fn exchange(command: Command, folder: &Path) -> Self {
        let fields: &[_] = match command {
            Command::Merge => &[("Their copy", "a .ron file"), ("Original", "the file that you both started from")],
            Command::ImportLift => &[("File", "a .lift file")],
            _ => &[("Folder", "the one that holds the class files")],
        };
        Self::new(Purpose::Exchange(command), folder, fields)
    }

    pub fn wordnet(command: Command, folder: &Path) -> Self {
        let fields = [
            ("Folder", "the one that holds data.noun"),
            ("Lemmas", "an Open Multilingual Wordnet .tab file"),
            ("Uses", "columns: verb, object, synset"),
        ];
        Self::new(Purpose::Wordnet(command), folder, &fields[..if command == Command::ImportWordnet { 3 } else { 1 }])
    }

    /// Offers `thesaurus.tsv` and `nouns.tsv` if they lie beside a newly chosen frames table.
    fn offer_neighbours(&mut self) {
        let first = self.fields[0].0.path().filter(|path| self.purpose == Purpose::Dictionary && path.is_file());
        if first.is_some() && first != self.offered_for {
            for (field, _) in self.fields[1..].iter_mut().filter(|(field, _)| field.text.is_empty()) {
                let beside = first.iter().flat_map(|first| {
                    TABLES
                        .iter()
                        .map(|extension| first.with_file_name(field.name.to_lowercase()).with_extension(extension))
                });
                field.text = beside
                    .into_iter()
                    .find(|path| path.is_file())
                    .map(|path| path.file_name().unwrap_or_default().display().to_string())
                    .unwrap_or_default();
            }
            self.offered_for = first;
        }
    }

    fn action(&self) -> Option<FileAction> {
        let path = |field: usize| self.fields[field].0.path();
        // A file picked inside a wordnet's folder stands for the folder.
        let first = match self.purpose {
            Purpose::Wordnet(_) | Purpose::Exchange(Command::ImportVerbnet) => {
                path(0).map(|path| if path.is_file() { path.with_file_name("") } else { path })?
            }
            _ => path(0).filter(|path| !path.is_dir())?,
        };
        Some(FileAction::Read(match &self.purpose {
            Purpose::Open => return Some(FileAction::Leave(Leave::Open(first))),
            Purpose::Dictionary => {
                let language = self.language.map(|preset| PRESETS[preset].language.code.to_string());
                Read::Survey(Import {
                    frames: first,
                    thesaurus: path(1),
                    nouns: path(2),
                    language,
                    ..Import::default()
                })
            }
            Purpose::Thesaurus => Read::Thesaurus { classes: first, nouns: path(1) },
            Purpose::Verdicts => Read::Verdicts(first),
            Purpose::Uses => Read::Uses(first),
            Purpose::Exchange(Command::Merge) => Read::Merge { theirs: first, base: path(1) },
            Purpose::Exchange(Command::ImportLift) => return Some(FileAction::Leave(Leave::ImportLift(first))),
            Purpose::Exchange(_) => return Some(FileAction::Leave(Leave::ImportVerbnet(first))),
            Purpose::Clauses => Read::Clauses(first),
            Purpose::Corpus { class, ignored, adds } => {
                let ignored =
                    ignored.split(',').map(str::trim).filter(|name| !name.is_empty()).map(Into::into).collect();
                Read::Corpus {
                    path: first,
                    roles: Roles { class: class.trim().into(), by: None, ignored },
                    adds: *adds,
                }
            }
            Purpose::Wordnet(Command::AddWordnetNouns) => Read::WordnetNouns(first),
            Purpose::Wordnet(Command::LoadWordnet) => Read::Wordnet(first),
            Purpose::Wordnet(_) => {
                return Some(FileAction::Leave(Leave::ImportWordnet(WordnetImport {
                    folder: first,
                    omw: path(1),
                    uses: path(2),
                })));
            }
            Purpose::Sheet(sample, name) => Read::Sheet {
                path: first,
                sample: sample.clone(),
                annotator: Some(name.trim()).filter(|name| !name.is_empty()).map(Into::into),
            },
        }))
    }

    fn fields(&mut self, ui: &mut Ui, view: &View) {
        for place in 0..self.fields.len() {
            // The other tables usually lie beside the first.
            let beside = self.fields[0].0.path().filter(|_| place > 0).map(|first| first.with_file_name(""));
            let (field, hint) = &mut self.fields[place];
            field.home = beside.unwrap_or_else(|| field.home.clone());
            let hint = if place == 0 { (*hint).to_owned() } else { format!("optional; {hint}") };
            if labelled(ui, field.name, |ui| field.show(ui, view, &hint)) {
                self.active = place;
            }
        }
        labelled(ui, "", |ui| self.fields[self.active].0.show_folder(ui));
        if self.purpose == Purpose::Dictionary {
            let name = |preset: &Option<usize>| {
                preset.map_or("guess from the verbs".into(), |preset| PRESETS[preset].language.name.to_string())
            };
            let options = [None].into_iter().chain((0..PRESETS.len()).map(Some));
            self.language = labelled(ui, "Language", |ui| choice(ui, "Language", 220.0, &self.language, options, name))
                .unwrap_or(self.language);
        }
        if !self.recent.is_empty() {
            section(ui, "Recent");
        }
        for path in &self.recent {
            let text = path.display().to_string();
            if list_row(ui, 24.0, false, &text, |ui| drop(ui.label(&text))).clicked() {
                view.act(Action::File(FileAction::Leave(Leave::Open(path.clone()))));
            }
        }
    }
}

impl Form for ReadFiles {
    fn title(&self) -> String {
        let title = match self.purpose {
            Purpose::Open => "Open a lexicon",
            Purpose::Dictionary => "Import a dictionary",
            Purpose::Thesaurus => "Import a thesaurus",
            Purpose::Verdicts => "Import verdicts",
            Purpose::Uses => "Import test uses",
            Purpose::Clauses => "Load clauses",
            Purpose::Corpus { .. } => "Import a corpus",
            Purpose::Wordnet(command) | Purpose::Exchange(command) => command.label().trim_end_matches('…'),
            Purpose::Sheet(..) => "Import a labelled sheet",
        };
        title.into()
    }

    fn width(&self) -> f32 {
        660.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        body(ui, |ui| {
            match &mut self.purpose {
                Purpose::Sheet(_, name) => drop(labelled(ui, "Labelled by", |ui| {
                    input(ui, "Labelled by", name, "a name, unless the sheet gives one")
                })),
                Purpose::Dictionary => drop(ui.label(weak(
                    "CSV, TSV or a workbook. If it has other headings, you will be asked which column is what.",
                ))),
                Purpose::Thesaurus => drop(
                    ui.label(weak("It replaces the classes of this lexicon, and its nouns if you give a nouns table.")),
                ),
                Purpose::Wordnet(command) | Purpose::Exchange(command) => {
                    drop(ui.label(weak(format!("{}.", command.help()))))
                }
                Purpose::Corpus { class, ignored, adds } => {
                    ui.label(weak("Each value of the column “verb” gets a tree. In CoNLL-U the class is a field of MISC, such as Sense."));
                    labelled(ui, "Class column", |ui| {
                        input(ui, "Class column", class, "what is to be learned. Empty: translation, sense or class")
                    });
                    labelled(ui, "Leave out", |ui| {
                        input(ui, "Columns to leave out", ignored, "columns, with commas between")
                    });
                    if !view.lexicon.corpus().cases.is_empty() {
                        check_box(ui, adds, "Add to the rows in this lexicon, in place of replacing them");
                    }
                }
                Purpose::Open | Purpose::Verdicts | Purpose::Uses | Purpose::Clauses => {}
            }
            self.fields(ui, view);
        });
        self.offer_neighbours();
        let action = self.action();
        match buttons(ui, &[if self.purpose == Purpose::Open { "Open" } else { "Import" }, CANCEL], action.is_some()) {
            Some(CANCEL) => return true,
            Some(_) => action.into_iter().for_each(|action| view.act(Action::File(action))),
            None => {}
        }
        false
    }

    /// It goes to the field that its name suggests, or else to the first empty one.
    fn take_file(&mut self, path: &Path) -> bool {
        if has_extension(path, "ron") && !matches!(self.purpose, Purpose::Open | Purpose::Exchange(Command::Merge)) {
            return false;
        }
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let by_name = self.fields.iter().position(|(field, _)| name.contains(&field.name.to_lowercase()));
        let place = by_name.or(self.fields.iter().position(|(field, _)| field.text.is_empty())).unwrap_or(self.active);
        self.fields[place].0.text = path.display().to_string();
        true
    }
}
