//! Holds back the confidences of a ranking that has little to go on.

use super::evidence::{Evidence, FrameFacts};
use super::model::Model;

/// A lexicon is informative if this share of its frames has more than markers.
const LEAST_INFORMATIVE_SHARE: f64 = 0.2;
/// Fewer pairs of related verbs show no regularities.
const LEAST_VERB_PAIRS: usize = 20;
/// This many verdicts make up for that.
const LEAST_VERDICTS: usize = 20;

const CEILING_WITH_LITTLE: f64 = 0.85;
/// Weights from other languages are never certain of this one.
const CEILING_WITHOUT_VERDICTS: f64 = 0.97;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Footing {
    /// Few related verbs, or nothing but the markers of unaffixed ones.
    Little,
    /// Enough in the lexicon, but the weights are from other languages and few verdicts have tested them.
    Untested,
    Firm,
}

impl Footing {
    pub fn new(evidence: &Evidence, verdict_count: usize) -> Self {
        if verdict_count >= LEAST_VERDICTS {
            return Self::Firm;
        }

        let informative = evidence.frames.iter().filter(|frame| has_more_than_markers(frame)).count();
        let is_informative = informative as f64 >= LEAST_INFORMATIVE_SHARE * evidence.frames.len() as f64;
        let used_affixes = evidence.verbs.affixes.iter().filter(|found| found.is_used);
        let affixed_pairs: usize = used_affixes.map(|found| found.pairs.len()).sum();
        let has_enough_pairs = evidence.regularities.related_verb_pairs() >= LEAST_VERB_PAIRS;

        match evidence.model {
            Model::Japanese if is_informative => Self::Firm,
            Model::General if has_enough_pairs && (is_informative || affixed_pairs >= LEAST_VERB_PAIRS) => {
                Self::Untested
            }
            _ => Self::Little,
        }
    }

    /// Near the top, a probability rises half as fast, and so ends at the ceiling. The order of links is kept.
    pub fn confidence(self, probability: f64) -> f64 {
        let ceiling = match self {
            Self::Little => CEILING_WITH_LITTLE,
            Self::Untested => CEILING_WITHOUT_VERDICTS,
            Self::Firm => return probability,
        };
        probability.min(ceiling - (1.0 - probability) / 2.0)
    }
}

fn has_more_than_markers(frame: &FrameFacts) -> bool {
    let fields = &frame.profile.frame;
    let has_details = fields.sentence_count > 0 || !fields.translations.is_empty() || !fields.classes.is_empty();
    has_details
        || frame.arguments().iter().any(|slot| {
            !slot.restrictions.is_empty()
                || !slot.examples.is_empty()
                || !slot.fillers.is_empty()
                || !slot.roles.is_empty()
        })
}
