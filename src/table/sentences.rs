//! The translations and the sources of a frame's sentences. Where it has several, a number says which one: `2: Genji`.

use super::cells::Cells;
use super::columns::{Column, Field};
use crate::formats::table::{join_values, split_values};
use crate::formats::tables::frames::Known;
use crate::lexicon::Sentence;
use crate::text::{Text, counted, join};

const SOURCE: Field = Field::Known(Known::SentenceSource);

/// The number that a value starts with, and the rest of it.
fn numbered(value: &str) -> Option<(usize, &str)> {
    let (number, text) = value.split_once(": ")?;
    Some((number.parse().ok()?, text.trim()))
}

fn texts_of<'a>(sentence: &'a Sentence, column: &Column) -> Vec<&'a Text> {
    if column.field == SOURCE {
        return Vec::from_iter((!sentence.source.is_empty()).then_some(&sentence.source));
    }
    sentence.translations.iter().filter(|gloss| column.shows(gloss)).map(|gloss| &gloss.text).collect()
}

pub fn cell(sentences: &[Sentence], column: &Column) -> String {
    let mut values = Vec::new();
    for (number, sentence) in (1..).zip(sentences) {
        for text in texts_of(sentence, column) {
            let needs_number = sentences.len() > 1 || numbered(text).is_some();
            values.push(if needs_number { format!("{number}: {text}") } else { text.to_string() });
        }
    }
    join_values(values)
}

/// The texts that a cell has for each of `count` sentences.
fn share_out(cell: &str, count: usize) -> Result<Vec<Vec<Text>>, String> {
    let mut texts = vec![Vec::new(); count];
    for value in split_values::<Text>(cell) {
        let (number, text) = match numbered(&value) {
            _ if count == 0 => return Err("the frame has no sentence yet".into()),
            Some((number, _)) if !(1..=count).contains(&number) => {
                return Err(format!("the frame has no sentence {number}"));
            }
            Some(numbered) => numbered,
            None if count == 1 => (1, value.as_str()),
            None => {
                let sentences = counted(count, "sentence");
                return Err(format!("the frame has {sentences}. Say which is meant, as in “1: {value}”"));
            }
        };
        texts[number - 1].push(text.into());
    }
    Ok(texts)
}

impl Cells<'_> {
    /// The sentences, with what the cell says of them.
    pub(super) fn annotated(self, old: &[Sentence], column: &Column, cell: &str) -> Result<Vec<Sentence>, String> {
        let mut sentences = old.to_vec();
        for (sentence, texts) in sentences.iter_mut().zip(share_out(cell, old.len())?) {
            if column.field == SOURCE {
                sentence.source = join(texts, "; ").into();
            } else {
                sentence.translations = self.glosses(&sentence.translations, column, &join_values(texts));
            }
        }
        Ok(sentences)
    }
}
