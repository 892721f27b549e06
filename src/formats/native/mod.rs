//! The `.ron` file. `docs/file-format.md` describes it.
//!
//! The same lexicon always gives the same bytes, with one record on each line, so that diffs are short.

mod merge;
#[cfg(test)]
mod merge_tests;
mod parse;
mod read;
mod records;
#[cfg(test)]
mod tests;
mod tree;
mod write;

pub use read::{read, read_watched};
pub use write::{Part, write};

/// Raise it whenever the records gain anything that an older reader would refuse.
pub const FORMAT_VERSION: u32 = 1;

pub use merge::{merge, settled};
pub(super) use records::options;
