//! What was worked out from the lexicon itself, as the user sees it.

use super::affixes::FoundAffix;
use super::functions::MarkerUse;
use crate::lexicon::Pattern;

/// Of the lexicon's first language.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Induced {
    /// The commonest first.
    pub affixes: Vec<AffixSummary>,
    /// The commonest first.
    pub markers: Vec<MarkerUse>,
    /// The ranking rests on the shapes of few frames, and on few verdicts. Its confidences are held back.
    pub has_little_to_go_on: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct AffixSummary {
    pub found: FoundAffix,
    /// `None` if it is not used, or none of its links is at all likely.
    pub tendency: Option<Tendency>,
}

/// What an affix most often does to the frame, by the likeliest link of each pair of verbs.
#[derive(Clone, Debug, PartialEq)]
pub struct Tendency {
    /// Such as “the subject is deleted, the object becomes the subject”.
    pub description: String,
    /// The commonest type with that description.
    pub pattern: Pattern,
    /// How many pairs of verbs it holds for.
    pub pairs: usize,
}
