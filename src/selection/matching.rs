//! The breadth-first procedure of Muraki, Kamei & Doi, section 3.2.
//!
//! The focus `*` is on the predicate. Each step takes the case element in the window `-` into every frame that is left,
//! with a look at `=` beyond it. The head of a relative clause waits in `+`, and is taken last.

use super::points::{OUTSIDE, Scorer};
use super::reading::{Placement, Reading};
use super::slots::{Slot, VoiceFrame};
use crate::lexicon::{Phrase, Relation};
use crate::text::counted;
use std::sync::Arc;

/// What is left of the plausibility of a frame that lacks the core case in `=`.
const LOOKAHEAD: f64 = 0.05;
/// Hidden cases multiply the readings, so only the best are carried to the next step.
const MOST_READINGS: usize = 400;

/// What the procedure did, in words for the user.
pub struct Trace {
    /// Each step has a heading and its lines. `None` where nobody will read them.
    steps: Option<Vec<(String, Vec<String>)>>,
}

impl Trace {
    pub fn on() -> Self {
        Self { steps: Some(Vec::new()) }
    }

    pub fn off() -> Self {
        Self { steps: None }
    }

    pub fn into_steps(self) -> Vec<(String, Vec<String>)> {
        self.steps.unwrap_or_default()
    }

    fn begin_step(&mut self, heading: impl FnOnce() -> String) {
        if let Some(steps) = &mut self.steps {
            steps.push((heading(), Vec::new()));
        }
    }

    /// Adds a line to the last step, unless it has that line.
    fn note(&mut self, line: impl FnOnce() -> String) {
        if let Some(steps) = &mut self.steps
            && let Some((_, lines)) = steps.last_mut()
        {
            let line = line();
            if !lines.contains(&line) {
                lines.push(line);
            }
        }
    }
}

/// The phrases around the focus in one step.
struct Windows<'a> {
    farther_left: Option<&'a Phrase>,
    left: Option<&'a Phrase>,
    focus: &'a str,
    right: Option<&'a Phrase>,
}

impl Windows<'_> {
    fn text(&self) -> String {
        let [farther_left, left, right] =
            [self.farther_left, self.left, self.right].map(|phrase| phrase.map_or("∅".into(), Phrase::text));
        format!("= {farther_left}    - {left}    * {}    + {right}", self.focus)
    }
}

pub struct Matcher<'a> {
    pub scorer: &'a Scorer<'a>,
    pub trace: &'a mut Trace,
}

impl Matcher<'_> {
    /// The readings of the clause in these frames, the best first.
    pub fn run(&mut self, frames: Vec<Arc<VoiceFrame>>) -> Vec<Reading> {
        let clause = self.scorer.clause;
        let mut readings: Vec<Reading> = frames.into_iter().map(|frame| Reading::new(frame, clause)).collect();

        let from_the_predicate = (0..clause.phrases.len()).rev();
        let (heads, left): (Vec<_>, Vec<_>) = from_the_predicate.partition(|&place| clause.phrases[place].is_head());
        let phrase = |place: &usize| &clause.phrases[*place];
        for (step, &place) in left.iter().chain(&heads).enumerate() {
            let windows = Windows {
                farther_left: left.get(step + 1).map(phrase),
                left: left.get(step).map(phrase),
                focus: clause.verb(),
                right: heads.first().map(phrase),
            };
            self.trace.begin_step(|| windows.text());

            readings = self.step(readings, place);
            if let Some(next_phrase) = windows.farther_left {
                self.look_ahead(&mut readings, next_phrase);
            }
            self.trace.note(|| format!("{} left", counted(readings.len(), "reading")));
        }

        for reading in &mut readings {
            reading.points += self.scorer.closing_points(reading);
        }
        sort_best_first(&mut readings);
        readings
    }

    /// Takes one phrase into every reading.
    fn step(&mut self, readings: Vec<Reading>, place: usize) -> Vec<Reading> {
        let cases = self.scorer.cases;
        let phrases = &self.scorer.clause.phrases;
        let phrase = &phrases[place];
        if phrase.relation == Relation::Adjunct {
            return readings;
        }
        let overt_case = cases.case_of(phrase);
        // An oblique may leave its slot to a phrase with the same marker that is still to come.
        let has_rival = cases.goes_by_relations
            && !phrase.relation.is_argument()
            && phrases[..place].iter().any(|other| other.particle == phrase.particle);
        let mut next = Vec::new();
        let mut abandoned = Vec::new();

        for reading in readings {
            let count_before = next.len();
            let refusal = self.fill_slots(&reading, place, &mut next);
            let found_a_slot = next.len() > count_before;

            match overt_case {
                None => next.push(reading.with(place, Placement::Adjunct, OUTSIDE)),
                // A time takes the dative whatever the verb.
                Some(case) if case == cases.dative && self.scorer.is_time(place) => next.push(reading),
                Some(_) if found_a_slot && !has_rival => {}
                Some(case) if cases.needs_slot(phrase, case, refusal.is_some()) => {
                    let reason = refusal.unwrap_or("it has no slot for it");
                    self.trace.note(|| format!("{} is abandoned: {reason}", reading.name()));
                    abandoned.push(reading);
                }
                Some(_) => {
                    self.trace.note(|| format!("{} takes it as an adjunct", reading.name()));
                    next.push(reading);
                }
            }
        }

        if next.is_empty() {
            next = self.resurrect(&abandoned, place);
        }
        if next.len() > MOST_READINGS {
            sort_best_first(&mut next);
            next.truncate(MOST_READINGS);
        }
        next
    }

    /// Adds a reading to `next` for each slot that takes the phrase. Returns why a slot with its marker did not.
    fn fill_slots(&mut self, reading: &Reading, place: usize, next: &mut Vec<Reading>) -> Option<&'static str> {
        let phrase = &self.scorer.clause.phrases[place];
        let mut refusal = None;

        for (number, slot) in reading.frame.slots.iter().enumerate() {
            let Some(marker) = self.scorer.marker(phrase, slot) else { continue };
            if reading.is_filled(number) {
                refusal = Some("its slot is filled already (the unique case principle)");
            } else if !self.admits(slot, &phrase.noun) {
                refusal = Some("its slot takes other words only");
            } else {
                let points = self.scorer.points(place, &reading.frame, slot, marker);
                self.trace.note(|| format!("{} puts it in {} for {points:+.2}", reading.name(), slot.text()));
                next.push(reading.with(place, Placement::Slot(number), points));
            }
        }
        refusal
    }

    fn admits(&self, slot: &Slot, noun: &str) -> bool {
        let fillers = slot.fillers();
        if fillers.is_empty() {
            return true;
        }
        let head = (self.scorer.cases.head_noun)(noun);
        fillers.iter().any(|filler| filler == head || filler == noun)
    }

    /// The fullest of the abandoned readings, without the phrase that they had no place for.
    fn resurrect(&mut self, abandoned: &[Reading], place: usize) -> Vec<Reading> {
        let Some(most) = abandoned.iter().map(Reading::filled_count).max() else { return Vec::new() };
        self.trace.note(|| "No frame is left, so the fullest of the abandoned ones are resurrected".into());

        let fullest = abandoned.iter().filter(|reading| reading.filled_count() == most);
        fullest.map(|reading| reading.with(place, Placement::Refused, 0.0)).collect()
    }

    /// Takes points from the frames that have no slot for a core case that comes next.
    fn look_ahead(&mut self, readings: &mut [Reading], next_phrase: &Phrase) {
        let Some(case) = self.scorer.cases.case_of(next_phrase) else { return };
        if !self.scorer.cases.is_core(case) {
            return;
        }

        for reading in readings.iter_mut().filter(|reading| !reading.frame.has(case)) {
            reading.points += LOOKAHEAD.ln();
            self.trace.note(|| format!("{} loses 95%: it has no {case}", reading.name()));
        }
    }
}

fn sort_best_first(readings: &mut [Reading]) {
    readings.sort_by(|a, b| b.points.total_cmp(&a.points));
}
