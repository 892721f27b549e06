//! What the search box finds: words for plain text, and frames for a query.

use crate::lexicon::{Finder, FrameId, Lexicon, WordId};
use crate::query::{Found, Hit};
use crate::ui::view::Place;
use std::sync::Arc;

/// The word and the frame that are open in the workspace.
#[derive(Clone, Copy)]
pub struct Selection<'a> {
    pub word: Option<&'a WordId>,
    pub frame: Option<&'a FrameId>,
}

/// A snapshot that equals any other with the same words, so that an edit to a frame does not sort them again.
pub struct SameWords(pub Lexicon);

impl PartialEq for SameWords {
    fn eq(&self, other: &Self) -> bool {
        self.0.has_same_words(&other.0)
    }
}

#[derive(Clone)]
pub enum SearchResults {
    Words(imbl::Vector<WordId>),
    Frames(Arc<[Hit]>),
    /// Why the query cannot be read.
    InvalidQuery(String),
}

impl SearchResults {
    pub fn search(text: &str, finder: &Finder) -> Self {
        match Found::search(text, finder) {
            Ok(Found::Words(words)) => Self::Words(words.into()),
            Ok(Found::Frames(hits)) => Self::Frames(hits.into()),
            Err(reason) => Self::InvalidQuery(reason),
        }
    }

    pub fn count(&self) -> usize {
        match self {
            Self::Words(words) => words.len(),
            Self::Frames(hits) => hits.len(),
            Self::InvalidQuery(_) => 0,
        }
    }

    pub fn are_frames(&self) -> bool {
        matches!(self, Self::Frames(_))
    }

    pub fn get(&self, position: usize) -> Option<Place> {
        match self {
            Self::Words(words) => words.get(position).cloned().map(Place::Word),
            Self::Frames(hits) => hits.get(position).map(|hit| Place::Frame(hit.frame.clone())),
            Self::InvalidQuery(_) => None,
        }
    }

    /// The selection is usually next to its last position. Looking there first saves a pass over the list.
    pub fn position_of(&self, selection: Selection, last_position: usize) -> Option<usize> {
        let mut nearby = last_position.saturating_sub(1)..=last_position + 1;
        match self {
            Self::Words(words) => {
                let word = selection.word?;
                nearby.find(|&position| words.get(position) == Some(word)).or_else(|| words.index_of(word))
            }
            Self::Frames(hits) => {
                let frame = selection.frame?;
                let is_selected = |hit: &Hit| hit.frame == *frame;
                let found_nearby = nearby.find(|&position| hits.get(position).is_some_and(is_selected));
                found_nearby.or_else(|| hits.iter().position(is_selected))
            }
            Self::InvalidQuery(_) => None,
        }
    }
}
