//! The word at the start of a predicate: a verb, a compound, a noun with する or the copula, or an honorific form.

use super::chunks::{Chunk, Chunker, Function};
use super::grammar::GRAMMAR;
use super::predicate::{Kind, Link, Predicate};
use crate::lexicon::Auxiliary;
use crate::lexicon::languages::japanese::{ACCUSATIVE, DATIVE};
use crate::selection::japanese::analyser::{Inflection, Tag};
use crate::selection::japanese::cases::is_time;
use std::ops::Range;

const SURU: &str = "する";
/// What can stand for する after a noun.
const POLITE_SURU: [&str; 3] = ["なさる", "いたす", "致す"];
const POTENTIAL_SURU: [&str; 2] = ["できる", "出来る"];

fn predicate(kind: Kind, end: usize) -> Predicate {
    Predicate { kind, end, ..Predicate::default() }
}

impl Chunker<'_> {
    pub(super) fn read_verb(&mut self, start: usize) -> usize {
        let (first, second) = (self.tokens.at(start), self.tokens.at(start + 1));
        if first.tag.is_adjective() || first.lemma == "ない" {
            return self.finish(start, first.lemma, first.reading, predicate(Kind::Adjective, start + 1));
        }

        if first.inflection == Inflection::Continuative && second.tag.is_verb() && second.start == first.end() {
            let compound = format!("{}{}", first.text, second.lemma);
            let is_phase = GRAMMAR.phase_verbs.contains(second.lemma);
            let is_contraction = GRAMMAR
                .extensions
                .iter()
                .any(|extension| extension.joints == [""] && extension.words.iter().any(|word| word == second.lemma));
            if self.verbs.is_listed(&compound) || !(is_phase || is_contraction || first.lemma == SURU) {
                return self.finish(start, &compound, "", predicate(Kind::Verb, start + 2));
            }
        }

        // 連れて行く may be a word of the lexicon.
        let third = self.tokens.at(start + 2);
        if second.tag == Tag::Conjunctive && matches!(third.lemma, "行く" | "いく" | "来る" | "くる") {
            let compound = [first.text, second.text, third.lemma].concat();
            if self.verbs.is_listed(&compound) {
                return self.finish(start, &compound, "", predicate(Kind::Verb, start + 3));
            }
        }

        let (lemma, reading) = if first.text == "行っ" && self.leads_somewhere() {
            ("行く", "いく")
        } else {
            (first.lemma, first.reading)
        };
        self.finish(start, lemma, reading, predicate(Kind::Verb, start + 1))
    }

    /// 行った is the past of 行く and of 行う. IPADIC sees only the word before it, and the clause's particles tell more.
    fn leads_somewhere(&self) -> bool {
        if self.chunks.last().and_then(Chunk::predicate).is_some_and(|last| last.link == Link::Purpose) {
            return true;
        }
        let own = self.chunks.iter().rev().take_while(|chunk| chunk.predicate().is_none() || chunk.modifies_a_noun());
        let is_time = |chunk: &Chunk| is_time(&self.tokens.text(chunk.noun.clone()));
        let is_goal = |chunk: &Chunk| matches!(chunk.case(), Some("へ" | "まで" | DATIVE)) && !is_time(chunk);
        own.clone().any(is_goal) && own.clone().all(|chunk| chunk.case() != Some(ACCUSATIVE))
    }

    /// お書きになる, お持ちする, ご説明いただく.
    pub(super) fn read_honorific(&mut self, start: usize) -> Option<usize> {
        let first = self.tokens.at(start);
        let rest = first.text.strip_prefix(['お', 'ご', '御']).filter(|_| first.tag.is_nominal())?;
        let (stem, stem_end) =
            if rest.is_empty() { (self.tokens.at(start + 1).text, start + 2) } else { (rest, start + 1) };

        let is_respectful = self.tokens.at(stem_end).text == DATIVE && self.tokens.at(stem_end + 1).lemma == "なる";
        let end = if is_respectful { stem_end + 2 } else { stem_end + 1 };
        let mut predicate = predicate(Kind::Verb, end);
        match self.tokens.at(stem_end).lemma {
            _ if is_respectful => {}
            "いただく" | "いただける" | "頂く" => predicate.auxiliaries.push(Auxiliary::Morau),
            "くださる" | "下さる" | "申し上げる" | SURU => {}
            light if POLITE_SURU.contains(&light) => {}
            _ => return None,
        }

        let whole = self.tokens.text(start..stem_end) + if is_respectful { "になる" } else { SURU };
        let suru_verb = format!("{stem}{SURU}");
        let lemma = if self.verbs.is_listed(&whole) || GRAMMAR.honorifics.contains_key(whole.as_str()) {
            whole
        } else if let Some(verb) = self.verbs.of_stem(stem) {
            verb
        } else if self.verbs.exists(stem) && !(is_respectful && first.text.starts_with('お')) {
            suru_verb
        } else {
            return None;
        };
        Some(self.finish(start, &lemma, "", predicate))
    }

    /// A noun or an adverb with する. The nouns before the verb's own, as in 正式登録する, become a chunk of their own.
    pub(super) fn read_suru_verb(&mut self, noun: Range<usize>) -> Option<usize> {
        let (last, light) = (self.tokens.at(noun.end - 1), self.tokens.at(noun.end));
        let is_potential = POTENTIAL_SURU.contains(&light.lemma);
        if !light.tag.is_verb() || !(light.lemma == SURU || is_potential || POLITE_SURU.contains(&light.lemma)) {
            return None;
        }

        let verb_from = |start: usize| self.tokens.text(start..noun.end) + SURU;
        let is_whole_word = !last.tag.is_suffix() && last.text.chars().count() > 1;
        let shortest = if is_whole_word { noun.end - 1 } else { noun.end.saturating_sub(2).max(noun.start) };
        let listed = (noun.start..=shortest).rev().find(|&start| self.verbs.is_listed(&verb_from(start)));
        let can_be_verb = match last.tag {
            Tag::VerbalNoun | Tag::VerbalSuffix => true,
            Tag::Adverb => !is_potential && last.text.ends_with(['り', 'と']) && last.text.chars().count() > 3,
            Tag::AdverbialNoun | Tag::AdverbialSuffix | Tag::Counter | Tag::Number | Tag::Pronoun => false,
            _ => !is_potential,
        };
        let start = listed.or(can_be_verb.then_some(shortest))?;

        let lemma = verb_from(start);
        let reading = if start + 1 == noun.end && !last.reading.is_empty() {
            [last.reading, SURU].concat()
        } else {
            String::new()
        };
        let mut predicate = predicate(Kind::Verb, noun.end + 1);
        predicate.auxiliaries.extend(is_potential.then_some(Auxiliary::Dekiru));

        let has_own_chunk = start > noun.start && self.tokens.tag(start - 1) != Tag::Prefix;
        if has_own_chunk {
            self.push(noun.start..start, noun.start..start, Function::Bare);
        }
        Some(self.finish(if has_own_chunk { start } else { noun.start }, &lemma, &reading, predicate))
    }

    /// 1952年に創立、… leaves its する out.
    pub(super) fn read_verbal_noun(&mut self, noun: Range<usize>) -> Option<usize> {
        let word = self.tokens.at(noun.start);
        let ends_clause = matches!(self.tokens.tag(noun.end), Tag::Comma | Tag::Stop);
        let is_verb = noun.len() == 1 && word.tag == Tag::VerbalNoun && ends_clause && self.follows_an_object();
        is_verb.then(|| self.finish(noun.start, &[word.text, SURU].concat(), "", predicate(Kind::Verb, noun.end)))
    }

    /// Whether the last topic has had no predicate yet.
    fn awaits_predicate(&self) -> bool {
        let mut since_clause =
            self.chunks.iter().rev().take_while(|chunk| chunk.predicate().is_none() || chunk.modifies_a_noun());
        since_clause.any(|chunk| chunk.is_topic() || chunk.particle() == Some("とは"))
    }

    /// An adjectival noun or a noun with だ, whose copula would start at `place`.
    pub(super) fn read_copula(&mut self, noun: Range<usize>, place: usize) -> Option<usize> {
        let tokens = self.tokens;
        let token = tokens.at(place);
        let verb_place = if tokens.tag(place + 1) == Tag::TopicParticle { place + 2 } else { place + 1 };
        let is_spelled_out =
            matches!(token.text, "で" | "でも" | "じゃ") && matches!(tokens.at(verb_place).lemma, "ある" | "ない");
        let is_copula =
            token.tag == Tag::Auxiliary && matches!(token.lemma, "だ" | "です" | "らしい" | "なり" | "たり");
        // IPADIC cannot tell the で of Aは、Bで、… from the particle, nor the particle in では from the copula.
        let is_defined = token.text == "で" && tokens.tag(place + 1) == Tag::Comma && self.awaits_predicate();
        let last = tokens.at(noun.end - 1);
        let is_adjectival = matches!(last.tag, Tag::AdjectivalNoun | Tag::AdjectivalSuffix) || token.text == "な";
        let next = tokens.tag(place + 1);
        let is_particle = token.text == "で" && ((!is_adjectival && next == Tag::TopicParticle) || next == Tag::Verb);
        if !is_spelled_out && !is_defined && (!is_copula || is_particle) {
            return None;
        }

        let whole = tokens.text(noun.clone()) + "だ";
        let is_one_word = self.verbs.is_listed(&whole) || last.tag.is_suffix() || !is_adjectival;
        let lemma = if is_one_word { whole } else { [last.text, "だ"].concat() };
        let kind = if is_adjectival || self.verbs.is_listed(&lemma) { Kind::Adjective } else { Kind::Noun };
        let reading = if is_adjectival && noun.len() == 1 { [last.reading, "だ"].concat() } else { String::new() };

        let end = self.finish(
            noun.start,
            &lemma,
            &reading,
            predicate(kind, if is_spelled_out { verb_place + 1 } else { place + 1 }),
        );
        if let Some(chunk) = self.chunks.last_mut()
            && token.text != "な"
        {
            chunk.noun = noun;
        }
        Some(end)
    }
}
