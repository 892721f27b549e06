//! The query language of the lexicon list, and edits to all that a query finds.

mod bulk;
mod found;
mod matching;
mod overview;
mod parse;
#[cfg(test)]
mod tests;

pub use bulk::{Bulk, BulkField, Operation, Preview, ValueChange};
pub use found::{Extent, Found};
pub use matching::Hit;
pub use overview::{Count, Group, Grouping, Overview, status_query, term};
pub use parse::{KEYS, Query};
