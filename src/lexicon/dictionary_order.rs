//! The order in which words are listed. The file keeps them in the order that they came in.

use super::{Collation, Language, Lexicon, Settings, SortKey, Word, WordId};
use crate::text::Text;
use rayon::prelude::*;

/// The order of a whole lexicon: language by language, and each by its own collation.
pub struct DictionaryOrder<'a> {
    settings: &'a Settings,
    /// For each language, and never empty.
    collations: Vec<Collation>,
}

impl<'a> DictionaryOrder<'a> {
    pub fn new(settings: &'a Settings) -> Self {
        let languages = std::iter::once(settings.main_language()).chain(settings.languages.iter().skip(1));
        Self { settings, collations: languages.map(Collation::new).collect() }
    }

    pub fn key(&self, word: &Word) -> SortKey {
        let language = self.place_of_language(word);
        let SortKey(key) = self.collations[language].word_key(word);
        SortKey([&(language as u32).to_be_bytes()[..], &key].concat())
    }

    pub fn initial(&self, word: &Word) -> Text {
        self.collations[self.place_of_language(word)].initial(word)
    }

    fn place_of_language(&self, word: &Word) -> usize {
        let is_its_own = |language: &Language| word.language.as_ref() == Some(&language.code);
        self.settings.languages.iter().position(is_its_own).unwrap_or(0)
    }
}

impl Lexicon {
    /// Homographs stay in the order of the file.
    pub fn words_in_dictionary_order(&self) -> Vec<WordId> {
        let mut words = Vec::from_iter(self.order.iter().cloned());
        self.sort_by_word(&mut words, |id| self.word(id).map(AsRef::as_ref));
        words
    }

    /// Puts anything into the dictionary order of its word. What has the same word stays in its order.
    pub fn sort_by_word<'a, T: Send>(&self, items: &mut [T], word_of: impl Fn(&T) -> Option<&'a Word> + Sync) {
        let order = DictionaryOrder::new(self.settings());
        items.par_sort_by_cached_key(|item| word_of(item).map(|word| order.key(word)));
    }

    /// Whether both snapshots are sure to have the same dictionary order. It takes no time.
    pub fn has_same_words(&self, other: &Self) -> bool {
        self.words.ptr_eq(&other.words)
            && self.order.len() == other.order.len()
            && (self.order.ptr_eq(&other.order) || self.order == other.order)
            && self.settings.languages == other.settings.languages
    }

    /// The words with this one's headword, in order. It is among them.
    pub fn homographs(&self, word: &Word) -> Vec<&WordId> {
        let is_homograph = |other: &Word| other.headword() == word.headword() && other.language == word.language;
        self.words().filter(|other| is_homograph(other)).map(|other| &other.id).collect()
    }
}
