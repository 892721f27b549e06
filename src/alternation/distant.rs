//! Pairs of unrelated words, such as buy and sell: the best few bases for each frame.
//!
//! Nearly all pairs are dismissed by a bound: no mapping scores more than each derived slot
//! taking its best base slot. The bound is read from a table of `slotmatch` between class sets.

use super::candidate::{Candidate, rounded_score};
use super::extraction::{Place, ScoringInput};
use super::pairing::{Analysis, Pairing, TIE, pair};
use super::profile::{Profile, WordKind};
use super::slot_match::slot_match;
use crate::hierarchy::Node;
use crate::lexicon::FrameId;
use crate::progress::{Cancelled, Progress};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::borrow::Cow;
use std::cmp::Reverse;
use std::sync::Arc;

const KEPT_FOR_EACH_FRAME: usize = 3;

/// The table stays under 256 MB. Rows that do not fit are worked out when needed.
const MOST_CELLS: usize = 32 << 20;

/// Scores this close may round to the same value, and are then ordered by id.
const ROUNDING_MARGIN: f64 = 1e-6;

/// All that the bound needs of a frame, packed so that a scan stays in cache.
#[derive(Clone, Default)]
struct PackedFrame {
    /// The number of its word's kind.
    kind: u32,
    /// The number of each slot's class set.
    sets: SmallVec<[u32; 4]>,
}

impl PackedFrame {
    /// The best `slotmatch` of any of its slots, given another slot's row of the table.
    fn best_match(&self, row: &[f64]) -> f64 {
        let mut best = f64::MIN;
        for &set in &self.sets {
            // Quicker than `f64::max`, which also handles NaN.
            if row[set as usize] > best {
                best = row[set as usize];
            }
        }
        best
    }
}

/// One of the best bases of a frame.
#[derive(Clone)]
struct Kept {
    base: Place,
    candidate: Arc<Candidate>,
}

/// A base that is among the best so far, during a scan.
struct Contender<'a> {
    place: Place,
    profile: &'a Profile,
    analysis: Analysis,
}

impl<'a> Contender<'a> {
    fn order(&self) -> (Reverse<i64>, &'a FrameId) {
        order(self.profile, self.analysis.score)
    }
}

/// Sorts bases by score, best first, and then by id.
fn order(base: &Profile, score: f64) -> (Reverse<i64>, &FrameId) {
    (Reverse(rounded_score(score)), &base.frame.id)
}

#[derive(Default)]
pub struct DistantPairs {
    kinds: Vec<WordKind>,
    /// The distinct class sets of all slots.
    sets: Vec<Vec<Node>>,
    set_numbers: FxHashMap<Vec<Node>, u32>,
    /// `slotmatch` of the first sets against all sets.
    table: Vec<Vec<f64>>,
    /// By place.
    frames: Vec<PackedFrame>,
    /// For each derived frame, best first.
    best: Vec<Vec<Kept>>,
}

impl DistantPairs {
    pub fn new(input: ScoringInput, progress: &Progress) -> Result<Self, Cancelled> {
        let mut pairs = Self::default();
        for profile in input.profiles {
            let frame = pairs.pack(profile.as_deref());
            pairs.frames.push(frame);
        }

        let row_count = pairs.sets.len().min(MOST_CELLS / pairs.sets.len().max(1));
        progress.start(row_count + pairs.frames.len());

        let rows = (0..row_count).into_par_iter().map(|set| {
            progress.step()?;
            Ok(pairs.row(input, set as u32).into_owned())
        });
        pairs.table = rows.collect::<Result<_, Cancelled>>()?;

        let best = (0..pairs.frames.len()).into_par_iter().map(|derived| {
            progress.step()?;
            Ok(pairs.best_bases(input, derived))
        });
        pairs.best = best.collect::<Result<_, Cancelled>>()?;
        Ok(pairs)
    }

    pub fn candidates(&self) -> impl Iterator<Item = &Arc<Candidate>> {
        self.best.iter().flatten().map(|kept| &kept.candidate)
    }

    pub fn rescore(&mut self, input: ScoringInput, changed: Place) {
        self.frames.resize(input.profiles.len(), PackedFrame::default());
        self.best.resize(input.profiles.len(), Vec::new());
        self.frames[changed] = self.pack(input.profiles[changed].as_deref());

        // The frame may have brought new class sets, and each needs a column.
        for (row, set) in self.table.iter_mut().zip(&self.sets) {
            let new_sets = &self.sets[row.len()..];
            row.extend(new_sets.iter().map(|new| slot_match(input.cohesion, set, new)));
        }

        let rows = self.rows(input, changed);
        let is_affected = |&derived: &Place| {
            derived == changed
                || self.best[derived].iter().any(|kept| kept.base == changed)
                || self.could_be_kept(input, changed, &rows, derived)
        };
        let affected: Vec<Place> = (0..self.frames.len()).filter(is_affected).collect();

        let lists: Vec<_> = affected.par_iter().map(|&derived| self.best_bases(input, derived)).collect();
        for (derived, list) in affected.into_iter().zip(lists) {
            self.best[derived] = list;
        }
    }

    /// Whether `base` scores as well as the worst base that is kept for `derived`.
    fn could_be_kept(&self, input: ScoringInput, base: Place, base_rows: &[Cow<[f64]>], derived: Place) -> bool {
        let needed = match self.best[derived].get(KEPT_FOR_EACH_FRAME - 1) {
            Some(worst) => rounded_score(worst.candidate.score),
            None => 0,
        };

        let sets = &self.frames[derived].sets;
        let best_match = |&set: &u32| base_rows.iter().map(|row| row[set as usize]).fold(f64::MIN, f64::max);
        let bound = sets.iter().map(best_match).sum();
        if rounded_score(bound) < needed {
            return false;
        }

        let analysis = analyse(input, base, derived, |from, to| base_rows[from][sets[to] as usize]);
        analysis.is_some_and(|analysis| rounded_score(analysis.score) >= needed)
    }

    /// A deleted frame has no profile, and is packed with no slots.
    fn pack(&mut self, profile: Option<&Profile>) -> PackedFrame {
        let Some(profile) = profile else { return PackedFrame::default() };
        PackedFrame {
            kind: self.number_kind(&profile.kind),
            sets: profile.slots.iter().map(|slot| self.number_set(&slot.classes)).collect(),
        }
    }

    fn number_kind(&mut self, kind: &WordKind) -> u32 {
        if let Some(number) = self.kinds.iter().position(|known| known == kind) {
            return number as u32;
        }
        self.kinds.push(kind.clone());
        self.kinds.len() as u32 - 1
    }

    fn number_set(&mut self, classes: &[Node]) -> u32 {
        if let Some(&number) = self.set_numbers.get(classes) {
            return number;
        }
        let number = self.sets.len() as u32;
        self.sets.push(classes.to_vec());
        self.set_numbers.insert(classes.to_vec(), number);
        number
    }

    /// `slotmatch` of one set against all sets.
    fn row(&self, input: ScoringInput, set: u32) -> Cow<'_, [f64]> {
        if let Some(row) = self.table.get(set as usize) {
            return Cow::Borrowed(row);
        }
        let classes = &self.sets[set as usize];
        self.sets.iter().map(|other| slot_match(input.cohesion, classes, other)).collect()
    }

    /// The row of each slot of a frame.
    fn rows(&self, input: ScoringInput, place: Place) -> Vec<Cow<'_, [f64]>> {
        self.frames[place].sets.iter().map(|&set| self.row(input, set)).collect()
    }

    fn best_bases(&self, input: ScoringInput, derived: Place) -> Vec<Kept> {
        let Some(profile) = input.profiles[derived].as_deref() else { return Vec::new() };
        if profile.slots.is_empty() {
            return Vec::new();
        }

        let keep = |base: Contender| Kept {
            base: base.place,
            candidate: Arc::new(Candidate::new(base.profile, profile, base.analysis, input.settings)),
        };
        self.scan_for_bases(input, derived).into_iter().map(keep).collect()
    }

    fn scan_for_bases<'a>(&self, input: ScoringInput<'a>, derived: Place) -> Vec<Contender<'a>> {
        let kind = self.frames[derived].kind;
        let rows = self.rows(input, derived);
        let rows: SmallVec<[&[f64]; 4]> = rows.iter().map(|row| &row[..]).collect();

        let mut best: Vec<Contender> = Vec::new();
        let mut least_score = -TIE;
        for (place, base) in self.frames.iter().enumerate() {
            if base.sets.len() < rows.len() || base.kind != kind {
                continue;
            }
            let bound: f64 = rows.iter().map(|row| base.best_match(row)).sum();
            if bound < least_score {
                continue;
            }

            let Some(profile) = input.profiles[place].as_deref() else { continue };
            if best.get(KEPT_FOR_EACH_FRAME - 1).is_some_and(|worst| order(profile, bound) > worst.order()) {
                continue;
            }
            let slot_match = |from: usize, to: usize| rows[to][base.sets[from] as usize];
            let Some(analysis) = analyse(input, place, derived, slot_match) else { continue };

            best.push(Contender { place, profile, analysis });
            best.sort_by_key(Contender::order);
            best.truncate(KEPT_FOR_EACH_FRAME);
            if let Some(worst) = best.get(KEPT_FOR_EACH_FRAME - 1) {
                least_score = worst.analysis.score - ROUNDING_MARGIN;
            }
        }
        best
    }
}

/// The paper's analysis from `base` to `derived`, if their words are unrelated and it runs that way.
fn analyse(
    input: ScoringInput,
    base: Place,
    derived: Place,
    slot_match: impl Fn(usize, usize) -> f64,
) -> Option<Analysis> {
    let base = input.profiles[base].as_ref()?;
    let derived = input.profiles[derived].as_ref()?;
    if base.valency() < derived.valency() || base.kind != derived.kind {
        return None;
    }

    match pair(base, derived, base.language(input.settings), slot_match) {
        Pairing::Forward(analysis) if !base.is_related_to(derived) => Some(analysis),
        _ => None,
    }
}
