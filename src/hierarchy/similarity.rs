//! Conceptual similarity: Palmer & Wu, section 5.4.

use super::graph::Ancestor;
use super::{Class, ClassGraph, ClassId, Hierarchy, Parent, Relation};
use crate::lists::sorted_set;
use rustc_hash::FxHashMap;
use std::cmp::{Ordering, Reverse};

/// A class within one [`Similarity`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Concept(u32);

/// Where two classes meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CommonAncestor {
    pub ancestor: Concept,
    /// N1 and N2: the steps from each class up to it.
    pub steps: (u32, u32),
    /// N3: the nodes from it up to the root, both included.
    pub depth: u32,
}

impl CommonAncestor {
    pub fn con_sim(self) -> f64 {
        f64::from(2 * self.depth) / f64::from(self.path_length() + 2 * self.depth)
    }

    /// N1 + N2.
    fn path_length(self) -> u32 {
        let (from_first, from_second) = self.steps;
        from_first + from_second
    }

    /// ConSim rises with depth ÷ path length, which can be compared without dividing.
    fn gives_higher_con_sim_than(self, other: Self) -> bool {
        self.depth * other.path_length() > other.depth * self.path_length()
    }
}

/// A concept at or above another.
#[derive(Clone, Copy, Debug)]
struct Above {
    concept: Concept,
    steps: u32,
}

/// The depths and ancestors of a hierarchy, derived from it once. The benchmark `lattice` shows what that saves.
///
/// It follows is-a links. A class with none, such as a part that is listed under its whole, follows its has-a links.
#[derive(Debug)]
pub struct Similarity {
    ids: Vec<ClassId>,
    concepts: FxHashMap<ClassId, Concept>,
    /// In nodes, along the longest path.
    depths: Vec<u32>,
    /// All lists in one block, each sorted by concept: the class itself and all above it.
    ancestors: Vec<Above>,
    /// Where each concept's list starts, and last where the block ends.
    starts: Vec<usize>,
    root_count: usize,
}

impl Similarity {
    pub fn new(hierarchy: &Hierarchy) -> Self {
        Self::of(hierarchy, hierarchy.classes.keys().collect())
    }

    /// Just these classes and those above them, which is much quicker for a few.
    pub fn around<'a>(hierarchy: &'a Hierarchy, classes: impl Iterator<Item = &'a ClassId>) -> Self {
        let known = classes.filter(|class| hierarchy.classes.contains_key(*class));
        Self::of(hierarchy, sorted_set(known.flat_map(|class| hierarchy.ancestors(class))))
    }

    fn of(hierarchy: &Hierarchy, ids: Vec<&ClassId>) -> Self {
        let classes = ClassGraph::of(hierarchy, ids, is_followed);
        let depths = depths(&classes);

        let mut ancestors = Vec::new();
        let mut starts = vec![0];
        for list in classes.ancestor_lists() {
            for Ancestor { node, steps } in list {
                ancestors.push(Above { concept: Concept(node.index() as u32), steps });
            }
            starts.push(ancestors.len());
        }

        let ids: Vec<ClassId> = classes.graph.node_weights().map(|&id| id.clone()).collect();
        let concepts = ids.iter().cloned().zip((0..).map(Concept)).collect();
        let root_count = classes.roots().count();
        Self { ids, concepts, depths, ancestors, starts, root_count }
    }

    pub fn concept(&self, class: &ClassId) -> Option<Concept> {
        self.concepts.get(class).copied()
    }

    pub fn id(&self, concept: Concept) -> &ClassId {
        &self.ids[concept.0 as usize]
    }

    pub fn depth(&self, concept: Concept) -> u32 {
        self.depths[concept.0 as usize]
    }

    fn above(&self, concept: Concept) -> &[Above] {
        let number = concept.0 as usize;
        &self.ancestors[self.starts[number]..self.starts[number + 1]]
    }

    /// The concept itself and all above it.
    pub fn ancestors(&self, concept: Concept) -> impl Iterator<Item = Concept> {
        self.above(concept).iter().map(|above| above.concept)
    }

    /// Whether `concept` is `ancestor` or lies below it.
    pub fn is_under(&self, concept: Concept, ancestor: Concept) -> bool {
        self.above(concept).binary_search_by_key(&ancestor, |above| above.concept).is_ok()
    }

    /// In a lattice, the concept's domain.
    pub fn root(&self, concept: Concept) -> Concept {
        self.ancestors(concept).find(|&above| self.depth(above) == 1).unwrap_or(concept)
    }

    /// The common ancestor that makes them most similar. `None` under different roots.
    pub fn common_ancestor(&self, a: Concept, b: Concept) -> Option<CommonAncestor> {
        let mut best: Option<CommonAncestor> = None;

        // Both lists are sorted, so one pass finds all that they share.
        let mut above_a = self.above(a);
        let mut above_b = self.above(b);
        while let [of_a, rest_of_a @ ..] = above_a
            && let [of_b, rest_of_b @ ..] = above_b
        {
            match of_a.concept.cmp(&of_b.concept) {
                Ordering::Less => above_a = rest_of_a,
                Ordering::Greater => above_b = rest_of_b,
                Ordering::Equal => {
                    let ancestor = of_a.concept;
                    let common =
                        CommonAncestor { ancestor, steps: (of_a.steps, of_b.steps), depth: self.depth(ancestor) };
                    if best.is_none_or(|best| common.gives_higher_con_sim_than(best)) {
                        best = Some(common);
                    }
                    above_a = rest_of_a;
                    above_b = rest_of_b;
                }
            }
        }
        best
    }

    /// 2·N3 / (N1 + N2 + 2·N3), and 0 under different roots.
    pub fn con_sim(&self, a: Concept, b: Concept) -> f64 {
        self.common_ancestor(a, b).map_or(0.0, CommonAncestor::con_sim)
    }

    /// ConSim with the class of all things, whether or not the hierarchy has one.
    pub fn con_sim_with_anything(&self, concept: Concept) -> f64 {
        // With several roots, that class would stand one step above them.
        let depth = self.depth(concept) + u32::from(self.root_count > 1);
        2.0 / f64::from(depth + 1)
    }

    /// Few, general classes that cover the examples and as few of the rivals as they can.
    ///
    /// A class covers an example under it with a ConSim of 0.6 or more. Its gain is the examples that it
    /// covers, less the rivals under it. Classes are taken by gain, the deeper first, while they cover something new.
    pub fn generalise(&self, examples: &[Concept], rivals: &[Concept]) -> Vec<Concept> {
        let gain = |class: Concept| {
            let covered = examples.iter().filter(|&&example| self.covers(class, example)).count();
            let rivals_under = rivals.iter().filter(|&&rival| self.is_under(rival, class)).count();
            covered.saturating_sub(rivals_under)
        };

        let classes = sorted_set(examples.iter().flat_map(|&example| self.ancestors(example)));
        let mut gains: Vec<(Concept, usize)> = classes.into_iter().map(|class| (class, gain(class))).collect();
        gains.retain(|&(_, gain)| gain > 0);
        gains.sort_by_key(|&(class, gain)| Reverse((gain, self.depth(class))));

        let mut uncovered = examples.to_vec();
        let mut taken = Vec::new();
        for (class, _) in gains {
            let count_before = uncovered.len();
            uncovered.retain(|&example| !self.covers(class, example));
            if uncovered.len() < count_before {
                taken.push(class);
            }
        }
        taken
    }

    fn covers(&self, class: Concept, example: Concept) -> bool {
        // ConSim is here 2c / (c + e) for depths c and e, and that is 0.6 or more when 7c ≥ 3e.
        self.is_under(example, class) && 7 * self.depth(class) >= 3 * self.depth(example)
    }
}

fn is_followed(class: &Class, parent: &Parent) -> bool {
    parent.relation == Relation::IsA || class.parents.iter().all(|other| other.relation == Relation::HasA)
}

/// In nodes, along the longest path from a root.
fn depths(classes: &ClassGraph) -> Vec<u32> {
    let mut depths = vec![0; classes.graph.node_count()];
    for class in classes.parents_first() {
        let deepest_parent = classes.graph.neighbors(class).map(|parent| depths[parent.index()]).max();
        depths[class.index()] = 1 + deepest_parent.unwrap_or(0);
    }
    depths
}
