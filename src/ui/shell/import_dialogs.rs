//! The dialogs that read files, as a command opens them.

use crate::ui::dialogs::import::ReadFiles;
use crate::ui::view::{Command, View};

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
