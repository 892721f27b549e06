//! The breadth-first procedure of Muraki, Kamei & Doi, section 3.2.
//!
//! The focus `*` is on the predicate. Each step takes the case element in the window `-` into every frame that is left,
//! with a look at `=` beyond it. The head of a relative clause waits in `+`, and is taken last.

use super::nouns::{NEAR_MISS, Noun, Nouns};
use super::voice::{Slot, VoiceFrame};
use crate::hierarchy::ClassId;
use crate::lexicon::languages::japanese::{ACCUSATIVE, DATIVE, NOMINATIVE, PARTICLES};
use crate::lexicon::{Argument, Marker};
use crate::lexicon::{Clause, Phrase};
use crate::text::counted;
use std::sync::Arc;

// Points are logarithms of plausibility. `docs/sentences.md` says where they come from.
const FILLED: f64 = 2.0;
const HIDDEN_NOMINATIVE: f64 = 1.8;
const HIDDEN_ACCUSATIVE: f64 = 2.4;
const HIDDEN_OTHER: f64 = -0.5;
const OUTSIDE: f64 = -2.0;
const RESTRICTION: f64 = 0.7;
const EXAMPLE: f64 = 1.0;
const AGENTHOOD: f64 = 1.3;
const EMPTY_CORE: f64 = -0.3;
const EMPTY_OTHER: f64 = -0.1;
const EMPTY_IDIOM: f64 = -3.0;
const OUT_OF_ORDER: f64 = -0.2;
/// What is left of the plausibility of a frame that lacks the が or を in `=`.
const LOOKAHEAD: f64 = 0.05;
/// Hidden cases multiply the readings, so only the best are carried to the next step.
const MOST_READINGS: usize = 400;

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
}

impl Reading {
    pub fn is_resurrected(&self) -> bool {
        self.placements.contains(&Placement::Refused)
    }

    pub fn slot(&self, phrase: usize) -> Option<&Slot> {
        if let Placement::Slot(slot) = self.placements[phrase] { self.frame.slots.get(slot) } else { None }
    }

    /// Each phrase's marker after voice.
    pub fn cases(&self, clause: &Clause) -> Vec<Marker> {
        let cases = clause.phrases.iter().enumerate().map(|(place, phrase)| {
            phrase.case().or(self.slot(place).and_then(|slot| slot.markers.first().map(AsRef::as_ref)))
        });
        clause.guess_cases(cases.map(|case| case.map(Marker::from)).collect())
    }

    fn filled(&self) -> usize {
        self.placements.iter().filter(|placement| matches!(placement, Placement::Slot(_))).count()
    }

    fn with(&self, phrase: usize, placement: Placement, points: f64) -> Self {
        let mut next = Self { points: self.points + points, ..self.clone() };
        next.placements[phrase] = placement;
        next
    }

    fn name(&self) -> String {
        format!("{}, {}", self.frame.frame.sense_name(), self.frame.voice())
    }
}

/// One phrase's part in the points of a reading.
pub struct Term {
    pub points: f64,
    /// The noun's most salient class, and whether any of its classes meets the restrictions. `None` if either is lacking.
    pub fit: Option<(ClassId, bool)>,
    /// The noun is an example or a filler of the slot.
    pub is_listed: bool,
}

/// A slot with fillers admits no other noun.
fn is_listed(argument: &Argument, phrase: &Phrase) -> bool {
    argument.examples.contains(&phrase.noun) || !argument.fillers.is_empty()
}

fn is_core(case: &str) -> bool {
    case == NOMINATIVE || case == ACCUSATIVE
}

/// The phrase's marker if the slot can take it. A slot may list では as a marker of its own.
fn marker<'a>(phrase: &'a Phrase, slot: &'a Slot) -> Option<&'a str> {
    match phrase.case() {
        Some(case) => [phrase.particle.as_str(), case].into_iter().find(|marker| slot.has(marker)),
        None => slot
            .markers
            .first()
            .map(AsRef::as_ref)
            .filter(|&first| is_core(first) || first == DATIVE || phrase.particle.is_empty()),
    }
}

pub struct Matcher<'a> {
    pub clause: &'a Clause,
    pub index: &'a Nouns,
    pub nouns: &'a [Noun],
    /// `None` where nobody will read it. Each step has a heading and its lines.
    pub trace: Option<Vec<(String, Vec<String>)>>,
}

impl Matcher<'_> {
    fn note(&mut self, line: impl FnOnce() -> String) {
        if let Some((_, lines)) = self.trace.as_mut().and_then(|trace| trace.last_mut()) {
            let line = line();
            lines.extend((!lines.contains(&line)).then_some(line));
        }
    }

    /// The best first.
    pub fn run(&mut self, frames: Vec<Arc<VoiceFrame>>) -> Vec<Reading> {
        let phrases = &self.clause.phrases;
        let start = |frame: Arc<VoiceFrame>| Reading {
            points: -frame.cost,
            placements: vec![Placement::Adjunct; phrases.len()],
            frame,
        };
        let mut readings: Vec<Reading> = frames.into_iter().map(start).collect();
        let (heads, left): (Vec<_>, Vec<_>) =
            (0..phrases.len()).rev().partition(|&place| phrases[place].particle.is_empty());
        for (step, &place) in left.iter().chain(&heads).enumerate() {
            let farther = left.get(step + 1).map(|&farther| &phrases[farther]);
            if let Some(trace) = &mut self.trace {
                let [farther, near, right] = [left.get(step + 1), left.get(step), heads.first()]
                    .map(|place| place.map_or("∅".into(), |&place| phrases[place].text()));
                trace.push((format!("= {farther}    - {near}    * {}    + {right}", self.clause.verb()), Vec::new()));
            }
            readings = self.step(readings, place);
            if let Some(case) = farther.and_then(Phrase::case).filter(|case| is_core(case)) {
                for reading in
                    readings.iter_mut().filter(|reading| !reading.frame.slots.iter().any(|slot| slot.has(case)))
                {
                    reading.points += LOOKAHEAD.ln();
                    self.note(|| format!("{} loses 95%: it has no {case}", reading.name()));
                }
            }
            let count = readings.len();
            self.note(|| format!("{} left", counted(count, "reading")));
        }
        readings.iter_mut().for_each(|reading| reading.points += closing_points(reading));
        readings.sort_by(|a, b| b.points.total_cmp(&a.points));
        readings
    }

    fn step(&mut self, readings: Vec<Reading>, place: usize) -> Vec<Reading> {
        let (phrase, mut next, mut abandoned) = (&self.clause.phrases[place], Vec::new(), Vec::new());
        for reading in readings {
            let (before, mut refusal) = (next.len(), None);
            for (number, slot, marker) in reading
                .frame
                .slots
                .iter()
                .enumerate()
                .filter_map(|(number, slot)| Some((number, slot, marker(phrase, slot)?)))
            {
                let fillers = slot.argument.as_ref().map_or(&[][..], |argument| &argument.fillers);
                if reading.placements.contains(&Placement::Slot(number)) {
                    refusal = Some("its slot is filled already (the unique case principle)");
                } else if !fillers.is_empty()
                    && !fillers
                        .iter()
                        .any(|filler| phrase.noun.rsplit('の').next() == Some(filler) || phrase.noun == *filler)
                {
                    refusal = Some("its slot takes other words only");
                } else {
                    let points = self.points(place, &reading.frame, slot, marker);
                    self.note(|| format!("{} puts it in {} for {points:+.2}", reading.name(), slot.text()));
                    next.push(reading.with(place, Placement::Slot(number), points));
                }
            }
            match phrase.case() {
                None => next.push(reading.with(place, Placement::Adjunct, OUTSIDE)),
                Some(DATIVE) if self.index.is_time(&phrase.noun, &self.nouns[place]) => next.push(reading),
                Some(_) if next.len() > before => {}
                Some(case) if is_core(case) || refusal.is_some() => {
                    self.note(|| {
                        format!("{} is abandoned: {}", reading.name(), refusal.unwrap_or("it has no slot for it"))
                    });
                    abandoned.push(reading);
                }
                Some(_) => {
                    self.note(|| format!("{} takes it as an adjunct", reading.name()));
                    next.push(reading);
                }
            }
        }
        if let Some(most) = abandoned.iter().map(Reading::filled).max().filter(|_| next.is_empty()) {
            self.note(|| "No frame is left, so the fullest of the abandoned ones are resurrected".into());
            next.extend(
                abandoned
                    .iter()
                    .filter(|reading| reading.filled() == most)
                    .map(|reading| reading.with(place, Placement::Refused, 0.0)),
            );
        }
        if next.len() > MOST_READINGS {
            next.sort_by(|a, b| b.points.total_cmp(&a.points));
            next.truncate(MOST_READINGS);
        }
        next
    }

    /// What a phrase adds to a reading, if it is in a slot.
    pub fn term(&self, reading: &Reading, place: usize) -> Option<Term> {
        let (slot, phrase) = (reading.slot(place)?, &self.clause.phrases[place]);
        let (marker, argument) = (marker(phrase, slot)?, slot.argument.as_ref());
        let noun = &self.nouns[place];
        let fit = argument.and_then(|argument| self.index.fit(noun, &argument.restrictions, marker));
        Some(Term {
            points: self.points(place, &reading.frame, slot, marker),
            fit: self.index.salient_class(noun).zip(fit.map(|fit| fit > NEAR_MISS)),
            is_listed: argument.is_some_and(|argument| is_listed(argument, phrase)),
        })
    }

    fn points(&self, place: usize, frame: &VoiceFrame, slot: &Slot, marker: &str) -> f64 {
        let (phrase, noun) = (&self.clause.phrases[place], &self.nouns[place]);
        let for_slot = match (phrase.case(), marker) {
            (Some(_), _) => FILLED,
            (None, NOMINATIVE) if frame.slots.iter().any(|other| other.has(ACCUSATIVE)) => {
                HIDDEN_NOMINATIVE + AGENTHOOD * (noun.agenthood - 0.5)
            }
            (None, NOMINATIVE) => HIDDEN_NOMINATIVE,
            (None, ACCUSATIVE) => HIDDEN_ACCUSATIVE,
            (None, _) => HIDDEN_OTHER,
        };
        slot.argument.as_ref().map_or(for_slot, |argument| {
            for_slot
                + EXAMPLE * f64::from(is_listed(argument, phrase))
                + self.index.fit(noun, &argument.restrictions, marker).map_or(0.0, |fit| RESTRICTION * (fit - 0.5))
        })
    }
}

/// For the slots left empty, and for each pair of phrases against the standard order.
fn closing_points(reading: &Reading) -> f64 {
    let empty = reading
        .frame
        .slots
        .iter()
        .zip(0..)
        .filter(|(_, number)| !reading.placements.contains(&Placement::Slot(*number)));
    let for_empty = empty.map(|(slot, _)| match () {
        () if slot.argument.as_ref().is_some_and(|argument| !argument.fillers.is_empty()) => EMPTY_IDIOM,
        () if slot.markers.iter().any(|marker| is_core(marker)) => EMPTY_CORE,
        () => EMPTY_OTHER,
    });
    let rank = |slot: &Slot| {
        (PARTICLES.iter().position(|particle| slot.has(particle)).unwrap_or(PARTICLES.len()), slot.source)
    };
    let ranks: Vec<_> = (0..reading.placements.len()).filter_map(|place| reading.slot(place).map(rank)).collect();
    let inversions: usize = ranks
        .iter()
        .enumerate()
        .map(|(place, later)| ranks[..place].iter().filter(|earlier| *earlier > later).count())
        .sum();
    for_empty.sum::<f64>() + OUT_OF_ORDER * inversions as f64
}
