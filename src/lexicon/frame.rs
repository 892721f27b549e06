//! A frame as it is stored ([`Entry`]) and as it reads with all inheritance done ([`Frame`]).

use super::inherit::inheritable;
use super::{Argument, ArgumentOverrides, Comment, FrameStatus, Gloss, Link, Mapping, Sentence, Word, WordId};
use crate::hierarchy::{ClassId, Hierarchy};
use crate::text::{Text, join, text_type};
use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock};

/// Mapping two frames takes time exponential in their slots, so there is a limit.
pub const MOST_SLOTS: usize = 16;

text_type!(
    /// Names a frame, as in the table it came from. It survives folding, export and import.
    FrameId
);

/// The values of the user's own fields, and the cells of imported columns that Framewright has no field for, by name.
pub type OtherColumns = BTreeMap<Text, Text>;

inheritable! {
    /// The fields of a frame apart from its arguments.
    Details, DetailOverrides, DetailField, DetailValue {
        /// In the dictionary's own words. Empty: its word's.
        part_of_speech as PartOfSpeech("Part of speech"): Text,
        sentences as Sentences("Sentences"): Vec<Sentence>,
        translations as Translations("Translations"): Vec<Gloss>,
        definitions as Definitions("Definition"): Vec<Gloss>,
        classes as Classes("Verb class"): Vec<Text>,
        /// Verb semantic attributes.
        attributes as Attributes("Attributes"): Vec<Text>,
        /// Its place in each domain of the lattice.
        concepts as Concepts("Concepts"): Vec<ClassId>,
        /// How often it was seen. Of two senses that fit equally, the commoner is chosen.
        frequency as Frequency("Frequency"): u32,
        name as Name("Sense name"): Text,
        note as Note("Note"): Text,
        status as Status("Status"): FrameStatus,
        /// The oldest first.
        comments as Comments("Comments"): Vec<Comment>,
        other as Other("Other columns"): OtherColumns,
    }
}

impl DetailField {
    /// Each frame has its own status and comments, so that approving a base approves nothing else.
    pub const fn is_inherited(self) -> bool {
        !matches!(self, Self::Status | Self::Comments)
    }
}

impl Details {
    /// Its translations and definitions, and the translations of its sentences.
    pub fn glosses(&self) -> impl Iterator<Item = &Gloss> {
        let of_sentences = self.sentences.iter().flat_map(|sentence| &sentence.translations);
        self.translations.iter().chain(&self.definitions).chain(of_sentences)
    }

    /// Whether it says anything that no corpus could have drafted.
    pub fn has_written_work(&self) -> bool {
        self.glosses().next().is_some()
            || !self.classes.is_empty()
            || !self.attributes.is_empty()
            || !self.name.is_empty()
            || !self.note.is_empty()
            || !self.comments.is_empty()
            || !self.other.is_empty()
    }
}

impl DetailValue {
    /// In words for the user.
    pub fn describe(&self, concepts: &Hierarchy) -> String {
        or_none(match self {
            Self::Sentences(sentences) => join(sentences, ", "),
            Self::Translations(glosses) | Self::Definitions(glosses) => join(glosses, ", "),
            Self::Classes(values) | Self::Attributes(values) => join(values, ", "),
            Self::Concepts(ids) => join(ids.iter().map(|id| concepts.label(id)), ", "),
            Self::Frequency(count) => count.to_string(),
            Self::PartOfSpeech(text) | Self::Name(text) | Self::Note(text) => text.to_string(),
            Self::Status(status) => status.name().into(),
            Self::Comments(comments) => join(comments.iter().map(ToString::to_string), "; "),
            Self::Other(cells) => describe_columns(cells),
        })
    }
}

pub(super) fn describe_columns(cells: &OtherColumns) -> String {
    join(cells.iter().map(|(heading, cell)| format!("{heading}: {cell}")), ", ")
}

pub(super) fn or_none(text: String) -> String {
    if text.is_empty() { "none".into() } else { text }
}

/// What a table's `slot` column calls the slots, where that is not 1, 2, 3.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(transparent)]
pub struct SlotNumbers(Vec<u16>);

impl SlotNumbers {
    pub fn new(numbers: Vec<u16>) -> Self {
        if numbers.iter().zip(1..).all(|(&number, usual)| number == usual) { Self::default() } else { Self(numbers) }
    }

    /// The number of the slot at a position.
    pub fn of(&self, position: usize) -> usize {
        match self.0.get(position) {
            Some(&number) => number.into(),
            None => position + 1,
        }
    }

    /// Whether there is a number for each slot, and they rise from 1 or more.
    pub fn fits(&self, valency: usize) -> bool {
        self.0.is_empty() || (self.0.len() == valency && self.0[0] > 0 && self.0.is_sorted_by(|a, b| a < b))
    }
}

/// A frame as it is stored: only what it does not inherit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub id: FrameId,
    pub word: WordId,
    pub slot_numbers: SlotNumbers,
    /// Over the word's defaults for a base frame, and over the base frame for a derived one.
    pub details: DetailOverrides,
    pub body: Body,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Body {
    /// The base frame of a sense.
    Base(Arc<[Argument]>),
    Derived(Alternation),
}

/// How a frame derives from another, which may be derived itself. Its type and paradigm follow from the two frames.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alternation {
    pub base: FrameId,
    pub slots: Vec<DerivedSlot>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DerivedSlot {
    /// The positions of the base arguments that it comes from: none if it is added, and several if it merges them.
    /// It inherits from the first.
    pub sources: Vec<usize>,
    /// An added slot has nothing to inherit, so all its values are here.
    pub overrides: ArgumentOverrides,
}

impl Alternation {
    pub fn mapping(&self) -> Mapping {
        Mapping::from_source_lists(self.slots.iter().map(|slot| &slot.sources[..]))
    }
}

/// Whether the positions are all in a frame of this valency, and none comes twice.
pub fn are_distinct_slots(positions: &[usize], valency: usize) -> bool {
    positions.iter().enumerate().all(|(place, position)| *position < valency && !positions[..place].contains(position))
}

impl DerivedSlot {
    /// Stores `argument` as its differences from the source that it is most like. A tie goes to the earlier one.
    pub fn new(argument: &Argument, mut sources: Vec<usize>, base: &[Argument]) -> Self {
        let differences = |from: usize| base.get(from).map(|source| argument.overrides_of(source).size());
        sources.sort_by_cached_key(|&from| (differences(from), from));

        let mut slot = Self { sources, overrides: ArgumentOverrides::default() };
        slot.overrides = argument.overrides_of(slot.inherited(base));
        slot
    }

    /// The position of the base argument that it inherits from.
    pub fn source(&self) -> Option<usize> {
        self.sources.first().copied()
    }

    /// What it would be with no overrides, given the arguments of the base frame.
    pub fn inherited<'a>(&self, base: &'a [Argument]) -> &'a Argument {
        static EMPTY: LazyLock<Argument> = LazyLock::new(Argument::default);
        self.source().and_then(|from| base.get(from)).unwrap_or(&EMPTY)
    }

    pub fn argument(&self, base: &[Argument]) -> Argument {
        self.overrides.applied_to(self.inherited(base))
    }
}

impl Entry {
    pub fn alternation(&self) -> Option<&Alternation> {
        match &self.body {
            Body::Base(_) => None,
            Body::Derived(alternation) => Some(alternation),
        }
    }

    /// The link that this frame is folded along.
    pub fn link(&self) -> Option<Link> {
        self.alternation().map(|alternation| Link {
            base: alternation.base.clone(),
            derived: self.id.clone(),
            mapping: alternation.mapping(),
        })
    }

    pub fn valency(&self) -> usize {
        match &self.body {
            Body::Base(arguments) => arguments.len(),
            Body::Derived(alternation) => alternation.slots.len(),
        }
    }
}

/// A frame with everything that it inherits filled in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    pub id: FrameId,
    pub word: Arc<Word>,
    pub slot_numbers: SlotNumbers,
    pub details: Details,
    /// A base frame shares them with its entry.
    pub arguments: Arc<[Argument]>,
}

impl Frame {
    /// A frame of the word that says nothing, and is not in the lexicon.
    pub fn blank(word: Arc<Word>) -> Self {
        let slot_numbers = SlotNumbers::default();
        Self { id: FrameId::default(), word, slot_numbers, details: Details::default(), arguments: Arc::default() }
    }

    /// "開ける (が を)": a name for people.
    pub fn name(&self) -> String {
        frame_name(&self.word.orthography, &self.arguments)
    }

    pub fn is_draft(&self) -> bool {
        self.details.status == FrameStatus::Draft
    }

    /// Its own name if it has one, or else its word and its number in it.
    pub fn sense_name(&self) -> String {
        if !self.details.name.is_empty() {
            return self.details.name.to_string();
        }
        match self.word.frames.iter().position(|id| *id == self.id) {
            Some(place) if self.word.frames.len() > 1 => format!("{} {}", self.word.orthography, place + 1),
            _ => self.word.orthography.to_string(),
        }
    }

    /// What tells it best from the word's other frames.
    pub fn example_or_name(&self) -> String {
        match self.details.sentences.first() {
            Some(sentence) => sentence.text.to_string(),
            None => self.name(),
        }
    }

    /// Its arguments as they would be stored if it were folded under `base`.
    pub fn slots_under(&self, base: &Self, mapping: Mapping) -> Vec<DerivedSlot> {
        let slot = |(to, argument)| DerivedSlot::new(argument, mapping.sources(to).collect(), &base.arguments);
        self.arguments.iter().enumerate().map(slot).collect()
    }

    /// How many of its fields would be inherited from `base`, and how many overridden.
    pub fn inheritance_from(&self, base: &Self, mapping: Mapping) -> (usize, usize) {
        let (mut inherited, mut overridden) = self.details.inheritance_from(&base.details);
        for (slot, argument) in self.slots_under(base, mapping).iter().zip(self.arguments.iter()) {
            if slot.source().is_some() {
                let (same, different) = argument.inheritance_from(slot.inherited(&base.arguments));
                inherited += same;
                overridden += different;
            }
        }
        (inherited, overridden)
    }

    /// The position of the slot that tables call by this number.
    pub fn position_of(&self, number: usize) -> Option<usize> {
        (0..self.arguments.len()).find(|&position| self.slot_numbers.of(position) == number)
    }
}

/// What [`Frame::name`] is for a frame of this verb with these arguments.
pub fn frame_name(verb: &str, arguments: &[Argument]) -> String {
    if arguments.is_empty() {
        return verb.to_owned();
    }
    let markers = arguments.iter().map(|argument| match argument.markers[..] {
        [] => "–".into(),
        _ => super::marker_text(&argument.markers),
    });
    format!("{verb} ({})", join(markers, " "))
}
