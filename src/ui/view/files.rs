//! What a view may ask to have done with files.

use crate::document::Journal;
use crate::formats::Export;
use crate::import::{Addition, Request};
use crate::lexicon::Lexicon;
use crate::query::Extent;
use crate::report_table::ReportTable;
use std::path::PathBuf;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BuiltInSample {
    English,
    /// As `sample` writes it.
    Japanese,
    TranslatedJapanese,
}

/// Something that puts the open document away, and so must ask first about unsaved work.
#[derive(Clone)]
pub enum Leave {
    Quit,
    /// For the start page.
    Close,
    Sample(BuiltInSample),
    New(Box<Lexicon>),
    Open(PathBuf),
    Import(Box<Request>),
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
    Export {
        format: Export,
        extent: Extent,
        path: PathBuf,
    },
    WriteText(String, PathBuf),
    WriteTables(Vec<ReportTable>, PathBuf),
    Read(Read),
    /// A file of any kind, as the Open dialog gives it.
    Open(PathBuf),
    Dropped(Vec<PathBuf>),
}

/// What can be read while the document stays open.
#[derive(Clone)]
pub enum Read {
    /// Imports a sheet that has our headings, and asks about the columns of any other.
    Survey(Request),
    Addition(Addition),
    Merge {
        theirs: PathBuf,
        base: Option<PathBuf>,
    },
    /// Merges what another program has written to the document's own file.
    ChangesOnDisk(PathBuf),
    /// For look-ups.
    Wordnet(PathBuf),
}
