//! Attaching senses to the concepts that stand for verb classes.

use super::Edit;
use super::transaction::{Outcome, Transaction};
use crate::hierarchy::ClassId;
use crate::lexicon::{ClassName, DetailValue, Details, Frame, FrameId, Lexicon, VerbClasses};
use crate::lists::union;
use rustc_hash::FxHashSet;

impl Edit {
    /// Makes the classes concepts of the lattice, and attaches each sense to those that it names.
    pub fn add_verb_classes(classes: &VerbClasses, lexicon: &Lexicon) -> Self {
        let mut lattice = lexicon.lattice().clone();
        classes.add_to(&mut lattice.concepts);

        let mut edits = vec![Self::SetLattice(Box::new(lattice))];
        edits.extend(Self::reattach(lexicon, |frame| union(&frame.details.concepts, &frame.details.class_concepts())));
        Self::Several("Add verb classes".into(), edits)
    }

    /// The edits after which each frame has the concepts that `concepts_of` gives it, whatever it inherits.
    pub fn reattach(lexicon: &Lexicon, concepts_of: impl Fn(&Frame) -> Vec<ClassId>) -> Vec<Self> {
        let mut bases_first: Vec<_> = lexicon.entries().collect();
        bases_first.sort_by_cached_key(|entry| lexicon.bases_of(entry).count());

        let mut edits = Vec::new();
        let mut edited = FxHashSet::default();
        for entry in bases_first {
            let Some(frame) = lexicon.frame(&entry.id) else { continue };
            let concepts = concepts_of(&frame);
            let has_edited_base = entry.alternation().is_some_and(|alternation| edited.contains(&alternation.base));
            if has_edited_base || concepts != frame.details.concepts {
                edited.insert(&entry.id);
                edits.push(Self::SetDetail(frame.id, DetailValue::Concepts(concepts)));
            }
        }
        edits
    }
}

impl Lexicon {
    /// For an import, which has nothing to undo.
    pub fn add_verb_classes(&mut self, classes: &VerbClasses) {
        if classes.count() > 0 {
            // It names no frame that is gone and sets no weight, so it cannot be refused.
            let _ = Edit::add_verb_classes(classes, self).apply(self);
        }
    }
}

impl Transaction<'_> {
    /// Moves a frame from the concepts of the classes that it had to those of the classes that it has now.
    pub(super) fn follow_classes(&mut self, id: &FrameId, before: &Details) -> Outcome {
        let now = self.frame(id)?.details;
        if now.classes == before.classes || !self.lexicon.has_classes_in_lattice() {
            return Ok(());
        }

        let mut lattice = self.lexicon.lattice().clone();
        VerbClasses::from_iter(ClassName::all_in(&now.classes)).add_to(&mut lattice.concepts);
        self.set_lattice(lattice)?;

        let left = before.class_concepts();
        let others: Vec<ClassId> = now.concepts.iter().filter(|concept| !left.contains(concept)).cloned().collect();
        self.set_detail(id, DetailValue::Concepts(union(&others, &now.class_concepts())))
    }
}
