//! Fitting the default weights on a dictionary whose valid links are known.

use super::feature::Feature;
use super::weights::{PriorVariances, Weights};
use crate::alternation::Extraction;
use crate::lexicon::Link;

/// Returns the text of a weights file. An extraction over all words also gives the weight for unrelated ones.
pub fn fit_weights(extraction: &Extraction, is_valid: impl Fn(&Link) -> bool) -> String {
    let (evidence, pairs) = extraction.evidence();
    let links = || pairs.iter().flat_map(|pair| pair.mappings.iter().map(move |&mapping| (pair, mapping)));
    let examples = links().map(|(pair, mapping)| {
        // Keeps a few verbs with dozens of frames each from ruling the weights.
        let frames = |place: usize| evidence.frames[place].profile.frame.word.frames.len() as f64;
        let importance = 1.6 * (frames(pair.base) * frames(pair.derived)).powf(-0.3);
        (evidence.features(pair, mapping), is_valid(&evidence.link(pair, mapping)), importance)
    });
    let weights = Weights::assumed().refitted(examples, &PriorVariances { bias: 100.0, ..PriorVariances::WIDE });

    let candidates = extraction.candidates();
    let examples = candidates.iter().filter_map(|candidate| {
        let link = &candidate.link;
        let (pair, mapping) = evidence.oriented(link, pairs)?;
        let features = evidence.features(&pair, mapping);
        (features[Feature::Unrelated] > 0.0).then(|| (features, is_valid(link), 1.0))
    });
    const FIXED: f64 = 1e-12;
    let only_that =
        PriorVariances { bias: FIXED, measured: FIXED, assumed: FIXED, unrelated: 100.0, groups: [FIXED; 4] };
    weights.refitted(examples, &only_that).text(links().flat_map(|(pair, mapping)| evidence.categories(pair, mapping)))
}
