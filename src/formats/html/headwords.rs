//! How the page names words and senses.

use super::markup::Target;
use crate::formats::xml::escape;
use crate::lexicon::{Frame, FrameId, Word, WordId};
use rustc_hash::FxHashMap;

#[derive(Default)]
pub struct Headwords<'a> {
    /// As markup. Homographs have a raised number.
    headwords: FxHashMap<&'a WordId, String>,
    /// Of the senses of words that have several.
    numbers: FxHashMap<&'a FrameId, String>,
}

impl<'a> Headwords<'a> {
    /// The words are in dictionary order.
    pub fn new(words: &[&'a Word]) -> Self {
        let mut homographs: FxHashMap<_, Vec<&Word>> = FxHashMap::default();
        for &word in words {
            homographs.entry((word.headword(), &word.language)).or_default().push(word);
        }

        let mut names = Self::default();
        for alike in homographs.values() {
            for (&word, number) in alike.iter().zip(1..) {
                let raised = if alike.len() > 1 { format!("<sup>{number}</sup>") } else { String::new() };
                names.headwords.insert(&word.id, escape(word.headword()) + &raised);
                if word.frames.len() > 1 {
                    names.numbers.extend(word.outline().into_iter().map(|item| (item.frame, item.number)));
                }
            }
        }
        names
    }

    pub fn of(&self, word: &Word) -> &str {
        self.headwords.get(&word.id).map_or("", String::as_str)
    }

    /// With the headword, and the sense's number if the word has several.
    pub fn sense_link(&self, frame: &Frame) -> String {
        let number = self.numbers.get(&frame.id).map_or(String::new(), |number| format!("<sub>{number}</sub>"));
        Target::Sense.link(frame.id.as_ref(), &format!("{}{number}", self.of(&frame.word)))
    }
}
