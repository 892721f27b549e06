//! Baldwin & Bond, equation 3: the best mean `classmatch` over all edge covers, solved exactly.
//!
//! A cover has a mean above λ exactly when its sum of (weight − λ) is above 0. So Dinkelbach's
//! method raises λ to the mean of the best such cover until it rises no more. Each round is a
//! least-cost edge cover, which reduces to an assignment problem.

use crate::hierarchy::{Cohesion, Node};
use pathfinding::prelude::{Matrix, kuhn_munkres};

/// The assignment solver wants integers. This keeps twelve decimal places.
const FIXED_POINT: f64 = 1e12;

/// A mean that rises by no more than this has converged.
const TOLERANCE: f64 = 1e-12;

/// A row and a column, as [`Matrix`] is indexed.
type Edge = (usize, usize);

/// Both sets are sorted and not empty.
pub fn slot_match(cohesion: &Cohesion, a: &[Node], b: &[Node]) -> f64 {
    // One order for both directions, so that the result is the same to the last bit.
    let (rows, columns) = if (a.len(), a) <= (b.len(), b) { (a, b) } else { (b, a) };

    // A single class can only be covered by joining it to every class of the other set.
    if let [only] = rows {
        let sum: f64 = columns.iter().map(|&class| cohesion.class_match(*only, class)).sum();
        return sum / columns.len() as f64;
    }
    best_cover(&class_matches(cohesion, rows, columns)).mean
}

/// The pairs of classes that give [`slot_match`] its value.
pub fn covering_pairs(cohesion: &Cohesion, a: &[Node], b: &[Node]) -> Vec<(Node, Node)> {
    if a.len() > b.len() {
        return covering_pairs(cohesion, b, a).into_iter().map(|(b, a)| (a, b)).collect();
    }
    let cover = best_cover(&class_matches(cohesion, a, b));
    cover.edges.into_iter().map(|(row, column)| (a[row], b[column])).collect()
}

fn class_matches(cohesion: &Cohesion, rows: &[Node], columns: &[Node]) -> Matrix<f64> {
    Matrix::from_fn(rows.len(), columns.len(), |(row, column)| cohesion.class_match(rows[row], columns[column]))
}

/// Edges that touch every row and every column: the paper's spanning bipartite mapping.
struct Cover {
    edges: Vec<Edge>,
    mean: f64,
}

impl Cover {
    fn new(edges: Vec<Edge>, weights: &Matrix<f64>) -> Self {
        let sum: f64 = edges.iter().map(|&edge| weights[edge]).sum();
        Self { mean: sum / edges.len() as f64, edges }
    }
}

/// There are no more rows than columns.
fn best_cover(weights: &Matrix<f64>) -> Cover {
    let mut best = Cover::new(weights.keys().collect(), weights);
    loop {
        let next = Cover::new(heaviest_cover(weights, best.mean), weights);
        if next.mean <= best.mean + TOLERANCE {
            return best;
        }
        best = next;
    }
}

/// The cover with the highest sum of (weight − level).
fn heaviest_cover(weights: &Matrix<f64>, level: f64) -> Vec<Edge> {
    // Edges above the level are all taken, so they cover for free.
    let cost = |edge: Edge| ((level - weights[edge]).max(0.0) * FIXED_POINT) as i64;

    // Each row and each column starts with its cheapest edge.
    let mut edge_of_row: Vec<Edge> =
        (0..weights.rows).map(|row| (row, cheapest(weights.columns, |column| cost((row, column))))).collect();
    let mut edge_of_column: Vec<Edge> =
        (0..weights.columns).map(|column| (cheapest(weights.rows, |row| cost((row, column))), column)).collect();

    // An edge that covers both its ends may cost less than their two cheapest edges.
    let savings = Matrix::from_fn(weights.rows, weights.columns, |(row, column)| {
        (cost(edge_of_row[row]) + cost(edge_of_column[column]) - cost((row, column))).max(0)
    });
    let (_, assignment) = kuhn_munkres(&savings);
    for (row, column) in assignment.into_iter().enumerate() {
        if savings[(row, column)] > 0 {
            edge_of_row[row] = (row, column);
            edge_of_column[column] = (row, column);
        }
    }

    let is_taken = |&edge: &Edge| {
        let (row, column) = edge;
        weights[edge] > level || edge_of_row[row] == edge || edge_of_column[column] == edge
    };
    weights.keys().filter(is_taken).collect()
}

/// The first of `0..count` with the least cost.
fn cheapest(count: usize, cost: impl Fn(usize) -> i64) -> usize {
    (0..count).min_by_key(|&index| cost(index)).expect("a set of classes is never empty")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn by_brute_force(weights: &Matrix<f64>) -> f64 {
        let edges: Vec<_> = weights.keys().collect();
        let means = (1..1u32 << edges.len()).filter_map(|subset| {
            let chosen: Vec<_> =
                edges.iter().enumerate().filter(|(i, _)| subset >> i & 1 == 1).map(|pair| *pair.1).collect();
            let covers = (0..weights.rows).all(|row| chosen.iter().any(|edge| edge.0 == row))
                && (0..weights.columns).all(|column| chosen.iter().any(|edge| edge.1 == column));
            covers.then(|| chosen.iter().map(|&edge| weights[edge]).sum::<f64>() / chosen.len() as f64)
        });
        means.fold(f64::MIN, f64::max)
    }

    #[test]
    fn the_best_cover_need_not_be_a_smallest_one() {
        let best = best_cover(&Matrix::from_rows([[9.0, 9.0], [0.0, 0.0]]).unwrap());
        assert_eq!((best.edges.len(), best.mean), (3, 6.0));
    }

    #[test]
    fn each_class_taking_its_best_partner_is_not_enough() {
        assert_eq!(best_cover(&Matrix::from_rows([[1.0, 0.0], [0.0, -9.0]]).unwrap()).mean, 1.0 / 3.0);
        assert_eq!(best_cover(&Matrix::from_rows([[5.0, -8.0], [-9.0, -10.0]]).unwrap()).mean, -2.5);
    }

    #[test]
    fn equals_brute_force_over_all_covers() {
        let mut random = fastrand::Rng::with_seed(3);
        for round in 0..400 {
            let rows = random.usize(1..=3);
            let columns = random.usize(rows..=4);
            // Whole numbers in every other round, to provoke ties.
            let mut weight = || if round % 2 == 0 { random.f64() * 30.0 - 20.0 } else { f64::from(random.i8(-3..3)) };
            let weights = Matrix::from_fn(rows, columns, |_| weight());
            assert!((best_cover(&weights).mean - by_brute_force(&weights)).abs() < 1e-9, "{weights:?}");
        }
    }
}
