//! The columns that say more of a frame's translations, definitions and sentences.
//!
//! A value starts with the number of the text that it is about: `2: Genji`, or with a language `2 en: It opens`.

use super::columns::Known;
use super::read::Reader;
use crate::formats::table::{Row, join_values};
use crate::lexicon::{Gloss, LanguageCode, Sentence, is_default};
use crate::text::{Text, counted};

/// One value of such a column.
struct Remark {
    /// The place of its text, in a list that has each text once.
    place: usize,
    language: LanguageCode,
    text: Text,
}

impl Remark {
    /// `None` if it does not start with a number.
    fn parse(value: &str) -> Option<Self> {
        let (head, text) = value.split_once(':')?;
        let (number, language) = head.split_once(' ').unwrap_or((head, ""));
        let place = number.parse::<usize>().ok()?.checked_sub(1)?;
        (!language.contains(' ')).then(|| Self { place, language: language.into(), text: text.trim().into() })
    }
}

/// `remarks` gives what is to be said of one item.
fn cell<T: AsRef<str>>(items: &[T], remarks: impl Fn(&T) -> Vec<Gloss>) -> String {
    let mut texts: Vec<&str> = Vec::new();
    let mut values = Vec::new();
    for item in items {
        // Reading keeps a repeated text once.
        let place = texts.iter().position(|text| *text == item.as_ref()).unwrap_or(texts.len());
        if place == texts.len() {
            texts.push(item.as_ref());
        }
        for Gloss { text, language } in remarks(item).into_iter().filter(|remark| !remark.text.is_empty()) {
            let space = if is_default(&language) { "" } else { " " };
            values.push(format!("{}{space}{language}: {text}", place + 1));
        }
    }
    join_values(values)
}

pub fn gloss_languages(glosses: &[Gloss]) -> String {
    cell(glosses, |gloss| vec![gloss.language.as_ref().into()])
}

pub fn sentence_languages(sentences: &[Sentence]) -> String {
    cell(sentences, |sentence| vec![sentence.language.as_ref().into()])
}

pub fn sentence_translations(sentences: &[Sentence]) -> String {
    cell(sentences, |sentence| sentence.translations.clone())
}

pub fn sentence_sources(sentences: &[Sentence]) -> String {
    cell(sentences, |sentence| vec![sentence.source.clone().into()])
}

impl<'a> Reader<'a> {
    /// A text with several languages is a gloss in each.
    pub(super) fn glosses(&mut self, rows: &[&'a Row], texts: Known, languages: Known) -> Vec<Gloss> {
        let languages = self.remarks(rows, languages, texts);
        let mut glosses = Vec::new();
        for (place, text) in self.gathered(rows, texts).into_iter().enumerate() {
            let count = glosses.len();
            let own = languages.iter().filter(|remark| remark.place == place);
            glosses.extend(own.map(|remark| Gloss::new(&text, &remark.text)));
            if glosses.len() == count {
                glosses.push(text.into());
            }
        }
        glosses
    }

    pub(super) fn sentences(&mut self, rows: &[&'a Row]) -> Vec<Sentence> {
        let mut sentences: Vec<Sentence> = self.gathered(rows, Known::Sentence).into_iter().map(Into::into).collect();
        for Remark { place, text, .. } in self.remarks(rows, Known::SentenceLanguage, Known::Sentence) {
            sentences[place].language = text.as_str().into();
        }
        for Remark { place, language, text } in self.remarks(rows, Known::SentenceTranslation, Known::Sentence) {
            sentences[place].translations.push(Gloss { text, language });
        }
        for Remark { place, text, .. } in self.remarks(rows, Known::SentenceSource, Known::Sentence) {
            let source = &mut sentences[place].source;
            *source = if source.is_empty() { text } else { format!("{source}; {text}").into() };
        }
        sentences
    }

    /// Those that are about one of the `texts`. Any other is a fault. Of a single text, they need no number.
    fn remarks(&mut self, rows: &[&'a Row], column: Known, texts: Known) -> Vec<Remark> {
        let values: Vec<Text> = self.gathered(rows, column);
        if values.is_empty() {
            return Vec::new();
        }

        let count = self.gathered(rows, texts).len();
        let mut remarks = Vec::new();
        for value in values {
            match Remark::parse(&value) {
                Some(remark) if remark.place < count => remarks.push(remark),
                _ if count == 1 => remarks.push(Remark { place: 0, language: LanguageCode::default(), text: value }),
                _ => {
                    let cause = format!(
                        "“{value}” in “{}” must start with the number of a value in “{}”, as in “1: …”. The frame has {}",
                        column.heading(),
                        texts.heading(),
                        counted(count, "such value")
                    );
                    self.fault(rows[0], cause);
                }
            }
        }
        remarks
    }
}
