//! A tree while it is being learned, and the arithmetic that both learners share.

use super::table::{Table, Test};
use crate::lexicon::NodeEdit;

/// Weights closer than this are equal, as in Weka.
pub const EPSILON: f64 = 1e-6;
/// A smaller tree is taken even if this many more errors are expected of it, as in C4.5.
pub const PRUNING_MARGIN: f64 = 0.1;
/// C4.5's confidence factor, and the normal deviate that leaves as much above it.
const CONFIDENCE: f64 = 0.25;
const DEVIATE: f64 = 0.674_489_750_196_081_7;

/// A row of the table. One with a missing value goes down several branches, with a part of its weight in each.
#[derive(Clone, Copy)]
pub struct WeightedRow {
    pub row: u32,
    pub weight: f64,
}

pub fn total_weight(rows: &[WeightedRow]) -> f64 {
    rows.iter().map(|row| row.weight).sum()
}

#[derive(Clone, Copy)]
pub struct ClassWeight {
    pub class: u32,
    pub weight: f64,
}

#[derive(Clone, Default)]
pub struct Subtree {
    /// In the table's order.
    pub rows: Vec<WeightedRow>,
    /// For each class that is here.
    pub classes: Vec<ClassWeight>,
    /// The first whose test is passed is taken.
    pub branches: Vec<Branch>,
    pub node_edit: Option<NodeEdit>,
}

#[derive(Clone)]
pub struct Branch {
    pub test: Test,
    pub subtree: Subtree,
}

impl Subtree {
    pub fn leaf(table: &Table, rows: Vec<WeightedRow>) -> Self {
        let class_weight =
            |own: &[WeightedRow]| ClassWeight { class: table.class_of[own[0].row as usize], weight: total_weight(own) };
        Self { classes: by_class(table, &rows).map(class_weight).collect(), rows, ..Self::default() }
    }

    pub fn weight(&self) -> f64 {
        self.classes.iter().map(|class| class.weight).sum()
    }

    /// The first wins a tie.
    pub fn commonest(&self) -> Option<ClassWeight> {
        let classes = self.classes.iter().copied();
        classes.reduce(|best, next| if next.weight > best.weight + EPSILON { next } else { best })
    }

    /// On its own rows, if it were a leaf.
    pub fn errors_as_leaf(&self) -> f64 {
        self.weight() - self.commonest().map_or(0.0, |best| best.weight)
    }

    /// To be expected on new rows, if it were a leaf.
    pub fn estimate_as_leaf(&self) -> f64 {
        estimated_errors(self.weight(), self.errors_as_leaf())
    }

    pub fn errors(&self) -> f64 {
        self.sum_over_leaves(Self::errors_as_leaf)
    }

    pub fn estimate(&self) -> f64 {
        self.sum_over_leaves(Self::estimate_as_leaf)
    }

    fn sum_over_leaves(&self, measure: fn(&Self) -> f64) -> f64 {
        if self.branches.is_empty() {
            measure(self)
        } else {
            self.branches.iter().map(|branch| branch.subtree.sum_over_leaves(measure)).sum()
        }
    }
}

/// The rows of each class in turn. They must be in the table's order.
pub fn by_class<'a>(table: &'a Table, rows: &'a [WeightedRow]) -> impl Iterator<Item = &'a [WeightedRow]> {
    rows.chunk_by(|a, b| table.class_of[a.row as usize] == table.class_of[b.row as usize])
}

/// Entropies are sums of these terms. They are kept in bits times weight, and divided by the weight last.
pub fn x_log_x(x: f64) -> f64 {
    if x < EPSILON { 0.0 } else { x * x.log2() }
}

/// The errors to expect of a leaf: the upper limit of the binomial's confidence interval.
fn estimated_errors(weight: f64, errors: f64) -> f64 {
    if weight < EPSILON {
        return 0.0;
    }
    if errors < 1.0 {
        // The normal approximation fails here, so this interpolates between no error and one.
        let with_none = weight * (1.0 - CONFIDENCE.powf(1.0 / weight));
        return errors + with_none + errors * (estimated_errors(weight, 1.0) - 1.0 - with_none);
    }
    if errors + 0.5 >= weight {
        return weight.max(errors);
    }

    // Wilson's interval, with a half for continuity.
    let rate = (errors + 0.5) / weight;
    let z2 = DEVIATE * DEVIATE;
    let spread = DEVIATE * ((rate - rate * rate) / weight + z2 / (4.0 * weight * weight)).sqrt();
    weight * (rate + z2 / (2.0 * weight) + spread) / (1.0 + z2 / weight)
}
