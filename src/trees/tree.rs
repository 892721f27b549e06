//! A learned tree, with the editor's decisions applied.

use super::learning::learn_with_edits;
use super::subtree::{Branch, Subtree, WeightedRow};
use super::table::Table;
use super::{c45, decision_lists};
use crate::graph::NodeId;
use crate::hierarchy::Hierarchy;
use crate::lexicon::{Condition, Corpus, MISSING, NodeEdit, NodePath, Rule};
use crate::text::Text;
use rayon::prelude::*;
use std::sync::Arc;

pub struct Node {
    pub id: NodeId,
    /// Its parent, and the condition that leads from there. `None` at the root.
    pub branch: Option<(NodeId, Condition)>,
    pub children: Vec<NodeId>,
    pub class: Text,
    pub weight: f64,
    /// The weight here that is not of its class.
    pub errors: f64,
    pub node_edit: Option<NodeEdit>,
    /// The classes of its rows, or only the editor's if it was relabelled.
    pub(super) answers: Vec<Answer>,
    rows: Vec<WeightedRow>,
}

pub(super) struct Answer {
    pub class: Text,
    pub weight: f64,
}

impl Node {
    pub fn condition(&self) -> Option<&Condition> {
        self.branch.as_ref().map(|(_, condition)| condition)
    }

    /// The attribute that its condition tests.
    pub(super) fn attribute(&self) -> Option<&Text> {
        self.condition()?.attribute()
    }

    pub fn is_leaf(&self) -> bool {
        self.children.is_empty()
    }
}

pub struct CaseFrameTree {
    pub table: Arc<Table>,
    /// The root first, and each node before those below it.
    pub nodes: Vec<Node>,
}

/// All the trees of a corpus.
pub fn learn(corpus: &Corpus, thesaurus: &Hierarchy) -> Vec<CaseFrameTree> {
    let tables = Table::all(corpus, thesaurus).into_par_iter();
    tables.map(|table| CaseFrameTree::new(Arc::new(table), |_| true, corpus)).collect()
}

impl std::ops::Index<NodeId> for CaseFrameTree {
    type Output = Node;

    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id.0]
    }
}

impl CaseFrameTree {
    /// Learns from the rows that `is_used` picks.
    pub(super) fn new(table: Arc<Table>, is_used: impl Fn(u32) -> bool, corpus: &Corpus) -> Self {
        let mut rows = Vec::with_capacity(table.places.len());
        for (row, &place) in (0..).zip(&table.places) {
            let weight = f64::from(corpus.cases[place].weight);
            if is_used(row) && weight > 0.0 {
                rows.push(WeightedRow { row, weight });
            }
        }
        let root = learn_with_edits(&table, rows, corpus);

        let mut tree = Self { table, nodes: Vec::new() };
        tree.push(root, None);
        tree
    }

    /// Adds the nodes of a subtree, and returns the id of its top.
    fn push(&mut self, subtree: Subtree, branch: Option<(NodeId, Condition)>) -> NodeId {
        let name = |class: u32| self.table.classes[class as usize].clone();
        let weight = subtree.weight();
        let mut answers: Vec<_> =
            subtree.classes.iter().map(|own| Answer { class: name(own.class), weight: own.weight }).collect();

        let class = match &subtree.node_edit {
            Some(NodeEdit::Relabel(class)) => class.clone(),
            _ => subtree.commonest().map_or(MISSING.into(), |best| name(best.class)),
        };
        let errors = answers.iter().filter(|answer| answer.class != class).fold(0.0, |sum, answer| sum + answer.weight);
        if matches!(subtree.node_edit, Some(NodeEdit::Relabel(_))) {
            answers = vec![Answer { class: class.clone(), weight }];
        }

        let id = NodeId(self.nodes.len());
        let Subtree { rows, branches, node_edit, .. } = subtree;
        self.nodes.push(Node { id, branch, children: Vec::new(), class, weight, errors, node_edit, answers, rows });
        for Branch { test, subtree } in branches {
            let child = self.push(subtree, Some((id, self.table.condition(test))));
            self.nodes[id.0].children.push(child);
        }
        id
    }

    pub(super) fn root(&self) -> &Node {
        &self.nodes[0]
    }

    pub(super) fn parent(&self, node: &Node) -> Option<&Node> {
        node.branch.as_ref().map(|&(parent, _)| &self[parent])
    }

    pub(super) fn children(&self, node: &Node) -> impl Iterator<Item = &Node> + use<'_> {
        self[node.id].children.iter().map(|&child| &self[child])
    }

    /// Those that have rows.
    pub fn leaves(&self) -> impl Iterator<Item = &Node> {
        self.nodes.iter().filter(|node| node.is_leaf() && node.weight > 0.0)
    }

    /// The node and all above it, upwards.
    pub fn ancestors(&self, id: NodeId) -> impl Iterator<Item = &Node> {
        std::iter::successors(Some(&self[id]), |node| self.parent(node))
    }

    pub fn path(&self, id: NodeId) -> NodePath {
        let mut conditions: Vec<_> = self.ancestors(id).filter_map(Node::condition).cloned().collect();
        conditions.reverse();
        NodePath { tree: self.table.name.clone(), conditions }
    }

    /// The node at the end of a path, or the last one on it that the tree has.
    pub fn follow(&self, conditions: &[Condition]) -> NodeId {
        let mut node = self.root();
        for condition in conditions {
            match self.children(node).find(|child| child.condition() == Some(condition)) {
                Some(child) => node = child,
                None => break,
            }
        }
        node.id
    }

    pub fn rule(&self, id: NodeId) -> Rule {
        Rule { path: self.path(id), class: self[id].class.clone() }
    }

    /// The places in the corpus of the rows at a node, each with whether its leaf gets it wrong. The wrong come first.
    pub fn cases(&self, id: NodeId) -> Vec<(usize, bool)> {
        let mut cases = Vec::new();
        for leaf in self.leaves().filter(|leaf| self.ancestors(leaf.id).any(|above| above.id == id)) {
            for &WeightedRow { row, .. } in &leaf.rows {
                let is_wrong = *self.table.class_name(row) != leaf.class;
                cases.push((self.table.places[row as usize], is_wrong));
            }
        }
        cases.sort_by_key(|&(place, is_wrong)| (!is_wrong, place));
        cases.dedup();
        cases
    }

    /// Each attribute that could split a node, with its gain ratio, the best first.
    pub fn rivals(&self, id: NodeId) -> Vec<(Text, f64)> {
        let table = &*self.table;
        let node = Subtree::leaf(table, self[id].rows.clone());
        let list_learner = decision_lists::Learner::new(table, &Subtree::leaf(table, self.root().rows.clone()));

        let mut rivals = Vec::new();
        for (place, column) in table.columns.iter().enumerate() {
            let gain_ratio = if table.learning.generalises {
                list_learner.best_test(place, &node).map(|best| best.gain_ratio)
            } else {
                c45::merit(table, place, &node.rows, 1.0).map(|merit| merit.gain_ratio)
            };
            if let Some(gain_ratio) = gain_ratio {
                rivals.push((column.name.clone(), gain_ratio));
            }
        }
        rivals.sort_by(|(_, a), (_, b)| b.total_cmp(a));
        rivals
    }
}
