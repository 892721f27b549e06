//! The dialogs that read files, as a command or a dropped file opens them.

use super::Editor;
use crate::formats::{has_extension, treebank};
use crate::import::{Addition, InputKind, Request, SOURCES, conllu, dictionary};
use crate::ui::dialogs::import::{ImportDialog, ReadFiles};
use crate::ui::view::{Command, FileAction, Form, Leave, Read, View};
use crate::ui::workspaces::trees;
use std::path::PathBuf;

pub type MakeImportDialog = fn(&View) -> ReadFiles;

/// How to make the dialog of a command that reads files, other than a source's.
pub fn for_command(command: Command) -> Option<MakeImportDialog> {
    Some(match command {
        Command::Open => |view| ReadFiles::open(&view.folder()),
        Command::ImportThesaurus => |view| ReadFiles::thesaurus(&view.folder()),
        Command::ImportVerdicts => |view| ReadFiles::verdicts(&view.folder()),
        Command::ImportCorpus => |view| ReadFiles::corpus(&view.folder()),
        Command::AddCorpus => |view| ReadFiles::corpus_file(&view.folder(), None),
        Command::ImportUses => |view| ReadFiles::uses(&view.folder()),
        Command::Merge => |view| ReadFiles::merge(&view.folder()),
        Command::AddWordnetNouns => |view| ReadFiles::wordnet_nouns(&view.folder()),
        Command::LoadWordnet => |view| ReadFiles::wordnet_for_look_ups(&view.folder()),
        _ => return None,
    })
}

impl Editor {
    /// A dropped file or folder goes to the open dialog, or else starts the import that suits it.
    pub(super) fn take_dropped(&mut self, path: PathBuf) {
        if self.dialogs.offer_file(&path) {
            return;
        }
        if has_extension(&path, "ron") {
            return self.act_on_files(FileAction::Leave(Leave::Open(path)));
        }

        if treebank::recognises(&path) {
            return self.take_treebank(path);
        }

        let folder = path.with_file_name("");
        let mut form: Box<dyn Form> = match SOURCES.iter().find(|source| (source.recognises)(&path)) {
            // There is nothing to ask.
            Some(source) if source.optional.is_empty() && matches!(source.main.kind, InputKind::File(_)) => {
                return self.act_on_files(FileAction::Leave(Leave::Import(Box::new(Request::new(source, path)))));
            }
            Some(source) => Box::new(ImportDialog::new(source, &folder)),
            None if has_extension(&path, "arff") => Box::new(ReadFiles::corpus(&folder)),
            None => Box::new(ImportDialog::new(&dictionary::SOURCE, &folder)),
        };
        form.take_file(&path);
        self.dialogs.open_boxed(form);
    }

    /// It becomes a corpus of the user's lexicon. If she has opened none, one is drafted from it.
    fn take_treebank(&mut self, path: PathBuf) {
        let is_blank = self.document.file().is_none() && self.document.lexicon().word_order().is_empty();
        if self.workspaces.current_id() == trees::DESCRIPTOR.id {
            let mut form = ReadFiles::corpus(&path.with_file_name(""));
            form.take_file(&path);
            self.dialogs.open(form);
        } else if is_blank || (self.workspaces.is_sample && self.document.file().is_none()) {
            self.act_on_files(FileAction::Leave(Leave::Import(Box::new(Request::new(&conllu::SOURCE, path)))));
        } else {
            self.act_on_files(FileAction::Read(Read::Addition(Addition::CorpusFile { path, replaces: None })));
        }
    }
}
