//! A slot as the model sees it, against what is usual in this lexicon.

use super::agency::{Agency, is_agent_like};
use super::category::hash;
use super::nouns::{self, Nouns, Piece, nouns_of};
use crate::alternation::profile::{Profile, Slot};
use crate::lexicon::{Argument, marker_text};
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
    /// The pieces of each example noun and filler.
    nouns: SmallVec<[Arc<[Piece]>; 1]>,
    /// The mean rarity of those nouns.
    pub rarity: f64,
    /// How often its classes are those of a subject, from 0 to 1.
    pub agency: f64,
}

impl SlotFacts {
    /// For each slot of each frame.
    pub fn of_all(profiles: &[Arc<Profile>], nouns: &Nouns, agency: &Agency) -> Vec<Vec<Self>> {
        let of_frame = |profile: &Arc<Profile>| {
            let slots = profile.frame.arguments.iter().zip(&profile.slots);
            slots.map(|(argument, slot)| Self::new(argument, slot, nouns, agency)).collect()
        };
        profiles.par_iter().map(of_frame).collect()
    }

    fn new(argument: &Argument, slot: &Slot, nouns: &Nouns, agency: &Agency) -> Self {
        let markers = marker_text(&slot.markers);
        Self {
            hash_if_kept: hash(&markers),
            hash_if_deleted: hash(&format!("{markers}→∅")),
            markers: markers.into(),
            nouns: nouns_of(argument).map(|noun| nouns.facts(noun).pieces.clone()).collect(),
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
