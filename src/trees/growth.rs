//! A tree while it is being learned, and the arithmetic that both learners share.

use super::table::{Table, Test};
use super::{c45, lists};
use crate::lexicon::NodeEdit;

/// Weights closer than this are equal, as in Weka.
pub const SMALL: f64 = 1e-6;
/// C4.5's confidence factor, and the normal deviate that leaves as much above it.
const CONFIDENCE: f64 = 0.25;
const DEVIATE: f64 = 0.674_489_750_196_081_7;

/// A row and its weight. A row with a missing value goes down several branches, as fractions.
pub type Share = (u32, f64);

#[derive(Clone, Default)]
pub struct Growth {
    /// In the table's order.
    pub shares: Vec<Share>,
    /// The weight of each class that is here.
    pub counts: Vec<(u32, f64)>,
    /// The first whose test is passed is taken.
    pub branches: Vec<(Test, Growth)>,
    pub node_edit: Option<NodeEdit>,
}

pub fn x_log_x(x: f64) -> f64 {
    if x < SMALL { 0.0 } else { x * x.log2() }
}

/// The errors to expect of a leaf: the upper limit of the binomial's confidence interval.
fn estimated_errors(weight: f64, errors: f64) -> f64 {
    if weight < SMALL {
        0.0
    } else if errors < 1.0 {
        let with_none = weight * (1.0 - CONFIDENCE.powf(1.0 / weight));
        errors + with_none + errors * (estimated_errors(weight, 1.0) - 1.0 - with_none)
    } else if errors + 0.5 >= weight {
        weight.max(errors)
    } else {
        let (rate, z2) = ((errors + 0.5) / weight, DEVIATE * DEVIATE);
        let spread = DEVIATE * ((rate - rate * rate) / weight + z2 / (4.0 * weight * weight)).sqrt();
        weight * (rate + z2 / (2.0 * weight) + spread) / (1.0 + z2 / weight)
    }
}

impl Table {
    pub(super) fn by_class<'a>(&'a self, shares: &'a [Share]) -> impl Iterator<Item = &'a [Share]> {
        shares.chunk_by(|a, b| self.class_of[a.0 as usize] == self.class_of[b.0 as usize])
    }

    pub(super) fn leaf(&self, shares: Vec<Share>) -> Growth {
        let count = |own: &[Share]| (self.class_of[own[0].0 as usize], own.iter().map(|share| share.1).sum());
        Growth { counts: self.by_class(&shares).map(count).collect(), shares, ..Growth::default() }
    }

    pub(super) fn grow(&self, shares: Vec<Share>) -> Growth {
        if self.learning.generalises { lists::learn(self, shares) } else { c45::learn(self, shares) }
    }
}

impl Growth {
    pub fn weight(&self) -> f64 {
        self.counts.iter().map(|count| count.1).sum()
    }

    pub fn commonest(&self) -> Option<(u32, f64)> {
        self.counts.iter().copied().reduce(|best, next| if next.1 > best.1 + SMALL { next } else { best })
    }

    pub fn errors_as_leaf(&self) -> f64 {
        self.weight() - self.commonest().map_or(0.0, |best| best.1)
    }

    pub fn estimate_as_leaf(&self) -> f64 {
        estimated_errors(self.weight(), self.errors_as_leaf())
    }

    pub fn over_leaves(&self, measure: fn(&Self) -> f64) -> f64 {
        if self.branches.is_empty() {
            measure(self)
        } else {
            self.branches.iter().map(|branch| branch.1.over_leaves(measure)).sum()
        }
    }
}
