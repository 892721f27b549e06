//! Words and their parts of speech, by vibrato with IPADIC.

mod build;
mod token;
mod user_words;

pub use build::{BadRow, IpadicBuilder};
pub use token::{Inflection, Tag, Token};

use crate::lexicon::Lexicon;
use crate::text::Text;
use rustc_hash::FxHashSet;
use std::sync::{Arc, Mutex, PoisonError};
use vibrato::tokenizer::worker::Worker;
use vibrato::{Dictionary, Tokenizer};

/// It ends the models and the vocabulary, which stand before vibrato's dictionary.
const SEPARATOR: u8 = 0;
/// Raised when a built dictionary of the program before would be read wrongly.
const LAYOUT: u32 = 2;
/// MeCab's limit on the letters of an unknown word.
const LONGEST_UNKNOWN_WORD: usize = 24;
/// A tokenizer is kept for the open lexicon's words, and for those that it had before the last new one.
const TOKENIZERS_KEPT: usize = 2;

/// The built dictionary.
pub struct Ipadic {
    bytes: Vec<u8>,
    /// Where vibrato's part of the bytes starts.
    dictionary_start: usize,
    models: String,
    vocabulary: FxHashSet<Text>,
    /// The latest last.
    tokenizers: Mutex<Vec<KeptTokenizer>>,
}

struct KeptTokenizer {
    user_words: String,
    tokenizer: Arc<Tokenizer>,
}

impl Ipadic {
    /// It differs between two programs that cannot read each other's bytes.
    pub fn layout() -> String {
        format!("{LAYOUT} {:?} {:?}", token::TAGS, token::INFLECTIONS)
    }

    /// `None` if they are not what [`Self::bytes`] gave.
    pub fn from_bytes(bytes: Vec<u8>) -> Option<Self> {
        let mut ends = memchr::memchr_iter(SEPARATOR, &bytes);
        let (models_end, vocabulary_end) = (ends.next()?, ends.next()?);
        let models = str::from_utf8(&bytes[..models_end]).ok()?.to_owned();
        let vocabulary = str::from_utf8(&bytes[models_end + 1..vocabulary_end]).ok()?.lines().map(Text::from).collect();
        Some(Self { dictionary_start: vocabulary_end + 1, models, vocabulary, bytes, tokenizers: Mutex::default() })
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Only predicates and words with hiragana are listed.
    fn knows(&self, lemma: &str) -> bool {
        self.vocabulary.contains(lemma)
    }

    /// vibrato's user dictionary is part of its system dictionary, so other words need another copy of the whole.
    fn tokenizer(&self, user_words: String) -> vibrato::errors::Result<Arc<Tokenizer>> {
        let mut kept = self.tokenizers.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(same) = kept.iter().find(|kept| kept.user_words == user_words) {
            return Ok(same.tokenizer.clone());
        }

        let rows = (!user_words.is_empty()).then_some(user_words.as_bytes());
        let dictionary =
            Dictionary::read(&self.bytes[self.dictionary_start..])?.reset_user_lexicon_from_reader(rows)?;
        let tokenizer = Arc::new(Tokenizer::new(dictionary).ignore_space(true)?.max_grouping_len(LONGEST_UNKNOWN_WORD));
        if kept.len() == TOKENIZERS_KEPT {
            kept.remove(0);
        }
        kept.push(KeptTokenizer { user_words, tokenizer: tokenizer.clone() });
        Ok(tokenizer)
    }
}

/// IPADIC with the words of one lexicon.
pub struct Analyser {
    ipadic: Arc<Ipadic>,
    tokenizer: Arc<Tokenizer>,
}

impl Analyser {
    pub fn new(ipadic: &Arc<Ipadic>, lexicon: &Lexicon) -> Result<Self, String> {
        match ipadic.tokenizer(user_words::rows(lexicon, ipadic)) {
            Ok(tokenizer) => Ok(Self { ipadic: ipadic.clone(), tokenizer }),
            Err(error) => Err(format!("the Japanese dictionary cannot be used: {error}")),
        }
    }

    /// Whether IPADIC has this predicate.
    pub(super) fn knows(&self, lemma: &str) -> bool {
        self.ipadic.knows(lemma)
    }

    /// It keeps its memory from one sentence to the next.
    pub(super) fn splitter(&self) -> Splitter<'_> {
        Splitter(self.tokenizer.new_worker())
    }
}

pub struct Splitter<'a>(Worker<'a>);

impl<'a> Splitter<'a> {
    /// Spaces end a word, and are left out.
    pub fn split<'b>(&mut self, text: &'b str) -> Vec<Token<'b>>
    where
        'a: 'b,
    {
        if text.trim().is_empty() {
            return Vec::new();
        }
        self.0.reset_sentence(text);
        self.0.tokenize();
        let tokens = self.0.token_iter().map(|token| {
            let range = token.range_byte();
            Token::decode(&text[range.clone()], range.start, token.feature())
        });
        tokens.collect()
    }
}
