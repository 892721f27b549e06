//! Princeton WordNet's database files.

use super::records::{Lemma, PartOfSpeech, Synset, spaced};
use crate::formats::{Error, Report, Source, has_extension};
use crate::hierarchy::{Class, ClassId, Hierarchy, Parent};
use crate::text::Text;
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};

/// Either says how often each sense was tagged. Not every copy of WordNet has one.
const COUNT_FILES: [&str; 2] = ["index.sense", "cntlist.rev"];
/// What follows the `%` in the sense key of a noun.
const NOUN_TYPE: char = '1';

/// The synsets and the index of one part of speech.
pub struct Database {
    /// Of the data file.
    pub path: PathBuf,
    pub synsets: Vec<Synset>,
    pub lemmas: Vec<Lemma>,
    /// Each synset's place in `synsets`.
    places: FxHashMap<ClassId, usize>,
}

/// The folder of database files that the path names, or that it is one of.
pub fn folder_at(path: &Path) -> Option<&Path> {
    let is_database_file = path.file_stem().is_some_and(|stem| stem == "data" || stem == "index")
        && ["noun", "verb", "sense"].iter().any(|extension| has_extension(path, extension));
    if is_database_file {
        return path.parent();
    }
    ["data.noun", "data.verb"].iter().any(|name| path.join(name).is_file()).then_some(path)
}

/// The numbered lines of a database file, without the licence at its top.
fn records(source: &Source) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(source.text.lines()).filter(|(_, line)| !line.starts_with(' ') && !line.trim().is_empty())
}

impl Database {
    pub fn read(folder: &Path, part: PartOfSpeech, report: &mut Report) -> Result<Self, Error> {
        let data = Source::read(&folder.join(format!("data.{}", part.name())), report)?;
        let index = Source::read(&folder.join(format!("index.{}", part.name())), report)?;

        let mut database =
            Self { path: data.path.clone(), synsets: Vec::new(), lemmas: Vec::new(), places: FxHashMap::default() };
        database.read_synsets(&data, part, report)?;
        database.check_hypernyms(report);
        database.read_lemmas(&index, part, report);
        report.check()?;
        Ok(database)
    }

    fn read_synsets(&mut self, data: &Source, part: PartOfSpeech, report: &mut Report) -> Result<(), Error> {
        report.begin(&data.path)?;
        let line_count = data.line_at(data.text.len());
        for (line, text) in records(data) {
            report.reach(&data.path, line, line_count)?;
            let Some(synset) = Synset::parse(text, part, line) else {
                report.fault(&data.path, line, "this is not a whole synset record");
                continue;
            };
            if self.places.insert(synset.id.clone(), self.synsets.len()).is_some() {
                report.fault(&data.path, line, format!("the synset {} is defined twice", synset.id));
            }
            self.synsets.push(synset);
        }
        report.check()
    }

    fn check_hypernyms(&self, report: &mut Report) {
        for synset in &self.synsets {
            for parent in synset.hypernyms.iter().filter(|parent| !self.places.contains_key(parent)) {
                let cause = format!("the hypernym {parent} of “{}” ({}) is not in the file", synset.label, synset.id);
                report.fault(&self.path, synset.line, cause);
            }
        }
    }

    fn read_lemmas(&mut self, index: &Source, part: PartOfSpeech, report: &mut Report) {
        for (line, text) in records(index) {
            let Some(lemma) = Lemma::parse(text, part) else {
                report.fault(&index.path, line, "this is not a whole index record");
                continue;
            };
            if let Some(id) = lemma.synsets.iter().find(|id| !self.places.contains_key(id)) {
                let cause = format!("“{}” is in the synset {id}, which data.{} lacks", lemma.text, part.name());
                report.fault(&index.path, line, cause);
            }
            self.lemmas.push(lemma);
        }
    }

    pub fn synset(&self, id: &ClassId) -> Option<&Synset> {
        self.places.get(id).map(|&place| &self.synsets[place])
    }

    pub fn line_of(&self, id: &ClassId) -> Option<usize> {
        self.synset(id).map(|synset| synset.line)
    }

    pub fn hierarchy(&self) -> Hierarchy {
        let classes = self.synsets.iter().map(|synset| {
            let parents = synset.hypernyms.iter().cloned().map(Parent::is_a).collect();
            (synset.id.clone(), Class { label: synset.label.clone(), gloss: synset.definition.clone(), parents })
        });
        Hierarchy { classes: classes.collect(), ..Hierarchy::default() }
    }
}

/// How often each noun was tagged.
pub fn noun_counts(folder: &Path, report: &mut Report) -> Result<FxHashMap<Text, f64>, Error> {
    let mut counts = FxHashMap::default();
    let Some(path) = COUNT_FILES.iter().map(|name| folder.join(name)).find(|path| path.exists()) else {
        report.warn(folder, None, "it has neither index.sense nor cntlist.rev, so all frequencies are 0");
        return Ok(counts);
    };

    let source = Source::read(&path, report)?;
    for (line, text) in records(&source) {
        let last_field = text.split_ascii_whitespace().next_back();
        let (Some((lemma, key)), Some(Ok(count))) = (text.split_once('%'), last_field.map(str::parse::<u32>)) else {
            report.fault(&path, line, "this is not a sense key with its count");
            continue;
        };
        if key.starts_with(NOUN_TYPE) {
            *counts.entry(spaced(lemma)).or_default() += f64::from(count);
        }
    }
    report.check()?;
    Ok(counts)
}
