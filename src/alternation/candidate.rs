//! A link with all that can be said of it from its two frames: score, type, paradigm and mismatches.

use super::pairing::Analysis;
use super::profile::{Profile, ScoredFields};
use super::slot_match::slot_match;
use crate::hierarchy::Cohesion;
use crate::lexicon::{
    Argument, ArgumentField, Language, Lexicon, Link, Mapping, MarkerMatch, Paradigm, Pattern, Settings, Voice, Word,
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
        let restrictions_differ = differ_as_sets(&base.restrictions, &derived.restrictions);
        let fillers_differ = differ_as_sets(&base.fillers, &derived.fillers);
        let markers_are_subset = base.markers != derived.markers
            && language.marker_match(&base.marker_set(), &derived.marker_set()) == MarkerMatch::Subset;

        Self::ALL.into_iter().filter(move |mismatch| match mismatch {
            Self::Restrictions => restrictions_differ,
            Self::Fillers => fillers_differ,
            Self::Markers => markers_are_subset,
        })
    }
}

fn differ_as_sets<T: Ord>(a: &[T], b: &[T]) -> bool {
    // Equal lists are the usual case, and need no sorting.
    a != b && sorted_set(a) != sorted_set(b)
}

/// The paper's candidate alternation.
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
    pub(super) fn new(base: &Profile, derived: &Profile, analysis: Analysis, settings: &Settings) -> Self {
        let Analysis { mapping, score } = analysis;
        let language = base.language(settings);
        Self {
            link: Link { base: base.frame.id.clone(), derived: derived.frame.id.clone(), mapping },
            score,
            pattern: Pattern::of(&base.frame.arguments, &derived.frame.arguments, mapping, language),
            paradigm: paradigm(base, derived, language),
            mismatches: mismatches(&base.frame.arguments, &derived.frame.arguments, mapping, language),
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
        let mut score = 0.0;
        for (from, to) in mapping.pairs() {
            // A link that was judged earlier may name slots that are gone.
            if let Some(source) = base.slots.get(from)
                && let Some(target) = derived.slots.get(to)
            {
                score += slot_match(cohesion, &source.classes, &target.classes);
            }
        }
        Self::new(base, derived, Analysis { mapping, score }, settings)
    }

    /// `None` if one of the frames is gone.
    pub fn of(link: &Link, lexicon: &Lexicon, cohesion: &Cohesion) -> Option<Self> {
        let settings = lexicon.settings();
        let base = Profile::of(lexicon.frame(&link.base)?, settings, cohesion);
        let derived = Profile::of(lexicon.frame(&link.derived)?, settings, cohesion);
        Some(Self::scored(&base, &derived, link.mapping, settings, cohesion))
    }

    pub fn is_inconsistent(&self) -> bool {
        !self.mismatches.is_empty()
    }

    /// Sorts by the paper's score, best first.
    pub fn order(&self) -> (Reverse<i64>, &Link) {
        (Reverse(rounded_score(self.score)), &self.link)
    }
}

/// A score to six places, so that rounding noise never decides an order.
pub(super) fn rounded_score(score: f64) -> i64 {
    (score * 1e6).round() as i64
}

fn mismatches(
    base: &[Argument],
    derived: &[Argument],
    mapping: Mapping,
    language: &Language,
) -> Box<[(usize, Mismatch)]> {
    let mut found = Vec::new();
    for (from, to) in mapping.unmerged_pairs() {
        if let Some(source) = base.get(from)
            && let Some(target) = derived.get(to)
        {
            found.extend(Mismatch::between(source, target, language).map(|mismatch| (to, mismatch)));
        }
    }
    found.into()
}

/// Section 2: how the alternation is marked on the verb.
fn paradigm(base: &Profile, derived: &Profile, language: &Language) -> Paradigm {
    let base_word = &base.frame.word;
    let derived_word = &derived.frame.word;

    if let Some(stated) = stated_paradigm(base_word, derived_word).or_else(|| stated_paradigm(derived_word, base_word))
    {
        stated
    } else if share_a_spelling(base_word, derived_word) {
        Paradigm::Analytical
    } else if is_voice_of(&base.frame, &derived.frame, language) || is_voice_of(&derived.frame, &base.frame, language) {
        Paradigm::Synthetic
    } else if base.is_related_to(derived) {
        Paradigm::Lexical
    } else {
        Paradigm::Cognitive
    }
}

/// What `word` says of `other`, if it lists it among its alternants.
fn stated_paradigm(word: &Word, other: &Word) -> Option<Paradigm> {
    word.alternants.iter().find(|alternant| alternant.word == other.id).map(|alternant| alternant.paradigm)
}

fn share_a_spelling(a: &Word, b: &Word) -> bool {
    a.spellings().any(|spelling| b.spellings().any(|other| other == spelling))
}

/// Spelling is not enough: 開ける looks like the potential of 開く. So the frames must fit the voice too.
fn is_voice_of(plain: &ScoredFields, marked: &ScoredFields, language: &Language) -> bool {
    let fits_frames = |voice| match voice {
        Voice::Passive => true,
        Voice::Causative => marked.arguments.len() >= plain.arguments.len(),
        Voice::Potential => {
            let gains_object = language.is_transitive(&marked.arguments) && !language.is_transitive(&plain.arguments);
            marked.arguments.len() == plain.arguments.len() && !gains_object
        }
    };
    language.voices_between(&plain.word.orthography, &marked.word.orthography).any(fits_frames)
}
