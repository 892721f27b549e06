//! Framewright is an editor for verb valency lexicons. This library reads, converts and saves them.

// Some layers have parts that only the window uses. The default build checks all of them for dead code.
#![cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]

mod alternation;
mod api;
#[doc(hidden)]
pub mod bench;
mod cli;
mod concept_analysis;
mod document;
mod drafting;
#[cfg(any(feature = "gui", test))]
mod evaluation;
mod evidence;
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
#[cfg(any(feature = "gui", test))]
mod table;
mod tally;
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
