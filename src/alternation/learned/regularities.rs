//! What recurs in this lexicon. It adapts the ranking to the lexicon before any verdict.

use super::evidence::{FrameFacts, FrameNumber};
use super::pair::Pair;
use super::pairs::Pairs;
use super::relations::{AffixedVerbs, Relation};
use crate::text::Text;
use rustc_hash::{FxHashMap, FxHashSet};

/// From this share of plain frames that repeat another's markers, a lexicon counts as fully split into senses.
const FULL_POLYSEMY: f64 = 0.2;
/// From this share of affixed verbs, a language counts as marking all its voices on the verb.
const FULL_AFFIXATION: f64 = 0.25;
/// An affix adds a slot if its frames have this many more on average.
const LEAST_GAIN: f64 = 0.5;

/// A pair of verbs vouches for its own difference only by this much.
const OWN_PAIR: f64 = 0.5;
/// A relation starts with this many pairs of verbs that show other differences.
const PRIOR_PAIRS: f64 = 2.0;

/// The markers that one frame of a pair has and the other lacks, under one relation.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Difference {
    relation: Relation,
    markers: u64,
}

impl Difference {
    fn of(pair: &Pair, frames: &[FrameFacts], verbs: &AffixedVerbs) -> Self {
        // Each shape is a sum over its slots, so the slots that both have cancel out.
        let forward = frames[pair.base].shape_hash.wrapping_sub(frames[pair.derived].shape_hash);
        let markers = if verbs.gives_direction(pair.relation) { forward } else { forward.min(forward.wrapping_neg()) };
        Self { relation: pair.relation, markers }
    }
}

#[derive(Clone, Default)]
pub struct Regularities {
    frames_by_shape: FxHashMap<u64, usize>,
    verb_pairs_by_difference: FxHashMap<Difference, usize>,
    verb_pairs_by_relation: FxHashMap<Relation, usize>,
    /// How finely verbs are split into senses, from 0 to 1. Where they are, two frames of a verb are seldom one sense.
    pub polysemy: f64,
    /// How many verbs have an affix, from 0 to 1. Where many have, an unmarked verb seldom changes its subject.
    pub affixation: f64,
    /// The pairs of verbs of the commonest affix that adds a slot. In most languages that is the causative.
    pub commonest_adding_affix: usize,
}

impl Regularities {
    /// Those that need no pairs.
    pub fn of_frames(frames: &[FrameFacts], verbs: &AffixedVerbs) -> Self {
        let mut frames_by_shape: FxHashMap<u64, usize> = FxHashMap::default();
        let mut affixed_verbs = FxHashSet::default();
        let mut plain_frames = 0;
        let mut twins = 0;
        for frame in frames {
            *frames_by_shape.entry(frame.shape_hash).or_default() += 1;
            if verbs.is_affixed(frame.profile.spelling()) {
                affixed_verbs.insert(frame.spelling);
            } else {
                plain_frames += 1;
                twins += usize::from(frame.siblings.twins > 1);
            }
        }

        let share = |part: usize, whole: usize| part as f64 / whole.max(1) as f64;
        Self {
            frames_by_shape,
            polysemy: (share(twins, plain_frames) / FULL_POLYSEMY).min(1.0),
            affixation: (share(affixed_verbs.len(), verbs.verb_count) / FULL_AFFIXATION).min(1.0),
            commonest_adding_affix: commonest_adding_affix(frames, verbs),
            ..Self::default()
        }
    }

    pub fn count_pairs(&mut self, pairs: &Pairs, frames: &[FrameFacts], verbs: &AffixedVerbs) {
        let mut seen_verbs: FxHashSet<[FrameNumber; 2]> = FxHashSet::default();
        let mut seen_differences = FxHashSet::default();
        for pair in pairs.iter() {
            let spellings = [frames[pair.base].spelling, frames[pair.derived].spelling];
            let difference = Difference::of(pair, frames, verbs);
            if seen_verbs.insert(spellings) {
                *self.verb_pairs_by_relation.entry(pair.relation).or_default() += 1;
            }
            if seen_differences.insert((spellings, difference)) {
                *self.verb_pairs_by_difference.entry(difference).or_default() += 1;
            }
        }
    }

    pub fn frames_with_shape(&self, frame: &FrameFacts) -> usize {
        self.frames_by_shape.get(&frame.shape_hash).copied().unwrap_or(0)
    }

    /// How many pairs of verbs are related in this way, and have frames that differ in the same markers.
    pub fn verb_pairs_alike(&self, pair: &Pair, frames: &[FrameFacts], verbs: &AffixedVerbs) -> usize {
        self.verb_pairs_by_difference.get(&Difference::of(pair, frames, verbs)).copied().unwrap_or(1)
    }

    /// Their share of all that are related in this way.
    pub fn recurrence(&self, pair: &Pair, frames: &[FrameFacts], verbs: &AffixedVerbs) -> f64 {
        let alike = self.verb_pairs_alike(pair, frames, verbs);
        let all = self.verb_pairs_by_relation.get(&pair.relation).copied().unwrap_or(1);
        (alike as f64 - 1.0 + OWN_PAIR) / (all as f64 + PRIOR_PAIRS)
    }

    pub fn related_verb_pairs(&self) -> usize {
        self.verb_pairs_by_relation.values().sum()
    }
}

fn commonest_adding_affix(frames: &[FrameFacts], verbs: &AffixedVerbs) -> usize {
    let mut valency: FxHashMap<&Text, f64> = FxHashMap::default();
    for of_verb in frames.chunk_by(|a, b| a.spelling == b.spelling) {
        let slots: usize = of_verb.iter().map(FrameFacts::valency).sum();
        valency.insert(of_verb[0].profile.spelling(), slots as f64 / of_verb.len() as f64);
    }

    let mut most_pairs = 1;
    for found in verbs.affixes.iter().filter(|found| found.is_used) {
        let gain: f64 = found.pairs.iter().map(|pair| valency[&pair.affixed] - valency[&pair.plain]).sum();
        if gain > LEAST_GAIN * found.pairs.len() as f64 {
            most_pairs = most_pairs.max(found.pairs.len());
        }
    }
    most_pairs
}
