//! The model's weights, their file, and moving them towards examples.

use super::feature::{Category, FEATURES, Feature, Features, Group, Key};
use super::regression::{Example, Prior, fit};
use rustc_hash::FxHashMap;
use std::sync::LazyLock;

const HEADER: &str = "group\tname\tqualifier\tweight\n";

#[derive(Clone, Debug)]
pub struct Weights {
    pub(super) features: [f64; FEATURES],
    pub(super) categories: FxHashMap<Key, f64>,
}

/// How far each kind of weight may move: the variances of the prior.
#[derive(Clone, Copy)]
pub struct PriorVariances {
    pub bias: f64,
    pub measured: f64,
    /// The features whose starting weights were assumed, not fitted.
    pub assumed: f64,
    pub unrelated: f64,
    /// In the order of [`Group::ALL`].
    pub groups: [f64; 4],
}

impl PriorVariances {
    /// For weights that were fitted on the lexicon's language. A few hundred verdicts should only nudge them.
    pub const TIGHT: Self =
        Self { bias: 0.1, measured: 0.003, assumed: 0.1, unrelated: 1.0, groups: [0.03, 0.03, 0.01, 0.04] };
    /// For weights that know little of it.
    pub const WIDE: Self =
        Self { bias: 1.0, measured: 1.0, assumed: 0.1, unrelated: 1.0, groups: [0.3, 0.3, 0.1, 0.4] };

    fn of(&self, feature: Feature) -> f64 {
        match feature {
            Feature::Bias => self.bias,
            Feature::Unrelated => self.unrelated,
            _ if feature.assumed_weight().is_some() => self.assumed,
            _ => self.measured,
        }
    }
}

impl Weights {
    /// Knows nothing.
    pub fn zero() -> Self {
        Self { features: [0.0; FEATURES], categories: FxHashMap::default() }
    }

    /// Zero but for the assumed weights.
    pub(super) fn assumed() -> Self {
        Self {
            features: std::array::from_fn(|place| Feature::ALL[place].assumed_weight().unwrap_or(0.0)),
            ..Self::zero()
        }
    }

    /// Fitted on a Japanese dictionary by `cargo bench --bench ranking -- --write`.
    pub fn built_in() -> &'static Self {
        static WEIGHTS: LazyLock<Weights> = LazyLock::new(|| {
            Weights::parse(include_str!("../../../assets/ranking-weights.tsv"))
                .expect("the built-in weights are covered by tests")
        });
        &WEIGHTS
    }

    /// For another language. A slot that takes a deleted subject's place changes its marker, and in Japanese the weights
    /// of its own markers make up for that.
    pub(super) fn abroad(&self) -> Self {
        let mut weights = self.clone();
        weights.features[Feature::SubjectDeleted as usize] = -self.features[Feature::MarkersChanged as usize];
        weights.features[Feature::SameVerbSubjectDeleted as usize] = 0.0;
        weights
    }

    pub fn parse(text: &str) -> Option<Self> {
        let mut weights = Self::assumed();
        for line in text.strip_prefix(HEADER)?.lines() {
            let [group, name, qualifier, weight] = line.split('\t').collect::<Vec<_>>()[..] else { return None };
            let weight = weight.parse().ok()?;
            match Group::ALL.into_iter().find(|known| known.name() == group) {
                Some(group) => {
                    let category = Category {
                        group,
                        steps: name.split("; ").map(Into::into).collect(),
                        qualifier: qualifier.into(),
                    };
                    weights.categories.insert(category.key(), weight);
                }
                None => weights.features[Feature::ALL.iter().position(|feature| feature.name() == name)?] = weight,
            }
        }
        Some(weights)
    }

    /// The fitted features, and those of these categories that matter.
    pub(super) fn text(&self, categories: impl Iterator<Item = Category>) -> String {
        let mut text = HEADER.to_owned();
        for &feature in Feature::ALL.iter().filter(|feature| feature.assumed_weight().is_none()) {
            text += &format!("feature\t{}\t\t{:.3}\n", feature.name(), self.features[feature as usize]);
        }
        for category in crate::lists::sorted_set(categories.filter(|category| self.of(category.key()).abs() >= 0.02)) {
            text += &format!(
                "{}\t{}\t{}\t{:.3}\n",
                category.group.name(),
                category.steps_text(),
                category.qualifier,
                self.of(category.key())
            );
        }
        text
    }

    pub(super) fn of(&self, key: Key) -> f64 {
        self.categories.get(&key).copied().unwrap_or(0.0)
    }

    pub(super) fn logit(&self, link: &Features) -> f64 {
        let of_features = self.features.iter().zip(link.values()).map(|(weight, value)| weight * value);
        of_features.chain(link.keys.iter().map(|&key| self.of(key))).sum()
    }

    /// Each link comes with whether it is valid, and how much it counts.
    pub(super) fn refitted(
        &self,
        links: impl Iterator<Item = (Features, bool, f64)>,
        variances: &PriorVariances,
    ) -> Self {
        let prior =
            |&feature: &Feature| Prior { mean: self.features[feature as usize], variance: variances.of(feature) };
        let mut priors: Vec<Prior> = Feature::ALL.iter().map(prior).collect();
        let mut columns: FxHashMap<Key, u32> = FxHashMap::default();
        let examples = links.map(|(link, is_valid, importance)| {
            let mut values: Vec<_> = (0..)
                .zip(link.values())
                .filter(|(_, value)| **value != 0.0)
                .map(|(column, &value)| (column, value as f32))
                .collect();
            for &key in &link.keys {
                let column = *columns.entry(key).or_insert_with(|| {
                    priors.push(Prior { mean: self.of(key), variance: variances.groups[key.0 as usize] });
                    priors.len() as u32 - 1
                });
                values.push((column, 1.0));
            }
            Example { values, is_valid, importance }
        });
        let examples: Vec<_> = examples.collect();
        let fitted = fit(&examples, &priors);
        let mut categories = self.categories.clone();
        categories.extend(columns.into_iter().map(|(key, column)| (key, fitted[column as usize])));
        Self { features: std::array::from_fn(|place| fitted[place]), categories }
    }
}
