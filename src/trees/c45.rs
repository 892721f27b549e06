//! C4.5 for nominal attributes (Quinlan 1993), with the tolerances of Weka's J48 so that the trees agree.

use super::subtree::{Branch, EPSILON, PRUNING_MARGIN, Subtree, WeightedRow, by_class, total_weight, x_log_x};
use super::table::{Table, Test};
use rayon::prelude::*;

/// Below this many rows, sharing the work between threads costs more than it saves.
const WORTH_SHARING: usize = 20_000;
/// An attribute has very many values if it has this many for each row of the table.
const MANY_VALUES: f64 = 0.3;
/// J48's tolerance when it compares gains or training errors.
const TOLERANCE: f64 = 1e-3;

/// How good a split is.
#[derive(Clone, Copy, Debug)]
pub struct Merit {
    pub column: usize,
    pub gain: f64,
    pub gain_ratio: f64,
}

/// The rows that go down one branch.
pub struct Part {
    pub test: Test,
    pub rows: Vec<WeightedRow>,
}

pub fn learn(table: &Table, rows: Vec<WeightedRow>) -> Subtree {
    let mut node = grow(table, rows);
    collapse(&mut node);
    if table.learning.prunes {
        prune(table, &mut node);
    }
    node
}

fn grow(table: &Table, rows: Vec<WeightedRow>) -> Subtree {
    let mut node = Subtree::leaf(table, rows);
    let Some(column) = best_column(table, &node) else { return node };

    let parts = partition(table, column, &node.rows);
    let branch = |part: Part| Branch { test: part.test, subtree: grow(table, part.rows) };
    node.branches = if node.rows.len() < WORTH_SHARING {
        parts.into_iter().map(branch).collect()
    } else {
        parts.into_par_iter().map(branch).collect()
    };
    node
}

/// The weight of the rows that have one word.
#[derive(Clone, Copy, Default)]
struct WordWeight {
    in_all: f64,
    in_this_class: f64,
}

/// Of a split on a column. `None` unless at least two branches would have the weight `least`.
pub fn merit(table: &Table, column: usize, rows: &[WeightedRow], least: f64) -> Option<Merit> {
    let cells = &table.columns[column].cells;
    let mut words = vec![WordWeight::default(); table.columns[column].words.len()];
    let mut unknown = 0.0;
    // Sums of x log x: over the classes, and over each class within each word.
    let mut class_terms = 0.0;
    let mut joint_terms = 0.0;

    // One class at a time, so that no table of words by classes is needed.
    let mut seen = Vec::new();
    for class_rows in by_class(table, rows) {
        for &WeightedRow { row, weight } in class_rows {
            let Some(word) = cells[row as usize] else {
                unknown += weight;
                continue;
            };
            let word = word as usize;
            if words[word].in_this_class == 0.0 {
                seen.push(word);
            }
            words[word].in_this_class += weight;
        }

        class_terms += x_log_x(seen.iter().map(|&word| words[word].in_this_class).sum());
        for word in seen.drain(..) {
            let weight = std::mem::take(&mut words[word].in_this_class);
            joint_terms += x_log_x(weight);
            words[word].in_all += weight;
        }
    }

    let large_branches = words.iter().filter(|word| word.in_all > least - EPSILON);
    if large_branches.take(2).count() < 2 {
        return None;
    }

    let mut known = 0.0;
    let mut word_terms = 0.0;
    for word in &words {
        known += word.in_all;
        word_terms += x_log_x(word.in_all);
    }
    let total = known + unknown;

    let bits_saved = x_log_x(known) - class_terms - (word_terms - joint_terms);
    let gain = if (bits_saved * known / total).abs() < EPSILON { 0.0 } else { bits_saved / total };
    let split_information = x_log_x(total) - word_terms - x_log_x(unknown);
    let gain_ratio = if split_information < EPSILON { 0.0 } else { gain * total / split_information };
    Some(Merit { column, gain, gain_ratio })
}

/// The best gain ratio among the columns with at least the average gain.
fn best_column(table: &Table, node: &Subtree) -> Option<usize> {
    let least = table.least_leaf();
    if node.weight() < 2.0 * least - EPSILON || node.errors_as_leaf() < EPSILON {
        return None;
    }

    let merits: Vec<_> =
        (0..table.columns.len()).filter_map(|column| merit(table, column, &node.rows, least)).collect();
    let average = average_gain(table, &merits)?;
    let good = merits.into_iter().filter(|merit| merit.gain >= average - TOLERANCE && merit.gain_ratio > EPSILON);
    let best = good.reduce(|best, next| if next.gain_ratio > best.gain_ratio + EPSILON { next } else { best })?;
    Some(best.column)
}

/// An attribute with very many values would lift the average, so it counts only if all are like it.
fn average_gain(table: &Table, merits: &[Merit]) -> Option<f64> {
    let many = MANY_VALUES * table.places.len() as f64 - EPSILON;
    let has_many = |column: usize| table.columns[column].words.len() as f64 > many;
    let all_have_many = (0..table.columns.len()).all(has_many);

    let counted = merits.iter().filter(|merit| all_have_many || !has_many(merit.column));
    let gains: Vec<f64> = counted.map(|merit| merit.gain).collect();
    if gains.is_empty() { None } else { Some(gains.iter().sum::<f64>() / gains.len() as f64) }
}

/// A part for each word that has rows. A row with no value is shared among them by their weights.
pub fn partition(table: &Table, column: usize, rows: &[WeightedRow]) -> Vec<Part> {
    let cells = &table.columns[column].cells;
    let mut by_word = vec![Vec::new(); table.columns[column].words.len()];
    let mut unknown = Vec::new();
    for &row in rows {
        match cells[row.row as usize] {
            Some(word) => by_word[word as usize].push(row),
            None => unknown.push(row),
        }
    }

    let parts = by_word.into_iter().zip(0..).map(|(rows, word)| Part { test: Test::Is { column, word }, rows });
    let mut parts: Vec<Part> = parts.filter(|part| !part.rows.is_empty()).collect();
    if unknown.is_empty() {
        return parts;
    }

    let known: f64 = parts.iter().map(|part| total_weight(&part.rows)).sum();
    for part in &mut parts {
        let fraction = total_weight(&part.rows) / known;
        part.rows.extend(unknown.iter().map(|&row| WeightedRow { weight: row.weight * fraction, ..row }));
        part.rows.sort_by_key(|row| row.row);
    }
    parts
}

/// Removes the splits that do not lower the training error.
fn collapse(node: &mut Subtree) {
    if node.errors() >= node.errors_as_leaf() - TOLERANCE {
        node.branches.clear();
    }
    for branch in &mut node.branches {
        collapse(&mut branch.subtree);
    }
}

/// Sends other rows through the tests of a subtree.
fn redistribute(table: &Table, old: &Subtree, rows: Vec<WeightedRow>) -> Subtree {
    let mut node = Subtree::leaf(table, rows);
    let Some(&Branch { test: Test::Is { column, .. }, .. }) = old.branches.first() else { return node };

    // The old branches and the new parts are both in the order of their words.
    let mut old_branches = old.branches.iter().peekable();
    for Part { test, rows } in partition(table, column, &node.rows) {
        let subtree = match old_branches.next_if(|branch| branch.test == test) {
            Some(branch) => redistribute(table, &branch.subtree, rows),
            None => Subtree::leaf(table, rows),
        };
        node.branches.push(Branch { test, subtree });
    }
    node
}

/// Replaces a subtree by a leaf or by its largest branch, where fewer errors are expected of that.
fn prune(table: &Table, node: &mut Subtree) {
    for branch in &mut node.branches {
        prune(table, &mut branch.subtree);
    }

    let subtrees = node.branches.iter().map(|branch| &branch.subtree);
    let largest = subtrees.reduce(|best, next| if next.weight() > best.weight() - EPSILON { next } else { best });
    let Some(largest) = largest else { return };
    let raised = redistribute(table, largest, node.rows.clone());

    let as_tree = node.estimate();
    let as_branch = raised.estimate();
    if node.estimate_as_leaf() < as_tree.min(as_branch) + PRUNING_MARGIN + EPSILON {
        node.branches.clear();
    } else if as_branch < as_tree + PRUNING_MARGIN + EPSILON {
        *node = raised;
        prune(table, node);
    }
}
