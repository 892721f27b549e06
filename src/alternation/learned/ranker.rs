//! The model as this lexicon's verdicts have left it.

use super::evidence::Evidence;
use super::feature::{Feature, Features, Topic};
use super::pairs::{Pair, Pairs};
use super::regression::logistic;
use super::weights::{PriorVariances, Weights};
use crate::alternation::Candidate;
use crate::lexicon::{Label, Lexicon, Link, Mapping};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;
use std::sync::Arc;

/// Links less likely than this are not listed.
const FLOOR: f64 = 0.001;

/// Where the model starts, and whether verdicts move it.
#[derive(Clone, Copy)]
pub struct Learning<'a> {
    /// `None`: from no weights at all.
    pub start: Option<&'a Weights>,
    pub refits: bool,
}

impl Default for Learning<'_> {
    fn default() -> Self {
        Self { start: Some(Weights::built_in()), refits: true }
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

pub struct Ranker {
    evidence: Arc<Evidence>,
    weights: Weights,
    /// By the places of the base and the derived frame.
    labels: FxHashMap<(usize, usize), Vec<(Mapping, Label)>>,
    /// Verdicts near a link, each counted under the feature that it feeds.
    near: FxHashMap<(usize, usize, usize), f64>,
    /// How many verdicts it has learned from.
    pub examples: usize,
}

impl Ranker {
    /// Depends on the verdicts alone, and not on the order that they came in.
    pub fn new((evidence, pairs): &(Arc<Evidence>, Pairs), lexicon: &Lexicon, learning: Learning) -> Self {
        let is_at_home = learning.start.is_some() && lexicon.settings().main_language().code.as_ref() == "ja";
        let weights =
            learning.start.map_or_else(Weights::zero, |start| if is_at_home { start.clone() } else { start.abroad() });
        let mut ranker = Self {
            evidence: evidence.clone(),
            weights,
            labels: FxHashMap::default(),
            near: FxHashMap::default(),
            examples: 0,
        };
        let judged = lexicon.verdicts().keys().filter_map(|link| {
            let (pair, mapping) = evidence.oriented(link, pairs)?;
            Some((pair, mapping, lexicon.label(link)?))
        });
        let judged: Vec<_> = judged.collect();
        for (pair, mapping, label) in &judged {
            ranker.labels.entry((pair.base, pair.derived)).or_default().push((*mapping, *label));
            for (feature, key) in ranker.neighbourhoods(pair) {
                if learning.refits && counts_towards(*label, feature) {
                    *ranker.near.entry(key).or_default() += 1.0;
                }
            }
        }
        if learning.refits {
            let examples =
                judged.iter().map(|(pair, mapping, label)| (ranker.features(pair, *mapping), label.accepts(), 1.0));
            ranker.weights = ranker
                .weights
                .refitted(examples, if is_at_home { &PriorVariances::TIGHT } else { &PriorVariances::WIDE });
            ranker.examples = judged.len();
        }
        ranker
    }

    fn neighbourhoods(&self, pair: &Pair) -> [(Feature, (usize, usize, usize)); 4] {
        let verbs = (self.evidence.frames[pair.base].spelling, self.evidence.frames[pair.derived].spelling);
        [
            (Feature::DerivedRejected, (pair.derived, 0)),
            (Feature::BaseRejected, (pair.base, 0)),
            (Feature::VerbsRejected, verbs),
            (Feature::VerbsAccepted, verbs),
        ]
        .map(|(feature, (a, b))| (feature, (feature as usize, a, b)))
    }

    fn labels(&self, base: usize, derived: usize) -> &[(Mapping, Label)] {
        self.labels.get(&(base, derived)).map_or(&[], Vec::as_slice)
    }

    /// A link's own verdict is no evidence for it.
    fn features(&self, pair: &Pair, mapping: Mapping) -> Features {
        let mut features = self.evidence.features(pair, mapping);
        let own = self.labels(pair.base, pair.derived).iter().find(|judged| judged.0 == mapping);
        for (feature, key) in self.neighbourhoods(pair) {
            if let Some(count) = self.near.get(&key) {
                features[feature] = (count - f64::from(own.is_some_and(|own| counts_towards(own.1, feature)))).ln_1p();
            }
        }
        features
    }

    /// The probability that the link is valid. `None` if it does not fit its frames.
    pub fn confidence(&self, link: &Link, known: &Pairs) -> Option<f64> {
        let (pair, mapping) = self.evidence.oriented(link, known)?;
        Some(logistic(self.weights.logit(&self.features(&pair, mapping))))
    }

    pub fn reasons(&self, link: &Link) -> Option<Reasons> {
        let none = Pairs::default();
        let (pair, mapping) = self.evidence.oriented(link, &none)?;
        let features = self.features(&pair, mapping);
        let (mut pulls, mut start) = (BTreeMap::<Topic, f64>::new(), 0.0);
        for (&feature, (weight, typical)) in
            Feature::ALL.iter().zip(self.weights.features.iter().zip(self.evidence.typical))
        {
            *pulls.entry(feature.topic()).or_default() += weight * (features[feature] - typical);
            start += weight * typical;
        }
        features.keys.iter().for_each(|&key| *pulls.entry(key.0.topic()).or_default() += self.weights.of(key));
        let mut pulls: Vec<_> = pulls
            .into_iter()
            .filter(|pull| pull.1 != 0.0)
            .map(|(topic, pull)| (topic.phrase(pull > 0.0), pull))
            .collect();
        pulls.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
        Some(Reasons { confidence: logistic(self.weights.logit(&features)), start: logistic(start), pulls })
    }

    /// The likeliest mapping of each related pair that no verdict has closed. Only X leaves a pair open.
    pub(in crate::alternation) fn proposals(&self, pairs: &Pairs) -> Vec<(Arc<Candidate>, f64)> {
        let closed = self.labels.iter().filter(|(_, labels)| labels.iter().any(|judged| judged.1 != Label::X));
        let closed: FxHashSet<_> =
            closed.flat_map(|(&(base, derived), _)| [(base, derived), (derived, base)]).collect();
        let evidence = &self.evidence;
        let open = pairs.par_iter().filter(|pair| !closed.contains(&(pair.base, pair.derived)));
        let proposals = open.filter_map(|pair| {
            let labels = self.labels(pair.base, pair.derived);
            let unjudged = pair.mappings.iter().filter(|&&mapping| labels.iter().all(|judged| judged.0 != mapping));
            let logits = unjudged.map(|&mapping| (mapping, self.weights.logit(&self.features(pair, mapping))));
            let (mapping, logit) = logits.reduce(|best, next| if next.1 > best.1 { next } else { best })?;
            let (base, derived) = (&evidence.frames[pair.base].profile, &evidence.frames[pair.derived].profile);
            (logistic(logit) >= FLOOR).then(|| {
                let scored =
                    || Arc::new(Candidate::scored(base, derived, mapping, &evidence.settings, &evidence.cohesion));
                let first = pair.proposal.get_or_init(scored);
                (if first.link.mapping == mapping { first.clone() } else { scored() }, logistic(logit))
            })
        });
        proposals.collect()
    }
}

/// X says nothing against the frames, only against the mapping.
fn counts_towards(label: Label, feature: Feature) -> bool {
    if feature == Feature::VerbsAccepted { label.accepts() } else { label == Label::None }
}
