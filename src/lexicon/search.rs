//! Finding words and frames.

use super::{Argument, Body, DictionaryOrder, Entry, Frame, FrameId, Lexicon, Map, Word, WordId};
use crate::hierarchy::ClassId;
use crate::text::{
    FITS_PART, FITS_START, FITS_WHOLE, Text, exact_fit, fit, has_key, loose_key, push_loose_key, search_key,
};
use memchr::memmem;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// The search keys of each word, worked out once.
#[derive(Clone)]
pub struct SearchIndex {
    /// As the lexicon was opened. A plain map takes a quarter of the room of a persistent one.
    initial: Arc<FxHashMap<WordId, Keys>>,
    changed: Map<WordId, Keys>,
}

/// A word's names, its frames' texts and its frames' ids. Each key stands between two [`SEPARATOR`]s.
#[derive(Clone)]
struct Keys {
    text: Arc<str>,
    end_of_names: usize,
    end_of_texts: usize,
}

/// No file may hold it, so no key does.
const SEPARATOR: char = '\0';

/// Added to a fit in a word's frames, so that it ranks after any fit in a word's names.
const IN_A_FRAME: u8 = FITS_PART + 1;

impl Keys {
    fn of(word: &Word, lexicon: &Lexicon) -> Self {
        let frames: Vec<_> = word.frames.iter().filter_map(|id| lexicon.frame(id)).collect();
        let mut text = String::new();

        push_keys(word.names(), &mut text);
        let end_of_names = text.len();
        push_keys(frames.iter().flat_map(Frame::texts), &mut text);
        let end_of_texts = text.len();
        push_keys(frames.iter().map(|frame| &frame.id), &mut text);

        Self { text: text.into(), end_of_names, end_of_texts }
    }

    fn names(&self) -> &str {
        &self.text[..self.end_of_names]
    }

    fn frame_texts(&self) -> &str {
        &self.text[self.end_of_names..self.end_of_texts]
    }

    fn frame_ids(&self) -> &str {
        &self.text[self.end_of_texts..]
    }
}

fn push_keys(values: impl Iterator<Item = impl AsRef<str>>, text: &mut String) {
    text.push(SEPARATOR);
    for value in values.filter(|value| !value.as_ref().is_empty()) {
        push_loose_key(value.as_ref(), text);
        text.push(SEPARATOR);
    }
}

impl SearchIndex {
    pub fn new(lexicon: &Lexicon) -> Self {
        let words = Vec::from_iter(lexicon.words()).into_par_iter();
        let initial = words.map(|word| (word.id.clone(), Keys::of(word, lexicon))).collect();
        Self { initial: Arc::new(initial), changed: Map::default() }
    }

    /// These words, or their frames, may have been changed or added. The keys of a deleted word are never asked for.
    pub fn update(&mut self, lexicon: &Lexicon, words: &[&WordId]) {
        let words = words.iter().filter_map(|id| lexicon.word(id));
        self.changed.extend(words.map(|word| (word.id.clone(), Keys::of(word, lexicon))));
    }

    fn keys(&self, word: &WordId) -> Option<&Keys> {
        self.changed.get(word).or_else(|| self.initial.get(word))
    }
}

/// A lexicon with its index.
pub struct Finder {
    pub lexicon: Lexicon,
    index: SearchIndex,
}

impl Finder {
    pub fn new(lexicon: Lexicon, index: SearchIndex) -> Self {
        Self { lexicon, index }
    }

    /// Words whose spelling or reading fits, best first.
    pub fn words_named(&self, query: &str) -> impl Iterator<Item = &Arc<Word>> + use<'_> {
        let query = Query::new(query);
        self.ranked(&query, |keys| query.fit(keys.names())).into_iter()
    }

    /// Also the words with a frame that mentions it, or has it as its id.
    pub fn words_mentioning(&self, query: &str) -> Vec<&WordId> {
        let query = Query::new(query);
        self.ranked(&query, |keys| query.fit_anywhere(keys)).into_iter().map(|word| &word.id).collect()
    }

    /// The words that fit, the best fit first. Among those, the ones with the very accents that were typed come first.
    fn ranked(&self, query: &Query, fit: impl Fn(&Keys) -> Option<u8> + Sync) -> Vec<&Arc<Word>> {
        let words = Vec::from_iter(&self.lexicon.order).into_par_iter();
        let mut found: Vec<_> =
            words.filter_map(|id| Some((fit(self.index.keys(id)?)?, self.lexicon.word(id)?))).collect();

        let order = DictionaryOrder::new(self.lexicon.settings());
        found.par_sort_by_cached_key(|&(fit, word)| {
            let is_exact = word.names().any(|name| exact_fit(&query.exact, name) == Some(fit));
            (fit, !is_exact, order.key(word))
        });
        found.into_iter().map(|(_, word)| word).collect()
    }
}

/// A search key, ready to be found as a whole key, as the start of one and as a part of one.
struct Query {
    /// With its accents.
    exact: String,
    whole: memmem::Finder<'static>,
    start: memmem::Finder<'static>,
    part: memmem::Finder<'static>,
}

impl Query {
    fn new(query: &str) -> Self {
        let key = loose_key(query.trim());
        let finder = |needle: &str| memmem::Finder::new(needle).into_owned();
        Self {
            exact: search_key(query.trim()),
            whole: finder(&format!("{SEPARATOR}{key}{SEPARATOR}")),
            start: finder(&format!("{SEPARATOR}{key}")),
            part: finder(&key),
        }
    }

    /// As [`fit`] counts, for the best of these keys.
    fn fit(&self, keys: &str) -> Option<u8> {
        let finds = |finder: &memmem::Finder| finder.find(keys.as_bytes()).is_some();
        if !finds(&self.part) {
            None
        } else if !finds(&self.start) {
            Some(FITS_PART)
        } else if !finds(&self.whole) {
            Some(FITS_START)
        } else {
            Some(FITS_WHOLE)
        }
    }

    /// The fit in a word's names, or else in its frames. An id counts only if it is given whole.
    fn fit_anywhere(&self, keys: &Keys) -> Option<u8> {
        // One search rules out most words.
        self.part.find(keys.text.as_bytes())?;

        if let Some(fit) = self.fit(keys.names()) {
            return Some(fit);
        }
        if self.fit(keys.frame_ids()) == Some(FITS_WHOLE) {
            return Some(IN_A_FRAME + FITS_WHOLE);
        }
        Some(IN_A_FRAME + self.fit(keys.frame_texts())?)
    }
}

impl Lexicon {
    /// The frames with a restriction that names this very class.
    pub fn frames_restricted_to(&self, class: &ClassId) -> Vec<FrameId> {
        let names_it = |argument: &Argument| argument.named_classes().contains(&class);
        let found = self.find_entries(|entry| match &entry.body {
            Body::Base(arguments) => arguments.iter().any(names_it).then_some(()),
            Body::Derived(_) => self.frame(&entry.id)?.arguments.iter().any(names_it).then_some(()),
        });
        found.into_iter().map(|(id, ())| id).collect()
    }

    /// What `test` finds in any entry, in the order of the file. It is several times as quick as a pass in that order.
    pub fn find_entries<T: Send>(&self, test: impl Fn(&Entry) -> Option<T> + Sync) -> Vec<(FrameId, T)> {
        let entries = Vec::from_iter(self.entries.values()).into_par_iter();
        let mut found: Vec<_> = entries.filter_map(|entry| Some((entry, test(entry)?))).collect();

        let mut places: FxHashMap<&WordId, usize> = found.iter().map(|(entry, _)| (&entry.word, 0)).collect();
        for (place, word) in self.order.iter().enumerate() {
            if let Some(known) = places.get_mut(word) {
                *known = place;
            }
        }

        found.par_sort_by_cached_key(|(entry, _)| {
            let frames = self.word(&entry.word).map_or(&[][..], |word| &word.frames);
            (places[&entry.word], frames.iter().position(|frame| *frame == entry.id))
        });
        found.into_iter().map(|(entry, found)| (entry.id.clone(), found)).collect()
    }
}

impl Frame {
    fn texts(&self) -> impl Iterator<Item = &Text> {
        let nouns = self.arguments.iter().flat_map(|argument| argument.fillers.iter().chain(&argument.examples));
        let glosses = self.details.glosses().map(|gloss| &gloss.text);
        let sentences = self.details.sentences.iter().map(|sentence| &sentence.text);
        glosses.chain(sentences).chain([&self.details.note, &self.details.part_of_speech]).chain(nouns)
    }

    /// Whether a search key is in any of its texts, or is its id.
    pub fn mentions(&self, key: &str) -> bool {
        has_key(self.id.as_ref(), key) || self.texts().any(|text| fit(key, text).is_some())
    }
}
