//! Verb translation by conceptual similarity, after Palmer & Wu (1995). `docs/translation.md` has the method.

mod compounds;
mod extension;
mod learning;
mod picture;
mod satisfaction;
mod senses;
#[cfg(test)]
mod tests;
mod translator;

pub use compounds::ActionSource;
pub use extension::{Extension, Shift};
pub use learning::{Example, learn, place_by_wordnet, suggest_restrictions};
pub use satisfaction::{Finding, Satisfaction};
pub use senses::{Sense, Senses, WordSim};
pub use translator::{Target, Translation, Translator};
