//! The clauses that show one frame, and the nouns in its slots.

use super::index::{ClauseId, Index, Symbol};
use crate::lexicon::{Argument, Clause, NounKind};
use crate::text::Text;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use std::sync::Arc;

/// The highest logDice, of two words that occur only together.
const HIGHEST_LOG_DICE: f64 = 14.0;

/// How unclear an example is, in words of length.
const EMPTY_SLOT: usize = 15;
const OTHER_VOICE: usize = 10;
const SUBORDINATE: usize = 8;
const PRONOUN: usize = 3;
const UNPARSED: usize = 20;
/// A sentence is no clearer for being shorter than this.
const BEST_LENGTH: usize = 8;

/// One clause in one frame.
#[derive(Clone, Debug)]
pub struct Occurrence {
    pub clause: ClauseId,
    /// For each phrase, the position of its argument in the frame.
    slots: SmallVec<[Option<u8>; 8]>,
    /// Another frame of the verb fits the clause as well.
    pub is_tie: bool,
    obscurity: u16,
}

impl Occurrence {
    pub(super) fn new(id: ClauseId, clause: &Clause, slots: &[Option<usize>], valency: usize, index: &Index) -> Self {
        let filled =
            clause.phrases.iter().zip(slots).filter(|(phrase, slot)| slot.is_some() && !phrase.span.is_empty());
        let pronouns = filled.clone().filter(|(phrase, _)| phrase.kind == NounKind::Pronoun).count();
        let obscurity = index.sentence_length(id).abs_diff(BEST_LENGTH)
            + EMPTY_SLOT * valency.saturating_sub(filled.count())
            + OTHER_VOICE * usize::from(clause.voice.is_some() || !clause.auxiliaries.is_empty())
            + SUBORDINATE * usize::from(!clause.is_main)
            + UNPARSED * usize::from(clause.span.is_empty())
            + PRONOUN * pronouns;

        Self {
            clause: id,
            slots: slots.iter().map(|slot| u8::try_from((*slot)?).ok()).collect(),
            is_tie: false,
            obscurity: obscurity.try_into().unwrap_or(u16::MAX),
        }
    }

    /// `None` for an adjunct.
    pub fn slot(&self, phrase: usize) -> Option<usize> {
        self.slots.get(phrase).copied().flatten().map(usize::from)
    }
}

#[derive(Clone, Debug)]
pub struct SlotNoun {
    pub noun: Text,
    /// In this slot, and in all phrases of the corpora.
    pub count: u32,
    pub total: u32,
    pub log_dice: f64,
    /// The place of its clearest sentence among the occurrences.
    pub clearest: usize,
}

#[derive(Debug, Default)]
pub struct SlotEvidence {
    /// How many clauses fill the slot.
    pub count: u32,
    /// The highest logDice first.
    pub nouns: Vec<SlotNoun>,
}

#[derive(Debug)]
pub struct Attestation {
    /// As they were when the clauses were matched.
    pub arguments: Arc<[Argument]>,
    /// The clearest examples first.
    pub occurrences: Vec<Occurrence>,
    /// For each argument.
    pub slots: Vec<SlotEvidence>,
    /// The mean share of a sentence that comes before its verb.
    pub before_verb: f32,
}

impl Attestation {
    pub(super) fn new(arguments: Arc<[Argument]>, mut occurrences: Vec<Occurrence>, index: &Index) -> Self {
        occurrences.sort_unstable_by_key(|occurrence| (occurrence.is_tie, occurrence.obscurity, occurrence.clause));
        occurrences.shrink_to_fit();
        let slots = (0..arguments.len()).map(|slot| slot_evidence(slot, &occurrences, index)).collect();
        let shares = occurrences.iter().map(|occurrence| index.share_before_verb(occurrence.clause));
        let before_verb = shares.sum::<f32>() / occurrences.len().max(1) as f32;
        Self { arguments, occurrences, slots, before_verb }
    }

    pub fn count(&self) -> usize {
        self.occurrences.len()
    }

    /// They are the last occurrences.
    pub fn ties(&self) -> usize {
        self.count() - self.occurrences.partition_point(|occurrence| !occurrence.is_tie)
    }

    /// The most typical first.
    pub fn nouns(&self, slot: usize) -> &[SlotNoun] {
        self.slots.get(slot).map_or(&[], |slot| &slot.nouns)
    }

    pub fn typical_nouns(&self, slot: usize, most: usize) -> Vec<Text> {
        self.nouns(slot).iter().take(most).map(|noun| noun.noun.clone()).collect()
    }

    /// The nouns of one of its slots that a slot of another frame has too.
    pub fn shared_nouns(&self, slot: usize, other: &Self, other_slot: usize) -> Vec<&SlotNoun> {
        let theirs: FxHashSet<&Text> = other.nouns(other_slot).iter().map(|noun| &noun.noun).collect();
        self.nouns(slot).iter().filter(|noun| theirs.contains(&noun.noun)).collect()
    }
}

/// How typical a noun is of a slot. It does not depend on the size of the corpus.
///
/// A noun that occurs 6 times, 4 of them in a slot that is filled 10 times, has 14 + log₂(8 / 16) = 13.
pub(super) fn log_dice(together: u32, slot: u32, noun: u32) -> f64 {
    HIGHEST_LOG_DICE + (2.0 * f64::from(together) / (f64::from(slot) + f64::from(noun))).log2()
}

fn slot_evidence(slot: usize, occurrences: &[Occurrence], index: &Index) -> SlotEvidence {
    let mut count = 0;
    let mut nouns: FxHashMap<Symbol, SlotNoun> = FxHashMap::default();
    for (place, occurrence) in occurrences.iter().enumerate() {
        let Some(phrase) = (0..occurrence.slots.len()).find(|&phrase| occurrence.slot(phrase) == Some(slot)) else {
            continue;
        };
        count += 1;
        if let Some(noun) = index.common_nouns(occurrence.clause).nth(phrase).flatten() {
            let first = || SlotNoun {
                noun: index.word(noun).clone(),
                count: 0,
                total: index.noun_count(noun),
                log_dice: 0.0,
                clearest: place,
            };
            nouns.entry(noun).or_insert_with(first).count += 1;
        }
    }

    let scored = |noun: SlotNoun| SlotNoun { log_dice: log_dice(noun.count, count, noun.total), ..noun };
    let mut nouns: Vec<SlotNoun> = nouns.into_values().map(scored).collect();
    nouns.sort_unstable_by(|a, b| b.log_dice.total_cmp(&a.log_dice).then(a.clearest.cmp(&b.clearest)));
    SlotEvidence { count, nouns }
}
