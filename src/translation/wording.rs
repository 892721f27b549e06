//! The nouns that a sense mentions in its example nouns, its sentences and its definitions.

use super::english;
use super::senses::{Sense, Senses};
use crate::hierarchy::{Concept, Similarity};
use crate::lexicon::{Frame, Language, Lexicon, Participant};
use crate::text::{Text, search_key};

/// Where a noun is mentioned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passage {
    ExampleNouns(Participant),
    /// With the part that the noun has in it, if that can be told.
    Sentence(Option<Participant>),
    Definition,
    /// In a definition or as an object, one step down the lattice.
    NarrowerSense,
}

#[derive(Clone, Debug)]
pub struct Mention {
    /// As a search key.
    pub noun: Text,
    /// The most salient first.
    pub classes: Vec<Concept>,
    pub passage: Passage,
    /// The sentence or the definition. Empty for an example noun.
    pub text: Text,
}

/// In lower case. A punctuation mark is a word too, since it ends a phrase.
pub fn words(text: &str) -> Vec<String> {
    let mut words = Vec::new();
    for run in search_key(text).split_inclusive(|c: char| !c.is_alphanumeric()) {
        let word = run.trim_end_matches(|c: char| !c.is_alphanumeric());
        let mark = run[word.len()..].trim_matches([' ', '-', '\'', '’']);
        words.extend([word, mark].into_iter().filter(|part| !part.is_empty()).map(str::to_owned));
    }
    words
}

pub struct WordingReader<'a> {
    pub lexicon: &'a Lexicon,
    pub senses: &'a Senses,
    pub nouns: &'a Similarity,
}

impl WordingReader<'_> {
    /// A synonym's sentences count too, since a wordnet gives its examples to a whole synset.
    pub fn mentions(&self, sense: &Sense) -> Vec<Mention> {
        let Some(frame) = self.lexicon.frame(&sense.frame) else { return Vec::new() };
        let mut mentions = self.in_example_nouns(&frame);
        mentions.extend(self.in_sentences(&frame));
        for definition in &frame.details.definitions {
            mentions.extend(self.in_definition(&definition.text, self.language_of(&frame)));
        }

        for concept in sense.meaning.concepts() {
            let synonyms = self
                .senses
                .at(concept)
                .filter(|other| other.meaning == sense.meaning && other.word.id != sense.word.id);
            for synonym in synonyms.filter_map(|other| self.lexicon.frame(&other.frame)) {
                mentions.extend(self.in_sentences(&synonym));
            }
            mentions.extend(self.in_gloss(concept));
        }
        // Below one of several concepts lie senses that have little to do with the whole meaning.
        if let [concept] = sense.meaning.concepts().collect::<Vec<_>>()[..] {
            mentions.extend(self.senses.just_below(concept).iter().flat_map(|&child| self.in_narrower(child)));
        }
        mentions
    }

    pub fn classes(&self, noun: &str) -> Vec<Concept> {
        let classes = self.lexicon.thesaurus().classes_of(noun).iter();
        classes.filter_map(|class| self.nouns.concept(class)).collect()
    }

    fn language_of(&self, frame: &Frame) -> &Language {
        self.lexicon.settings().language_of(&frame.word)
    }

    fn mention(&self, noun: &str, passage: Passage, text: &Text) -> Mention {
        Mention { noun: noun.into(), classes: self.classes(noun), passage, text: text.clone() }
    }

    fn in_example_nouns(&self, frame: &Frame) -> Vec<Mention> {
        let mut mentions = Vec::new();
        for argument in frame.arguments.iter() {
            let Some(participant) = self.language_of(frame).participant(argument) else { continue };
            for noun in &argument.examples {
                mentions.push(self.mention(&search_key(noun), Passage::ExampleNouns(participant), &Text::default()));
            }
        }
        mentions
    }

    fn in_sentences(&self, frame: &Frame) -> Vec<Mention> {
        let is_english = self.language_of(frame).is_english();
        let is_noun = |word: &str| !self.lexicon.thesaurus().classes_of(word).is_empty();

        let mut mentions = Vec::new();
        for sentence in &frame.details.sentences {
            let words = words(&sentence.text);
            let parts = if is_english { english::Parts::find(&words, &frame.word.orthography, is_noun) } else { None };
            for (place, word) in words.iter().enumerate() {
                if could_be_noun(word, is_english) && parts.as_ref().is_none_or(|parts| parts.verb != place) {
                    let participant = parts.as_ref().and_then(|parts| parts.participant_at(place));
                    mentions.push(self.mention(word, Passage::Sentence(participant), &sentence.text));
                }
            }
        }
        mentions
    }

    /// Its first word is taken for a verb.
    fn in_definition(&self, definition: &Text, language: &Language) -> Vec<Mention> {
        let is_english = language.is_english();
        let nouns = words(definition).into_iter().skip(1).filter(|word| could_be_noun(word, is_english));
        nouns.map(|noun| self.mention(&noun, Passage::Definition, definition)).collect()
    }

    fn in_gloss(&self, concept: Concept) -> Vec<Mention> {
        match self.lexicon.lattice().concepts.classes.get(self.senses.concepts.id(concept)) {
            Some(class) => self.in_definition(&class.gloss, self.lexicon.settings().main_language()),
            None => Vec::new(),
        }
    }

    fn in_narrower(&self, concept: Concept) -> impl Iterator<Item = Mention> {
        let frames = self.senses.at(concept).filter_map(|sense| self.lexicon.frame(&sense.frame));
        let objects = frames
            .flat_map(|frame| self.in_sentences(&frame))
            .filter(|mention| mention.passage == Passage::Sentence(Some(Participant::Object)));
        objects.chain(self.in_gloss(concept)).map(|mention| Mention { passage: Passage::NarrowerSense, ..mention })
    }
}

fn could_be_noun(word: &str, is_english: bool) -> bool {
    if is_english { english::is_content_word(word) } else { word.starts_with(char::is_alphabetic) }
}
