//! The dialog that reads files, as a command or a dropped file opens it.

use super::Editor;
use crate::formats::has_extension;
use crate::ui::dialogs::ReadFiles;
use crate::ui::view::{Command, FileAction, Form, Leave, View};
use std::path::{Path, PathBuf};

pub type MakeImportDialog = fn(&View) -> ReadFiles;

/// How to make the dialog of a command that reads files.
pub fn for_command(command: Command) -> Option<MakeImportDialog> {
    Some(match command {
        Command::Open => |view| ReadFiles::open(&view.folder(), view.recent),
        Command::Import => |view| ReadFiles::dictionary(&view.folder()),
        Command::ImportThesaurus => |view| ReadFiles::thesaurus(&view.folder()),
        Command::ImportVerdicts => |view| ReadFiles::verdicts(&view.folder()),
        Command::ImportCorpus => |view| ReadFiles::corpus(&view.folder()),
        Command::LoadClauses => |view| ReadFiles::clauses(&view.folder()),
        Command::ImportUses => |view| ReadFiles::uses(&view.folder()),
        Command::ImportVerbnet => |view| ReadFiles::exchange(Command::ImportVerbnet, &view.folder()),
        Command::ImportLift => |view| ReadFiles::exchange(Command::ImportLift, &view.folder()),
        Command::Merge => |view| ReadFiles::exchange(Command::Merge, &view.folder()),
        Command::ImportWordnet => |view| ReadFiles::wordnet(Command::ImportWordnet, &view.folder()),
        Command::AddWordnetNouns => |view| ReadFiles::wordnet(Command::AddWordnetNouns, &view.folder()),
        Command::LoadWordnet => |view| ReadFiles::wordnet(Command::LoadWordnet, &view.folder()),
        _ => return None,
    })
}

fn for_dropped(path: &Path) -> ReadFiles {
    let folder = path.with_file_name("");
    if path.join("data.noun").is_file() {
        ReadFiles::wordnet(Command::ImportWordnet, &folder)
    } else if path.is_dir() || has_extension(path, "xml") {
        ReadFiles::exchange(Command::ImportVerbnet, &folder)
    } else if has_extension(path, "arff") || has_extension(path, "conllu") {
        ReadFiles::corpus(&folder)
    } else {
        ReadFiles::dictionary(&folder)
    }
}

impl Editor {
    /// A dropped file or folder goes to the open dialog, or else starts the import that suits it.
    pub(super) fn take_dropped(&mut self, path: PathBuf) {
        if self.dialogs.offer_file(&path) {
            return;
        }

        if has_extension(&path, "ron") {
            self.act_on_files(FileAction::Leave(Leave::Open(path)));
        } else if has_extension(&path, "lift") {
            self.act_on_files(FileAction::Leave(Leave::ImportLift(path)));
        } else {
            let mut form = for_dropped(&path);
            form.take_file(&path);
            self.dialogs.open(form);
        }
    }
}
