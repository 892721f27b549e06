//! Ordinary writing, with no spaces. Every place is tried as the start of the predicate, and what stands before it is
//! split at particles. The split with the most points wins.

use super::ENDINGS;
use super::predicate::{self, Predicate, Quality, Tail};
use crate::lexicon::languages::japanese::ACCUSATIVE;
use crate::lexicon::{Clause, Phrase};
use crate::selection::japanese::Morphology;
use crate::selection::japanese::cases::head_noun;
use crate::selection::nouns::NounIndex;

/// In characters. Anything longer is not a simple sentence, and its start is left unread.
const LONGEST: usize = 120;

// Points for a predicate.
const BEFORE_HEAD: f64 = -3.0;
const BEFORE_NOMINALISER: f64 = 6.0;
const FINAL_FORM: f64 = 2.0;
const SPELLED: f64 = 1.5;
const INSIDE_A_WORD: f64 = -6.0;
const PREDICATE_LETTER: f64 = 1.1;
/// A nominalised predicate runs on to the end of the text, so it counts as this many letters instead.
const NOMINALISED_LENGTH: usize = 2;
/// A verb in する with more letters than this is believed even inside a word.
const SHORT_SURU_VERB: usize = 4;

// Points for a case element.
const KNOWN_NOUN: f64 = 2.0;
const KNOWN_NOUN_LETTER: f64 = 0.9;
const UNKNOWN_NOUN_LETTER: f64 = 0.5;
const LIKELY_END: f64 = 1.0;
const UNLIKELY_END: f64 = -1.0;
const STARTS_IN_HIRAGANA: f64 = -0.8;
const LONE_HIRAGANA: f64 = -4.0;
const CONTAINS_ACCUSATIVE: f64 = -8.0;
/// For each letter of a particle after its first.
const PARTICLE_LETTER: f64 = 0.6;
/// For text between the last case element and the predicate.
const ADVERB: f64 = -1.5;

pub fn parse(text: &str, morphology: &Morphology, nouns: &NounIndex) -> Clause {
    let text = match text.char_indices().rev().nth(LONGEST) {
        Some((start, _)) => &text[start..],
        None => text,
    };
    let chart = Chart::new(text, nouns);

    let mut best: Option<Parse> = None;
    for (start, _) in text.char_indices() {
        if let Some(predicate) = predicate::find(&text[start..], None, morphology)
            && let Some(parse) = chart.parse_with(predicate, start)
            && best.as_ref().is_none_or(|best| parse.points > best.points)
        {
            best = Some(parse);
        }
    }

    match best {
        Some(parse) => parse.clause,
        None => chart.clause_with_unknown_predicate(),
    }
}

struct Parse {
    points: f64,
    clause: Clause,
}

/// The best way to read a text up to some place as case elements.
#[derive(Clone, Copy)]
struct Split {
    points: f64,
    /// Where its last phrase starts, and where that phrase's particle does.
    start: usize,
    noun_end: usize,
}

struct CaseElements {
    points: f64,
    phrases: Vec<Phrase>,
}

struct Chart<'a> {
    text: &'a str,
    /// For each byte of the text, and for its end. `None` where no case element can end.
    splits: Vec<Option<Split>>,
}

impl<'a> Chart<'a> {
    fn new(text: &'a str, nouns: &NounIndex) -> Self {
        let mut splits = vec![None; text.len() + 1];
        splits[0] = Some(Split { points: 0.0, start: 0, noun_end: 0 });

        for (noun_end, _) in text.char_indices().skip(1) {
            for ending in ENDINGS.iter().filter(|ending| text[noun_end..].starts_with(ending.as_str())) {
                let end = noun_end + ending.len();
                let for_particle = PARTICLE_LETTER * (ending.chars().count() - 1) as f64;
                for start in 0..noun_end {
                    let Some(before) = splits[start] else { continue };
                    let points = before.points + noun_points(&text[start..noun_end], nouns) + for_particle;
                    if splits[end].is_none_or(|known| points > known.points) {
                        splits[end] = Some(Split { points, start, noun_end });
                    }
                }
            }
        }
        Self { text, splits }
    }

    /// The case elements before a place. What lies between the last of them and that place is an adverb.
    fn elements_before(&self, place: usize) -> CaseElements {
        let mut points = f64::NEG_INFINITY;
        let mut end = 0;
        for (candidate, split) in self.splits[..=place].iter().enumerate() {
            let Some(split) = split else { continue };
            let with_adverb = split.points + points_if(candidate < place, ADVERB);
            if with_adverb >= points {
                points = with_adverb;
                end = candidate;
            }
        }

        let mut phrases = Vec::new();
        while end > 0
            && let Some(Split { start, noun_end, .. }) = self.splits[end]
        {
            phrases.push(Phrase::new(&self.text[start..noun_end], &self.text[noun_end..end]));
            end = start;
        }
        phrases.reverse();
        CaseElements { points, phrases }
    }

    /// The whole clause, if a predicate that starts at this place is plausible.
    fn parse_with(&self, Predicate { quality, clause }: Predicate, start: usize) -> Option<Parse> {
        let length =
            if quality.tail == Tail::Nominaliser { NOMINALISED_LENGTH } else { clause.surface.chars().count() };

        // Kana after a kanji are more likely the end of some word that the lexicon lacks.
        let follows_kanji = self.text[..start].ends_with(|letter| !is_hiragana(letter));
        let follows_no_particle = start > 0 && self.splits[start].is_none();
        let is_inside_a_word = follows_kanji || (follows_no_particle && !quality.is_spelled);
        if is_inside_a_word {
            let looks_like_a_word = quality.tail != Tail::Head
                && clause.verb().chars().count() > 1
                && !self.text[start..].starts_with(is_hiragana);
            let is_long_suru_verb = clause.verb().ends_with("する") && length > SHORT_SURU_VERB;
            if !quality.is_spelled || !(looks_like_a_word || is_long_suru_verb) {
                return None;
            }
        }

        let CaseElements { points, mut phrases } = self.elements_before(start);
        let for_predicate = quality_points(quality) + points_if(is_inside_a_word, INSIDE_A_WORD);
        phrases.extend(clause.phrases);
        Some(Parse {
            points: points + for_predicate + PREDICATE_LETTER * length as f64,
            clause: Clause { phrases, ..clause },
        })
    }

    /// Whatever follows the best run of case elements is taken for a predicate that the lexicon lacks.
    fn clause_with_unknown_predicate(&self) -> Clause {
        let ends = (0..self.text.len()).filter(|&end| self.splits[end].is_some());
        let points = |end: &usize| self.elements_before(*end).points;
        let end = ends.max_by(|a, b| points(a).total_cmp(&points(b))).unwrap_or(0);
        Clause { surface: self.text[end..].into(), phrases: self.elements_before(end).phrases, ..Clause::default() }
    }
}

fn quality_points(quality: Quality) -> f64 {
    let for_tail = match quality.tail {
        Tail::Head => BEFORE_HEAD,
        Tail::Nothing => 0.0,
        Tail::Nominaliser => BEFORE_NOMINALISER,
    };
    for_tail + points_if(quality.is_final, FINAL_FORM) + points_if(quality.is_spelled, SPELLED)
}

/// How much a stretch of text looks like one noun phrase.
fn noun_points(noun: &str, nouns: &NounIndex) -> f64 {
    let length = noun.chars().count();
    let starts_in_hiragana = noun.starts_with(is_hiragana);
    if nouns.knows(noun) && (length > 1 || !starts_in_hiragana) {
        return KNOWN_NOUN + KNOWN_NOUN_LETTER * length as f64;
    }

    let head = head_noun(noun);
    let has_likely_end = !noun.ends_with(is_hiragana) || (head.chars().count() > 1 && nouns.knows(head));
    let for_end = if has_likely_end { LIKELY_END } else { UNLIKELY_END };
    UNKNOWN_NOUN_LETTER * length as f64
        + for_end
        + points_if(starts_in_hiragana, STARTS_IN_HIRAGANA)
        + points_if(length == 1 && !has_likely_end, LONE_HIRAGANA)
        + points_if(noun.contains(ACCUSATIVE), CONTAINS_ACCUSATIVE)
}

fn points_if(condition: bool, points: f64) -> f64 {
    if condition { points } else { 0.0 }
}

fn is_hiragana(letter: char) -> bool {
    ('ぁ'..='ゖ').contains(&letter)
}
