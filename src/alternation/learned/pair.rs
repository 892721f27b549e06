//! Two frames as base and derived, with all that does not depend on the mapping.
//!
//! Under the general model, two frames are one pair, and each mapping's reading says which way the link runs.

use super::category::hash;
use super::evidence::{Evidence, FrameFacts, FrameNumber};
use super::mappings::all_mappings;
use super::model::Model;
use super::readings::{Reading, Readings};
use super::relations::Relation;
use super::support::WordSupport;
use crate::alternation::Candidate;
use crate::alternation::pairing::{closest_mapping, runs_forward};
use crate::alternation::slot_match::slot_match;
use crate::lexicon::{Mapping, MarkerMatch};
use std::sync::{Arc, OnceLock};

/// Breaks ties between equally close mappings, in favour of the one that keeps its markers.
const BONUS_FOR_KEPT_MARKING: f64 = 0.01;

/// One base slot against one derived slot.
#[derive(Clone, Copy)]
pub struct SlotComparison {
    /// How far the paper's `slotmatch` is below 0.
    pub clash: f32,
    /// The highest cohesion of a class that is above both.
    pub common_cohesion: f32,
    /// Of their two most similar classes.
    pub lin_similarity: f32,
    /// Of their two closest nouns.
    pub overlap: f32,
    pub changes_marking: bool,
}

impl SlotComparison {
    /// How alike the slots are by nouns and by classes, with no learned weights. From 0 to 2.
    pub fn plain_fit(self) -> f64 {
        f64::from(self.overlap + self.lin_similarity)
    }
}

#[derive(Clone)]
pub struct Pair {
    pub base: FrameNumber,
    pub derived: FrameNumber,
    /// For each derived slot, against each base slot.
    comparisons: Box<[SlotComparison]>,
    /// Those that would be an alternation.
    pub mappings: Arc<[Mapping]>,
    /// One for each mapping, under the general model.
    pub readings: Arc<[Reading]>,
    pub endings_hash: u64,
    /// The base's own word has a frame with the derived frame's markers.
    pub base_word_has_shape: bool,
    pub relation: Relation,
    pub word_support: WordSupport,
    /// Its first proposal, which later rankings are likely to make again.
    pub proposal: OnceLock<Arc<Candidate>>,
}

impl Evidence {
    /// `None` if the frames cannot alternate, or are paired the other way round.
    pub fn alternating_pair(&self, base: FrameNumber, derived: FrameNumber) -> Option<Pair> {
        match self.model {
            Model::General if self.comes_first(base, derived) => {
                let pair = self.pair_with_readings(base, derived);
                // The same markers twice are two senses, unless the roles show that the slots have changed.
                let are_twins = self.frames[base].is_twin_of(&self.frames[derived]);
                let can_alternate = !are_twins || self.verbs.gives_direction(pair.relation);
                if can_alternate && !pair.mappings.is_empty() { Some(pair) } else { None }
            }
            Model::General => None,
            Model::Japanese => self.monotonic_pair(base, derived),
        }
    }

    /// Under the general model: the plain verb comes before the affixed one, and otherwise the lower number.
    pub fn comes_first(&self, frame: FrameNumber, other: FrameNumber) -> bool {
        match self.verbs.partner(&self.frames[frame].profile, &self.frames[other].profile) {
            Some(partner) => partner.is_affixed,
            None => frame < other,
        }
    }

    fn pair_with_readings(&self, first: FrameNumber, second: FrameNumber) -> Pair {
        let pair = self.bare_pair(first, second);
        let Readings { mappings, readings } = self.readings(&self.frames[first], &self.frames[second], pair.relation);
        Pair { mappings, readings, ..pair }
    }

    /// The pair with every mapping that deletes a slot or changes a marker. `None` if there is no such mapping.
    fn monotonic_pair(&self, base: FrameNumber, derived: FrameNumber) -> Option<Pair> {
        let base_valency = self.frames[base].valency();
        let derived_valency = self.frames[derived].valency();
        if base_valency < derived_valency {
            return None;
        }

        let mut pair = self.bare_pair(base, derived);
        let mappings = match all_mappings(base_valency, derived_valency) {
            Some(all) => all,
            None => Arc::from([self.closest_mapping(&pair)?]),
        };

        pair.mappings = if base_valency > derived_valency {
            mappings
        } else {
            let alternates = |&mapping: &Mapping| {
                self.mapped_slots(&pair, mapping).any(|slots| slots.changes_marking)
                    && self.runs_forward(base, derived, mapping)
            };
            mappings.iter().copied().filter(alternates).collect()
        };
        if pair.mappings.is_empty() { None } else { Some(pair) }
    }

    /// Any two frames, for scoring a link that is not among the stored pairs.
    pub fn single_pair(&self, base: FrameNumber, derived: FrameNumber) -> Pair {
        if self.model == Model::General {
            return self.pair_with_readings(base, derived);
        }
        let pair = self.bare_pair(base, derived);

        let mut between_words = Vec::new();
        if pair.relation != Relation::Unrelated {
            let derived_siblings = self.frames_of_word(derived);
            for base in self.frames_of_word(base) {
                let others = derived_siblings.iter().filter(|&&derived| derived != base);
                between_words.extend(others.filter_map(|&derived| self.alternating_pair(base, derived)));
            }
        }
        Pair { word_support: WordSupport::new(self, between_words.iter()), ..pair }
    }

    /// For frames of equal valency. Between two verbs the transitive one is the base, so that a passive derives from
    /// its active. Otherwise the paper's rule decides.
    pub fn runs_forward(&self, base: FrameNumber, derived: FrameNumber, mapping: Mapping) -> bool {
        let first = &self.frames[base];
        let second = &self.frames[derived];
        let language = first.profile.language(&self.settings);

        let is_transitive = |frame: &FrameFacts| language.is_transitive(&frame.profile.frame.arguments);
        if first.spelling != second.spelling && is_transitive(first) != is_transitive(second) {
            return is_transitive(first);
        }
        runs_forward(&first.profile, &second.profile, mapping, language)
    }

    pub fn comparison(&self, pair: &Pair, from: usize, to: usize) -> SlotComparison {
        pair.comparisons[to * self.frames[pair.base].valency() + from]
    }

    /// In the order of the derived slots.
    pub fn mapped_slots(&self, pair: &Pair, mapping: Mapping) -> impl Iterator<Item = SlotComparison> {
        mapping.pairs().map(move |(from, to)| self.comparison(pair, from, to))
    }

    /// The mean plain fit of the mapped slots, from 0 to 1.
    pub fn plain_fit(&self, pair: &Pair, mapping: Mapping) -> f64 {
        let sum: f64 = self.mapped_slots(pair, mapping).map(SlotComparison::plain_fit).sum();
        sum / (2 * self.frames[pair.derived].valency()).max(1) as f64
    }

    fn closest_mapping(&self, pair: &Pair) -> Option<Mapping> {
        closest_mapping(self.frames[pair.base].valency(), self.frames[pair.derived].valency(), |from, to| {
            let slots = self.comparison(pair, from, to);
            slots.plain_fit() + BONUS_FOR_KEPT_MARKING * f64::from(!slots.changes_marking)
        })
    }

    /// With no mappings and no support yet.
    fn bare_pair(&self, base: FrameNumber, derived: FrameNumber) -> Pair {
        let base_frame = &self.frames[base];
        let derived_frame = &self.frames[derived];

        let columns = base_frame.valency();
        let comparisons = (0..columns * derived_frame.valency())
            .map(|index| self.compare_slots(base_frame, index % columns, derived_frame, index / columns))
            .collect();

        let mut pair = Pair {
            base,
            derived,
            comparisons,
            mappings: Arc::default(),
            readings: Arc::default(),
            endings_hash: 0,
            base_word_has_shape: false,
            relation: self.verbs.relation(&base_frame.profile, &derived_frame.profile),
            word_support: WordSupport::default(),
            proposal: OnceLock::new(),
        };
        if self.model == Model::Japanese {
            pair.endings_hash = hash(&self.endings(base, derived));
            pair.base_word_has_shape =
                base_frame.word != derived_frame.word && self.word_has_shape(base_frame, derived_frame);
        }
        pair
    }

    /// Whether the word of `frame` has any frame with the markers of `other`.
    fn word_has_shape(&self, frame: &FrameFacts, other: &FrameFacts) -> bool {
        let mut siblings = frame.profile.frame.word.frames.iter().filter_map(|id| self.number(id));
        siblings.any(|sibling| self.frames[sibling].shape_hash == other.shape_hash)
    }

    fn compare_slots(&self, base: &FrameFacts, from: usize, derived: &FrameFacts, to: usize) -> SlotComparison {
        let source = &base.profile.slots[from];
        let target = &derived.profile.slots[to];
        let cohesion = &self.cohesion;

        let mut common_cohesion: f64 = 0.0;
        let mut lin_similarity: f64 = 0.0;
        for &a in &source.classes {
            for &b in &target.classes {
                let shared = cohesion.cohesion(cohesion.subsumer(a, b));
                let own = (cohesion.cohesion(a) + cohesion.cohesion(b)).max(f64::MIN_POSITIVE);
                common_cohesion = common_cohesion.max(shared);
                lin_similarity = lin_similarity.max(2.0 * shared / own);
            }
        }

        let marker_match = base.profile.language(&self.settings).marker_match(&source.markers, &target.markers);
        SlotComparison {
            clash: (-slot_match(cohesion, &source.classes, &target.classes)).max(0.0) as f32,
            common_cohesion: common_cohesion as f32,
            lin_similarity: lin_similarity as f32,
            overlap: base.slots[from].overlap(&derived.slots[to]) as f32,
            changes_marking: marker_match == MarkerMatch::Different,
        }
    }
}
