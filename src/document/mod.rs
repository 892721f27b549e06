//! The open lexicon: edits, undo, saving and background jobs.

mod derived;
mod edit;
mod file;
mod job;
mod journal;
mod open;
mod scores;
#[cfg(test)]
mod tests;

pub use derived::{Derived, Memo, Shared, discard};
pub use edit::{Decision, Edit, Step};
pub use file::{LexiconFile, SaveError};
pub use job::{Job, JobFailure, Runner};
pub use journal::Journal;
pub use open::{Document, Revision, Typing};
