//! The entries under their initial letters.

use super::entry::Entries;
use super::markup::{Target, deferred};
use crate::formats::xml::{escape, escape_attribute};
use crate::lexicon::{DictionaryOrder, Language, Settings, Word};
use crate::text::Text;

struct Letter<'a> {
    language: &'a Language,
    text: Text,
    words: Vec<&'a Word>,
}

impl Letter<'_> {
    fn anchor(&self) -> String {
        Target::Letter.anchor(&format!("{}-{}", self.language.code, self.text))
    }

    /// Its language and its text, as the end of a start tag and the content after it.
    fn markup(&self) -> String {
        format!("lang=\"{}\">{}", escape_attribute(self.language.code.as_ref()), escape(&self.text))
    }
}

pub struct Letters<'a>(Vec<Letter<'a>>);

impl<'a> Letters<'a> {
    /// The words are in dictionary order.
    pub fn new(words: &[&'a Word], settings: &'a Settings) -> Self {
        let order = DictionaryOrder::new(settings);
        let mut letters: Vec<Letter> = Vec::new();
        for &word in words {
            let (language, text) = (settings.language_of(word), order.initial(word));
            // Words with no reading can stand among those of other letters.
            if !letters.iter().rev().any(|letter| letter.text == text && letter.language.code == language.code) {
                letters.push(Letter { language, text, words: Vec::new() });
            }
            if let Some(last) = letters.last_mut() {
                last.words.push(word);
            }
        }
        Self(letters)
    }

    /// With the name of each language before its letters, if there are several.
    pub fn links(&self) -> String {
        let runs: Vec<&[Letter]> = self.0.chunk_by(|a, b| a.language.code == b.language.code).collect();
        let mut html = String::new();
        for run in &runs {
            if runs.len() > 1 {
                html += &format!("<small>{}</small>", escape(&run[0].language.name));
            }
            html.extend(run.iter().map(|letter| format!("<a href=\"#{}\" {}</a>", letter.anchor(), letter.markup())));
        }
        html
    }

    pub fn entries(&self, entries: &Entries) -> String {
        let mut html = String::new();
        for letter in &self.0 {
            let articles: String = letter.words.iter().map(|word| entries.article(word)).collect();
            html += &format!("<div class=\"letter\" id=\"{}\" {}</div>", letter.anchor(), letter.markup());
            html += &deferred(&articles);
        }
        html
    }
}
