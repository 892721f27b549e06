//! Verb translation by conceptual similarity, after Palmer & Wu (1995). `docs/translation.md` has the method.

mod compounds;
mod extension;
mod learning;
mod picture;
mod satisfaction;
mod senses;
mod targets;
#[cfg(test)]
mod tests;
mod translator;
mod wordnet;

pub use compounds::ActionSource;
pub use extension::{Extension, Shift};
pub use learning::{learn, suggest_restrictions};
pub use satisfaction::{Finding, Satisfaction};
pub use senses::{Sense, Senses, WordSim};
pub use targets::Target;
pub use translator::{Translation, Translator};
pub use wordnet::place_by_wordnet;
