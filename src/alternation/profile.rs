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
pub struct RelationKey(u64);

impl RelationKey {
    fn of(shared: impl Hash) -> Self {
        Self(BuildHasherDefault::<DefaultHasher>::default().hash_one(shared))
    }

    /// The keys of the word itself, of the alternants that it names, and of its stems.
    fn all_of(word: &Word, kind: &WordKind, language: &Language) -> Box<[Self]> {
        let alternants = word.alternants.iter().map(|alternant| &alternant.word);
        // A word may have a noun among its senses, and that is no alternant of its verbs.
        let is_predicate = kind.part_of_speech.is_predicate();
        let of_word = |id| if is_predicate { Self::of(id) } else { Self::of((kind, id)) };
        let of_words = alternants.chain([&word.id]).map(of_word);
        let of_stems = language.stem_keys(word).into_iter().map(|stem| Self::of((kind, stem)));
        sorted_set(of_words.chain(of_stems))[..].into()
    }
}

/// Only words of one language and part of speech pair up, unless they are linked by hand.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct WordKind {
    language: LanguageCode,
    part_of_speech: PartOfSpeech,
}

/// The paper's case slot. Each of its lists is a sorted set.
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
    pub sentence_count: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Profile {
    pub frame: ScoredFields,
    pub kind: WordKind,
    pub relation_keys: Box<[RelationKey]>,
    pub slots: Vec<Slot>,
}

impl Profile {
    pub fn of(frame: Frame, settings: &Settings, cohesion: &Cohesion) -> Self {
        let part_of_speech = settings.part_of_speech(&frame);
        let Frame { id, word, arguments, details, .. } = frame;
        let language = settings.language_of(&word);
        let kind = WordKind { language: language.code.clone(), part_of_speech };
        let relation_keys = RelationKey::all_of(&word, &kind, language);
        let slots = arguments.iter().map(|argument| Slot::of(argument, cohesion)).collect();

        let frame = ScoredFields {
            id,
            word,
            arguments,
            translations: details.translations.into_iter().map(|gloss| gloss.text).collect(),
            classes: details.classes.into(),
            sentence_count: details.sentences.len(),
        };
        Self { frame, kind, relation_keys, slots }
    }

    pub fn valency(&self) -> usize {
        self.slots.len()
    }

    pub fn spelling(&self) -> &Text {
        &self.frame.word.orthography
    }

    pub fn is_related_to(&self, other: &Self) -> bool {
        self.relation_keys.iter().any(|key| other.relation_keys.contains(key))
    }

    pub fn language<'a>(&self, settings: &'a Settings) -> &'a Language {
        settings.language_of(&self.frame.word)
    }
}
