//! Conceptual cohesion and class matching: Baldwin & Bond, equations 1 and 2.

use super::{ClassGraph, ClassId, Hierarchy};
use crate::lists::sorted_set;
use rustc_hash::FxHashMap;
use std::cmp::Ordering;

/// A class within one [`Cohesion`]. Nodes are numbered from the most cohesive to the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Node(u32);

#[derive(Debug)]
struct Facts {
    /// `None` for the node that stands above all roots.
    class: Option<ClassId>,
    population: f64,
    cohesion: f64,
    /// The node itself and all above it, in node order.
    ancestors: Vec<Node>,
}

/// What the scores need to know of a hierarchy, derived from it once.
#[derive(Debug)]
pub struct Cohesion {
    nodes: FxHashMap<ClassId, Node>,
    facts: Vec<Facts>,
    root: Node,
}

impl Cohesion {
    pub fn new(hierarchy: &Hierarchy) -> Self {
        let classes = ClassGraph::new(hierarchy);
        let ids: Vec<&ClassId> = classes.graph.node_weights().copied().collect();
        // One more class, with the last number, stands above all roots.
        let top = ids.len();
        let ancestors = ancestors_with_top(&classes);
        let populations = populations(&own_tokens(hierarchy, &classes), &ancestors);

        let mut by_population: Vec<usize> = (0..=top).collect();
        by_population.sort_by(|&a, &b| populations[a].total_cmp(&populations[b]));
        let mut node_of = vec![Node(0); top + 1];
        for (&class, number) in by_population.iter().zip(0..) {
            node_of[class] = Node(number);
        }

        let facts = by_population.iter().map(|&class| Facts {
            class: ids.get(class).map(|&id| id.clone()),
            population: populations[class],
            cohesion: if class == top { 0.0 } else { (populations[top] / populations[class]).ln() },
            ancestors: sorted_set(ancestors[class].iter().map(|&ancestor| node_of[ancestor])),
        });

        let roots: Vec<usize> = classes.roots().map(|root| root.index()).collect();
        let root = if let [only] = roots[..] { only } else { top };
        Self {
            nodes: ids.iter().map(|&id| id.clone()).zip(node_of.iter().copied()).collect(),
            facts: facts.collect(),
            root: node_of[root],
        }
    }

    pub fn node(&self, class: &ClassId) -> Option<Node> {
        self.nodes.get(class).copied()
    }

    /// The classes as a sorted set of nodes. No known class at all means the root.
    pub fn node_set<'a>(&self, classes: impl IntoIterator<Item = &'a ClassId>) -> Vec<Node> {
        let set = sorted_set(classes.into_iter().filter_map(|class| self.node(class)));
        if set.is_empty() { vec![self.root] } else { set }
    }

    /// `None` for the node that joins several roots.
    pub fn class(&self, node: Node) -> Option<&ClassId> {
        self.facts(node).class.as_ref()
    }

    /// The tokens in the class and below it.
    pub fn population(&self, node: Node) -> f64 {
        self.facts(node).population
    }

    /// Equation 1: −ln P(class). Zero at the root, and higher for rarer classes.
    pub fn cohesion(&self, node: Node) -> f64 {
        self.facts(node).cohesion
    }

    /// The node itself and all above it.
    pub fn ancestors(&self, node: Node) -> &[Node] {
        &self.facts(node).ancestors
    }

    /// The common ancestor with the highest cohesion.
    pub fn subsumer(&self, a: Node, b: Node) -> Node {
        // Both lists are sorted, most cohesive first, so the first node in both is the one.
        let mut above_a = self.ancestors(a);
        let mut above_b = self.ancestors(b);
        while let [first_of_a, rest_of_a @ ..] = above_a
            && let [first_of_b, rest_of_b @ ..] = above_b
        {
            match first_of_a.cmp(first_of_b) {
                Ordering::Equal => return *first_of_a,
                Ordering::Less => above_a = rest_of_a,
                Ordering::Greater => above_b = rest_of_b,
            }
        }
        self.root
    }

    /// Equation 2. Negative when the classes meet only far up the tree.
    pub fn class_match(&self, a: Node, b: Node) -> f64 {
        3.0 * self.cohesion(self.subsumer(a, b)) - (self.cohesion(a) + self.cohesion(b))
    }

    fn facts(&self, node: Node) -> &Facts {
        &self.facts[node.0 as usize]
    }
}

/// For each class, and last for the top: itself and all above it.
fn ancestors_with_top(classes: &ClassGraph) -> Vec<Vec<usize>> {
    let top = classes.graph.node_count();
    let mut lists = Vec::with_capacity(top + 1);
    for ancestors in classes.ancestor_lists() {
        lists.push(ancestors.iter().map(|ancestor| ancestor.node.index()).chain([top]).collect());
    }
    lists.push(vec![top]);
    lists
}

/// The tokens of the nouns that are directly in each class. By Zipf's law, sense i of a noun gets a share of its
/// frequency that is proportional to 1/i.
fn own_tokens(hierarchy: &Hierarchy, classes: &ClassGraph) -> Vec<f64> {
    // One token for each class, so that an empty class has a finite cohesion.
    let mut tokens = vec![1.0; classes.graph.node_count()];
    for noun in hierarchy.nouns.values() {
        let all_shares: f64 = (1..=noun.classes.len()).map(|sense| 1.0 / sense as f64).sum();
        for (class, sense) in noun.classes.iter().zip(1..) {
            if let Some(node) = classes.nodes.get(class) {
                tokens[node.index()] += noun.frequency / f64::from(sense) / all_shares;
            }
        }
    }
    tokens
}

/// The tokens in each class and below it.
fn populations(own_tokens: &[f64], ancestors: &[Vec<usize>]) -> Vec<f64> {
    let mut populations = vec![0.0; ancestors.len()];
    for (tokens, ancestors) in own_tokens.iter().zip(ancestors) {
        for &ancestor in ancestors {
            populations[ancestor] += tokens;
        }
    }
    populations
}
