//! From IPADIC's source files to a dictionary for vibrato, with only the features that the syntax reads.

use super::token::{Tag, encode};
use super::user_words::is_model;
use super::{Ipadic, SEPARATOR};
use crate::lexicon::languages::japanese::{hiragana, is_hiragana};
use std::collections::BTreeSet;
use std::fmt::Write;

/// Why a source file is not IPADIC's.
#[derive(Debug)]
pub struct BadRow {
    pub line: usize,
    pub cause: &'static str,
}

/// One row of a word list.
struct Row<'a> {
    surface: &'a str,
    /// The two connection ids and the cost.
    numbers: [&'a str; 3],
    letters: [char; 2],
    tag: Tag,
    lemma: &'a str,
    /// Of the surface. The rows for unknown words have none.
    reading: &'a str,
}

impl<'a> Row<'a> {
    fn parse(line: &'a str) -> Result<Self, &'static str> {
        let cells: Vec<&str> = line.split(',').collect();
        let [surface, left, right, cost, major, minor, detail, _, _, form, lemma, rest @ ..] = &cells[..] else {
            return Err("it has fewer than IPADIC's 11 columns");
        };
        if surface.is_empty() || line.contains(['"', '\0', '\r']) {
            return Err("its word is empty, or it holds a quotation mark or a control character");
        }
        if left.parse::<u16>().is_err() || right.parse::<u16>().is_err() || cost.parse::<i16>().is_err() {
            return Err("its second to fourth columns should be two connection ids and a cost");
        }

        let (letters, tag) = encode(&[*major, minor, detail].join(","), form);
        Ok(Self { surface, numbers: [left, right, cost], letters, tag, lemma, reading: rest.first().unwrap_or(&"") })
    }

    fn is_predicate(&self) -> bool {
        self.tag.inflects() || matches!(self.tag, Tag::VerbalNoun | Tag::AdjectivalNoun)
    }

    /// The surface's reading, with its ending changed for the dictionary form's.
    fn lemma_reading(&self) -> String {
        let shared = self.surface.chars().zip(self.lemma.chars()).take_while(|(a, b)| a == b).count();
        let kept = self.reading.chars().count().saturating_sub(self.surface.chars().count() - shared);
        hiragana(&self.reading.chars().take(kept).chain(self.lemma.chars().skip(shared)).collect::<String>())
    }

    fn text(&self) -> String {
        let ([left, right, cost], [tag, inflection]) = (self.numbers, self.letters);
        let mut text = format!("{},{left},{right},{cost},{tag}{inflection}", self.surface);
        if self.is_predicate() && !self.reading.is_empty() {
            let _ = write!(text, "{} {}", self.lemma, self.lemma_reading());
        }
        text + "\n"
    }
}

fn rows(text: &str) -> impl Iterator<Item = Result<Row<'_>, BadRow>> {
    let lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty());
    lines.map(|(line, text)| Row::parse(text).map_err(|cause| BadRow { line, cause }))
}

/// Takes the source files one by one.
#[derive(Default)]
pub struct IpadicBuilder {
    words: String,
    unknown_words: String,
    /// The words that a lexicon need not add.
    vocabulary: BTreeSet<String>,
    /// The rows that a lexicon's words are patterned on.
    models: String,
}

impl IpadicBuilder {
    /// One of the `.csv` files.
    pub fn add_words(&mut self, text: &str) -> Result<(), BadRow> {
        for row in rows(text) {
            let row = row?;
            let text = row.text();
            self.words.push_str(&text);
            if row.surface == "、" && row.tag == Tag::Comma {
                // IPADIC lacks these two, and would take the verb before them for a noun.
                self.words.extend(["\",\"", "､"].map(|comma| text.replacen('、', comma, 1)));
            }
            if is_model(row.lemma, row.tag) {
                self.models.push_str(&text);
            }
            if (row.is_predicate() || row.lemma.contains(is_hiragana)) && !self.vocabulary.contains(row.lemma) {
                self.vocabulary.insert(row.lemma.to_owned());
            }
        }
        Ok(())
    }

    /// `unk.def`.
    pub fn add_unknown_words(&mut self, text: &str) -> Result<(), BadRow> {
        for row in rows(text) {
            let mut row = row?;
            // IPADIC calls a run of signs a verbal noun, and may call one of Latin letters an interjection.
            if row.surface == "SYMBOL" {
                (row.letters, row.tag) = encode("記号", "");
            } else if row.surface == "ALPHA" {
                (row.letters, row.tag) = encode("名詞,固有名詞", "");
            }
            self.unknown_words.push_str(&row.text());
        }
        Ok(())
    }

    /// With `matrix.def` and `char.def`. The error is vibrato's, and names the file.
    pub fn finish(self, matrix: &str, characters: &str) -> Result<Ipadic, String> {
        let [words, matrix, characters, unknown] =
            [&self.words, matrix, characters, &self.unknown_words].map(str::as_bytes);
        let dictionary = vibrato::SystemDictionaryBuilder::from_readers(words, matrix, characters, unknown);

        let mut bytes = self.models.into_bytes();
        bytes.push(SEPARATOR);
        bytes.extend(Vec::from_iter(self.vocabulary).join("\n").into_bytes());
        bytes.push(SEPARATOR);
        dictionary.and_then(|dictionary| dictionary.write(&mut bytes)).map_err(|error| error.to_string())?;
        Ipadic::from_bytes(bytes).ok_or("it could not be read back".into())
    }
}
