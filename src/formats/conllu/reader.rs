//! From the lines of a file to its sentences.

use super::columns::{Columns, DECLARATION, Fields, UNSPECIFIED};
use super::spans::{self, Written};
use super::{Sentence, Token, metadata};
use crate::formats::{Error, Report, Source};
use crate::lexicon::Span;
use std::path::Path;

/// What is wrong with one line of a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub line: usize,
    pub cause: String,
}

/// All the sentences of a file, which is refused if any is malformed.
pub fn read<'a>(source: &'a Source, report: &mut Report) -> Result<Vec<Sentence<'a>>, Error> {
    let mut columns = Columns::standard();
    let mut sentences = Vec::new();
    let mut draft = Draft::default();

    // The added blank line ends the last sentence.
    for (line, text) in (1..).zip(source.text.lines().chain([""])) {
        if !text.trim().is_empty() {
            draft.add_line(line, text, &mut columns, &source.path)?;
            continue;
        }
        match std::mem::take(&mut draft).finish() {
            Ok(sentence) => sentences.extend(sentence),
            Err(faults) => {
                for fault in faults {
                    report.fault(&source.path, fault.line, fault.cause);
                }
            }
        }
    }

    report.check()?;
    Ok(sentences)
}

/// A sentence whose lines are being read.
#[derive(Default)]
pub(super) struct Draft<'a> {
    sentence: Sentence<'a>,
    written: Vec<Written<'a>>,
    /// The last word of the latest multiword token, which is written in place of its words.
    end_of_multiword: usize,
    faults: Vec<Fault>,
}

impl<'a> Draft<'a> {
    pub fn with_room(lines: usize) -> Self {
        let sentence = Sentence { tokens: Vec::with_capacity(lines), ..Sentence::default() };
        Self { sentence, written: Vec::with_capacity(lines), ..Self::default() }
    }

    /// It fails only where nothing more of the file could be read.
    pub fn add_line(&mut self, line: usize, text: &'a str, columns: &mut Columns, file: &Path) -> Result<(), Error> {
        if self.sentence.line == 0 {
            self.sentence.line = line;
        }
        if text.starts_with('#') {
            match metadata(text) {
                Some(("text", value)) => self.sentence.text = value.into(),
                Some(("sent_id", value)) => self.sentence.id = value,
                Some((DECLARATION, list)) => {
                    *columns = Columns::declared(list).map_err(|cause| Error::new(file, Some(line), cause))?;
                }
                _ => {}
            }
        } else if let Err(cause) = self.add_word(line, text, columns) {
            self.faults.push(Fault { line, cause });
        }
        Ok(())
    }

    fn add_word(&mut self, line: usize, text: &'a str, columns: &Columns) -> Result<(), String> {
        let mut fields = columns.split(text)?;
        if !columns.has_forms() {
            fields.form = fields.lemma;
        }
        let place = self.sentence.tokens.len();
        let written = Written { form: fields.form, misc: fields.misc, words: place..place };

        if fields.id.contains('.') {
            self.sentence.empty_nodes.push(token(line, 0, 0, fields));
            return Ok(());
        }
        if let Some((_, last)) = fields.id.split_once('-') {
            self.end_of_multiword = number(last)?;
            self.written.push(written);
            return Ok(());
        }

        let previous = self.sentence.tokens.last().map_or(0, |token| token.id);
        let id = if columns.has_ids() { number(fields.id)? } else { previous + 1 };
        if id == 0 {
            return Err("the ids of a sentence start at 1".into());
        }
        if id <= previous {
            return Err("the ids start again with no blank line before them".into());
        }
        if fields.head == UNSPECIFIED {
            return Err("the word has no HEAD, and only parsed sentences can be used".into());
        }
        self.sentence.tokens.push(token(line, id, number(fields.head)?, fields));

        if id > self.end_of_multiword {
            self.written.push(written);
        }
        if let Some(last) = self.written.last_mut() {
            last.words.end = place + 1;
        }
        Ok(())
    }

    /// `None` if it had only comments.
    pub fn finish(self) -> Result<Option<Sentence<'a>>, Vec<Fault>> {
        // A word whose own line was at fault is not reported again as a missing head.
        let faults = if self.faults.is_empty() { faults_of_heads(&self.sentence) } else { self.faults };
        if !faults.is_empty() {
            return Err(faults);
        }

        let mut sentence = self.sentence;
        spans::align(&mut sentence, &self.written);
        Ok((!sentence.tokens.is_empty()).then_some(sentence))
    }
}

/// What keeps the words from being a tree.
fn faults_of_heads(sentence: &Sentence) -> Vec<Fault> {
    let tokens = &sentence.tokens;
    let headless = tokens.iter().filter(|token| token.head != 0 && sentence.place_of(token.head).is_none());
    let fault = |token: &Token| Fault { line: token.line, cause: format!("the sentence has no word {}", token.head) };
    let faults: Vec<Fault> = headless.map(fault).collect();
    if !faults.is_empty() {
        return faults;
    }

    // A climb that meets its own trail has gone round. One that meets an earlier trail will reach the root.
    let mut climbed_from = vec![None; tokens.len()];
    for start in 0..tokens.len() {
        let mut next = Some(start);
        while let Some(place) = next {
            match climbed_from[place] {
                Some(from) if from == start => {
                    return vec![Fault { line: tokens[place].line, cause: "the word depends on itself".into() }];
                }
                Some(_) => break,
                None => climbed_from[place] = Some(start),
            }
            next = sentence.place_of(tokens[place].head);
        }
    }
    Vec::new()
}

fn token(line: usize, id: usize, head: usize, fields: Fields) -> Token {
    let Fields { id: label, form, lemma, part_of_speech, tag, features, relation, enhanced, misc, further, .. } =
        fields;
    let lemma = if lemma == UNSPECIFIED { form } else { lemma };
    let span = Span::default();
    Token { line, id, label, form, lemma, part_of_speech, tag, features, head, relation, enhanced, misc, span, further }
}

fn number(field: &str) -> Result<usize, String> {
    field.parse().map_err(|_| "ID and HEAD must be numbers".into())
}
