//! The learned ranking: logistic regression over named features, refitted from the lexicon's verdicts.
//! `docs/ranking.md` describes it.
//!
//! [`RankerInput`] holds what the frames say, and [`Ranker`] adds the verdicts. What is true of Japanese alone, the
//! language of the built-in weights, is in `japanese`.

mod agency;
mod category;
mod evidence;
mod feature;
mod input;
mod japanese;
mod mappings;
mod measuring;
mod nouns;
mod pair;
mod pairs;
mod ranker;
mod regression;
mod slot_facts;
mod steps;
mod support;
#[cfg(test)]
mod tests;
mod training;
mod weights;

pub(super) use input::RankerInput;
pub use ranker::{Learning, Ranker, Reasons};
pub use training::fit_weights;
pub use weights::Weights;
