//! Fitting the default weights on dictionaries whose valid links are known.

use super::category::{Category, Group};
use super::evidence::Evidence;
use super::feature::{Feature, Features};
use super::general::expected_weights;
use super::input::RankerInput;
use super::pair::Pair;
use super::regression::Outcome;
use super::relations::Relation;
use super::weights::{Choice, FIXED, PriorVariances, Weights};
use crate::alternation::Extraction;
use crate::lexicon::{Link, Mapping};
use std::collections::BTreeSet;

/// The variance of a weight that the data alone should decide.
const FREE: f64 = 100.0;

/// The importance of a link between two words that have one frame each.
const HIGHEST_IMPORTANCE: f64 = 1.6;
/// The power of the number of pairs between its words by which a link's importance falls.
const IMPORTANCE_EXPONENT: f64 = -0.3;

/// A difference that many verbs share is one fact about their language, not many. So a pair's importance falls with this
/// power of their number.
const RECURRENCE_EXPONENT: f64 = -0.3;
const IMPORTANCE_OF_A_LONE_PAIR: f64 = 2.0;

/// How far the general weights may move from those that were expected.
const GENERAL_VARIANCES: PriorVariances = PriorVariances {
    bias: 10.0,
    measured: 0.5,
    assumed: FIXED,
    unrelated: FIXED,
    groups: [FIXED, FIXED, FIXED, FIXED, 0.1, 0.1, FIXED, FIXED, FIXED],
};

/// What one dictionary teaches the general weights.
pub struct Lessons {
    choices: Vec<Choice>,
    categories: BTreeSet<Category>,
}

impl Lessons {
    /// The dictionary's language must be one that the general weights are for.
    pub fn new(extraction: &Extraction, is_valid: impl Fn(&Link) -> bool) -> Self {
        let RankerInput { evidence, pairs } = extraction.ranker_input().as_ref();
        let mut lessons = Self { choices: Vec::new(), categories: BTreeSet::new() };

        for pair in pairs.iter() {
            let valid = pair.mappings.iter().position(|&mapping| is_valid(&evidence.link(pair, mapping)));
            let alike = evidence.regularities.verb_pairs_alike(pair, &evidence.frames, &evidence.verbs);
            lessons.choices.push(Choice {
                links: pair.mappings.iter().map(|&mapping| general_features(evidence, pair, mapping)).collect(),
                outcome: valid.map_or(Outcome::NoneOfThem, Outcome::This),
                importance: IMPORTANCE_OF_A_LONE_PAIR * (alike as f64).powf(RECURRENCE_EXPONENT),
            });

            for reading in pair.readings.iter() {
                lessons.categories.extend(reading.change.categories(pair.relation == Relation::SameVerb));
            }
        }
        lessons
    }
}

/// Without the categories that name one lexicon's markers and affixes.
fn general_features(evidence: &Evidence, pair: &Pair, mapping: Mapping) -> Features {
    let mut features = evidence.features(pair, mapping);
    features.keys.retain(|key| matches!(key.group, Group::Step | Group::Change));
    features
}

/// Returns the text of a weights file.
pub fn fit_general_weights(dictionaries: &[&Lessons]) -> String {
    let choices = dictionaries.iter().flat_map(|lessons| &lessons.choices);
    let weights = expected_weights().refitted(choices, &GENERAL_VARIANCES);
    weights.text(dictionaries.iter().flat_map(|lessons| lessons.categories.iter().cloned()))
}

/// Fits the Japanese weights, and returns the text of their file. An extraction over all words also gives
/// the weight for unrelated ones.
pub fn fit_weights(extraction: &Extraction, is_valid: impl Fn(&Link) -> bool) -> String {
    let weights = fit_on_related_words(extraction, &is_valid);
    let weights = fit_unrelated_weight(&weights, extraction, &is_valid);

    let RankerInput { evidence, pairs } = extraction.ranker_input().as_ref();
    weights.text(pairs.links().flat_map(|(pair, mapping)| evidence.categories(pair, mapping)))
}

fn fit_on_related_words(extraction: &Extraction, is_valid: impl Fn(&Link) -> bool) -> Weights {
    let RankerInput { evidence, pairs } = extraction.ranker_input().as_ref();
    let links = pairs.links().map(|(pair, mapping)| {
        let is_valid = is_valid(&evidence.link(pair, mapping));
        Choice::single(evidence.features(pair, mapping), is_valid, importance(evidence, pair))
    });
    Weights::assumed().refitted(links, &PriorVariances { bias: FREE, ..PriorVariances::WIDE })
}

/// Keeps a few verbs with dozens of frames each from ruling the weights.
fn importance(evidence: &Evidence, pair: &Pair) -> f64 {
    let frames_of_word = |frame: usize| evidence.frames[frame].profile.frame.word.frames.len() as f64;
    let pairs_between_words = frames_of_word(pair.base) * frames_of_word(pair.derived);
    HIGHEST_IMPORTANCE * pairs_between_words.powf(IMPORTANCE_EXPONENT)
}

/// Moves that one weight, on the paper's candidates between unrelated words.
fn fit_unrelated_weight(weights: &Weights, extraction: &Extraction, is_valid: impl Fn(&Link) -> bool) -> Weights {
    let RankerInput { evidence, pairs } = extraction.ranker_input().as_ref();

    let mut links = Vec::new();
    for candidate in extraction.candidates() {
        let Some(link) = pairs.oriented(&candidate.link, evidence) else { continue };
        let features = evidence.features(&link.pair, link.mapping);
        if features[Feature::Unrelated] > 0.0 {
            links.push(Choice::single(features, is_valid(&candidate.link), 1.0));
        }
    }

    let variances = PriorVariances {
        bias: FIXED,
        measured: FIXED,
        assumed: FIXED,
        unrelated: FREE,
        groups: [FIXED; Group::ALL.len()],
    };
    weights.refitted(links.into_iter(), &variances)
}
