//! The cases of subjects and objects that go by the grammar, and not by the verb.
//!
//! A Finnish object is partitive or genitive by aspect, and a Hindi subject ergative by tense. Two clauses of a verb
//! show only some of these, and its frame should have all.

use super::uses::{Slot, Use};
use crate::lexicon::{Marker, Relation};
use crate::tally::Tally;
use crate::text::Text;
use rustc_hash::FxHashMap;

/// A case varies freely with the usual one if it has this share of the phrases of the verbs that have the usual one.
const FREE_SHARE: f64 = 0.08;
/// A frame lacks a free case if its clauses would so seldom be without it by chance.
const UNLIKELY: f64 = 0.05;

pub struct CoreCases {
    pub intransitive_subject: Cases,
    pub transitive_subject: Cases,
    pub object: Cases,
}

/// Those of one core relation.
pub struct Cases {
    pub usual: Marker,
    /// The commonest first.
    free: Vec<FreeCase>,
}

struct FreeCase {
    marker: Marker,
    share: f64,
}

impl CoreCases {
    pub fn of(uses: &[Use]) -> Self {
        let with_object = |has_object| uses.iter().filter(move |usage| usage.has(&Slot::Object) == has_object);
        let subjects: Tally<&Text> = uses.iter().filter_map(|own| Some(&own.filler(&Slot::Subject)?.marker)).collect();
        let subject = subjects.commonest().map_or(Relation::Subject.name(), |marker| marker.as_str());
        Self {
            intransitive_subject: Cases::of(with_object(false), &Slot::Subject, subject),
            transitive_subject: Cases::of(with_object(true), &Slot::Subject, subject),
            object: Cases::of(with_object(true), &Slot::Object, Relation::Object.name()),
        }
    }
}

impl Cases {
    /// `fallback` is for a corpus with no such phrase.
    fn of<'a>(uses: impl Iterator<Item = &'a Use>, slot: &Slot, fallback: &str) -> Self {
        let mut all: Tally<&str> = Tally::default();
        let mut by_verb: FxHashMap<&Text, Tally<&str>> = FxHashMap::default();
        for usage in uses {
            if let Some(filler) = usage.filler(slot) {
                all.add(&filler.marker);
                by_verb.entry(&usage.predicate.name).or_default().add(&filler.marker);
            }
        }
        let usual = all.commonest().copied().unwrap_or(fallback);

        // A verb that governs the dative never has the usual case, and so has no say.
        let mut beside_usual = Tally::default();
        for markers in by_verb.values().filter(|markers| markers.count(&usual) > 0) {
            for (&marker, count) in markers.iter() {
                beside_usual.add_many(marker, count - usize::from(marker == usual));
            }
        }
        let cases = beside_usual.ranked().into_iter();
        let cases = cases.map(|(marker, _)| FreeCase { marker: (*marker).into(), share: beside_usual.share(marker) });
        Self { usual: usual.into(), free: cases.filter(|case| case.share >= FREE_SHARE).collect() }
    }

    /// Adds the free cases that a slot may well have, although none of its `phrases` did.
    pub fn complete(&self, markers: &mut Vec<Marker>, phrases: usize) {
        if !self.free.iter().any(|case| markers.contains(&case.marker)) {
            return;
        }
        for case in &self.free {
            if !markers.contains(&case.marker) && (1.0 - case.share).powf(phrases as f64) > UNLIKELY {
                markers.push(case.marker.clone());
            }
        }
    }
}
