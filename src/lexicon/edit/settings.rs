//! Edits to parts of the settings.

use super::transaction::Transaction;
use crate::lexicon::{Change, Conflict, NamedType, Pattern, Settings};
use crate::text::Text;

impl Transaction<'_> {
    /// An empty name leaves the type unnamed.
    pub(super) fn name_type(&mut self, pattern: Pattern, name: Text) {
        let mut settings = Settings::clone(self.lexicon.settings());
        match settings.types.iter_mut().find(|named| named.pattern == pattern) {
            Some(named) => named.name = name,
            None => settings.types.push(NamedType { name, pattern }),
        }
        settings.types.retain(|named| !named.name.is_empty());
        self.change(Change::Settings(settings.into()));
    }

    pub(super) fn settle_conflict(&mut self, conflict: &Conflict) {
        let mut settings = Settings::clone(self.lexicon.settings());
        settings.conflicts.retain(|other| other != conflict);
        self.change(Change::Settings(settings.into()));
    }
}
