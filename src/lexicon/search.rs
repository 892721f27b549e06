//! Finding words and frames.

use super::{Argument, Body, FrameId, Lexicon, Word};
use crate::hierarchy::ClassId;
use crate::text::{fit, search_key};
use std::sync::Arc;

impl Lexicon {
    /// Words whose spelling or reading fits, best first.
    pub fn words_named(&self, query: &str) -> Vec<&Arc<Word>> {
        let key = search_key(query.trim());
        self.ranked(|word| name_fit(&key, word))
    }

    /// Also the words with a frame that mentions it, or has it as its id.
    pub fn words_mentioning(&self, query: &str) -> Vec<&Arc<Word>> {
        let key = search_key(query.trim());
        self.ranked(|word| {
            name_fit(&key, word).or_else(|| {
                let frames = word.frames.iter().filter_map(|id| self.frame(id));
                frames.filter_map(|frame| frame.mentions(&key)).min().map(|fit| fit + 3)
            })
        })
    }

    /// The frames with a restriction that names this very class.
    pub fn frames_restricted_to(&self, class: &ClassId) -> Vec<FrameId> {
        let names_it = |argument: &Argument| argument.named_classes().contains(&class);
        let entries = self.entries().filter(|entry| match &entry.body {
            Body::Base(arguments) => arguments.iter().any(names_it),
            Body::Derived(_) => self.frame(&entry.id).is_some_and(|frame| frame.arguments.iter().any(names_it)),
        });
        entries.map(|entry| entry.id.clone()).collect()
    }

    fn ranked(&self, rank: impl Fn(&Word) -> Option<u8>) -> Vec<&Arc<Word>> {
        let mut found: Vec<_> = self.words().filter_map(|word| Some((rank(word)?, word))).collect();
        found.sort_by_key(|hit| hit.0);
        found.into_iter().map(|hit| hit.1).collect()
    }
}

fn name_fit(key: &str, word: &Word) -> Option<u8> {
    word.spellings().chain([&word.reading]).filter_map(|name| fit(key, name)).min()
}

impl super::Frame {
    /// How well a search key fits any of its texts, as [`fit`] counts.
    pub fn mentions(&self, key: &str) -> Option<u8> {
        let nouns = self.arguments.iter().flat_map(|argument| argument.fillers.iter().chain(&argument.examples));
        let texts =
            self.details.translations.iter().chain(&self.details.sentences).chain([&self.details.note]).chain(nouns);
        if self.id.as_ref().eq_ignore_ascii_case(key) { Some(0) } else { texts.filter_map(|text| fit(key, text)).min() }
    }
}
