//! The points for putting a topic in a slot, which decide its hidden case. `benches/hidden_case.rs` fits them.

use super::nouns::NEUTRAL;
use super::points::Scorer;
use super::reading::Reading;
use super::slots::{Slot, VoiceFrame};
use super::{Selection, Selector};
use crate::lexicon::languages::japanese::TOPIC;
use crate::lexicon::{Auxiliary, NounKind, Phrase, ReruSense};
use std::sync::LazyLock;

/// For the subject of an intransitive frame. The fitted points are counted from this.
const FILLED: f64 = 1.8;
/// A noun's agenthood counts from here upwards: below, one noun is as unlikely a subject as another.
const LEAST_AGENTHOOD: f64 = 0.55;
/// In phrases. An object that stands farther from its verb is no less likely.
const MOST_DISTANCE: usize = 2;
/// For an object, times how much more of an agent it is than the noun with the nominative. Too few rows show it to fit it.
const OUTRANKS_SUBJECT: f64 = -4.0;
/// Added to that lead where the nominative may itself be the object, as with a potential.
const LEAD_WITH_NOMINATIVE_OBJECT: f64 = 0.3;
/// For an object that is a person, beside a quoted clause: she is its speaker.
const SPEAKER_AS_OBJECT: f64 = -3.0;

/// What can speak for a topic's standing in a slot, or against it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    TransitiveSubject,
    Object,
    Oblique,
    /// How well the noun's most salient class meets the restriction.
    Fit,
    /// The agenthood of a transitive subject.
    Agent,
    /// The same as a mean over all its classes.
    AgentInAllSenses,
    /// A transitive subject of a verb that is made from the name of an action.
    SubjectOfAction,
    /// For such a subject, the highest agenthood of its classes.
    AgentOfAction,
    /// A transitive subject that the thesaurus lacks, as it lacks most names.
    UnlistedSubject,
    /// The agenthood of an object, times that of the verb's objects in the lexicon.
    AgentAsObject,
    /// For an object, the logarithm of the share of the verb's frames that have one.
    Transitivity,
    ObjectWithRareru,
    ObjectWithCausative,
    /// An object in a clause that says what it is called.
    ObjectWithQuotative,
    /// For an object, the number of phrases between it and the verb.
    DistantObject,
    /// An object in a sentence as someone wrote it. There a topic is less often the object than in rows that a program made.
    WrittenObject,
    /// The same again, with は and not も.
    WrittenObjectWithWa,
}

/// A number for each [`Sign`].
pub type Signs = [f64; Sign::ALL.len()];

impl Sign {
    pub const ALL: [Self; 17] = [
        Self::TransitiveSubject,
        Self::Object,
        Self::Oblique,
        Self::Fit,
        Self::Agent,
        Self::AgentInAllSenses,
        Self::SubjectOfAction,
        Self::AgentOfAction,
        Self::UnlistedSubject,
        Self::AgentAsObject,
        Self::Transitivity,
        Self::ObjectWithRareru,
        Self::ObjectWithCausative,
        Self::ObjectWithQuotative,
        Self::DistantObject,
        Self::WrittenObject,
        Self::WrittenObjectWithWa,
    ];
    /// These count only for a clause that comes with its sentence.
    pub const WRITTEN: [Self; 2] = [Self::WrittenObject, Self::WrittenObjectWithWa];
}

/// The points for each sign.
pub static FITTED: LazyLock<Signs> = LazyLock::new(|| {
    let rows = include_str!("../../assets/topic-points.tsv");
    Sign::ALL.map(|sign| {
        let points = rows.lines().find_map(|row| row.strip_prefix(&format!("{sign:?}\t"))?.parse().ok());
        points.expect("the built-in points are covered by tests")
    })
});

pub fn weigh(signs: &Signs, points: &Signs) -> f64 {
    signs.iter().zip(points).map(|(sign, points)| sign * points).sum()
}

impl Scorer<'_> {
    pub(super) fn is_topic(&self, place: usize) -> bool {
        let phrase = &self.clause.phrases[place];
        self.cases.case_of(phrase).is_none() && !phrase.is_head()
    }

    pub(super) fn topic_points(&self, place: usize, frame: &VoiceFrame, slot: &Slot, marker: &str) -> f64 {
        let mut points = FILLED + weigh(&self.signs(place, frame, slot, marker), &self.index.topic_points);
        let is_subject =
            |other: &usize| self.cases.case_of(&self.clause.phrases[*other]) == Some(self.cases.nominative);
        if self.is_object(slot, marker)
            && let Some(subject) = (0..self.nouns.len()).find(is_subject)
        {
            let lead = self.nouns[place].agenthood - self.nouns[subject].agenthood;
            let expected = if self.clause.can_have_nominative_object() { LEAD_WITH_NOMINATIVE_OBJECT } else { 0.0 };
            points += OUTRANKS_SUBJECT * (lead + expected).max(0.0);
        }

        let is_quotation = |other: &Phrase| other.kind == NounKind::Clause && other.particle == self.cases.quotative;
        let is_speaker = || self.nouns[place].agenthood >= NEUTRAL && self.clause.phrases.iter().any(is_quotation);
        if self.is_object(slot, marker) && is_speaker() {
            points += SPEAKER_AS_OBJECT;
        }
        points
    }

    /// Summed over the topics that a reading has in slots.
    fn signs_of(&self, reading: &Reading) -> Signs {
        let mut sums = Signs::default();
        for place in (0..self.nouns.len()).filter(|&place| self.is_topic(place)) {
            let Some(slot) = reading.slot(place) else { continue };
            let Some(marker) = self.marker(&self.clause.phrases[place], slot) else { continue };
            for (sum, sign) in sums.iter_mut().zip(self.signs(place, &reading.frame, slot, marker)) {
                *sum += sign;
            }
        }
        sums
    }

    fn signs(&self, place: usize, frame: &VoiceFrame, slot: &Slot, marker: &str) -> Signs {
        let mut signs = Signs::default();
        let mut set = |sign: Sign, value: f64| signs[sign as usize] = value;
        let noun = &self.nouns[place];
        let word = &frame.frame.word;

        if let Some(fit) =
            slot.argument.as_ref().and_then(|own| self.index.salient_fit(noun, &own.restrictions, marker))
        {
            set(Sign::Fit, fit - NEUTRAL);
        }
        if self.is_transitive_subject(frame, slot, marker) {
            let of_classes: Vec<f64> = self.index.agenthoods(noun).collect();
            set(Sign::TransitiveSubject, 1.0);
            set(Sign::Agent, (noun.agenthood - LEAST_AGENTHOOD).max(0.0));
            if !of_classes.is_empty() {
                set(Sign::AgentInAllSenses, of_classes.iter().sum::<f64>() / of_classes.len() as f64 - NEUTRAL);
            }
            if (self.cases.names_an_action)(&word.orthography) {
                let highest = of_classes.into_iter().fold(LEAST_AGENTHOOD, f64::max);
                set(Sign::SubjectOfAction, 1.0);
                set(Sign::AgentOfAction, highest - LEAST_AGENTHOOD);
            }
            set(Sign::UnlistedSubject, f64::from(!noun.is_listed));
        } else if self.is_object(slot, marker) {
            let verb = self.index.habits(word);
            set(Sign::Object, 1.0);
            set(Sign::AgentAsObject, (noun.agenthood - NEUTRAL).max(0.0) * (verb.object_agenthood - NEUTRAL));
            if frame.codes.is_empty() {
                set(Sign::Transitivity, verb.transitivity.ln());
            }
            set(Sign::ObjectWithRareru, f64::from(self.clause.auxiliaries.contains(&Auxiliary::Rareru)));
            set(Sign::ObjectWithCausative, f64::from(self.clause.auxiliaries.contains(&Auxiliary::Saseru)));

            let phrases = &self.clause.phrases;
            let is_name = |other: &Phrase| {
                other.kind != NounKind::Clause && self.cases.case_of(other) == Some(self.cases.quotative)
            };
            let has_quotative = phrases.iter().any(is_name);
            set(Sign::ObjectWithQuotative, f64::from(has_quotative));
            set(Sign::DistantObject, (phrases.len() - 1 - place).min(MOST_DISTANCE) as f64);
            if !self.clause.text.is_empty() || !self.clause.span.is_empty() {
                set(Sign::WrittenObject, 1.0);
                set(Sign::WrittenObjectWithWa, f64::from(phrases[place].particle.ends_with(TOPIC)));
            }
        } else if marker != self.cases.nominative {
            set(Sign::Oblique, 1.0);
        }
        signs
    }

    /// Also where a potential or a desire has given it the nominative.
    fn is_object(&self, slot: &Slot, marker: &str) -> bool {
        let cases = self.cases;
        let is_promoted = || self.clause.can_have_nominative_object() && slot.was(cases.accusative, cases);
        marker == cases.accusative || (marker == cases.nominative && is_promoted())
    }

    /// Also where a potential or a desire has given the object the nominative.
    fn is_transitive_subject(&self, frame: &VoiceFrame, slot: &Slot, marker: &str) -> bool {
        let cases = self.cases;
        let is_demoted = marker == cases.dative && frame.sense == Some(ReruSense::Possibility);
        let has_second_nominative =
            || frame.slots.iter().any(|other| other.source > slot.source && other.has(cases.nominative));
        if is_demoted {
            slot.was(cases.nominative, cases)
        } else {
            marker == cases.nominative
                && (frame.has(cases.accusative) || (!frame.codes.is_empty() && has_second_nominative()))
        }
    }
}

impl Selector {
    /// For trying other points than the built-in ones.
    pub fn set_topic_points(&mut self, points: Signs) {
        self.nouns.topic_points = points;
    }

    /// For each reading.
    pub fn topic_signs(&self, selection: &Selection) -> Vec<Signs> {
        let scorer = Scorer::new(&selection.clause, &self.nouns);
        selection.readings.iter().map(|reading| scorer.signs_of(reading)).collect()
    }
}
