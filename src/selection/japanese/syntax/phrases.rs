//! The predicate that a phrase with a case belongs to. Each that it can reach gets points, and the frames have a say.

use super::attachment::Attacher;
use super::chunks::{Chunk, Function};
use super::coordination::Animacy;
use super::grammar::GRAMMAR;
use super::predicate::{Kind, Link, Predicate};
use crate::lexicon::Auxiliary;
use crate::lexicon::languages::japanese::{ACCUSATIVE, DATIVE, NOMINATIVE};
use crate::selection::japanese::analyser::Tag;

/// For each predicate that the phrase passes over.
const FARTHER: f64 = -1.0;
/// The phrase has a comma, and the predicate does not end a stretch as long.
const ACROSS_COMMA: f64 = -2.5;
/// The predicate has a phrase in this case already.
const TAKEN: f64 = -3.5;
/// The lexicon has the predicate, and none of its frames has the case.
const NO_SLOT: f64 = -1.2;
const NO_OBJECT_SLOT: f64 = -1.5;
/// An adjective before a noun seldom has a phrase, and a noun with the copula seldom any but a subject.
const UNLIKELY: f64 = -4.0;
/// The phrase is as much the next predicate's, and is given to that.
const SHARED: f64 = -1.5;
/// A subject inside a sentence that has a topic, for the topic's own predicate.
const SECOND_SUBJECT: f64 = -2.8;
/// With fewer points, a を that has として or に after it belongs to no predicate.
const LEAST_POINTS: f64 = -1.4;

/// A phrase, and a predicate that it might belong to.
struct Pair<'a> {
    /// Of the phrase and of the predicate, among the chunks.
    place: usize,
    target: usize,
    phrase: &'a Chunk,
    case: &'a str,
    predicate: &'a Predicate,
    /// Nothing but adverbs stands between them.
    is_next: bool,
}

impl Attacher<'_> {
    pub(super) fn phrase_head(&self, place: usize) -> Option<usize> {
        let mut best: Option<(usize, f64)> = None;
        let mut distance = 0.0;
        for (target, predicate) in self.predicates(place) {
            let points = distance + self.points(place, target, predicate);
            if best.is_none_or(|(_, most)| points > most) {
                best = Some((target, points));
            }
            if !self.is_mere_modifier(target) && (self.ends_stretch(target) || !self.chunks[place].has_comma) {
                distance += FARTHER;
            }
        }

        let (target, points) = best?;
        let is_absolute = self.chunks[place].case() == Some(ACCUSATIVE) && self.is_absolute(place, points);
        (!is_absolute).then_some(target)
    }

    /// 東京を中心に and 六校を母体として have no verb for their を.
    fn is_absolute(&self, place: usize, points: f64) -> bool {
        let is_hajime = |next: &Chunk| next.words == next.noun && matches!(self.last_word(next), "はじめ" | "始め");
        if is_hajime(&self.chunks[place + 1]) {
            return true;
        }
        let Some(next) = self.reachable(place).map(|next| &self.chunks[next]).find(|next| !next.modifies_a_noun())
        else {
            return false;
        };
        let is_listed = GRAMMAR.absolutes.contains(self.last_word(next));
        let verb = next.head.and_then(|head| self.chunks[head].predicate()?.verbs.first());
        match next.case() {
            Some("として") => next.has_comma || is_listed || points < LEAST_POINTS,
            Some(DATIVE) => is_listed && verb.is_none_or(|verb| verb != "する"),
            _ => false,
        }
    }

    fn points(&self, place: usize, target: usize, predicate: &Predicate) -> f64 {
        let phrase = &self.chunks[place];
        let case = phrase.case().unwrap_or(NOMINATIVE);
        let is_next = self.chunks[place + 1..target].iter().all(|between| matches!(between.function, Function::Adverb));
        let pair = Pair { place, target, phrase, case, predicate, is_next };

        let signs = [
            (phrase.has_comma && !self.ends_stretch(target), ACROSS_COMMA),
            (self.is_taken(&pair), TAKEN),
            (!self.is_likely(&pair), UNLIKELY),
            (self.is_for_the_next(&pair), SHARED),
            (self.is_second_subject(&pair), SECOND_SUBJECT),
        ];
        self.frame_points(&pair) + signs.iter().filter(|(holds, _)| *holds).map(|(_, points)| points).sum::<f64>()
    }

    /// A predicate has one subject, one object and one time.
    fn is_taken(&self, pair: &Pair) -> bool {
        let mut rivals = self.dependents(pair.target).filter(|other| other.case() == Some(pair.case));
        match pair.case {
            NOMINATIVE | ACCUSATIVE => rivals.next().is_some(),
            DATIVE => rivals.any(|other| self.is_circumstance(other) && self.is_circumstance(pair.phrase)),
            _ => false,
        }
    }

    fn frame_points(&self, pair: &Pair) -> f64 {
        let lacks_slot =
            || self.has_slot(pair.predicate, pair.case) == Some(false) && !self.is_circumstance(pair.phrase);
        // A passive keeps the object that stands straight before it: 保有を禁止された.
        let is_kept = pair.is_next && pair.predicate.auxiliaries.first() == Some(&Auxiliary::Rareru);
        match pair.case {
            ACCUSATIVE if !is_kept && lacks_slot() => NO_OBJECT_SLOT,
            DATIVE if pair.predicate.link == Link::Adnominal && lacks_slot() && self.is_agent(pair.phrase) => NO_SLOT,
            _ => 0.0,
        }
    }

    fn is_likely(&self, pair: &Pair) -> bool {
        let &Pair { target, phrase, case, predicate, is_next, .. } = pair;
        if self.is_hedge(target, predicate) {
            return false;
        }
        match predicate.kind {
            Kind::Verb => true,
            _ if case == ACCUSATIVE => self.has_slot(predicate, case) == Some(true),
            Kind::Noun => case == NOMINATIVE || self.ends_stretch(target) && case != DATIVE,
            Kind::Adjective if !self.is_mere_modifier(target) => true,
            Kind::Adjective if !is_next => false,
            Kind::Adjective if case == "より" => true,
            Kind::Adjective if case == NOMINATIVE => {
                !self.is_adverbial(target) && (self.is_thing(phrase) || self.has_outer_head(target))
            }
            Kind::Adjective if predicate.link == Link::Continuing => false,
            Kind::Adjective => {
                let is_listed = predicate.verbs.iter().any(|word| GRAMMAR.adjectives_with_dative.contains(word));
                let has_slot = self.has_slot(predicate, case);
                match case {
                    DATIVE => is_listed || (has_slot == Some(true) && self.is_thing(phrase)),
                    _ => has_slot != Some(false) && self.is_thing(phrase),
                }
            }
        }
    }

    /// 多く in 遺跡が多く見つかる.
    fn is_adverbial(&self, target: usize) -> bool {
        let chunk = &self.chunks[target];
        let verb_follows =
            self.chunks.get(target + 1).and_then(Chunk::predicate).is_some_and(|next| next.kind == Kind::Verb);
        verb_follows && self.tokens.at(chunk.words.end - 1).text.ends_with('く')
    }

    fn has_outer_head(&self, target: usize) -> bool {
        let head = self.chunks[target].head.filter(|_| self.chunks[target].modifies_a_noun());
        head.is_some_and(|head| GRAMMAR.outer_heads.contains(self.last_word(&self.chunks[head])))
    }

    /// ある in 行く必要がある has no phrase but 必要.
    fn is_hedge(&self, target: usize, predicate: &Predicate) -> bool {
        let is_content_clause = |clause: usize| {
            self.chunks[clause].predicate().is_some()
                && self.chunks[clause].head == Some(clause + 1)
                && self.has_outer_head(clause)
        };
        let noun = target.checked_sub(1).filter(|&noun| self.chunks[noun].head == Some(target));
        predicate.verbs.iter().any(|verb| GRAMMAR.hedges.contains(verb))
            && noun.and_then(|noun| noun.checked_sub(1)).is_some_and(is_content_clause)
    }

    fn is_for_the_next(&self, pair: &Pair) -> bool {
        let &Pair { target, phrase, case, predicate, is_next, .. } = pair;
        let chunk = &self.chunks[target];
        let Some(head) = chunk.head else { return false };
        match (predicate.link, case) {
            // 学生に本を読むように言う.
            (Link::Request, DATIVE) => self.animacy(phrase) != Animacy::Thing,
            // 図書館へ本を借りに行く, but 友達に会いに行く.
            (Link::Purpose, ACCUSATIVE) => false,
            (Link::Purpose, DATIVE) => !is_next || self.animacy(phrase) != Animacy::Person,
            (Link::Purpose, _) => true,
            // 雨を観測し、計測する.
            (Link::Continuing, ACCUSATIVE) => {
                let next = self.chunks[head].predicate().filter(|next| head == target + 1 && next.kind == Kind::Verb);
                let is_te_form = self.tokens.tag(chunk.words.end - 1) == Tag::Conjunctive;
                !is_te_form && next.is_some_and(|next| self.has_slot(next, case) == Some(true))
            }
            (Link::Continuing, NOMINATIVE) => self.is_agent(phrase) && (!chunk.has_comma || self.is_person(phrase)),
            (Link::Continuing, _) => !chunk.has_comma && !is_next && self.is_circumstance(phrase),
            _ => false,
        }
    }

    /// 個人 in 収入とは、個人が、働いて得た金を指す.
    fn is_second_subject(&self, pair: &Pair) -> bool {
        let is_transitive = || self.dependents(pair.target).any(|other| other.case() == Some(ACCUSATIVE));
        let has_topic =
            || self.chunks[..pair.place].iter().any(|chunk| chunk.has_comma && self.is_subject_matter(chunk));
        pair.case == NOMINATIVE && self.chunks[pair.target].head.is_none() && is_transitive() && has_topic()
    }

    /// In a relative clause の can mark the subject: 父の書いた本, 意味のない言葉.
    pub(super) fn is_subject_with_genitive(&self, place: usize) -> bool {
        let chunk = &self.chunks[place];
        let has_genitive = chunk.words.end == chunk.noun.end + 1 && self.tokens.at(chunk.noun.end).text == "の";
        let next = self.chunks.get(place + 1).and_then(Chunk::predicate);
        let Some(predicate) =
            next.filter(|next| has_genitive && !chunk.noun.is_empty() && next.link == Link::Adnominal)
        else {
            return false;
        };
        let says_if_there_is_any = predicate.verbs.iter().any(|verb| GRAMMAR.hedges.contains(verb));
        let is_active_verb = predicate.kind == Kind::Verb && !predicate.auxiliaries.contains(&Auxiliary::Rareru);
        says_if_there_is_any || (is_active_verb && self.animacy(chunk) == Animacy::Person)
    }

    /// Whether some frame of the predicate has the case. `None` if the lexicon cannot tell.
    fn has_slot(&self, predicate: &Predicate, case: &str) -> Option<bool> {
        match predicate.auxiliaries.first() {
            Some(Auxiliary::Rareru) if case == ACCUSATIVE => Some(false),
            Some(Auxiliary::Rareru | Auxiliary::Saseru | Auxiliary::Morau | Auxiliary::Kureru | Auxiliary::Ageru) => {
                None
            }
            _ => predicate.verbs.iter().filter_map(|verb| self.selector.takes(verb, case)).max(),
        }
    }
}
