//! What a text in the search box finds, and the part of the lexicon that an export keeps by it.

use super::{Hit, Query};
use crate::lexicon::{Change, Finder, FrameId, Lexicon, SearchIndex, Settings, WordId};
use crate::text::Text;
use rustc_hash::FxHashSet;

pub enum Found {
    /// For plain text: the best fit first. For no text, all of them in dictionary order.
    Words(Vec<WordId>),
    /// For a query, in dictionary order.
    Frames(Vec<Hit>),
}

impl Found {
    /// An error says why the query cannot be read.
    pub fn search(text: &str, finder: &Finder) -> Result<Self, String> {
        let lexicon = &finder.lexicon;
        if text.trim().is_empty() {
            return Ok(Self::Words(lexicon.words_in_dictionary_order()));
        }
        if !Query::is_query(text) {
            return Ok(Self::Words(finder.words_mentioning(text).into_iter().cloned().collect()));
        }

        let mut hits = Query::parse(text, lexicon)?.run(lexicon);
        lexicon.sort_by_word(&mut hits, |hit| Some(lexicon.word(&lexicon.entry(&hit.frame)?.word)?));
        Ok(Self::Frames(hits))
    }

    fn frames<'a>(&'a self, lexicon: &'a Lexicon) -> FxHashSet<&'a FrameId> {
        match self {
            Self::Words(words) => {
                words.iter().filter_map(|id| lexicon.word(id)).flat_map(|word| &word.frames).collect()
            }
            Self::Frames(hits) => hits.iter().map(|hit| &hit.frame).collect(),
        }
    }
}

/// Which entries an export has, and in what order. The default is all of them, as in the file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Extent {
    /// As typed in the search box. Empty: all. What it finds comes in the order that the search box lists it in.
    pub query: String,
    pub is_sorted: bool,
    pub is_approved_only: bool,
    /// In place of the lexicon's own choice of fields for the HTML page.
    pub published: Option<Vec<Text>>,
}

impl Extent {
    /// An error says why the query cannot be read, or that nothing is approved.
    pub fn of(&self, lexicon: &Lexicon) -> Result<Lexicon, String> {
        let mut part = lexicon.clone();
        if !self.query.trim().is_empty() {
            let found = Found::search(&self.query, &Finder::new(lexicon.clone(), SearchIndex::new(lexicon)))?;
            part = self.only_found(lexicon, &found);
        }
        if self.is_approved_only {
            part = only_approved(&part)?;
        }
        if self.published.is_some() {
            let settings = Settings { published: self.published.clone(), ..Settings::clone(part.settings()) };
            part.apply(Change::Settings(settings.into()));
        }
        if self.is_sorted {
            part.apply(Change::Order(part.words_in_dictionary_order().into()));
        }
        Ok(part)
    }

    fn only_found(&self, lexicon: &Lexicon, found: &Found) -> Lexicon {
        let mut words: Vec<WordId> = match found {
            Found::Words(words) => words.clone(),
            Found::Frames(hits) => {
                hits.iter().filter_map(|hit| Some(lexicon.entry(&hit.frame)?.word.clone())).collect()
            }
        };
        words.dedup();
        if self.is_sorted {
            // Homographs must come to the sorting in the order of the file.
            let kept: FxHashSet<WordId> = words.into_iter().collect();
            words = lexicon.word_order().iter().filter(|id| kept.contains(id)).cloned().collect();
        }

        let frames = found.frames(lexicon);
        lexicon.excerpt(&words, |frame| frames.contains(frame))
    }
}

fn only_approved(lexicon: &Lexicon) -> Result<Lexicon, String> {
    let words = lexicon.words().filter(|word| word.frames.iter().any(|frame| lexicon.is_approved(frame)));
    let words: Vec<WordId> = words.map(|word| word.id.clone()).collect();
    if words.is_empty() {
        return Err("None of these senses is approved yet, so there is nothing to export.".into());
    }
    Ok(lexicon.excerpt(&words, |frame| lexicon.is_approved(frame)))
}
