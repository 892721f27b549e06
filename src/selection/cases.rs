//! What matching needs to know of a language.

use super::nouns::NounClasses;
use super::slots::Slot;
use crate::hierarchy::Concept;
use crate::lexicon::{Clause, Language, Marker, Phrase, Relation};
use crate::text::Text;
use std::sync::Arc;

/// How a language marks its cases, and how its noun phrases are read.
#[derive(Debug)]
pub struct CaseSystem {
    pub nominative: &'static str,
    pub accusative: &'static str,
    /// It marks times too.
    pub dative: &'static str,
    /// It marks what a thing is called, or said to be.
    pub quotative: &'static str,
    /// The case markers in their standard order.
    pub order: &'static [&'static str],
    /// The parse, and not the marker, says which phrases need a slot. The cases above are then empty.
    pub goes_by_relations: bool,
    /// A marker in its standard spelling.
    pub spelling: fn(&str) -> Text,
    /// The marker of a slot, from what a dictionary writes for it.
    pub slot_marker: fn(&str) -> Text,
    /// The case that a phrase's marker shows. `None` where it hides the case, as a topic's does.
    pub overt_case: fn(&str) -> Option<&str>,
    /// The commoner marker that this one can replace, which is often all that a dictionary lists.
    pub stands_in_for: fn(&str) -> Option<&'static str>,
    /// A noun phrase without its modifiers.
    pub head_noun: fn(&str) -> &str,
    /// The classes of a noun phrase.
    pub find_noun: for<'a> fn(&str, &'a NounClasses) -> Option<&'a Arc<[Concept]>>,
    /// Whether its spelling shows that a noun is a time.
    pub is_time: fn(&str) -> bool,
    /// Whether a verb is made from the name of an action.
    pub names_an_action: fn(&str) -> bool,
}

impl CaseSystem {
    pub fn of(language: &Language) -> &'static Self {
        if language.is_japanese() { &super::japanese::CASES } else { &super::general::CASES }
    }

    /// `None` where the case is hidden.
    pub fn case_of<'a>(&self, phrase: &'a Phrase) -> Option<&'a str> {
        (self.overt_case)(&phrase.particle)
    }

    /// The case that a phrase has in a slot, where it shows none: the nominative if the slot has it.
    pub fn hidden_marker<'a>(&self, slot: &'a Slot) -> Option<&'a str> {
        slot.markers.iter().find(|marker| *marker == self.nominative).or(slot.markers.first()).map(Text::as_str)
    }

    /// A phrase in a core case cannot be an adjunct.
    pub fn is_core(&self, case: &str) -> bool {
        case == self.nominative || case == self.accusative
    }

    /// Whether a frame is abandoned for having no place for a phrase. `was_refused`: it has a slot with the marker.
    pub fn needs_slot(&self, phrase: &Phrase, case: &str, was_refused: bool) -> bool {
        // One adposition can mark both an argument and an adjunct, as in "put it on the shelf on Monday".
        if self.goes_by_relations { phrase.relation.is_argument() } else { self.is_core(case) || was_refused }
    }

    /// Where a slot or a phrase stands in the standard order, by the first marker that it has. The unknown come last.
    pub fn rank(&self, has: impl Fn(&str) -> bool) -> usize {
        self.order.iter().position(|marker| has(marker)).unwrap_or(self.order.len())
    }

    /// Takes each case that is not known to be the first of nominative and accusative that is free.
    pub fn guess_hidden(&self, mut cases: Vec<Option<Marker>>) -> Vec<Marker> {
        for place in 0..cases.len() {
            if cases[place].is_none() {
                let mut core = [self.nominative, self.accusative].into_iter();
                let free = core.find(|&case| !cases.contains(&Some(case.into())));
                cases[place] = Some(free.unwrap_or(self.nominative).into());
            }
        }
        cases.into_iter().flatten().collect()
    }

    /// The case of each phrase, with no frame to go by.
    pub fn guess(&self, clause: &Clause) -> Vec<Marker> {
        let known = |phrase: &Phrase| match self.case_of(phrase) {
            None if phrase.relation == Relation::Adjunct && !self.dative.is_empty() => Some(self.dative.into()),
            None if clause.can_have_nominative_object() && !phrase.is_head() => Some(self.nominative.into()),
            None if clause.has_no_object() => Some(self.nominative.into()),
            case => case.map(Marker::from),
        };
        self.guess_hidden(clause.phrases.iter().map(known).collect())
    }
}
