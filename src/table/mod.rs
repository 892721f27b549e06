//! The lexicon as a table that can be edited: its columns, its rows in order, and cells as text in both directions.
//!
//! A cell has the text that the frames table has on import and export, except that classes go by their labels.

mod catalogue;
mod cells;
mod changes;
mod class_names;
mod columns;
mod comments;
mod inheritance;
mod listing;
mod replace;
mod selection;
mod sentences;
mod sorting;
#[cfg(test)]
mod tests;
mod values;
mod vocabulary;

pub use cells::{Cells, Record, Row};
pub use changes::{CellText, Faults, Plan};
pub use columns::Column;
pub use inheritance::Inheritance;
pub use listing::{Listing, ValueCount, count_values};
pub use replace::{Replacement, ReplacementPreview};
pub use selection::{Block, Position, Sheet};
