//! Trees that generalise. A node is a list of tests, each for one word or one class of nouns, and then "otherwise".

use super::subtree::{Branch, EPSILON, PRUNING_MARGIN, Subtree, WeightedRow, by_class, x_log_x};
use super::table::{Column, Table, Test};
use std::ops::Range;

/// A class is picked from many more rivals than a word is, so it must save this many bits more.
const CLASS_COST: f64 = 2.0;
const LEAST_UNDER_A_CLASS: f64 = 3.0;

/// Gain ratio itself, with a power of 1, cannot tell a pure branch of one case from a pure branch of fifty.
const SPLIT_POWER: f64 = 0.7;
/// Of two tests whose ratios are closer than this, the first is taken.
const TIE: f64 = 1e-9;
/// A column's reliability starts from this many rows that agree by chance.
const PRIOR_ROWS: f64 = 3.0;

pub fn learn(table: &Table, rows: Vec<WeightedRow>) -> Subtree {
    let node = Subtree::leaf(table, rows);
    Learner::new(table, &node).pruned_list(node)
}

/// A list that tests only one column, and is not pruned. The subtrees under its tests are learned as usual.
pub fn split_on(table: &Table, column: usize, rows: Vec<WeightedRow>) -> Subtree {
    let learner = Learner { table, reliabilities: vec![1.0; table.columns.len()] };
    let node = Subtree::leaf(table, rows);
    let list = learner.grow_list(&node, column..column + 1);

    let length = list.branches.len();
    Subtree { branches: list.cut(length, table), ..node }
}

#[derive(Clone, Copy)]
pub struct ScoredTest {
    test: Test,
    /// Weighted by the column's reliability.
    pub gain_ratio: f64,
}

pub struct Learner<'a> {
    table: &'a Table,
    /// For each column, from 0 to 1: how often two rows that share one of its rarer words share their class.
    reliabilities: Vec<f64>,
}

impl<'a> Learner<'a> {
    pub fn new(table: &'a Table, root: &Subtree) -> Self {
        let rates: Vec<f64> = table.columns.iter().map(|column| agreement_rate(table, column, root)).collect();
        let highest = rates.iter().copied().fold(EPSILON, f64::max);
        Self { table, reliabilities: rates.into_iter().map(|rate| (rate / highest).sqrt()).collect() }
    }

    fn pruned_list(&self, node: Subtree) -> Subtree {
        let list = self.grow_list(&node, 0..self.table.columns.len());
        let length = list.pruned_length(self.table);
        Subtree { branches: list.cut(length, self.table), ..node }
    }

    /// Adds the best test on these columns until the rows that are left have one class, or no test helps.
    fn grow_list(&self, node: &Subtree, columns: Range<usize>) -> List {
        let table = self.table;
        let mut list = List { branches: Vec::new(), if_cut_before: Vec::new(), rest: node.clone() };

        while list.rest.errors_as_leaf() > EPSILON {
            let tests = columns.clone().filter_map(|column| self.best_test(column, &list.rest));
            let Some(ScoredTest { test, .. }) = best(tests) else { break };
            let (passing, failing) = list.rest.rows.iter().partition(|row| table.passes(row.row, test));

            list.if_cut_before.push(Errors::as_leaf(&list.rest));
            list.branches.push(Branch { test, subtree: self.pruned_list(Subtree::leaf(table, passing)) });
            list.rest = Subtree::leaf(table, failing);
        }
        list
    }

    /// The yes-or-no test on one column with the best weighted gain ratio.
    pub fn best_test(&self, column: usize, node: &Subtree) -> Option<ScoredTest> {
        let word_count = self.table.columns[column].words.len();
        let total = node.weight();
        let least = self.table.least_leaf();

        let score = |(number, sums): (usize, &TestSums)| {
            let failing = total - sums.passing;
            if sums.passing <= least - EPSILON || failing <= least - EPSILON {
                return None;
            }
            let (test, cost) = match number.checked_sub(word_count) {
                None => (Test::Is { column, word: number as u32 }, 0.0),
                Some(_) if sums.passing < LEAST_UNDER_A_CLASS => return None,
                Some(class) => (Test::Under { column, class: class as u32 }, CLASS_COST),
            };

            let split_information = x_log_x(total) - x_log_x(sums.passing) - x_log_x(failing);
            let gain = self.reliabilities[column] * (split_information + sums.entropy_terms - cost) / total;
            Some(ScoredTest { test, gain_ratio: gain / (split_information / total).powf(SPLIT_POWER) })
        };
        best(test_sums(self.table, &self.table.columns[column], node).iter().enumerate().filter_map(score))
    }
}

fn best(tests: impl Iterator<Item = ScoredTest>) -> Option<ScoredTest> {
    let useful = tests.filter(|test| test.gain_ratio > EPSILON);
    useful.reduce(|best, next| if next.gain_ratio > best.gain_ratio + TIE { next } else { best })
}

/// What the gain of one test is worked out from.
#[derive(Clone, Copy, Default)]
struct TestSums {
    /// The weight of the rows that pass it.
    passing: f64,
    passing_in_this_class: f64,
    /// With the split information, these add up to the bits that the test saves.
    entropy_terms: f64,
}

/// For each word of the column, and then for each class of nouns.
fn test_sums(table: &Table, column: &Column, node: &Subtree) -> Vec<TestSums> {
    let word_count = column.words.len();
    let mut sums = vec![TestSums::default(); word_count + column.classes.len()];

    let mut seen = Vec::new();
    for (class_rows, class) in by_class(table, &node.rows).zip(&node.classes) {
        for &WeightedRow { row, weight } in class_rows {
            let Some(word) = column.cells[row as usize] else { continue };
            let noun_classes = column.above[word as usize].iter().map(|&above| word_count + above as usize);
            for test in noun_classes.chain([word as usize]) {
                if sums[test].passing_in_this_class == 0.0 {
                    seen.push(test);
                }
                sums[test].passing_in_this_class += weight;
            }
        }

        for test in seen.drain(..) {
            let own = &mut sums[test];
            let passing = std::mem::take(&mut own.passing_in_this_class);
            own.passing += passing;
            own.entropy_terms =
                own.entropy_terms + x_log_x(passing) + x_log_x(class.weight - passing) - x_log_x(class.weight);
        }
    }
    sums
}

/// The rows that have one word.
#[derive(Clone, Copy, Default)]
struct WordCounts {
    rows: f64,
    /// The ordered pairs of them that have one class.
    agreeing_pairs: f64,
}

/// How often another row with a row's word has its class too. Words that half the rows have do not count.
fn agreement_rate(table: &Table, column: &Column, node: &Subtree) -> f64 {
    let mut counts = vec![WordCounts::default(); column.words.len()];
    for class_rows in by_class(table, &node.rows) {
        let mut words: Vec<_> = class_rows.iter().filter_map(|row| column.cells[row.row as usize]).collect();
        words.sort_unstable();
        for same in words.chunk_by(u32::eq) {
            let rows = same.len() as f64;
            let own = &mut counts[same[0] as usize];
            own.rows += rows;
            own.agreeing_pairs += rows * (rows - 1.0);
        }
    }

    let total = node.weight().max(EPSILON);
    let by_chance: f64 = node.classes.iter().map(|class| (class.weight / total).powi(2)).sum();
    let mut agreeing = PRIOR_ROWS * by_chance;
    let mut rows = PRIOR_ROWS;
    for word in counts.iter().filter(|word| word.rows > 1.0 && word.rows < total / 2.0) {
        agreeing += word.agreeing_pairs / (word.rows - 1.0);
        rows += word.rows;
    }
    agreeing / rows
}

#[derive(Clone, Copy)]
struct Errors {
    training: f64,
    estimated: f64,
}

impl Errors {
    fn as_leaf(node: &Subtree) -> Self {
        Self { training: node.errors_as_leaf(), estimated: node.estimate_as_leaf() }
    }
}

/// A list before it is pruned and given its "otherwise".
struct List {
    branches: Vec<Branch>,
    /// For each branch: the errors of a leaf in place of it and all that follows.
    if_cut_before: Vec<Errors>,
    /// The rows that pass no test.
    rest: Subtree,
}

impl List {
    /// How many branches to keep. From the end, the list is cut wherever a leaf does as well as what it replaces.
    fn pruned_length(&self, table: &Table) -> usize {
        let mut length = self.branches.len();
        let mut errors = Errors::as_leaf(&self.rest);

        for (place, branch) in self.branches.iter().enumerate().rev() {
            errors.training += branch.subtree.errors();
            errors.estimated += branch.subtree.estimate();

            let leaf = self.if_cut_before[place];
            let saves_no_error = errors.training > leaf.training - EPSILON;
            if saves_no_error || (table.learning.prunes && leaf.estimated <= errors.estimated + PRUNING_MARGIN) {
                length = place;
                errors = leaf;
            }
        }
        length
    }

    /// The first branches, and "otherwise" for all the other rows.
    fn cut(mut self, length: usize, table: &Table) -> Vec<Branch> {
        if length == 0 {
            return Vec::new();
        }
        let dropped = self.branches.drain(length..).flat_map(|branch| branch.subtree.rows);
        let mut others: Vec<WeightedRow> = dropped.chain(self.rest.rows).collect();
        others.sort_by_key(|row| row.row);

        self.branches.push(Branch { test: Test::Otherwise, subtree: Subtree::leaf(table, others) });
        self.branches
    }
}
