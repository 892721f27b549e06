//! A link with all that can be said of it from its two frames: score, type, paradigm and mismatches.

use super::profile::{Profile, ScoredFields};
use super::slot_match::slot_match;
use crate::hierarchy::Cohesion;
use crate::lexicon::{
    Argument, ArgumentField, Language, Lexicon, Link, Mapping, MarkerMatch, Paradigm, Pattern, Settings, Voice,
};
use crate::lists::sorted_set;
use std::cmp::Reverse;

/// What differs between two mapped slots although an alternation should preserve it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mismatch {
    Restrictions,
    Fillers,
    /// One set of markers contains the other.
    Markers,
}

impl Mismatch {
    pub const ALL: [Self; 3] = [Self::Restrictions, Self::Fillers, Self::Markers];

    pub fn name(self) -> &'static str {
        match self {
            Self::Restrictions => "restrictions",
            Self::Fillers => "fillers",
            Self::Markers => "markers",
        }
    }

    pub fn field(self) -> ArgumentField {
        match self {
            Self::Restrictions => ArgumentField::Restrictions,
            Self::Fillers => ArgumentField::Fillers,
            Self::Markers => ArgumentField::Markers,
        }
    }

    pub fn between(base: &Argument, derived: &Argument, language: &Language) -> impl Iterator<Item = Self> + use<> {
        fn differ<T: Ord>(a: &[T], b: &[T]) -> bool {
            a != b && sorted_set(a) != sorted_set(b)
        }
        let markers = base.markers != derived.markers
            && language.marker_match(&base.marker_set(), &derived.marker_set()) == MarkerMatch::Subset;
        let found =
            [differ(&base.restrictions, &derived.restrictions), differ(&base.fillers, &derived.fillers), markers];
        Self::ALL.into_iter().zip(found).filter_map(|(mismatch, is_found)| is_found.then_some(mismatch))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Candidate {
    pub link: Link,
    /// Equation 4.
    pub score: f64,
    pub pattern: Pattern,
    pub paradigm: Paradigm,
    /// Each with the position of its derived slot.
    pub mismatches: Box<[(usize, Mismatch)]>,
}

impl Candidate {
    pub(super) fn new(base: &Profile, derived: &Profile, mapping: Mapping, score: f64, settings: &Settings) -> Self {
        let language = base.language(settings);
        let paradigm = paradigm(base, derived, language);
        let (base, derived) = (&base.frame, &derived.frame);
        let mismatches = mapping.pairs().flat_map(|(from, to)| {
            let arguments = base.arguments.get(from).zip(derived.arguments.get(to));
            let found = arguments.into_iter().flat_map(|(base, derived)| Mismatch::between(base, derived, language));
            found.map(move |mismatch| (to, mismatch))
        });
        Self {
            link: Link { base: base.id.clone(), derived: derived.id.clone(), mapping },
            score,
            pattern: Pattern::of(&base.arguments, &derived.arguments, mapping, language),
            paradigm,
            mismatches: mismatches.collect(),
        }
    }

    /// Scores a link, whether or not the paper's rules would propose it.
    pub(super) fn scored(
        base: &Profile,
        derived: &Profile,
        mapping: Mapping,
        settings: &Settings,
        cohesion: &Cohesion,
    ) -> Self {
        let slots = mapping.pairs().filter_map(|(from, to)| base.slots.get(from).zip(derived.slots.get(to)));
        let score = slots.fold(0.0, |sum, (from, to)| sum + slot_match(cohesion, &from.classes, &to.classes));
        Self::new(base, derived, mapping, score, settings)
    }

    /// `None` if one of the frames is gone.
    pub fn of(link: &Link, lexicon: &Lexicon, cohesion: &Cohesion) -> Option<Self> {
        let profile = |id| Some(Profile::of(lexicon.frame(id)?, lexicon.settings(), cohesion));
        Some(Self::scored(&profile(&link.base)?, &profile(&link.derived)?, link.mapping, lexicon.settings(), cohesion))
    }

    pub fn is_inconsistent(&self) -> bool {
        !self.mismatches.is_empty()
    }

    /// Sorts by the paper's score, best first.
    pub fn order(&self) -> (Reverse<i64>, &Link) {
        (Reverse(grade(self.score)), &self.link)
    }
}

/// A score to six places, so that rounding noise never decides an order.
pub(super) fn grade(score: f64) -> i64 {
    (score * 1e6).round() as i64
}

pub(super) fn paradigm(base: &Profile, derived: &Profile, language: &Language) -> Paradigm {
    let (a, b) = (&base.frame.word, &derived.frame.word);
    let mut links = a
        .alternants
        .iter()
        .filter(|link| link.word == b.id)
        .chain(b.alternants.iter().filter(|link| link.word == a.id));
    if let Some(link) = links.next() {
        link.paradigm
    } else if a.spellings().any(|spelling| b.spellings().any(|other| other == spelling)) {
        Paradigm::Analytical
    } else if is_voice_of(&base.frame, &derived.frame, language) || is_voice_of(&derived.frame, &base.frame, language) {
        Paradigm::Synthetic
    } else if base.is_related_to(derived) {
        Paradigm::Lexical
    } else {
        Paradigm::Cognitive
    }
}

/// Spelling is not enough: 開ける looks like the potential of 開く. So the frames must fit the voice too.
fn is_voice_of(plain: &ScoredFields, marked: &ScoredFields, language: &Language) -> bool {
    let (before, after) = (plain.arguments.len(), marked.arguments.len());
    language.voices_between(&plain.word.orthography, &marked.word.orthography).any(|voice| match voice {
        Voice::Passive => true,
        Voice::Causative => after >= before,
        Voice::Potential => {
            after == before && (language.is_transitive(&plain.arguments) || !language.is_transitive(&marked.arguments))
        }
    })
}
