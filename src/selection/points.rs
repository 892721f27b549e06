//! How plausible a reading is. Points are logarithms of plausibility: `docs/frame-selection.md` says where they come from.

use super::cases::CaseSystem;
use super::nouns::{NEAR_MISS, NEUTRAL, Noun, NounIndex};
use super::reading::Reading;
use super::slots::{Slot, VoiceFrame};
use crate::hierarchy::ClassId;
use crate::lexicon::{Argument, Auxiliary, Clause, Phrase, Relation, ReruSense};

const FILLED: f64 = 2.0;
/// By a marker that only stands in for the slot's own.
const FILLED_BY_STAND_IN: f64 = 1.5;
// For the head of a relative clause. A topic has its points in `topics`.
const HEAD_AS_SUBJECT: f64 = 1.8;
const HEAD_AS_OBJECT: f64 = 2.4;
const HEAD_AS_OTHER: f64 = -0.5;
/// For a phrase with a hidden case that is left outside the frame.
pub const OUTSIDE: f64 = -2.0;
const RESTRICTION: f64 = 0.7;
const EXAMPLE: f64 = 1.0;
const AGENTHOOD: f64 = 1.3;
/// For the one who does a favour, in the dative that the verb's own recipient could have too.
const BENEFACTOR: f64 = 1.5;
/// For a passive that puts a person in the slot of a place, or says nothing of what befell its subject. It is more than
/// the reru procedure can make up for.
const ODD_PASSIVE: f64 = -6.0;
const EMPTY_CORE: f64 = -0.3;
const EMPTY_OTHER: f64 = -0.1;
const EMPTY_IDIOM: f64 = -3.0;
const OUT_OF_ORDER: f64 = -0.2;

/// One phrase's part in the points of a reading.
pub struct Term {
    pub points: f64,
    /// The noun's most salient class, and whether any of its classes meets the restrictions. `None` if either is lacking.
    pub fit: Option<(ClassId, bool)>,
    /// The noun is an example or a filler of the slot.
    pub is_listed: bool,
}

/// A clause with its nouns looked up, which says what each phrase is worth in a slot.
pub struct Scorer<'a> {
    pub clause: &'a Clause,
    pub cases: &'a CaseSystem,
    pub(super) index: &'a NounIndex,
    /// For each phrase.
    pub(super) nouns: Vec<Noun>,
}

impl<'a> Scorer<'a> {
    pub fn new(clause: &'a Clause, index: &'a NounIndex) -> Self {
        let nouns = clause.phrases.iter().map(|phrase| index.look_up(&phrase.noun)).collect();
        Self { clause, cases: index.cases, index, nouns }
    }

    /// The places of the phrases whose nouns the thesaurus lacks.
    pub fn unknown_nouns(&self) -> Vec<usize> {
        (0..self.nouns.len()).filter(|&place| !self.nouns[place].is_known()).collect()
    }

    pub fn is_time(&self, place: usize) -> bool {
        self.index.is_time(&self.clause.phrases[place].noun, &self.nouns[place])
    }

    /// The marker by which a slot can take a phrase, if it can.
    pub fn marker<'b>(&self, phrase: &'b Phrase, slot: &'b Slot) -> Option<&'b str> {
        if let Some(case) = self.cases.case_of(phrase) {
            // A slot may list a case with its topic marker as a marker of its own.
            let own = [phrase.particle.as_str(), case].into_iter().find(|marker| slot.has(marker));
            return own.or_else(|| self.stand_in(case, slot));
        }

        // A topic can hide only the core cases and the dative. The head of a relative clause can hide any.
        let marker = self.cases.hidden_marker(slot)?;
        let can_be_hidden = self.cases.is_core(marker) || marker == self.cases.dative || phrase.is_head();
        can_be_hidden.then_some(marker)
    }

    /// へ can fill a slot that lists only に, unless a phrase has に or voice has made the slot's marker.
    fn stand_in(&self, case: &str, slot: &Slot) -> Option<&'static str> {
        let cases = self.cases;
        let marker = (cases.stands_in_for)(case).filter(|marker| slot.has(marker))?;
        let is_rival = |phrase: &Phrase| cases.case_of(phrase) == Some(marker) && phrase.relation != Relation::Adjunct;
        let is_from_voice = marker == cases.dative && !slot.was(marker, cases);
        (!is_from_voice && !self.clause.phrases.iter().any(is_rival)).then_some(marker)
    }

    /// For putting a phrase into a slot.
    pub fn points(&self, place: usize, frame: &VoiceFrame, slot: &Slot, marker: &str) -> f64 {
        let is_topic = self.is_topic(place);
        let for_case = if is_topic {
            self.topic_points(place, frame, slot, marker)
        } else {
            self.case_points(place, frame, slot, marker)
        };
        let Some(argument) = &slot.argument else { return for_case };

        let for_example = if is_listed(argument, &self.clause.phrases[place]) { EXAMPLE } else { 0.0 };
        let for_restriction = match self.index.fit(&self.nouns[place], &argument.restrictions, marker) {
            Some(fit) if !is_topic => RESTRICTION * (fit - NEUTRAL),
            _ => 0.0,
        };
        for_case + for_example + for_restriction
    }

    fn case_points(&self, place: usize, frame: &VoiceFrame, slot: &Slot, marker: &str) -> f64 {
        let cases = self.cases;
        let is_favour = marker == cases.dative && self.clause.auxiliaries.contains(&Auxiliary::Morau);
        if is_favour && slot.was(cases.nominative, cases) && self.nouns[place].agenthood >= NEUTRAL {
            FILLED + BENEFACTOR
        } else if let Some(case) = cases.case_of(&self.clause.phrases[place]) {
            if (cases.stands_in_for)(case) == Some(marker) { FILLED_BY_STAND_IN } else { FILLED }
        } else if marker == cases.nominative && frame.has(cases.accusative) {
            HEAD_AS_SUBJECT + AGENTHOOD * (self.nouns[place].agenthood - NEUTRAL)
        } else if marker == cases.nominative {
            HEAD_AS_SUBJECT
        } else if marker == cases.accusative {
            HEAD_AS_OBJECT
        } else {
            HEAD_AS_OTHER
        }
    }

    /// What a phrase adds to a reading, if it is in a slot.
    pub fn term(&self, reading: &Reading, place: usize) -> Option<Term> {
        let phrase = &self.clause.phrases[place];
        let slot = reading.slot(place)?;
        let marker = self.marker(phrase, slot)?;
        let mut term = Term { points: self.points(place, &reading.frame, slot, marker), fit: None, is_listed: false };

        if let Some(argument) = &slot.argument {
            term.is_listed = is_listed(argument, phrase);
            let noun = &self.nouns[place];
            if let Some(class) = self.index.salient_class(noun)
                && let Some(fit) = self.index.fit(noun, &argument.restrictions, marker)
            {
                term.fit = Some((class, fit > NEAR_MISS));
            }
        }
        Some(term)
    }

    /// Once every phrase is placed: for the slots left empty, and for each pair of phrases against the standard order.
    pub fn closing_points(&self, reading: &Reading) -> f64 {
        let empty = reading.frame.slots.iter().enumerate().filter(|&(number, _)| !reading.is_filled(number));
        let for_empty: f64 = empty.map(|(_, slot)| self.empty_slot_points(slot)).sum();
        let for_voice = if self.is_odd_passive(reading) { ODD_PASSIVE } else { 0.0 };
        for_empty + for_voice + OUT_OF_ORDER * self.inversions(reading) as f64
    }

    /// Either would make a passive of the honorific 先生は帰られた.
    fn is_odd_passive(&self, reading: &Reading) -> bool {
        if reading.frame.sense != Some(ReruSense::Passive) {
            return false;
        }
        let cases = self.cases;
        let is_subject = |&place: &usize| reading.slot(place).is_some_and(|slot| slot.has(cases.nominative));
        let Some(place) = (0..reading.placements.len()).find(is_subject) else { return false };
        let Some(subject) = reading.slot(place) else { return false };
        match &subject.argument {
            Some(argument) => {
                let was_core = subject.was(cases.nominative, cases) || subject.was(cases.accusative, cases);
                !was_core && self.index.is_person(&self.nouns[place]) && self.index.wants_no_person(argument)
            }
            None => !subject.roles.is_empty() && reading.filled_count() == 1,
        }
    }

    fn empty_slot_points(&self, slot: &Slot) -> f64 {
        if !slot.fillers().is_empty() {
            EMPTY_IDIOM
        } else if slot.markers.iter().any(|marker| self.cases.is_core(marker)) {
            EMPTY_CORE
        } else {
            EMPTY_OTHER
        }
    }

    /// Slots with the same marker should come in the frame's order, and then those that voice added, as in Nomura &
    /// Muraki's 3-3d.
    fn inversions(&self, reading: &Reading) -> usize {
        let slots = (0..reading.placements.len()).filter_map(|place| reading.slot(place));
        let rank = |slot: &Slot| {
            let is_from_voice = slot.source.is_none() && !slot.roles.is_empty() && !slot.has(self.cases.nominative);
            (self.cases.rank(|marker| slot.has(marker)), is_from_voice, slot.source)
        };
        let ranks: Vec<_> = slots.map(rank).collect();

        let mut count = 0;
        for (place, later) in ranks.iter().enumerate() {
            count += ranks[..place].iter().filter(|&earlier| earlier > later).count();
        }
        count
    }
}

/// A slot with fillers admits no other noun, so whatever is in it is listed.
fn is_listed(argument: &Argument, phrase: &Phrase) -> bool {
    argument.examples.contains(&phrase.noun) || !argument.fillers.is_empty()
}
