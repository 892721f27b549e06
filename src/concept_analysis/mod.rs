//! Formal concept analysis: a lattice of the verbs that behave alike, by their frames or their alternations.

mod closed_sets;
mod context;
mod keeping;
mod lattice;
mod near_misses;
mod picture;
#[cfg(test)]
mod tests;

pub use closed_sets::TooMany;
pub use context::{Basis, Behaviour, BehaviourKind, Context, Verb};
pub use lattice::{FormalConcept, FormalLattice};
pub use near_misses::{NearMiss, Remedy};
