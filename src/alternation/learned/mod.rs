//! The learned ranking: logistic regression over named features, refitted from the lexicon's verdicts.
//! `docs/ranking.md` describes it.
//!
//! [`RankerInput`] holds what the frames say, and [`Ranker`] adds the verdicts. The features that hold in any language
//! are in `general`. What is known of Japanese alone is in `japanese`, `steps` and `support`.

mod agency;
mod category;
mod caution;
mod change;
mod evidence;
mod feature;
mod general;
#[cfg(test)]
mod general_tests;
mod input;
mod japanese;
mod mappings;
mod measuring;
mod model;
mod nouns;
mod pair;
mod pairs;
mod patch;
mod ranker;
mod readings;
mod regression;
mod regularities;
mod relations;
mod siblings;
mod slot_facts;
mod steps;
mod support;
mod tendencies;
#[cfg(test)]
mod tests;
mod training;
mod verdicts;
mod weights;

pub(super) use input::RankerInput;
pub use ranker::{Learning, Ranker, Reasons, Start};
pub use training::{Lessons, fit_general_weights, fit_weights};
pub use weights::Weights;
