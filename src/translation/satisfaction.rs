//! How well the nouns of a use meet a frame's restrictions: Palmer & Wu, equations 1 and 2, with a sign.

use crate::hierarchy::{ClassId, CommonAncestor, Concept, Hierarchy, Relation, Similarity};
use crate::lexicon::{Argument, Language, Obligatoriness, Participant, Restriction, Use};

/// The paper's degree for a missing obligatory argument.
const MISFIT: f64 = -100.0;
/// The range of every other degree.
const BEST: f64 = 1.0;
const WORST: f64 = -1.0;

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
        let degrees = self.terms.iter().filter(|term| term.finding != Finding::UnknownNoun).map(|term| term.degree);
        let is_violated = degrees.clone().any(|degree| degree < 0.0);

        let mut sum = 0.0;
        let mut count = 0;
        for degree in degrees {
            count += 1;
            if !is_violated || degree < 0.0 {
                sum += degree;
            }
        }
        sum / f64::from(count.max(1))
    }

    pub(super) fn is_violated_by(&self, participant: Participant) -> bool {
        self.terms.iter().any(|term| term.participant == participant && term.degree < 0.0)
    }

    /// Whether the use has the arguments that the frame needs, and no object that it lacks.
    pub fn has_the_arguments(&self) -> bool {
        self.terms.iter().all(|term| term.degree > MISFIT)
    }
}

/// A use with its nouns looked up, which says how well they satisfy a frame, an argument or a restriction.
pub struct UseScorer<'a> {
    pub given: &'a Use,
    thesaurus: &'a Hierarchy,
    nouns: &'a Similarity,
    /// Each participant's classes, the most salient first.
    classes: [Vec<Concept>; 3],
}

impl<'a> UseScorer<'a> {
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
        Term { participant, finding: Finding::Filler, degree: if is_listed { BEST } else { WORST } }
    }

    /// The best alternative for the best of the noun's classes. A later class of the noun counts by 1/rank.
    pub fn restrictions(&self, restrictions: &[Restriction], participant: Participant) -> Term {
        let mut best = Term { participant, finding: Finding::UnknownNoun, degree: 0.0 };
        for (&class, rank) in self.classes[participant as usize].iter().zip(1..) {
            let mut consider = |restriction: Option<&Restriction>, degree: f64| {
                let degree = if degree > 0.0 { degree / f64::from(rank) } else { degree };
                if best.finding == Finding::UnknownNoun || degree > best.degree {
                    best.finding = self.finding(restriction, class);
                    best.degree = degree;
                }
            };

            if restrictions.is_empty() {
                consider(None, self.nouns.con_sim_with_anything(class));
            }
            for restriction in restrictions {
                consider(Some(restriction), self.degree(restriction, class));
            }
        }
        best
    }

    fn finding(&self, restriction: Option<&Restriction>, class: Concept) -> Finding {
        let wanted = match restriction {
            Some(Restriction::Class(wanted)) => self.nouns.concept(wanted),
            _ => None,
        };
        Finding::Restricted {
            restriction: restriction.cloned(),
            class: self.nouns.id(class).clone(),
            common_ancestor: wanted.and_then(|wanted| self.nouns.common_ancestor(wanted, class)),
        }
    }

    /// ConSim if the class meets the restriction, and ConSim − 1 if not.
    fn degree(&self, restriction: &Restriction, class: Concept) -> f64 {
        match restriction {
            Restriction::Class(wanted) => match self.nouns.concept(wanted) {
                Some(wanted) if self.nouns.is_under(class, wanted) => self.nouns.con_sim(wanted, class),
                Some(wanted) => self.nouns.con_sim(wanted, class) - 1.0,
                None => WORST,
            },
            Restriction::AnyOf(terms) => terms.iter().map(|term| self.degree(term, class)).fold(WORST, f64::max),
            Restriction::AllOf(terms) => terms.iter().map(|term| self.degree(term, class)).fold(BEST, f64::min),
            Restriction::Marked(_, term) => self.degree(term, class),
            Restriction::Not(term) => -self.degree(term, class),
            Restriction::PartOf(owner) => self.degree_as_part(class, *owner),
        }
    }

    /// The best ConSim between the owner and a class above it that has this part.
    fn degree_as_part(&self, part: Concept, owner: Participant) -> f64 {
        let above = self.thesaurus.ancestors(self.nouns.id(part));
        let links = above.into_iter().filter_map(|id| self.thesaurus.classes.get(id)).flat_map(|class| &class.parents);
        let wholes = links.filter(|parent| parent.relation == Relation::HasA);

        let mut best = WORST;
        for whole in wholes.filter_map(|whole| self.nouns.concept(&whole.class)) {
            for &owner in &self.classes[owner as usize] {
                if self.nouns.is_under(owner, whole) {
                    best = best.max(self.nouns.con_sim(whole, owner));
                }
            }
        }
        best
    }
}
