//! The choice of action for verb-adjective compounds: Palmer & Wu, sections 2.2, 3.2 and 5.2.

use super::satisfaction::Fitter;
use super::senses::{Meaning, Sense, Senses};
use crate::hierarchy::Concept;
use crate::lexicon::{Compounding, LanguageCode};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ActionSource {
    /// The source verb names it, as "cut" does and "break" does not.
    Verb,
    /// A place in the rule table.
    Rule(usize),
}

pub struct Action<'a> {
    pub source: ActionSource,
    pub concept: Concept,
    pub verb: &'a Sense,
}

/// The actions that could begin a compound, in the order to try them. None if the lexicon has no rules.
pub fn actions<'a>(
    senses: &'a Senses,
    compounding: &Compounding,
    meaning: &Meaning,
    fitter: &Fitter,
    language: &LanguageCode,
) -> Vec<Action<'a>> {
    let rules = || {
        compounding
            .rules
            .iter()
            .enumerate()
            .filter_map(|(place, rule)| Some((place, rule, senses.concepts.concept(&rule.action)?)))
    };
    let Some((_, _, any_action)) = rules().next() else { return Vec::new() };
    let domain = senses.concepts.root(any_action);
    let named = meaning.in_domain(domain).map(|concept| (ActionSource::Verb, concept));
    let applying = rules().filter(|(_, rule, _)| {
        rule.restrictions.is_empty() || fitter.restrictions(&rule.restrictions, rule.participant).degree > 0.0
    });
    let actions = named.chain(applying.map(|(place, _, concept)| (ActionSource::Rule(place), concept))).filter_map(
        |(source, concept)| {
            let verbs = senses.all.iter().filter(|sense| sense.language == *language && !sense.is_result);
            let closeness = verbs.flat_map(|verb| {
                verb.meaning.in_domain(domain).map(move |own| (verb, senses.concepts.con_sim(own, concept)))
            });
            let (verb, _) = closeness.reduce(|best, next| if next.1 > best.1 { next } else { best })?;
            Some(Action { source, concept, verb })
        },
    );
    actions.collect()
}
