//! The chunks of a sentence: each is one noun, verb or adverb with the particles and auxiliaries after it.

use super::grammar::GRAMMAR;
use super::predicate::{Kind, Link, Predicate, is_adnominal_particle};
use super::tokens::Tokens;
use super::verbs::Verbs;
use crate::lexicon::languages::japanese::{ACCUSATIVE, DATIVE, TOPIC, case_of};
use crate::selection::japanese::analyser::Tag;
use crate::text::Text;
use std::ops::Range;

#[derive(Clone, Debug)]
pub enum Function {
    /// A noun with the particle that makes it a phrase.
    Phrase(Text),
    /// A noun with no particle, such as a time or an amount.
    Bare,
    /// It modifies the next noun, or is coordinated with it.
    Modifier,
    Adverb,
    Predicate(Predicate),
}

#[derive(Clone, Debug)]
pub struct Chunk {
    /// Places of tokens, without a comma at its end.
    pub words: Range<usize>,
    /// Those of its noun. Empty if it has none.
    pub noun: Range<usize>,
    pub function: Function,
    pub has_comma: bool,
    /// The chunk that it depends on, which comes later.
    pub head: Option<usize>,
}

impl Chunk {
    pub fn predicate(&self) -> Option<&Predicate> {
        if let Function::Predicate(predicate) = &self.function { Some(predicate) } else { None }
    }

    pub fn particle(&self) -> Option<&str> {
        if let Function::Phrase(particle) = &self.function { Some(particle) } else { None }
    }

    pub fn case(&self) -> Option<&str> {
        case_of(self.particle()?)
    }

    /// It has は and no case particle.
    pub fn is_topic(&self) -> bool {
        self.particle().is_some_and(|particle| particle.ends_with(TOPIC)) && self.case().is_none()
    }

    pub fn modifies_a_noun(&self) -> bool {
        match &self.function {
            Function::Modifier => true,
            Function::Predicate(predicate) => matches!(predicate.link, Link::Adnominal | Link::Appositive),
            _ => false,
        }
    }
}

pub struct Chunker<'a> {
    pub tokens: &'a Tokens<'a>,
    pub verbs: Verbs<'a>,
    pub chunks: Vec<Chunk>,
}

impl Chunker<'_> {
    pub fn run(mut self) -> Vec<Chunk> {
        let mut place = 0;
        while place < self.tokens.len() {
            place = self.read_chunk(place);
        }
        self.chunks
    }

    /// Each of these methods returns the place after what it has read.
    fn read_chunk(&mut self, start: usize) -> usize {
        let token = self.tokens.at(start);
        if let Some(end) = self.read_honorific(start) {
            return end;
        }
        match token.tag {
            Tag::Comma => {
                if let Some(last) = self.chunks.last_mut() {
                    last.has_comma = true;
                }
                start + 1
            }
            _ if token.tag.is_nominal() || self.is_nominalised(start) => self.read_noun(start),
            _ if token.tag.is_verb() || token.tag.is_adjective() => self.read_verb(start),
            Tag::Determiner => self.push(start..start + 1, start..start, Function::Modifier),
            Tag::Adverb => self.read_adverb(start),
            Tag::Auxiliary if matches!(token.lemma, "ある" | "ない") => self.read_verb(start),
            _ => start + 1,
        }
    }

    pub(super) fn push(&mut self, words: Range<usize>, noun: Range<usize>, function: Function) -> usize {
        let end = words.end;
        self.chunks.push(Chunk { words, noun, function, has_comma: false, head: None });
        end
    }

    /// 大きさ, 読み方.
    fn is_nominalised(&self, place: usize) -> bool {
        let (stem, suffix) = (self.tokens.at(place), self.tokens.at(place + 1));
        stem.tag.inflects() && suffix.tag == Tag::Suffix && stem.text != stem.lemma && stem.tag != Tag::Auxiliary
    }

    fn read_adverb(&mut self, start: usize) -> usize {
        if let Some(end) = self.read_suru_verb(start..start + 1) {
            return end;
        }
        match self.tokens.tag(start + 1) {
            Tag::Genitive | Tag::TopicParticle | Tag::Auxiliary => self.read_after_noun(start..start + 1),
            Tag::CaseParticle if !matches!(self.tokens.at(start + 1).text, "に" | "と") => {
                self.read_after_noun(start..start + 1)
            }
            Tag::CaseParticle => self.push(start..start + 2, start..start, Function::Adverb),
            _ => self.push(start..start + 1, start..start, Function::Adverb),
        }
    }

    fn read_noun(&mut self, start: usize) -> usize {
        let mut end = start + 1;
        while (self.tokens.tag(end).is_nominal() || self.is_nominalised(end)) && !self.noun_ends_before(start, end) {
            end += 1;
        }
        self.read_suru_verb(start..end).unwrap_or_else(|| self.read_after_noun(start..end))
    }

    /// 毎朝コーヒー is two nouns, and 古代文明 is one if the thesaurus says so.
    fn noun_ends_before(&self, start: usize, place: usize) -> bool {
        let (last, next) = (self.tokens.at(place - 1), self.tokens.at(place));
        let starts_a_noun =
            !next.tag.is_suffix() && !matches!(next.tag, Tag::Symbol | Tag::Number | Tag::AdverbialNoun);
        let is_adverbial = (last.tag == Tag::AdverbialNoun && place == start + 1) || last.tag == Tag::AdverbialSuffix;
        let is_meal =
            matches!(last.text, "朝" | "昼" | "晩" | "夕" | "夜") && matches!(next.text, "ご飯" | "ごはん" | "御飯");
        if last.tag == Tag::Prefix || last.tag == Tag::Symbol || is_meal {
            return false;
        }
        next.tag == Tag::Pronoun
            || (matches!(next.text, "お" | "ご") && next.tag == Tag::Prefix)
            || (is_adverbial && starts_a_noun && !self.verbs.selector.nouns.knows(&self.tokens.text(start..place + 1)))
    }

    fn read_after_noun(&mut self, noun: Range<usize>) -> usize {
        let tokens = self.tokens;
        let mut end = noun.end;
        while tokens.tag(end) == Tag::FocusParticle && tokens.at(end).text != "じゃ" {
            end += 1;
        }
        if let Some(after) = tokens.after(noun.end, "だけでなく").or(tokens.after(noun.end, "のみならず")) {
            return self.push(noun.start..after, noun, Function::Modifier);
        }
        if let Some(end) = self.read_copula(noun.clone(), end) {
            return end;
        }

        let mut function = None;
        while function.is_none() {
            let token = tokens.at(end);
            match (token.tag, token.text) {
                (Tag::Genitive, _) | (Tag::CaseParticle, "の") => function = Some(Function::Modifier),
                (Tag::CompoundParticle, text) if is_adnominal_particle(text) => function = Some(Function::Modifier),
                (Tag::AuxiliaryStem, _) => {}
                // Whether と coordinates is left to the attachment.
                (Tag::Coordinator | Tag::Conjunctive, "と" | "が" | "から" | "で") => {}
                (Tag::Auxiliary, "で") => {}
                (Tag::FinalParticle, "か") if tokens.at(end - 1).tag == Tag::Pronoun => {}
                (Tag::Coordinator, _) | (Tag::FinalParticle, "か") if !is_particle(tokens.tag(end + 1)) => {
                    function = Some(Function::Modifier);
                }
                (Tag::Coordinator, _) | (Tag::FinalParticle, "か") => {}
                (tag, _) if is_particle(tag) => {}
                _ => break,
            }
            end += 1;
        }

        let function = function.unwrap_or_else(|| self.function_of(&noun, end));
        if end == noun.end
            && let Some(end) = self.read_verbal_noun(noun.clone())
        {
            return end;
        }
        // 基本的には is an adverb with は.
        let is_adverb_with_topic = matches!(&function, Function::Phrase(particle) if particle == TOPIC);
        let noun = if is_adverb_with_topic { noun.start..end - 1 } else { noun };
        self.push(noun.start..end, noun, function)
    }

    /// Of a noun whose particles end at `end`.
    fn function_of(&self, noun: &Range<usize>, end: usize) -> Function {
        let tokens = self.tokens;
        let particle = tokens.text(noun.end..end);
        let last = tokens.at(noun.end - 1);
        let is_one_word = noun.len() == 1;

        if particle.is_empty() {
            let next = tokens.at(if tokens.tag(end) == Tag::Comma { end + 1 } else { end });
            let is_listed = tokens.tag(end) == Tag::Comma && !self.is_circumstance(noun);
            return if is_listed || GRAMMAR.coordinators.contains(next.text) {
                Function::Modifier
            } else {
                Function::Bare
            };
        }

        let is_modified = self.chunks.last().is_some_and(Chunk::modifies_a_noun);
        let follows_genitive = self.chunks.last().is_some_and(|last| matches!(last.function, Function::Modifier));
        let is_adverb = last.tag == Tag::AdjectivalSuffix
            || (last.tag == Tag::AdjectivalNoun && noun.len() <= 2 && !is_modified)
            || (is_one_word && GRAMMAR.adverbs.contains(last.text) && !follows_genitive);
        match particle.as_str() {
            DATIVE if is_adverb => Function::Adverb,
            "には" if last.text == "的" => Function::Phrase(TOPIC.into()),
            "には" | "にも" if is_adverb => Function::Adverb,
            // 三時間ほど has a particle, but is no phrase.
            _ if case_of(&particle).is_none()
                && tokens.tag(end - 1) == Tag::FocusParticle
                && self.is_circumstance(noun) =>
            {
                Function::Bare
            }
            "も" if matches!(last.tag, Tag::Counter | Tag::Number) => Function::Bare,
            "など" if tokens.tag(end).is_nominal() || tokens.tag(end) == Tag::Comma => Function::Modifier,
            _ => Function::Phrase(particle.into()),
        }
    }

    fn is_circumstance(&self, noun: &Range<usize>) -> bool {
        let last = self.tokens.at(noun.end - 1);
        matches!(last.tag, Tag::AdverbialNoun | Tag::AdverbialSuffix | Tag::Counter)
            || (self.verbs.selector.nouns.cases.is_time)(&self.tokens.text(noun.clone()))
    }

    /// Whether the last chunk has を or に, and so waits for a verb.
    pub(super) fn follows_an_object(&self) -> bool {
        self.chunks.last().is_some_and(|last| !last.has_comma && matches!(last.case(), Some(ACCUSATIVE | DATIVE)))
    }

    /// Reads the rest of a predicate whose own word ends at `predicate.end`.
    pub(super) fn finish(&mut self, start: usize, lemma: &str, reading: &str, mut predicate: Predicate) -> usize {
        let noun = if predicate.kind == Kind::Noun { start..predicate.end } else { start..start };
        predicate.extend(self.tokens);
        let end = predicate.read_link(self.tokens);
        self.verbs.resolve(lemma, reading, &mut predicate);
        self.push(start..end, noun, Function::Predicate(predicate))
    }
}

fn is_particle(tag: Tag) -> bool {
    matches!(tag, Tag::CaseParticle | Tag::CompoundParticle | Tag::TopicParticle | Tag::FocusParticle | Tag::Genitive)
}
