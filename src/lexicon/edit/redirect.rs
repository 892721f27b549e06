//! When a class or a concept is removed, whatever named it comes to name its successor.

use super::transaction::{Outcome, Transaction};
use crate::hierarchy::ClassId;
use crate::lexicon::{Body, Change, Entry, Restriction, Word};
use std::sync::Arc;

/// Puts `successor` where the list has `removed`, unless the list has it already.
pub(super) fn redirect_in_list(classes: &mut Vec<ClassId>, removed: &ClassId, successor: Option<&ClassId>) {
    let Some(place) = classes.iter().position(|class| class == removed) else { return };
    match successor {
        Some(successor) if !classes.contains(successor) => classes[place] = successor.clone(),
        _ => {
            classes.remove(place);
        }
    }
}

fn redirect_in_body(body: &mut Body, removed: &ClassId, successor: &ClassId) {
    match body {
        Body::Base(arguments) => {
            for argument in Arc::make_mut(arguments) {
                Restriction::redirect_list(&mut argument.restrictions, removed, successor);
            }
        }
        Body::Derived(alternation) => {
            for slot in &mut alternation.slots {
                if let Some(restrictions) = &mut slot.overrides.restrictions {
                    Restriction::redirect_list(restrictions, removed, successor);
                }
            }
        }
    }
}

impl Transaction<'_> {
    /// For a class of the thesaurus: in frames, in the decisions on trees, and in the lattice's restrictions.
    pub(super) fn redirect_restrictions(&mut self, removed: &ClassId, successor: &ClassId) -> Outcome {
        for frame in self.lexicon.frames_restricted_to(removed) {
            let mut entry = self.entry(&frame)?;
            redirect_in_body(&mut entry.body, removed, successor);
            self.change(Change::entry(entry));
        }

        let mut corpus = self.lexicon.corpus().clone();
        corpus.redirect(removed, successor);
        self.change(Change::Corpus(corpus.into()));

        let mut lattice = self.lexicon.lattice().clone();
        for rule in &mut lattice.compounding.rules {
            Restriction::redirect_list(&mut rule.restrictions, removed, successor);
        }
        for (concept, expectation) in &self.lexicon.lattice().expectations {
            let mut expectation = expectation.clone();
            Restriction::redirect_list(&mut expectation.subject, removed, successor);
            Restriction::redirect_list(&mut expectation.object, removed, successor);
            lattice.expectations.insert(concept.clone(), expectation);
        }
        self.set_lattice(lattice)
    }

    /// For a concept of the lattice: in words, in frames, and in the rules for compounds.
    pub(super) fn redirect_concept(&mut self, removed: &ClassId, successor: Option<&ClassId>) -> Outcome {
        let before = self.lexicon.clone();
        for word in before.words().filter(|word| word.defaults.concepts.contains(removed)) {
            let mut word = Word::clone(word);
            redirect_in_list(&mut word.defaults.concepts, removed, successor);
            self.change(Change::word(word));
        }

        for entry in before.entries() {
            if let Some(concepts) = &entry.details.concepts
                && concepts.contains(removed)
            {
                let mut concepts = concepts.clone();
                redirect_in_list(&mut concepts, removed, successor);
                let mut entry = Entry::clone(entry);
                entry.details.concepts = Some(concepts);
                self.change(Change::entry(entry));
            }
        }

        let mut lattice = before.lattice().clone();
        lattice.weights.remove(removed);
        lattice.expectations.remove(removed);
        redirect_in_list(&mut lattice.compounding.adds, removed, successor);
        let rules = &mut lattice.compounding.rules;
        match successor {
            Some(successor) => {
                for rule in rules.iter_mut().filter(|rule| rule.action == *removed) {
                    rule.action = successor.clone();
                }
            }
            None => rules.retain(|rule| rule.action != *removed),
        }
        self.set_lattice(lattice)
    }
}
