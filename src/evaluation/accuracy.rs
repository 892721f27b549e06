//! The share of valid items, with its interval.

use crate::lexicon::{Annotator, Item, Label, Sample};

/// The 97.5% point of the normal distribution.
pub(super) const Z: f64 = 1.959_963_984_540_054;

/// Whose labels are counted.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Labels {
    /// Items with an open disagreement are left out.
    #[default]
    Consensus,
    Of(Annotator),
}

impl Labels {
    pub fn of(&self, item: &Item) -> Option<Label> {
        match self {
            Self::Consensus => item.consensus(),
            Self::Of(annotator) => item.annotation(annotator).map(|annotation| annotation.label),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Accuracy {
    pub valid: usize,
    pub labelled: usize,
    /// How many of the population those stand for.
    pub stands_for: f64,
    /// Weighted, so that it estimates the population even if some strata were drawn more densely.
    pub share: f64,
    /// The 95% Wilson interval, on Kish's effective sample size.
    pub low: f64,
    pub high: f64,
}

/// A labelled item.
pub(super) struct Observation<'a> {
    pub item: &'a Item,
    pub label: Label,
    /// How many items of its stratum it stands for.
    pub weight: f64,
}

pub(super) fn observations<'a>(sample: &'a Sample, labels: &Labels) -> Vec<Observation<'a>> {
    let mut labelled_in_stratum = vec![0.0; sample.strata.len()];
    for item in sample.items.iter() {
        if labels.of(item).is_some() {
            labelled_in_stratum[item.stratum] += 1.0;
        }
    }

    let mut observations = Vec::new();
    for item in sample.items.iter() {
        if let Some(label) = labels.of(item) {
            let weight = sample.strata[item.stratum].population as f64 / labelled_in_stratum[item.stratum];
            observations.push(Observation { item, label, weight });
        }
    }
    observations
}

#[derive(Clone, Copy, Default)]
pub(super) struct Sums {
    valid: usize,
    labelled: usize,
    valid_weight: f64,
    weight: f64,
    squared_weight: f64,
}

impl Sums {
    pub fn add(&mut self, observation: &Observation) {
        self.labelled += 1;
        self.weight += observation.weight;
        self.squared_weight += observation.weight * observation.weight;
        if observation.label.accepts() {
            self.valid += 1;
            self.valid_weight += observation.weight;
        }
    }

    pub fn accuracy(&self) -> Option<Accuracy> {
        if self.weight <= 0.0 {
            return None;
        }
        let share = self.valid_weight / self.weight;
        let effective_size = self.weight * self.weight / self.squared_weight;
        let [low, high] = wilson_interval(share, effective_size);
        Some(Accuracy { valid: self.valid, labelled: self.labelled, stands_for: self.weight, share, low, high })
    }
}

pub(super) fn wilson_interval(share: f64, size: f64) -> [f64; 2] {
    let centre = share + Z * Z / (2.0 * size);
    let spread = Z * (share * (1.0 - share) / size + Z * Z / (4.0 * size * size)).sqrt();
    let scale = 1.0 + Z * Z / size;
    [centre - spread, centre + spread].map(|end| (end / scale).clamp(0.0, 1.0))
}

/// Over the labelled items that pass `filter`. `None` if there are none.
pub fn accuracy(sample: &Sample, labels: &Labels, filter: impl Fn(&Item) -> bool) -> Option<Accuracy> {
    let mut sums = Sums::default();
    for observation in observations(sample, labels) {
        if filter(observation.item) {
            sums.add(&observation);
        }
    }
    sums.accuracy()
}
