//! The share of valid items, with its interval.

use crate::lexicon::{Annotator, Item, Label, Sample};

/// The 97.5% point of the normal distribution.
const Z: f64 = 1.959_963_984_540_054;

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
    /// Weighted, so that it estimates the population even if some strata were drawn more densely.
    pub share: f64,
    /// The 95% Wilson interval, on Kish's effective sample size.
    pub low: f64,
    pub high: f64,
}

#[derive(Clone, Copy, Default)]
struct Sums {
    valid: usize,
    labelled: usize,
    valid_weight: f64,
    weight: f64,
    squares: f64,
}

impl Sums {
    fn add(&mut self, is_valid: bool, weight: f64) {
        self.valid += usize::from(is_valid);
        self.labelled += 1;
        self.valid_weight += if is_valid { weight } else { 0.0 };
        self.weight += weight;
        self.squares += weight * weight;
    }

    fn accuracy(&self) -> Option<Accuracy> {
        let (share, size) = (self.valid_weight / self.weight, self.weight * self.weight / self.squares);
        let centre = share + Z * Z / (2.0 * size);
        let spread = Z * (share * (1.0 - share) / size + Z * Z / (4.0 * size * size)).sqrt();
        let [low, high] = [centre - spread, centre + spread].map(|end| (end / (1.0 + Z * Z / size)).clamp(0.0, 1.0));
        (self.weight > 0.0).then_some(Accuracy { valid: self.valid, labelled: self.labelled, share, low, high })
    }
}

/// Each labelled item, whether it is valid, and how many items of its stratum it stands for.
fn weighted<'a>(sample: &'a Sample, labels: &Labels) -> Vec<(&'a Item, bool, f64)> {
    let labelled: Vec<_> = sample.items.iter().filter_map(|item| Some((item, labels.of(item)?.accepts()))).collect();
    let mut counts = vec![0.0; sample.strata.len()];
    labelled.iter().for_each(|(item, _)| counts[item.stratum] += 1.0);
    labelled
        .into_iter()
        .map(|(item, is_valid)| (item, is_valid, sample.strata[item.stratum].population as f64 / counts[item.stratum]))
        .collect()
}

/// Over the labelled items that pass `filter`. `None` if there are none.
pub fn accuracy(sample: &Sample, labels: &Labels, filter: impl Fn(&Item) -> bool) -> Option<Accuracy> {
    let mut sums = Sums::default();
    weighted(sample, labels)
        .into_iter()
        .filter(|found| filter(found.0))
        .for_each(|(_, is_valid, weight)| sums.add(is_valid, weight));
    sums.accuracy()
}

/// For each value that an item has, rising: the accuracy of the items with that value or more.
pub fn by_cutoff(sample: &Sample, labels: &Labels, value: impl Fn(&Item) -> f64) -> Vec<(f64, Accuracy)> {
    let mut items = weighted(sample, labels);
    items.sort_by(|a, b| value(b.0).total_cmp(&value(a.0)));
    let mut sums = Sums::default();
    let steps = items.chunk_by(|a, b| value(a.0) == value(b.0)).filter_map(|equals| {
        equals.iter().for_each(|&(_, is_valid, weight)| sums.add(is_valid, weight));
        Some((value(equals[0].0), sums.accuracy()?))
    });
    let mut steps: Vec<_> = steps.collect();
    steps.reverse();
    steps
}
