//! What is usual in this lexicon: how rare each noun is, and how agent-like each class.

use super::feature::hash;
use crate::alternation::profile::Profile;
use crate::hierarchy::{Cohesion, Hierarchy, Node};
use crate::lexicon::{Argument, marker_text};
use crate::lists::sorted_set;
use crate::text::{Text, is_ideograph};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::sync::Arc;

/// Rarity is by share of frames, so that it does not depend on size. This is the least share that counts.
const RAREST_SHARE: f64 = 1.0 / 2000.0;
/// The share of slots that are subjects, before any are counted, and how many slots that guess is worth.
const AGENCY_GUESS: (f64, f64) = (0.45, 5.0);

/// The numbers of a noun's pieces, with their rarities.
type Pieces = Arc<[(usize, f64)]>;

/// A slot as the model sees it.
#[derive(Debug)]
pub struct SlotFacts {
    pub markers: Text,
    /// The hashes of its step when it is kept, and when it is deleted.
    pub kept: u64,
    pub deleted: u64,
    /// For each example noun and filler.
    nouns: SmallVec<[Pieces; 1]>,
    pub rarity: f64,
    /// How often its classes are those of a subject, from 0 to 1.
    pub agency: f64,
}

impl SlotFacts {
    /// For the two closest nouns: the rarity of their shared pieces, over the geometric mean of their sizes.
    pub fn overlap(&self, other: &Self) -> f64 {
        let pairs = self.nouns.iter().flat_map(|a| other.nouns.iter().map(move |b| (a, b)));
        let overlaps = pairs.map(|(a, b)| {
            let shared: f64 =
                a.iter().filter(|piece| b.iter().any(|other| other.0 == piece.0)).map(|piece| piece.1).sum();
            shared / ((a.len() * b.len()).max(1) as f64).sqrt()
        });
        overlaps.fold(0.0, f64::max)
    }
}

fn nouns(argument: &Argument) -> impl Iterator<Item = &Text> {
    // Comparing two slots takes the product of their nouns, and a few say as much as many.
    argument.fillers.iter().chain(&argument.examples).take(8)
}

/// Each ideograph, and each run of hiragana, of katakana, or of other letters and digits.
fn pieces(noun: &str) -> Vec<Text> {
    let script = |c: char| match c {
        _ if is_ideograph(c) => Some(0),
        'ぁ'..='ゖ' => Some(1),
        'ァ'..='ヺ' | 'ー' => Some(2),
        _ => c.is_alphanumeric().then_some(3),
    };
    let letters: Vec<char> = noun.to_lowercase().chars().collect();
    let runs = letters.chunk_by(|&a, &b| script(a) == script(b) && !is_ideograph(a));
    sorted_set(runs.filter(|run| script(run[0]).is_some()).map(|run| run.iter().copied().collect()))
}

/// The facts of each slot of each frame.
pub fn survey(profiles: &[Arc<Profile>], thesaurus: &Hierarchy, cohesion: &Cohesion) -> Vec<Vec<SlotFacts>> {
    let mut noun_counts: FxHashMap<&Text, (usize, Vec<Text>)> = FxHashMap::default();
    for noun in profiles.iter().flat_map(|profile| profile.frame.arguments.iter()).flat_map(nouns) {
        noun_counts.entry(noun).or_insert_with(|| (0, pieces(noun))).0 += 1;
    }
    // The number of each piece, and its count.
    let mut piece_counts: FxHashMap<&Text, (usize, usize)> = FxHashMap::default();
    for (count, pieces) in noun_counts.values() {
        for piece in pieces {
            let number = piece_counts.len();
            piece_counts.entry(piece).or_insert((number, 0)).1 += count;
        }
    }
    let rarity =
        |count: usize| ((count as f64 / profiles.len() as f64 + RAREST_SHARE).ln() / RAREST_SHARE.ln()).max(0.0);
    let weighed = |piece| (piece_counts[piece].0, rarity(piece_counts[piece].1));
    let known: FxHashMap<&Text, (f64, Pieces)> = noun_counts
        .iter()
        .map(|(&noun, (count, pieces))| (noun, (rarity(*count), pieces.iter().map(weighed).collect())))
        .collect();
    let agency = agency(profiles, thesaurus, cohesion);
    let mean = |values: &mut dyn Iterator<Item = f64>| {
        let (sum, count) = values.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
        sum / f64::max(count, 1.0)
    };
    let facts = profiles.par_iter().map(|profile| {
        let slots = profile.frame.arguments.iter().zip(&profile.slots).map(|(argument, slot)| {
            let markers = marker_text(&slot.markers);
            SlotFacts {
                kept: hash(&markers),
                deleted: hash(&format!("{markers}→∅")),
                markers: markers.into(),
                nouns: nouns(argument).map(|noun| known[noun].1.clone()).collect(),
                rarity: mean(&mut nouns(argument).map(|noun| known[noun].0)),
                agency: mean(&mut slot.classes.iter().map(|class| agency[class])),
            }
        });
        slots.collect()
    });
    facts.collect()
}

/// For each class in use: the share of first slots among the slots under it, drawn towards its parents' share.
fn agency(profiles: &[Arc<Profile>], thesaurus: &Hierarchy, cohesion: &Cohesion) -> FxHashMap<Node, f64> {
    let mut sets: FxHashMap<&[Node], [f64; 2]> = FxHashMap::default();
    for profile in profiles {
        for (position, slot) in profile.slots.iter().enumerate() {
            let [first, seen] = sets.entry(&slot.classes).or_default();
            // The only slot of a frame is its subject whatever fills it, and an unrestricted slot says nothing.
            if profile.slots.len() > 1 && !profile.frame.arguments[position].restrictions.is_empty() {
                (*first, *seen) = (*first + f64::from(position == 0), *seen + 1.0);
            }
        }
    }
    let mut counts: FxHashMap<Node, [f64; 2]> = FxHashMap::default();
    for (classes, [first, seen]) in sets {
        for &class in sorted_set(classes.iter().flat_map(|&class| cohesion.ancestors(class))) {
            let sums = counts.entry(class).or_default();
            *sums = [sums[0] + first, sums[1] + seen];
        }
    }
    let mut agency: FxHashMap<Node, f64> = FxHashMap::default();
    // A parent has more tokens than its child, so it has a later number.
    for class in sorted_set(counts.keys().copied()).into_iter().rev() {
        let parents = cohesion.class(class).into_iter().flat_map(|class| thesaurus.parents(class));
        let above: Vec<f64> = parents.filter_map(|parent| agency.get(&cohesion.node(parent)?).copied()).collect();
        let guess = if above.is_empty() { AGENCY_GUESS.0 } else { above.iter().sum::<f64>() / above.len() as f64 };
        let [first, seen] = counts[&class];
        agency.insert(class, (first + AGENCY_GUESS.1 * guess) / (seen + AGENCY_GUESS.1));
    }
    agency
}

#[cfg(test)]
mod tests {
    #[test]
    fn nouns_fall_into_ideographs_and_runs_of_other_scripts() {
        assert_eq!(super::pieces("水筒のお茶・ＰＲビデオ"), ["のお", "ビデオ", "水", "筒", "茶", "ｐｒ"]);
        assert_eq!(super::pieces("Front door"), ["door", "front"]);
    }
}
