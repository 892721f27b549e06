//! Times and places, which any predicate can have.

use super::cases::{is_time, sets_the_scene};
use crate::lexicon::languages::japanese::{DATIVE, TOPIC};
use crate::lexicon::{Clause, Phrase, Relation};
use crate::selection::Selector;

/// What marks the place of an event.
const LOCATIVES: [&str; 3] = ["で", "にて", "において"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Circumstance {
    Time,
    Place,
}

impl Selector {
    /// What a phrase would be if it were an adjunct.
    pub fn circumstance(&self, phrase: &Phrase) -> Option<Circumstance> {
        let noun = || self.nouns.look_up(&phrase.noun);
        let is_time = match phrase.case() {
            None => phrase.particle == TOPIC && is_time(&phrase.noun),
            Some(DATIVE | "から" | "まで" | "までに") => self.nouns.is_time(&phrase.noun, &noun()),
            Some(case) if LOCATIVES.contains(&case) => {
                return self.nouns.is_place(&noun()).then_some(Circumstance::Place);
            }
            Some(_) => false,
        };
        is_time.then_some(Circumstance::Time)
    }

    /// A time or a place is kept out of the slots, unless a frame of the verb has a slot that asks for one.
    pub(super) fn mark_adjuncts(&self, clause: &mut Clause) {
        for place in 0..clause.phrases.len() {
            let phrase = &clause.phrases[place];
            if let Some(circumstance) = self.circumstance(phrase)
                && !self.is_asked_for(phrase, circumstance, clause)
            {
                clause.phrases[place].relation = Relation::Adjunct;
            }
        }
    }

    fn is_asked_for(&self, phrase: &Phrase, circumstance: Circumstance, clause: &Clause) -> bool {
        if phrase.case().is_none() && sets_the_scene(&phrase.noun) {
            return false;
        }
        let is_alike =
            |example: &str| self.circumstance(&Phrase::new(example, phrase.particle.clone())) == Some(circumstance);
        let case = phrase.case().unwrap_or(self.nouns.cases.nominative);
        let mut arguments = self.frames_of(clause).flat_map(|frame| frame.arguments.iter());
        arguments.any(|argument| {
            // では beside が is an alternative marker of the subject: Nomura & Muraki, Figure 1.
            let has = |wanted: &str| argument.markers.iter().any(|marker| marker.as_ref() == wanted);
            if circumstance == Circumstance::Place && has(&phrase.particle) && has(self.nouns.cases.nominative) {
                return true;
            }
            argument.markers.iter().any(|marker| {
                [case, &phrase.particle].contains(&(self.nouns.cases.slot_marker)(marker.as_ref()).as_str())
            }) && (argument.examples.iter().chain(&argument.fillers).any(|example| is_alike(example))
                || argument.wanted_classes().into_iter().any(|class| match circumstance {
                    Circumstance::Time => self.nouns.is_time_class(class),
                    Circumstance::Place => self.nouns.is_place_class(class),
                }))
        })
    }
}
