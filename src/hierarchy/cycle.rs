//! Classes that are their own ancestors, which a hierarchy must not have.

use super::{ClassId, Hierarchy};
use crate::text::join;
use rustc_hash::FxHashMap;

#[derive(Clone, Copy)]
enum Visit {
    /// The search is still among the classes above it.
    OnPath,
    /// There is no cycle above it.
    Finished,
}

impl Hierarchy {
    /// Some classes that are their own ancestors, from child to parent and back to the first.
    pub fn find_cycle(&self) -> Option<Vec<ClassId>> {
        let mut visits = FxHashMap::default();
        for start in self.classes.keys() {
            if !visits.contains_key(start)
                && let Some(cycle) = self.find_cycle_above(start, &mut visits)
            {
                return Some(cycle);
            }
        }
        None
    }

    /// Depth first, with a stack of its own: a hierarchy from a file may be deeper than the call stack.
    fn find_cycle_above<'a>(
        &'a self,
        start: &'a ClassId,
        visits: &mut FxHashMap<&'a ClassId, Visit>,
    ) -> Option<Vec<ClassId>> {
        visits.insert(start, Visit::OnPath);
        // Each class on the path, with those of its parents that are still to be tried.
        let mut path = vec![(start, self.parents(start))];

        while let Some((class, parents)) = path.last_mut() {
            let Some(parent) = parents.next() else {
                visits.insert(*class, Visit::Finished);
                path.pop();
                continue;
            };

            match visits.get(parent) {
                Some(Visit::Finished) => {}
                Some(Visit::OnPath) => {
                    let cycle = path.iter().map(|&(class, _)| class).skip_while(|&class| class != parent);
                    return Some(cycle.chain([parent]).cloned().collect());
                }
                None => {
                    visits.insert(parent, Visit::OnPath);
                    path.push((parent, self.parents(parent)));
                }
            }
        }
        None
    }

    /// A cycle in words, for an error message.
    pub fn describe_cycle(&self, cycle: &[ClassId]) -> String {
        let names = cycle.iter().map(|id| {
            let label = self.label(id);
            if label == id.as_ref() { label.to_owned() } else { format!("{label} ({id})") }
        });
        format!("a class cannot be its own ancestor, but these form a cycle: {}", join(names, " → "))
    }
}
