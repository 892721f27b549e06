//! The paper's Tables 1 and 2, and what folding has saved.

use super::candidate::Candidate;
use super::ranking::Row;
use crate::lexicon::{Argument, Body, Entry, FrameId, Lexicon, Link, Paradigm, Pattern};
use rustc_hash::FxHashMap;

/// Sums over some candidates: one group of columns in Table 2.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tally {
    pub score: f64,
    pub count: usize,
    pub inconsistent: usize,
}

impl Tally {
    fn add(&mut self, candidate: &Candidate) {
        self.score += candidate.score;
        self.count += 1;
        self.inconsistent += usize::from(candidate.is_inconsistent());
    }
}

/// One alternation type: a row of Table 2.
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
            summary.total.add(candidate);
            summary.paradigms[candidate.paradigm as usize].add(candidate);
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
            savings.add(entry, lexicon);
        }
        savings
    }

    /// These savings are those of `before`, and `after` differs from it in no other frames.
    pub fn edited<'a>(self, before: &Lexicon, after: &Lexicon, frames: impl Iterator<Item = &'a FrameId>) -> Self {
        let mut removed = Self::default();
        let mut added = Self::default();
        for frame in frames {
            for (savings, lexicon) in [(&mut removed, before), (&mut added, after)] {
                if let Some(entry) = lexicon.entry(frame) {
                    savings.add(entry, lexicon);
                }
            }
        }

        Self {
            frames: after.frame_count(),
            folded: self.folded + added.folded - removed.folded,
            flat_fields: self.flat_fields + added.flat_fields - removed.flat_fields,
            stored_fields: self.stored_fields + added.stored_fields - removed.stored_fields,
        }
    }

    fn add(&mut self, entry: &Entry, lexicon: &Lexicon) {
        match &entry.body {
            Body::Base(arguments) => {
                let fields = entry.details.size() + fields_of(arguments);
                self.stored_fields += fields;
                self.flat_fields += fields;
            }
            Body::Derived(alternation) => {
                let overrides: usize = alternation.slots.iter().map(|slot| slot.overrides.size()).sum();
                self.folded += 1;
                self.stored_fields += entry.details.size() + overrides;
                if let Some(frame) = lexicon.frame(&entry.id) {
                    self.flat_fields += frame.details.size() + fields_of(&frame.arguments);
                }
            }
        }
    }

    /// The share of fields that no longer need storing.
    pub fn share_saved(&self) -> f64 {
        if self.flat_fields == 0 { 0.0 } else { 1.0 - self.stored_fields as f64 / self.flat_fields as f64 }
    }
}

fn fields_of(arguments: &[Argument]) -> usize {
    arguments.iter().map(Argument::size).sum()
}
