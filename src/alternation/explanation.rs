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
    let mut terms = Vec::new();
    for (from, base_argument) in base.arguments.iter().enumerate() {
        let Some(to) = mapping.target(from) else { continue };
        let Some(derived_argument) = derived.arguments.get(to) else { continue };

        let source = Slot::of(base_argument, cohesion);
        let target = Slot::of(derived_argument, cohesion);
        terms.push(SlotTerm {
            base: from,
            derived: to,
            score: slot_match(cohesion, &source.classes, &target.classes),
            classes: covering_pairs(cohesion, &source.classes, &target.classes),
            fillers_overlap: source.admits(&target),
        });
    }
    terms
}
