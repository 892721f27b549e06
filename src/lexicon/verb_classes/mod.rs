//! Verb classes as concepts of the lattice: those that a dictionary's frames name, and those that were computed and kept.
//!
//! They group verbs, and do not say that two senses mean the same. So checks and flat exports pass over them.

mod name;
#[cfg(test)]
mod tests;

use super::{Details, Lexicon};
use crate::hierarchy::{Class, ClassId, Hierarchy, Parent};
use crate::lists::sorted_set;
use crate::text::{Text, join};
pub use name::ClassName;
use std::collections::{BTreeMap, BTreeSet};

/// The id of every verb class starts with this.
const ID_START: &str = "verb-class";
const ROOT: &str = "verb-classes";
/// More classes than this at the top go under one root. Fewer are domains of their own.
const MOST_DOMAINS: usize = 12;
/// How many of its classes the label of a numbered group names.
const NAMES_IN_LABEL: usize = 2;

pub fn is_verb_class(concept: &ClassId) -> bool {
    concept.as_ref().starts_with(ID_START)
}

/// The id for a computed concept that is kept.
pub fn kept_class_id(key: &str) -> ClassId {
    format!("{ID_START}-{key}").as_str().into()
}

impl Details {
    /// Its concepts, but for the verb classes among them.
    pub fn meaning(&self) -> Vec<ClassId> {
        self.concepts.iter().filter(|concept| !is_verb_class(concept)).cloned().collect()
    }

    /// The concepts that stand for its verb classes.
    pub fn class_concepts(&self) -> Vec<ClassId> {
        ClassName::all_in(&self.classes).iter().map(ClassName::id).collect()
    }
}

impl Lexicon {
    /// Whether the classes that frames name have been made concepts.
    pub fn has_classes_in_lattice(&self) -> bool {
        let start = ClassName::default().id();
        let next = self.lattice().concepts.classes.get_next(&start);
        next.is_some_and(|(id, _)| id.as_ref().starts_with(start.as_ref()))
    }

    /// Whether any sense is attached to a concept that is no verb class.
    pub fn has_meanings(&self) -> bool {
        let of_frames = self.unordered_entries().filter_map(|entry| entry.details.concepts.as_ref());
        of_frames.chain(self.words().map(|word| &word.defaults.concepts)).flatten().any(|id| !is_verb_class(id))
    }

    pub fn verb_classes(&self) -> VerbClasses {
        let of_frames = self.unordered_entries().filter_map(|entry| entry.details.classes.as_ref());
        let lists = sorted_set(of_frames.chain(self.words().map(|word| &word.defaults.classes)));
        lists.into_iter().flat_map(|list| ClassName::all_in(list)).collect()
    }
}

/// Classes, each with the one that it is a subclass of.
#[derive(Default)]
pub struct VerbClasses(BTreeMap<ClassName, Option<ClassName>>);

/// Each class goes where its name says.
impl FromIterator<ClassName> for VerbClasses {
    fn from_iter<T: IntoIterator<Item = ClassName>>(names: T) -> Self {
        Self(names.into_iter().map(|name| (name.clone(), name.parent())).collect())
    }
}

impl VerbClasses {
    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// For a source that states how its classes nest. A class that is stated twice stays where it was first.
    pub fn state(&mut self, name: &str, parent: Option<&str>) {
        if let Some(name) = ClassName::new(name) {
            let parent = parent.and_then(ClassName::new).or_else(|| name.parent());
            self.0.entry(name).or_insert(parent);
        }
    }

    /// Adds the concepts that are lacking, for the classes and for all the levels above them.
    pub fn add_to(&self, concepts: &mut Hierarchy) {
        let mut tops = Vec::new();
        let mut added = BTreeSet::new();
        for class in self.0.keys() {
            let mut next = Some(class.clone());
            while let Some(name) = next.take_if(|name| !concepts.classes.contains_key(&name.id())) {
                let parent = self.0.get(&name).cloned().unwrap_or_else(|| name.parent());
                // What a source states may go against what the names say.
                next = parent.filter(|parent| !concepts.is_under(&parent.id(), &name.id()));
                if next.is_none() {
                    tops.push(name.id());
                }
                let parents = next.iter().map(|parent| Parent::is_a(parent.id())).collect();
                concepts.classes.insert(name.id(), Class { label: name.label().into(), parents, ..Class::default() });
                added.insert(name);
            }
        }
        label_groups(&added, concepts);
        join_tops(&tops, concepts);
    }
}

/// A bare number tells little, so the group of break-45.1 and bend-45.2 is called "45 break, bend".
fn label_groups(added: &BTreeSet<ClassName>, concepts: &mut Hierarchy) {
    let mut members: BTreeMap<ClassName, Vec<_>> = BTreeMap::new();
    for name in added {
        if let Some(numbered) = name.numbered().filter(|numbered| numbered.is_named_class()) {
            for group in std::iter::successors(name.parent(), ClassName::parent) {
                members.entry(group).or_default().push((numbered.order(), numbered.word));
            }
        }
    }

    for (group, mut members) in members {
        if added.contains(&group)
            && let Some(concept) = concepts.classes.get_mut(&group.id())
        {
            members.sort();
            let words = join(members.iter().take(NAMES_IN_LABEL).map(|(_, word)| word), ", ");
            let more = if members.len() > NAMES_IN_LABEL { "…" } else { "" };
            concept.label = Text::from(format!("{} {words}{more}", group.label()));
        }
    }
}

fn join_tops(tops: &[ClassId], concepts: &mut Hierarchy) {
    let root = ClassId::from(ROOT);
    if tops.len() > MOST_DOMAINS && !concepts.classes.contains_key(&root) {
        concepts.classes.insert(root.clone(), Class { label: "Verb classes".into(), ..Class::default() });
    }
    if !concepts.classes.contains_key(&root) {
        return;
    }
    for top in tops {
        if let Some(concept) = concepts.classes.get_mut(top) {
            concept.parents.push(Parent::is_a(root.clone()));
        }
    }
}
