//! C4.5 for nominal attributes (Quinlan 1993), with the tolerances of Weka's J48 so that the trees agree.

use super::growth::{Growth, SMALL, Share, x_log_x};
use super::table::{Table, Test};
use rayon::prelude::*;

/// Below this many rows, sharing the work between threads costs more than it saves.
const WORTH_SHARING: usize = 20_000;

#[derive(Clone, Copy, Debug)]
pub struct Merit {
    pub gain: f64,
    pub ratio: f64,
}

pub fn learn(table: &Table, shares: Vec<Share>) -> Growth {
    let mut node = grow(table, shares);
    collapse(&mut node);
    if table.learning.prunes {
        prune(table, &mut node);
    }
    node
}

fn grow(table: &Table, shares: Vec<Share>) -> Growth {
    let mut node = table.leaf(shares);
    if let Some(column) = best_attribute(table, &node) {
        let parts = partition(table, column, &node.shares);
        let branch = |(test, shares)| (test, grow(table, shares));
        node.branches = if node.shares.len() < WORTH_SHARING {
            parts.into_iter().map(branch).collect()
        } else {
            parts.into_par_iter().map(branch).collect()
        };
    }
    node
}

/// `None` unless at least two branches would have `least` cases.
pub fn merit(table: &Table, column: usize, shares: &[Share], least: f64) -> Option<Merit> {
    let column = &table.columns[column];
    // For each word: its weight in all, and in the class at hand.
    let mut bags = vec![(0.0, 0.0); column.words.len()];
    let (mut seen, mut within, mut between, mut unknown) = (Vec::new(), 0.0, 0.0, 0.0);
    for own in table.by_class(shares) {
        for &(row, weight) in own {
            match column.cells[row as usize] {
                Some(word) => {
                    seen.extend((bags[word as usize].1 == 0.0).then_some(word as usize));
                    bags[word as usize].1 += weight;
                }
                None => unknown += weight,
            }
        }
        between += x_log_x(seen.iter().map(|&word| bags[word].1).sum());
        for word in seen.drain(..) {
            within += x_log_x(bags[word].1);
            bags[word] = (bags[word].0 + bags[word].1, 0.0);
        }
    }
    bags.iter().filter(|bag| bag.0 > least - SMALL).nth(1)?;
    let (known, spread) = bags.iter().fold((0.0, 0.0), |sums, bag| (sums.0 + bag.0, sums.1 + x_log_x(bag.0)));
    let total = known + unknown;
    let saved = x_log_x(known) - between - (spread - within);
    let gain = if (saved * known / total).abs() < SMALL { 0.0 } else { saved / total };
    let split_information = x_log_x(total) - spread - x_log_x(unknown);
    Some(Merit { gain, ratio: if split_information < SMALL { 0.0 } else { gain * total / split_information } })
}

/// The best gain ratio among the attributes with at least the average gain.
fn best_attribute(table: &Table, node: &Growth) -> Option<usize> {
    let least = f64::from(table.learning.least_leaf.max(1));
    if node.weight() < 2.0 * least - SMALL || node.errors_as_leaf() < SMALL {
        return None;
    }
    let columns = 0..table.columns.len();
    let merits: Vec<_> =
        columns.clone().filter_map(|column| Some((column, merit(table, column, &node.shares, least)?))).collect();
    // An attribute with very many values would lift the average, so it counts only if all are like it.
    let has_many = |column: usize| table.columns[column].words.len() as f64 > 0.3 * table.places.len() as f64 - SMALL;
    let all_have_many = columns.clone().all(has_many);
    let gains: Vec<_> =
        merits.iter().filter(|found| all_have_many || !has_many(found.0)).map(|found| found.1.gain).collect();
    let average = gains.iter().copied().reduce(|sum, gain| sum + gain)? / gains.len() as f64;
    let good = merits.into_iter().filter(|found| found.1.gain >= average - 1e-3 && found.1.ratio > SMALL);
    good.reduce(|best, next| if next.1.ratio > best.1.ratio + SMALL { next } else { best }).map(|best| best.0)
}

/// The branches that have cases. A case with no value is shared among them by their weights.
pub fn partition(table: &Table, column: usize, shares: &[Share]) -> Vec<(Test, Vec<Share>)> {
    let (cells, mut parts) = (&table.columns[column].cells, vec![Vec::new(); table.columns[column].words.len()]);
    let mut unknown = Vec::new();
    for &share in shares {
        cells[share.0 as usize].map_or(&mut unknown, |word| &mut parts[word as usize]).push(share);
    }
    let mut parts: Vec<_> =
        (0..).zip(parts).filter(|part| !part.1.is_empty()).map(|(word, part)| (Test::Is(column, word), part)).collect();
    if !unknown.is_empty() {
        let weight = |part: &[Share]| part.iter().map(|share| share.1).sum::<f64>();
        let known: f64 = parts.iter().map(|part| weight(&part.1)).sum();
        for (_, part) in &mut parts {
            let fraction = weight(part) / known;
            part.extend(unknown.iter().map(|&(row, weight)| (row, weight * fraction)));
            part.sort_by_key(|share| share.0);
        }
    }
    parts
}

/// Removes the splits that do not lower the training error.
fn collapse(node: &mut Growth) {
    if node.over_leaves(Growth::errors_as_leaf) >= node.errors_as_leaf() - 1e-3 {
        node.branches.clear();
    }
    node.branches.iter_mut().for_each(|branch| collapse(&mut branch.1));
}

/// Sends other cases through the tests of a subtree.
fn refill(table: &Table, subtree: &Growth, shares: Vec<Share>) -> Growth {
    let mut node = table.leaf(shares);
    if let Some(&(Test::Is(column, _), _)) = subtree.branches.first() {
        let mut old = subtree.branches.iter().peekable();
        let branches = partition(table, column, &node.shares).into_iter().map(|(test, shares)| {
            match old.next_if(|old| old.0 == test) {
                Some(old) => (test, refill(table, &old.1, shares)),
                None => (test, table.leaf(shares)),
            }
        });
        node.branches = branches.collect();
    }
    node
}

/// Replaces a subtree by a leaf or by its largest branch, where fewer errors are expected of that.
fn prune(table: &Table, node: &mut Growth) {
    node.branches.iter_mut().for_each(|branch| prune(table, &mut branch.1));
    let branches = node.branches.iter().map(|branch| &branch.1);
    let Some(largest) = branches.reduce(|best, next| if next.weight() > best.weight() - SMALL { next } else { best })
    else {
        return;
    };
    let raised = refill(table, largest, node.shares.clone());
    let [as_tree, as_branch] = [&*node, &raised].map(|tree| tree.over_leaves(Growth::estimate_as_leaf));
    if node.estimate_as_leaf() < as_tree.min(as_branch) + 0.1 + SMALL {
        node.branches.clear();
    } else if as_branch < as_tree + 0.1 + SMALL {
        *node = raised;
        prune(table, node);
    }
}
