//! A predicate with its case elements, from whatever source.

use super::Auxiliary;
use crate::text::Text;

/// A case element: a noun with its marker.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Phrase {
    pub noun: Text,
    /// Empty for the head of a relative clause.
    pub particle: Text,
}

impl Phrase {
    /// Whether it is the noun that a relative clause modifies.
    pub fn is_head(&self) -> bool {
        self.particle.is_empty()
    }

    pub fn text(&self) -> String {
        if self.is_head() { self.noun.to_string() } else { format!("{}-{}", self.noun, self.particle) }
    }
}

/// Whether a clause is used as a noun.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Nominal {
    #[default]
    No,
    Yes,
    /// As the topic of a cleft sentence.
    Cleft,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Clause {
    pub id: Text,
    /// The sentence, if there is one.
    pub text: Text,
    /// The dictionary forms that the predicate could have.
    pub verbs: Vec<Text>,
    /// The predicate as it was written, with what follows it unless that is a head noun.
    pub surface: Text,
    pub auxiliaries: Vec<Auxiliary>,
    pub is_perfective: bool,
    pub nominal: Nominal,
    pub phrases: Vec<Phrase>,
}

impl Clause {
    pub fn verb(&self) -> &str {
        self.verbs.first().unwrap_or(&self.surface)
    }
}
