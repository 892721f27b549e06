//! The weight of a corpus row.

use serde::{Deserialize, Serialize};

/// How many uses a row counts for when a tree is learned. It is 1 unless an ARFF file says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "f64", into = "f64")]
pub struct RowWeight(f64);

/// It is never NaN.
impl Eq for RowWeight {}

impl RowWeight {
    /// Sums of weights must keep the precision that the learners' tolerances assume.
    const HIGHEST: f64 = 1e9;
}

impl Default for RowWeight {
    fn default() -> Self {
        Self(1.0)
    }
}

impl TryFrom<f64> for RowWeight {
    type Error = String;

    fn try_from(weight: f64) -> Result<Self, String> {
        if (0.0..=Self::HIGHEST).contains(&weight) {
            Ok(Self(weight))
        } else {
            Err(format!("a row's weight is between 0 and a billion, and cannot be {weight}"))
        }
    }
}

impl From<RowWeight> for f64 {
    fn from(weight: RowWeight) -> Self {
        weight.0
    }
}
