//! A hierarchy with numbers for its classes, which the indexes are built from.

use super::{Class, ClassId, Hierarchy, Parent};
use rustc_hash::FxHashMap;

pub struct Numbered<'a> {
    pub ids: Vec<&'a ClassId>,
    pub numbers: FxHashMap<&'a ClassId, usize>,
    pub parents: Vec<Vec<usize>>,
}

/// A class at or above another.
#[derive(Clone, Copy)]
pub struct Ancestor {
    pub number: usize,
    /// The fewest links that lead up to it.
    pub steps: u32,
}

impl<'a> Numbered<'a> {
    /// Keeps the links that `follows` accepts, between classes that are in `ids`.
    pub fn new(hierarchy: &Hierarchy, ids: Vec<&'a ClassId>, follows: impl Fn(&Class, &Parent) -> bool) -> Self {
        let numbers: FxHashMap<&ClassId, usize> = ids.iter().copied().zip(0..).collect();

        let parents_of = |id: &&ClassId| {
            let Some(class) = hierarchy.classes.get(*id) else { return Vec::new() };
            let followed = class.parents.iter().filter(|parent| follows(class, parent));
            followed.filter_map(|parent| numbers.get(&parent.class).copied()).collect()
        };
        let parents = ids.iter().map(parents_of).collect();
        Self { ids, numbers, parents }
    }

    /// For each class: itself and each class above it once, nearest first.
    pub fn ancestor_lists(&self) -> Vec<Vec<Ancestor>> {
        // The class whose search last came here. One list serves all the searches, and never needs clearing.
        let mut reached_from = vec![usize::MAX; self.ids.len()];
        let mut lists = Vec::with_capacity(self.ids.len());

        for class in 0..self.ids.len() {
            reached_from[class] = class;
            let mut ancestors = vec![Ancestor { number: class, steps: 0 }];
            let mut next = 0;
            while let Some(&ancestor) = ancestors.get(next) {
                for &parent in &self.parents[ancestor.number] {
                    if reached_from[parent] != class {
                        reached_from[parent] = class;
                        ancestors.push(Ancestor { number: parent, steps: ancestor.steps + 1 });
                    }
                }
                next += 1;
            }
            lists.push(ancestors);
        }
        lists
    }
}
