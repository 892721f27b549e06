//! The word level: what holds for a lexeme in all its frames.

use super::{Details, FrameId, LanguageCode, Paradigm, PartOfSpeech};
use crate::text::{Text, text_type};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

text_type!(WordId);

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
    /// The form that a dictionary lists it under, where that is not its orthography.
    pub citation: Text,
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
    /// The frame that each sense of that entry became, in the entry's order. Some may have been deleted since.
    pub lift_senses: Vec<FrameId>,
    /// For each of its frames that is a subsense, the frame that it is one of.
    pub subsenses: BTreeMap<FrameId, FrameId>,
    /// Its frames in order, base and derived alike, so that folding moves nothing.
    pub frames: Vec<FrameId>,
}

impl Word {
    /// What a dictionary lists it under.
    pub fn headword(&self) -> &Text {
        if self.citation.is_empty() { &self.orthography } else { &self.citation }
    }

    /// All that it is looked up by.
    pub fn names(&self) -> impl Iterator<Item = &Text> {
        self.spellings().chain([&self.reading, &self.citation])
    }

    pub fn spellings(&self) -> impl Iterator<Item = &Text> {
        std::iter::once(&self.orthography).chain(&self.variants)
    }
}
