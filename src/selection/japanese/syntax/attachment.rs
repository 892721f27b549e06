//! What each chunk depends on. Heads come last in Japanese and dependencies do not cross, so the chunks are taken from
//! the right, and each chooses among those that it can still reach.

use super::chunks::{Chunk, Function};
use super::grammar::GRAMMAR;
use super::predicate::{Kind, Link, Predicate};
use super::tokens::Tokens;
use crate::lexicon::Auxiliary;
use crate::lexicon::languages::japanese::{ACCUSATIVE, DATIVE, NOMINATIVE, TOPIC};
use crate::selection::Selector;
use crate::selection::japanese::analyser::Tag;

// Points for giving a phrase to a predicate.
/// For each predicate that it passes over.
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
/// The subject or time of a te-form with no comma is usually the next predicate's too, and is given to that.
const SHARED_SUBJECT: f64 = -1.5;
/// With fewer points, a を that has として or に after it belongs to no predicate.
const LEAST_POINTS: f64 = -1.4;

/// The second half of a coordination with a gap starts within so many chunks of the comma.
const MOST_CHUNKS_TO_TWIN: usize = 2;
/// Above this agenthood, a noun is taken for a person or a body that acts.
const AGENT: f64 = 0.6;

pub struct Attacher<'a> {
    pub tokens: &'a Tokens<'a>,
    pub selector: &'a Selector,
    pub chunks: &'a mut [Chunk],
}

impl Attacher<'_> {
    pub fn run(&mut self) {
        for place in (0..self.chunks.len()).rev() {
            if self.is_coordinated(place) {
                self.chunks[place].function = Function::Modifier;
            }
            self.chunks[place].head = self.choose_head(place);
        }
    }

    /// The chunks that this one can depend on, the nearest first. An adverb hides nothing behind it.
    fn reachable(&self, place: usize) -> impl Iterator<Item = usize> {
        let next = |&place: &usize| match &self.chunks.get(place)?.function {
            Function::Adverb | Function::Bare => Some(place + 1),
            _ => Some(self.chunks[place].head.unwrap_or(place + 1)),
        };
        let stays_in_quote = self.is_quoted(place) && self.is_quoted(place + 1);
        std::iter::successors(Some(place + 1), next)
            .take_while(move |&target| target < self.chunks.len() && (!stays_in_quote || self.is_quoted(target)))
    }

    fn is_quoted(&self, place: usize) -> bool {
        self.chunks.get(place).is_some_and(|chunk| self.tokens.at(chunk.words.start).is_quoted)
    }

    fn predicates(&self, place: usize) -> impl Iterator<Item = (usize, &Predicate)> {
        self.reachable(place).filter_map(|target| Some((target, self.chunks[target].predicate()?)))
    }

    fn dependents(&self, target: usize) -> impl Iterator<Item = &Chunk> {
        self.chunks[..target].iter().filter(move |chunk| chunk.head == Some(target))
    }

    fn choose_head(&self, place: usize) -> Option<usize> {
        let chunk = &self.chunks[place];
        if chunk.modifies_a_noun() {
            return self.reachable(place).find(|&target| !self.chunks[target].noun.is_empty());
        }
        match &chunk.function {
            Function::Predicate(predicate) if predicate.link == Link::Final => None,
            Function::Phrase(particle) => {
                let head = if particle.ends_with(TOPIC) { self.topic_head(place) } else { self.phrase_head(place) };
                head.filter(|&head| !self.lacks_own_predicate(place, head))
            }
            _ => self.clause_head(place),
        }
    }

    /// For a clause, an adverb or a bare noun: the next predicate, or after a comma the next that ends a stretch.
    fn clause_head(&self, place: usize) -> Option<usize> {
        let mut targets = self.predicates(place).map(|(target, _)| target);
        if self.chunks[place].has_comma {
            targets.find(|&target| self.ends_stretch(target))
        } else {
            targets.find(|&target| !self.is_mere_modifier(target))
        }
    }

    fn ends_stretch(&self, place: usize) -> bool {
        let chunk = &self.chunks[place];
        chunk.head.is_none() || (chunk.has_comma && !chunk.modifies_a_noun())
    }

    /// An adjective straight before its noun or verb.
    fn is_mere_modifier(&self, place: usize) -> bool {
        let chunk = &self.chunks[place];
        chunk.predicate().is_some_and(|predicate| {
            let is_modifier = matches!(predicate.link, Link::Adnominal | Link::Continuing);
            predicate.kind == Kind::Adjective && is_modifier && !self.ends_stretch(place)
        })
    }

    /// A topic goes to the last predicate, unless a new topic or subject takes over before that.
    fn topic_head(&self, place: usize) -> Option<usize> {
        let topic = &self.chunks[place];
        let is_theme = self.is_theme(topic);
        if is_theme && let Some(inner) = self.clause_of_second_topic(place) {
            return Some(inner);
        }
        let mut chosen: Option<(usize, &Predicate)> = None;

        for (target, predicate) in self.predicates(place).filter(|&(target, _)| self.ends_stretch(target)) {
            if let Some((_, before)) = chosen {
                let has_own_topic = self.dependents(target).any(|other| self.is_theme(other));
                let has_subject = self.dependents(target).any(|other| other.case() == Some(NOMINATIVE));
                let is_fresh_start = has_subject || before.link == Link::Loose;
                let is_skipped = before.link == Link::Subordinate && !has_own_topic;
                if !is_skipped && (!is_theme || has_own_topic || (is_fresh_start && !topic.has_comma)) {
                    break;
                }
            }
            chosen = Some((target, predicate));
        }
        chosen.map(|(target, _)| target).or_else(|| self.predicates(place).last().map(|(target, _)| target))
    }

    /// After the sentence's topic, a second one with no comma stays in a quotation or in a clause with という.
    fn clause_of_second_topic(&self, place: usize) -> Option<usize> {
        let is_first_topic =
            |chunk: &Chunk| chunk.has_comma && (self.is_theme(chunk) || chunk.particle() == Some("とは"));
        if !self.chunks[..place].iter().any(is_first_topic) {
            return None;
        }
        let mut targets = self.predicates(place).take_while(|&(target, _)| !self.ends_stretch(target));
        let is_statement = |&(target, predicate): &(usize, &Predicate)| {
            let noun = self.chunks[target].head.map(|head| self.tokens.at(self.chunks[head].noun.start).text);
            predicate.link == Link::Appositive || (predicate.link == Link::Adnominal && noun == Some("こと"))
        };
        targets.find(is_statement).map(|(target, _)| target)
    }

    /// In 東に山、西に海がある and 学生が留守の場合, the first phrase belongs to a predicate that is left out.
    fn lacks_own_predicate(&self, place: usize, head: usize) -> bool {
        let chunk = &self.chunks[place];
        let between = || self.reachable(place).take_while(|&next| next < head).map(|next| &self.chunks[next]);
        let is_occasion = |next: &Chunk| {
            !next.noun.is_empty() && matches!(self.tokens.at(next.noun.end - 1).text, "場合" | "ため" | "とき")
        };
        if chunk.case() == Some(NOMINATIVE) && between().take_while(|next| next.predicate().is_none()).any(is_occasion)
        {
            return true;
        }

        let is_twin = |other: &Chunk| {
            other.case() == chunk.case()
                && other.is_topic() == chunk.is_topic()
                && other.particle().is_some()
                && self.is_circumstance(other) == self.is_circumstance(chunk)
        };
        let mut rest =
            self.chunks[place + 1..head].iter().take_while(|next| next.predicate().is_none() || next.modifies_a_noun());
        let ends_conjunct = |next: &Chunk| next.has_comma && !next.noun.is_empty() && !is_twin(next);
        if chunk.has_comma {
            let before = place.checked_sub(1).map(|before| &self.chunks[before]).filter(|before| !before.has_comma);
            let follows_its_pair = before.is_some_and(|before| matches!(before.case(), Some(NOMINATIVE | ACCUSATIVE)));
            return follows_its_pair && rest.take(MOST_CHUNKS_TO_TWIN).any(is_twin);
        }
        rest.any(ends_conjunct) && rest.take(MOST_CHUNKS_TO_TWIN).any(is_twin)
    }

    fn is_theme(&self, chunk: &Chunk) -> bool {
        chunk.is_topic() && !self.is_circumstance(chunk) && self.tokens.tag(chunk.noun.end - 1) != Tag::Adverb
    }

    fn is_circumstance(&self, chunk: &Chunk) -> bool {
        (self.selector.nouns.cases.is_time)(&self.tokens.text(chunk.noun.clone()))
    }

    fn phrase_head(&self, place: usize) -> Option<usize> {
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
        let Some(next) = self.reachable(place).map(|next| &self.chunks[next]).find(|next| !next.modifies_a_noun())
        else {
            return false;
        };
        let is_listed = !next.noun.is_empty() && GRAMMAR.absolutes.contains(self.tokens.at(next.noun.end - 1).text);
        let verb = next.head.and_then(|head| self.chunks[head].predicate()?.verbs.first());
        match next.case() {
            Some("として") => next.has_comma || is_listed || points < LEAST_POINTS,
            Some(DATIVE) => is_listed && verb.is_none_or(|verb| verb != "する"),
            _ => false,
        }
    }

    fn points(&self, place: usize, target: usize, predicate: &Predicate) -> f64 {
        let chunk = &self.chunks[place];
        let head = &self.chunks[target];
        let case = chunk.case().unwrap_or(NOMINATIVE);
        let is_subject = case == NOMINATIVE;
        let has_slot = self.has_slot(predicate, case);
        let mut points = 0.0;

        if chunk.has_comma && !self.ends_stretch(target) {
            points += ACROSS_COMMA;
        }
        if matches!(case, NOMINATIVE | ACCUSATIVE) && self.dependents(target).any(|other| other.case() == Some(case)) {
            points += TAKEN;
        }
        if has_slot == Some(false) && !self.is_circumstance(chunk) {
            points += match case {
                ACCUSATIVE => NO_OBJECT_SLOT,
                DATIVE if predicate.link == Link::Adnominal && self.is_agent(chunk) => NO_SLOT,
                _ => 0.0,
            };
        }

        let is_next = self.chunks[place + 1..target].iter().all(|between| matches!(between.function, Function::Adverb));
        let is_likely = match predicate.kind {
            Kind::Verb => true,
            _ if case == ACCUSATIVE => has_slot == Some(true),
            Kind::Noun => is_subject || self.ends_stretch(target) && case != DATIVE,
            Kind::Adjective if !self.is_mere_modifier(target) => true,
            Kind::Adjective if is_subject => is_next && self.is_thing(chunk),
            Kind::Adjective if predicate.link == Link::Continuing => is_next && case == "より",
            Kind::Adjective => is_next && (case == "より" || (has_slot != Some(false) && self.is_thing(chunk))),
        };
        if !is_likely {
            points += UNLIKELY;
        }
        if predicate.link == Link::Continuing
            && !head.has_comma
            && (is_subject && self.is_agent(chunk) || self.is_circumstance(chunk) && !is_next)
        {
            points += SHARED_SUBJECT;
        }
        points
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

    fn is_agent(&self, chunk: &Chunk) -> bool {
        !chunk.noun.is_empty()
            && (matches!(self.tokens.tag(chunk.noun.end - 1), Tag::Person | Tag::Name)
                || self.selector.nouns.look_up(&self.tokens.text(chunk.noun.clone())).agenthood > AGENT)
    }

    /// Unlike the opposite of an agent, it leaves out the nouns that nothing is known of.
    fn is_thing(&self, chunk: &Chunk) -> bool {
        !self.is_agent(chunk) && self.selector.nouns.look_up(&self.tokens.text(chunk.noun.clone())).is_known()
    }

    /// Whether a noun with と is one half of 太郎と花子, and not the partner in 先生と映画を見る.
    fn is_coordinated(&self, place: usize) -> bool {
        let chunk = &self.chunks[place];
        if chunk.particle() != Some("と") {
            return false;
        }
        let Some(other) = self.reachable(place).find(|&next| !self.chunks[next].modifies_a_noun()) else {
            return false;
        };
        let other_chunk = &self.chunks[other];
        let verb_follows = self.chunks[place + 1].predicate().is_some_and(|next| next.kind == Kind::Verb);
        if other_chunk.noun.is_empty() || verb_follows {
            return false;
        }
        if other > place + 1 || other_chunk.case() != Some(ACCUSATIVE) && other_chunk.case() != Some("へ") {
            return true;
        }
        self.is_agent(chunk) == self.is_agent(other_chunk)
    }
}
