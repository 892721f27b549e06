//! Japanese clauses keep their particles and auxiliaries as they are written, since frame selection reads those itself.

use super::clause::kind_of;
use crate::formats::conllu::Node;
use crate::lexicon::languages::japanese::PERFECTIVE;
use crate::lexicon::{Auxiliary, Clause, Nominal, NounKind, PartOfSpeech, Phrase, Presence, Relation, Span};
use crate::text::{Text, compose};

/// The lemmas that make a verb of the noun before them.
const LIGHT_VERBS: [&str; 4] = ["する", "為る", "できる", "出来る"];
/// These stand between a noun and its case particle, and say nothing of the case.
const FOCUS_PARTICLES: [&str; 5] = ["など", "だけ", "のみ", "ばかり", "等"];

/// The clause that a word heads, if it is a predicate with a case element.
pub fn clause_of(verb: Node) -> Option<Clause> {
    if !is_predicate(verb) {
        return None;
    }
    let mut phrases: Vec<Phrase> = verb.dependents().filter_map(phrase_of).collect();
    if phrases.is_empty() {
        return None;
    }

    // The noun that a relative clause modifies is a case element too, unless it only nominalises the clause.
    let head = verb.governor().filter(|_| verb.has_relation("acl"));
    let is_nominal = head.is_some_and(|head| head.form == "こと") || verb.all("mark").any(|mark| mark.form == "の");
    if !is_nominal && let Some(head) = head {
        let (span, kind, presence) = (head.span, kind_of(head), Presence::Relative);
        phrases.push(Phrase { span, head: span, kind, presence, ..Phrase::new(compose(head.form), "") });
    }

    let suffixes = suffixes_of(verb);
    let surface: String = [verb].iter().chain(&suffixes).map(|word| word.form).collect();
    Some(Clause {
        verbs: vec![dictionary_form(verb, &suffixes)],
        surface: compose(&surface).into(),
        auxiliaries: suffixes.iter().filter_map(|word| Auxiliary::from_spelling(word.lemma)).collect(),
        is_perfective: suffixes.iter().any(|word| word.lemma == PERFECTIVE),
        nominal: if is_nominal { Nominal::Yes } else { Nominal::No },
        part_of_speech: if verb.part_of_speech == "ADJ" { PartOfSpeech::Adjective } else { PartOfSpeech::Verb },
        span: Span { start: verb.span.start, end: suffixes.last().unwrap_or(&verb).span.end },
        phrases,
        ..Clause::default()
    })
}

fn is_predicate(word: Node) -> bool {
    matches!(word.part_of_speech, "VERB" | "ADJ") && !matches!(word.relation, "fixed" | "compound" | "aux")
}

/// A noun with the rest of its compound, and its particles. `None` if it has no particle or is no case element.
fn phrase_of(noun: Node) -> Option<Phrase> {
    let relation = match noun.relation.split(':').next()? {
        "nsubj" if !noun.has_relation("nsubj:outer") => Relation::Subject,
        "obj" => Relation::Object,
        "ccomp" => Relation::Clause,
        "nsubj" | "iobj" | "obl" => Relation::Oblique,
        _ => return None,
    };

    let mut particle = String::new();
    for case in noun.all("case") {
        if FOCUS_PARTICLES.contains(&particle.as_str()) {
            particle.clear();
        }
        particle.push_str(case.form);
        particle.extend(case.all("fixed").map(|part| part.form));
    }
    if particle.is_empty() {
        return None;
    }

    let before = noun.all("compound").filter(|part| part.id < noun.id);
    let after = noun.all("mark").filter(|part| part.id == noun.id + 1);
    let compound: String = before.chain([noun]).chain(after).map(|part| part.form).collect();
    let kind = match relation {
        Relation::Clause => NounKind::Clause,
        // A date or an amount is headed by its counter.
        _ if noun.dependents().any(|part| part.part_of_speech == "NUM" && part.id + 1 == noun.id) => NounKind::Number,
        _ => kind_of(noun),
    };
    let phrase = Phrase::new(compose(&compound), compose(&particle));
    Some(Phrase { relation, kind, span: noun.phrase(), head: noun.span, ..phrase })
}

/// The auxiliaries that stand straight after a predicate.
fn suffixes_of(verb: Node) -> Vec<Node> {
    verb.following().take_while(|word| word.head == verb.id && word.has_relation("aux")).collect()
}

/// 変更 + する is one verb of the lexicon, and so is 静か + だ.
fn dictionary_form(verb: Node, suffixes: &[Node]) -> Text {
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
