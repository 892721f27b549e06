//! The `.ron` file. `docs/file-format.md` describes it.
//!
//! The same lexicon always gives the same bytes, with one record on each line, so that diffs are short.

mod build;
mod fields;
mod layout;
mod merge;
mod parse;
mod part;
mod read;
mod records;
#[cfg(test)]
mod tests;
mod write;

pub use fields::{read_fields, write_fields};
pub use merge::{merge, settled};
pub use part::{Part, write};
pub use read::{read, read_watched};
pub(super) use records::options;

/// Raise it whenever the records gain anything that an older reader would refuse.
pub const FORMAT_VERSION: u32 = 2;
