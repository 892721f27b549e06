//! The tables of the command-line contract. `docs/tables.md` describes them.

mod columns;
mod frames_in;
mod frames_out;
mod mapping;
mod sheet;
mod thesaurus;
mod uses;
mod verdicts;

pub use mapping::{ColumnMap, any_table, fields};
pub use sheet::{read_sheet, write_sheet};
pub use uses::{read_examples, read_uses};
pub use verdicts::{SheetVerdict, read_verdicts};

use super::table::{Delimiter, Table};
use super::{Error, Report, Source, has_extension};
use crate::hierarchy::{Class, Hierarchy};
use crate::lexicon::{Argument, Body, Change, Lexicon};
use crate::text::{counted, sorted_set};
use std::path::{Path, PathBuf};

/// The files that a lexicon is built from.
#[derive(Clone, Debug, Default)]
pub struct Import {
    pub frames: PathBuf,
    pub thesaurus: Option<PathBuf>,
    pub nouns: Option<PathBuf>,
    /// A folder of WordNet files whose nouns join the thesaurus.
    pub wordnet: Option<PathBuf>,
    /// A language code. `None`: guessed from the verbs and markers.
    pub language: Option<String>,
    /// For a sheet with other headings than ours.
    pub columns: Option<ColumnMap>,
}

impl Import {
    pub fn run(&self, report: &mut Report) -> Result<Lexicon, Error> {
        let mut read = |path: Option<&Path>| path.map(|path| Source::read(path, report)).transpose();
        let (thesaurus, nouns) = (read(self.thesaurus.as_deref())?, read(self.nouns.as_deref())?);
        let source = Source::read(&self.frames, report)?;
        let frames = match &self.columns {
            Some(map) => map.apply(&any_table(&source, report)?)?,
            None => Table::parse(&source, &frames_in::SCHEMA, report)?,
        };
        let mut classes = thesaurus::read(thesaurus.as_ref(), nouns.as_ref(), report)?;
        if let Some(folder) = &self.wordnet {
            classes = thesaurus::Classes::given(super::wordnet::add_to_thesaurus(&classes.thesaurus, folder, report)?);
        }
        let mut lexicon = frames_in::read(frames, classes, self.language.as_deref(), report)?;
        report.check()?;
        let count = suggest_all(&mut lexicon);
        if count > 0 {
            report.warn(
                &self.frames,
                None,
                format!(
                    "it has no restrictions, so those of {} were suggested from their example nouns",
                    counted(count, "slot")
                ),
            );
        }
        Ok(lexicon)
    }

    /// The sheet with a guess at its columns, unless it has our headings.
    pub fn survey(&self) -> Result<Option<(Table, ColumnMap)>, Error> {
        // The import itself gives the warnings.
        let mut report = Report::default();
        let source = Source::read(&self.frames, &mut report)?;
        if Table::parse(&source, &frames_in::SCHEMA, &mut report).is_ok() {
            return Ok(None);
        }
        let sheet = any_table(&source, &mut report)?;
        let guess = ColumnMap::guess(&sheet);
        Ok(Some((sheet, guess)))
    }
}

/// Returns how many slots got restrictions. A dictionary that has any of its own is left alone.
fn suggest_all(lexicon: &mut Lexicon) -> usize {
    let has_own =
        || lexicon.frames().any(|frame| frame.arguments.iter().any(|argument| !argument.restrictions.is_empty()));
    if lexicon.thesaurus().nouns.is_empty() || has_own() {
        return 0;
    }
    let (before, mut count) = (lexicon.clone(), 0);
    for mut entry in before.entries().map(|entry| (**entry).clone()) {
        if let Body::Base(arguments) = &mut entry.body {
            for argument in std::sync::Arc::make_mut(arguments) {
                argument.restrictions =
                    crate::translation::suggest_restrictions(&argument.examples, before.thesaurus());
                count += usize::from(!argument.restrictions.is_empty());
            }
        }
        lexicon.apply(Change::entry(entry));
    }
    count
}

#[cfg(test)]
pub fn import(
    frames: &Source,
    thesaurus: Option<&Source>,
    nouns: Option<&Source>,
    language: Option<&str>,
    report: &mut Report,
) -> Result<Lexicon, Error> {
    let classes = thesaurus::read(thesaurus, nouns, report)?;
    let lexicon = frames_in::read(Table::parse(frames, &frames_in::SCHEMA, report)?, classes, language, report)?;
    report.check().map(|()| lexicon)
}

/// A new thesaurus for `lexicon`. With no nouns table the old nouns stay, and so does every old class still in use.
pub fn import_thesaurus(
    classes: &Path,
    nouns: Option<&Path>,
    lexicon: &Lexicon,
    report: &mut Report,
) -> Result<Hierarchy, Error> {
    let nouns = nouns.map(|path| Source::read(path, report)).transpose()?;
    let mut new = thesaurus::read(Some(&Source::read(classes, report)?), nouns.as_ref(), report)?.thesaurus;
    report.check()?;
    let old = lexicon.thesaurus();
    if nouns.is_none() {
        new.nouns = old.nouns.clone();
    }
    let arguments: Vec<_> = lexicon.frames().flat_map(|frame| frame.arguments.to_vec()).collect();
    let used =
        arguments.iter().flat_map(Argument::named_classes).chain(new.nouns.values().flat_map(|noun| &noun.classes));
    let lacking = sorted_set(used.filter(|class| !new.classes.contains_key(*class)).cloned());
    if let Some(first) = lacking.first() {
        let (count, first) = (counted(lacking.len(), "class"), old.label(first));
        report.warn(
            classes,
            None,
            format!("it lacks {count} in use, such as “{first}”. They were kept, with no parents"),
        );
    }
    for id in lacking {
        let class = Class { parents: Vec::new(), ..old.classes.get(&id).cloned().unwrap_or_default() };
        new.classes.insert(id, class);
    }
    Ok(new)
}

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
    /// LIFT, for FieldWorks
    Lift,
    /// One searchable page for readers
    Html,
}

impl Export {
    pub fn text(self, lexicon: &Lexicon, delimiter: Delimiter) -> String {
        match self {
            Self::Frames => frames_out::write(lexicon, delimiter),
            Self::Verdicts => verdicts::write(lexicon, delimiter),
            Self::Thesaurus => thesaurus::write_classes(lexicon.thesaurus(), delimiter),
            Self::Lift => super::lift::write(lexicon),
            Self::Html => super::html::write(lexicon),
            Self::Nouns => thesaurus::write_nouns(lexicon.thesaurus(), delimiter),
        }
    }

    pub fn save(self, lexicon: &Lexicon, path: &Path) -> Result<(), Error> {
        super::write_atomically(path, &self.bytes(lexicon, path)?)
    }

    /// What a file of this name is to hold.
    pub fn bytes(self, lexicon: &Lexicon, path: &Path) -> Result<Vec<u8>, Error> {
        if self.extension() != "tsv" && (has_extension(path, "xlsx") || has_extension(path, "csv")) {
            return Err(Error::new(path, None, format!("this export is no table. Name it .{}", self.extension())));
        }
        export_bytes(path, &self.text(lexicon, Delimiter::for_path(path)))
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Lift => "lift",
            Self::Html => "html",
            _ => "tsv",
        }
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
    let is_mapping = |text: &str| ron::from_str::<ColumnMap>(text).is_ok();
    if has_extension(path, "ron")
        && !(is_mapping(text) && (!path.exists() || std::fs::read_to_string(path).is_ok_and(|old| is_mapping(&old))))
    {
        return Err(Error::new(path, None, "a .ron file is a lexicon, and an export is a table. Name it .tsv or .csv"));
    }
    // Without the mark, Excel reads a CSV file in the system's code page.
    let mark = if Delimiter::for_path(path) == Delimiter::Comma { "\u{FEFF}" } else { "" };
    Ok([mark, text].concat().into_bytes())
}
