//! The features that hold in any language, and what is believed of them before they are fitted.
//!
//! None of them knows how a marker or an affix is spelled.

use super::category::{Category, Group, Key, NO_QUALIFIER, hash};
use super::change::{AFFIXED, Step};
use super::evidence::{Evidence, FrameFacts};
use super::feature::Feature::{self, *};
use super::feature::Features;
use super::measuring::Agreement;
use super::pair::Pair;
use super::readings::Reading;
use super::relations::Relation;
use super::weights::Weights;
use crate::lexicon::Function::{Object, Oblique, Subject};
use crate::lexicon::{Argument, Mapping};
use std::sync::LazyLock;

/// Fitted on dictionaries of ten languages by `cargo bench --bench languages -- --write`.
pub fn built_in_weights() -> &'static Weights {
    static WEIGHTS: LazyLock<Weights> = LazyLock::new(|| {
        Weights::parse(include_str!("../../../assets/general-weights.tsv"))
            .expect("the built-in weights are covered by tests")
    });
    &WEIGHTS
}

/// Ten dictionaries are few to fit on, so the fit starts from these.
const EXPECTED_FEATURES: [(Feature, f64); 12] = [
    (Steps, -1.4),
    (NeedlessSteps, -2.0),
    (AffixKeepsOrder, 0.5),
    (RecursInVerbs, 1.5),
    (RecursWithAffix, 1.0),
    (ProductiveAffix, 1.5),
    (ReliableAffix, 2.0),
    (SameVerbFrames, -0.7),
    (BaseTwins, -1.0),
    (DerivedTwins, -0.5),
    (Polysemy, -2.0),
    (UnmarkedVoice, -1.5),
];

/// A change of subject brings a second step with it, which should not count against it in full.
const EXPECTED_STEPS: [(Step, f64); 6] = [
    (Step::Changed(Object, Subject), 1.4),
    (Step::Changed(Subject, Object), 1.2),
    (Step::Deleted(Subject), 0.5),
    (Step::Added(Subject), 0.5),
    (Step::Changed(Subject, Oblique), 0.3),
    (Step::Changed(Oblique, Subject), -0.5),
];

/// Causatives, anticausatives and passives are the commonest voices that verbs mark.
const EXPECTED_AFFIXED_STEPS: [(Step, f64); 3] =
    [(Step::Added(Subject), 0.7), (Step::Deleted(Subject), 0.5), (Step::Changed(Subject, Oblique), 0.3)];

/// The ten dictionaries have no nouns or classes. These weights were fitted on Japanese, and rounded.
const NOUNS_AND_CLASSES: [(Feature, f64); 6] = [
    (SimilarNouns, 2.0),
    (ClosestNouns, 0.9),
    (CommonClass, 2.0),
    (WeakestSlot, 0.3),
    (ClassesClash, -0.1),
    (AgencyGap, -0.9),
];

/// Nor do they link unrelated verbs. This weight is from Japanese too.
const UNRELATED_WEIGHT: f64 = -3.5;

/// An affix mostly does the same to all its verbs. The fit counts each recurring change as only a few examples, and so
/// comes out too timid about the likeliest. The scores between a plain and an affixed verb are multiplied by this.
pub const AFFIX_SHARPNESS: f64 = 1.4;

/// Shares are taken as logarithms, over this, to bring them to the size of the other features.
const LOG_SCALE: f64 = 3.0;
/// At these values, a feature is 0.
const USUAL_RECURRENCE: f64 = 0.22;
const USUAL_PRODUCTIVITY: f64 = 0.05;
const USUAL_RELIABILITY: f64 = 0.8;

/// The means of the prior that the default weights are fitted under.
pub fn expected_weights() -> Weights {
    let mut weights = Weights::assumed();
    for (feature, weight) in EXPECTED_FEATURES.into_iter().chain(NOUNS_AND_CLASSES) {
        weights[feature] = weight;
    }
    weights[Unrelated] = UNRELATED_WEIGHT;

    for (steps, qualifier) in [(&EXPECTED_STEPS[..], ""), (&EXPECTED_AFFIXED_STEPS[..], AFFIXED)] {
        for &(step, weight) in steps {
            weights.set_category(Category::from_text(Group::Step, &step.text(), qualifier).key(), weight);
        }
    }
    weights
}

/// Makes nouns and classes speak for a link only as far as they are more alike than is usual in this lexicon.
pub fn centred(weights: &Weights, typical: &Features) -> Weights {
    let mut centred = weights.clone();
    for (feature, _) in NOUNS_AND_CLASSES {
        centred[Bias] -= weights[feature] * typical[feature];
    }
    centred
}

impl Evidence {
    pub fn measure_in_general(&self, features: &mut Features, pair: &Pair, mapping: Mapping) {
        let reading = self.reading_of(pair, mapping);
        let (base, derived) = self.frames_as_read(pair, &reading);

        measure_steps(features, &reading);
        // The fixed words of one expression are one piece of evidence.
        features[FillersShared] = features[FillersShared].min(1.0);
        if self.shows_a_name(pair, &reading) {
            features[NamedType] = 1.0;
            // That is rare in a type that nobody has named, but not in the English middle.
            features[AddsAndDeletes] = 0.0;
        }
        self.measure_unmapped_slots(features, pair, mapping);
        measure_siblings(features, base, derived);

        // The subject's role and the overlapping one differ as they are written, but they agree.
        if self.roles_show_merge(pair, &reading) {
            features[RolesClash] = (features[RolesClash] - 1.0).max(0.0);
            features[RolesAgree] = 1.0;
        }

        let recurrence = self.regularities.recurrence(pair, &self.frames, &self.verbs);
        let recurrence = (recurrence / USUAL_RECURRENCE).ln() / LOG_SCALE;
        if pair.relation == Relation::SameVerb {
            features[RecursInVerbs] = recurrence;
            self.measure_one_verb(features, base, derived, &reading);
        } else {
            features[RecursWithAffix] = recurrence;
            self.measure_two_verbs(features, pair, &reading);
        }

        features.keys.extend_from_slice(&reading.keys);
        self.add_lexicon_keys(features, pair.relation, &reading);
    }

    /// Roles, restrictions and fillers that the mapping passes over.
    fn measure_unmapped_slots(&self, features: &mut Features, pair: &Pair, mapping: Mapping) {
        let first = self.frames[pair.base].arguments();
        let second = self.frames[pair.derived].arguments();
        let has_role = |argument: &Argument| !argument.roles.is_empty();
        let both_have_roles = first.iter().any(has_role) && second.iter().any(has_role);

        for (from, argument) in first.iter().enumerate().filter(|_| both_have_roles) {
            let shares_role = |to: usize| Agreement::of(&argument.roles, &second[to].roles) == Agreement::Shared;
            let target = mapping.target(from);
            if !target.is_some_and(shares_role) && (0..second.len()).any(shares_role) {
                features[RolesUnmapped] += 1.0;
            }
            // Among slots with roles, one without is no participant, but an adverb or the like.
            if target.is_some_and(|to| has_role(argument) != has_role(&second[to])) {
                features[RolesClash] += 1.0;
            }
        }

        // Baldwin & Bond's assumption: an alternation leaves a participant's restrictions as they are.
        for (from, argument) in first.iter().enumerate().filter(|_| !both_have_roles) {
            let is_alike =
                |to: usize| !argument.restrictions.is_empty() && argument.restrictions == second[to].restrictions;
            let is_free = |to: usize| {
                (0..first.len()).all(|other| {
                    mapping.target(other) != Some(to) || first[other].restrictions != second[to].restrictions
                })
            };
            if !mapping.target(from).is_some_and(is_alike) && (0..second.len()).any(|to| is_alike(to) && is_free(to)) {
                features[RestrictionsUnmapped] += 1.0;
            }
        }

        let deleted = || (0..first.len()).filter(|&from| mapping.target(from).is_none()).map(|from| &first[from]);
        let added = || mapping.added(second.len()).map(|to| &second[to]);
        features[RolesExchanged] = f64::from(deleted().any(has_role) && added().any(has_role));
        features[FillersUnmapped] = f64::from(deleted().chain(added()).any(|argument| !argument.fillers.is_empty()));
    }

    fn measure_one_verb(&self, features: &mut Features, base: &FrameFacts, derived: &FrameFacts, reading: &Reading) {
        features[IntransitiveBase] = f64::from(!base.has(Object));
        features[UnmarkedVoice] = f64::from(!reading.change.keeps_subject) * self.regularities.affixation;

        // Frames are counted to tell how many senses a verb may have. A shared class has answered that, and is
        // rewarded enough by their not counting.
        if features[SameVerbClass] > 0.0 {
            features[SameVerbClass] = 0.0;
            features[BaseTwins] = 0.0;
            features[DerivedTwins] = 0.0;
        } else {
            let frames = base.siblings.frames.max(derived.siblings.frames).max(2);
            features[SameVerbFrames] = (f64::from(frames) / 2.0).ln();
            features[Polysemy] = self.regularities.polysemy;
        }
    }

    fn measure_two_verbs(&self, features: &mut Features, pair: &Pair, reading: &Reading) {
        let (base, derived) = self.frames_as_read(pair, reading);
        features[OtherVerb] = 1.0;
        features[Unrelated] = f64::from(pair.relation == Relation::Unrelated);
        features[AffixKeepsOrder] = f64::from(reading.change.keeps_order);
        features[PlainVerbFrames] = f64::from(base.siblings.frames).ln();
        features[AffixedVerbFrames] = f64::from(derived.siblings.frames).ln();
        features[BaseWordHasShape] = f64::from(self.has_sibling_with_shape(base, derived));

        // Any two members of a class have frames with the same markers and roles, as “clothe” and “unclothe” do.
        if reading.change.steps.is_empty() && features[SameVerbClass] > 0.0 {
            features[ClassMates] = 1.0;
        }

        let Relation::Affix(affix) = pair.relation else { return };
        let found = &self.verbs.affixes[affix];
        let pairs = found.pairs.len() as f64;
        features[ProductiveAffix] = (pairs / self.verbs.verb_count as f64 / USUAL_PRODUCTIVITY).ln() / LOG_SCALE;
        features[ReliableAffix] = found.reliability - USUAL_RELIABILITY;

        // The user has vouched for an affix that she added.
        if !found.is_induced {
            features[ProductiveAffix] = features[ProductiveAffix].max(0.0);
            features[ReliableAffix] = features[ReliableAffix].max(0.0);
        } else if reading.change.steps.contains(&Step::Added(Subject)) {
            features[LesserCausative] = (pairs / self.regularities.commonest_adding_affix as f64).ln().min(0.0);
        }
    }

    /// Whether another frame of the verb of `frame` has the markers of `other`.
    fn has_sibling_with_shape(&self, frame: &FrameFacts, other: &FrameFacts) -> bool {
        let siblings = self.frames[frame.spelling..].iter().take_while(|sibling| sibling.spelling == frame.spelling);
        let with_shape = siblings.filter(|sibling| sibling.shape_hash == other.shape_hash).count();
        with_shape > usize::from(frame.shape_hash == other.shape_hash)
    }

    /// The categories that name this lexicon's markers and affixes. Only its verdicts give them a weight.
    fn add_lexicon_keys(&self, features: &mut Features, relation: Relation, reading: &Reading) {
        let qualifier = match relation {
            Relation::SameVerb => NO_QUALIFIER,
            Relation::Affix(affix) => hash("affix").wrapping_mul(affix as u64 + 1),
            Relation::Stem => hash("stem"),
            Relation::Unrelated => hash("unrelated"),
        };

        features.keys.push(Key::new(Group::MarkerChange, qualifier, reading.change.marker_hash));
        if relation != Relation::SameVerb {
            features.keys.push(Key::new(Group::Affix, qualifier, 0));
            features.keys.push(Key::new(Group::AffixChange, qualifier, reading.step_hash));
        }
    }
}

fn measure_steps(features: &mut Features, reading: &Reading) {
    let change = &reading.change;
    features[Steps] = change.steps.len() as f64;
    features[NeedlessSteps] = change.needless_steps as f64;
    features[AddsAndDeletes] = f64::from(change.adds_and_deletes());
}

fn measure_siblings(features: &mut Features, base: &FrameFacts, derived: &FrameFacts) {
    features[PromotedBase] = f64::from(base.siblings.has_promoted_subject);
    features[BaseTwins] = f64::from(base.siblings.twins).ln();
    features[DerivedTwins] = f64::from(derived.siblings.twins).ln();

    if let Some(ratio) = base.siblings.sentence_ratio {
        features[BaseSentences] = f64::from(ratio).ln();
        features[BaseUnattested] = f64::from(base.profile.frame.sentence_count == 0);
        features[DerivedUnattested] = f64::from(derived.profile.frame.sentence_count == 0);
    }
}
