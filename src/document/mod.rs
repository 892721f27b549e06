//! The open lexicon: edits, undo, saving and background jobs.

mod edit;
mod file;
mod job;
mod open;
mod scores;
#[cfg(test)]
mod tests;

pub use edit::{Edit, Step};
pub use file::{LexiconFile, SaveError};
pub use job::{Job, Waker};
pub use open::{Document, Revision, Typing};
