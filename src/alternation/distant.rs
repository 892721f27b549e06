//! Pairs of unrelated words, such as buy and sell: the best few bases for each frame.
//!
//! Nearly all pairs are dismissed by a bound: no mapping scores more than each derived slot
//! taking its best base slot. The bound is read from a table of `slotmatch` between class sets.

use super::candidate::{Candidate, grade};
use super::extraction::{Material, Place};
use super::pairing::{Pairing, TIE, pair};
use super::profile::{Kind, Profile};
use super::slot_match::slot_match;
use crate::hierarchy::Node;
use crate::lexicon::Mapping;
use crate::progress::{Cancelled, Progress};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::borrow::Cow;
use std::cmp::Reverse;
use std::sync::Arc;

pub const KEPT_FOR_EACH_FRAME: usize = 3;

/// The table stays under 256 MB. Rows that do not fit are worked out when needed.
const MOST_CELLS: usize = 32 << 20;

/// All that the bound needs of a frame, packed so that a scan stays in cache.
#[derive(Clone, Default)]
struct Shape {
    kind: u32,
    sets: SmallVec<[u32; 4]>,
}

#[derive(Default)]
pub struct DistantPairs {
    kinds: Vec<Kind>,
    sets: Vec<Vec<Node>>,
    set_numbers: FxHashMap<Vec<Node>, u32>,
    /// `slotmatch` of the first sets against all sets.
    table: Vec<Vec<f64>>,
    shapes: Vec<Shape>,
    /// For each derived frame, best first.
    best: Vec<Vec<(Place, Arc<Candidate>)>>,
}

impl DistantPairs {
    pub fn new(material: Material, progress: &Progress) -> Result<Self, Cancelled> {
        let mut pairs = Self::default();
        pairs.shapes = material.profiles.iter().map(|profile| pairs.shape_of(profile.as_deref())).collect();
        let rows = pairs.sets.len().min(MOST_CELLS / pairs.sets.len().max(1));
        progress.start(rows + pairs.shapes.len());
        let table =
            (0..rows).into_par_iter().map(|set| progress.step().map(|()| pairs.row(material, set as u32).into_owned()));
        pairs.table = table.collect::<Result<_, _>>()?;
        let places = (0..pairs.shapes.len()).into_par_iter();
        pairs.best = places
            .map(|place| progress.step().map(|()| pairs.best_bases(material, place)))
            .collect::<Result<_, _>>()?;
        Ok(pairs)
    }

    pub fn candidates(&self) -> impl Iterator<Item = &Arc<Candidate>> {
        self.best.iter().flatten().map(|(_, candidate)| candidate)
    }

    pub fn rescore(&mut self, material: Material, changed: Place) {
        self.shapes.resize(material.profiles.len(), Shape::default());
        self.best.resize(material.profiles.len(), Vec::new());
        self.shapes[changed] = self.shape_of(material.profiles[changed].as_deref());
        for (row, set) in self.table.iter_mut().zip(&self.sets) {
            row.extend(self.sets[row.len()..].iter().map(|new| slot_match(material.cohesion, set, new)));
        }
        let rows = self.rows(material, changed);
        let is_affected = |&derived: &Place| {
            let (kept, sets) = (&self.best[derived], &self.shapes[derived].sets);
            let worst = kept.get(KEPT_FOR_EACH_FRAME - 1).map_or(0, |(_, worst)| grade(worst.score));
            let best_cell = |&set: &u32| rows.iter().map(|row| row[set as usize]).fold(f64::MIN, f64::max);
            let enters = || {
                grade(sets.iter().map(best_cell).sum()) >= worst
                    && analyse(material, changed, derived, |i, j| rows[i][sets[j] as usize])
                        .is_some_and(|found| grade(found.1) >= worst)
            };
            derived == changed || kept.iter().any(|(base, _)| *base == changed) || enters()
        };
        let affected: Vec<Place> = (0..self.shapes.len()).filter(is_affected).collect();
        let lists: Vec<_> = affected.par_iter().map(|&derived| self.best_bases(material, derived)).collect();
        for (derived, list) in affected.into_iter().zip(lists) {
            self.best[derived] = list;
        }
    }

    fn shape_of(&mut self, profile: Option<&Profile>) -> Shape {
        let Some(profile) = profile else { return Shape::default() };
        if !self.kinds.contains(&profile.kind) {
            self.kinds.push(profile.kind.clone());
        }
        let sets = profile.slots.iter().map(|slot| {
            *self.set_numbers.entry(slot.classes.to_vec()).or_insert_with(|| {
                self.sets.push(slot.classes.to_vec());
                self.sets.len() as u32 - 1
            })
        });
        let sets = sets.collect();
        Shape { kind: self.kinds.iter().position(|kind| *kind == profile.kind).unwrap_or_default() as u32, sets }
    }

    fn row(&self, material: Material, set: u32) -> Cow<'_, [f64]> {
        match self.table.get(set as usize) {
            Some(row) => Cow::Borrowed(row),
            None => {
                self.sets.iter().map(|other| slot_match(material.cohesion, &self.sets[set as usize], other)).collect()
            }
        }
    }

    fn rows(&self, material: Material, place: Place) -> Vec<Cow<'_, [f64]>> {
        self.shapes[place].sets.iter().map(|&set| self.row(material, set)).collect()
    }

    fn best_bases(&self, material: Material, derived: Place) -> Vec<(Place, Arc<Candidate>)> {
        let (shape, rows) = (&self.shapes[derived], self.rows(material, derived));
        let Some(profile) = material.profiles[derived].as_deref().filter(|_| !rows.is_empty()) else {
            return Vec::new();
        };
        let rows: SmallVec<[&[f64]; 4]> = rows.iter().map(|row| &row[..]).collect();
        let mut best: Vec<(Place, &Profile, Mapping, f64)> = Vec::new();
        let order = |base: &'_ Profile, score| (Reverse(grade(score)), base.frame.id.clone());
        let mut floor = -TIE;
        for (place, base) in self.shapes.iter().enumerate() {
            if base.sets.len() < rows.len() || base.kind != shape.kind {
                continue;
            }
            let best_cell = |row: &&[f64]| {
                base.sets.iter().map(|&set| row[set as usize]).fold(f64::MIN, |a, b| if b > a { b } else { a })
            };
            let bound: f64 = rows.iter().map(best_cell).sum();
            if bound < floor {
                continue;
            }
            let Some(base) = material.profiles[place].as_deref() else { continue };
            if best.get(KEPT_FOR_EACH_FRAME - 1).is_some_and(|worst| order(base, bound) > order(worst.1, worst.3)) {
                continue;
            }
            if let Some((mapping, score)) =
                analyse(material, place, derived, |i, j| rows[j][self.shapes[place].sets[i] as usize])
            {
                best.push((place, base, mapping, score));
                best.sort_by_key(|found| order(found.1, found.3));
                best.truncate(KEPT_FOR_EACH_FRAME);
                floor = best.get(KEPT_FOR_EACH_FRAME - 1).map_or(floor, |worst| worst.3 - 1e-6);
            }
        }
        let candidate =
            |base, mapping, score| Arc::new(Candidate::new(base, profile, mapping, score, material.settings));
        best.into_iter().map(|(place, base, mapping, score)| (place, candidate(base, mapping, score))).collect()
    }
}

/// The paper's candidate from `base` to `derived`, if their words are unrelated and it runs that way.
fn analyse(
    material: Material,
    base: Place,
    derived: Place,
    slot_match: impl Fn(usize, usize) -> f64,
) -> Option<(Mapping, f64)> {
    let (base, derived) = (material.profiles[base].as_ref()?, material.profiles[derived].as_ref()?);
    if base.slots.len() < derived.slots.len() || base.kind != derived.kind {
        return None;
    }
    match pair(base, derived, base.language(material.settings), slot_match) {
        Pairing::Forward(mapping, score) if !base.is_related_to(derived) => Some((mapping, score)),
        _ => None,
    }
}
