//! The paper's Tables 1 and 2, and what folding has saved.

use super::rankings::Row;
use crate::lexicon::{Argument, Body, Frame, Lexicon, Link, Paradigm, Pattern};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tally {
    pub score: f64,
    pub count: usize,
    pub inconsistent: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TypeSummary {
    pub pattern: Pattern,
    /// Its first link.
    pub example: Link,
    pub total: Tally,
    /// In the order of [`Paradigm::ALL`].
    pub paradigms: [Tally; Paradigm::ALL.len()],
}

impl TypeSummary {
    /// By falling total score.
    pub fn of<'a>(rows: impl Iterator<Item = &'a Row>) -> Vec<Self> {
        let mut types: FxHashMap<&Pattern, Self> = FxHashMap::default();
        for candidate in rows.map(|row| &row.candidate) {
            let summary = types.entry(&candidate.pattern).or_insert_with(|| Self {
                pattern: candidate.pattern.clone(),
                example: candidate.link.clone(),
                total: Tally::default(),
                paradigms: Default::default(),
            });
            for tally in [&mut summary.total, &mut summary.paradigms[candidate.paradigm as usize]] {
                tally.score += candidate.score;
                tally.count += 1;
                tally.inconsistent += usize::from(candidate.is_inconsistent());
            }
        }
        let mut types: Vec<_> = types.into_values().collect();
        types.sort_by(|a, b| b.total.score.total_cmp(&a.total.score).then_with(|| a.pattern.cmp(&b.pattern)));
        types
    }
}

/// Sizes, counted in fields that have a value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Savings {
    pub frames: usize,
    pub folded: usize,
    pub flat_fields: usize,
    pub stored_fields: usize,
}

impl Savings {
    pub fn of(lexicon: &Lexicon) -> Self {
        let mut savings = Self { frames: lexicon.frame_count(), ..Self::default() };
        for entry in lexicon.unordered_entries() {
            let (stored, flat) = match &entry.body {
                Body::Base(arguments) => {
                    let fields = entry.details.size() + arguments.iter().map(Argument::size).sum::<usize>();
                    (fields, fields)
                }
                Body::Derived(alternation) => {
                    savings.folded += 1;
                    let overrides: usize = alternation.slots.iter().map(|slot| slot.overrides.size()).sum();
                    let size =
                        |frame: Frame| frame.details.size() + frame.arguments.iter().map(Argument::size).sum::<usize>();
                    (entry.details.size() + overrides, lexicon.frame(&entry.id).map_or(0, size))
                }
            };
            savings.stored_fields += stored;
            savings.flat_fields += flat;
        }
        savings
    }

    /// The share of fields that no longer need storing.
    pub fn share_saved(&self) -> f64 {
        if self.flat_fields == 0 { 0.0 } else { 1.0 - self.stored_fields as f64 / self.flat_fields as f64 }
    }
}
