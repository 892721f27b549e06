//! Replacing the whole lexicon, as a merge does. Only the records that differ go into the undo step.

use super::transaction::Transaction;
use crate::lexicon::{Change, Lexicon};

impl Transaction<'_> {
    pub(super) fn replace(&mut self, new: &Lexicon) {
        let old = self.lexicon.clone();
        for word in old.words().chain(new.words()) {
            self.change(Change::Word(word.id.clone(), new.word(&word.id).cloned()));
        }
        for entry in old.entries().chain(new.entries()) {
            self.change(Change::Entry(entry.id.clone(), new.entry(&entry.id).cloned()));
        }
        for link in old.verdicts().keys().chain(new.verdicts().keys()) {
            self.change(Change::Verdicts(link.clone(), new.verdicts_on(link).to_vec()));
        }
        for link in old.pending_notes().keys().chain(new.pending_notes().keys()) {
            self.change(Change::PendingNotes(link.clone(), new.pending_notes_on(link).to_vec()));
        }

        self.change(Change::Order(new.word_order().clone()));
        self.change(Change::Samples(new.samples().into()));
        self.change(Change::RealDifferences(new.real_differences().clone()));
        self.change(Change::Thesaurus(new.thesaurus().clone()));
        self.change(Change::Lattice(Box::new(new.lattice().clone())));
        self.change(Change::Corpus(new.corpus().clone().into()));
        self.change(Change::Grammar(new.grammar().clone().into()));
        self.change(Change::Settings(new.settings().clone()));
    }
}
