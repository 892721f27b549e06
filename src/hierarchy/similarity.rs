//! Conceptual similarity: Palmer & Wu, section 5.4.

use super::numbered::Numbered;
use super::{ClassId, Hierarchy, Relation};
use rustc_hash::FxHashMap;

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
        f64::from(2 * self.depth) / f64::from(self.steps.0 + self.steps.1 + 2 * self.depth)
    }
}

/// The depths and ancestors of a hierarchy, derived from it once.
///
/// It follows is-a links. A class with none, such as a part that is listed under its whole, follows its has-a links.
#[derive(Debug)]
pub struct Similarity {
    ids: Vec<ClassId>,
    concepts: FxHashMap<ClassId, Concept>,
    /// In nodes, along the longest path.
    depths: Vec<u32>,
    /// All lists in one block, each sorted by concept: the class itself and all above it, with the steps.
    ancestors: Vec<(Concept, u32)>,
    starts: Vec<usize>,
    roots: usize,
}

impl Similarity {
    pub fn new(hierarchy: &Hierarchy) -> Self {
        Self::of(hierarchy, hierarchy.classes.keys().collect())
    }

    /// Just these classes and those above them, which is much quicker for a few.
    pub fn around<'a>(hierarchy: &'a Hierarchy, classes: impl Iterator<Item = &'a ClassId>) -> Self {
        let known = classes.filter(|class| hierarchy.classes.contains_key(*class));
        Self::of(hierarchy, crate::lists::sorted_set(known.flat_map(|class| hierarchy.ancestors(class))))
    }

    fn of(hierarchy: &Hierarchy, ids: Vec<&ClassId>) -> Self {
        let numbered = Numbered::new(hierarchy, ids, |class, parent| {
            parent.relation == Relation::IsA || class.parents.iter().all(|other| other.relation == Relation::HasA)
        });
        let mut lists = numbered.ancestor_lists();
        // A parent has fewer ancestors than its child, so this order has parents first.
        let mut order: Vec<usize> = (0..lists.len()).collect();
        order.sort_by_key(|&class| lists[class].len());
        let mut depths = vec![0; lists.len()];
        for class in order {
            depths[class] = 1 + numbered.parents[class].iter().map(|&parent| depths[parent]).max().unwrap_or(0);
        }
        let (mut ancestors, mut starts) = (Vec::new(), vec![0]);
        for list in &mut lists {
            list.sort_unstable();
            ancestors.extend(list.iter().map(|&(class, steps)| (Concept(class as u32), steps)));
            starts.push(ancestors.len());
        }
        let ids: Vec<ClassId> = numbered.ids.iter().map(|&id| id.clone()).collect();
        let roots = numbered.parents.iter().filter(|parents| parents.is_empty()).count();
        Self { concepts: ids.iter().cloned().zip((0..).map(Concept)).collect(), ids, depths, ancestors, starts, roots }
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

    fn above(&self, concept: Concept) -> &[(Concept, u32)] {
        &self.ancestors[self.starts[concept.0 as usize]..self.starts[concept.0 as usize + 1]]
    }

    /// The concept itself and all above it.
    pub fn ancestors(&self, concept: Concept) -> impl Iterator<Item = Concept> {
        self.above(concept).iter().map(|above| above.0)
    }

    /// Whether `concept` is `ancestor` or lies below it.
    pub fn is_under(&self, concept: Concept, ancestor: Concept) -> bool {
        self.above(concept).binary_search_by_key(&ancestor, |above| above.0).is_ok()
    }

    /// In a lattice, the concept's domain.
    pub fn root(&self, concept: Concept) -> Concept {
        self.ancestors(concept).find(|&above| self.depth(above) == 1).unwrap_or(concept)
    }

    /// The common ancestor that makes them most similar. `None` under different roots.
    pub fn common_ancestor(&self, a: Concept, b: Concept) -> Option<CommonAncestor> {
        let (mut a, mut b, mut best) = (self.above(a), self.above(b), None::<CommonAncestor>);
        while let ([x, rest_a @ ..], [y, rest_b @ ..]) = (a, b) {
            if x.0 == y.0 {
                let common_ancestor = CommonAncestor { ancestor: x.0, steps: (x.1, y.1), depth: self.depth(x.0) };
                // ConSim rises with depth ÷ steps, which can be compared without dividing.
                if best
                    .is_none_or(|best| common_ancestor.depth * (best.steps.0 + best.steps.1) > best.depth * (x.1 + y.1))
                {
                    best = Some(common_ancestor);
                }
            }
            (a, b) = (if x.0 <= y.0 { rest_a } else { a }, if y.0 <= x.0 { rest_b } else { b });
        }
        best
    }

    /// 2·N3 / (N1 + N2 + 2·N3), and 0 under different roots.
    pub fn con_sim(&self, a: Concept, b: Concept) -> f64 {
        self.common_ancestor(a, b).map_or(0.0, CommonAncestor::con_sim)
    }

    /// ConSim with the class of all things, whether or not the hierarchy has one.
    pub fn con_sim_with_anything(&self, concept: Concept) -> f64 {
        2.0 / f64::from(self.depth(concept) + 1 + u32::from(self.roots > 1))
    }

    /// Few, general classes that cover the examples and as few of the rivals as they can.
    ///
    /// A class covers an example under it with a ConSim of 0.6 or more. Its gain is the examples that it
    /// covers, less the rivals under it. Classes are taken by gain, the deeper first, while they cover something new.
    pub fn generalise(&self, examples: &[Concept], rivals: &[Concept]) -> Vec<Concept> {
        let covers = |class: Concept, example: Concept| {
            self.is_under(example, class) && 7 * self.depth(class) >= 3 * self.depth(example)
        };
        let classes = crate::lists::sorted_set(examples.iter().flat_map(|&example| self.ancestors(example)));
        let gain = |class| {
            examples
                .iter()
                .filter(|&&example| covers(class, example))
                .count()
                .saturating_sub(rivals.iter().filter(|&&rival| self.is_under(rival, class)).count())
        };
        let mut classes: Vec<_> =
            classes.into_iter().map(|class| (gain(class), class)).filter(|found| found.0 > 0).collect();
        classes.sort_by_key(|&(gain, class)| std::cmp::Reverse((gain, self.depth(class))));
        let mut left = examples.to_vec();
        classes
            .into_iter()
            .map(|found| found.1)
            .filter(|&class| left.extract_if(.., |example| covers(class, *example)).count() > 0)
            .collect()
    }
}
