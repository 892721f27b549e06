//! Framewright is an editor for verb valency lexicons. This library reads, converts and saves them.

mod alternation;
mod api;
#[cfg(feature = "gui")]
#[doc(hidden)]
pub mod bench;
mod cli;
mod document;
mod formats;
mod hierarchy;
mod lexicon;
mod progress;
#[cfg(test)]
mod testing;
mod text;
#[cfg(feature = "gui")]
mod ui;

pub use api::Lexicon;
pub use cli::run;
pub use formats::{Diagnostic, Error};
