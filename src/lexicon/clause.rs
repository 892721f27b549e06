//! A predicate with its case elements, from whatever source.

use super::{Auxiliary, PartOfSpeech, Voice};
use crate::text::Text;
use std::ops::Range;

/// Bytes of a sentence. Empty for what is not written in it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(range: Range<usize>) -> Self {
        Self { start: range.start as u32, end: range.end as u32 }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn is_empty(self) -> bool {
        self.start >= self.end
    }

    pub fn of(self, sentence: &str) -> &str {
        sentence.get(self.range()).unwrap_or_default()
    }
}

/// What a parse says that a phrase is to its predicate. In the order of a frame's slots.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Relation {
    Subject,
    Object,
    SecondObject,
    /// An oblique that the parse calls an argument.
    Governed,
    /// An argument or an adjunct.
    Oblique,
    Clause,
    /// No slot can take it.
    Adjunct,
    /// There is no parse.
    #[default]
    Unknown,
}

impl Relation {
    /// The first three, and `clause`, are also the markers of a language that marks them by position.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Subject => "subject",
            Self::Object => "object",
            Self::SecondObject => "object2",
            Self::Governed | Self::Oblique => "oblique",
            Self::Clause => "clause",
            Self::Adjunct => "adjunct",
            Self::Unknown => "",
        }
    }

    /// Whether a frame must have a slot for it.
    pub fn is_argument(self) -> bool {
        !matches!(self, Self::Oblique | Self::Adjunct | Self::Unknown)
    }
}

/// What heads a phrase.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum NounKind {
    #[default]
    Common,
    Name,
    Number,
    Pronoun,
    Reflexive,
    Clause,
}

/// How a phrase comes to belong to its predicate.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Presence {
    #[default]
    Own,
    /// With a predicate that is coordinated with this one.
    Shared,
    /// It is an argument of the predicate above: "Kim" for "leave" in "Kim tried to leave".
    Controlled,
    /// It is the noun that a relative clause modifies.
    Relative,
    /// The clause implies it and has no word for it.
    Understood,
}

/// A case element: a noun with its marker.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Phrase {
    pub noun: Text,
    /// Empty for the head of a relative clause, where nothing shows its case.
    pub particle: Text,
    /// The marker as it stands in a passive, where `particle` is that of the active. Otherwise empty.
    pub surface_marker: Text,
    pub relation: Relation,
    pub kind: NounKind,
    pub presence: Presence,
    /// A comma stands beside it, on the side of its predicate.
    pub is_set_off: bool,
    /// The whole phrase.
    pub span: Span,
    /// Its noun.
    pub head: Span,
}

impl Phrase {
    pub fn new(noun: impl Into<Text>, particle: impl Into<Text>) -> Self {
        Self { noun: noun.into(), particle: particle.into(), ..Self::default() }
    }

    /// Whether it is the noun that a relative clause modifies.
    pub fn is_head(&self) -> bool {
        self.particle.is_empty()
    }

    pub fn text(&self) -> String {
        if self.is_head() { self.noun.to_string() } else { format!("{}-{}", self.noun, self.particle) }
    }
}

/// Whether a clause is used as a noun.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Nominal {
    #[default]
    No,
    Yes,
    /// As the topic of a cleft sentence.
    Cleft,
}

/// Where a clause stands in a treebank.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Origin {
    /// The sentence's id, or else its number.
    pub sentence: Text,
    /// Its place among the treebank's files.
    pub file: usize,
    /// The sentence's first line.
    pub line: usize,
    /// The length of the sentence.
    pub words: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Clause {
    pub id: Text,
    /// The sentence, if there is one.
    pub text: Text,
    /// The dictionary forms that the predicate could have.
    pub verbs: Vec<Text>,
    /// The predicate as it was written, with what follows it unless that is a head noun.
    pub surface: Text,
    pub auxiliaries: Vec<Auxiliary>,
    pub is_perfective: bool,
    pub nominal: Nominal,
    pub phrases: Vec<Phrase>,
    /// The times and amounts that stand with no marker, in a sentence that was analysed here.
    pub bare_adjuncts: Vec<Text>,
    pub part_of_speech: PartOfSpeech,
    /// Where a parse shows one. The phrases of a passive have been given the markers of the active.
    pub voice: Option<Voice>,
    /// Whether a parse makes it the main clause of its sentence.
    pub is_main: bool,
    /// The predicate.
    pub span: Span,
    /// The particles and reflexives that belong to the predicate.
    pub particles: Vec<Span>,
    pub origin: Option<Origin>,
}

impl Clause {
    pub fn verb(&self) -> &str {
        self.verbs.first().unwrap_or(&self.surface)
    }
}
