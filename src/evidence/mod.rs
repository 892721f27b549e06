//! What a corpus says of a lexicon. `docs/treebanks.md` has the method.
//!
//! An [`Index`] holds the clauses of the corpora and knows no lexicon. [`Evidence`] matches them with a lexicon's
//! frames, and follows its edits verb by verb.

mod attestation;
mod classes;
mod edits;
mod index;
mod line;
mod matched;
mod missing;
mod survey;
#[cfg(test)]
pub(crate) mod tests;
mod texts;

pub use attestation::{Attestation, Occurrence, SlotNoun};
pub use classes::{NounClass, noun_classes};
pub use edits::{keep_draft, reject_draft, toggle_noun, toggle_sentence};
pub use index::{Index, IndexBuilder};
pub use line::{Line, Part};
pub use matched::FitCounts;
pub use missing::MissingFrame;
pub use survey::Evidence;
