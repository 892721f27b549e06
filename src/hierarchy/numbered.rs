//! A hierarchy with numbers for its classes, which the indexes are built from.

use super::{Class, ClassId, Hierarchy, Parent};
use rustc_hash::FxHashMap;

pub struct Numbered<'a> {
    pub ids: Vec<&'a ClassId>,
    pub numbers: FxHashMap<&'a ClassId, usize>,
    pub parents: Vec<Vec<usize>>,
}

impl<'a> Numbered<'a> {
    /// Keeps the links that `follows` accepts, between classes that are in `ids`.
    pub fn new(hierarchy: &Hierarchy, ids: Vec<&'a ClassId>, follows: impl Fn(&Class, &Parent) -> bool) -> Self {
        let numbers: FxHashMap<&ClassId, usize> = ids.iter().copied().zip(0..).collect();
        let parents = ids.iter().map(|&id| {
            let links = hierarchy
                .classes
                .get(id)
                .into_iter()
                .flat_map(|class| class.parents.iter().filter(|parent| follows(class, parent)));
            links.filter_map(|parent| numbers.get(&parent.class).copied()).collect()
        });
        Self { parents: parents.collect(), ids, numbers }
    }

    /// For each class: itself and each class above it once, with the fewest steps that lead there.
    pub fn ancestor_lists(&self) -> Vec<Vec<(usize, u32)>> {
        let mut reached_from = vec![usize::MAX; self.ids.len()];
        let lists = (0..self.ids.len()).map(|class| {
            let (mut above, mut next) = (vec![(class, 0)], 0);
            reached_from[class] = class;
            while let Some(&(ancestor, steps)) = above.get(next) {
                let new = self.parents[ancestor]
                    .iter()
                    .filter(|&&parent| std::mem::replace(&mut reached_from[parent], class) != class);
                above.extend(new.map(|&parent| (parent, steps + 1)));
                next += 1;
            }
            above
        });
        lists.collect()
    }
}
