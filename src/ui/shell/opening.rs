//! Taking a file that was dropped, picked or named to wherever its content belongs.

use super::Editor;
use crate::formats::{FileKind, has_extension};
use crate::import::{Addition, ImportSource, InputKind, Request, SOURCES, conllu, dictionary, verbnet};
use crate::ui::dialogs::import::{ImportDialog, ReadFiles};
use crate::ui::view::{FileAction, Form, Leave, Read};
use crate::ui::workspaces::trees;
use std::path::{Path, PathBuf};

const WHAT_IS_READ: &str = "Framewright reads its own lexicons, spreadsheets (Excel, OpenDocument, CSV and TSV), \
    treebanks in CoNLL-U, LIFT from FieldWorks, VerbNet and wordnets. If the file is an archive, unpack it first.";

impl Editor {
    /// The first file goes to the open dialog, or else is opened. The others wait for what comes of that.
    pub(super) fn take_dropped(&mut self, mut paths: Vec<PathBuf>) {
        paths.sort_by_cached_key(|path| FileKind::of(path));
        let Some(first) = paths.first().cloned() else { return };

        if !self.dialogs.offer_file(&first) {
            if self.drafts_from_treebanks() && paths.iter().all(|path| FileKind::of(path) == FileKind::Treebank) {
                return self.draft_from(paths);
            }
            self.open_by_content(first);
        }
        if paths.len() > 1 {
            self.act_on_files(FileAction::Dropped(paths.split_off(1)));
        }
    }

    /// The Open dialog stays if the file may yet be refused, so that she can pick another.
    pub(super) fn open_picked(&mut self, path: PathBuf) {
        if !matches!(FileKind::of(&path), FileKind::Lexicon | FileKind::Unknown) {
            self.dialogs.clear();
        }
        self.open_by_content(path);
    }

    /// Opens a lexicon, and starts the import that suits any other file.
    pub fn open_by_content(&mut self, path: PathBuf) {
        let folder = path.with_file_name("");
        match FileKind::of(&path) {
            FileKind::Lexicon => self.act_on_files(FileAction::Leave(Leave::Open(path))),
            // The reader says why it cannot be had.
            FileKind::Unknown if std::fs::File::open(&path).is_err() => {
                self.act_on_files(FileAction::Leave(Leave::Open(path)));
            }
            FileKind::Unknown => self.refuse_file(&path),
            FileKind::Folder => self.open_folder(&path),
            FileKind::Treebank if self.drafts_from_treebanks() => self.draft_from(vec![path]),
            FileKind::Treebank if self.workspaces.current_id() == trees::DESCRIPTOR.id => {
                self.fill_in(ReadFiles::corpus(&folder), &path);
            }
            FileKind::CaseFrameTable => self.fill_in(ReadFiles::corpus(&folder), &path),
            FileKind::Thesaurus => self.fill_in(ReadFiles::thesaurus(&folder), &path),
            FileKind::Verdicts | FileKind::Clauses if self.is_on_start_page => {
                let text =
                    format!("{} adds to a lexicon. Open the lexicon, and then drop the file on it.", name(&path));
                self.dialogs.message("Open a lexicon first", text);
            }
            FileKind::Verdicts => self.fill_in(ReadFiles::verdicts(&folder), &path),
            FileKind::Treebank | FileKind::Clauses => {
                self.act_on_files(FileAction::Read(Read::Addition(Addition::CorpusFile { path, replaces: None })));
            }
            FileKind::Prose if self.view().language().is_japanese() && !self.is_on_start_page => {
                self.fill_in(ReadFiles::corpus_file(&folder, None), &path);
            }
            // The dialog would read the file's folder, and of that only what is named .xml.
            FileKind::Verbnet if path.is_file() && !has_extension(&path, "xml") => {
                self.import_at_once(Request::new(&verbnet::SOURCE, path));
            }
            kind => {
                let source = SOURCES.iter().copied().find(|source| source.kind == kind);
                self.start_import(source.unwrap_or(&dictionary::SOURCE), path);
            }
        }
    }

    fn start_import(&mut self, source: &'static ImportSource, path: PathBuf) {
        let has_nothing_to_ask = source.optional.is_empty() && matches!(source.main.kind, InputKind::File(_));
        if has_nothing_to_ask {
            self.import_at_once(Request::new(source, path));
        } else {
            self.fill_in(ImportDialog::new(source, &path.with_file_name("")), &path);
        }
    }

    fn fill_in(&mut self, mut form: impl Form, path: &Path) {
        form.take_file(path);
        self.dialogs.open(form);
    }

    /// A treebank comes as a folder of files, and so does an export from FieldWorks.
    fn open_folder(&mut self, folder: &Path) {
        let treebanks = FileKind::Treebank.files_in(folder);
        if !treebanks.is_empty() {
            self.take_dropped(treebanks);
        } else if let [lift] = &FileKind::Lift.files_in(folder)[..] {
            self.open_by_content(lift.clone());
        } else {
            self.refuse_file(folder);
        }
    }

    /// A treebank becomes a corpus of the user's own lexicon. If she has none open, one is drafted from it.
    fn drafts_from_treebanks(&self) -> bool {
        let is_not_hers = self.workspaces.is_sample || self.document.lexicon().word_order().is_empty();
        self.document.file().is_none() && is_not_hers && self.workspaces.current_id() != trees::DESCRIPTOR.id
    }

    fn draft_from(&mut self, mut treebanks: Vec<PathBuf>) {
        let mut request = Request::new(&conllu::SOURCE, treebanks.remove(0));
        request.more = treebanks;
        self.import_at_once(request);
    }

    fn import_at_once(&mut self, request: Request) {
        self.act_on_files(FileAction::Leave(Leave::Import(Box::new(request))));
    }

    fn refuse_file(&mut self, path: &Path) {
        self.dialogs.message(&format!("{} is not of a kind that can be read", name(path)), WHAT_IS_READ);
    }
}

fn name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}
