//! A new lexicon from tables, and a new thesaurus for an open one.

use super::{ColumnMap, any_table, frames_in, thesaurus};
use crate::formats::table::Table;
use crate::formats::{Error, Report, Source, wordnet};
use crate::hierarchy::{Class, Hierarchy};
use crate::lexicon::{Argument, Body, Change, Lexicon, Restriction};
use crate::lists::sorted_set;
use crate::text::counted;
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
        self.read(&Source::read(&self.frames, report)?, thesaurus.as_ref(), nouns.as_ref(), report)
    }

    /// From these texts, in place of its files.
    pub fn read(
        &self,
        source: &Source,
        thesaurus: Option<&Source>,
        nouns: Option<&Source>,
        report: &mut Report,
    ) -> Result<Lexicon, Error> {
        let mut classes = thesaurus::read(thesaurus, nouns, report)?;
        if let Some(folder) = &self.wordnet {
            classes = thesaurus::Classes::given(wordnet::add_to_thesaurus(&classes.thesaurus, folder, report)?);
        }
        // Last, since the steps above stop at any fault, and those of its rows should be told all at once.
        let frames = match &self.columns {
            Some(map) => map.apply(&any_table(source, report)?)?,
            None => Table::parse(source, &frames_in::SCHEMA, report)?,
        };
        let mut lexicon = frames_in::read(frames, classes, self.language.as_deref(), report)?;
        report.check()?;
        let count = suggest_all(&mut lexicon);
        if count > 0 {
            report.warn(
                &source.path,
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
    let used = used.chain(lexicon.lattice().restrictions().flat_map(Restriction::classes));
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
