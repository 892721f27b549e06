//! Edits to the classes and nouns of the thesaurus, and to the concepts of the lattice.

use super::redirect::redirect_in_list;
use super::transaction::{Outcome, Transaction, refuse};
use crate::hierarchy::{Class, ClassId, Hierarchy, Noun, Parent, Relation};
use crate::lexicon::{Change, HierarchyKind, Lattice};
use crate::text::{Text, counted};

impl Transaction<'_> {
    fn put_hierarchy(&mut self, kind: HierarchyKind, hierarchy: Hierarchy) -> Outcome {
        match kind {
            HierarchyKind::Thesaurus => {
                self.change(Change::Thesaurus(hierarchy));
                Ok(())
            }
            HierarchyKind::Lattice => {
                self.set_lattice(Lattice { concepts: hierarchy, ..self.lexicon.lattice().clone() })
            }
        }
    }

    pub(super) fn set_lattice(&mut self, lattice: Lattice) -> Outcome {
        if !lattice.weights.values().all(|weight| (0.0..=Lattice::HIGHEST_WEIGHT).contains(weight)) {
            return refuse(format!("A domain's weight is a number from 0 to {}.", Lattice::HIGHEST_WEIGHT));
        }
        self.change(Change::Lattice(Box::new(lattice)));
        Ok(())
    }

    pub(super) fn set_class(&mut self, kind: HierarchyKind, id: ClassId, mut class: Class) -> Outcome {
        sort_parents(&mut class.parents);

        let mut hierarchy = self.lexicon.hierarchy(kind).clone();
        for parent in &class.parents {
            if hierarchy.is_under(&parent.class, &id) {
                let label = hierarchy.label(&id);
                let parent = hierarchy.label(&parent.class);
                return refuse(format!("“{label}” cannot go under “{parent}”: it would be its own ancestor."));
            }
            if !hierarchy.classes.contains_key(&parent.class) {
                return refuse("That parent is no longer there.");
            }
        }

        hierarchy.classes.insert(id, class);
        self.put_hierarchy(kind, hierarchy)
    }

    /// Its subclasses move up to its parents, and all else that names it to its first parent.
    pub(super) fn delete_class(&mut self, kind: HierarchyKind, id: &ClassId) -> Outcome {
        let hierarchy = self.lexicon.hierarchy(kind);
        let parents = hierarchy.classes.get(id).map(|class| class.parents.clone()).unwrap_or_default();
        if parents.is_empty() && kind == HierarchyKind::Thesaurus {
            let in_lattice = self.lexicon.lattice().restrictions().filter(|term| term.classes().contains(&id)).count();
            let uses = self.lexicon.frames_restricted_to(id).len() + in_lattice;
            if uses > 0 {
                return refuse(format!(
                    "“{}” is in {} and has no parent to take its place. Merge it instead.",
                    hierarchy.label(id),
                    counted(uses, "restriction")
                ));
            }
        }

        self.remove_class(kind, id, &parents)
    }

    pub(super) fn merge_class(&mut self, kind: HierarchyKind, id: &ClassId, into: &ClassId) -> Outcome {
        let hierarchy = self.lexicon.hierarchy(kind);
        if !hierarchy.classes.contains_key(into) || hierarchy.is_under(into, id) {
            return refuse(format!(
                "“{}” cannot be merged into itself or a class below it: that would make a cycle.",
                hierarchy.label(id)
            ));
        }
        self.remove_class(kind, id, &[Parent::is_a(into.clone())])
    }

    /// The class's children go under all its `successors`. Whatever else names it gets the first of them.
    fn remove_class(&mut self, kind: HierarchyKind, id: &ClassId, successors: &[Parent]) -> Outcome {
        let successor = successors.first().map(|parent| &parent.class);
        let old = self.lexicon.hierarchy(kind).clone();
        let mut hierarchy = old.clone();
        hierarchy.classes.remove(id);

        for (child, class) in &old.classes {
            if let Some(parents) = parents_without(class, id, successors) {
                hierarchy.classes.insert(child.clone(), Class { parents, ..class.clone() });
            }
        }
        for (name, noun) in old.nouns.iter().filter(|(_, noun)| noun.classes.contains(id)) {
            let mut noun = noun.clone();
            redirect_in_list(&mut noun.classes, id, successor);
            hierarchy.nouns.insert(name.clone(), noun);
        }
        self.put_hierarchy(kind, hierarchy)?;

        match (kind, successor) {
            (HierarchyKind::Thesaurus, Some(successor)) => self.redirect_restrictions(id, successor),
            (HierarchyKind::Thesaurus, None) => Ok(()),
            (HierarchyKind::Lattice, _) => self.redirect_concept(id, successor),
        }
    }

    pub(super) fn set_noun(&mut self, name: Text, noun: Option<Noun>) -> Outcome {
        let mut thesaurus = self.lexicon.thesaurus().clone();
        match noun {
            Some(noun) if !Noun::is_frequency(noun.frequency) => return refuse("A frequency is a number, 0 or more."),
            Some(noun) => thesaurus.nouns.insert(name, noun),
            None => thesaurus.nouns.remove(&name),
        };
        self.change(Change::Thesaurus(thesaurus));
        Ok(())
    }
}

/// Into the order in which a file lists them: is-a before has-a.
fn sort_parents(parents: &mut [Parent]) {
    parents.sort_by_key(|parent| parent.relation == Relation::HasA);
}

/// The parents of `child` with `successors` in place of `removed`. `None` if that is not one of its parents.
fn parents_without(child: &Class, removed: &ClassId, successors: &[Parent]) -> Option<Vec<Parent>> {
    let old_link = child.parents.iter().find(|parent| parent.class == *removed)?;
    let mut parents: Vec<Parent> = child.parents.iter().filter(|parent| parent.class != *removed).cloned().collect();

    for successor in successors {
        if child.parents.iter().all(|parent| parent.class != successor.class) {
            // A part of the removed class is a part of whatever that was.
            let relation = if old_link.relation == Relation::HasA { Relation::HasA } else { successor.relation };
            parents.push(Parent { relation, ..successor.clone() });
        }
    }
    sort_parents(&mut parents);
    Some(parents)
}
