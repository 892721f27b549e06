//! The model as this lexicon's verdicts have left it.

use super::caution::Footing;
use super::evidence::Evidence;
use super::feature::{Feature, Features, Topic};
use super::general::AFFIX_SHARPNESS;
use super::input::RankerInput;
use super::model::Model;
use super::pair::Pair;
use super::pairs::Pairs;
use super::regression::{Outcome, logistic};
use super::verdicts::{JudgedLink, Verdicts};
use super::weights::{Choice, PriorVariances, Weights};
use crate::alternation::{Candidate, Extraction};
use crate::lexicon::{FrameId, Label, Lexicon, Link, Mapping};
use rayon::prelude::*;
use smallvec::SmallVec;
use std::collections::BTreeMap;
use std::sync::Arc;

/// Links less likely than this are not listed, unless an affix relates their verbs.
const LEAST_CONFIDENCE: f64 = 0.001;

/// A confidence moves by at most a quarter of what its log-odds do, so this is under 0.01.
const UNNOTICED_LOG_ODDS: f64 = 0.035;
/// So many pairs are checked for that, besides the judged ones.
const PAIRS_WATCHED: usize = 500;

/// The weights before any verdict.
#[derive(Clone, Copy, Default)]
pub enum Start<'a> {
    /// Those for the lexicon's language.
    #[default]
    BuiltIn,
    Given(&'a Weights),
    Zero,
}

/// Where the model starts, and whether verdicts move it.
#[derive(Clone, Copy)]
pub struct Learning<'a> {
    pub start: Start<'a>,
    pub refits: bool,
}

impl Default for Learning<'_> {
    fn default() -> Self {
        Self { start: Start::BuiltIn, refits: true }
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

/// A mapping with its log-odds against there being no link.
#[derive(Clone, Copy)]
struct Scored {
    mapping: Mapping,
    score: f64,
}

pub struct Ranker {
    pub(super) evidence: Arc<Evidence>,
    weights: Arc<Weights>,
    verdicts: Arc<Verdicts>,
    /// For the frames that edits have touched since. It has the last word on them.
    patch: Option<Box<Ranker>>,
    pub(super) footing: Footing,
    /// How many verdicts it has learned from.
    pub examples: usize,
}

impl Ranker {
    /// Depends on the verdicts alone, and not on the order that they came in.
    pub(in crate::alternation) fn new(input: &RankerInput, lexicon: &Lexicon, learning: Learning) -> Self {
        let evidence = &input.evidence;
        let model = evidence.model;
        let weights = match learning.start {
            Start::BuiltIn => model.starting_weights(model.built_in_weights(), &evidence.typical),
            Start::Given(weights) => model.starting_weights(weights, &evidence.typical),
            Start::Zero => Weights::zero(),
        };

        let judged = judged_links(input, lexicon);
        let mut verdicts = Verdicts::new(&judged, evidence);
        if learning.refits {
            // The counts are among the features that the weights are fitted to.
            verdicts.count_neighbourhoods(&judged, evidence);
        }

        let examples = if learning.refits { judged.len() } else { 0 };
        let mut ranker = Self {
            evidence: evidence.clone(),
            weights: Arc::new(weights),
            verdicts: Arc::new(verdicts),
            patch: None,
            footing: Footing::new(evidence, examples),
            examples,
        };

        if learning.refits {
            let variances =
                if matches!(learning.start, Start::Zero) { PriorVariances::WIDE } else { model.variances() };
            let choices = judged.iter().filter_map(|judged| ranker.choice(judged));
            ranker.weights = Arc::new(ranker.weights.refitted(choices, &variances));
        }
        ranker
    }

    /// This one, which was made from `input`, with the lexicon's present verdicts.
    ///
    /// `None` if they move the links of other verbs than their own noticeably.
    pub(in crate::alternation) fn refitted_nearby(&self, input: &RankerInput, lexicon: &Lexicon) -> Option<Self> {
        let refitted = Self::new(input, lexicon, Learning::default());
        if refitted.footing != self.footing || !refitted.verdicts.prefers_the_same_merges(&self.verdicts) {
            return None;
        }

        let has_moved = |pair: &Pair| {
            pair.mappings.iter().any(|&mapping| {
                let features = refitted.features(pair, mapping, None);
                (refitted.weights.logit(&features) - self.weights.logit(&features)).abs() > UNNOTICED_LOG_ODDS
            })
        };
        // A category moves most in the links that were judged, now or before. The sample shows the weights that all share.
        let judged = [refitted.verdicts.pairs(), self.verdicts.pairs()].into_iter().flatten();
        let judged = judged.filter_map(|pair| input.pairs.get(pair.base, pair.derived));
        let witnesses: Vec<&Pair> = judged.chain(input.pairs.sample(PAIRS_WATCHED)).collect();
        if witnesses.into_par_iter().any(has_moved) { None } else { Some(refitted) }
    }

    /// The input for the frames that these edits touch. `None` if they call for a full ranking.
    pub(in crate::alternation) fn input_after(
        &self,
        extraction: &Extraction,
        edited: &[FrameId],
    ) -> Option<RankerInput> {
        self.evidence.input_after(extraction, edited)
    }

    /// The same weights, for another input.
    pub(in crate::alternation) fn applied_to(&self, input: &RankerInput, lexicon: &Lexicon) -> Self {
        let judged = judged_links(input, lexicon);
        let mut verdicts = Verdicts::new(&judged, &input.evidence);
        verdicts.count_neighbourhoods(&judged, &input.evidence);
        verdicts.take_merges_from(&self.verdicts);
        Self {
            evidence: input.evidence.clone(),
            weights: self.weights.clone(),
            verdicts: Arc::new(verdicts),
            patch: None,
            ..*self
        }
    }

    pub(in crate::alternation) fn with_patch(&self, patch: Self) -> Self {
        Self {
            evidence: self.evidence.clone(),
            weights: self.weights.clone(),
            verdicts: self.verdicts.clone(),
            examples: patch.examples,
            patch: Some(Box::new(patch)),
            ..*self
        }
    }

    /// The one that knows the link's frames as they are now.
    pub(super) fn current_for(&self, link: &Link) -> &Self {
        match &self.patch {
            Some(patch) if patch.evidence.frames_of(link).is_some() => patch,
            _ => self,
        }
    }

    /// A verdict as a choice among the judged mapping, its rivals and no link. `None` if an acceptance overrules it.
    fn choice(&self, JudgedLink { link, label }: &JudgedLink) -> Option<Choice> {
        if self.verdicts.label(&link.pair, link.mapping)?.accepts() != label.accepts() {
            return None;
        }

        let mappings = std::iter::once(link.mapping).chain(self.rivals(&link.pair, link.mapping));
        let links: Vec<_> = mappings.map(|mapping| self.features(&link.pair, mapping, Some(*label))).collect();
        let outcome = match label {
            Label::None => Outcome::NoneOfThem,
            Label::X => Outcome::NotTheFirst,
            _ => Outcome::This(0),
        };
        Some(Choice { links, outcome, importance: 1.0 })
    }

    /// The other mappings of the pair that compete with this one, and have not been judged wrong.
    fn rivals(&self, pair: &Pair, mapping: Mapping) -> impl Iterator<Item = Mapping> {
        let competing = if self.evidence.model == Model::General { &pair.mappings[..] } else { &[] };
        let is_open = move |&rival: &Mapping| rival != mapping && self.verdicts.label(pair, rival) != Some(Label::X);
        competing.iter().copied().filter(is_open)
    }

    /// `own` is the verdict on the link that is being scored.
    fn features(&self, pair: &Pair, mapping: Mapping, own: Option<Label>) -> Features {
        let mut features = self.evidence.features(pair, mapping);
        self.verdicts.measure(&mut features, pair, own, &self.evidence);
        if self.evidence.model == Model::General && self.evidence.verbs.gives_direction(pair.relation) {
            features.sharpness = AFFIX_SHARPNESS;
        }
        features
    }

    fn score(&self, pair: &Pair, mapping: Mapping, own: Option<Label>) -> f64 {
        self.weights.logit(&self.features(pair, mapping, own))
    }

    /// The log-odds of a mapping against its rivals and against there being no link.
    fn logit(&self, pair: &Pair, mapping: Mapping) -> f64 {
        let own = self.verdicts.label(pair, mapping);
        let rivals = self.rivals(pair, mapping).map(|rival| self.score(pair, rival, own));
        self.score(pair, mapping, own) - rivalry(rivals)
    }

    /// The probability that the link is valid. `None` if it does not fit its frames.
    pub(in crate::alternation) fn confidence(&self, link: &Link, input: &RankerInput) -> Option<f64> {
        let link = input.pairs.oriented(link, &self.evidence)?;
        Some(self.footing.confidence(logistic(self.logit(&link.pair, link.mapping))))
    }

    /// `None` if the link does not fit its frames.
    pub fn reasons(&self, link: &Link) -> Option<Reasons> {
        self.current_for(link).own_reasons(link)
    }

    fn own_reasons(&self, link: &Link) -> Option<Reasons> {
        let no_stored_pairs = Pairs::default();
        let link = no_stored_pairs.oriented(link, &self.evidence)?;
        let features = self.features(&link.pair, link.mapping, self.verdicts.label(&link.pair, link.mapping));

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

        let score = self.weights.logit(&features);
        let logit = self.logit(&link.pair, link.mapping);
        let confidence = self.footing.confidence(logistic(logit));
        *by_topic.entry(Topic::Affix).or_default() += score - score / features.sharpness;
        by_topic.insert(Topic::OtherMappings, logit - score);
        if confidence < logistic(logit) {
            by_topic.insert(Topic::Caution, (confidence / (1.0 - confidence)).ln() - logit);
        }

        by_topic.retain(|_, log_odds| *log_odds != 0.0);
        let mut pulls: Vec<_> =
            by_topic.into_iter().map(|(topic, log_odds)| (topic.phrase(log_odds), log_odds)).collect();
        pulls.sort_by(|(_, a), (_, b)| b.abs().total_cmp(&a.abs()));
        Some(Reasons { confidence, start: logistic(typical_logit), pulls })
    }

    /// The likeliest mapping of each related pair that no verdict has closed.
    pub(in crate::alternation) fn proposals(&self, input: &RankerInput) -> Vec<Proposal> {
        let open = input.pairs.par_iter().filter(|pair| !self.verdicts.is_closed(pair));
        open.filter_map(|pair| self.proposal(pair)).collect()
    }

    fn proposal(&self, pair: &Pair) -> Option<Proposal> {
        let open = pair.mappings.iter().filter(|&&mapping| self.verdicts.label(pair, mapping).is_none());
        let scored: SmallVec<[Scored; 8]> =
            open.map(|&mapping| Scored { mapping, score: self.score(pair, mapping, None) }).collect();
        let best = scored.iter().reduce(|best, other| if other.score > best.score { other } else { best })?;

        let mut logit = best.score;
        if self.evidence.model == Model::General {
            logit -= rivalry(scored.iter().filter(|rival| rival.mapping != best.mapping).map(|rival| rival.score));
        }
        let confidence = self.footing.confidence(logistic(logit));
        if confidence < LEAST_CONFIDENCE && !self.evidence.verbs.gives_direction(pair.relation) {
            return None;
        }
        Some(Proposal { candidate: self.candidate(pair, best.mapping), confidence })
    }

    /// Shares the pair's first proposal, if that was the same link.
    fn candidate(&self, pair: &Pair, mapping: Mapping) -> Arc<Candidate> {
        let evidence = &self.evidence;
        let merges = evidence.mergeable_change(pair, mapping).and_then(|change| self.verdicts.prefers_merge(change));
        let link = evidence.directed(pair, mapping, merges);
        let score = || {
            let base = &link.base.profile;
            let derived = &link.derived.profile;
            let candidate = Candidate::scored(base, derived, link.mapping, &evidence.settings, &evidence.cohesion);
            Arc::new(self.with_affix_paradigm(candidate))
        };

        let first = pair.proposal.get_or_init(score);
        let is_same = first.link.mapping == link.mapping && first.link.base == link.base.profile.frame.id;
        if is_same { first.clone() } else { score() }
    }
}

/// The log-odds that rivals with these scores take from a mapping.
fn rivalry(scores: impl Iterator<Item = f64>) -> f64 {
    scores.map(f64::exp).sum::<f64>().ln_1p()
}

fn judged_links<'a>(input: &'a RankerInput, lexicon: &Lexicon) -> Vec<JudgedLink<'a>> {
    let mut judged = Vec::new();
    for link in lexicon.verdicts().keys() {
        if let Some(oriented) = input.pairs.oriented(link, &input.evidence)
            && let Some(label) = lexicon.label(link)
        {
            judged.push(JudgedLink { link: oriented, label });
        }
    }
    judged
}
