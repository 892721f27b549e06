//! The query language of the lexicon list, and edits to all that a query finds.

mod bulk;
mod matching;
mod parse;
#[cfg(test)]
mod tests;

pub use bulk::{Bulk, BulkField, Operation, Preview};
pub use matching::Hit;
pub use parse::{KEYS, Query};
