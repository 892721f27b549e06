//! Bringing files into a lexicon. A source reads a format, and may call an engine on the result.
//!
//! [`SOURCES`] feeds the command line, the Import menu, the import dialog and drag and drop.

mod additions;
pub mod conllu;
pub mod corpora;
pub mod dictionary;
pub mod ipadic;
pub mod lift;
pub mod plain_text;
mod request;
mod source;
pub mod verbnet;
pub mod wordnet;

pub use additions::{Added, Addition};
pub use request::{Options, Request};
pub use source::{ImportSource, Input, InputKind, Setting, TABLE_EXTENSIONS};

/// What a new lexicon can be built from. Where the flags suit several, the first is taken.
pub const SOURCES: &[&ImportSource] =
    &[&dictionary::SOURCE, &wordnet::SOURCE, &verbnet::SOURCE, &lift::SOURCE, &conllu::SOURCE];
