//! A sentence that is segmented already, as the papers write it: `X-ga Y-wo tabe-rareru`.

use super::ENDINGS;
use super::predicate::{self, Predicate, Tail};
use crate::lexicon::languages::japanese::{kana, particle};
use crate::lexicon::{Clause, Nominal, Phrase};
use crate::selection::japanese::Morphology;

/// Whether some word has a particle after a hyphen.
pub fn is_segmented(text: &str) -> bool {
    text.contains('-') && text.split_whitespace().any(|word| marked_phrase(word).is_some())
}

pub fn parse(text: &str, morphology: &Morphology) -> Clause {
    let words = split_words(text);
    let (place, mut clause) = match best_predicate(&words, morphology) {
        Some((place, predicate)) => (place, predicate.clause),
        None => unknown_predicate(&words),
    };
    clause.phrases = words[..place].iter().filter_map(|word| marked_phrase(word)).collect();

    // The last word after the predicate is the head of a relative clause. Its particle belongs to the clause above.
    if clause.nominal == Nominal::No
        && let [_predicate, .., head] = &words[place..]
    {
        let noun = match marked_phrase(head) {
            Some(phrase) => phrase.noun,
            None => head.into(),
        };
        clause.phrases.push(Phrase::new(noun, ""));
    }
    clause
}

/// A particle that stands alone is joined to the noun before it. A word that opens a bracket is left out.
fn split_words(text: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    for word in text.split_whitespace().filter(|word| !word.starts_with('(')) {
        if let Some(noun) = words.last_mut()
            && !noun.contains('-')
            && ENDINGS.contains(&particle(word).into())
        {
            noun.push('-');
            noun.push_str(word);
        } else {
            words.push(word.into());
        }
    }
    words
}

/// With its place among the words. The last of equals wins.
fn best_predicate(words: &[String], morphology: &Morphology) -> Option<(usize, Predicate)> {
    let found = words.iter().enumerate().filter_map(|(place, word)| Some((place, as_predicate(word, morphology)?)));
    found.max_by_key(|(_, predicate)| (predicate.quality.tail, predicate.quality.is_final))
}

fn as_predicate(word: &str, morphology: &Morphology) -> Option<Predicate> {
    let stem = word.split_once('-').map_or(word, |(stem, _)| stem);
    let found = predicate::find(&spelled(word), Some(spelled(stem).len()), morphology)?;
    match found.quality.tail {
        Tail::Nominaliser => Some(found),
        Tail::Nothing if marked_phrase(word).is_none() => Some(found),
        Tail::Nothing | Tail::Head => None,
    }
}

/// The last word is taken for a predicate that the lexicon lacks, unless it is a case element.
fn unknown_predicate(words: &[String]) -> (usize, Clause) {
    match words.last() {
        Some(last) if marked_phrase(last).is_none() => {
            (words.len() - 1, Clause { surface: last.into(), ..Clause::default() })
        }
        _ => (words.len(), Clause::default()),
    }
}

/// As ordinary writing has it: without hyphens, and in kana if it was romanised.
fn spelled(word: &str) -> String {
    if word.is_ascii() { kana(&word.replace("no-wa", "no-ha")) } else { word.replace('-', "") }
}

/// `watasi-ni-wa`, `パン-を`.
fn marked_phrase(word: &str) -> Option<Phrase> {
    for (hyphen, _) in word.match_indices('-') {
        let noun = &word[..hyphen];
        let particles: String = word[hyphen + 1..].split('-').map(|part| particle(part).to_string()).collect();
        if !noun.is_empty() && ENDINGS.contains(&particles) {
            return Some(Phrase::new(noun, particles));
        }
    }
    None
}
