//! The value of each feature for one link, apart from those that count verdicts.

use super::evidence::Evidence;
use super::feature::Feature::*;
use super::feature::Features;
use super::model::Model;
use super::pair::Pair;
use super::relations::Relation;
use crate::lexicon::Mapping;
use smallvec::SmallVec;

/// Brings cohesions to about the size of the other features.
const COHESION_SCALE: f64 = 10.0;

/// A base with this many related frames has a crowding of 0.
const USUAL_RELATIVES: f64 = 8.0;

/// A frame's first slot is taken to be its subject.
const SUBJECT: usize = 0;

impl Evidence {
    pub fn features(&self, pair: &Pair, mapping: Mapping) -> Features {
        let mut features = Features::default();
        features[Bias] = 1.0;

        let mapped: SmallVec<[_; 4]> = mapping.pairs().collect();
        self.measure_slot_likeness(&mut features, pair, &mapped);
        self.measure_stated_values(&mut features, pair, &mapped);

        match self.model {
            Model::General => self.measure_in_general(&mut features, pair, mapping),
            Model::Japanese => {
                self.measure_kept_nouns(&mut features, pair, mapping);
                self.measure_change(&mut features, pair, mapping);
                self.measure_competition(&mut features, pair, mapping);

                let type_key = self.add_keys(&mut features, pair, mapping);
                features[RegularType] = self.support.regularity(self, pair, type_key);
            }
        }
        features
    }

    /// How rare the derived frame's nouns are, and whether an agent stays the subject.
    fn measure_kept_nouns(&self, features: &mut Features, pair: &Pair, mapping: Mapping) {
        let base = &self.frames[pair.base];
        let derived = &self.frames[pair.derived];
        for slot in &derived.slots {
            features[RareNouns] += slot.rarity / derived.valency() as f64;
        }
        if mapping.target(SUBJECT) == Some(SUBJECT) {
            features[AgentKept] = base.slots[SUBJECT].agency.min(derived.slots[SUBJECT].agency);
        }
    }

    /// How alike the mapped slots are in their nouns, classes and agency.
    fn measure_slot_likeness(&self, features: &mut Features, pair: &Pair, mapped: &[(usize, usize)]) {
        let base = &self.frames[pair.base];
        let derived = &self.frames[pair.derived];
        let slot_count = mapped.len() as f64;

        features[WeakestSlot] = if mapped.is_empty() { 0.0 } else { 1.0 };
        for &(from, to) in mapped {
            let source = &base.slots[from];
            let target = &derived.slots[to];
            let slots = self.comparison(pair, from, to);

            features[SimilarNouns] += f64::from(slots.overlap) / slot_count;
            features[ClosestNouns] = features[ClosestNouns].max(slots.overlap.into());

            features[CommonClass] += f64::from(slots.common_cohesion) / slot_count / COHESION_SCALE;
            features[WeakestSlot] = features[WeakestSlot].min(slots.lin_similarity.into());
            features[ClassesClash] += f64::from(slots.clash) / COHESION_SCALE;

            features[AgencyGap] = features[AgencyGap].max((source.agency - target.agency).abs());
        }
    }

    /// Fillers, roles, translations and verb classes, which say something only where the lexicon states them.
    fn measure_stated_values(&self, features: &mut Features, pair: &Pair, mapped: &[(usize, usize)]) {
        let base = &self.frames[pair.base].profile;
        let derived = &self.frames[pair.derived].profile;

        for &(from, to) in mapped {
            let source = &base.slots[from];
            if !source.admits(&derived.slots[to]) {
                features[FillersClash] += 1.0;
            } else if !source.fillers.is_empty() {
                features[FillersShared] += 1.0;
            }

            match Agreement::of(&base.frame.arguments[from].roles, &derived.frame.arguments[to].roles) {
                Agreement::Shared => features[RolesAgree] += 1.0 / mapped.len() as f64,
                Agreement::Disjoint => features[RolesClash] += 1.0,
                Agreement::Unstated => {}
            }
        }

        let translations = Agreement::of(&base.frame.translations, &derived.frame.translations);
        features[SameTranslation] = f64::from(translations == Agreement::Shared);
        features[OtherTranslation] = f64::from(translations == Agreement::Disjoint);

        let verb_classes = Agreement::of(&base.frame.classes, &derived.frame.classes);
        features[SameVerbClass] = f64::from(verb_classes == Agreement::Shared);
        features[OtherVerbClass] = f64::from(verb_classes == Agreement::Disjoint);
    }

    /// What the link deletes and changes.
    fn measure_change(&self, features: &mut Features, pair: &Pair, mapping: Mapping) {
        let deletes_subject = mapping.target(SUBJECT).is_none();
        let keeps_subject = mapping.source(SUBJECT) == Some(SUBJECT);
        let is_same_verb = self.is_same_verb(pair);

        features[SubjectDeleted] = f64::from(deletes_subject);
        features[SlotsDeleted] = self.frames[pair.base].valency() as f64 - self.frames[pair.derived].valency() as f64;
        features[MarkersChanged] =
            self.mapped_slots(pair, mapping).filter(|slots| slots.changes_marking).count() as f64;
        features[SameVerbSubjectDeleted] = f64::from(is_same_verb && deletes_subject);
        features[OtherVerbSubjectKept] = f64::from(!is_same_verb && keeps_subject);
        features[Unrelated] = f64::from(pair.relation == Relation::Unrelated);
    }

    /// Whether other frames could be the partner. The likeness of the slots must have been measured.
    fn measure_competition(&self, features: &mut Features, pair: &Pair, mapping: Mapping) {
        let base = &self.frames[pair.base];
        let derived = &self.frames[pair.derived];

        let is_related = pair.relation != Relation::Unrelated;
        let crowding = if is_related { (base.relatives.max(1) as f64 / USUAL_RELATIVES).ln() } else { 0.0 };
        features[Crowding] = crowding;
        features[CrowdingNouns] = crowding * features[ClosestNouns];
        features[CrowdingClasses] = crowding * features[CommonClass];

        features[DerivedFrames] = (derived.profile.frame.word.frames.len().max(1) as f64).ln();
        features[BaseWordHasShape] = f64::from(pair.base_word_has_shape);
        features[BetterBase] = (derived.best_fit - self.plain_fit(pair, mapping)).max(0.0);
    }
}

/// Whether two lists have a value in common.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Agreement {
    Shared,
    Disjoint,
    /// One of them is empty.
    Unstated,
}

impl Agreement {
    pub fn of<T: PartialEq>(a: &[T], b: &[T]) -> Self {
        if a.is_empty() || b.is_empty() {
            Self::Unstated
        } else if a.iter().any(|value| b.contains(value)) {
            Self::Shared
        } else {
            Self::Disjoint
        }
    }
}
