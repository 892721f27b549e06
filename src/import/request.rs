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
}

impl Request {
    pub fn new(source: &'static ImportSource, main: PathBuf) -> Self {
        Self { source, main, optional: BTreeMap::new(), options: Options::default() }
    }

    pub fn give(&mut self, input: &Input, path: PathBuf) {
        self.optional.insert(input.flag, path);
    }

    pub fn path(&self, input: &Input) -> Option<&Path> {
        self.optional.get(input.flag).map(PathBuf::as_path)
    }

    pub fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        std::iter::once(&self.main).chain(self.optional.values())
    }

    pub fn run(&self, report: &mut Report) -> Result<Lexicon, Error> {
        (self.source.read)(self, report)
    }
}
