//! Agreement beyond chance, on nominal labels. A measure is `None` where it is undefined.

use super::accuracy::Z;
use std::collections::BTreeMap;

/// Chance agreement this close to 1 leaves nothing to measure.
const TOLERANCE: f64 = 1e-12;

/// Each item has two labels: the first annotator's and the second's.
pub fn cohen_kappa<T: Ord>(items: &[Vec<T>]) -> Option<f64> {
    let size = items.len() as f64;
    let observed = items.iter().filter(|labels| labels[0] == labels[1]).count() as f64 / size;

    let of_first = counts(items.iter().map(|labels| &labels[0]));
    let of_second = counts(items.iter().map(|labels| &labels[1]));
    let products = of_first.iter().map(|(label, count)| count * of_second.get(label).unwrap_or(&0.0));
    let expected = products.sum::<f64>() / (size * size);

    beyond_chance(observed, expected)
}

/// Every item has the same number of labels.
pub fn fleiss_kappa<T: Ord>(items: &[Vec<T>]) -> Option<f64> {
    let observed = items.iter().map(|labels| agreeing_pairs(labels)).sum::<f64>() / items.len() as f64;

    let of_all = counts(items.iter().flatten());
    let size: f64 = of_all.values().sum();
    let expected = of_all.values().map(|count| (count / size).powi(2)).sum();

    beyond_chance(observed, expected)
}

/// Items may have any number of labels. Those with fewer than two do not count.
pub fn krippendorff_alpha<T: Ord>(items: &[Vec<T>]) -> Option<f64> {
    let pairable = || items.iter().filter(|labels| labels.len() > 1);
    let all_labels: Vec<&T> = pairable().flatten().collect();

    let agreeing: f64 = pairable().map(|labels| labels.len() as f64 * agreeing_pairs(labels)).sum();
    let observed = agreeing / all_labels.len() as f64;

    beyond_chance(observed, agreeing_pairs(&all_labels))
}

/// The 95% interval of a measure, from the jackknife's standard error over the items.
///
/// It is taken on Fisher's z scale, which keeps it between -1 and 1 and lets it lean away from the nearer end.
/// `None` where the items give no estimate of the spread, as when they all agree.
pub fn interval<T: Ord + Clone>(items: &[Vec<T>], measure: fn(&[Vec<T>]) -> Option<f64>) -> Option<[f64; 2]> {
    let value = measure(items)?;
    let size = items.len() as f64;

    // Items with the same labels give the same value when they are left out, and few ways to label one exist.
    let mut without_one: BTreeMap<&Vec<T>, f64> = BTreeMap::new();
    for (place, labels) in items.iter().enumerate() {
        if !without_one.contains_key(labels) {
            without_one.insert(labels, measure(&[&items[..place], &items[place + 1..]].concat())?);
        }
    }

    let values = || items.iter().map(|labels| without_one[labels]);
    let mean = values().sum::<f64>() / size;
    let variance = (size - 1.0) / size * values().map(|other| (other - mean).powi(2)).sum::<f64>();
    if variance < TOLERANCE || value.abs() >= 1.0 {
        return None;
    }
    let spread = Z * variance.sqrt() / (1.0 - value * value);
    Some([value.atanh() - spread, value.atanh() + spread].map(f64::tanh))
}

fn beyond_chance(observed: f64, expected: f64) -> Option<f64> {
    let value = (observed - expected) / (1.0 - expected);
    if value.is_finite() && expected < 1.0 - TOLERANCE { Some(value) } else { None }
}

/// The share of pairs of these labels, drawn without replacement, that agree.
fn agreeing_pairs<T: Ord>(labels: &[T]) -> f64 {
    let size = labels.len() as f64;
    let agreeing: f64 = counts(labels).values().map(|count| count * (count - 1.0)).sum();
    agreeing / (size * (size - 1.0))
}

fn counts<T: Ord>(labels: impl IntoIterator<Item = T>) -> BTreeMap<T, f64> {
    let mut counts = BTreeMap::new();
    for label in labels {
        *counts.entry(label).or_default() += 1.0;
    }
    counts
}
