//! What is true only of Japanese: its cases, conjugation, voice and frame codes, and how its sentences are segmented.

mod cases;
mod codes;
mod morphology;
pub mod reru;
mod segmentation;
mod voice;

pub use cases::CASES;
pub use codes::{Code, Inventory};
pub use morphology::{Morphology, conjugate};
pub use voice::{MOST_AUXILIARIES, active_marker, derive, permutations};

/// Reads one of the files of `assets/grammar`.
fn built_in<T: serde::de::DeserializeOwned>(text: &str) -> T {
    let options = ron::Options::default().with_default_extension(ron::extensions::Extensions::IMPLICIT_SOME);
    options.from_str(text).expect("the built-in grammar is covered by tests")
}
