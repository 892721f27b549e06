//! The frames that a corpus shows and the lexicon lacks.

use super::index::{ClauseId, Verb};
use super::matched::Matcher;
use super::{Attestation, Occurrence};
use crate::drafting::{Draft, LEAST_COUNT};
use crate::ids::derived_id;
use crate::lexicon::{
    Argument, Clause, FrameId, Lexicon, MOST_SLOTS, Marker, Obligatoriness, PartOfSpeech, Relation, VerbPattern, Word,
    WordId, frame_name,
};
use crate::selection::Reading;
use crate::text::Text;
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::mem::take;
use std::sync::Arc;

#[derive(Debug)]
pub struct MissingFrame {
    /// The id that it gets if it is accepted.
    pub id: FrameId,
    /// `None` if the lexicon lacks the verb too.
    pub word: Option<WordId>,
    pub part_of_speech: PartOfSpeech,
    /// In the lexicon's spelling and markers, and in the corpus's.
    pub pattern: VerbPattern,
    pub pattern_in_corpus: VerbPattern,
    /// Drafting found it. Any other is only what some clauses that fit no frame have in common.
    pub is_proposed: bool,
    pub attestation: Attestation,
}

impl MissingFrame {
    pub fn is_rejected(&self, lexicon: &Lexicon) -> bool {
        let rejected = &lexicon.settings().rejected_drafts;
        rejected.contains(&self.pattern_in_corpus) || rejected.contains(&self.pattern)
    }

    /// Whether it is still to be decided on. The evidence may be some edits behind the lexicon.
    pub fn is_open(&self, lexicon: &Lexicon) -> bool {
        lexicon.entry(&self.id).is_none() && !self.is_rejected(lexicon)
    }

    /// With its markers in the frame's order, as a frame's name has them.
    pub fn name(&self) -> String {
        frame_name(&self.pattern.verb, &self.attestation.arguments)
    }
}

pub(super) struct LooseClause<'a> {
    pub id: ClauseId,
    pub clause: &'a Clause,
    /// `None` if no frame fits.
    pub reading: Option<&'a Reading>,
}

impl LooseClause<'_> {
    /// Whether a frame must have a slot for the phrase. A table does not say, and lists only such phrases.
    fn needs_slot(&self, phrase: usize) -> bool {
        let relation = self.clause.phrases[phrase].relation;
        relation.is_argument() || relation == Relation::Unknown
    }

    /// The markers that a frame for it must have. A passive, an infinitive or a dropped pronoun has a subject too.
    fn needed_markers(&self, markers: &[Option<Marker>], usual_subject: Option<&Marker>) -> Vec<Marker> {
        let relation = |phrase: &usize| self.clause.phrases[*phrase].relation;
        let mut phrases: Vec<usize> =
            (0..markers.len()).filter(|&phrase| self.needs_slot(phrase) && markers[phrase].is_some()).collect();
        phrases.sort_by_key(relation);

        let mut needed: Vec<Marker> = phrases.iter().filter_map(|&phrase| markers[phrase].clone()).collect();
        if let Some(subject) = usual_subject
            && !needed.contains(subject)
            && phrases.first().map(relation) != Some(Relation::Subject)
        {
            needed.insert(0, subject.clone());
        }
        needed.truncate(MOST_SLOTS);
        needed
    }

    /// Its slots in a draft, if the draft takes it and places a phrase that the lexicon's frames do not.
    fn slots_in(&self, arguments: &[Argument], markers: &[Option<Marker>]) -> Option<Vec<Option<usize>>> {
        let slots = self.slots_by_marker(arguments, markers);
        let loses_an_argument = |phrase: usize| {
            markers[phrase].is_some() && slots[phrase].is_none() && self.clause.phrases[phrase].relation.is_argument()
        };
        // The first is the subject, which many languages drop.
        let is_lacking =
            |slot: usize| arguments[slot].obligatory == Obligatoriness::Obligatory && !slots.contains(&Some(slot));
        if (0..slots.len()).any(loses_an_argument) || (1..arguments.len()).any(is_lacking) {
            return None;
        }

        let is_news = |reading: &Reading| (0..slots.len()).any(|at| slots[at].is_some() && reading.slot(at).is_none());
        self.reading.is_none_or(is_news).then_some(slots)
    }

    /// Each phrase takes the first free slot that has its marker and admits its noun.
    fn slots_by_marker(&self, arguments: &[Argument], markers: &[Option<Marker>]) -> Vec<Option<usize>> {
        let mut slots = Vec::with_capacity(markers.len());
        for (marker, phrase) in markers.iter().zip(&self.clause.phrases) {
            let takes = |slot: &usize| {
                let Argument { markers, fillers, .. } = &arguments[*slot];
                marker.as_ref().is_some_and(|marker| markers.contains(marker))
                    && (fillers.is_empty() || fillers.contains(&phrase.noun))
            };
            slots.push((0..arguments.len()).filter(takes).find(|&slot| !slots.contains(&Some(slot))));
        }
        slots
    }
}

/// Gathers those of one verb.
pub(super) struct MissingFrames<'a> {
    verb: &'a Verb,
    matcher: &'a Matcher<'a>,
    /// For each of the verb's drafts.
    drafted: Vec<Gathered>,
    /// By their sorted markers. The arguments are in the order of the first clause.
    others: BTreeMap<Vec<Marker>, Gathered>,
}

/// A frame in the corpus's markers, with its clauses so far.
struct Gathered {
    part_of_speech: PartOfSpeech,
    arguments: Vec<Argument>,
    occurrences: Vec<Occurrence>,
}

impl<'a> MissingFrames<'a> {
    pub fn new(verb: &'a Verb, matcher: &'a Matcher<'a>) -> Self {
        let empty = |draft: &Draft| Gathered {
            part_of_speech: draft.part_of_speech,
            arguments: draft.arguments.clone(),
            occurrences: Vec::new(),
        };
        Self { verb, matcher, drafted: matcher.drafts_of(verb).iter().map(empty).collect(), others: BTreeMap::new() }
    }

    /// A clause goes to the draft that places most of it, or else with the others that no frame fits.
    pub fn add(&mut self, loose: LooseClause) {
        let LooseClause { id, clause, reading } = loose;
        let index = self.matcher.index;
        let markers = self.matcher.selector.active_markers(clause);

        let drafts = self.drafted.iter_mut().filter(|draft| draft.part_of_speech == clause.part_of_speech);
        let takers = drafts.filter_map(|draft| Some((loose.slots_in(&draft.arguments, &markers)?, draft)));
        let best = takers.min_by_key(|(slots, draft)| {
            let free_slots = draft.arguments.iter().filter(|argument| argument.fillers.is_empty()).count();
            (Reverse(slots.iter().flatten().count()), free_slots)
        });
        if let Some((slots, draft)) = best {
            draft.occurrences.push(Occurrence::new(id, clause, &slots, draft.arguments.len(), index));
        } else if reading.is_none() {
            let needed = loose.needed_markers(&markers, self.matcher.subject.as_ref());
            let mut key = needed.clone();
            key.sort();

            let argument = |(place, marker): (usize, Marker)| {
                let is_subject = place == 0 && Some(&marker) == self.matcher.subject.as_ref();
                let relation = if is_subject { Relation::Subject } else { Relation::Unknown };
                Argument { markers: vec![marker], relation: relation.name().into(), ..Argument::default() }
            };
            let other = self.others.entry(key).or_insert_with(|| Gathered {
                part_of_speech: clause.part_of_speech,
                arguments: needed.into_iter().enumerate().map(argument).collect(),
                occurrences: Vec::new(),
            });
            let slots = loose.slots_by_marker(&other.arguments, &markers);
            other.occurrences.push(Occurrence::new(id, clause, &slots, other.arguments.len(), index));
        }
    }

    /// `word` is the verb in the lexicon.
    pub fn finish(mut self, word: Option<&Word>) -> Vec<Arc<MissingFrame>> {
        let lexicon = &self.matcher.selector.lexicon;
        let frames = word.into_iter().flat_map(|word| &word.frames).filter_map(|id| lexicon.frame(id));
        // A frame with these markers would add nothing, whatever kept the clauses out of the one that is there.
        let mut taken: Vec<_> =
            frames.map(|frame| VerbPattern::of(&frame.word.orthography, &frame.arguments)).collect();

        let drafted = take(&mut self.drafted).into_iter().map(|draft| (draft.occurrences.len() >= LEAST_COUNT, draft));
        let others = take(&mut self.others).into_values().map(|other| (false, other));
        let mut missing = Vec::new();
        for (is_proposed, gathered) in drafted.chain(others).filter(|(_, own)| !own.occurrences.is_empty()) {
            let frame = MissingFrame { is_proposed, ..self.frame(word, gathered) };
            if !taken.contains(&frame.pattern) {
                taken.push(frame.pattern.clone());
                missing.push(Arc::new(frame));
            }
        }
        missing
    }

    fn frame(
        &self,
        word: Option<&Word>,
        Gathered { part_of_speech, arguments, occurrences }: Gathered,
    ) -> MissingFrame {
        let verb: Text = self.verb.forms.first().cloned().unwrap_or_default();
        let own: Arc<[Argument]> = arguments.iter().map(|slot| self.matcher.markers.in_own_markers(slot)).collect();

        let pattern_in_corpus = VerbPattern::of(&verb, &arguments);
        MissingFrame {
            id: derived_id('f', [self.matcher.index.salt.as_str(), &pattern_in_corpus.name()]),
            word: word.map(|word| word.id.clone()),
            part_of_speech,
            pattern: VerbPattern::of(word.map_or(&verb, |word| &word.orthography), &own),
            pattern_in_corpus,
            is_proposed: false,
            attestation: Attestation::new(own, occurrences, self.matcher.index),
        }
    }
}
