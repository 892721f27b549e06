//! What drafting keeps of a clause.

use super::japanese;
use crate::lexicon::{Clause, NounKind, PartOfSpeech, Phrase, Presence, Relation, Voice};
use crate::text::Text;
use std::hash::BuildHasher;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Predicate {
    pub name: Text,
    pub part_of_speech: PartOfSpeech,
}

/// A place in a frame, in the order that frames have. A subject or an object is one slot whatever its case.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Slot {
    Subject,
    Object,
    SecondObject,
    Oblique(Text),
    Clause,
}

pub struct Filler {
    pub slot: Slot,
    pub marker: Text,
    pub noun: Text,
    pub kind: NounKind,
    /// The parse calls it an argument.
    pub is_certain: bool,
    /// Whether it stands before its verb. `None` where its place says nothing, as for a relative or question word.
    pub precedes: Option<bool>,
    /// By a comma.
    pub is_set_off: bool,
}

pub struct Use {
    /// Its place among all uses.
    pub place: usize,
    pub predicate: Predicate,
    pub fillers: Box<[Filler]>,
    pub is_passive: bool,
    /// A noun belongs to it, and nothing shows in which slot.
    pub has_gap: bool,
    /// How often the corpus has this very sentence.
    pub copies: usize,
}

impl Use {
    /// `None` for a clause whose active frame cannot be told, such as a causative.
    pub fn of(clause: &Clause, place: usize) -> Option<Self> {
        let active;
        let clause = if japanese::is_japanese(clause) {
            active = japanese::active(clause)?;
            &active
        } else {
            clause
        };
        if clause.voice == Some(Voice::Causative) || clause.verb().is_empty() {
            return None;
        }

        let marked = clause.phrases.iter().filter(|phrase| !phrase.is_head() && phrase.relation != Relation::Adjunct);
        Some(Self {
            place,
            predicate: Predicate { name: clause.verb().into(), part_of_speech: clause.part_of_speech },
            fillers: marked.map(|phrase| filler(phrase, clause)).collect(),
            is_passive: clause.voice == Some(Voice::Passive),
            has_gap: clause.phrases.iter().any(Phrase::is_head),
            copies: 1,
        })
    }

    /// What it counts for as evidence. A signature that ends a hundred letters says little more than one would.
    pub fn weight(&self) -> usize {
        (self.copies + 1).ilog2() as usize
    }

    pub fn filler(&self, slot: &Slot) -> Option<&Filler> {
        self.fillers.iter().find(|filler| filler.slot == *slot)
    }

    pub fn has(&self, slot: &Slot) -> bool {
        self.filler(slot).is_some()
    }

    pub fn obliques(&self) -> impl Iterator<Item = &Filler> {
        self.fillers.iter().filter(|filler| matches!(filler.slot, Slot::Oblique(_)))
    }

    /// The pronoun, if that is its object.
    pub fn reflexive_object(&self) -> Option<&Text> {
        self.filler(&Slot::Object).filter(|object| object.kind == NounKind::Reflexive).map(|object| &object.noun)
    }

    /// Whether its pattern is read off the clause, and not reconstructed.
    pub fn is_plain(&self) -> bool {
        !self.is_passive && (!self.has_gap || self.has(&Slot::Object))
    }
}

fn filler(phrase: &Phrase, clause: &Clause) -> Filler {
    let slot = match phrase.relation {
        Relation::Subject => Slot::Subject,
        Relation::Object => Slot::Object,
        _ if phrase.particle == Relation::SecondObject.name() => Slot::SecondObject,
        _ if phrase.particle == Relation::Clause.name() => Slot::Clause,
        _ => Slot::Oblique(phrase.particle.clone()),
    };
    let is_in_place = phrase.presence == Presence::Own && phrase.kind != NounKind::Pronoun && !clause.span.is_empty();
    Filler {
        slot,
        marker: phrase.particle.clone(),
        noun: phrase.noun.clone(),
        kind: phrase.kind,
        is_certain: phrase.relation.is_argument(),
        precedes: is_in_place.then_some(phrase.span.start < clause.span.start),
        is_set_off: is_in_place && phrase.is_set_off,
    }
}

/// The same for the copies of one clause. It leaves out the text, which an index does not hold in memory.
pub fn fingerprint(clause: &Clause) -> u64 {
    let hasher = std::hash::BuildHasherDefault::<std::hash::DefaultHasher>::default();
    hasher.hash_one((&clause.verbs, clause.span, &clause.phrases))
}
