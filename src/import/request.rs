//! One import, as the user asked for it.

use super::{ImportSource, Input};
use crate::formats::tables::ColumnMap;
use crate::formats::{Error, Report};
use crate::lexicon::{LanguageCode, Lexicon};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

#[derive(Clone, Debug)]
pub struct Request {
    pub source: &'static ImportSource,
    pub main: PathBuf,
    /// Those after the first, where the main input takes several.
    pub more: Vec<PathBuf>,
    /// By their flags.
    optional: BTreeMap<&'static str, PathBuf>,
    pub options: Options,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options {
    /// `None`: guessed from the verbs and markers.
    pub language: Option<LanguageCode>,
    /// For a sheet with other headings than ours, as the wizard made it.
    pub columns: Option<ColumnMap>,
    /// Of a workbook. `None`: the first that has the right headings.
    pub sheet: Option<String>,
    /// Counted from 1. `None`: it is looked for.
    pub header_line: Option<usize>,
    /// How many clauses a drafted frame needs. `None`: the usual number.
    pub least_count: Option<usize>,
    /// Leaves out the rows that would refuse a table. The report's `bad_rows` then lists them.
    pub skips_bad_rows: bool,
}

impl Request {
    pub fn new(source: &'static ImportSource, main: PathBuf) -> Self {
        Self { source, main, more: Vec::new(), optional: BTreeMap::new(), options: Options::default() }
    }

    pub fn give(&mut self, input: &Input, path: PathBuf) {
        self.optional.insert(input.flag, path);
    }

    pub fn path(&self, input: &Input) -> Option<&Path> {
        self.optional.get(input.flag).map(PathBuf::as_path)
    }

    pub fn mains(&self) -> impl Iterator<Item = &PathBuf> {
        std::iter::once(&self.main).chain(&self.more)
    }

    pub fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        self.mains().chain(self.optional.values())
    }

    pub fn run(&self, report: &mut Report) -> Result<Lexicon, Error> {
        let first_error = match (self.source.read)(self, report) {
            Err(error) if self.options.skips_bad_rows => error,
            outcome => return outcome,
        };

        // Leaving a row out can spoil others, such as the children of a class, so this may take several rounds.
        let mut error = first_error.clone();
        while report.bad_rows.mark(&error) {
            report.start_again();
            match (self.source.read)(self, report) {
                Ok(lexicon) if lexicon.frame_count() == 0 => return Err(first_error),
                Ok(lexicon) => return Ok(lexicon),
                Err(next) => error = next,
            }
        }
        Err(error)
    }
}
