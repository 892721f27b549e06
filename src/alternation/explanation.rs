//! A score opened into its terms.

use super::profile::Slot;
use super::slot_match::{covering_pairs, slot_match};
use crate::hierarchy::{Cohesion, Node};
use crate::lexicon::{Frame, Mapping};

/// One term of equation 4.
pub struct SlotTerm {
    pub base: usize,
    pub derived: usize,
    pub score: f64,
    /// The pairs of classes whose mean `classmatch` is the score.
    pub classes: Vec<(Node, Node)>,
    /// Whether equation 5 allows the two slots to be mapped.
    pub fillers_overlap: bool,
}

/// The terms in base order.
pub fn slot_terms(base: &Frame, derived: &Frame, mapping: Mapping, cohesion: &Cohesion) -> Vec<SlotTerm> {
    let terms = base.arguments.iter().enumerate().filter_map(|(position, argument)| {
        let target = mapping.target(position)?;
        let (from, to) = (Slot::of(argument, cohesion), Slot::of(derived.arguments.get(target)?, cohesion));
        Some(SlotTerm {
            base: position,
            derived: target,
            score: slot_match(cohesion, &from.classes, &to.classes),
            classes: covering_pairs(cohesion, &from.classes, &to.classes),
            fillers_overlap: from.admits(&to),
        })
    });
    terms.collect()
}
