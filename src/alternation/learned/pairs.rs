//! All the pairs of related frames that could alternate.

use super::evidence::{Evidence, FrameFacts, FrameNumber};
use super::model::Model;
use super::pair::Pair;
use super::support::WordSupport;
use crate::lexicon::{Link, Mapping};
use rayon::prelude::*;
use std::borrow::Cow;
use std::cmp::Ordering;

/// They take most of the model's memory, so the rankings do not keep them.
#[derive(Default)]
pub struct Pairs {
    /// Each list is sorted by derived frame.
    by_base: Vec<Box<[Pair]>>,
}

/// A link in the direction that the model knows.
pub struct OrientedLink<'a> {
    pub pair: Cow<'a, Pair>,
    /// Of slots that merge, it keeps one and deletes the others.
    pub mapping: Mapping,
    pub merges: bool,
}

impl Pairs {
    /// `relatives` gives the numbers of a frame's relatives, rising.
    pub fn new(evidence: &Evidence, relatives: impl Fn(FrameNumber) -> Vec<FrameNumber> + Sync) -> Self {
        // Word by word, since the support of a type is counted between two words.
        let words = (0..evidence.frames.len()).into_par_iter().filter(|&frame| evidence.frames[frame].word == frame);
        let lists = words.flat_map_iter(|word| {
            let bases = evidence.frames_of_word(word);
            let mut lists: Vec<_> = bases.iter().map(|&base| pairs_from(evidence, base, relatives(base))).collect();
            if evidence.model == Model::Japanese {
                add_word_support(evidence, &mut lists);
            }
            bases.into_iter().zip(lists)
        });

        let mut by_base = vec![Box::default(); evidence.frames.len()];
        for (base, pairs) in lists.collect::<Vec<_>>() {
            by_base[base] = pairs;
        }
        Self { by_base }
    }

    pub fn iter(&self) -> impl Iterator<Item = &Pair> {
        self.by_base.iter().flatten()
    }

    /// About so many, evenly spread.
    pub fn sample(&self, size: usize) -> impl Iterator<Item = &Pair> {
        self.iter().step_by(self.iter().count() / size + 1)
    }

    pub fn par_iter(&self) -> impl ParallelIterator<Item = &Pair> {
        self.by_base.par_iter().flat_map_iter(|pairs| pairs.iter())
    }

    /// Each pair with each of its mappings.
    pub fn links(&self) -> impl Iterator<Item = (&Pair, Mapping)> {
        self.iter().flat_map(|pair| pair.mappings.iter().map(move |&mapping| (pair, mapping)))
    }

    pub fn get(&self, base: FrameNumber, derived: FrameNumber) -> Option<&Pair> {
        let pairs = self.by_base.get(base)?;
        let index = pairs.binary_search_by_key(&derived, |pair| pair.derived).ok()?;
        Some(&pairs[index])
    }

    /// `None` if a frame is gone or the mapping does not fit. A pair that is not stored here is worked out.
    pub fn oriented(&self, link: &Link, evidence: &Evidence) -> Option<OrientedLink<'_>> {
        let mut base = evidence.number(&link.base)?;
        let mut derived = evidence.number(&link.derived)?;
        if !link.mapping.fits(evidence.frames[base].valency(), evidence.frames[derived].valency()) {
            return None;
        }

        let mut mapping = without_merges(link.mapping, &evidence.frames[base]);
        let merges = mapping != link.mapping;
        if !evidence.is_oriented(base, derived, mapping) {
            std::mem::swap(&mut base, &mut derived);
            mapping = mapping.inverse();
        }

        let pair = match self.get(base, derived) {
            Some(stored) => Cow::Borrowed(stored),
            None => Cow::Owned(evidence.single_pair(base, derived)),
        };
        Some(OrientedLink { pair, mapping, merges })
    }
}

impl Evidence {
    fn is_oriented(&self, base: FrameNumber, derived: FrameNumber, mapping: Mapping) -> bool {
        if self.model == Model::General {
            return self.comes_first(base, derived);
        }
        match self.frames[base].valency().cmp(&self.frames[derived].valency()) {
            Ordering::Equal => self.runs_forward(base, derived, mapping),
            order => order.is_gt(),
        }
    }
}

/// Of the slots that merge, the one with the highest function stays.
fn without_merges(mapping: Mapping, base: &FrameFacts) -> Mapping {
    let stays =
        |&(from, to): &(usize, usize)| mapping.sources(to).min_by_key(|&source| base.functions[source]) == Some(from);
    Mapping::from_pairs(mapping.pairs().filter(stays))
}

fn pairs_from(evidence: &Evidence, base: FrameNumber, relatives: Vec<FrameNumber>) -> Box<[Pair]> {
    relatives.into_iter().filter_map(|derived| evidence.alternating_pair(base, derived)).collect()
}

/// `lists` hold all the pairs whose base is a frame of one word.
fn add_word_support(evidence: &Evidence, lists: &mut [Box<[Pair]>]) {
    let derived_word = |pair: &Pair| evidence.frames[pair.derived].word;
    let mut pairs: Vec<&mut Pair> = lists.iter_mut().flatten().collect();
    pairs.sort_by_key(|pair| derived_word(pair));

    for between_words in pairs.chunk_by_mut(|a, b| derived_word(a) == derived_word(b)) {
        let support = WordSupport::new(evidence, between_words.iter().map(|pair| &**pair));
        for pair in between_words {
            pair.word_support = support.clone();
        }
    }
}
