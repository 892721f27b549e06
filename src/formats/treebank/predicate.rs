//! Which words are predicates, what a dictionary calls them, and their voice.

use super::conventions::{Conventions, Script};
use super::korean;
use crate::formats::conllu::Node;
use crate::lexicon::{PartOfSpeech, Voice};
use crate::text::{Text, compose, join};

/// A word with one of these is part of another word, or was taken back.
const NOT_A_HEAD: [&str; 10] =
    ["aux", "cop", "case", "mark", "fixed", "flat", "goeswith", "reparandum", "discourse", "compound"];
const COMPLEMENTS: [&str; 5] = ["obj", "iobj", "obl", "ccomp", "xcomp"];

pub struct Predicate<'a> {
    /// The likeliest first.
    pub names: Vec<Text>,
    pub part_of_speech: PartOfSpeech,
    pub voice: Option<Voice>,
    /// The other words of its name.
    pub parts: Vec<Node<'a>>,
}

pub fn is_particle(word: Node) -> bool {
    word.has_relation("compound:prt") || word.has_relation("compound:preverb")
}

pub fn is_reflexive(word: Node) -> bool {
    word.has_relation("expl:pv") || (word.part_of_speech == "PRON" && word.has_feature("Reflex", "Yes"))
}

/// `None` if the word heads no clause.
pub fn of<'a>(word: Node<'a>, conventions: &Conventions) -> Option<Predicate<'a>> {
    if !heads_a_clause(word) {
        return None;
    }
    if conventions.script == Script::Korean {
        // Its passives are words of their own.
        let (name, part_of_speech) = korean::predicate(word)?;
        return Some(Predicate { names: vec![name], part_of_speech, voice: None, parts: Vec::new() });
    }

    // An elided verb is the one that it repeats, with that one's particles.
    let verb = if word.is_elided() { word.original().unwrap_or(word) } else { word };
    let Some(lemma) = verb_lemma(verb) else {
        let names = vec![compose(verb.lemma).into()];
        return Some(Predicate { names, part_of_speech: PartOfSpeech::Adjective, voice: None, parts: Vec::new() });
    };
    if !lemma.contains(char::is_alphabetic) {
        return None;
    }

    let belongs = |part: &Node| {
        let is_serial = part.has_relation("compound:svc") || part.has_relation("compound:redup");
        (part.has_relation("compound") && !is_serial) || part.has_relation("expl:pv")
    };
    let mut parts: Vec<Node> = verb.dependents().filter(belongs).collect();
    let names = names(verb, lemma, &parts, conventions);
    parts.retain(|_| !word.is_elided());
    Some(Predicate { names, part_of_speech: PartOfSpeech::Verb, voice: voice(verb, conventions), parts })
}

fn heads_a_clause(word: Node) -> bool {
    let is_verb = word.part_of_speech == "VERB";
    if !is_verb && word.part_of_speech != "ADJ" {
        return false;
    }
    if NOT_A_HEAD.iter().any(|relation| word.has_relation(relation)) && !word.has_relation("compound:svc") {
        return false;
    }
    if word.is_elided() {
        return word.added_dependents().next().is_some();
    }

    // "A broken cup" and "a red cup" are no clauses, but "a cup broken by Kim" is.
    let has_complement = || COMPLEMENTS.into_iter().any(|relation| word.has(relation));
    let is_predicated = || ["nsubj", "csubj", "cop", "aux"].into_iter().any(|relation| word.has(relation));
    (is_verb && !word.has_relation("amod")) || has_complement() || is_predicated()
}

/// `None` for an adjective. Some treebanks tag participles so, and name their verbs in MISC.
fn verb_lemma<'a>(word: Node<'a>) -> Option<&'a str> {
    match word.part_of_speech {
        "ADJ" if word.has_feature("VerbForm", "Part") => word.field("LDeriv"),
        "ADJ" => None,
        _ => Some(word.lemma),
    }
}

/// Dictionaries differ in where they put a particle or a reflexive, so there may be several.
fn names(verb: Node, lemma: &str, parts: &[Node], conventions: &Conventions) -> Vec<Text> {
    // A light verb and the like stand as they are written.
    let compounded = parts.iter().filter(|part| part.has_relation("compound") && !is_particle(**part));
    let (before, after): (Vec<&Node>, Vec<&Node>) = compounded.partition(|part| part.place < verb.place);
    let words = before.iter().map(|part| part.lemma).chain([lemma]).chain(after.iter().map(|part| part.lemma));
    let mut names = vec![join(words, " ")];

    for particle in parts.iter().filter(|part| is_particle(**part)).map(|part| part.form.to_lowercase()) {
        if !has_particle(lemma, &particle, verb.form) {
            let [joined, apart] = [format!("{particle}{}", names[0]), format!("{} {particle}", names[0])];
            names = if conventions.joins_particles { vec![joined, apart] } else { vec![apart, joined] };
        }
    }
    if let Some(&pronoun) = parts.iter().find(|part| part.has_relation("expl:pv")) {
        let pronoun = reflexive_form(pronoun, conventions);
        let placed = |name| [format!("{name} {pronoun}"), format!("{pronoun} {name}"), format!("{name}{pronoun}")];
        names = names.iter().flat_map(placed).collect();
    }
    names.iter().map(|name| compose(name).into()).collect()
}

/// Some treebanks put the particle into the lemma, although the form lacks it.
fn has_particle(lemma: &str, particle: &str, form: &str) -> bool {
    let is_prefix = lemma.starts_with(particle) && !form.to_lowercase().starts_with(particle);
    is_prefix || lemma.split(['_', '+', ' ']).skip(1).any(|word| word == particle)
}

/// The form of the third person, in full: `se` for "me" and for "s'". Czech `si` stays apart from `se`.
pub fn reflexive_form(pronoun: Node, conventions: &Conventions) -> Text {
    let varies = pronoun.feature("Person").is_some() || !pronoun.form.chars().all(char::is_alphabetic);
    match &conventions.reflexive {
        Some(usual) if varies => usual.clone(),
        _ => pronoun.form.to_lowercase().into(),
    }
}

fn voice(verb: Node, conventions: &Conventions) -> Option<Voice> {
    if verb.has_feature("Voice", "Cau") || verb.has("aux:caus") {
        return Some(Voice::Causative);
    }
    // In "was washed and dried", the auxiliary serves both.
    let shares_auxiliary = verb.has_relation("conj")
        && verb.has_feature("VerbForm", "Part")
        && !verb.has_feature("Voice", "Act")
        && !["aux", "nsubj", "obj"].into_iter().any(|relation| verb.has(relation))
        && verb.governor().is_some_and(|first| first.has("aux:pass"));
    // A deponent verb has a passive form and an active subject. A participle that is tagged as an adjective is none.
    let may_be_deponent = conventions.marks_passive_subjects && verb.part_of_speech == "VERB";
    let is_deponent = may_be_deponent && verb.dependents().any(|word| word.relation == "nsubj");

    let is_passive = verb.dependents().any(|word| word.relation.ends_with(":pass") || word.has_relation("obl:agent"))
        || (verb.has_feature("Voice", "Pass") && !is_deponent)
        || shares_auxiliary;
    is_passive.then_some(Voice::Passive)
}
