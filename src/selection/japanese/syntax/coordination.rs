//! Nouns that are coordinated, and clauses that leave their predicate to the next one.

use super::attachment::Attacher;
use super::chunks::{Chunk, Function};
use super::predicate::Kind;
use crate::lexicon::languages::japanese::{ACCUSATIVE, DATIVE, NOMINATIVE};
use crate::selection::japanese::analyser::Tag;

/// The second half of a coordination with a gap starts within so many chunks of the comma.
const MOST_CHUNKS_TO_TWIN: usize = 2;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Animacy {
    Thing,
    /// A body of people, or whatever else the lexicon's subjects are.
    Agent,
    Person,
}

impl Attacher<'_> {
    /// Whether a noun is one half of 太郎と花子 or 兄も姉も, and not the partner in 先生と映画を見る.
    pub(super) fn is_coordinated(&self, place: usize) -> bool {
        let chunk = &self.chunks[place];
        let Some(particle @ ("と" | "も")) = chunk.particle() else { return false };
        let Some(other) = self.reachable(place).find(|&next| !self.chunks[next].modifies_a_noun()) else {
            return false;
        };
        let second = &self.chunks[other];
        let verb_follows = self.chunks[place + 1].predicate().is_some_and(|next| next.kind == Kind::Verb);
        if second.noun.is_empty() || verb_follows || matches!(second.function, Function::Adverb) {
            return false;
        }
        if particle == "も" {
            return second.particle() == Some("も") && self.animacy(chunk) == self.animacy(second);
        }

        let can_have_partner = matches!(second.case(), Some(ACCUSATIVE | DATIVE | "へ" | "で" | "まで" | "から"));
        let animacy = self.animacy(chunk);
        !can_have_partner || self.chunks[place + 1..=other].iter().any(|next| self.animacy(next) >= animacy)
    }

    pub(super) fn animacy(&self, chunk: &Chunk) -> Animacy {
        if chunk.noun.is_empty() || self.tokens.tag(chunk.noun.end - 1) == Tag::Name {
            return Animacy::Thing;
        }
        if self.is_person(chunk) {
            Animacy::Person
        } else if self.can_act(chunk) {
            Animacy::Agent
        } else {
            Animacy::Thing
        }
    }

    /// 山 in 東に山、西に海がある, which is no list of 山 and 西.
    pub(super) fn ends_gapped_conjunct(&self, place: usize) -> bool {
        let chunk = &self.chunks[place];
        if !(matches!(chunk.function, Function::Modifier) && chunk.has_comma && chunk.words == chunk.noun) {
            return false;
        }
        let is_attribute = |other: &&Chunk| matches!(other.function, Function::Modifier) && !other.has_comma;
        let before = self.chunks[..place].iter().rev().find(|other| !is_attribute(other));
        let mut after = self.chunks[place + 1..].iter().skip_while(is_attribute);
        match (before, after.next(), after.next()) {
            (Some(before), Some(twin), Some(next)) => {
                let are_twins =
                    before.particle().is_some() && before.case() == twin.case() && twin.particle().is_some();
                are_twins && !before.has_comma && !next.noun.is_empty()
            }
            _ => false,
        }
    }

    /// In 東に山、西に海がある and 学生が留守の場合, the first phrase belongs to a predicate that is left out.
    pub(super) fn lacks_own_predicate(&self, place: usize, head: usize) -> bool {
        let chunk = &self.chunks[place];
        let between = || self.reachable(place).take_while(|&next| next < head).map(|next| &self.chunks[next]);
        let is_occasion = |next: &Chunk| match self.last_word(next) {
            "場合" | "ため" | "とき" => true,
            "もの" => next.words.start > chunk.words.end && self.is_thing(chunk),
            _ => false,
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
}
