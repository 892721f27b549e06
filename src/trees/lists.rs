//! Trees that generalise. A node is a list of tests, each for one word or one class of nouns, and then "otherwise".

use super::growth::{Growth, SMALL, Share, x_log_x};
use super::table::{Table, Test};

/// A class is picked from many more rivals than a word is, so it must save this many bits more.
const CLASS_COST: f64 = 2.0;
const LEAST_UNDER_A_CLASS: f64 = 3.0;

/// Gain ratio itself, with a power of 1, cannot tell a pure branch of one case from a pure branch of fifty.
const SPLIT_POWER: f64 = 0.7;

/// For each column, from 0 to 1: how often two rows that share one of its rarer words share their class.
pub fn reliabilities(table: &Table, node: &Growth) -> Vec<f64> {
    let total = node.weight().max(SMALL);
    let by_chance: f64 = node.counts.iter().map(|count| (count.1 / total).powi(2)).sum();
    let rates = table.columns.iter().map(|column| {
        // For each word: its rows, and the ordered pairs of them with one class.
        let mut sums = vec![(0.0, 0.0); column.words.len()];
        for own in table.by_class(&node.shares) {
            let mut words: Vec<_> = own.iter().filter_map(|share| column.cells[share.0 as usize]).collect();
            words.sort_unstable();
            for same in words.chunk_by(u32::eq) {
                let (sum, rows) = (&mut sums[same[0] as usize], same.len() as f64);
                *sum = (sum.0 + rows, sum.1 + rows * (rows - 1.0));
            }
        }
        let rarer = sums.iter().filter(|sum| sum.0 > 1.0 && sum.0 < total / 2.0);
        let (hits, rows) =
            rarer.fold((3.0 * by_chance, 3.0), |all, sum| (all.0 + sum.1 / (sum.0 - 1.0), all.1 + sum.0));
        hits / rows
    });
    let rates: Vec<f64> = rates.collect();
    let highest = rates.iter().copied().fold(SMALL, f64::max);
    rates.into_iter().map(|rate| (rate / highest).sqrt()).collect()
}

/// The yes-or-no test on one column with the best weighted gain ratio.
pub fn best_test(table: &Table, place: usize, node: &Growth, reliabilities: &[f64]) -> Option<(Test, f64)> {
    let (column, total) = (&table.columns[place], node.weight());
    let words = column.words.len();
    // For each word and then each noun class: the weight that passes, the entropy term, and the weight in the class at hand.
    let (mut sums, mut seen) = (vec![[0.0; 3]; words + column.classes.len()], Vec::new());
    for (own, &(_, count)) in table.by_class(&node.shares).zip(&node.counts) {
        for (word, weight) in
            own.iter().filter_map(|&(row, weight)| Some((column.cells[row as usize]? as usize, weight)))
        {
            for test in column.above[word].iter().map(|&class| words + class as usize).chain([word]) {
                seen.extend((sums[test][2] == 0.0).then_some(test));
                sums[test][2] += weight;
            }
        }
        for test in seen.drain(..) {
            let [passing, term, here] = sums[test];
            sums[test] = [passing + here, term + x_log_x(here) + x_log_x(count - here) - x_log_x(count), 0.0];
        }
    }
    let least = f64::from(table.learning.least_leaf.max(1));
    let ratios =
        sums.iter().zip(0..).filter(|(sum, _)| sum[0] > least - SMALL && total - sum[0] > least - SMALL).filter_map(
            |(&[passing, term, _], number)| {
                let split_information = x_log_x(total) - x_log_x(passing) - x_log_x(total - passing);
                let (test, cost) = match (number as usize).checked_sub(words) {
                    None => (Test::Is(place, number), 0.0),
                    Some(_) if passing < LEAST_UNDER_A_CLASS => return None,
                    Some(class) => (Test::Under(place, class as u32), CLASS_COST),
                };
                Some((
                    test,
                    reliabilities[place] * (split_information + term - cost)
                        / total
                        / (split_information / total).powf(SPLIT_POWER),
                ))
            },
        );
    best(ratios)
}

fn best(ratios: impl Iterator<Item = (Test, f64)>) -> Option<(Test, f64)> {
    ratios.filter(|found| found.1 > SMALL).reduce(|best, next| if next.1 > best.1 + 1e-9 { next } else { best })
}

/// A node whose list tests only these columns. It is pruned from its end if `may_prune`.
pub fn list(
    table: &Table,
    node: Growth,
    reliabilities: &[f64],
    columns: std::ops::Range<usize>,
    may_prune: bool,
) -> Growth {
    // With each test: the errors, and their estimate, if the list were to end before it.
    let (mut branches, mut endings, mut rest) = (Vec::new(), Vec::new(), node.clone());
    while rest.errors_as_leaf() > SMALL
        && let Some((test, _)) =
            best(columns.clone().filter_map(|column| best_test(table, column, &rest, reliabilities)))
    {
        endings.push((rest.errors_as_leaf(), rest.estimate_as_leaf()));
        let (passing, failing) = rest.shares.iter().partition(|share| table.passes(share.0, test));
        branches.push((test, list(table, table.leaf(passing), reliabilities, 0..table.columns.len(), true)));
        rest = table.leaf(failing);
    }
    let (mut length, mut errors, mut estimate) = (branches.len(), rest.errors_as_leaf(), rest.estimate_as_leaf());
    for (place, ((_, branch), ending)) in branches.iter().zip(endings).enumerate().rev().filter(|_| may_prune) {
        errors += branch.over_leaves(Growth::errors_as_leaf);
        estimate += branch.over_leaves(Growth::estimate_as_leaf);
        if errors > ending.0 - SMALL || (table.learning.prunes && ending.1 <= estimate + 0.1) {
            (length, (errors, estimate)) = (place, ending);
        }
    }
    let mut left: Vec<Share> = branches.drain(length..).flat_map(|branch| branch.1.shares).chain(rest.shares).collect();
    left.sort_by_key(|share| share.0);
    branches.extend((length > 0).then(|| (Test::Otherwise, table.leaf(left))));
    Growth { branches, ..node }
}

pub fn learn(table: &Table, shares: Vec<Share>) -> Growth {
    let node = table.leaf(shares);
    let reliabilities = reliabilities(table, &node);
    list(table, node, &reliabilities, 0..table.columns.len(), true)
}
