//! The learned ranking: logistic regression over named features, refitted from the lexicon's verdicts.
//! `docs/ranking.md` describes it.

mod evidence;
mod feature;
mod pairs;
mod ranker;
mod regression;
mod survey;
#[cfg(test)]
mod tests;
mod training;
mod weights;

pub use evidence::Evidence;
pub use pairs::Pairs;
pub use ranker::{Learning, Ranker, Reasons};
pub use training::fit_weights;
pub use weights::Weights;
