//! The workspaces, one folder each. No workspace knows another: a link to one is a `Place`.

pub mod evaluate;
pub mod lattice;
pub mod lexicon;
pub mod problems;
pub mod review;
pub mod sentences;
pub mod thesaurus;
pub mod translate;
pub mod trees;

mod history;
mod open;

pub use open::{TabLink, Workspaces};

use crate::ui::view::Workspace;

/// In the order of the rail. The View menu, the palette, the help and Ctrl+1 to Ctrl+9 follow from this list.
fn all() -> Vec<Box<dyn Workspace>> {
    vec![
        Box::new(lexicon::LexiconWorkspace::default()),
        Box::new(review::ReviewWorkspace::default()),
        Box::new(thesaurus::ThesaurusWorkspace::default()),
        Box::new(lattice::LatticeWorkspace::default()),
        Box::new(translate::TranslateWorkspace::default()),
        Box::new(trees::TreesWorkspace::default()),
        Box::new(sentences::SentencesWorkspace::default()),
        Box::new(evaluate::EvaluateWorkspace::default()),
        Box::new(problems::ProblemsWorkspace::default()),
    ]
}
