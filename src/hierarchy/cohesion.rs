//! Conceptual cohesion and class matching: Baldwin & Bond, equations 1 and 2.

use super::numbered::Numbered;
use super::{ClassId, Hierarchy};
use crate::lists::sorted_set;
use rustc_hash::FxHashMap;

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
        let numbered = Numbered::new(hierarchy, hierarchy.classes.keys().collect(), |_, _| true);
        let top = numbered.ids.len();
        let lists = numbered.ancestor_lists().into_iter().chain([Vec::new()]);
        let ancestors: Vec<Vec<usize>> =
            lists.map(|list| list.into_iter().map(|above| above.0).chain([top]).collect()).collect();
        let Numbered { ids, numbers: place, parents } = numbered;

        // One count for each class, so that an empty class has a finite cohesion.
        let mut own = vec![1.0; top];
        for noun in hierarchy.nouns.values() {
            let harmonic: f64 = (1..=noun.classes.len()).map(|rank| 1.0 / rank as f64).sum();
            for (class, rank) in noun.classes.iter().zip(1..) {
                if let Some(&class) = place.get(class) {
                    own[class] += noun.frequency / f64::from(rank) / harmonic;
                }
            }
        }
        let mut population = vec![0.0; top + 1];
        for (count, above) in own.iter().zip(&ancestors) {
            above.iter().for_each(|&ancestor| population[ancestor] += count);
        }

        let mut order: Vec<usize> = (0..=top).collect();
        order.sort_by(|&a, &b| population[a].total_cmp(&population[b]));
        let mut node = vec![Node(0); top + 1];
        order.iter().zip(0..).for_each(|(&class, number)| node[class] = Node(number));
        let facts = order.iter().map(|&class| Facts {
            class: ids.get(class).map(|&id| id.clone()),
            population: population[class],
            cohesion: if class == top { 0.0 } else { (population[top] / population[class]).ln() },
            ancestors: sorted_set(ancestors[class].iter().map(|&ancestor| node[ancestor])),
        });
        let roots: Vec<usize> = (0..top).filter(|&class| parents[class].is_empty()).collect();
        Self {
            nodes: ids.iter().map(|&id| id.clone()).zip(node.iter().copied()).collect(),
            facts: facts.collect(),
            root: node[if let [only] = roots[..] { only } else { top }],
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
        let (mut a, mut b) = (&self.facts(a).ancestors[..], &self.facts(b).ancestors[..]);
        while let ([x, above_a @ ..], [y, above_b @ ..]) = (a, b) {
            match x.cmp(y) {
                std::cmp::Ordering::Equal => return *x,
                std::cmp::Ordering::Less => a = above_a,
                std::cmp::Ordering::Greater => b = above_b,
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
