//! Extending a sense to a use that no sense fits: Palmer & Wu, section 7.

use super::satisfaction::{Fitter, Satisfaction};
use super::senses::Senses;
use crate::hierarchy::{ClassId, Concept};
use crate::ids::fresh_id;
use crate::lexicon::{
    ArgumentField, DetailValue, Edit, Expectation, Frame, FrameId, Language, Lattice, Participant, Restriction, Use,
};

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
            DetailValue::Sentences(vec![given.text().into()]),
            DetailValue::Name(format!("{}, extended", original.sense_name()).into()),
            DetailValue::Frequency(0),
        ];
        edits.extend(details.map(|value| Edit::SetDetail(id.clone(), value)));
        for (slot, argument) in proposed.arguments.iter().enumerate() {
            edits.extend(
                [ArgumentField::Restrictions, ArgumentField::Examples]
                    .map(|field| Edit::SetArgument(id.clone(), slot, argument.get(field))),
            );
        }
        Edit::Several("Accept extended sense".into(), edits)
    }

    pub fn kind(&self) -> &'static str {
        if self.shifts.iter().any(|shift| matches!(shift, Shift::Analogy { .. })) { "analogy" } else { "superconcept" }
    }
}

/// What a concept expects of each participant of this use. With no object, the subject undergoes the event.
fn demands<'a>(expectation: &'a Expectation, fitter: &Fitter) -> Vec<(Participant, &'a [Restriction])> {
    let demands = match fitter.given.noun(Participant::Object) {
        None if expectation.subject.is_empty() => vec![(Participant::Subject, &expectation.object[..])],
        _ => vec![(Participant::Subject, &expectation.subject[..]), (Participant::Object, &expectation.object)],
    };
    demands
        .into_iter()
        .filter(|(participant, restrictions)| !restrictions.is_empty() && fitter.given.noun(*participant).is_some())
        .collect()
}

/// Moves each concept that the participants do not fit to the nearest one that they do, and takes its restrictions.
pub fn extend(
    original: &Frame,
    senses: &Senses,
    lattice: &Lattice,
    fitter: &Fitter,
    language: &Language,
) -> Option<Extension> {
    let degrees = |expectation| {
        demands(expectation, fitter)
            .into_iter()
            .map(|(participant, wanted)| fitter.restrictions(wanted, participant).degree)
    };
    let before = fitter.frame(&original.arguments, language);
    let (mut proposed, mut shifts) = (original.clone(), Vec::new());
    proposed.details.concepts.clear();
    for from in &original.details.concepts {
        let concept = senses.concepts.concept(from)?;
        if lattice.expectation(from).is_none_or(|expectation| degrees(expectation).all(|degree| degree >= 0.0)) {
            proposed.details.concepts.push(from.clone());
            continue;
        }
        let fitting = lattice
            .expectations
            .iter()
            .filter(|(_, expectation)| degrees(expectation).reduce(f64::min).is_some_and(|least| least > 0.0));
        let fitting = fitting.filter_map(|(to, expectation)| Some((senses.concepts.concept(to)?, expectation)));
        let is_above = |to: Concept| senses.concepts.is_under(concept, to);
        let near = fitting
            .map(|(to, expectation)| (senses.concepts.con_sim(concept, to), to, expectation))
            .filter(|found| found.0 >= LEAST_ANALOGY || is_above(found.1));
        let Some((con_sim, to, expectation)) = near.max_by(|a, b| a.0.total_cmp(&b.0)) else {
            shifts.push(Shift::Dropped(from.clone()));
            continue;
        };
        for (participant, wanted) in demands(expectation, fitter) {
            let is_violated = before.terms.iter().any(|term| term.participant == participant && term.degree < 0.0);
            if let Some(argument) = std::sync::Arc::make_mut(&mut proposed.arguments)
                .iter_mut()
                .find(|argument| is_violated && language.participant(argument) == Some(participant))
            {
                argument.restrictions = wanted.to_vec();
                argument.examples = fitter.given.noun(participant).map(Into::into).into_iter().collect();
            }
        }
        let (from, is_above, to) = (from.clone(), is_above(to), senses.concepts.id(to).clone());
        proposed.details.concepts.push(to.clone());
        shifts.push(if is_above { Shift::Superconcept { from, to } } else { Shift::Analogy { from, to, con_sim } });
    }
    let satisfaction = fitter.frame(&proposed.arguments, language);
    let similarity =
        senses.word_sim(&senses.meaning(&original.details.concepts), &senses.meaning(&proposed.details.concepts));
    (satisfaction.degree() > 0.0).then(|| Extension {
        original: original.clone(),
        proposed,
        shifts,
        similarity,
        satisfaction,
    })
}
