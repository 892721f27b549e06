//! A table of the Open Multilingual Wordnet: `00001740-v`, `cmn:lemma` and a lemma on each line.

use super::records::{Lemma, PartOfSpeech, spaced};
use crate::formats::{Error, Report, Source};
use crate::hierarchy::ClassId;
use crate::lexicon::languages::UNDETERMINED;
use crate::text::{Text, compose, counted, is_ideograph};
use rustc_hash::FxHashMap;
use std::path::Path;

/// A table is for another wordnet if more than one in this many of its synsets are not found.
const TOLERATED: usize = 50;
/// The tables of these languages put a `+` where the parts of an expression join.
const CHINESE_TAGS: [&str; 5] = ["cmn", "qcn", "yue", "zh", "zho"];
/// What MultiWordNet's tables give for a synset that the language has no word for.
const GAPS: [&str; 2] = ["GAP!", "PSEUDOGAP!"];

/// Another language's nouns and verbs, in the table's order.
pub struct Omw {
    pub language: Text,
    pub nouns: Vec<Lemma>,
    pub verbs: Vec<Lemma>,
}

/// A line that gives a lemma of a noun or a verb.
struct Row<'a> {
    line: usize,
    /// As it is written.
    synset: &'a str,
    offset: &'a str,
    part: PartOfSpeech,
    /// Older tables name it only in their heading.
    language: Option<&'a str>,
    lemma: &'a str,
}

#[derive(Default)]
struct Lemmas {
    in_order: Vec<Lemma>,
    places: FxHashMap<Text, usize>,
}

impl Omw {
    pub fn read(path: &Path, is_known: impl Fn(&ClassId) -> bool, report: &mut Report) -> Result<Self, Error> {
        let source = Source::read(path, report)?;
        let mut rows = read_rows(&source, report);
        let tag = rows.iter().find_map(|row| row.language).or(heading_language(&source)).unwrap_or(UNDETERMINED);
        keep_language(&mut rows, tag, path, report);

        let mut nouns = Lemmas::default();
        let mut verbs = Lemmas::default();
        let mut unresolved = Vec::new();
        for row in &rows {
            let lemma = spelling(row.lemma, tag);
            if lemma.is_empty() {
                report.fault(path, row.line, "the lemma is empty");
                continue;
            }
            match row.part.synset_id(row.offset).filter(&is_known) {
                Some(id) if row.part == PartOfSpeech::Noun => nouns.add(lemma, id),
                Some(id) => verbs.add(lemma, id),
                None => unresolved.push(row),
            }
        }

        if rows.is_empty() {
            report.fault(path, None, "it has no lemma of a noun or a verb");
        }
        report_unresolved(&unresolved, rows.len(), path, report);
        report.check()?;

        // Frame ids start with this code, and those of Mandarin have always started with zh.
        let language = if tag == "cmn" { "zh" } else { tag };
        Ok(Self { language: language.into(), nouns: nouns.in_order, verbs: verbs.in_order })
    }
}

impl Lemmas {
    fn add(&mut self, text: Text, synset: ClassId) {
        let place = *self.places.entry(text.clone()).or_insert(self.in_order.len());
        if place == self.in_order.len() {
            self.in_order.push(Lemma { text, synsets: Vec::new() });
        }
        let synsets = &mut self.in_order[place].synsets;
        if !synsets.contains(&synset) {
            synsets.push(synset);
        }
    }
}

fn read_rows<'a>(source: &'a Source, report: &mut Report) -> Vec<Row<'a>> {
    let mut rows = Vec::new();
    for (line, text) in (1..).zip(source.text.lines()) {
        if text.starts_with('#') || text.trim().is_empty() {
            continue;
        }
        match read_row(line, text) {
            Ok(row) => rows.extend(row),
            Err(cause) => report.fault(&source.path, line, cause),
        }
    }
    rows
}

/// `None` for a definition, an example, an adjective and the like.
fn read_row(line: usize, text: &str) -> Result<Option<Row<'_>>, &'static str> {
    const MALFORMED: &str = "a row needs a synset such as 00001740-v, a kind and a lemma, with tabs between";
    let cells: Vec<&str> = text.split('\t').map(str::trim).collect();
    let [synset, kind, lemma, ..] = cells[..] else { return Err(MALFORMED) };

    let (offset, part) = match synset.split_once('-') {
        Some((offset, "n")) => (offset, PartOfSpeech::Noun),
        Some((offset, "v")) => (offset, PartOfSpeech::Verb),
        Some((_, "a" | "r" | "s")) => return Ok(None),
        _ => return Err(MALFORMED),
    };
    let language = match kind.strip_suffix(":lemma") {
        Some(language) => Some(language),
        None if kind == "lemma" => None,
        None => return Ok(None),
    };
    if GAPS.contains(&lemma) { Ok(None) } else { Ok(Some(Row { line, synset, offset, part, language, lemma })) }
}

/// The first line gives the wordnet's name, language, address and licence.
fn heading_language(source: &Source) -> Option<&str> {
    let heading = source.text.lines().next()?.strip_prefix('#')?;
    heading.split('\t').nth(1).map(str::trim).filter(|tag| !tag.is_empty())
}

fn keep_language(rows: &mut Vec<Row>, tag: &str, path: &Path, report: &mut Report) {
    let is_other = |row: &Row| row.language.is_some_and(|language| language != tag);
    let Some(first) = rows.iter().find(|row| is_other(row)) else { return };

    let count = counted(rows.iter().filter(|row| is_other(row)).count(), "row");
    report.warn(path, first.line, format!("only the lemmas in “{tag}” were read, and not {count} in another language"));
    rows.retain(|row| !is_other(row));
}

pub fn spelling(lemma: &str, tag: &str) -> Text {
    let language = tag.split(['-', '_']).next().unwrap_or(tag);
    let mut lemma = compose(lemma);
    if lemma.contains('+') && CHINESE_TAGS.contains(&language) {
        lemma = without_joins(&lemma);
    }
    spaced(lemma.trim())
}

/// 打+碎 loses its plus. That of C++ is part of the word.
fn without_joins(lemma: &str) -> String {
    let mut joined = String::new();
    for (place, character) in lemma.char_indices() {
        let before = &lemma[..place];
        let after = &lemma[place + character.len_utf8()..];
        let touches_ideograph = before.ends_with(is_ideograph) || after.starts_with(is_ideograph);
        let is_join = character == '+' && touches_ideograph && !before.ends_with('+');
        if !is_join {
            joined.push(character);
        }
    }
    joined
}

/// Refuses a table whose offsets are those of another wordnet, since the few that resolve would be wrong.
fn report_unresolved(unresolved: &[&Row], row_count: usize, path: &Path, report: &mut Report) {
    let Some(first) = unresolved.first() else { return };
    let count = counted(unresolved.len(), "row");
    let cause = format!("the wordnet has no synset {}, nor those of {count} in all", first.synset);
    if unresolved.len() * TOLERATED > row_count {
        let advice = "The table does not match this wordnet: it needs Princeton's own WordNet 3.0 files";
        report.fault(path, first.line, format!("{cause}. {advice}"));
    } else {
        report.warn(path, first.line, format!("{cause}. They were left out"));
    }
}
