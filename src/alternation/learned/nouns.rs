//! How rare the nouns in the lexicon's slots are, and how much two of them have in common.

use super::category::hash;
use super::japanese::{self, Syllabary};
use crate::alternation::CorpusNouns;
use crate::alternation::profile::Profile;
use crate::lexicon::Argument;
use crate::lists::sorted_set;
use crate::text::{Text, is_ideograph};
use rustc_hash::FxHashMap;
use std::borrow::Cow;
use std::sync::Arc;

/// Rarity is by share of frames, so that it does not depend on size. This is the least share that counts.
const RAREST_SHARE: f64 = 1.0 / 2000.0;

/// Comparing two slots takes the product of their nouns, and a few say as much as many.
const MOST_NOUNS_OF_A_SLOT: usize = 8;

/// A part of a noun that other nouns may share.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    hash: u64,
    rarity: f64,
}

#[derive(Clone)]
pub struct NounFacts {
    /// From 0 for a noun that every frame has, up to nearly 1.
    pub rarity: f64,
    pub pieces: Arc<[Piece]>,
}

/// The fillers and example nouns that the model looks at.
pub fn nouns_of(argument: &Argument) -> impl Iterator<Item = &Text> {
    argument.fillers.iter().chain(&argument.examples).take(MOST_NOUNS_OF_A_SLOT)
}

/// Those, and then the slot's most typical nouns in the corpus.
pub fn compared_nouns<'a>(
    profile: &'a Profile,
    slot: usize,
    corpus: &'a CorpusNouns,
) -> impl Iterator<Item = &'a Text> {
    let argument = &profile.frame.arguments[slot];
    let attested = corpus.of(&profile.frame.id, slot).iter();
    nouns_of(argument).chain(attested.filter(|noun| nouns_of(argument).all(|own| own != *noun)))
}

/// The rarity of the pieces that two nouns share, over the geometric mean of their sizes.
pub fn overlap(a: &[Piece], b: &[Piece]) -> f64 {
    let shared = a.iter().filter(|piece| b.iter().any(|other| other.hash == piece.hash));
    let shared_rarity: f64 = shared.map(|piece| piece.rarity).sum();
    shared_rarity / ((a.len() * b.len()).max(1) as f64).sqrt()
}

/// The nouns of a lexicon.
pub struct Nouns {
    facts: FxHashMap<Text, NounFacts>,
    piece_counts: FxHashMap<Text, usize>,
    frame_count: usize,
}

struct NounCount {
    count: usize,
    pieces: Vec<Text>,
}

impl Nouns {
    pub fn new(profiles: &[Arc<Profile>], corpus: &CorpusNouns) -> Self {
        let mut counts: FxHashMap<&Text, NounCount> = FxHashMap::default();
        for profile in profiles {
            for noun in (0..profile.valency()).flat_map(|slot| compared_nouns(profile, slot, corpus)) {
                counts.entry(noun).or_insert_with(|| NounCount { count: 0, pieces: split_into_pieces(noun) }).count +=
                    1;
            }
        }

        let mut nouns =
            Self { facts: FxHashMap::default(), piece_counts: FxHashMap::default(), frame_count: profiles.len() };
        for noun in counts.values() {
            for piece in &noun.pieces {
                *nouns.piece_counts.entry(piece.clone()).or_default() += noun.count;
            }
        }
        nouns.facts = counts.iter().map(|(&text, noun)| (text.clone(), nouns.measure(noun))).collect();
        nouns
    }

    /// A noun that was typed after the count is taken to occur once.
    pub fn facts(&self, noun: &Text) -> Cow<'_, NounFacts> {
        match self.facts.get(noun) {
            Some(counted) => Cow::Borrowed(counted),
            None => Cow::Owned(self.measure(&NounCount { count: 1, pieces: split_into_pieces(noun) })),
        }
    }

    fn measure(&self, noun: &NounCount) -> NounFacts {
        let piece = |text: &Text| {
            let count = self.piece_counts.get(text).copied().unwrap_or(1);
            Piece { hash: hash(text), rarity: rarity(count, self.frame_count) }
        };
        NounFacts { rarity: rarity(noun.count, self.frame_count), pieces: noun.pieces.iter().map(piece).collect() }
    }
}

fn rarity(count: usize, frame_count: usize) -> f64 {
    let share = count as f64 / frame_count as f64;
    ((share + RAREST_SHARE).ln() / RAREST_SHARE.ln()).max(0.0)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Script {
    Ideograph,
    Syllabary(Syllabary),
    OtherLetterOrDigit,
}

/// `None` for spaces and punctuation.
fn script(letter: char) -> Option<Script> {
    if is_ideograph(letter) {
        Some(Script::Ideograph)
    } else if let Some(syllabary) = japanese::syllabary(letter) {
        Some(Script::Syllabary(syllabary))
    } else if letter.is_alphanumeric() {
        Some(Script::OtherLetterOrDigit)
    } else {
        None
    }
}

/// Each ideograph, and each run of letters in one other script.
fn split_into_pieces(noun: &str) -> Vec<Text> {
    let letters: Vec<char> = noun.to_lowercase().chars().collect();
    let runs = letters.chunk_by(|&a, &b| script(a) == script(b) && !is_ideograph(a));
    let pieces = runs.filter(|run| script(run[0]).is_some());
    sorted_set(pieces.map(|run| run.iter().copied().collect()))
}

#[cfg(test)]
mod tests {
    use super::split_into_pieces;

    #[test]
    fn nouns_fall_into_ideographs_and_runs_of_other_scripts() {
        assert_eq!(split_into_pieces("水筒のお茶・ＰＲビデオ"), ["のお", "ビデオ", "水", "筒", "茶", "ｐｒ"]);
        assert_eq!(split_into_pieces("Front door"), ["door", "front"]);
    }
}
