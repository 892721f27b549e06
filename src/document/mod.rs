//! The open lexicon: its history, saving, recovery and background jobs.

#[cfg(test)]
mod chain_tests;
mod corpora;
mod derived;
#[cfg(test)]
mod entry_tests;
mod file;
mod history;
mod job;
mod journal;
mod open;
mod repair;
mod scores;
#[cfg(test)]
mod sense_tests;
#[cfg(test)]
mod tests;

pub use derived::{Derived, Memo, Shared, discard};
pub use file::{LexiconFile, SaveError};
pub use history::{Revision, Typing};
pub use job::{Job, JobFailure, Runner};
pub use journal::Journal;
pub use open::Document;
pub use repair::repair_edit;
