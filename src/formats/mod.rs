//! Files: the lexicon's own format, and the tables that go in and out.

mod atomic;
pub mod clauses;
pub mod conllu;
pub mod corpus;
mod decode;
mod diagnostic;
pub mod native;
pub mod picture;
pub mod presets;
pub mod report;
pub mod table;
pub mod tables;
#[cfg(test)]
mod tests;
pub mod wordnet;

pub use atomic::write_atomically;
pub use decode::Source;
pub use diagnostic::{Diagnostic, Error, Report};
