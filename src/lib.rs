//! Framewright is an editor for verb valency lexicons. This library reads, converts and saves them.

// Some layers have parts that only the window uses. The default build checks all of them for dead code.
#[cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]
mod alternation;
mod api;
#[doc(hidden)]
pub mod bench;
mod cli;
#[cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]
mod concept_analysis;
#[cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]
mod document;
mod drafting;
#[cfg(any(feature = "gui", test))]
mod evaluation;
#[cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]
mod evidence;
#[cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]
mod formats;
#[cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]
mod graph;
#[cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]
mod hierarchy;
mod ids;
#[cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]
mod import;
#[cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]
mod lexicon;
mod lists;
#[cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]
mod problems;
#[cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]
mod progress;
#[cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]
mod query;
#[cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]
mod report_table;
#[cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]
mod selection;
#[cfg(any(feature = "gui", test))]
mod table;
mod tally;
#[cfg(test)]
mod testing;
mod text;
#[cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]
mod translation;
#[cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]
mod trees;
#[cfg(feature = "gui")]
mod ui;

pub use api::Lexicon;
pub use cli::run;
pub use formats::{Diagnostic, Error};
