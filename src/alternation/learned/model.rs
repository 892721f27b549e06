//! Which knowledge the ranking starts from.

use super::feature::Features;
use super::weights::{PriorVariances, Weights};
use super::{general, japanese};
use crate::lexicon::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Model {
    /// It describes a change by subject, object and obliques, and a pair's mappings compete with each other.
    General,
    /// It also knows particles and verb endings, and scores each mapping on its own.
    Japanese,
}

impl Model {
    pub fn for_language(language: &Language) -> Self {
        if japanese::weights_suit(language) { Self::Japanese } else { Self::General }
    }

    pub fn built_in_weights(self) -> &'static Weights {
        match self {
            Self::General => general::built_in_weights(),
            Self::Japanese => japanese::built_in_weights(),
        }
    }

    /// The weights before any verdict. `typical` are the features of the lexicon's average link.
    pub fn starting_weights(self, fitted: &Weights, typical: &Features) -> Weights {
        match self {
            Self::General => general::centred(fitted, typical),
            Self::Japanese => fitted.clone(),
        }
    }

    /// How far verdicts may move the weights.
    pub fn variances(self) -> PriorVariances {
        match self {
            Self::General => PriorVariances::LOCAL,
            Self::Japanese => PriorVariances::TIGHT,
        }
    }
}
