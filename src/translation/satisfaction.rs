//! How well the nouns of a use meet a frame's restrictions: Palmer & Wu, equations 1 and 2, with a sign.

use crate::hierarchy::{ClassId, CommonAncestor, Concept, Hierarchy, Relation, Similarity};
use crate::lexicon::{Argument, Language, Obligatoriness, Participant, Restriction, Use};

/// The paper's degree for a missing mandatory argument.
const MISFIT: f64 = -100.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Finding {
    /// The restriction that decided, and the noun's class. `None` for no restriction.
    Restricted {
        restriction: Option<Restriction>,
        class: ClassId,
        common_ancestor: Option<CommonAncestor>,
    },
    /// The slot takes only its fillers.
    Filler,
    /// It does not count.
    UnknownNoun,
    Missing,
    /// The use has an object, and the frame has no place for it.
    Surplus,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    pub participant: Participant,
    pub finding: Finding,
    pub degree: f64,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Satisfaction {
    pub terms: Vec<Term>,
}

impl Satisfaction {
    /// The mean of the terms. If any is negative only the negative ones are summed, so that no fit hides a violation.
    pub fn degree(&self) -> f64 {
        let counted = || self.terms.iter().filter(|term| term.finding != Finding::UnknownNoun).map(|term| term.degree);
        let is_violated = counted().any(|degree| degree < 0.0);
        counted().filter(|&degree| !is_violated || degree < 0.0).fold(0.0, |sum, degree| sum + degree)
            / counted().count().max(1) as f64
    }

    /// Whether the use has the arguments that the frame needs, and no object that it lacks.
    pub fn has_the_shape(&self) -> bool {
        self.terms.iter().all(|term| term.degree > MISFIT)
    }
}

/// A use with its nouns looked up.
pub struct Fitter<'a> {
    pub given: &'a Use,
    thesaurus: &'a Hierarchy,
    nouns: &'a Similarity,
    /// Each participant's classes, the most salient first.
    classes: [Vec<Concept>; 3],
}

impl<'a> Fitter<'a> {
    pub fn new(given: &'a Use, thesaurus: &'a Hierarchy, nouns: &'a Similarity) -> Self {
        let classes = given
            .nouns
            .each_ref()
            .map(|noun| thesaurus.classes_of(noun).iter().filter_map(|class| nouns.concept(class)).collect());
        Self { given, thesaurus, nouns, classes }
    }

    pub fn is_unknown(&self, participant: Participant) -> bool {
        self.given.noun(participant).is_some() && self.classes[participant as usize].is_empty()
    }

    pub fn frame(&self, arguments: &[Argument], language: &Language) -> Satisfaction {
        let terms = Participant::ALL.into_iter().filter_map(|participant| {
            let argument = arguments.iter().find(|argument| language.participant(argument) == Some(participant));
            let misfit = |finding| Some(Term { participant, finding, degree: MISFIT });
            match (argument, self.given.noun(participant)) {
                (Some(argument), Some(_)) => Some(self.argument(argument, participant)),
                (Some(argument), None) if argument.obligatory == Obligatoriness::Obligatory => misfit(Finding::Missing),
                (None, Some(_)) if participant == Participant::Object => misfit(Finding::Surplus),
                // An optional argument that is left out, or an instrument as an adjunct.
                _ => None,
            }
        });
        Satisfaction { terms: terms.collect() }
    }

    pub fn argument(&self, argument: &Argument, participant: Participant) -> Term {
        if argument.fillers.is_empty() {
            return self.restrictions(&argument.restrictions, participant);
        }
        let is_listed = argument.fillers.iter().any(|filler| Some(filler.as_str()) == self.given.noun(participant));
        Term { participant, finding: Finding::Filler, degree: if is_listed { 1.0 } else { -1.0 } }
    }

    /// The best alternative for the best of the noun's classes. A later class of the noun counts by 1/rank.
    pub fn restrictions(&self, restrictions: &[Restriction], participant: Participant) -> Term {
        let mut best = Term { participant, finding: Finding::UnknownNoun, degree: 0.0 };
        for (&class, rank) in self.classes[participant as usize].iter().zip(1..) {
            for restriction in restrictions.iter().map(Some).chain(restrictions.is_empty().then_some(None)) {
                let degree = restriction.map_or_else(
                    || self.nouns.con_sim_with_anything(class),
                    |restriction| self.degree(restriction, class),
                );
                let degree = if degree > 0.0 { degree / f64::from(rank) } else { degree };
                if best.finding == Finding::UnknownNoun || degree > best.degree {
                    let wanted = if let Some(Restriction::Class(wanted)) = restriction {
                        self.nouns.concept(wanted)
                    } else {
                        None
                    };
                    let common_ancestor = wanted.and_then(|wanted| self.nouns.common_ancestor(wanted, class));
                    best.finding = Finding::Restricted {
                        restriction: restriction.cloned(),
                        class: self.nouns.id(class).clone(),
                        common_ancestor,
                    };
                    best.degree = degree;
                }
            }
        }
        best
    }

    /// ConSim if the class meets the restriction, and ConSim − 1 if not.
    fn degree(&self, restriction: &Restriction, class: Concept) -> f64 {
        match restriction {
            Restriction::Class(wanted) => self.nouns.concept(wanted).map_or(-1.0, |wanted| {
                self.nouns.con_sim(wanted, class) - f64::from(!self.nouns.is_under(class, wanted))
            }),
            Restriction::AnyOf(terms) => terms.iter().map(|term| self.degree(term, class)).fold(-1.0, f64::max),
            Restriction::AllOf(terms) => terms.iter().map(|term| self.degree(term, class)).fold(1.0, f64::min),
            Restriction::Marked(_, term) => self.degree(term, class),
            Restriction::Not(term) => -self.degree(term, class),
            Restriction::PartOf(owner) => {
                let above = self
                    .thesaurus
                    .ancestors(self.nouns.id(class))
                    .into_iter()
                    .filter_map(|above| self.thesaurus.classes.get(above));
                let wholes = above.flat_map(|above| &above.parents).filter(|parent| parent.relation == Relation::HasA);
                let pairs = wholes
                    .filter_map(|whole| self.nouns.concept(&whole.class))
                    .flat_map(|whole| self.classes[*owner as usize].iter().map(move |&owner| (whole, owner)));
                pairs
                    .filter(|&(whole, owner)| self.nouns.is_under(owner, whole))
                    .map(|(whole, owner)| self.nouns.con_sim(whole, owner))
                    .fold(-1.0, f64::max)
            }
        }
    }
}
