//! What the ranker knows of Japanese: the built-in weights were fitted on it, and its nouns mix scripts.

use super::feature::Feature;
use super::weights::Weights;
use crate::lexicon::Language;
use std::sync::LazyLock;

/// Fitted on a Japanese dictionary by `cargo bench --bench ranking -- --write`.
pub fn built_in_weights() -> &'static Weights {
    static WEIGHTS: LazyLock<Weights> = LazyLock::new(|| {
        Weights::parse(include_str!("../../../assets/ranking-weights.tsv"))
            .expect("the built-in weights are covered by tests")
    });
    &WEIGHTS
}

/// Whether the weights were fitted on this language. They name markers and endings in kana, so romanised Japanese
/// does not count.
pub fn weights_suit(language: &Language) -> bool {
    language.code.as_ref() == "ja"
}

/// Weights that were fitted on Japanese, as a start for another language.
///
/// A slot that takes a deleted subject's place changes its marker, which counts against a link. In Japanese the weights
/// of the markers themselves make up for that. Elsewhere the weight of the deleted subject has to.
pub fn adapt_to_other_language(weights: &Weights) -> Weights {
    let mut adapted = weights.clone();
    adapted[Feature::SubjectDeleted] = -weights[Feature::MarkersChanged];
    adapted[Feature::SameVerbSubjectDeleted] = 0.0;
    adapted
}

/// Japanese has no spaces, but a change of syllabary often marks where a part of a noun ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Syllabary {
    Hiragana,
    Katakana,
}

pub fn syllabary(letter: char) -> Option<Syllabary> {
    match letter {
        'ぁ'..='ゖ' => Some(Syllabary::Hiragana),
        'ァ'..='ヺ' | 'ー' => Some(Syllabary::Katakana),
        _ => None,
    }
}
