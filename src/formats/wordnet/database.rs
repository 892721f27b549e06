//! Princeton WordNet's database files, and tables of the Open Multilingual Wordnet.

use crate::formats::{Error, Report, Source};
use crate::hierarchy::{Class, ClassId, Hierarchy, Parent};
use crate::text::{Text, compose, counted};
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};

/// A table is for another wordnet if more than one in this many of its synsets are not found.
const TOLERATED: usize = 50;

pub struct Synset {
    pub id: ClassId,
    pub line: usize,
    /// The number of its lexicographer's file.
    pub file: u8,
    pub label: Text,
    pub hypernyms: Vec<ClassId>,
    pub definition: Text,
    /// The numbers of a verb's sentence frames.
    pub frames: Vec<u8>,
}

/// The synsets and the index of one part of speech.
pub struct Part {
    pub path: PathBuf,
    pub synsets: Vec<Synset>,
    /// Each lemma with its synsets, the commonest first.
    pub lemmas: Vec<(Text, Vec<ClassId>)>,
}

/// `n00001740`, from the offset and the letter of the part of speech.
pub fn synset_id(offset: &str, letter: char) -> Option<ClassId> {
    (offset.len() == 8 && offset.bytes().all(|byte| byte.is_ascii_digit()))
        .then(|| format!("{letter}{offset}").as_str().into())
}

fn spaced(lemma: &str) -> Text {
    lemma.replace('_', " ").into()
}

/// The lines of a database file, without the licence at its top.
fn records(source: &Source) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(source.text.lines()).filter(|(_, line)| !line.starts_with(' ') && !line.trim().is_empty())
}

impl Part {
    /// `name` is `noun` or `verb`.
    pub fn read(folder: &Path, name: &str, report: &mut Report) -> Result<Self, Error> {
        let letter = if name == "noun" { 'n' } else { 'v' };
        let data = Source::read(&folder.join(format!("data.{name}")), report)?;
        let index = Source::read(&folder.join(format!("index.{name}")), report)?;
        let mut part = Self { path: data.path.clone(), synsets: Vec::new(), lemmas: Vec::new() };
        let mut lines: FxHashMap<ClassId, usize> = FxHashMap::default();
        report.begin(&data.path)?;
        let total = data.line_at(data.text.len());
        for (line, text) in records(&data) {
            report.reach(&data.path, line, total)?;
            match parse_synset(text, letter, line) {
                Some(synset) if lines.insert(synset.id.clone(), line).is_none() => part.synsets.push(synset),
                Some(synset) => report.fault(&data.path, line, format!("the synset {} is defined twice", synset.id)),
                None => report.fault(&data.path, line, "this is not a whole synset record"),
            }
        }
        report.check()?;
        for synset in &part.synsets {
            for parent in synset.hypernyms.iter().filter(|parent| !lines.contains_key(parent)) {
                report.fault(
                    &data.path,
                    synset.line,
                    format!("the hypernym {parent} of “{}” ({}) is not in the file", synset.label, synset.id),
                );
            }
        }
        for (line, text) in records(&index) {
            match parse_lemma(text, letter) {
                Some((lemma, synsets)) => match synsets.iter().find(|id| !lines.contains_key(id)) {
                    Some(id) => report.fault(
                        &index.path,
                        line,
                        format!("“{lemma}” is in the synset {id}, which data.{name} lacks"),
                    ),
                    None => part.lemmas.push((lemma, synsets)),
                },
                None => report.fault(&index.path, line, "this is not a whole index record"),
            }
        }
        report.check().map(|()| part)
    }

    pub fn hierarchy(&self) -> Hierarchy {
        let class = |synset: &Synset| {
            let parents = synset.hypernyms.iter().cloned().map(Parent::is_a).collect();
            (synset.id.clone(), Class { label: synset.label.clone(), gloss: synset.definition.clone(), parents })
        };
        Hierarchy { classes: self.synsets.iter().map(class).collect(), ..Hierarchy::default() }
    }

    pub fn line_of(&self, id: &ClassId) -> Option<usize> {
        self.synsets.iter().find(|synset| synset.id == *id).map(|synset| synset.line)
    }
}

fn parse_synset(text: &str, letter: char, line: usize) -> Option<Synset> {
    let (record, gloss) = text.split_once('|').unwrap_or((text, ""));
    let mut fields = record.split_ascii_whitespace();
    let (id, file, _) = (synset_id(fields.next()?, letter)?, fields.next()?.parse().ok()?, fields.next()?);
    let words = usize::from(u8::from_str_radix(fields.next()?, 16).ok()?);
    let label = spaced(fields.next()?);
    fields.nth((2 * words).checked_sub(2)?)?;
    let mut hypernyms = Vec::new();
    for _ in 0..fields.next()?.parse::<u16>().ok()? {
        let (symbol, offset, _, _) = (fields.next()?, fields.next()?, fields.next()?, fields.next()?);
        let target = synset_id(offset, letter)?;
        if matches!(symbol, "@" | "@i") && !hypernyms.contains(&target) {
            hypernyms.push(target);
        }
    }
    let frames = fields.skip(2).step_by(3).map(|number| number.parse().ok()).collect::<Option<_>>()?;
    let definition = gloss.split("; \"").next().unwrap_or_default().trim().into();
    Some(Synset { id, line, file, label, hypernyms, definition, frames })
}

fn parse_lemma(text: &str, letter: char) -> Option<(Text, Vec<ClassId>)> {
    let fields: Vec<&str> = text.split_ascii_whitespace().collect();
    let offsets = fields.get(fields.len().checked_sub(fields.get(2)?.parse().ok()?)?..)?;
    Some((spaced(fields[0]), offsets.iter().map(|offset| synset_id(offset, letter)).collect::<Option<_>>()?))
}

/// How often each noun was tagged, from `index.sense` or `cntlist.rev`. Not every copy of WordNet has them.
pub fn noun_counts(folder: &Path, report: &mut Report) -> Result<FxHashMap<Text, f64>, Error> {
    let mut counts = FxHashMap::default();
    let Some(path) =
        ["index.sense", "cntlist.rev"].map(|name| folder.join(name)).into_iter().find(|path| path.exists())
    else {
        report.warn(folder, None, "it has neither index.sense nor cntlist.rev, so all frequencies are 0");
        return Ok(counts);
    };
    let source = Source::read(&path, report)?;
    for (line, text) in records(&source) {
        match text
            .split_once('%')
            .zip(text.split_ascii_whitespace().next_back().and_then(|count| count.parse::<u32>().ok()))
        {
            Some(((lemma, key), count)) if key.starts_with('1') => {
                *counts.entry(spaced(lemma)).or_default() += f64::from(count)
            }
            Some(_) => {}
            None => report.fault(&path, line, "this is not a sense key with its count"),
        }
    }
    report.check().map(|()| counts)
}

/// Another language's nouns and verbs.
pub struct Omw {
    pub language: Text,
    /// Each lemma with its synset, in the table's order.
    pub lemmas: Vec<(Text, ClassId)>,
}

impl Omw {
    /// Refuses a table whose offsets are those of another wordnet, since the few that resolve would be wrong.
    pub fn read(path: &Path, has: impl Fn(&ClassId) -> bool, report: &mut Report) -> Result<Self, Error> {
        let source = Source::read(path, report)?;
        let (mut omw, mut lost) = (Self { language: Text::default(), lemmas: Vec::new() }, Vec::new());
        for (line, text) in
            (1..).zip(source.text.lines()).filter(|(_, text)| !text.starts_with('#') && !text.trim().is_empty())
        {
            let cells: Vec<&str> = text.split('\t').map(str::trim).collect();
            let (&[_, kind, lemma, ..], Some((offset, part @ ("n" | "v" | "a" | "r" | "s")))) =
                (&cells[..], cells[0].split_once('-'))
            else {
                report.fault(
                    path,
                    line,
                    "a row needs a synset such as 00001740-v, a kind and a lemma, with tabs between",
                );
                continue;
            };
            let (language, kind) = kind.rsplit_once(':').unwrap_or(("", kind));
            if kind != "lemma" || !matches!(part, "n" | "v") {
                continue;
            }
            omw.language = if language.is_empty() { omw.language } else { language.into() };
            // A plus only marks where the parts of a Chinese expression join.
            let lemma = spaced(compose(lemma).replace('+', "").trim());
            match synset_id(offset, if part == "n" { 'n' } else { 'v' }).filter(&has) {
                _ if lemma.is_empty() => report.fault(path, line, "the lemma is empty"),
                Some(id) => omw.lemmas.push((lemma, id)),
                None => lost.push((line, cells[0])),
            }
        }
        if let Some(&(line, synset)) = lost.first() {
            let cause =
                format!("the wordnet has no synset {synset}, nor those of {} in all", counted(lost.len(), "row"));
            if lost.len() * TOLERATED > omw.lemmas.len() + lost.len() {
                report.fault(
                    path,
                    line,
                    format!(
                        "{cause}. The table does not match this wordnet: it needs Princeton's own WordNet 3.0 files"
                    ),
                );
            } else {
                report.warn(path, line, format!("{cause}. They were left out"));
            }
        } else if omw.lemmas.is_empty() {
            report.fault(path, None, "it has no lemma of a noun or a verb");
        }
        report.check().map(|()| omw)
    }
}
