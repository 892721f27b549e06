//! Japanese clauses: how a table writes them, and how they stand in a Universal Dependencies parse.

use super::{AuxiliaryKind, Notation};
use crate::formats::conllu::{Sentence, Token};
use crate::lexicon::languages::japanese::particle;
use crate::lexicon::{Auxiliary, Clause, Nominal, Phrase};
use crate::text::{Text, compose};

pub(super) const NOTATION: Notation = Notation { particle, auxiliary: auxiliary_kind };

const PERFECTIVE: &str = "た";
/// The lemmas that make a verb of the noun before them.
const LIGHT_VERBS: [&str; 4] = ["する", "為る", "できる", "出来る"];
const CASE_RELATIONS: [&str; 4] = ["nsubj", "obj", "iobj", "obl"];

fn auxiliary_kind(name: &str) -> Result<AuxiliaryKind, String> {
    match name {
        PERFECTIVE | "ta" => Ok(AuxiliaryKind::Perfective),
        "ない" | "nai" | "ぬ" | "ます" | "masu" | "いる" | "iru" => Ok(AuxiliaryKind::Other),
        _ => match Auxiliary::from_spelling(name) {
            Some(auxiliary) => Ok(AuxiliaryKind::Voice(auxiliary)),
            None => Err(format!("“{name}” is not an auxiliary such as れる, せる, たい or た")),
        },
    }
}

/// The clause that a token heads, if it is a predicate with a case element. `number` names a sentence that has no id.
pub(super) fn clause_of(verb: &Token, sentence: &Sentence, number: usize) -> Option<Clause> {
    if !is_predicate(verb) {
        return None;
    }
    let nouns = sentence.dependents(verb).filter(|token| is_case_element(token));
    let mut phrases: Vec<Phrase> = nouns.filter_map(|noun| phrase_of(noun, sentence)).collect();
    if phrases.is_empty() {
        return None;
    }

    // The noun that a relative clause modifies is a case element too, unless it only nominalises the clause.
    let head = sentence.tokens.iter().find(|token| token.id == verb.head && verb.relation == "acl");
    let is_nominal = head.is_some_and(|head| head.form == "こと")
        || sentence.dependents(verb).any(|token| token.relation == "mark" && token.form == "の");
    if !is_nominal && let Some(head) = head {
        phrases.push(Phrase { noun: compose(head.form).into(), particle: Text::default() });
    }

    let suffixes = suffixes_of(verb, sentence);
    let surface: String = [verb].iter().chain(&suffixes).map(|token| token.form).collect();
    let sentence_id = if sentence.id.is_empty() { number.to_string() } else { sentence.id.into() };
    Some(Clause {
        id: format!("{sentence_id}-{}", verb.id).into(),
        text: sentence.text.as_str().into(),
        verbs: vec![dictionary_form(verb, &suffixes)],
        surface: compose(&surface).into(),
        auxiliaries: suffixes.iter().filter_map(|token| Auxiliary::from_spelling(token.lemma)).collect(),
        is_perfective: suffixes.iter().any(|token| token.lemma == PERFECTIVE),
        nominal: if is_nominal { Nominal::Yes } else { Nominal::No },
        phrases,
    })
}

fn is_predicate(token: &Token) -> bool {
    matches!(token.part_of_speech, "VERB" | "ADJ") && !matches!(token.relation, "fixed" | "compound" | "aux")
}

fn is_case_element(token: &Token) -> bool {
    let relation = token.relation.split_once(':').map_or(token.relation, |(relation, _subtype)| relation);
    CASE_RELATIONS.contains(&relation)
}

/// A noun with the rest of its compound, and its particles. `None` if it has no particle.
fn phrase_of(noun: &Token, sentence: &Sentence) -> Option<Phrase> {
    let mut particle = String::new();
    for case in sentence.dependents(noun).filter(|token| token.relation == "case") {
        particle.push_str(case.form);
        particle.extend(sentence.dependents(case).filter(|part| part.relation == "fixed").map(|part| part.form));
    }
    if particle.is_empty() {
        return None;
    }

    let before = sentence.dependents(noun).filter(|part| part.relation == "compound" && part.id < noun.id);
    let after = sentence.dependents(noun).filter(|part| part.relation == "mark" && part.id == noun.id + 1);
    let compound: String = before.chain([noun]).chain(after).map(|part| part.form).collect();
    Some(Phrase { noun: compose(&compound).into(), particle: particle.into() })
}

/// The auxiliaries that stand straight after a predicate.
fn suffixes_of<'a>(verb: &Token, sentence: &'a Sentence) -> Vec<&'a Token<'a>> {
    let following = sentence.tokens.iter().filter(|token| token.id > verb.id);
    following.take_while(|token| token.head == verb.id && token.relation == "aux").collect()
}

/// 変更 + する is one verb of the lexicon, and so is 静か + だ.
fn dictionary_form(verb: &Token, suffixes: &[&Token]) -> Text {
    let has_light_verb =
        verb.form == verb.lemma && suffixes.first().is_some_and(|first| LIGHT_VERBS.contains(&first.lemma));
    let ending = if has_light_verb {
        "する"
    } else if verb.part_of_speech == "ADJ" && !verb.lemma.ends_with(['い', 'だ']) {
        "だ"
    } else {
        ""
    };

    let lemma = verb.field("PrevUDLemma").unwrap_or(verb.lemma);
    compose(&format!("{lemma}{ending}")).into()
}
