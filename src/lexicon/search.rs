//! Finding words and frames.

use super::{Argument, Body, Entry, Frame, FrameId, Lexicon, Map, Word, WordId};
use crate::hierarchy::ClassId;
use crate::text::{Text, fit, has_key, push_search_key, search_key};
use memchr::memmem;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// The search keys of each word, worked out once.
#[derive(Clone)]
pub struct SearchIndex {
    /// As the lexicon was opened. A plain map takes a quarter of the room of a persistent one.
    first: Arc<FxHashMap<WordId, Keys>>,
    changed: Map<WordId, Keys>,
}

/// A word's names, its frames' texts and its frames' ids. Each key stands between two [`BOUND`]s.
#[derive(Clone)]
struct Keys {
    text: Arc<str>,
    end_of_names: usize,
    end_of_texts: usize,
}

/// No file may hold it, so no key does.
const BOUND: char = '\0';

impl Keys {
    fn of(word: &Word, lexicon: &Lexicon) -> Self {
        let frames: Vec<_> = word.frames.iter().filter_map(|id| lexicon.frame(id)).collect();
        let mut text = String::new();
        let mut list = |values: &mut dyn Iterator<Item = &str>| {
            text.push(BOUND);
            for value in values.filter(|value| !value.is_empty()) {
                push_search_key(value, &mut text);
                text.push(BOUND);
            }
            text.len()
        };
        let end_of_names = list(&mut word.spellings().chain([&word.reading]).map(Text::as_str));
        let end_of_texts = list(&mut frames.iter().flat_map(Frame::texts).map(Text::as_str));
        list(&mut frames.iter().map(|frame| frame.id.as_ref()));
        Self { text: text.into(), end_of_names, end_of_texts }
    }
}

impl SearchIndex {
    pub fn new(lexicon: &Lexicon) -> Self {
        let words = Vec::from_iter(lexicon.words()).into_par_iter();
        let first = words.map(|word| (word.id.clone(), Keys::of(word, lexicon))).collect();
        Self { first: Arc::new(first), changed: Map::default() }
    }

    /// These words, or their frames, may have been changed or added. The keys of a deleted word are never asked for.
    pub fn update(&mut self, lexicon: &Lexicon, words: &[&WordId]) {
        let words = words.iter().filter_map(|id| lexicon.word(id));
        self.changed.extend(words.map(|word| (word.id.clone(), Keys::of(word, lexicon))));
    }

    fn keys(&self, word: &WordId) -> Option<&Keys> {
        self.changed.get(word).or_else(|| self.first.get(word))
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
        let wanted = Wanted::new(query);
        let found = self.ranked(|keys| wanted.fit(&keys.text[..keys.end_of_names]));
        found.into_iter().filter_map(|id| self.lexicon.word(id))
    }

    /// Also the words with a frame that mentions it, or has it as its id.
    pub fn words_mentioning(&self, query: &str) -> Vec<&WordId> {
        let wanted = Wanted::new(query);
        self.ranked(|Keys { text, end_of_names, end_of_texts }| {
            wanted.0[2].find(text.as_bytes())?;
            let by_id = || wanted.fit(&text[*end_of_texts..]).filter(|&fit| fit == 0);
            let by_frame = || by_id().or_else(|| wanted.fit(&text[*end_of_names..*end_of_texts]));
            wanted.fit(&text[..*end_of_names]).or_else(|| Some(by_frame()? + 3))
        })
    }

    fn ranked(&self, rank: impl Fn(&Keys) -> Option<u8> + Sync) -> Vec<&WordId> {
        let words = Vec::from_iter(&self.lexicon.order).into_par_iter();
        let mut found: Vec<_> = words.filter_map(|id| Some((rank(self.index.keys(id)?)?, id))).collect();
        found.sort_by_key(|hit| hit.0);
        found.into_iter().map(|hit| hit.1).collect()
    }
}

/// A search key as a whole key, as the start of one and as a part of one.
struct Wanted([memmem::Finder<'static>; 3]);

impl Wanted {
    fn new(query: &str) -> Self {
        let key = search_key(query.trim());
        Self(
            [format!("{BOUND}{key}{BOUND}"), format!("{BOUND}{key}"), key]
                .map(|form| memmem::Finder::new(&form).into_owned()),
        )
    }

    /// As [`fit`] counts, for the best of these keys.
    fn fit(&self, keys: &str) -> Option<u8> {
        let forms = self.0.iter().zip(0..3).rev();
        forms.take_while(|(form, _)| form.find(keys.as_bytes()).is_some()).last().map(|(_, fit)| fit)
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

    /// What `test` finds in any entry, in dictionary order. It is several times as quick as a pass in that order.
    pub fn find_entries<T: Send>(&self, test: impl Fn(&Entry) -> Option<T> + Sync) -> Vec<(FrameId, T)> {
        let entries = Vec::from_iter(self.entries.values()).into_par_iter();
        let mut found: Vec<_> = entries.filter_map(|entry| Some((entry, test(entry)?))).collect();
        let mut places: FxHashMap<&WordId, usize> = found.iter().map(|(entry, _)| (&entry.word, 0)).collect();
        self.order.iter().zip(0..).for_each(|(word, place)| _ = places.get_mut(word).map(|own| *own = place));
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
        self.details.translations.iter().chain(&self.details.sentences).chain([&self.details.note]).chain(nouns)
    }

    /// Whether a search key is in any of its texts, or is its id.
    pub fn mentions(&self, key: &str) -> bool {
        has_key(self.id.as_ref(), key) || self.texts().any(|text| fit(key, text).is_some())
    }
}
