//! The open lexicon: edits, undo, saving and background jobs.

mod edit;
mod file;
mod job;
mod journal;
mod open;
mod scores;
#[cfg(test)]
mod tests;

pub use edit::{Decision, Edit, Step};
pub use file::{LexiconFile, SaveError};
pub use job::{Derived, Identity, Job, Runner};
pub use journal::Journal;
pub use open::{Document, Revision, Typing};
