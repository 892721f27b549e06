//! From chunks and their heads to clauses.

use super::chunks::{Chunk, Function};
use super::grammar::GRAMMAR;
use super::predicate::{Kind, Link, Predicate};
use super::tokens::Tokens;
use super::writing::without_quotation_marks;
use crate::lexicon::languages::japanese::{ACCUSATIVE, NOMINATIVE};
use crate::lexicon::{Clause, Nominal, NounKind, PartOfSpeech, Phrase, Presence, Span};
use crate::selection::japanese::analyser::Tag;
use crate::selection::japanese::cases::is_time;
use crate::selection::japanese::sentence::{ClauseKind, Sentence, SentenceClause};
use crate::text::Text;
use std::ops::Range;

pub struct ClauseMaker<'a> {
    pub text: Text,
    pub tokens: &'a Tokens<'a>,
    pub chunks: &'a [Chunk],
}

impl ClauseMaker<'_> {
    pub fn sentence(&self) -> Sentence {
        let places: Vec<usize> = (0..self.chunks.len()).filter(|&place| self.is_clause(place)).collect();
        let mut clauses: Vec<_> = places.iter().filter_map(|&place| self.clause(place)).collect();
        if let Some(last) = clauses.last_mut() {
            last.clause.is_main = true;
        }

        let is_loose = |&place: &usize| self.chunks[place].head.is_none();
        let loose = (0..self.chunks.len()).filter(is_loose).filter_map(|place| self.phrase(place)).collect();
        Sentence { text: self.text.clone(), clauses, loose }
    }

    fn dependents(&self, head: usize) -> impl Iterator<Item = usize> {
        (0..head).filter(move |&place| self.chunks[place].head == Some(head))
    }

    /// An adjective with no phrase of its own only modifies the next word.
    fn is_clause(&self, place: usize) -> bool {
        let chunk = &self.chunks[place];
        let Some(predicate) = chunk.predicate() else { return false };
        // 静かで明るい has two clauses, and 静かで明るい部屋 none.
        let is_conjoined = matches!(self.tokens.at(chunk.words.end - 1).text, "て" | "で")
            && chunk.head.is_some_and(|head| !self.chunks[head].modifies_a_noun());
        let is_adverb = predicate.link == Link::Continuing && !chunk.has_comma && !is_conjoined;
        let is_modifier = chunk.modifies_a_noun() || is_adverb;
        let modifies_last_word = chunk.head.is_some_and(|head| head + 1 == self.chunks.len() && self.is_bare(head));
        predicate.kind == Kind::Verb
            || !is_modifier
            || chunk.head.is_none()
            || (modifies_last_word && self.chunks[..place].iter().all(|before| before.predicate().is_none()))
            || self.dependents(place).any(|dependent| self.chunks[dependent].particle().is_some())
    }

    fn is_bare(&self, place: usize) -> bool {
        matches!(self.chunks[place].function, Function::Bare)
    }

    /// A bare noun, an adverb, or an adjective that is used as one.
    fn is_adverbial(&self, place: usize) -> bool {
        match self.chunks[place].function {
            Function::Bare | Function::Adverb => true,
            Function::Predicate(_) => !self.is_clause(place) && !self.chunks[place].modifies_a_noun(),
            Function::Phrase(_) | Function::Modifier => false,
        }
    }

    fn clause(&self, place: usize) -> Option<SentenceClause> {
        let chunk = &self.chunks[place];
        let predicate = chunk.predicate()?;
        let words = chunk.words.start..predicate.end;
        let mut clause = Clause {
            text: self.text.clone(),
            verbs: predicate.verbs.clone(),
            surface: self.tokens.text(words.clone()).into(),
            auxiliaries: predicate.auxiliaries.clone(),
            is_perfective: predicate.is_perfective,
            part_of_speech: match predicate.kind {
                Kind::Verb => PartOfSpeech::Verb,
                Kind::Adjective => PartOfSpeech::Adjective,
                Kind::Noun => PartOfSpeech::Noun,
            },
            span: Span::new(self.tokens.bytes(words)),
            ..Clause::default()
        };

        clause.phrases.extend(self.shared_topic(place));
        for dependent in self.dependents(place) {
            if self.is_adverbial(dependent) {
                clause
                    .bare_adjuncts
                    .push(self.tokens.text(self.first_word(dependent)..self.chunks[dependent].words.end).into());
            }
            clause.phrases.extend(self.phrase(dependent));
        }
        clause.phrases.extend(self.shared_object(place));
        let kind = self.add_head(chunk, predicate, &mut clause);
        Some(SentenceClause { clause, kind })
    }

    /// Gives a relative clause its head noun, and returns what kind of clause this is.
    fn add_head(&self, chunk: &Chunk, predicate: &Predicate, clause: &mut Clause) -> ClauseKind {
        let Some(head) = chunk.head.map(|head| &self.chunks[head]) else { return ClauseKind::Main };
        match predicate.link {
            Link::Final => return ClauseKind::Main,
            Link::Continuing => return ClauseKind::Coordinate,
            Link::Subordinate | Link::Loose | Link::Purpose => return ClauseKind::Subordinate,
            Link::Request if !self.is_quotation(chunk) => return ClauseKind::Subordinate,
            Link::Quoted | Link::Request => return ClauseKind::Quoted,
            Link::Adnominal | Link::Appositive => {}
        }

        let noun = self.noun_text(head.noun.clone());
        if matches!(noun.as_str(), "の" | "こと") && predicate.link == Link::Adnominal {
            let is_cleft = noun == "の" && head.is_topic();
            clause.nominal = if is_cleft { Nominal::Cleft } else { Nominal::Yes };
            // As a typed clause has it, so that its segmentation reads the same.
            clause.surface = format!("{}{noun}{}", clause.surface, if is_cleft { "は" } else { "" }).into();
        }
        if predicate.link == Link::Appositive || GRAMMAR.outer_heads.contains(&noun) {
            return ClauseKind::Content(noun);
        }

        let span = Span::new(self.tokens.bytes(head.noun.clone()));
        let phrase = Phrase::new(noun.clone(), "");
        clause.phrases.push(Phrase {
            span,
            head: span,
            kind: self.noun_kind(head),
            presence: Presence::Relative,
            ..phrase
        });
        ClauseKind::Relative(noun)
    }

    /// The topic of the clause that this one is coordinated with, if it has no subject of its own.
    fn shared_topic(&self, place: usize) -> Option<Phrase> {
        let is_adjective = self.chunks[place].predicate()?.kind == Kind::Adjective;
        let is_nominative = |other: usize| self.chunks[other].case() == Some(NOMINATIVE);
        // An adjective can have both a topic and a nominative: 象は鼻が長い.
        let wants_topic = is_adjective && self.dependents(place).any(is_nominative);
        let is_subject = |&other: &usize| {
            let chunk = &self.chunks[other];
            let is_theme = chunk.is_topic() && !is_time(&self.tokens.text(chunk.noun.clone()));
            is_theme || (is_nominative(other) && !wants_topic)
        };
        let mut above = place;
        loop {
            let chunk = &self.chunks[above];
            if let Some(subject) = self.dependents(above).find(is_subject) {
                let is_shared = above != place && subject < place;
                let phrase = self.phrase(subject).filter(|_| is_shared)?;
                return Some(Phrase { presence: Presence::Shared, ..phrase });
            }
            if !matches!(chunk.predicate()?.link, Link::Continuing | Link::Subordinate | Link::Loose | Link::Purpose) {
                return None;
            }
            above = chunk.head?;
        }
    }

    /// Of two verbs in a row, the first has the object that stands before both.
    fn shared_object(&self, place: usize) -> Option<Phrase> {
        let chunk = &self.chunks[place];
        let is_te_form = self.tokens.tag(chunk.words.end - 1) == Tag::Conjunctive;
        let is_object = |&other: &usize| self.chunks[other].case() == Some(ACCUSATIVE);
        let is_first = chunk.predicate()?.link == Link::Continuing && chunk.head == Some(place + 1) && !is_te_form;
        if !is_first || self.dependents(place).any(|own| is_object(&own)) {
            return None;
        }
        let object = self.phrase(self.dependents(place + 1).find(is_object)?)?;
        Some(Phrase { presence: Presence::Shared, ..object })
    }

    fn is_quotation(&self, chunk: &Chunk) -> bool {
        chunk.predicate().is_some_and(|predicate| match predicate.link {
            Link::Quoted => true,
            Link::Request => self.tokens.at(predicate.end).text != "よう",
            _ => false,
        })
    }

    fn noun_text(&self, words: Range<usize>) -> Text {
        without_quotation_marks(self.tokens.text(words)).into()
    }

    /// A noun with its modifiers and its particle, or a quoted clause by its predicate.
    fn phrase(&self, place: usize) -> Option<Phrase> {
        let chunk = &self.chunks[place];
        if let Some(predicate) = chunk.predicate().filter(|_| self.is_quotation(chunk)) {
            let head = Span::new(self.tokens.bytes(chunk.words.start..predicate.end));
            let phrase = Phrase::new(self.tokens.text(chunk.words.start..predicate.end), "と");
            let span = Span::new(self.tokens.bytes(chunk.words.clone()));
            return Some(Phrase { kind: NounKind::Clause, span, head, ..phrase });
        }

        let particle = chunk.particle()?;
        let start = self.first_word(place);
        Some(Phrase {
            kind: self.noun_kind(chunk),
            span: Span::new(self.tokens.bytes(start..chunk.words.end)),
            head: Span::new(self.tokens.bytes(chunk.noun.clone())),
            ..Phrase::new(self.noun_text(start..chunk.noun.end), particle)
        })
    }

    /// Where a noun's modifiers start. A clause is none of them, though の keeps the predicate that it makes a noun of.
    fn first_word(&self, place: usize) -> usize {
        let mut first = place;
        while let Some(before) = first.checked_sub(1)
            && self.chunks[before].head.is_some_and(|head| head <= place)
        {
            if self.is_clause(before) {
                let is_nominalised = first == place && self.tokens.at(self.chunks[place].noun.start).text == "の";
                first -= usize::from(is_nominalised);
                break;
            }
            first = before;
        }
        self.chunks[first].words.start
    }

    fn noun_kind(&self, chunk: &Chunk) -> NounKind {
        match self.tokens.tag(chunk.noun.end - 1) {
            Tag::Name | Tag::Person => NounKind::Name,
            Tag::Pronoun => NounKind::Pronoun,
            Tag::Number | Tag::Counter => NounKind::Number,
            Tag::FormalNoun if matches!(self.tokens.at(chunk.noun.start).text, "の" | "こと") => NounKind::Clause,
            _ => NounKind::Common,
        }
    }
}
