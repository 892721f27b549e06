//! How a source describes itself to the command line and the window.

use super::Request;
use crate::formats::{Error, FileKind, Report};
use crate::lexicon::Lexicon;

pub const TABLE_EXTENSIONS: &[&str] = &["tsv", "csv", "txt", "tab", "xlsx", "ods", "xls"];

#[derive(Debug)]
pub struct ImportSource {
    /// As the Import menu lists it.
    pub label: &'static str,
    pub help: &'static str,
    /// The one input that must be given. Its flag chooses the source.
    pub main: &'static Input,
    pub optional: &'static [&'static Input],
    pub settings: &'static [Setting],
    /// What a dropped file or folder is, if it is this source's main input.
    pub kind: FileKind,
    pub read: fn(&Request, &mut Report) -> Result<Lexicon, Error>,
}

/// A file or folder that a source reads.
#[derive(Debug, PartialEq, Eq)]
pub struct Input {
    /// Without its dashes.
    pub flag: &'static str,
    /// For `--help`.
    pub help: &'static str,
    /// Beside its box in the dialog.
    pub label: &'static str,
    /// Inside that box.
    pub hint: &'static str,
    pub kind: InputKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputKind {
    Table,
    /// With its usual extensions.
    File(&'static [&'static str]),
    /// With the extensions of the files by which it is known.
    Folder(&'static [&'static str]),
    /// A file or a folder of them. As a source's main input, there may be several.
    Files(&'static [&'static str]),
}

impl InputKind {
    pub fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Table => TABLE_EXTENSIONS,
            Self::File(extensions) | Self::Folder(extensions) | Self::Files(extensions) => extensions,
        }
    }
}

/// One of the [`Options`](super::Options) that only some sources have a use for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Language,
    Sheet,
    HeaderRow,
    LeastCount,
}

impl ImportSource {
    pub fn inputs(&self) -> impl Iterator<Item = &'static Input> + use<> {
        std::iter::once(self.main).chain(self.optional.iter().copied())
    }
}

/// No two sources have the same main flag.
impl PartialEq for ImportSource {
    fn eq(&self, other: &Self) -> bool {
        self.main.flag == other.main.flag
    }
}

impl Eq for ImportSource {}
