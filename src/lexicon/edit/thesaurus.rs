//! Edits to the thesaurus and the lattice. Whatever names a class follows it.

use super::{Outcome, Transaction, refuse};
use crate::hierarchy::{Class, ClassId, Hierarchy, Noun, Parent, Relation};
use crate::lexicon::{Body, Change, HierarchyKind, Lattice, Restriction};
use crate::text::{Text, counted};

/// Puts `heirs` where the list has `class`, each once.
fn follow(classes: &mut Vec<ClassId>, class: &ClassId, heirs: &[ClassId]) {
    if let Some(place) = classes.iter().position(|other| other == class) {
        let new: Vec<_> = heirs.iter().filter(|heir| !classes.contains(heir)).cloned().collect();
        classes.splice(place..=place, new);
    }
}

impl Transaction<'_> {
    fn put_hierarchy(&mut self, tree: HierarchyKind, hierarchy: Hierarchy) -> Outcome {
        match tree {
            HierarchyKind::Thesaurus => self.change(Change::Thesaurus(hierarchy)),
            HierarchyKind::Lattice => {
                self.set_lattice(Lattice { concepts: hierarchy, ..self.lexicon.lattice().clone() })
            }
        }
    }

    pub(super) fn set_lattice(&mut self, lattice: Lattice) -> Outcome {
        if !lattice.weights.values().all(|weight| (0.0..=Lattice::HIGHEST_WEIGHT).contains(weight)) {
            return refuse(format!("A domain's weight is a number from 0 to {}.", Lattice::HIGHEST_WEIGHT));
        }
        self.change(Change::Lattice(Box::new(lattice)))
    }

    pub(super) fn set_class(&mut self, tree: HierarchyKind, id: ClassId, mut class: Class) -> Outcome {
        // The order in which a file lists them.
        class.parents.sort_by_key(|parent| parent.relation == Relation::HasA);
        let mut hierarchy = self.lexicon.hierarchy(tree).clone();
        for parent in &class.parents {
            if hierarchy.ancestors(&parent.class).contains(&&id) {
                let (label, parent) = (hierarchy.label(&id), hierarchy.label(&parent.class));
                return refuse(format!("“{label}” cannot go under “{parent}”: it would be its own ancestor."));
            }
            if !hierarchy.classes.contains_key(&parent.class) {
                return refuse("That parent is no longer there.");
            }
        }
        hierarchy.classes.insert(id, class);
        self.put_hierarchy(tree, hierarchy)
    }

    /// Its subclasses move up to its parents, and all else that names it to its first parent.
    pub(super) fn delete_class(&mut self, tree: HierarchyKind, id: &ClassId) -> Outcome {
        let hierarchy = self.lexicon.hierarchy(tree);
        let parents = hierarchy.classes.get(id).map(|class| class.parents.clone()).unwrap_or_default();
        if parents.is_empty() && tree == HierarchyKind::Thesaurus {
            let in_lattice = self.lexicon.lattice().restrictions().filter(|term| term.classes().contains(&id)).count();
            if let uses @ 1.. = self.lexicon.frames_restricted_to(id).len() + in_lattice {
                return refuse(format!(
                    "“{}” is in {} and has no parent to take its place. Merge it instead.",
                    hierarchy.label(id),
                    counted(uses, "restriction")
                ));
            }
        }
        self.remove_class(tree, id, &parents)
    }

    pub(super) fn merge_class(&mut self, tree: HierarchyKind, id: &ClassId, into: &ClassId) -> Outcome {
        let hierarchy = self.lexicon.hierarchy(tree);
        if !hierarchy.classes.contains_key(into) || hierarchy.ancestors(into).contains(&id) {
            return refuse(format!(
                "“{}” cannot be merged into itself or a class below it: that would make a cycle.",
                hierarchy.label(id)
            ));
        }
        self.remove_class(tree, id, &[Parent::is_a(into.clone())])
    }

    fn remove_class(&mut self, tree: HierarchyKind, id: &ClassId, heirs: &[Parent]) -> Outcome {
        let old = self.lexicon.hierarchy(tree).clone();
        let (mut hierarchy, heir) = (old.clone(), heirs.first().map(|heir| &heir.class));
        hierarchy.classes.remove(id);
        for (child, class) in &old.classes {
            let Some(link) = class.parents.iter().find(|parent| parent.class == *id) else { continue };
            let new = heirs.iter().filter(|new| old.parents(child).all(|parent| *parent != new.class));
            let new = new.map(|new| Parent {
                relation: if link.relation == Relation::HasA { Relation::HasA } else { new.relation },
                ..new.clone()
            });
            let mut parents: Vec<_> =
                class.parents.iter().filter(|parent| parent.class != *id).cloned().chain(new).collect();
            parents.sort_by_key(|parent| parent.relation == Relation::HasA);
            hierarchy.classes.insert(child.clone(), Class { parents, ..class.clone() });
        }
        for (name, noun) in old.nouns.iter().filter(|(_, noun)| noun.classes.contains(id)) {
            let mut noun = noun.clone();
            follow(&mut noun.classes, id, heir.cloned().as_slice());
            hierarchy.nouns.insert(name.clone(), noun);
        }
        self.put_hierarchy(tree, hierarchy)?;
        match (tree, heir) {
            (HierarchyKind::Thesaurus, Some(heir)) => self.redirect_restrictions(id, heir),
            (HierarchyKind::Thesaurus, None) => Ok(()),
            (HierarchyKind::Lattice, _) => self.redirect_concept(id, heir),
        }
    }

    fn redirect_restrictions(&mut self, id: &ClassId, heir: &ClassId) -> Outcome {
        let redirect = |terms: &mut Vec<Restriction>| Restriction::redirect_list(terms, id, heir);
        for frame in self.lexicon.frames_restricted_to(id) {
            let mut entry = self.entry(&frame)?;
            match &mut entry.body {
                Body::Base(arguments) => std::sync::Arc::make_mut(arguments)
                    .iter_mut()
                    .for_each(|argument| redirect(&mut argument.restrictions)),
                Body::Derived(alternation) => alternation
                    .slots
                    .iter_mut()
                    .filter_map(|slot| slot.overrides.restrictions.as_mut())
                    .for_each(redirect),
            }
            self.change(Change::entry(entry))?;
        }
        let mut corpus = self.lexicon.corpus().clone();
        corpus.redirect(id, heir);
        self.change(Change::Corpus(corpus.into()))?;
        let mut lattice = self.lexicon.lattice().clone();
        lattice.compounding.rules.iter_mut().for_each(|rule| redirect(&mut rule.restrictions));
        for (concept, expectation) in &self.lexicon.lattice().expectations {
            let mut expectation = expectation.clone();
            [&mut expectation.subject, &mut expectation.object].into_iter().for_each(redirect);
            lattice.expectations.insert(concept.clone(), expectation);
        }
        self.set_lattice(lattice)
    }

    fn redirect_concept(&mut self, id: &ClassId, heir: Option<&ClassId>) -> Outcome {
        let (before, heirs) = (self.lexicon.clone(), heir.cloned());
        for word in before.words().filter(|word| word.defaults.concepts.contains(id)) {
            let mut word = (**word).clone();
            follow(&mut word.defaults.concepts, id, heirs.as_slice());
            self.change(Change::word(word))?;
        }
        for entry in before
            .entries()
            .filter(|entry| entry.details.concepts.as_ref().is_some_and(|concepts| concepts.contains(id)))
        {
            let mut entry = (**entry).clone();
            entry.details.concepts.iter_mut().for_each(|concepts| follow(concepts, id, heirs.as_slice()));
            self.change(Change::entry(entry))?;
        }
        let mut lattice = before.lattice().clone();
        lattice.weights.remove(id);
        lattice.expectations.remove(id);
        follow(&mut lattice.compounding.adds, id, heirs.as_slice());
        lattice
            .compounding
            .rules
            .retain_mut(|rule| rule.action != *id || heir.map(|heir| rule.action = heir.clone()).is_some());
        self.set_lattice(lattice)
    }

    pub(super) fn set_noun(&mut self, name: Text, noun: Option<Noun>) -> Outcome {
        let mut thesaurus = self.lexicon.thesaurus().clone();
        match noun {
            Some(noun) if !Noun::is_frequency(noun.frequency) => return refuse("A frequency is a number, 0 or more."),
            Some(noun) => thesaurus.nouns.insert(name, noun),
            None => thesaurus.nouns.remove(&name),
        };
        self.change(Change::Thesaurus(thesaurus))
    }
}
