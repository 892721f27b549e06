//! Drafting frames from the clauses of a corpus. `docs/treebanks.md` has the method.

mod adjuncts;
mod attraction;
mod closeness;
mod core_cases;
mod frames;
mod japanese;
mod lexicon;
mod sentences;
mod slots;
#[cfg(test)]
mod tests;
mod uses;

pub use lexicon::lexicon;

use crate::lexicon::{Argument, Clause, Details, FrameStatus, PartOfSpeech};
use crate::text::Text;
use adjuncts::Adjuncts;
use core_cases::CoreCases;
use frames::{Ellipsis, Group};
use rustc_hash::FxHashMap;
use sentences::Sentences;
use std::cmp::Reverse;
use std::collections::BTreeMap;
use uses::{Predicate, Use};

/// How many clauses a frame needs, unless the user says otherwise.
pub const LEAST_COUNT: usize = 2;

/// A frame that the corpus suggests.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Draft {
    pub verb: Text,
    pub part_of_speech: PartOfSpeech,
    pub arguments: Vec<Argument>,
    pub details: Details,
}

/// Keeps the verb, markers and nouns of each clause, and a few of the sentences.
#[derive(Default)]
pub struct Drafter {
    uses: Vec<Use>,
    /// The place of each use by its fingerprint, so that a repeated sentence is known.
    places: FxHashMap<u64, usize>,
    sentences: Sentences,
}

impl Drafter {
    pub fn add(&mut self, clause: &Clause) {
        let next = self.uses.len();
        let Some(usage) = Use::of(clause, next) else { return };
        let place = *self.places.entry(uses::fingerprint(clause)).or_insert(next);
        if place == next {
            self.sentences.offer(clause, &usage);
            self.uses.push(usage);
        } else {
            self.uses[place].copies += 1;
        }
    }

    /// In the order of their verbs, and each verb's commonest first.
    pub fn drafts(&self, least_count: usize) -> Vec<Draft> {
        let adjuncts = Adjuncts::find(&self.uses);
        let ellipsis = Ellipsis::of(&self.uses);
        let cases = CoreCases::of(&self.uses);
        let reflexive = frames::usual_reflexive(&self.uses);
        let examples = self.sentences.by_use();
        let mut by_predicate: BTreeMap<&Predicate, Vec<&Use>> = BTreeMap::new();
        for usage in &self.uses {
            by_predicate.entry(&usage.predicate).or_default().push(usage);
        }

        let mut drafts: Vec<Draft> = Vec::new();
        for (predicate, uses) in by_predicate {
            let parts = frames::part_reflexives(uses, reflexive, least_count);
            let mut groups: Vec<Group> =
                parts.iter().flat_map(|uses| frames::group(uses, &adjuncts, ellipsis, least_count)).collect();
            groups.sort_by_key(|group| Reverse(group.count()));

            // A word has one part of speech, and an adjective is of interest only for its complements.
            let is_taken = drafts.last().is_some_and(|draft| draft.verb == predicate.name);
            let governs = groups.iter().any(|group| !group.pattern.is_empty());
            if is_taken || (predicate.part_of_speech != PartOfSpeech::Verb && !governs) {
                continue;
            }

            let draft = |group: &Group| Draft {
                verb: predicate.name.clone(),
                part_of_speech: predicate.part_of_speech,
                arguments: slots::arguments(group, &groups, ellipsis, &cases),
                details: Details {
                    frequency: group.count().try_into().unwrap_or(u32::MAX),
                    sentences: sentences::best(group, &examples),
                    status: FrameStatus::Draft,
                    ..Details::default()
                },
            };
            drafts.extend(groups.iter().map(draft));
        }
        drafts
    }
}
