//! From a predicate and its arguments to a clause in the active voice.

use super::arguments::{self, Member, has};
use super::conventions::{Conventions, Naming, Script};
use super::markers::{self, CLAUSE};
use super::{korean, predicate};
use crate::formats::conllu::Node;
use crate::lexicon::{Clause, NounKind, Phrase, Presence, Relation, Voice};
use crate::text::{Text, compose};

/// The clause that a word heads, without what it has from its sentence.
pub fn clause_of(word: Node, conventions: &Conventions) -> Option<Clause> {
    let predicate = predicate::of(word, conventions)?;
    let members = arguments::members(word, conventions);

    let is_passive = predicate.voice == Some(Voice::Passive);
    let builder = Builder { conventions, verb: word, is_transitive: !is_passive && has(&members, Relation::Object) };
    let mut phrases = if is_passive {
        builder.phrases_of_passive(&members)
    } else {
        members.iter().filter_map(|member| builder.phrase(member)).collect()
    };
    phrases.sort_by_key(|phrase| (phrase.span.is_empty(), phrase.span.start));

    Some(Clause {
        surface: if word.is_elided() { Text::default() } else { compose(word.form).into() },
        verbs: predicate.names,
        part_of_speech: predicate.part_of_speech,
        voice: predicate.voice,
        span: word.span,
        particles: predicate.parts.iter().map(|part| part.span).collect(),
        phrases,
        ..Clause::default()
    })
}

struct Builder<'a> {
    conventions: &'a Conventions,
    verb: Node<'a>,
    /// As the clause is written.
    is_transitive: bool,
}

impl Builder<'_> {
    /// `None` for an oblique that has no marker.
    fn phrase(&self, member: &Member) -> Option<Phrase> {
        let Member { word, noun, presence, .. } = *member;
        let (relation, particle) = self.marking(member)?;
        // The head of a relative clause may hold the clause, and its adposition is not this verb's.
        let is_borrowed = presence == Presence::Relative && word.place == noun.place;
        let span = if is_borrowed { word.span } else { word.phrase() };

        let kind = if particle == CLAUSE { NounKind::Clause } else { kind_of(noun) };
        let noun = match kind {
            _ if noun.is_elided() || noun.part_of_speech == "ADP" => Text::default(),
            _ if self.conventions.script == Script::Korean => korean::noun(noun),
            NounKind::Reflexive => predicate::reflexive_form(noun, self.conventions),
            _ => compose(noun.lemma).into(),
        };
        Some(Phrase { noun, particle, relation, kind, presence, span, head: word.span, ..Phrase::default() })
    }

    fn marking(&self, member: &Member) -> Option<(Relation, Text)> {
        let Member { word, noun, relation, presence } = *member;
        let conventions = self.conventions;
        // A word that belongs to another clause shows its case there, which says nothing of this one.
        let is_own = presence == Presence::Own || word.place != noun.place;
        let is_own =
            is_own && word.governor().is_none_or(|head| head.place == self.verb.place || self.verb.is_elided());

        let marker = match relation {
            Relation::Unknown | Relation::Adjunct => Text::default(),
            // "Regard it as done" has a marker, and "make it work" has none.
            Relation::Clause => match conventions.own_marker(word) {
                Some(marker) if word.has_relation("xcomp") && word.has("case") => {
                    return Some((Relation::Governed, marker));
                }
                _ => CLAUSE.into(),
            },
            Relation::Oblique | Relation::Governed if member.is_stranded() => {
                conventions.with_case(markers::expression(word).into(), None)
            }
            Relation::Oblique | Relation::Governed => conventions.oblique_marker(word, relation)?,
            _ if is_own && !word.has_relation("csubj") => conventions.core_marker(word, relation, self.is_transitive),
            _ => conventions.usual_marker(relation, self.is_transitive),
        };
        Some((relation, marker))
    }

    /// The agent becomes the subject, and the subject what it would be in the active.
    fn phrases_of_passive(&self, members: &[Member]) -> Vec<Phrase> {
        let mut phrases = Vec::new();
        let stranded = members.iter().find(|member| member.is_stranded() && member.presence == Presence::Own);
        let subject = members.iter().find(|member| member.relation == Relation::Subject);

        for member in members {
            let is_filled_by_subject =
                subject.is_some() && stranded.is_some_and(|own| own.word.place == member.word.place);
            if member.word.has_relation("obl:agent") {
                phrases.extend(self.agent(member));
            } else if member.relation == Relation::Subject {
                phrases.extend(self.promoted(member, stranded, members));
            } else if !is_filled_by_subject {
                phrases.extend(self.phrase(member));
            }
        }

        // "Was eaten" implies an object, but an impersonal passive has none.
        let may_be_impersonal = self.verb.has("expl") || members.iter().any(|member| member.relation.is_argument());
        if subject.is_none() && stranded.is_none() && !may_be_impersonal {
            match phrases.iter_mut().find(|phrase| phrase.is_head()) {
                Some(gap) => self.restore(gap, Relation::Object),
                None => {
                    let understood = phrases.push_mut(Phrase { presence: Presence::Understood, ..Phrase::default() });
                    self.restore(understood, Relation::Object);
                }
            }
        }
        phrases
    }

    fn agent(&self, member: &Member) -> Option<Phrase> {
        let mut phrase = self.phrase(&Member { relation: Relation::Unknown, ..*member })?;
        phrase.particle = self.conventions.own_marker(member.word).unwrap_or_default();
        self.restore(&mut phrase, Relation::Subject);
        Some(phrase)
    }

    fn promoted(&self, subject: &Member, stranded: Option<&Member>, members: &[Member]) -> Option<Phrase> {
        let mut phrase = self.phrase(subject)?;
        // "It was dealt with".
        if let Some((relation, marker)) = stranded.and_then(|stranded| self.marking(stranded)) {
            phrase.surface_marker = std::mem::replace(&mut phrase.particle, marker);
            phrase.relation = relation;
            return Some(phrase);
        }

        let conventions = self.conventions;
        let is_addressee = conventions.naming == Naming::Positions
            && conventions.has_second_objects_with_clauses
            && self.verb.has("ccomp");
        let relation = if subject.word.has_relation("csubj") && !has(members, Relation::Clause) {
            Relation::Clause
        } else if has(members, Relation::Object) || is_addressee {
            Relation::SecondObject
        } else {
            Relation::Object
        };
        self.restore(&mut phrase, relation);
        Some(phrase)
    }

    /// Gives a phrase the relation and the marker that it has in the active.
    fn restore(&self, phrase: &mut Phrase, relation: Relation) {
        let active = self.conventions.usual_marker(relation, true);
        phrase.surface_marker = std::mem::replace(&mut phrase.particle, active);
        phrase.relation = relation;
    }
}

pub fn kind_of(noun: Node) -> NounKind {
    match noun.part_of_speech {
        _ if predicate::is_reflexive(noun) => NounKind::Reflexive,
        "PRON" | "DET" | "ADP" => NounKind::Pronoun,
        "PROPN" | "X" => NounKind::Name,
        "NUM" | "SYM" => NounKind::Number,
        "VERB" | "AUX" => NounKind::Clause,
        _ if noun.has_relation("csubj") => NounKind::Clause,
        _ => NounKind::Common,
    }
}
