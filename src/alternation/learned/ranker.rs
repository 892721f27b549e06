//! The model as this lexicon's verdicts have left it.

use super::evidence::{Evidence, FrameNumber};
use super::feature::{Feature, Features, Topic};
use super::input::RankerInput;
use super::japanese;
use super::pair::Pair;
use super::pairs::{OrientedLink, Pairs};
use super::regression::logistic;
use super::weights::{LabelledLink, PriorVariances, Weights};
use crate::alternation::ranking::closes_pair;
use crate::alternation::{AffixSummary, Candidate, Induced};
use crate::lexicon::{Label, Language, Lexicon, Link, Mapping};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;
use std::sync::Arc;

/// Links less likely than this are not listed.
const LEAST_CONFIDENCE: f64 = 0.001;

/// Where the model starts, and whether verdicts move it.
#[derive(Clone, Copy)]
pub struct Learning<'a> {
    /// `None`: from no weights at all.
    pub start: Option<&'a Weights>,
    pub refits: bool,
}

impl Default for Learning<'_> {
    fn default() -> Self {
        Self { start: Some(japanese::built_in_weights()), refits: true }
    }
}

/// The weights before any verdict, and how far verdicts may move them.
struct StartingPoint {
    weights: Weights,
    variances: PriorVariances,
}

impl StartingPoint {
    fn new(fitted: Option<&Weights>, language: &Language) -> Self {
        match fitted {
            Some(weights) if japanese::weights_suit(language) => {
                Self { weights: weights.clone(), variances: PriorVariances::TIGHT }
            }
            Some(weights) => {
                Self { weights: japanese::adapt_to_other_language(weights), variances: PriorVariances::WIDE }
            }
            None => Self { weights: Weights::zero(), variances: PriorVariances::WIDE },
        }
    }
}

/// A confidence in its terms. The log-odds of `start` and the pulls add up to its log-odds.
#[derive(Clone)]
pub struct Reasons {
    pub confidence: f64,
    /// The confidence of a typical pairing of related frames.
    pub start: f64,
    /// In words, with the log-odds that each adds. The strongest comes first.
    pub pulls: Vec<(&'static str, f64)>,
}

/// A link that the model would put in the queue.
pub(in crate::alternation) struct Proposal {
    pub candidate: Arc<Candidate>,
    pub confidence: f64,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct PairKey {
    base: FrameNumber,
    derived: FrameNumber,
}

impl PairKey {
    fn of(pair: &Pair) -> Self {
        Self { base: pair.base, derived: pair.derived }
    }

    fn reversed(self) -> Self {
        Self { base: self.derived, derived: self.base }
    }
}

/// The verdict that stands for one mapping of a pair.
#[derive(Clone, Copy)]
struct JudgedMapping {
    mapping: Mapping,
    label: Label,
}

/// A set of verdicts that bear on a link. Each feeds the feature of the same name.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Neighbourhood {
    DerivedRejected(FrameNumber),
    BaseRejected(FrameNumber),
    VerbsRejected(PairKey),
    VerbsAccepted(PairKey),
}

impl Neighbourhood {
    fn all_of(pair: &Pair, evidence: &Evidence) -> [Self; 4] {
        let verbs =
            PairKey { base: evidence.frames[pair.base].spelling, derived: evidence.frames[pair.derived].spelling };
        [
            Self::DerivedRejected(pair.derived),
            Self::BaseRejected(pair.base),
            Self::VerbsRejected(verbs),
            Self::VerbsAccepted(verbs),
        ]
    }

    fn feature(self) -> Feature {
        match self {
            Self::DerivedRejected(_) => Feature::DerivedRejected,
            Self::BaseRejected(_) => Feature::BaseRejected,
            Self::VerbsRejected(_) => Feature::VerbsRejected,
            Self::VerbsAccepted(_) => Feature::VerbsAccepted,
        }
    }

    fn counts(self, label: Label) -> bool {
        match self {
            Self::VerbsAccepted(_) => label.accepts(),
            // X says nothing against the frames, only against the mapping.
            Self::DerivedRejected(_) | Self::BaseRejected(_) | Self::VerbsRejected(_) => label == Label::None,
        }
    }
}

pub struct Ranker {
    evidence: Arc<Evidence>,
    weights: Weights,
    verdicts: FxHashMap<PairKey, Vec<JudgedMapping>>,
    verdict_counts: FxHashMap<Neighbourhood, f64>,
    /// How many verdicts it has learned from.
    pub examples: usize,
}

impl Ranker {
    /// Depends on the verdicts alone, and not on the order that they came in.
    pub(in crate::alternation) fn new(input: &RankerInput, lexicon: &Lexicon, learning: Learning) -> Self {
        let start = StartingPoint::new(learning.start, lexicon.settings().main_language());
        let mut ranker = Self {
            evidence: input.evidence.clone(),
            weights: start.weights,
            verdicts: FxHashMap::default(),
            verdict_counts: FxHashMap::default(),
            examples: 0,
        };

        let mut judged = Vec::new();
        for link in lexicon.verdicts().keys() {
            let Some(label) = lexicon.label(link) else { continue };
            let Some(link) = input.pairs.oriented(link, &input.evidence) else { continue };
            let of_pair = ranker.verdicts.entry(PairKey::of(&link.pair)).or_default();
            of_pair.push(JudgedMapping { mapping: link.mapping, label });
            judged.push((link, label));
        }

        if learning.refits {
            ranker.learn(&judged, &start.variances);
        }
        ranker
    }

    fn learn(&mut self, judged: &[(OrientedLink, Label)], variances: &PriorVariances) {
        // The counts come first, since they are among the features that the weights are fitted to.
        for (link, label) in judged {
            for neighbourhood in Neighbourhood::all_of(&link.pair, &self.evidence) {
                if neighbourhood.counts(*label) {
                    *self.verdict_counts.entry(neighbourhood).or_default() += 1.0;
                }
            }
        }

        let links = judged.iter().map(|(link, label)| LabelledLink {
            features: self.features(&link.pair, link.mapping),
            is_valid: label.accepts(),
            importance: 1.0,
        });
        self.weights = self.weights.refitted(links, variances);
        self.examples = judged.len();
    }

    pub(in crate::alternation) fn induced(&self) -> Induced {
        let affixes = self.evidence.affixes.iter().map(|found| AffixSummary { found: found.clone(), tendency: None });
        Induced {
            affixes: affixes.collect(),
            markers: self.evidence.functions.markers.clone(),
            has_little_to_go_on: false,
        }
    }

    fn verdicts_on(&self, pair: &Pair) -> &[JudgedMapping] {
        self.verdicts.get(&PairKey::of(pair)).map_or(&[], Vec::as_slice)
    }

    fn features(&self, pair: &Pair, mapping: Mapping) -> Features {
        let mut features = self.evidence.features(pair, mapping);

        // A link's own verdict is no evidence for it.
        let own = self.verdicts_on(pair).iter().find(|judged| judged.mapping == mapping);
        for neighbourhood in Neighbourhood::all_of(pair, &self.evidence) {
            if let Some(count) = self.verdict_counts.get(&neighbourhood) {
                let includes_own = own.is_some_and(|own| neighbourhood.counts(own.label));
                features[neighbourhood.feature()] = (count - f64::from(includes_own)).ln_1p();
            }
        }
        features
    }

    fn logit(&self, pair: &Pair, mapping: Mapping) -> f64 {
        self.weights.logit(&self.features(pair, mapping))
    }

    /// The probability that the link is valid. `None` if it does not fit its frames.
    pub(in crate::alternation) fn confidence(&self, link: &Link, input: &RankerInput) -> Option<f64> {
        let link = input.pairs.oriented(link, &self.evidence)?;
        Some(logistic(self.logit(&link.pair, link.mapping)))
    }

    /// `None` if the link does not fit its frames.
    pub fn reasons(&self, link: &Link) -> Option<Reasons> {
        let no_stored_pairs = Pairs::default();
        let link = no_stored_pairs.oriented(link, &self.evidence)?;
        let features = self.features(&link.pair, link.mapping);

        let mut typical_logit = 0.0;
        let mut by_topic: BTreeMap<Topic, f64> = BTreeMap::new();
        for &feature in Feature::ALL {
            let weight = self.weights[feature];
            let typical = self.evidence.typical[feature];
            typical_logit += weight * typical;
            *by_topic.entry(feature.topic()).or_default() += weight * (features[feature] - typical);
        }
        for &key in &features.keys {
            *by_topic.entry(key.group.topic()).or_default() += self.weights.of_category(key);
        }

        by_topic.retain(|_, log_odds| *log_odds != 0.0);
        let mut pulls: Vec<_> =
            by_topic.into_iter().map(|(topic, log_odds)| (topic.phrase(log_odds), log_odds)).collect();
        pulls.sort_by(|(_, a), (_, b)| b.abs().total_cmp(&a.abs()));

        Some(Reasons { confidence: logistic(self.weights.logit(&features)), start: logistic(typical_logit), pulls })
    }

    /// The likeliest mapping of each related pair that no verdict has closed.
    pub(in crate::alternation) fn proposals(&self, input: &RankerInput) -> Vec<Proposal> {
        let mut closed = FxHashSet::default();
        for (&pair, verdicts) in &self.verdicts {
            if verdicts.iter().any(|judged| closes_pair(judged.label)) {
                closed.extend([pair, pair.reversed()]);
            }
        }

        let open = input.pairs.par_iter().filter(|pair| !closed.contains(&PairKey::of(pair)));
        open.filter_map(|pair| self.proposal(pair)).collect()
    }

    fn proposal(&self, pair: &Pair) -> Option<Proposal> {
        let verdicts = self.verdicts_on(pair);
        let mut best_mapping = None;
        let mut best_logit = f64::NEG_INFINITY;
        for &mapping in pair.mappings.iter() {
            if verdicts.iter().any(|judged| judged.mapping == mapping) {
                continue;
            }
            let logit = self.logit(pair, mapping);
            if logit > best_logit {
                best_mapping = Some(mapping);
                best_logit = logit;
            }
        }

        let mapping = best_mapping?;
        let confidence = logistic(best_logit);
        if confidence < LEAST_CONFIDENCE {
            return None;
        }
        Some(Proposal { candidate: self.candidate(pair, mapping), confidence })
    }

    /// Shares the pair's first proposal, if that had the same mapping.
    fn candidate(&self, pair: &Pair, mapping: Mapping) -> Arc<Candidate> {
        let evidence = &self.evidence;
        let base = &evidence.frames[pair.base].profile;
        let derived = &evidence.frames[pair.derived].profile;
        let score = || Arc::new(Candidate::scored(base, derived, mapping, &evidence.settings, &evidence.cohesion));

        let first = pair.proposal.get_or_init(score);
        if first.link.mapping == mapping { first.clone() } else { score() }
    }
}
