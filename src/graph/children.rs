//! An index from each class of a hierarchy down to its children.

use crate::hierarchy::{ClassId, Hierarchy, Relation};
use crate::text::Text;
use rustc_hash::{FxHashMap, FxHashSet};

/// Each list is sorted by label.
#[derive(Default)]
pub struct Children {
    roots: Vec<(ClassId, Relation)>,
    by_parent: FxHashMap<ClassId, Vec<(ClassId, Relation)>>,
    /// The labels that several classes have.
    shared_labels: FxHashSet<Text>,
}

impl Children {
    pub fn new(hierarchy: &Hierarchy) -> Self {
        let mut children = Self::default();
        let mut labels = FxHashSet::default();
        for (id, class) in &hierarchy.classes {
            if !labels.insert(&class.label) {
                children.shared_labels.insert(class.label.clone());
            }
            if class.parents.is_empty() {
                children.roots.push((id.clone(), Relation::IsA));
            }
            for parent in &class.parents {
                children.by_parent.entry(parent.class.clone()).or_default().push((id.clone(), parent.relation));
            }
        }

        for list in children.by_parent.values_mut().chain([&mut children.roots]) {
            list.sort_by_cached_key(|(child, _)| sort_key(hierarchy.label(child)));
        }
        children
    }

    pub fn is_shared(&self, label: &Text) -> bool {
        self.shared_labels.contains(label)
    }

    /// `None` gives the roots.
    pub fn of(&self, parent: Option<&ClassId>) -> &[(ClassId, Relation)] {
        match parent {
            Some(parent) => self.by_parent.get(parent).map_or(&[], Vec::as_slice),
            None => &self.roots,
        }
    }
}

/// Ignores case, and puts class 9.2 before class 10.1.
pub(super) fn sort_key(label: &str) -> String {
    const DIGITS: usize = 6;

    let mut key = String::new();
    let mut rest = label;
    while let Some(start) = rest.find(|character: char| character.is_ascii_digit()) {
        let (text, from_number) = rest.split_at(start);
        rest = from_number.trim_start_matches(|character: char| character.is_ascii_digit());
        key += &format!("{text}{:0>DIGITS$}", &from_number[..from_number.len() - rest.len()]);
    }
    (key + rest).to_lowercase()
}
