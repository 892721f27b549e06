//! How agent-like each class is, judged by how often the lexicon has it as a subject.

use crate::alternation::profile::Profile;
use crate::hierarchy::{Cohesion, Hierarchy, Node};
use crate::lists::sorted_set;
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// The share of slots that are subjects, before any are counted.
const PRIOR_SHARE: f64 = 0.45;
/// How many slots a prior share is worth.
const PRIOR_SLOTS: f64 = 5.0;

#[derive(Clone, Copy, Default)]
struct Counts {
    /// A frame's first slot is taken to be its subject.
    subjects: f64,
    slots: f64,
}

/// A slot with more agency than this is agent-like.
const AGENT_LIKE: f64 = 0.5;

pub fn is_agent_like(agency: f64) -> bool {
    agency > AGENT_LIKE
}

pub struct Agency {
    counts: FxHashMap<Node, Counts>,
    by_class: FxHashMap<Node, f64>,
}

impl Agency {
    pub fn new(profiles: &[Arc<Profile>], thesaurus: &Hierarchy, cohesion: &Cohesion) -> Self {
        let counts = counts_under_classes(profiles, cohesion);
        Self { by_class: agency_of_classes(&counts, thesaurus, cohesion), counts }
    }

    /// With some frames taken out, and others put in.
    pub fn edited(
        &self,
        removed: &[Arc<Profile>],
        added: &[Arc<Profile>],
        thesaurus: &Hierarchy,
        cohesion: &Cohesion,
    ) -> Self {
        let mut counts = self.counts.clone();
        for (profiles, sign) in [(removed, -1.0), (added, 1.0)] {
            for (class, change) in counts_under_classes(profiles, cohesion) {
                let sums = counts.entry(class).or_default();
                sums.subjects += sign * change.subjects;
                sums.slots += sign * change.slots;
            }
        }
        Self { by_class: agency_of_classes(&counts, thesaurus, cohesion), counts }
    }

    /// The mean over a slot's classes, from 0 to 1. They must be in use.
    pub fn of(&self, classes: &[Node]) -> f64 {
        classes.iter().map(|class| self.by_class[class]).sum::<f64>() / classes.len().max(1) as f64
    }
}

/// For each class in use: the share of subjects among the slots under it, drawn towards its parents' share.
fn agency_of_classes(
    counts: &FxHashMap<Node, Counts>,
    thesaurus: &Hierarchy,
    cohesion: &Cohesion,
) -> FxHashMap<Node, f64> {
    let mut agency: FxHashMap<Node, f64> = FxHashMap::default();
    // A parent has more tokens than its child, so it has a later number.
    for class in sorted_set(counts.keys().copied()).into_iter().rev() {
        let parents = cohesion.class(class).into_iter().flat_map(|class| thesaurus.parents(class));
        let of_parents: Vec<f64> = parents.filter_map(|parent| agency.get(&cohesion.node(parent)?).copied()).collect();
        let prior =
            if of_parents.is_empty() { PRIOR_SHARE } else { of_parents.iter().sum::<f64>() / of_parents.len() as f64 };

        let Counts { subjects, slots } = counts[&class];
        agency.insert(class, (subjects + PRIOR_SLOTS * prior) / (slots + PRIOR_SLOTS));
    }
    agency
}

/// A slot counts once for each class that is at or above any of its own.
fn counts_under_classes(profiles: &[Arc<Profile>], cohesion: &Cohesion) -> FxHashMap<Node, Counts> {
    let mut by_class: FxHashMap<Node, Counts> = FxHashMap::default();
    for (classes, counts) in counts_of_class_sets(profiles) {
        for &class in sorted_set(classes.iter().flat_map(|&class| cohesion.ancestors(class))) {
            let sums = by_class.entry(class).or_default();
            sums.subjects += counts.subjects;
            sums.slots += counts.slots;
        }
    }
    by_class
}

/// Every set in use has an entry, even if none of its slots count.
fn counts_of_class_sets(profiles: &[Arc<Profile>]) -> FxHashMap<&[Node], Counts> {
    let mut by_set: FxHashMap<&[Node], Counts> = FxHashMap::default();
    for profile in profiles {
        for (position, slot) in profile.slots.iter().enumerate() {
            let counts = by_set.entry(&slot.classes).or_default();
            // The only slot of a frame is its subject whatever fills it, and an unrestricted slot says nothing.
            if profile.valency() > 1 && !profile.frame.arguments[position].restrictions.is_empty() {
                counts.subjects += f64::from(position == 0);
                counts.slots += 1.0;
            }
        }
    }
    by_set
}
