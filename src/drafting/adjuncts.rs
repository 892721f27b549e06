//! Telling the arguments among the obliques from the adjuncts: by verb, by noun, and by place in the sentence.

use super::attraction::{Attraction, Sighting};
use super::closeness::Closeness;
use super::uses::{Filler, Predicate, Slot, Use};
use crate::lexicon::{NounKind, PartOfSpeech};
use crate::lists::sorted_set;
use crate::tally::Tally;
use crate::text::Text;
use rustc_hash::{FxHashMap, FxHashSet};

/// The clauses of one verb come from few texts, and say less than independent ones would.
const WEIGHT_OF_ATTRACTION: f64 = 0.5;
/// From this logarithm of odds a verb counts as governing a marker. A wrong draft is easier to see than a missing one.
const LIKELY: f64 = 0.3;
/// One phrase shows no attraction.
const LEAST_PHRASES: usize = 2;
/// A noun makes adjuncts if it is seen so often in obliques, and more than this share of those are adjuncts.
const LEAST_NOUNS: usize = 4;
const FREE_SHARE: f64 = 0.6;

/// A verb with or without an object and a clause: "ask for" is one thing, and "ask Kim for" another.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Construction<'a> {
    predicate: &'a Predicate,
    has_object: bool,
    has_clause: bool,
}

impl<'a> Construction<'a> {
    fn of(usage: &'a Use) -> Self {
        Self { predicate: &usage.predicate, has_object: usage.has(&Slot::Object), has_clause: usage.has(&Slot::Clause) }
    }
}

/// All numbers count as one noun.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Noun<'a> {
    Word(&'a Text),
    Number,
}

impl<'a> Noun<'a> {
    fn of(filler: &'a Filler) -> Option<Self> {
        match filler.kind {
            NounKind::Number => Some(Self::Number),
            NounKind::Common | NounKind::Name => Some(Self::Word(&filler.noun)),
            NounKind::Pronoun | NounKind::Reflexive | NounKind::Clause => None,
        }
    }
}

#[derive(Default)]
pub struct Adjuncts<'a> {
    governed: FxHashSet<(Construction<'a>, &'a Text)>,
    /// Such as "time" and "example", which go with any verb.
    free_nouns: FxHashSet<Noun<'a>>,
    closeness: Closeness<'a>,
}

impl<'a> Adjuncts<'a> {
    pub fn find(uses: &'a [Use]) -> Self {
        // A first look at the verbs shows the free nouns, and a second leaves those out.
        let mut adjuncts = Self { closeness: Closeness::of(uses), ..Self::default() };
        adjuncts.governed = adjuncts.governed_markers(uses);
        adjuncts.free_nouns = adjuncts.free_nouns(uses);
        adjuncts.governed = adjuncts.governed_markers(uses);
        adjuncts
    }

    pub fn is_argument(&self, usage: &Use, filler: &Filler) -> bool {
        filler.is_certain || (self.may_be_argument(filler) && self.governs(usage, filler))
    }

    fn governs(&self, usage: &Use, filler: &Filler) -> bool {
        self.governed.contains(&(Construction::of(usage), &filler.marker))
    }

    fn may_be_argument(&self, filler: &Filler) -> bool {
        let is_free = Noun::of(filler).is_some_and(|noun| self.free_nouns.contains(&noun));
        filler.is_certain || !(self.closeness.stands_apart(filler) || is_free)
    }

    fn governed_markers(&self, uses: &'a [Use]) -> FxHashSet<(Construction<'a>, &'a Text)> {
        let mut clauses = Tally::default();
        let mut markers: FxHashMap<(PartOfSpeech, &Text), Tally<Construction>> = FxHashMap::default();
        let mut governed = FxHashSet::default();
        for usage in uses {
            let construction = Construction::of(usage);
            clauses.add_many(construction, usage.weight());
            let candidates = usage.obliques().filter(|filler| self.may_be_argument(filler));
            for marker in sorted_set(candidates.map(|filler| &filler.marker)) {
                let seen_with = markers.entry((usage.predicate.part_of_speech, marker)).or_default();
                seen_with.add_many(construction, usage.weight());
            }
            governed.extend(usage.obliques().filter(|own| own.is_certain).map(|own| (construction, &own.marker)));
        }

        let sizes: Tally<_> = clauses.iter().map(|(own, size)| (own.predicate.part_of_speech, size)).collect();
        for ((part_of_speech, marker), seen_with) in markers {
            let sighting = |(own, with_marker)| Sighting { with_marker, clauses: clauses.count(own) };
            let mut sightings: Tally<Sighting> = seen_with.iter().map(sighting).collect();
            let sizes_with: Tally<usize> = seen_with.iter().map(|(own, _)| clauses.count(own)).collect();
            for (&(_, size), count) in sizes.iter().filter(|((own, _), _)| *own == part_of_speech) {
                sightings.add_many(Sighting { with_marker: 0, clauses: size }, count - sizes_with.count(&size));
            }

            let attraction = Attraction::fit(&sightings);
            for (construction, count) in seen_with.iter().filter(|&(_, count)| count >= LEAST_PHRASES) {
                let attracted = attraction.likelihood_ratio(sighting((construction, count))).ln();
                if WEIGHT_OF_ATTRACTION * attracted + self.closeness.of_marker(marker) >= LIKELY {
                    governed.insert((*construction, marker));
                }
            }
        }
        governed
    }

    fn free_nouns(&self, uses: &'a [Use]) -> FxHashSet<Noun<'a>> {
        let mut all = Tally::default();
        let mut ungoverned = Tally::default();
        for usage in uses {
            for filler in usage.obliques() {
                all.extend(Noun::of(filler));
                ungoverned.extend(Noun::of(filler).filter(|_| !self.governs(usage, filler)));
            }
        }

        let is_free = |&(noun, count): &(&Noun<'a>, usize)| {
            count >= LEAST_NOUNS && ungoverned.count(noun) as f64 > FREE_SHARE * (count + 1) as f64
        };
        all.iter().filter(is_free).map(|(&noun, _)| noun).collect()
    }
}
