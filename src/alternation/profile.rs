//! A frame reduced to what matching needs, worked out once.

use crate::hierarchy::{Cohesion, Node};
use crate::lexicon::{Argument, Frame, FrameId, Language, LanguageCode, Marker, PartOfSpeech, Settings, Word};
use crate::lists::sorted_set;
use crate::text::Text;
use smallvec::SmallVec;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::sync::Arc;

/// Two frames are related if they share one of these. It is a hash, of a word's id or of a stem and its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Kinship(u64);

impl Kinship {
    fn of(tie: impl Hash) -> Self {
        Self(BuildHasherDefault::<DefaultHasher>::default().hash_one(tie))
    }
}

/// Only words of one language and part of speech pair up, unless they are linked by hand.
pub type Kind = (LanguageCode, PartOfSpeech);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slot {
    pub markers: SmallVec<[Marker; 1]>,
    pub classes: SmallVec<[Node; 4]>,
    pub fillers: Box<[Text]>,
}

impl Slot {
    pub fn of(argument: &Argument, cohesion: &Cohesion) -> Self {
        Self {
            markers: argument.marker_set()[..].into(),
            classes: cohesion.node_set(argument.wanted_classes())[..].into(),
            fillers: sorted_set(argument.fillers.iter().cloned()).into(),
        }
    }

    /// Equation 5: fillers, where there are any, must overlap by more than one half.
    pub fn admits(&self, other: &Self) -> bool {
        let shared = self.fillers.iter().filter(|filler| other.fillers.contains(filler)).count();
        let all = self.fillers.len() + other.fillers.len() - shared;
        all == 0 || 2 * shared > all
    }
}

/// What the scores see of a frame. Typing in its other fields therefore rescores nothing.
#[derive(Clone, Debug, PartialEq)]
pub struct ScoredFields {
    pub id: FrameId,
    pub word: Arc<Word>,
    pub arguments: Arc<[Argument]>,
    pub translations: Box<[Text]>,
    pub classes: Box<[Text]>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Profile {
    pub frame: ScoredFields,
    pub kind: Kind,
    pub kinships: Box<[Kinship]>,
    pub slots: Vec<Slot>,
}

impl Profile {
    pub fn of(frame: Frame, settings: &Settings, cohesion: &Cohesion) -> Self {
        let (word, language) = (&frame.word, settings.language_of(&frame.word));
        let kind = (language.code.clone(), language.part_of_speech(word));
        let words = word.alternants.iter().map(|link| &link.word).chain([&word.id]).map(Kinship::of);
        let stems = language.stem_keys(word).into_iter().map(|key| Kinship::of((&kind, key)));
        let kinships = sorted_set(words.chain(stems))[..].into();
        let slots = frame.arguments.iter().map(|argument| Slot::of(argument, cohesion)).collect();
        let Frame { id, word, arguments, details, .. } = frame;
        let frame = ScoredFields {
            id,
            word,
            arguments,
            translations: details.translations.into(),
            classes: details.classes.into(),
        };
        Self { frame, kind, kinships, slots }
    }

    pub fn is_related_to(&self, other: &Self) -> bool {
        self.kinships.iter().any(|kinship| other.kinships.contains(kinship))
    }

    pub fn language<'a>(&self, settings: &'a Settings) -> &'a Language {
        settings.language_of(&self.frame.word)
    }
}
