//! A learned tree with the editor's decisions applied, and how it classifies a use.

use super::growth::{Growth, Share};
use super::table::{Table, Test, classes_above};
use super::{c45, lists};
use crate::graph::NodeId;
use crate::hierarchy::Hierarchy;
use crate::lexicon::{Condition, Corpus, MISSING, NodeEdit, NodePath, Rule};
use crate::text::Text;
use rayon::prelude::*;
use std::sync::Arc;

pub struct Node {
    pub id: NodeId,
    /// `None` at the root.
    pub branch: Option<(NodeId, Condition)>,
    pub children: Vec<NodeId>,
    pub class: Text,
    pub weight: f64,
    /// The weight here that is not of its class.
    pub errors: f64,
    pub node_edit: Option<NodeEdit>,
    /// What it answers: the weight of each class.
    counts: Vec<(Text, f64)>,
    shares: Vec<Share>,
}

pub struct CaseFrameTree {
    pub table: Arc<Table>,
    pub nodes: Vec<Node>,
}

/// All the trees of a corpus.
pub fn learn(corpus: &Corpus, thesaurus: &Hierarchy) -> Vec<CaseFrameTree> {
    let tables = Table::all(corpus, thesaurus).into_par_iter();
    tables.map(|table| CaseFrameTree::new(Arc::new(table), |_| true, corpus)).collect()
}

/// Applies the decisions at and below a node. Each comes with what is left of its path.
fn operate(table: &Table, node: &mut Growth, node_edits: &[(&[Condition], &NodeEdit)]) {
    match node_edits.iter().find(|entry| entry.0.is_empty()).map(|entry| entry.1) {
        Some(node_edit @ NodeEdit::Split(attribute)) => {
            if let Some(column) = table.column(attribute) {
                *node =
                    Growth { node_edit: Some(node_edit.clone()), ..force_split(table, column, node.shares.clone()) };
            }
        }
        Some(node_edit) => return (node.branches, node.node_edit) = (Vec::new(), Some(node_edit.clone())),
        None => {}
    }
    let below =
        || node_edits.iter().filter_map(|&(path, node_edit)| Some((table.test(path.first()?)?, &path[1..], node_edit)));
    if node.node_edit.is_none() && below().any(|(test, ..)| node.branches.iter().all(|branch| branch.0 != test)) {
        graft(table, node, below().map(|entry| entry.0));
    }
    for (test, child) in &mut node.branches {
        let own: Vec<_> =
            below().filter(|entry| entry.0 == *test).map(|(_, path, node_edit)| (path, node_edit)).collect();
        operate(table, child, &own);
    }
}

fn force_split(table: &Table, column: usize, shares: Vec<Share>) -> Growth {
    if table.learning.generalises {
        let mut node =
            lists::list(table, table.leaf(shares), &vec![1.0; table.columns.len()], column..column + 1, false);
        node.branches.last_mut().into_iter().for_each(|(_, rest)| *rest = table.grow(rest.shares.clone()));
        return node;
    }
    let branches = c45::partition(table, column, &shares).into_iter().map(|(test, part)| (test, table.grow(part)));
    Growth { branches: branches.collect(), ..table.leaf(shares) }
}

/// Puts back, in front, the branches that decisions lie on, when the learner has chosen others.
fn graft(table: &Table, node: &mut Growth, tests: impl Iterator<Item = Test>) {
    let (mut branches, mut rest) = (Vec::new(), node.shares.clone());
    for test in tests.filter(|&test| test != Test::Otherwise) {
        let passing: Vec<_> = rest.extract_if(.., |share| table.passes(share.0, test)).collect();
        branches.extend((!passing.is_empty()).then(|| (test, table.grow(passing))));
    }
    if !branches.is_empty() {
        match table.grow(rest) {
            rest if rest.shares.is_empty() => {}
            rest if rest.branches.last().is_some_and(|last| last.0 == Test::Otherwise) => {
                branches.extend(rest.branches)
            }
            rest => branches.push((Test::Otherwise, rest)),
        }
        node.branches = branches;
    }
}

impl std::ops::Index<NodeId> for CaseFrameTree {
    type Output = Node;

    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id.0]
    }
}

impl Node {
    pub fn condition(&self) -> Option<&Condition> {
        self.branch.as_ref().map(|branch| &branch.1)
    }
}

impl CaseFrameTree {
    /// Learns from the rows that `is_used` picks.
    pub(super) fn new(table: Arc<Table>, is_used: impl Fn(u32) -> bool, corpus: &Corpus) -> Self {
        let mut root =
            table.grow((0..table.places.len() as u32).filter(|&row| is_used(row)).map(|row| (row, 1.0)).collect());
        let own = corpus.node_edits.iter().filter(|entry| entry.0.tree == table.name);
        operate(&table, &mut root, &own.map(|(path, node_edit)| (&path.conditions[..], node_edit)).collect::<Vec<_>>());
        let mut tree = Self { table, nodes: Vec::new() };
        tree.push(root, None);
        tree
    }

    fn push(&mut self, growth: Growth, branch: Option<(NodeId, Condition)>) -> NodeId {
        let (id, weight, name) =
            (NodeId(self.nodes.len()), growth.weight(), |class: u32| self.table.classes[class as usize].clone());
        let mut counts: Vec<_> = growth.counts.iter().map(|&(class, weight)| (name(class), weight)).collect();
        let relabelled =
            if let Some(NodeEdit::Relabel(class)) = &growth.node_edit { Some(class.clone()) } else { None };
        let class = relabelled.clone().or(growth.commonest().map(|best| name(best.0))).unwrap_or(MISSING.into());
        let errors = counts.iter().filter(|count| count.0 != class).fold(0.0, |sum, count| sum + count.1);
        counts = relabelled.map_or(counts, |class| vec![(class, weight)]);
        let Growth { shares, branches, node_edit, .. } = growth;
        self.nodes.push(Node { id, branch, children: Vec::new(), class, weight, errors, node_edit, counts, shares });
        let children =
            branches.into_iter().map(|(test, child)| self.push(child, Some((id, self.table.condition(test)))));
        self.nodes[id.0].children = children.collect();
        id
    }

    pub fn leaves(&self) -> impl Iterator<Item = &Node> {
        self.nodes.iter().filter(|node| node.children.is_empty() && node.weight > 0.0)
    }

    /// The node and all above it, upwards.
    pub fn lineage(&self, id: NodeId) -> impl Iterator<Item = &Node> {
        std::iter::successors(Some(&self[id]), |node| node.branch.as_ref().map(|branch| &self[branch.0]))
    }

    pub fn path(&self, id: NodeId) -> NodePath {
        let mut conditions: Vec<_> = self.lineage(id).filter_map(Node::condition).cloned().collect();
        conditions.reverse();
        NodePath { tree: self.table.name.clone(), conditions }
    }

    /// The node at the end of a path, or the last one on it that the tree has.
    pub fn follow(&self, conditions: &[Condition]) -> NodeId {
        let step = |id: NodeId, wanted| {
            self[id].children.iter().copied().find(|&child| self[child].condition() == Some(wanted)).ok_or(id)
        };
        conditions.iter().try_fold(NodeId::default(), step).unwrap_or_else(|last| last)
    }

    pub fn rule(&self, id: NodeId) -> Rule {
        Rule { path: self.path(id), class: self[id].class.clone() }
    }

    /// The places in the corpus of the cases at a node, each with whether its leaf gets it wrong. The wrong come first.
    pub fn cases(&self, id: NodeId) -> Vec<(usize, bool)> {
        let leaves = self.leaves().filter(|leaf| self.lineage(leaf.id).any(|above| above.id == id));
        let mut cases: Vec<_> = leaves
            .flat_map(|leaf| leaf.shares.iter().map(move |share| (leaf, share.0 as usize)))
            .map(|(leaf, row)| {
                (self.table.places[row], self.table.classes[self.table.class_of[row] as usize] != leaf.class)
            })
            .collect();
        cases.sort_by_key(|&(place, is_wrong)| (!is_wrong, place));
        cases.dedup();
        cases
    }

    /// Each attribute that could split a node, with its gain ratio, the best first.
    pub fn rivals(&self, id: NodeId) -> Vec<(Text, f64)> {
        let (table, node) = (&*self.table, self.table.leaf(self[id].shares.clone()));
        let reliabilities = lists::reliabilities(table, &table.leaf(self.nodes[0].shares.clone()));
        let ratio = |column| match table.learning.generalises {
            true => lists::best_test(table, column, &node, &reliabilities).map(|best| best.1),
            false => c45::merit(table, column, &node.shares, 1.0).map(|merit| merit.ratio),
        };
        let mut rivals: Vec<_> = table
            .columns
            .iter()
            .enumerate()
            .filter_map(|(place, column)| Some((column.name.clone(), ratio(place)?)))
            .collect();
        rivals.sort_by(|a, b| b.1.total_cmp(&a.1));
        rivals
    }

    /// The class for a use that has a value for each attribute, and the nodes where it ends with their shares of it.
    pub fn classify(&self, values: &[Text], thesaurus: &Hierarchy) -> (&Text, Vec<(NodeId, f64)>) {
        let value =
            |name: &Text| self.table.column(name).and_then(|column| values.get(column)).map_or(MISSING, Text::as_str);
        let (mut ends, mut open) = (Vec::new(), vec![(NodeId::default(), 1.0)]);
        while let Some((id, share)) = open.pop() {
            let mut children = self[id].children.iter().map(|&child| &self[child]);
            let holds = |child: &&Node| match child.condition() {
                Some(Condition::Is(name, word)) => value(name) == word,
                Some(Condition::Under(name, class)) => classes_above(value(name), thesaurus).contains(&class),
                _ => true,
            };
            let is_untestable = |child: &Node| {
                child.condition().and_then(Condition::attribute).is_some_and(|name| value(name) == MISSING)
            };
            match children.clone().find(holds) {
                Some(child) => open.push((child.id, share)),
                None if children.next().is_some_and(is_untestable) => open.extend(
                    self[id].children.iter().map(|&child| (child, share * self[child].weight / self[id].weight)),
                ),
                None => ends.push((id, share)),
            }
        }
        let votes = |class: &Text| -> f64 {
            let counts = ends
                .iter()
                .flat_map(|&(id, share)| self[id].counts.iter().map(move |count| (count, share / self[id].weight)));
            counts.filter(|(count, _)| count.0 == *class).map(|(count, scale)| count.1 * scale).sum()
        };
        let class = match ends[..] {
            [(only, _)] => Some(&self[only].class),
            _ => ends
                .iter()
                .flat_map(|end| &self[end.0].counts)
                .map(|count| &count.0)
                .rev()
                .max_by(|a, b| votes(a).total_cmp(&votes(b))),
        };
        (class.unwrap_or(&self.nodes[0].class), ends)
    }
}
