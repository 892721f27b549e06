//! Passive or possibility: Muraki, Kamei & Doi, section 3.3.

use super::morphology::conjugation_of;
use crate::lexicon::languages::japanese::{ACCUSATIVE, DATIVE, NOMINATIVE, TOPIC};
use crate::lexicon::{Auxiliary, Clause, Nominal, ReruSense};
use crate::selection::Reading;

/// The procedure gives a default only. It does not overrule a reading that is this many points better.
const MARGIN: f64 = 3.0;

/// What can mark the agent of a passive.
const DATIVES: [&str; 3] = [DATIVE, "によって", "により"];

/// The choice, and each question on the way to it with its answer. Only overt particles count.
pub fn choose(clause: &Clause) -> (ReruSense, Vec<(&'static str, bool)>) {
    let mut procedure = Procedure { clause, answers: Vec::new() };
    let sense = if procedure.is_passive() { ReruSense::Passive } else { ReruSense::Possibility };
    (sense, procedure.answers)
}

/// Puts the best reading with this sense first, unless it is too far behind. The readings come with the best first.
/// Where a form cannot be a potential and no passive will do, that is the honorific.
pub fn prefer(sense: ReruSense, clause: &Clause, readings: &mut [Reading]) {
    let Some(best) = readings.first() else { return };
    let first_with = |sense: Option<ReruSense>| {
        readings.iter().position(|reading| reading.frame.sense == sense && reading.points > best.points - MARGIN)
    };
    if let Some(chosen) = first_with(Some(sense)).or_else(|| cannot_be_potential(clause).and(first_with(None))) {
        readings[..=chosen].rotate_right(1);
    }
}

/// The paper's decision tree. It keeps the questions that were asked, to show them to the user.
struct Procedure<'a> {
    clause: &'a Clause,
    answers: Vec<(&'static str, bool)>,
}

impl Procedure<'_> {
    fn is_passive(&mut self) -> bool {
        if let Some(reason) = cannot_be_potential(self.clause) {
            return self.ask(reason, true);
        }

        let nominative = self.place_of(&[NOMINATIVE]);
        let accusative = self.place_of(&[ACCUSATIVE]);
        let dative = self.place_of(&DATIVES);

        if self.ask("Is there an accusative?", accusative.is_some()) {
            return self.ask("Does a dative precede it?", precedes(dative, accusative)) || self.ask_perfective();
        }

        if self.ask("Does a nominative precede a dative?", precedes(nominative, dative)) {
            if self.ask_perfective() || !self.ask_nominalised() {
                return true;
            }
            return !self.ask("Is it a cleft sentence?", self.clause.nominal == Nominal::Cleft);
        }

        let dative_is_topic = dative.is_some_and(|place| self.clause.phrases[place].particle.ends_with(TOPIC));
        if self.ask("Does the dative have は?", dative_is_topic) || self.ask_nominalised() {
            return false;
        }
        self.ask_perfective()
    }

    fn place_of(&self, cases: &[&str]) -> Option<usize> {
        self.clause.phrases.iter().position(|phrase| phrase.case().is_some_and(|case| cases.contains(&case)))
    }

    fn ask(&mut self, question: &'static str, answer: bool) -> bool {
        self.answers.push((question, answer));
        answer
    }

    fn ask_perfective(&mut self) -> bool {
        self.ask("Is it perfective?", self.clause.is_perfective)
    }

    fn ask_nominalised(&mut self) -> bool {
        self.ask("Is it nominalised?", self.clause.nominal != Nominal::No)
    }
}

/// The paper's procedure is for the forms that can be either. These two are asked before it.
fn cannot_be_potential(clause: &Clause) -> Option<&'static str> {
    let has_own_potential =
        conjugation_of(clause.verb(), "").is_some_and(|class| class.starts_with("v5") || class == "vs");
    match clause.auxiliaries[..] {
        [Auxiliary::Saseru, Auxiliary::Rareru, ..] => Some("Does it follow a causative?"),
        [Auxiliary::Rareru, ..] if clause.verb().ends_with("させる") => Some("Does it follow a causative?"),
        [Auxiliary::Rareru, ..] if has_own_potential => Some("Has the verb another form for possibility?"),
        _ => None,
    }
}

/// Whether both are there, in this order.
fn precedes(first: Option<usize>, second: Option<usize>) -> bool {
    matches!((first, second), (Some(first), Some(second)) if first < second)
}
