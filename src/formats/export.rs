//! All that a lexicon can be written as, and the guard on the name of the file.

use super::table::Delimiter;
use super::tables::{ColumnMap, write_classes, write_frames, write_nouns, write_verdicts};
use super::{Error, has_extension};
use crate::lexicon::Lexicon;
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Export {
    /// The flat dictionary, in the import columns
    Frames,
    /// All verdicts, as `judge` reads them
    Verdicts,
    /// The classes of the thesaurus
    Thesaurus,
    /// The nouns of the thesaurus
    Nouns,
    /// LIFT, for FieldWorks. In a .zip, with its ranges and writing systems
    Lift,
    /// One searchable page for readers
    Html,
}

impl Export {
    pub fn text(self, lexicon: &Lexicon, delimiter: Delimiter) -> Result<String, Error> {
        Ok(match self {
            Self::Frames => write_frames(lexicon, delimiter),
            Self::Verdicts => write_verdicts(lexicon, delimiter),
            Self::Thesaurus => write_classes(lexicon.thesaurus(), delimiter),
            Self::Nouns => write_nouns(lexicon.thesaurus(), delimiter),
            Self::Lift => super::lift::write(lexicon)?,
            Self::Html => super::html::write(lexicon),
        })
    }

    pub fn save(self, lexicon: &Lexicon, path: &Path) -> Result<(), Error> {
        super::write_atomically(path, &self.bytes(lexicon, path)?)
    }

    /// What a file of this name is to hold.
    pub fn bytes(self, lexicon: &Lexicon, path: &Path) -> Result<Vec<u8>, Error> {
        if has_extension(path, "zip") {
            return match self {
                Self::Lift => super::lift::zipped(lexicon, path),
                _ => Err(Error::new(path, None, format!("only LIFT goes into a zip. Name it .{}", self.extension()))),
            };
        }
        if !self.is_table() && (has_extension(path, "xlsx") || has_extension(path, "csv")) {
            return Err(Error::new(path, None, format!("this export is no table. Name it .{}", self.extension())));
        }
        export_bytes(path, &self.text(lexicon, Delimiter::for_path(path))?)
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Lift => "lift",
            Self::Html => "html",
            Self::Frames | Self::Verdicts | Self::Thesaurus | Self::Nouns => "tsv",
        }
    }

    fn is_table(self) -> bool {
        self.extension() == "tsv"
    }
}

pub fn save_export(path: &Path, text: &str) -> Result<(), Error> {
    super::write_atomically(path, &export_bytes(path, text)?)
}

/// Refuses the name of a lexicon, which a slip would otherwise destroy.
fn export_bytes(path: &Path, text: &str) -> Result<Vec<u8>, Error> {
    if has_extension(path, "xlsx") {
        return super::workbook::write(path, text);
    }
    if has_extension(path, "ron") && !may_hold_column_mapping(path, text) {
        return Err(Error::new(path, None, "a .ron file is a lexicon, and an export is a table. Name it .tsv or .csv"));
    }

    // Without the mark, Excel reads a CSV file in the system's code page.
    let mark = if Delimiter::for_path(path) == Delimiter::Comma { "\u{FEFF}" } else { "" };
    Ok([mark, text].concat().into_bytes())
}

/// A column mapping is the one export that is a `.ron` file. It may replace only another mapping.
fn may_hold_column_mapping(path: &Path, text: &str) -> bool {
    ColumnMap::is_mapping(text)
        && (!path.exists() || std::fs::read_to_string(path).is_ok_and(|old| ColumnMap::is_mapping(&old)))
}
