//! A sentence that is segmented already, as the papers write it: `X-ga Y-wo tabe-rareru`.

use super::predicate::{self, Predicate, Tail};
use super::{COMMAS, PUNCTUATION};
use crate::lexicon::languages::japanese::{PARTICLES, case_of, is_hiragana, kana, particle};
use crate::lexicon::{Clause, Nominal, Phrase};
use crate::selection::japanese::Morphology;
use crate::selection::japanese::syntax::Parser;

/// Whether some word has a particle after a hyphen.
pub fn has_marked_phrase(text: &str) -> bool {
    // In ordinary writing, a sign such as the one in -OH が may look like that too.
    let is_written_out = |word: &str| word.contains('、') && marked_phrase(word.trim_end_matches('、')).is_none();
    text.contains('-')
        && text.split_whitespace().any(|word| marked_phrase(word).is_some())
        && !text.split_whitespace().any(is_written_out)
}

pub fn parse(text: &str, morphology: &Morphology, parser: Option<&mut Parser>) -> Clause {
    let words = split_words(text);
    let analysed = parser.and_then(|parser| analysed_predicate(&words, parser));
    let listed = best_predicate(&words, morphology).map(|(place, predicate)| (place, predicate.clause));
    let (place, mut clause) = match (analysed, listed) {
        // 含まれる is the lexicon's word if it has one, and 含ま-れる never is.
        (Some((place, own)), Some(listed))
            if listed.0 == place
                && listed.1.auxiliaries.len() < own.auxiliaries.len()
                && is_whole_word(&listed.1, &own) =>
        {
            listed
        }
        (Some(found), _) | (None, Some(found)) => found,
        (None, None) => unknown_predicate(&words),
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

/// Whether the first has a word of its own for the verb and the first auxiliary of the second.
fn is_whole_word(listed: &Clause, analysed: &Clause) -> bool {
    listed.auxiliaries == analysed.auxiliaries[1..] && listed.verbs != analysed.verbs
}

/// The first word after the last phrase, read with that phrase before it. `None` for one with a hyphen or in romaji.
fn analysed_predicate(words: &[String], parser: &mut Parser) -> Option<(usize, Clause)> {
    let after_phrases = words.iter().rposition(|word| marked_phrase(word).is_some()).map_or(0, |last| last + 1);
    (after_phrases..words.len()).find_map(|place| {
        let word = &words[place];
        if word.is_ascii() || word.contains('-') {
            return None;
        }
        let before = after_phrases.checked_sub(1).map_or(String::new(), |last| words[last].replace('-', ""));
        let clause = parser.parse_predicate(&before, word, words.get(place + 1).map(String::as_str))?;
        Some((place, clause))
    })
}

/// A particle that stands alone is joined to the noun before it. A word that opens a bracket is left out.
fn split_words(text: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    for word in text.split_whitespace().filter(|word| !word.starts_with('(')) {
        let word = word.trim_end_matches(PUNCTUATION).trim_end_matches(COMMAS);
        if let Some(noun) = words.last_mut()
            && !noun.contains('-')
            && is_particle(&particle(word))
        {
            noun.push('-');
            noun.push_str(word);
        } else if let Some(start) = words.last_mut().filter(|last| !text.is_ascii() && is_same_name(last, word)) {
            start.push(' ');
            start.push_str(word);
        } else {
            words.extend((!word.is_empty()).then(|| word.into()));
        }
    }
    words
}

/// Visual Studio is one noun.
fn is_same_name(start: &str, word: &str) -> bool {
    let is_latin = |letter: char| letter.is_ascii_alphanumeric();
    start.ends_with(is_latin) && word.starts_with(is_latin) && marked_phrase(start).is_none()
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

fn is_particle(text: &str) -> bool {
    !text.is_empty() && case_of(text).is_none_or(|case| PARTICLES.contains(&case))
}

/// One that no frame is likely to name, such as を通じて. It counts only where it is written in Japanese.
fn is_compound_particle(text: &str) -> bool {
    let starts_with_case = |case: &str| PARTICLES.iter().any(|own| case.starts_with(own));
    text.ends_with(is_hiragana) && !text.contains('-') && case_of(text).is_some_and(starts_with_case)
}

/// `watasi-ni-wa`, `パン-を`.
fn marked_phrase(word: &str) -> Option<Phrase> {
    for (hyphen, _) in word.match_indices('-') {
        let noun = &word[..hyphen];
        let particles: String = word[hyphen + 1..].split('-').map(|part| particle(part).to_string()).collect();
        if !noun.is_empty() && (is_particle(&particles) || is_compound_particle(&word[hyphen + 1..])) {
            return Some(Phrase::new(noun, particles));
        }
    }
    None
}
