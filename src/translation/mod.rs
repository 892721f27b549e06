//! Verb translation by conceptual similarity, after Palmer & Wu (1995). `docs/translation-method.md` has the method.

mod choice;
mod clues;
mod commonness;
mod compounds;
mod english;
mod extension;
mod learning;
mod picture;
mod satisfaction;
mod senses;
mod targets;
mod teaching;
#[cfg(test)]
mod tests;
mod translator;
mod wording;
mod wordnet;

pub use choice::{Basis, SourceSense};
pub use compounds::ActionSource;
pub use extension::{Extension, Shift};
pub use learning::{learn, suggest_restrictions};
pub use satisfaction::{Finding, Satisfaction};
pub use senses::{Sense, Senses, WordSim};
pub use targets::Target;
pub use teaching::{teach, teach_word};
pub use translator::{Translation, Translator};
pub use wordnet::place_by_wordnet;
