//! The concept lattice of Palmer & Wu, and what translation needs beside it.

use super::languages::english::INSTRUMENT_PREPOSITION;
use super::{Lexicon, Restriction, is_default};
use crate::hierarchy::{ClassId, Hierarchy};
use crate::text::{Text, join};
use imbl::OrdMap;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};

/// The two hierarchies of a lexicon.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum HierarchyKind {
    Thesaurus,
    Lattice,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Participant {
    Subject,
    Object,
    Instrument,
}

impl Participant {
    pub const ALL: [Self; 3] = [Self::Subject, Self::Object, Self::Instrument];

    pub fn name(self) -> &'static str {
        match self {
            Self::Subject => "subject",
            Self::Object => "object",
            Self::Instrument => "instrument",
        }
    }
}

/// A verb with its arguments. An empty noun is an absent one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Use {
    pub verb: Text,
    /// In the order of [`Participant::ALL`].
    pub nouns: [Text; 3],
}

impl Use {
    pub fn noun(&self, participant: Participant) -> Option<&str> {
        let noun = &self.nouns[participant as usize];
        if noun.is_empty() { None } else { Some(noun) }
    }

    /// The one that says most about the verb's sense: the object, or else the subject.
    pub fn main_participant(&self) -> Participant {
        if self.noun(Participant::Object).is_some() { Participant::Object } else { Participant::Subject }
    }

    /// "man break window with hammer".
    pub fn text(&self) -> String {
        let [subject, object, instrument] = &self.nouns;
        let preposition = if instrument.is_empty() { "" } else { INSTRUMENT_PREPOSITION };
        let words = [subject.as_str(), &self.verb, object, preposition, instrument];
        join(words.into_iter().filter(|word| !word.is_empty()), " ")
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TestUse {
    pub given: Use,
    /// Any of these is right.
    pub expected: Vec<Text>,
}

/// Default knowledge of a concept: what takes part in it. Sense extension goes by this.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Expectation {
    pub subject: Vec<Restriction>,
    pub object: Vec<Restriction>,
}

/// Chooses the action of a verb-adjective compound where the source verb names none.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ActionRule {
    pub participant: Participant,
    /// With none, the rule always applies.
    #[serde(default, skip_serializing_if = "is_default")]
    pub restrictions: Vec<Restriction>,
    pub action: ClassId,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Compounding {
    /// The first that applies and gives no blocked compound is used.
    pub rules: Vec<ActionRule>,
    pub blocked: Vec<Text>,
    /// What every compound means beside its action and its result, such as causation.
    pub adds: Vec<ClassId>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lattice {
    /// Each root is a domain.
    pub concepts: Hierarchy,
    /// Of the domains whose weight is not 1.
    pub weights: OrdMap<ClassId, f64>,
    /// A concept with none has those of the nearest concept above it.
    pub expectations: OrdMap<ClassId, Expectation>,
    pub compounding: Compounding,
    pub tests: imbl::Vector<TestUse>,
}

impl Lattice {
    pub const HIGHEST_WEIGHT: f64 = 1000.0;

    pub fn weight(&self, domain: &ClassId) -> f64 {
        self.weights.get(domain).copied().unwrap_or(1.0)
    }

    pub fn expectation(&self, concept: &ClassId) -> Option<&Expectation> {
        self.concepts.ancestors(concept).into_iter().find_map(|above| self.expectations.get(above))
    }

    pub fn restrictions(&self) -> impl Iterator<Item = &Restriction> {
        let expected =
            self.expectations.values().flat_map(|expectation| expectation.subject.iter().chain(&expectation.object));
        expected.chain(self.compounding.rules.iter().flat_map(|rule| &rule.restrictions))
    }
}

impl Lexicon {
    /// The concepts that senses are attached to, each with the spellings of those senses.
    pub fn verbs_by_concept(&self) -> BTreeMap<&ClassId, BTreeSet<&Text>> {
        let mut verbs: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
        for frame in self.frames() {
            let Some(word) = self.word(&frame.word.id) else { continue };
            for (id, _) in
                frame.details.concepts.iter().filter_map(|id| self.lattice.concepts.classes.get_key_value(id))
            {
                verbs.entry(id).or_default().insert(&word.orthography);
            }
        }
        verbs
    }
}

/// A use whose sense is known.
#[derive(Clone, Debug)]
pub struct TaggedUse {
    pub given: Use,
    pub sense: super::FrameId,
}
