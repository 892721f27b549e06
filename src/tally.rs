//! Counting how often each value occurs.

use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::hash::Hash;

#[derive(Clone, Debug)]
pub struct Tally<T> {
    counts: FxHashMap<T, usize>,
    total: usize,
}

impl<T> Default for Tally<T> {
    fn default() -> Self {
        Self { counts: FxHashMap::default(), total: 0 }
    }
}

impl<T: Hash + Ord> Tally<T> {
    pub fn add(&mut self, value: T) {
        self.add_many(value, 1);
    }

    pub fn add_many(&mut self, value: T, count: usize) {
        *self.counts.entry(value).or_default() += count;
        self.total += count;
    }

    pub fn count(&self, value: &T) -> usize {
        self.counts.get(value).copied().unwrap_or(0)
    }

    pub fn total(&self) -> usize {
        self.total
    }

    /// From 0 to 1.
    pub fn share(&self, value: &T) -> f64 {
        self.count(value) as f64 / self.total.max(1) as f64
    }

    /// In no order.
    pub fn iter(&self) -> impl Iterator<Item = (&T, usize)> {
        self.counts.iter().map(|(value, &count)| (value, count))
    }

    /// The commonest first. A tie goes to the lesser value.
    pub fn ranked(&self) -> Vec<(&T, usize)> {
        let mut ranked: Vec<_> = self.iter().collect();
        ranked.sort_unstable_by_key(|&(value, count)| (Reverse(count), value));
        ranked
    }

    pub fn commonest(&self) -> Option<&T> {
        self.iter().min_by_key(|&(value, count)| (Reverse(count), value)).map(|(value, _)| value)
    }
}

impl<T: Hash + Ord> Extend<T> for Tally<T> {
    fn extend<Values: IntoIterator<Item = T>>(&mut self, values: Values) {
        for value in values {
            self.add(value);
        }
    }
}

impl<T: Hash + Ord> FromIterator<T> for Tally<T> {
    fn from_iter<Values: IntoIterator<Item = T>>(values: Values) -> Self {
        let mut tally = Self::default();
        tally.extend(values);
        tally
    }
}
