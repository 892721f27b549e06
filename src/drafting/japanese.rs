//! A Japanese clause keeps its topics and auxiliaries for frame selection. Drafting needs its cases, in the active.

use crate::lexicon::languages::japanese::{ACCUSATIVE, NOMINATIVE, case_of};
use crate::lexicon::{Auxiliary, Clause, Phrase, Relation, Voice};

/// に marks an agent too, but more often the goal that it marks in the active.
const AGENTS: [&str; 2] = ["によって", "により"];
/// These give a phrase no case.
const NOT_CASES: [&str; 9] = ["の", "か", "だけ", "しか", "など", "こそ", "さえ", "ほど", "くらい"];

pub fn is_japanese(clause: &Clause) -> bool {
    !clause.auxiliaries.is_empty() || clause.phrases.iter().any(Phrase::has_japanese_particle)
}

/// `None` under an auxiliary whose effect cannot be undone without knowing the frame.
pub fn active(clause: &Clause) -> Option<Clause> {
    let is_passive = match clause.auxiliaries[..] {
        [] => false,
        [Auxiliary::Rareru] if clause.phrases.iter().all(|phrase| phrase.particle != ACCUSATIVE) => true,
        _ => return None,
    };

    let mut phrases = Vec::new();
    for phrase in clause.phrases.iter().filter(|phrase| phrase.relation != Relation::Adjunct) {
        let case = case_of(&phrase.particle).filter(|case| !NOT_CASES.contains(case));
        let (relation, particle) = match (case, phrase.relation) {
            (None, Relation::Oblique) => continue,
            (Some(NOMINATIVE), _) | (None, _) if is_passive => (Relation::Object, ACCUSATIVE),
            (Some(ACCUSATIVE), _) | (None, Relation::Object) => (Relation::Object, ACCUSATIVE),
            (Some(NOMINATIVE), _) => (Relation::Subject, NOMINATIVE),
            // Parses call a topic the subject even where it is the object.
            (None, _) => (Relation::Unknown, ""),
            (Some(agent), _) if is_passive && AGENTS.contains(&agent) => (Relation::Subject, NOMINATIVE),
            (Some(case), Relation::Clause) => (Relation::Clause, case),
            (Some(case), _) => (Relation::Oblique, case),
        };
        phrases.push(Phrase { relation, particle: particle.into(), ..phrase.clone() });
    }
    if is_passive && phrases.iter().all(|phrase| phrase.relation != Relation::Object) {
        phrases.push(Phrase { relation: Relation::Object, ..Phrase::new("", ACCUSATIVE) });
    }
    Some(Clause { phrases, voice: is_passive.then_some(Voice::Passive), ..clause.clone() })
}
