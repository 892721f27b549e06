//! How likely each sense of a verb is before its nouns are looked at.

use super::senses::{Sense, Senses};
use crate::lexicon::WordId;

/// A verb's first sense is taken to have this many uses beside those that were counted, and its second half as many.
const USES_OF_FIRST_SENSE: f64 = 2.0;
/// The senses that two languages have words for tend to be the common ones.
const POINTS_FOR_A_COUNTERPART: f64 = 0.5;

/// The points of all the senses of one verb, which are in dictionary order.
///
/// Senses that another language has one word for are hard to tell apart, so half of a sense's points are for the uses
/// of them all.
pub fn commonness(of_verb: &[&Sense], senses: &Senses) -> Vec<f64> {
    let counterparts: Vec<_> = of_verb.iter().map(|sense| counterparts(sense, senses)).collect();
    let uses_of_word = |word: &&WordId| -> f64 {
        let sharing = of_verb.iter().zip(&counterparts).filter(|(_, words)| words.contains(word));
        sharing.map(|(sense, _)| f64::from(sense.frequency)).sum()
    };

    let mut points = Vec::new();
    for ((sense, words), place) in of_verb.iter().zip(&counterparts).zip(1_u32..) {
        let uncounted = USES_OF_FIRST_SENSE / f64::from(place);
        let own = f64::from(sense.frequency);
        let shared = words.iter().map(uses_of_word).fold(own, f64::max);
        let for_counterpart = if words.is_empty() { 0.0 } else { POINTS_FOR_A_COUNTERPART };
        points.push(f64::midpoint((own + uncounted).ln(), (shared + uncounted).ln()) + for_counterpart);
    }
    points
}

/// The words of other languages that have the very same concepts.
fn counterparts<'a>(sense: &Sense, senses: &'a Senses) -> Vec<&'a WordId> {
    let Some(concept) = sense.meaning.concepts().next() else { return Vec::new() };
    let same = senses.at(concept).filter(|other| other.language != sense.language && other.meaning == sense.meaning);
    same.map(|other| &other.word.id).collect()
}
