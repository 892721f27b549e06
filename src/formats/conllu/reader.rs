//! From the lines of a file to its sentences.

use super::columns::{Columns, DECLARATION, Fields, UNSPECIFIED};
use super::{Sentence, Token, metadata, value_in};
use crate::formats::{Error, Report, Source};

pub fn read<'a>(source: &'a Source, report: &mut Report) -> Result<Vec<Sentence<'a>>, Error> {
    let mut columns = Columns::standard();
    let mut sentences = Vec::new();
    let mut draft = Draft::default();

    // The added blank line ends the last sentence.
    for (line, text) in (1..).zip(source.text.lines().chain([""])) {
        if text.trim().is_empty() {
            let ended = std::mem::take(&mut draft);
            if !ended.sentence.tokens.is_empty() {
                sentences.push(ended.finish(source, report));
            }
        } else if text.starts_with('#') {
            match metadata(text) {
                Some(("text", value)) => draft.sentence.text = value.into(),
                Some(("sent_id", value)) => draft.sentence.id = value,
                Some((DECLARATION, list)) => {
                    columns = Columns::declared(list).map_err(|cause| Error::new(&source.path, Some(line), cause))?;
                }
                _ => {}
            }
        } else if let Err(cause) = draft.add_line(line, text, &columns) {
            draft.has_fault = true;
            report.fault(&source.path, line, cause);
        }
    }

    report.check()?;
    Ok(sentences)
}

/// A sentence whose lines are being read.
#[derive(Default)]
struct Draft<'a> {
    sentence: Sentence<'a>,
    /// The tokens as they are written, for a sentence with no `# text`.
    surface: String,
    /// The last word of the latest multiword token, which is written in place of its words.
    end_of_multiword: usize,
    has_fault: bool,
}

impl<'a> Draft<'a> {
    fn add_line(&mut self, line: usize, text: &'a str, columns: &Columns<'a>) -> Result<(), String> {
        let mut fields = columns.split(text)?;
        if !columns.has("FORM") {
            fields.form = fields.lemma;
        }

        let is_empty_node = fields.id.contains('.');
        if is_empty_node {
            return Ok(());
        }
        if let Some((_, last)) = fields.id.split_once('-') {
            self.end_of_multiword = number(last)?;
            self.write(&fields);
            return Ok(());
        }

        let previous = self.sentence.tokens.last().map_or(0, |token| token.id);
        let id = if columns.has("ID") { number(fields.id)? } else { previous + 1 };
        if id == 0 {
            return Err("the ids of a sentence start at 1".into());
        }
        if id <= previous {
            return Err("the ids start again with no blank line before them".into());
        }
        if id > self.end_of_multiword {
            self.write(&fields);
        }
        self.sentence.tokens.push(token(line, id, fields)?);
        Ok(())
    }

    fn write(&mut self, fields: &Fields) {
        self.surface += fields.form;
        if value_in(fields.misc, "SpaceAfter") != Some("No") {
            self.surface.push(' ');
        }
    }

    fn finish(self, source: &Source, report: &mut Report) -> Sentence<'a> {
        let mut sentence = self.sentence;
        let has_word = |id: usize| sentence.tokens.binary_search_by_key(&id, |token| token.id).is_ok();
        for token in &sentence.tokens {
            // A word whose own line was at fault is not reported again as a missing head.
            if token.head != 0 && !has_word(token.head) && !self.has_fault {
                report.fault(&source.path, token.line, format!("the sentence has no word {}", token.head));
            }
        }

        if sentence.text.is_empty() {
            sentence.text = self.surface.trim_end().into();
        }
        sentence
    }
}

fn token(line: usize, id: usize, fields: Fields) -> Result<Token, String> {
    let Fields { form, lemma, part_of_speech, features, head, relation, misc, further, .. } = fields;
    if head == UNSPECIFIED {
        return Err("the word has no HEAD, and only parsed sentences can be used".into());
    }
    let lemma = if lemma == UNSPECIFIED { form } else { lemma };
    Ok(Token { line, id, form, lemma, part_of_speech, features, head: number(head)?, relation, misc, further })
}

fn number(field: &str) -> Result<usize, String> {
    field.parse().map_err(|_| "ID and HEAD must be numbers".into())
}
