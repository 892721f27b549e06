//! Agreement beyond chance, on nominal labels. A measure is `None` where it is undefined.

use std::collections::BTreeMap;

fn counts<T: Ord>(labels: impl IntoIterator<Item = T>) -> BTreeMap<T, f64> {
    let mut counts = BTreeMap::new();
    labels.into_iter().for_each(|label| *counts.entry(label).or_default() += 1.0);
    counts
}

/// The share of pairs of these labels, drawn without replacement, that agree.
fn agreeing_pairs<T: Ord>(labels: &[T]) -> f64 {
    let size = labels.len() as f64;
    counts(labels).values().map(|count| count * (count - 1.0)).sum::<f64>() / (size * (size - 1.0))
}

fn beyond_chance(observed: f64, expected: f64) -> Option<f64> {
    Some((observed - expected) / (1.0 - expected)).filter(|value| value.is_finite() && expected < 1.0 - 1e-12)
}

/// Two annotators' labels for each item.
pub fn cohen_kappa<T: Ord>(pairs: &[(T, T)]) -> Option<f64> {
    let size = pairs.len() as f64;
    let (first, second) = (counts(pairs.iter().map(|pair| &pair.0)), counts(pairs.iter().map(|pair| &pair.1)));
    let expected =
        first.iter().map(|(label, count)| count * second.get(label).unwrap_or(&0.0)).sum::<f64>() / (size * size);
    beyond_chance(pairs.iter().filter(|(a, b)| a == b).count() as f64 / size, expected)
}

/// Every item has the same number of labels.
pub fn fleiss_kappa<T: Ord>(items: &[Vec<T>]) -> Option<f64> {
    let all = counts(items.iter().flatten());
    let size: f64 = all.values().sum();
    let observed = items.iter().map(|labels| agreeing_pairs(labels)).sum::<f64>() / items.len() as f64;
    beyond_chance(observed, all.values().map(|count| (count / size).powi(2)).sum())
}

/// Items may have any number of labels. Those with fewer than two do not count.
pub fn krippendorff_alpha<T: Ord>(items: &[Vec<T>]) -> Option<f64> {
    let pairable = || items.iter().filter(|labels| labels.len() > 1);
    let all: Vec<&T> = pairable().flatten().collect();
    let observed =
        pairable().map(|labels| labels.len() as f64 * agreeing_pairs(labels)).sum::<f64>() / all.len() as f64;
    beyond_chance(observed, agreeing_pairs(&all))
}
