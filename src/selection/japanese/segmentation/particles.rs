//! One clause in ordinary writing, with no dictionary: nouns that end in their particles, and then a verb of the lexicon.

use super::predicate::{self, Tail};
use crate::lexicon::languages::japanese::{ACCUSATIVE, NOMINATIVE, PARTICLES, TOPIC_PARTICLES, is_hiragana};
use crate::lexicon::{Clause, Phrase};
use crate::selection::Selector;

pub fn parse(mut text: &str, selector: &Selector) -> Clause {
    let mut phrases = Vec::new();
    let clause = loop {
        let found = predicate::find(text, None, &selector.morphology);
        match (found, first_phrase(text, selector)) {
            (Some(found), None) => break found.clause,
            (Some(found), _) if found.quality.tail != Tail::Head => break found.clause,
            (_, Some(phrase)) => {
                text = &text[phrase.noun.len() + phrase.particle.len()..];
                phrases.push(phrase);
            }
            (None, None) => break after_adverb(text, selector),
        }
    };
    phrases.extend(clause.phrases);
    Clause { phrases, ..clause }
}

/// Kana after kana may be the middle of a word, so a particle counts there only after a known noun.
fn first_phrase(text: &str, selector: &Selector) -> Option<Phrase> {
    text.char_indices().skip(1).find_map(|(end, _)| {
        let (noun, rest) = text.split_at(end);
        let particle = particle_at(rest)?;
        let is_known = noun.chars().count() > 1 && selector.nouns.knows(noun);
        let is_noun = !noun.ends_with(is_hiragana) || is_known || particle == ACCUSATIVE;
        (is_noun && !rest.starts_with("です")).then(|| Phrase::new(noun, particle))
    })
}

/// The longest case particle at the start of a text, with the は or も after it.
fn particle_at(text: &str) -> Option<&str> {
    let case = PARTICLES.iter().filter(|case| text.starts_with(**case)).map(|case| case.len()).max().unwrap_or(0);
    let topic = TOPIC_PARTICLES.iter().find(|topic| text[case..].starts_with(**topic)).map_or(0, |topic| topic.len());
    // Those two take the place of が and を, so after them they start a word.
    let is_core = [NOMINATIVE, ACCUSATIVE].contains(&&text[..case]);
    Some(&text[..if is_core { case } else { case + topic }]).filter(|particle| !particle.is_empty())
}

/// What is left may be an adverb in kana and then the predicate. Otherwise it is a predicate that the lexicon lacks.
fn after_adverb(text: &str, selector: &Selector) -> Clause {
    let found = predicate::find(text.trim_start_matches(is_hiragana), None, &selector.morphology);
    found.map_or(Clause { surface: text.into(), ..Clause::default() }, |found| found.clause)
}
