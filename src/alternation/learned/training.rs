//! Fitting the default weights on a dictionary whose valid links are known.

use super::evidence::Evidence;
use super::feature::Feature;
use super::input::RankerInput;
use super::pair::Pair;
use super::weights::{LabelledLink, PriorVariances, Weights};
use crate::alternation::Extraction;
use crate::lexicon::Link;

/// The variance of a weight that the data alone should decide.
const FREE: f64 = 100.0;
/// The variance of a weight that should not move.
const FIXED: f64 = 1e-12;

/// The importance of a link between two words that have one frame each.
const HIGHEST_IMPORTANCE: f64 = 1.6;
/// The power of the number of pairs between its words by which a link's importance falls.
const IMPORTANCE_EXPONENT: f64 = -0.3;

/// Returns the text of a weights file. An extraction over all words also gives the weight for unrelated ones.
pub fn fit_weights(extraction: &Extraction, is_valid: impl Fn(&Link) -> bool) -> String {
    let weights = fit_on_related_words(extraction, &is_valid);
    let weights = fit_unrelated_weight(&weights, extraction, &is_valid);

    let RankerInput { evidence, pairs } = extraction.ranker_input();
    weights.text(pairs.links().flat_map(|(pair, mapping)| evidence.categories(pair, mapping)))
}

fn fit_on_related_words(extraction: &Extraction, is_valid: impl Fn(&Link) -> bool) -> Weights {
    let RankerInput { evidence, pairs } = extraction.ranker_input();
    let links = pairs.links().map(|(pair, mapping)| LabelledLink {
        features: evidence.features(pair, mapping),
        is_valid: is_valid(&evidence.link(pair, mapping)),
        importance: importance(evidence, pair),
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
    let RankerInput { evidence, pairs } = extraction.ranker_input();

    let mut links = Vec::new();
    for candidate in extraction.candidates() {
        let Some(link) = pairs.oriented(&candidate.link, evidence) else { continue };
        let features = evidence.features(&link.pair, link.mapping);
        if features[Feature::Unrelated] > 0.0 {
            links.push(LabelledLink { features, is_valid: is_valid(&candidate.link), importance: 1.0 });
        }
    }

    let variances =
        PriorVariances { bias: FIXED, measured: FIXED, assumed: FIXED, unrelated: FREE, groups: [FIXED; 4] };
    weights.refitted(links.into_iter(), &variances)
}
