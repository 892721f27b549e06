//! Frame codes, voice and frame selection, after Nomura & Muraki (1996) and Muraki, Kamei & Doi.
//! `docs/frame-selection.md` has the method.
//!
//! Matching and its points know a language only through a [`cases::CaseSystem`]. What is true of Japanese is in
//! [`japanese`], every other language goes by [`general`], and [`Selector`] puts them together.

mod active;
mod cases;
mod correspondence;
mod coverage;
mod deep_cases;
mod edits;
mod general;
#[cfg(test)]
mod general_tests;
mod japanese;
mod matching;
mod nouns;
#[cfg(test)]
mod paper_tests;
mod points;
mod reading;
mod selector;
mod slots;
#[cfg(test)]
mod tests;
mod topics;

pub use correspondence::{Basis, MarkerMap};
pub use coverage::Coverage;
pub use deep_cases::{DEEP_CASES, deep_case};
pub use edits::{attach, draft};
pub use japanese::{
    BadRow, Circumstance, Code, Inventory, Ipadic, IpadicBuilder, MOST_AUXILIARIES, Sentence, conjugate, derive,
    permutations,
};
pub use points::Term;
pub use reading::{Placement, Reading};
pub use selector::{Selection, Selector};
pub use slots::{VoiceFrame, voice_name};
pub use topics::{FITTED, Sign, Signs, weigh};
