//! The word level: what holds for a lexeme in all its frames.

use super::{Details, FrameId, LanguageCode, Paradigm};
use crate::text::{Text, text_type};
use serde::{Deserialize, Serialize};

text_type!(WordId);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum PartOfSpeech {
    #[default]
    Verb,
    Adjective,
}

impl PartOfSpeech {
    pub const ALL: [Self; 2] = [Self::Verb, Self::Adjective];

    pub fn name(self) -> &'static str {
        match self {
            Self::Verb => "verb",
            Self::Adjective => "adjective",
        }
    }
}

/// A link to a word that the language's rules do not relate to this one, or relate wrongly.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Alternant {
    pub word: WordId,
    pub paradigm: Paradigm,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Word {
    pub id: WordId,
    pub orthography: Text,
    pub variants: Vec<Text>,
    pub reading: Text,
    /// Empty: guessed from the ending.
    pub stem: Text,
    /// `None`: the lexicon's first language.
    pub language: Option<LanguageCode>,
    /// `None`: guessed from the ending.
    pub part_of_speech: Option<PartOfSpeech>,
    /// Empty: guessed from the ending.
    pub conjugation: Text,
    pub alternants: Vec<Alternant>,
    /// What its senses have unless they say otherwise.
    pub defaults: Details,
    /// The LIFT entry that it came from, so that an export can give back what is not modelled here.
    pub lift: Text,
    /// Its frames in order, base and derived alike, so that folding moves nothing.
    pub frames: Vec<FrameId>,
}

impl Word {
    pub fn spellings(&self) -> impl Iterator<Item = &Text> {
        std::iter::once(&self.orthography).chain(&self.variants)
    }
}
