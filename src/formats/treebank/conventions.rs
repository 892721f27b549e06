//! What UD leaves to each language, as one treebank has it.

use crate::text::Text;
use rustc_hash::FxHashMap;

/// The two languages whose treebanks cut words in ways that need rules of their own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Script {
    Japanese,
    Korean,
    #[default]
    Other,
}

/// What the markers of the core arguments are named after.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Naming {
    /// `subject`, `object`, `object2`.
    #[default]
    Positions,
    /// `Nom`, `Acc`, and `auf+Acc` for obliques.
    Cases,
    Particles,
}

/// The markers that the core arguments have unless their words show another.
#[derive(Clone, Debug, Default)]
pub struct CoreMarkers {
    /// Of a clause with no object.
    pub subject: Text,
    /// Of a clause with one. It differs in an ergative language.
    pub agent: Text,
    pub object: Text,
    pub second_object: Text,
}

/// The commonest case after an adposition.
#[derive(Clone, Debug)]
pub struct Government {
    pub case: Text,
    /// It takes no other, so another is a slip of the annotation.
    pub is_fixed: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Conventions {
    pub script: Script,
    pub naming: Naming,
    pub core: CoreMarkers,
    /// Subjects and objects hardly ever have each other's case, so one that does was mistaken for it.
    pub keeps_cases_apart: bool,
    pub government: FxHashMap<Text, Government>,
    /// A verb's particle is its prefix in the dictionary: `anfangen`, not `give up`.
    pub joins_particles: bool,
    /// The form that stands for every reflexive pronoun, where one outnumbers the rest.
    pub reflexive: Option<Text>,
    /// It tells `nsubj:pass` from `nsubj`.
    pub marks_passive_subjects: bool,
    /// Beside a clause, as in "tell Kim that…", it has `iobj` rather than `obj`.
    pub has_second_objects_with_clauses: bool,
}
