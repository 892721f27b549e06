//! The tables of the command-line contract. `docs/tables.md` describes them.

mod columns;
mod frames_in;
mod frames_out;
mod sheet;
mod thesaurus;
mod uses;
mod verdicts;

pub use sheet::{read_sheet, write_sheet};
pub use uses::{read_examples, read_uses};
pub use verdicts::{SheetVerdict, read_verdicts};

use super::table::Delimiter;
use super::{Error, Report, Source};
use crate::hierarchy::{Class, Hierarchy};
use crate::lexicon::{Argument, Lexicon};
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
}

impl Import {
    pub fn run(&self, report: &mut Report) -> Result<Lexicon, Error> {
        let mut read = |path: Option<&Path>| path.map(|path| Source::read(path, report)).transpose();
        let (thesaurus, nouns) = (read(self.thesaurus.as_deref())?, read(self.nouns.as_deref())?);
        let frames = Source::read(&self.frames, report)?;
        let mut classes = thesaurus::read(thesaurus.as_ref(), nouns.as_ref(), report)?;
        if let Some(folder) = &self.wordnet {
            classes = thesaurus::Classes::given(super::wordnet::add_to_thesaurus(&classes.thesaurus, folder, report)?);
        }
        let lexicon = frames_in::read(&frames, classes, self.language.as_deref(), report)?;
        report.check().map(|()| lexicon)
    }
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
    let lexicon = frames_in::read(frames, classes, language, report)?;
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
    let arguments: Vec<_> = lexicon.frames().flat_map(|frame| frame.arguments).collect();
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
}

impl Export {
    pub fn text(self, lexicon: &Lexicon, delimiter: Delimiter) -> String {
        match self {
            Self::Frames => frames_out::write(lexicon, delimiter),
            Self::Verdicts => verdicts::write(lexicon, delimiter),
            Self::Thesaurus => thesaurus::write_classes(lexicon.thesaurus(), delimiter),
            Self::Nouns => thesaurus::write_nouns(lexicon.thesaurus(), delimiter),
        }
    }

    pub fn save(self, lexicon: &Lexicon, path: &Path) -> Result<(), Error> {
        save_export(path, &self.text(lexicon, Delimiter::for_path(path)))
    }
}

/// Refuses to write over a lexicon, which a slip in the file name would otherwise destroy.
pub fn save_export(path: &Path, text: &str) -> Result<(), Error> {
    if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("ron")) {
        return Err(Error::new(path, None, "a .ron file is a lexicon, and an export is a table. Name it .tsv or .csv"));
    }
    // Without the mark, Excel reads a CSV file in the system's code page.
    let mark = if Delimiter::for_path(path) == Delimiter::Comma { "\u{FEFF}" } else { "" };
    super::write_atomically(path, [mark, text].concat().as_bytes())
}
