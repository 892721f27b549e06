//! Learning a tree by the method that the options ask for, and applying the editor's decisions to it.

use super::subtree::{Branch, Subtree, WeightedRow};
use super::table::{Table, Test};
use super::{c45, decision_lists};
use crate::lexicon::{Condition, Corpus, NodeEdit};

/// An edit of a node, with what is left of the path to that node.
#[derive(Clone, Copy)]
struct PendingEdit<'a> {
    path: &'a [Condition],
    edit: &'a NodeEdit,
}

pub fn learn_with_edits(table: &Table, rows: Vec<WeightedRow>, corpus: &Corpus) -> Subtree {
    let own = corpus.node_edits.iter().filter(|(path, _)| path.tree == table.name);
    let edits: Vec<_> = own.map(|(path, edit)| PendingEdit { path: &path.conditions, edit }).collect();

    let mut root = learn(table, rows);
    apply_edits(table, &mut root, &edits);
    root
}

fn learn(table: &Table, rows: Vec<WeightedRow>) -> Subtree {
    if table.learning.generalises { decision_lists::learn(table, rows) } else { c45::learn(table, rows) }
}

/// Applies the edits at and below a node.
fn apply_edits(table: &Table, node: &mut Subtree, edits: &[PendingEdit]) {
    if let Some(&PendingEdit { edit, .. }) = edits.iter().find(|pending| pending.path.is_empty()) {
        match edit {
            NodeEdit::Prune | NodeEdit::Relabel(_) => {
                node.branches.clear();
                node.node_edit = Some(edit.clone());
                return;
            }
            NodeEdit::Split(attribute) => {
                if let Some(column) = table.column(attribute) {
                    *node = split_on(table, column, node.rows.clone());
                    node.node_edit = Some(edit.clone());
                }
            }
        }
    }

    let first_test = |pending: &PendingEdit| table.test(pending.path.first()?);
    let needed: Vec<Test> = edits.iter().filter_map(first_test).collect();
    let has_branch = |test: &Test| node.branches.iter().any(|branch| branch.test == *test);
    if node.node_edit.is_none() && !needed.iter().all(has_branch) {
        restore_branches(table, node, &needed);
    }

    for branch in &mut node.branches {
        let below = edits.iter().filter(|pending| first_test(pending) == Some(branch.test));
        let below: Vec<_> = below.map(|pending| PendingEdit { path: &pending.path[1..], ..*pending }).collect();
        apply_edits(table, &mut branch.subtree, &below);
    }
}

/// Splits on a column whatever its gain, and learns afresh below.
fn split_on(table: &Table, column: usize, rows: Vec<WeightedRow>) -> Subtree {
    if table.learning.generalises {
        let mut node = decision_lists::split_on(table, column, rows);
        if let Some(otherwise) = node.branches.last_mut() {
            otherwise.subtree = learn(table, otherwise.subtree.rows.clone());
        }
        return node;
    }

    let parts = c45::partition(table, column, &rows);
    let branches = parts.into_iter().map(|part| Branch { test: part.test, subtree: learn(table, part.rows) });
    Subtree { branches: branches.collect(), ..Subtree::leaf(table, rows) }
}

/// Puts back, in front, the branches that edits lie on, when the learner has chosen others.
fn restore_branches(table: &Table, node: &mut Subtree, tests: &[Test]) {
    let mut branches = Vec::new();
    let mut other_rows = node.rows.clone();
    for &test in tests.iter().filter(|&&test| test != Test::Otherwise) {
        let passing: Vec<_> = other_rows.extract_if(.., |row| table.passes(row.row, test)).collect();
        if !passing.is_empty() {
            branches.push(Branch { test, subtree: learn(table, passing) });
        }
    }
    if branches.is_empty() {
        return;
    }

    let rest = learn(table, other_rows);
    let is_a_list = rest.branches.last().is_some_and(|last| last.test == Test::Otherwise);
    if is_a_list {
        branches.extend(rest.branches);
    } else if !rest.rows.is_empty() {
        branches.push(Branch { test: Test::Otherwise, subtree: rest });
    }
    node.branches = branches;
}
