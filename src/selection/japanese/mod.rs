//! What is true only of Japanese: its cases, conjugation, voice and frame codes, and how its sentences are analysed.

mod adjuncts;
mod analyser;
mod cases;
mod codes;
mod morphology;
pub mod reru;
mod segmentation;
mod sentence;
mod syntax;
#[cfg(test)]
mod tests;
mod voice;

pub use adjuncts::Circumstance;
pub use analyser::{Analyser, BadRow, Ipadic, IpadicBuilder};
pub use cases::CASES;
pub use codes::{Code, Inventory};
pub use morphology::{Morphology, conjugate, usual_spelling};
pub use sentence::Sentence;
pub use voice::{MOST_AUXILIARIES, active_marker, derive, permutations};

/// Reads one of the files of `assets/grammar`.
fn built_in<T: serde::de::DeserializeOwned>(text: &str) -> T {
    let options = ron::Options::default().with_default_extension(ron::extensions::Extensions::IMPLICIT_SOME);
    options.from_str(text).expect("the built-in grammar is covered by tests")
}
