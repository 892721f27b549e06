//! Edits to parts of the settings.

use super::transaction::{Outcome, Transaction, refuse};
use crate::lexicon::{Change, Conflict, CorpusFile, NamedType, Pattern, Settings, TableView, VerbPattern};
use crate::text::Text;

impl Transaction<'_> {
    /// An empty name leaves the type unnamed.
    pub(super) fn name_type(&mut self, pattern: Pattern, name: Text) {
        self.change_settings(|settings| {
            match settings.types.iter_mut().find(|named| named.pattern == pattern) {
                Some(named) => named.name = name,
                None => settings.types.push(NamedType { name, pattern }),
            }
            settings.types.retain(|named| !named.name.is_empty());
        });
    }

    pub(super) fn save_view(&mut self, view: TableView) -> Outcome {
        if view.name.is_empty() {
            return refuse("A view needs a name.");
        }
        self.change_settings(|settings| {
            settings.views.retain(|other| other.name != view.name);
            let place = settings.views.partition_point(|other| other.name < view.name);
            settings.views.insert(place, view);
        });
        Ok(())
    }

    pub(super) fn delete_view(&mut self, name: &str) {
        self.change_settings(|settings| settings.views.retain(|view| view.name != name));
    }

    pub(super) fn settle_conflict(&mut self, conflict: &Conflict) {
        self.change_settings(|settings| settings.conflicts.retain(|other| other != conflict));
    }

    pub(super) fn put_corpus_file(&mut self, corpus: CorpusFile) {
        self.change_settings(|settings| match settings.corpora.iter_mut().find(|old| old.file == corpus.file) {
            Some(old) => *old = corpus,
            None => settings.corpora.push(corpus),
        });
    }

    pub(super) fn remove_corpus_file(&mut self, corpus: &CorpusFile) {
        self.change_settings(|settings| settings.corpora.retain(|other| other.file != corpus.file));
    }

    pub(super) fn reject_draft(&mut self, pattern: VerbPattern, is_rejected: bool) {
        self.change_settings(|settings| {
            if is_rejected {
                settings.rejected_drafts.insert(pattern);
            } else {
                settings.rejected_drafts.remove(&pattern);
            }
        });
    }

    pub(super) fn change_settings(&mut self, change: impl FnOnce(&mut Settings)) {
        let mut settings = Settings::clone(self.lexicon.settings());
        change(&mut settings);
        self.change(Change::Settings(settings.into()));
    }
}
