//! What the ranker takes from an extraction.

use super::evidence::Evidence;
use super::pair::Pair;
use super::pairs::Pairs;
use crate::alternation::{Candidate, Extraction};
use crate::lexicon::{FrameId, Link};
use rayon::prelude::*;
use std::sync::Arc;

/// It stays the same from one verdict to the next.
pub struct RankerInput {
    pub(super) evidence: Arc<Evidence>,
    pub(super) pairs: Pairs,
}

impl RankerInput {
    /// `proposals` are earlier ones whose frames have not changed. Their pairs will share them.
    pub fn new(extraction: &Extraction, proposals: &[Arc<Candidate>]) -> Self {
        let (evidence, pairs) = Evidence::with_pairs(extraction);
        let input = Self { evidence: Arc::new(evidence), pairs };

        proposals.par_iter().for_each(|candidate| {
            if let Some(pair) = input.pair_of(&candidate.link) {
                pair.proposal.get_or_init(|| candidate.clone());
            }
        });
        input
    }

    /// The first proposal of each pair that has had one.
    pub fn proposals(&self) -> Vec<Arc<Candidate>> {
        self.pairs.iter().filter_map(|pair| pair.proposal.get()).cloned().collect()
    }

    pub fn frames(&self) -> impl Iterator<Item = &FrameId> {
        self.evidence.frames.iter().map(|frame| &frame.profile.frame.id)
    }

    fn pair_of(&self, link: &Link) -> Option<&Pair> {
        let base = self.evidence.number(&link.base)?;
        let derived = self.evidence.number(&link.derived)?;
        self.pairs.get(base, derived).or_else(|| self.pairs.get(derived, base))
    }
}
