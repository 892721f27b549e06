//! Framewright is an editor for verb valency lexicons. This library reads, converts and saves them.

#![cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports, reason = "much of the core serves only the window"))]

mod alternation;
mod api;
#[doc(hidden)]
pub mod bench;
mod cli;
mod document;
mod evaluation;
mod formats;
mod graph;
mod hierarchy;
mod ids;
mod import;
mod lexicon;
mod lists;
mod problems;
mod progress;
mod query;
mod report_table;
mod selection;
#[cfg(test)]
mod testing;
mod text;
mod translation;
mod trees;
#[cfg(feature = "gui")]
mod ui;

pub use api::Lexicon;
pub use cli::run;
pub use formats::{Diagnostic, Error};
