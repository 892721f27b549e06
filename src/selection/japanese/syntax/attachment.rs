//! What each chunk depends on. Heads come last in Japanese and dependencies do not cross, so the chunks are taken from
//! the right, and each chooses among those that it can still reach.

use super::chunks::{Chunk, Function};
use super::predicate::{Kind, Link, Predicate};
use super::tokens::Tokens;
use crate::lexicon::languages::japanese::{NOMINATIVE, TOPIC};
use crate::selection::Selector;
use crate::selection::japanese::analyser::Tag;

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
            } else if self.is_subject_with_genitive(place) {
                self.chunks[place].function = Function::Phrase(NOMINATIVE.into());
                self.chunks[place].head = Some(place + 1);
                continue;
            } else if self.ends_gapped_conjunct(place) {
                self.chunks[place].function = Function::Bare;
                continue;
            }
            self.chunks[place].head = self.choose_head(place);
        }
    }

    /// The chunks that this one can depend on, the nearest first. An adverb hides nothing behind it.
    pub(super) fn reachable(&self, place: usize) -> impl Iterator<Item = usize> {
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

    pub(super) fn predicates(&self, place: usize) -> impl Iterator<Item = (usize, &Predicate)> {
        self.reachable(place).filter_map(|target| Some((target, self.chunks[target].predicate()?)))
    }

    pub(super) fn dependents(&self, target: usize) -> impl Iterator<Item = &Chunk> {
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

    pub(super) fn ends_stretch(&self, place: usize) -> bool {
        let chunk = &self.chunks[place];
        chunk.head.is_none() || (chunk.has_comma && !chunk.modifies_a_noun())
    }

    /// An adjective straight before its noun or verb.
    pub(super) fn is_mere_modifier(&self, place: usize) -> bool {
        let chunk = &self.chunks[place];
        chunk.predicate().is_some_and(|predicate| {
            let is_modifier = matches!(predicate.link, Link::Adnominal | Link::Continuing);
            predicate.kind == Kind::Adjective && is_modifier && !self.ends_stretch(place)
        })
    }

    pub(super) fn is_circumstance(&self, chunk: &Chunk) -> bool {
        (self.selector.nouns.cases.is_time)(&self.tokens.text(chunk.noun.clone()))
    }

    pub(super) fn is_agent(&self, chunk: &Chunk) -> bool {
        !chunk.noun.is_empty()
            && (self.is_person(chunk)
                || self.tokens.tag(chunk.noun.end - 1) == Tag::Name
                || self.selector.nouns.look_up(&self.tokens.text(chunk.noun.clone())).agenthood > AGENT)
    }

    /// By any of its classes, however the lexicon uses the noun itself.
    pub(super) fn can_act(&self, chunk: &Chunk) -> bool {
        let nouns = &self.selector.nouns;
        let noun = nouns.look_up(&self.tokens.text(chunk.noun.clone()));
        nouns.agenthoods(&noun).any(|agenthood| agenthood > AGENT)
    }

    pub(super) fn is_person(&self, chunk: &Chunk) -> bool {
        let nouns = &self.selector.nouns;
        self.names_a_person(chunk) || nouns.is_person(&nouns.look_up(&self.tokens.text(chunk.noun.clone())))
    }

    /// IPADIC may know only the start of a name.
    fn names_a_person(&self, chunk: &Chunk) -> bool {
        let last = self.tokens.at(chunk.noun.end - 1);
        let is_rest_of_name = chunk.noun.len() > 1 && last.tag == Tag::Noun && last.text.chars().count() == 1;
        last.tag == Tag::Person || (is_rest_of_name && self.tokens.tag(chunk.noun.end - 2) == Tag::Person)
    }

    /// Unlike the opposite of an agent, it leaves out the nouns that nothing is known of.
    pub(super) fn is_thing(&self, chunk: &Chunk) -> bool {
        !self.is_agent(chunk) && self.selector.nouns.look_up(&self.tokens.text(chunk.noun.clone())).is_known()
    }

    /// Of its noun. Empty if it has none.
    pub(super) fn last_word(&self, chunk: &Chunk) -> &str {
        if chunk.noun.is_empty() { "" } else { self.tokens.at(chunk.noun.end - 1).text }
    }
}
