//! Edits to the thesaurus.

use super::{Outcome, Transaction, refuse};
use crate::hierarchy::{Class, ClassId, Noun, Relation};
use crate::lexicon::Change;
use crate::text::{Text, counted};

impl Transaction<'_> {
    pub(super) fn set_class(&mut self, id: ClassId, mut class: Class) -> Outcome {
        // The order in which a file lists them.
        class.parents.sort_by_key(|parent| parent.relation == Relation::HasA);
        let mut thesaurus = self.lexicon.thesaurus().clone();
        for parent in &class.parents {
            if thesaurus.ancestors(&parent.class).contains(&&id) {
                let (label, parent) = (thesaurus.label(&id), thesaurus.label(&parent.class));
                return refuse(format!("“{label}” cannot go under “{parent}”: it would be its own ancestor."));
            }
            if !thesaurus.classes.contains_key(&parent.class) {
                return refuse("That parent is no longer in the thesaurus.");
            }
        }
        thesaurus.classes.insert(id, class);
        self.change(Change::Thesaurus(thesaurus))
    }

    /// Its subclasses and nouns move up to its parents.
    pub(super) fn delete_class(&mut self, id: &ClassId) -> Outcome {
        let old = self.lexicon.thesaurus();
        let uses = self.lexicon.frames_restricted_to(id).len();
        if uses > 0 {
            return refuse(format!("“{}” restricts {}. Change that first.", old.label(id), counted(uses, "frame")));
        }
        let mut thesaurus = old.clone();
        let Some(deleted) = thesaurus.classes.remove(id) else { return Ok(()) };
        for (child, class) in old.classes.iter().filter(|(child, _)| old.parents(child).any(|parent| parent == id)) {
            let mut class = class.clone();
            class.parents.retain(|parent| parent.class != *id);
            let new = deleted.parents.iter().filter(|new| old.parents(child).all(|parent| *parent != new.class));
            class.parents.extend(new.cloned());
            thesaurus.classes.insert(child.clone(), class);
        }
        for (name, noun) in old.nouns.iter().filter(|(_, noun)| noun.classes.contains(id)) {
            let heir = deleted.parents.first().map(|parent| &parent.class).filter(|heir| !noun.classes.contains(heir));
            let classes = noun.classes.iter().filter_map(|class| if class == id { heir } else { Some(class) });
            thesaurus.nouns.insert(name.clone(), Noun { classes: classes.cloned().collect(), ..*noun });
        }
        self.change(Change::Thesaurus(thesaurus))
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
