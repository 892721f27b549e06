//! LIFT, the exchange format of FieldWorks. `docs/exchange.md` says what travels.
//!
//! Each word keeps its entry's XML, and an export changes in it only what was edited here. So nothing that we do not
//! model is lost. What LIFT has no place for travels in a field of each sense.

mod content;
mod element;
mod kept;
mod migrate;
mod own_fields;
mod package;
mod pairing;
mod ranges;
mod read;
mod sense;
#[cfg(test)]
mod tests;
mod write;

pub use migrate::migrate_from_format_1;
pub use package::{open, zipped};
pub use read::read;
pub use write::{default_gloss_language, write};
