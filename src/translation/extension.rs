//! Extending a sense to a use that no sense fits: Palmer & Wu, section 7.

use super::satisfaction::{Satisfaction, UseScorer};
use super::senses::Senses;
use crate::hierarchy::{ClassId, Concept};
use crate::ids::fresh_id;
use crate::lexicon::{
    ArgumentField, DetailValue, Edit, Expectation, Frame, FrameId, Language, Lattice, Participant, Restriction, Use,
};
use std::sync::Arc;

/// Concepts less similar than this are no analogy.
const LEAST_ANALOGY: f64 = 0.5;

/// What becomes of one concept of the sense.
#[derive(Clone, Debug, PartialEq)]
pub enum Shift {
    Superconcept {
        from: ClassId,
        to: ClassId,
    },
    Analogy {
        from: ClassId,
        to: ClassId,
        con_sim: f64,
    },
    /// The participants cannot take part in it, nor in anything near it.
    Dropped(ClassId),
}

#[derive(Clone, Debug)]
pub struct Extension {
    pub original: Frame,
    /// With the new concepts and restrictions.
    pub proposed: Frame,
    pub shifts: Vec<Shift>,
    /// WordSim between the two.
    pub similarity: f64,
    pub satisfaction: Satisfaction,
}

impl Extension {
    /// Adds the proposal as a sense of its word, with the use as its sentence.
    pub fn accept(&self, given: &Use) -> Edit {
        let Self { original, proposed, .. } = self;
        let id: FrameId = fresh_id('f');
        let mut edits =
            vec![Edit::DuplicateFrame { frame: original.id.clone(), copy: id.clone() }, Edit::Unfold(id.clone())];

        let details = [
            DetailValue::Concepts(proposed.details.concepts.clone()),
            DetailValue::Sentences(vec![given.text().as_str().into()]),
            DetailValue::Name(format!("{}, extended", original.sense_name()).into()),
            DetailValue::Frequency(0),
        ];
        edits.extend(details.map(|value| Edit::SetDetail(id.clone(), value)));

        for (slot, argument) in proposed.arguments.iter().enumerate() {
            for field in [ArgumentField::Restrictions, ArgumentField::Examples] {
                edits.push(Edit::SetArgument(id.clone(), slot, argument.get(field)));
            }
        }
        Edit::Several("Accept extended sense".into(), edits)
    }

    pub fn kind(&self) -> &'static str {
        if self.shifts.iter().any(|shift| matches!(shift, Shift::Analogy { .. })) { "analogy" } else { "superconcept" }
    }
}

/// What a concept expects of one participant.
struct Demand<'a> {
    participant: Participant,
    restrictions: &'a [Restriction],
}

/// The demands on the participants that this use has.
fn demands<'a>(expectation: &'a Expectation, given: &Use) -> Vec<Demand<'a>> {
    // With no object, the subject undergoes the event.
    let subject_undergoes = given.noun(Participant::Object).is_none() && expectation.subject.is_empty();
    let of_subject = if subject_undergoes { &expectation.object } else { &expectation.subject };

    let mut demands = vec![
        Demand { participant: Participant::Subject, restrictions: of_subject },
        Demand { participant: Participant::Object, restrictions: &expectation.object },
    ];
    demands.retain(|demand| !demand.restrictions.is_empty() && given.noun(demand.participant).is_some());
    demands
}

/// The degree of the demand that the use meets worst. `None` if there is no demand on it.
fn lowest_degree(expectation: &Expectation, scorer: &UseScorer) -> Option<f64> {
    let demands = demands(expectation, scorer.given).into_iter();
    demands.map(|demand| scorer.restrictions(demand.restrictions, demand.participant).degree).reduce(f64::min)
}

/// A concept that the participants fit, in place of one that they do not.
struct Substitute<'a> {
    id: &'a ClassId,
    expectation: &'a Expectation,
    con_sim: f64,
    is_superconcept: bool,
}

/// The most similar concept that is above this one or analogous to it. The last wins a tie.
fn substitute<'a>(
    concept: Concept,
    senses: &Senses,
    lattice: &'a Lattice,
    scorer: &UseScorer,
) -> Option<Substitute<'a>> {
    let mut substitutes = Vec::new();
    for (id, expectation) in &lattice.expectations {
        if lowest_degree(expectation, scorer).is_some_and(|degree| degree > 0.0)
            && let Some(other) = senses.concepts.concept(id)
        {
            let con_sim = senses.concepts.con_sim(concept, other);
            let is_superconcept = senses.concepts.is_under(concept, other);
            if is_superconcept || con_sim >= LEAST_ANALOGY {
                substitutes.push(Substitute { id, expectation, con_sim, is_superconcept });
            }
        }
    }
    substitutes.into_iter().max_by(|a, b| a.con_sim.total_cmp(&b.con_sim))
}

/// Moves each concept that the participants do not fit to the nearest one that they do, and takes its restrictions.
/// `None` if the use still does not fit the sense.
pub fn extend(
    original: &Frame,
    senses: &Senses,
    lattice: &Lattice,
    scorer: &UseScorer,
    language: &Language,
) -> Option<Extension> {
    let before = scorer.frame(&original.arguments, language);
    let mut proposed = original.clone();
    proposed.details.concepts.clear();
    let mut shifts = Vec::new();

    for from in original.details.concepts.iter().cloned() {
        let concept = senses.concepts.concept(&from)?;
        let degree = lattice.expectation(&from).and_then(|expectation| lowest_degree(expectation, scorer));
        if degree.is_none_or(|degree| degree >= 0.0) {
            proposed.details.concepts.push(from);
            continue;
        }
        let Some(substitute) = substitute(concept, senses, lattice, scorer) else {
            shifts.push(Shift::Dropped(from));
            continue;
        };

        for demand in demands(substitute.expectation, scorer.given) {
            if before.is_violated_by(demand.participant) {
                restrict(&mut proposed, &demand, scorer.given, language);
            }
        }
        let to = substitute.id.clone();
        proposed.details.concepts.push(to.clone());
        shifts.push(if substitute.is_superconcept {
            Shift::Superconcept { from, to }
        } else {
            Shift::Analogy { from, to, con_sim: substitute.con_sim }
        });
    }

    let satisfaction = scorer.frame(&proposed.arguments, language);
    if satisfaction.degree() <= 0.0 {
        return None;
    }
    let similarity =
        senses.word_sim(&senses.meaning(&original.details.concepts), &senses.meaning(&proposed.details.concepts));
    Some(Extension { original: original.clone(), proposed, shifts, similarity, satisfaction })
}

/// Gives the participant's argument the demanded restrictions, and the use's noun as its example.
fn restrict(frame: &mut Frame, demand: &Demand, given: &Use, language: &Language) {
    let mut arguments = Arc::make_mut(&mut frame.arguments).iter_mut();
    if let Some(argument) = arguments.find(|argument| language.participant(argument) == Some(demand.participant)) {
        argument.restrictions = demand.restrictions.to_vec();
        argument.examples = given.noun(demand.participant).map(Into::into).into_iter().collect();
    }
}
