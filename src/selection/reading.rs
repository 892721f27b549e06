//! One way to put the phrases of a clause into the slots of a frame.

use super::slots::{Slot, VoiceFrame};
use crate::lexicon::{Clause, Marker, Relation};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    Slot(usize),
    /// A free element, or a topic or head noun outside the frame.
    Adjunct,
    /// The frame has no place for it, and was resurrected without it.
    Refused,
}

#[derive(Clone, Debug)]
pub struct Reading {
    pub frame: Arc<VoiceFrame>,
    /// For each phrase of the clause.
    pub placements: Vec<Placement>,
    pub points: f64,
    /// An obligatory slot that no phrase fills. Japanese can leave out any, so it never has one.
    pub lacks: Option<usize>,
}

impl Reading {
    /// Before any phrase is placed.
    pub(super) fn new(frame: Arc<VoiceFrame>, clause: &Clause) -> Self {
        Self { points: -frame.cost, placements: vec![Placement::Adjunct; clause.phrases.len()], lacks: None, frame }
    }

    /// A copy in which one more phrase is placed, for these points.
    pub(super) fn with(&self, phrase: usize, placement: Placement, points: f64) -> Self {
        let mut next = Self { points: self.points + points, ..self.clone() };
        next.placements[phrase] = placement;
        next
    }

    pub fn is_resurrected(&self) -> bool {
        self.placements.contains(&Placement::Refused)
    }

    pub fn fits(&self) -> bool {
        !self.is_resurrected() && self.lacks.is_none()
    }

    /// The slot that a phrase is in.
    pub fn slot(&self, phrase: usize) -> Option<&Slot> {
        match self.placements[phrase] {
            Placement::Slot(slot) => self.frame.slots.get(slot),
            Placement::Adjunct | Placement::Refused => None,
        }
    }

    /// Each phrase's marker after voice. A hidden case is that of the phrase's slot.
    pub fn cases(&self, clause: &Clause) -> Vec<Marker> {
        let cases = self.frame.cases;
        let known = clause.phrases.iter().enumerate().map(|(place, phrase)| match cases.case_of(phrase) {
            Some(overt) => Some(overt.into()),
            None if phrase.relation == Relation::Adjunct && !cases.dative.is_empty() => Some(cases.dative.into()),
            None if self.slot(place).is_none() && clause.has_no_object() => Some(cases.nominative.into()),
            None => Some(cases.hidden_marker(self.slot(place)?)?.into()),
        });
        cases.guess_hidden(known.collect())
    }

    pub(super) fn is_filled(&self, slot: usize) -> bool {
        self.placements.contains(&Placement::Slot(slot))
    }

    pub(super) fn filled_count(&self) -> usize {
        self.placements.iter().filter(|placement| matches!(placement, Placement::Slot(_))).count()
    }

    pub(super) fn name(&self) -> String {
        format!("{}, {}", self.frame.frame.sense_name(), self.frame.voice())
    }
}
