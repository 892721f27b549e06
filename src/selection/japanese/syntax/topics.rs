//! The predicate that a topic belongs to.

use super::attachment::Attacher;
use super::chunks::Chunk;
use super::predicate::{Kind, Link, Predicate};
use crate::lexicon::languages::japanese::NOMINATIVE;
use crate::selection::japanese::analyser::Tag;

impl Attacher<'_> {
    /// A topic goes to the last predicate, unless a new topic or subject takes over before that.
    pub(super) fn topic_head(&self, place: usize) -> Option<usize> {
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
                // An adjective can have both: 象は鼻が長い.
                let is_fresh_start = (has_subject && predicate.kind != Kind::Adjective) || before.link == Link::Loose;
                let is_skipped =
                    matches!(before.link, Link::Subordinate | Link::Request | Link::Purpose) && !has_own_topic;
                if !is_skipped && (!is_theme || has_own_topic || (is_fresh_start && !topic.has_comma)) {
                    break;
                }
            }
            chosen = Some((target, predicate));
        }
        chosen.map(|(target, _)| target).or_else(|| self.predicates(place).last().map(|(target, _)| target))
    }

    /// After the sentence's own topic or speaker, a second topic stays in a quotation or in a clause with という.
    fn clause_of_second_topic(&self, place: usize) -> Option<usize> {
        let before = &self.chunks[..place];
        let has_topic = before.iter().any(|chunk| chunk.has_comma && self.is_subject_matter(chunk));
        let is_speaker = |chunk: &Chunk| (chunk.is_topic() || chunk.case() == Some(NOMINATIVE)) && self.is_agent(chunk);
        let mut since_clause = before.iter().rev().take_while(|chunk| chunk.predicate().is_none());
        let has_speaker = since_clause.any(is_speaker);

        let is_statement = |&(target, predicate): &(usize, &Predicate)| {
            let noun = self.chunks[target].head.map(|head| self.tokens.at(self.chunks[head].noun.start).text);
            match predicate.link {
                Link::Quoted => has_speaker,
                Link::Appositive => has_topic,
                Link::Adnominal => has_topic && noun == Some("こと"),
                _ => false,
            }
        };
        let mut targets = self.predicates(place).take_while(|&(target, _)| !self.ends_stretch(target));
        targets.find(is_statement).map(|(target, _)| target)
    }

    /// What the sentence is about, or what it defines.
    pub(super) fn is_subject_matter(&self, chunk: &Chunk) -> bool {
        self.is_theme(chunk) || chunk.particle() == Some("とは")
    }

    fn is_theme(&self, chunk: &Chunk) -> bool {
        chunk.is_topic() && !self.is_circumstance(chunk) && self.tokens.tag(chunk.noun.end - 1) != Tag::Adverb
    }
}
