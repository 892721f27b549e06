//! What the ranker knows of Japanese: it has weights of its own, and its nouns mix scripts.

use super::weights::Weights;
use crate::lexicon::Language;
use crate::lexicon::languages::preset_code;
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
    preset_code(&language.code).is_some_and(|code| code.as_ref() == "ja")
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
