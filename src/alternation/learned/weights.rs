//! The model's weights, their file, and moving them towards examples.

use super::category::{Category, Group, Key};
use super::feature::{FEATURES, Feature, Features};
use super::regression::{Example, Outcome, Prior, Value, fit};
use crate::lists::sorted_set;
use rustc_hash::FxHashMap;
use std::borrow::Borrow;
use std::ops::{Index, IndexMut};

const HEADER: &str = "group\tname\tqualifier\tweight\n";

/// A category whose weight is closer to 0 than this is left out of the file.
const LEAST_WEIGHT_WRITTEN: f64 = 0.02;

/// The variance of a weight that should not move.
pub const FIXED: f64 = 1e-12;

#[derive(Clone, Debug)]
pub struct Weights {
    features: [f64; FEATURES],
    categories: FxHashMap<Key, f64>,
}

impl Index<Feature> for Weights {
    type Output = f64;

    fn index(&self, feature: Feature) -> &f64 {
        &self.features[feature as usize]
    }
}

impl IndexMut<Feature> for Weights {
    fn index_mut(&mut self, feature: Feature) -> &mut f64 {
        &mut self.features[feature as usize]
    }
}

/// Links that exclude each other, and which of them is valid.
#[derive(Clone)]
pub struct Choice {
    pub links: Vec<Features>,
    pub outcome: Outcome,
    /// How much it counts. A verdict counts 1.
    pub importance: f64,
}

impl Choice {
    /// A link with no rivals.
    pub fn single(features: Features, is_valid: bool, importance: f64) -> Self {
        let outcome = if is_valid { Outcome::This(0) } else { Outcome::NoneOfThem };
        Self { links: vec![features], outcome, importance }
    }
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
    pub groups: [f64; Group::ALL.len()],
}

impl PriorVariances {
    /// For weights that were fitted on the lexicon's language. A few hundred verdicts should only nudge them.
    pub const TIGHT: Self = Self {
        bias: 0.1,
        measured: 0.003,
        assumed: 0.1,
        unrelated: 1.0,
        groups: [0.03, 0.03, 0.01, 0.04, FIXED, FIXED, FIXED, FIXED, FIXED],
    };
    /// For weights that know little of it.
    pub const WIDE: Self = Self {
        bias: 1.0,
        measured: 1.0,
        assumed: 0.1,
        unrelated: 1.0,
        groups: [0.3, 0.3, 0.1, 0.4, 0.1, 0.1, 1.0, 1.0, 1.0],
    };
    /// For weights from other languages. A verdict moves its own change of markers and its own affix a good deal, and
    /// the weights that all links share hardly at all.
    pub const LOCAL: Self = Self {
        bias: 0.01,
        measured: 0.01,
        assumed: 0.01,
        unrelated: 1.0,
        groups: [FIXED, FIXED, FIXED, FIXED, 0.01, 0.02, 1.5, 0.5, 1.0],
    };

    fn of_feature(&self, feature: Feature) -> f64 {
        match feature {
            Feature::Bias => self.bias,
            Feature::Unrelated => self.unrelated,
            _ if feature.assumed_weight().is_some() => self.assumed,
            _ => self.measured,
        }
    }

    fn of_group(&self, group: Group) -> f64 {
        self.groups[group as usize]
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

    /// `None` if the text is not a weights file.
    pub fn parse(text: &str) -> Option<Self> {
        let mut weights = Self::assumed();
        for line in text.strip_prefix(HEADER)?.lines() {
            let cells: Vec<&str> = line.split('\t').collect();
            let [group, name, qualifier, weight] = cells[..] else { return None };
            let weight = weight.parse().ok()?;

            if let Some(group) = Group::ALL.into_iter().find(|known| known.name() == group) {
                weights.categories.insert(Category::from_text(group, name, qualifier).key(), weight);
            } else {
                let feature = *Feature::ALL.iter().find(|feature| feature.name() == name)?;
                weights[feature] = weight;
            }
        }
        Some(weights)
    }

    /// The fitted features, and those of these categories that matter.
    pub(super) fn text(&self, categories: impl Iterator<Item = Category>) -> String {
        let mut text = HEADER.to_owned();
        for feature in Feature::measured().filter(|&feature| self[feature] != 0.0) {
            text += &format!("feature\t{}\t\t{:.3}\n", feature.name(), self[feature]);
        }

        let matters = |category: &Category| self.of_category(category.key()).abs() >= LEAST_WEIGHT_WRITTEN;
        for category in sorted_set(categories.filter(matters)) {
            let group = category.group.name();
            let weight = self.of_category(category.key());
            text += &format!("{group}\t{}\t{}\t{weight:.3}\n", category.steps_text(), category.qualifier);
        }
        text
    }

    /// 0 for a category that has not been seen.
    pub(super) fn of_category(&self, key: Key) -> f64 {
        self.categories.get(&key).copied().unwrap_or(0.0)
    }

    pub(super) fn set_category(&mut self, key: Key, weight: f64) {
        self.categories.insert(key, weight);
    }

    pub(super) fn logit(&self, link: &Features) -> f64 {
        let of_features = self.features.iter().zip(link.values()).map(|(weight, value)| weight * value);
        let of_categories = link.keys.iter().map(|&key| self.of_category(key));
        link.sharpness * of_features.chain(of_categories).sum::<f64>()
    }

    /// The most probable weights given these choices, with the present weights as the means of the prior.
    pub(super) fn refitted(
        &self,
        choices: impl Iterator<Item = impl Borrow<Choice>>,
        variances: &PriorVariances,
    ) -> Self {
        let mut columns = Columns::new(self, variances);
        let mut examples = Vec::new();
        for choice in choices {
            let Choice { links, outcome, importance } = choice.borrow();
            let options = links.iter().map(|link| columns.values(link)).collect();
            examples.push(Example { options, outcome: *outcome, importance: *importance });
        }

        let fitted = fit(&examples, &columns.priors);

        let mut refitted = self.clone();
        refitted.features.copy_from_slice(&fitted[..FEATURES]);
        for (key, column) in columns.of_category {
            refitted.categories.insert(key, fitted[column as usize]);
        }
        refitted
    }
}

/// The columns of a regression: first the features, and then each category as it is met.
struct Columns<'a> {
    start: &'a Weights,
    variances: &'a PriorVariances,
    /// For each column.
    priors: Vec<Prior>,
    of_category: FxHashMap<Key, u32>,
}

impl<'a> Columns<'a> {
    fn new(start: &'a Weights, variances: &'a PriorVariances) -> Self {
        let prior = |&feature: &Feature| Prior { mean: start[feature], variance: variances.of_feature(feature) };
        Self { start, variances, priors: Feature::ALL.iter().map(prior).collect(), of_category: FxHashMap::default() }
    }

    fn values(&mut self, features: &Features) -> Vec<Value> {
        let mut values = Vec::new();
        for (column, &value) in (0..).zip(features.values()) {
            if value != 0.0 {
                values.push(Value { column, value: (features.sharpness * value) as f32 });
            }
        }
        for &key in &features.keys {
            values.push(Value { column: self.column_for(key), value: features.sharpness as f32 });
        }
        values
    }

    fn column_for(&mut self, key: Key) -> u32 {
        if let Some(&column) = self.of_category.get(&key) {
            return column;
        }
        let column = self.priors.len() as u32;
        self.priors.push(Prior { mean: self.start.of_category(key), variance: self.variances.of_group(key.group) });
        self.of_category.insert(key, column);
        column
    }
}
