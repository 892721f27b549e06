//! Edits that come as another state of the whole lexicon. Only the records that differ go into the undo step.

use super::{Outcome, Transaction};
use crate::lexicon::{Change, Conflict, Lexicon, Settings};

impl Transaction<'_> {
    pub(super) fn replace(&mut self, new: &Lexicon) -> Outcome {
        let old = self.lexicon.clone();
        let words =
            old.words().chain(new.words()).map(|word| Change::Word(word.id.clone(), new.word(&word.id).cloned()));
        let entries = old
            .entries()
            .chain(new.entries())
            .map(|entry| Change::Entry(entry.id.clone(), new.entry(&entry.id).cloned()));
        let links = old.verdicts().keys().chain(new.verdicts().keys());
        let verdicts = links.map(|link| Change::Verdicts(link.clone(), new.verdicts_on(link).to_vec()));
        let rest = [
            Change::Order(new.word_order().clone()),
            Change::Samples(new.samples().into()),
            Change::RealDifferences(new.real_differences().clone()),
            Change::Thesaurus(new.thesaurus().clone()),
            Change::Lattice(Box::new(new.lattice().clone())),
            Change::Corpus(new.corpus().clone().into()),
            Change::Grammar(new.grammar().clone().into()),
            Change::Settings(new.settings().clone()),
        ];
        words.chain(entries).chain(verdicts).chain(rest).try_for_each(|change| self.change(change))
    }

    pub(super) fn settle_conflict(&mut self, conflict: &Conflict) -> Outcome {
        let mut settings = Settings::clone(self.lexicon.settings());
        settings.conflicts.retain(|other| other != conflict);
        self.change(Change::Settings(settings.into()))
    }
}
