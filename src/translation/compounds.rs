//! The choice of action for verb-adjective compounds: Palmer & Wu, sections 2.2, 3.2 and 5.2.

use super::satisfaction::UseScorer;
use super::senses::{Meaning, Sense, Senses};
use crate::hierarchy::Concept;
use crate::lexicon::{ActionRule, Compounding, LanguageCode};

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
    scorer: &UseScorer,
    language: &LanguageCode,
) -> Vec<Action<'a>> {
    let action_of = |rule: &ActionRule| senses.concepts.concept(&rule.action);
    // The rules' actions show which domain holds actions.
    let Some(any_action) = compounding.rules.iter().find_map(action_of) else { return Vec::new() };
    let domain = senses.concepts.root(any_action);

    let mut actions = Vec::new();
    let mut add = |source, concept| {
        if let Some(verb) = closest_verb(senses, concept, domain, language) {
            actions.push(Action { source, concept, verb });
        }
    };

    for concept in meaning.in_domain(domain) {
        add(ActionSource::Verb, concept);
    }
    for (place, rule) in compounding.rules.iter().enumerate() {
        if let Some(concept) = action_of(rule)
            && applies(rule, scorer)
        {
            add(ActionSource::Rule(place), concept);
        }
    }
    actions
}

fn applies(rule: &ActionRule, scorer: &UseScorer) -> bool {
    rule.restrictions.is_empty() || scorer.restrictions(&rule.restrictions, rule.participant).degree > 0.0
}

/// The verb of a language whose concept in the domain is most like the action. The first wins a tie.
fn closest_verb<'a>(
    senses: &'a Senses,
    action: Concept,
    domain: Concept,
    language: &LanguageCode,
) -> Option<&'a Sense> {
    let mut closest = None;
    let mut highest = f64::NEG_INFINITY;
    for verb in senses.all.iter().filter(|sense| sense.language == *language && !sense.is_result) {
        for concept in verb.meaning.in_domain(domain) {
            let con_sim = senses.concepts.con_sim(concept, action);
            if con_sim > highest {
                closest = Some(verb);
                highest = con_sim;
            }
        }
    }
    closest
}
