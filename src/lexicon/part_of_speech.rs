//! The parts of speech that the methods tell apart, and a dictionary's own names for them.

use super::{Frame, Settings};
use crate::text::{Text, is_ideograph};
use serde::{Deserialize, Serialize};

/// A line for each part of speech: its name, a tab, and the words that it is known by in many languages.
const USUAL_WORDS: &str = include_str!("../../assets/parts-of-speech.tsv");

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum PartOfSpeech {
    #[default]
    Verb,
    Adjective,
    Noun,
    Other,
}

impl PartOfSpeech {
    pub const ALL: [Self; 4] = [Self::Verb, Self::Adjective, Self::Noun, Self::Other];

    pub fn name(self) -> &'static str {
        match self {
            Self::Verb => "verb",
            Self::Adjective => "adjective",
            Self::Noun => "noun",
            Self::Other => "other",
        }
    }

    /// Whether it can head a clause.
    pub fn is_predicate(self) -> bool {
        matches!(self, Self::Verb | Self::Adjective)
    }

    /// What a name such as "Transitive verb", "Nome" or "v.t." means. The first word of it that is known decides,
    /// but a "verb suffix" is no verb.
    pub fn recognise(name: &str) -> Option<Self> {
        let name = name.to_lowercase();
        let words = name.split(|c: char| c.is_whitespace() || c.is_ascii_punctuation() || c.is_numeric());
        let known: Vec<Self> = words.filter_map(Self::of_word).collect();
        if known.contains(&Self::Other) { Some(Self::Other) } else { known.first().copied() }
    }

    fn of_word(word: &str) -> Option<Self> {
        // Ideographs make compounds with no space: 他動詞 is a 動詞.
        let fits = |usual: &str| word == usual || (usual.starts_with(is_ideograph) && word.ends_with(usual));
        let mut lines = USUAL_WORDS.lines().filter_map(|line| line.split_once('\t'));
        let (name, _) = lines.find(|(_, words)| words.split(' ').any(fits))?;
        Self::ALL.into_iter().find(|own| own.name() == name)
    }
}

/// One of a dictionary's own parts of speech.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct NamedPartOfSpeech {
    pub name: Text,
    pub counts_as: PartOfSpeech,
}

impl Settings {
    /// The one that the sense states, or else its word's.
    pub fn part_of_speech(&self, frame: &Frame) -> PartOfSpeech {
        if !frame.details.part_of_speech.is_empty() {
            return self.counts_as(&frame.details.part_of_speech);
        }

        // A LIFT dictionary has words of all kinds, so something must speak for a verb.
        let word = &frame.word;
        let language = self.language_of(word);
        let is_unknown = !word.lift.is_empty()
            && frame.arguments.is_empty()
            && word.part_of_speech.is_none()
            && language.conjugation(word).is_none();
        if is_unknown { PartOfSpeech::Other } else { language.part_of_speech(word) }
    }

    /// What one of the dictionary's own names stands for.
    pub fn counts_as(&self, name: &str) -> PartOfSpeech {
        match self.parts_of_speech.iter().find(|listed| listed.name == name) {
            Some(listed) => listed.counts_as,
            None => PartOfSpeech::recognise(name).unwrap_or(PartOfSpeech::Other),
        }
    }
}

#[test]
fn parts_of_speech_are_recognised_by_their_names() {
    use PartOfSpeech::*;
    for (name, expected) in [
        ("Irregular Verb - li", Some(Verb)),
        ("v.t.", Some(Verb)),
        ("他動詞", Some(Verb)),
        ("kata kerja", Some(Verb)),
        ("Verbal noun", Some(Noun)),
        ("Nom propre", Some(Noun)),
        ("Adjectivo derivado", Some(Adjective)),
        ("形容動詞", Some(Adjective)),
        ("Verb suffix", Some(Other)),
        ("Adverb", None),
        ("Pronome", None),
    ] {
        assert_eq!(PartOfSpeech::recognise(name), expected, "{name}");
    }
}
