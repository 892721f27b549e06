//! A slot as the model sees it, against what is usual in this lexicon.

use super::agency::{Agency, is_agent_like};
use super::category::hash;
use super::nouns::{self, Nouns, Piece, compared_nouns, nouns_of};
use crate::alternation::CorpusNouns;
use crate::alternation::profile::Profile;
use crate::lexicon::marker_text;
use crate::text::Text;
use rayon::prelude::*;
use smallvec::SmallVec;
use std::sync::Arc;

#[derive(Debug)]
pub struct SlotFacts {
    pub markers: Text,
    /// The hash of its step when it keeps its marking.
    pub hash_if_kept: u64,
    pub hash_if_deleted: u64,
    /// The pieces of each example noun, filler and typical noun in the corpus.
    nouns: SmallVec<[Arc<[Piece]>; 1]>,
    /// The mean rarity of its example nouns and fillers.
    pub rarity: f64,
    /// How often its classes are those of a subject, from 0 to 1.
    pub agency: f64,
}

impl SlotFacts {
    /// For each slot of each frame.
    pub fn of_all(profiles: &[Arc<Profile>], corpus: &CorpusNouns, nouns: &Nouns, agency: &Agency) -> Vec<Vec<Self>> {
        let of_frame = |profile: &Arc<Profile>| {
            (0..profile.valency()).map(|place| Self::new(profile, place, corpus, nouns, agency)).collect()
        };
        profiles.par_iter().map(of_frame).collect()
    }

    fn new(profile: &Profile, place: usize, corpus: &CorpusNouns, nouns: &Nouns, agency: &Agency) -> Self {
        let (argument, slot) = (&profile.frame.arguments[place], &profile.slots[place]);
        let markers = marker_text(&slot.markers);
        Self {
            hash_if_kept: hash(&markers),
            hash_if_deleted: hash(&format!("{markers}→∅")),
            markers: markers.into(),
            nouns: compared_nouns(profile, place, corpus).map(|noun| nouns.facts(noun).pieces.clone()).collect(),
            rarity: mean(nouns_of(argument).map(|noun| nouns.facts(noun).rarity)),
            agency: agency.of(&slot.classes),
        }
    }

    pub fn is_agent_like(&self) -> bool {
        is_agent_like(self.agency)
    }

    /// The overlap of the two closest nouns.
    pub fn overlap(&self, other: &Self) -> f64 {
        let mut closest: f64 = 0.0;
        for a in &self.nouns {
            for b in &other.nouns {
                closest = closest.max(nouns::overlap(a, b));
            }
        }
        closest
    }
}

/// 0 for no values.
fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let mut sum = 0.0;
    let mut count: u32 = 0;
    for value in values {
        sum += value;
        count += 1;
    }
    sum / f64::from(count.max(1))
}
