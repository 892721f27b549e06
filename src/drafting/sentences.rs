//! Choosing short, clear sentences to show a frame.

use super::frames::{Group, Member};
use super::uses::{Predicate, Slot, Use};
use crate::lexicon::{Clause, NounKind, Presence, Sentence};
use crate::lists::sorted_set;
use crate::text::{Text, compose};
use rustc_hash::FxHashMap;

const MOST_SENTENCES: usize = 2;
/// In words, with punctuation.
const BEST_LENGTH: usize = 7;

// What makes a sentence a worse example, each in units of one word too many or too few.
const NOT_MAIN: usize = 6;
const RECONSTRUCTED: usize = 10;
const NO_SUBJECT: usize = 2;
/// For each phrase that belongs to another clause too.
const BORROWED: usize = 3;
const PRONOUN: usize = 1;
const FRAGMENT: usize = 4;
/// For each digit, bracket or other sign.
const ODD_SIGN: usize = 2;
/// For each slot of the frame that it does not show, and each phrase that is no slot.
const EMPTY_SLOT: usize = 20;
const ADJUNCT: usize = 3;
/// A second sentence is given only if it is this good.
const CLEAR: usize = 20;

pub struct Example {
    /// The place of its use.
    place: usize,
    penalty: usize,
    sentence: Sentence,
}

/// The best sentences for each verb and set of markers, since it is not yet known which of those will be frames.
#[derive(Default)]
pub struct Sentences(FxHashMap<(Predicate, Vec<Slot>), Vec<Example>>);

impl Sentences {
    pub fn offer(&mut self, clause: &Clause, usage: &Use) {
        if clause.text.is_empty() {
            return;
        }
        let slots = usage.fillers.iter().map(|filler| filler.slot.clone()).filter(|slot| *slot != Slot::Subject);
        let kept = self.0.entry((usage.predicate.clone(), sorted_set(slots))).or_default();

        let penalty = penalty(clause, usage);
        let rank = kept.partition_point(|example| example.penalty <= penalty);
        if rank < MOST_SENTENCES {
            let source = clause.origin.as_ref().map_or(&clause.id, |origin| &origin.sentence).clone();
            let sentence = Sentence { source, ..clause.text.clone().into() };
            kept.truncate(MOST_SENTENCES - 1);
            kept.insert(rank, Example { place: usage.place, penalty, sentence });
        }
    }

    pub fn by_use(&self) -> FxHashMap<usize, &Example> {
        self.0.values().flatten().map(|example| (example.place, example)).collect()
    }
}

fn penalty(clause: &Clause, usage: &Use) -> usize {
    let text = clause.text.as_str();
    let words = clause.origin.as_ref().map_or_else(|| text.split_whitespace().count(), |origin| origin.words);
    let is_fragment = text.starts_with(char::is_lowercase) || text.ends_with(char::is_alphanumeric);
    let odd_signs = text.matches(|c: char| c.is_ascii_digit() || "()[]<>{}#*@/\\_=|\"&".contains(c)).count();
    let borrowed = clause.phrases.iter().filter(|phrase| phrase.presence != Presence::Own).count();
    let pronouns = clause.phrases.iter().filter(|phrase| phrase.kind == NounKind::Pronoun).count();

    words.abs_diff(BEST_LENGTH)
        + NOT_MAIN * usize::from(!clause.is_main)
        + RECONSTRUCTED * usize::from(!usage.is_plain() || clause.span.is_empty())
        + NO_SUBJECT * usize::from(!usage.has(&Slot::Subject))
        + BORROWED * borrowed
        + PRONOUN * pronouns
        + FRAGMENT * usize::from(is_fragment)
        + ODD_SIGN * odd_signs
}

pub fn best(frame: &Group, examples: &FxHashMap<usize, &Example>) -> Vec<Sentence> {
    let rated = |Member { usage, pattern }: &Member| {
        let example = examples.get(&usage.place)?;
        let phrases = usage.fillers.iter().filter(|filler| filler.slot != Slot::Subject).count();
        let penalty = example.penalty
            + EMPTY_SLOT * (frame.pattern.len() - pattern.len())
            + ADJUNCT * phrases.saturating_sub(pattern.len());
        Some((penalty, &example.sentence))
    };
    let mut rated: Vec<(usize, &Sentence)> = frame.members.iter().filter_map(rated).collect();
    rated.sort();

    let mut sentences: Vec<Sentence> = Vec::new();
    for (penalty, sentence) in rated {
        let text = Text::from(compose(&sentence.text));
        let is_wanted = sentences.is_empty() || (sentences.len() < MOST_SENTENCES && penalty <= CLEAR);
        if is_wanted && sentences.iter().all(|earlier| earlier.text != text) {
            sentences.push(Sentence { text, ..sentence.clone() });
        }
    }
    sentences
}
