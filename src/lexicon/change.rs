//! The only way to alter a lexicon. Applying a change returns the change that undoes it.

use super::{
    Corpus, Entry, FrameId, Grammar, Lattice, Lexicon, Link, PendingNote, RealDifference, Sample, Settings, Verdict,
    Word, WordId,
};
use crate::hierarchy::Hierarchy;
use std::mem::replace;
use std::sync::Arc;

/// Replaces one record. `None` and an empty list stand for "absent".
#[derive(Clone, Debug)]
pub enum Change {
    Word(WordId, Option<Arc<Word>>),
    Order(imbl::Vector<WordId>),
    Entry(FrameId, Option<Arc<Entry>>),
    Verdicts(Link, Vec<Verdict>),
    PendingNotes(Link, Vec<PendingNote>),
    Samples(Arc<[Sample]>),
    RealDifferences(imbl::OrdSet<RealDifference>),
    Thesaurus(Hierarchy),
    Lattice(Box<Lattice>),
    Corpus(Arc<Corpus>),
    Grammar(Arc<Grammar>),
    Settings(Arc<Settings>),
}

impl Change {
    pub fn word(word: Word) -> Self {
        Self::Word(word.id.clone(), Some(Arc::new(word)))
    }

    pub fn entry(entry: Entry) -> Self {
        Self::Entry(entry.id.clone(), Some(Arc::new(entry)))
    }
}

impl Lexicon {
    pub fn apply(&mut self, change: Change) -> Change {
        match change {
            Change::Word(id, word) => {
                let old = match word {
                    Some(word) => self.words.insert(id.clone(), word),
                    None => self.words.remove(&id),
                };
                Change::Word(id, old)
            }
            Change::Order(order) => Change::Order(replace(&mut self.order, order)),
            Change::Entry(id, entry) => {
                let old = self.replace_entry(&id, entry);
                Change::Entry(id, old)
            }
            Change::Verdicts(link, verdicts) => {
                let old = if verdicts.is_empty() {
                    self.verdicts.remove(&link)
                } else {
                    self.verdicts.insert(link.clone(), verdicts)
                };
                Change::Verdicts(link, old.unwrap_or_default())
            }
            Change::PendingNotes(link, notes) => {
                let old = if notes.is_empty() {
                    self.pending_notes.remove(&link)
                } else {
                    self.pending_notes.insert(link.clone(), notes)
                };
                Change::PendingNotes(link, old.unwrap_or_default())
            }
            Change::Samples(samples) => Change::Samples(replace(&mut self.samples, samples)),
            Change::RealDifferences(marks) => Change::RealDifferences(replace(&mut self.real_differences, marks)),
            Change::Thesaurus(thesaurus) => Change::Thesaurus(replace(&mut self.thesaurus, thesaurus)),
            Change::Lattice(lattice) => {
                let old = replace(&mut self.lattice, lattice.into());
                Change::Lattice(Box::new(Arc::unwrap_or_clone(old)))
            }
            Change::Corpus(corpus) => Change::Corpus(replace(&mut self.corpus, corpus)),
            Change::Grammar(grammar) => Change::Grammar(replace(&mut self.grammar, grammar)),
            Change::Settings(settings) => Change::Settings(replace(&mut self.settings, settings)),
        }
    }

    /// Whether applying the change would leave everything as it is.
    pub fn already_has(&self, change: &Change) -> bool {
        match change {
            Change::Word(id, word) => self.words.get(id) == word.as_ref(),
            Change::Order(order) => self.order == *order,
            Change::Entry(id, entry) => self.entries.get(id) == entry.as_ref(),
            Change::Verdicts(link, verdicts) => self.verdicts_on(link) == verdicts,
            Change::PendingNotes(link, notes) => self.pending_notes_on(link) == notes,
            Change::Samples(samples) => self.samples == *samples,
            Change::RealDifferences(marks) => self.real_differences == *marks,
            Change::Thesaurus(thesaurus) => self.thesaurus == *thesaurus,
            Change::Lattice(lattice) => *self.lattice == **lattice,
            Change::Corpus(corpus) => self.corpus == *corpus,
            Change::Grammar(grammar) => self.grammar == *grammar,
            Change::Settings(settings) => self.settings == *settings,
        }
    }

    /// Appends a word with its frames, for readers that build a lexicon.
    pub fn push_word(&mut self, mut word: Word, entries: Vec<Entry>) {
        word.frames = entries.iter().map(|entry| entry.id.clone()).collect();
        self.order.push_back(word.id.clone());
        self.apply(Change::word(word));
        for entry in entries {
            self.apply(Change::entry(entry));
        }
    }

    /// Keeps the index of derived frames in step, and returns the old entry.
    fn replace_entry(&mut self, id: &FrameId, entry: Option<Arc<Entry>>) -> Option<Arc<Entry>> {
        let base_of = |entry: &Option<Arc<Entry>>| Some(entry.as_ref()?.alternation()?.base.clone());
        let new_base = base_of(&entry);
        let old = match entry {
            Some(entry) => self.entries.insert(id.clone(), entry),
            None => self.entries.remove(id),
        };

        if let Some(base) = base_of(&old) {
            let mut frames = self.derived.remove(&base).unwrap_or_default();
            frames.retain(|frame| frame != id);
            if !frames.is_empty() {
                self.derived.insert(base, frames);
            }
        }
        if let Some(base) = new_base {
            let frames = self.derived.entry(base).or_default();
            frames.insert(frames.partition_point(|frame| frame < id), id.clone());
        }
        old
    }
}
