//! A lexicon from a wordnet: its nouns as the thesaurus, and its verb synsets as the lattice.

mod database;
mod hierarchies;
mod omw;
mod records;
mod senses;
#[cfg(test)]
mod tests;

pub use hierarchies::{add_to_thesaurus, read_thesaurus};
pub(super) use senses::sense_id;

use super::tables::read_tagged_uses;
use super::{Error, Report, Source};
use crate::hierarchy::ClassId;
use crate::lexicon::languages::settings_for;
use crate::lexicon::{Change, Lattice, Lexicon, TaggedUse};
use database::Database;
use omw::Omw;
use records::PartOfSpeech;
use std::path::PathBuf;

#[derive(Clone, Debug)]
pub struct WordnetFiles {
    pub folder: PathBuf,
    /// A table of the Open Multilingual Wordnet.
    pub omw: Option<PathBuf>,
    /// Uses with their synsets, to learn restrictions from.
    pub uses: Option<PathBuf>,
}

pub struct Wordnet {
    /// Its senses have no restrictions yet.
    pub lexicon: Lexicon,
    pub examples: Vec<TaggedUse>,
}

impl WordnetFiles {
    pub fn read(&self, report: &mut Report) -> Result<Wordnet, Error> {
        let mut thesaurus = read_thesaurus(&self.folder, report)?;
        let verbs = Database::read(&self.folder, PartOfSpeech::Verb, report)?;
        let concepts = hierarchies::concepts(&verbs, report);

        let is_known = |id: &ClassId| thesaurus.classes.contains_key(id) || concepts.classes.contains_key(id);
        let omw = self.omw.as_deref().map(|path| Omw::read(path, is_known, report)).transpose()?;
        let examples = self.read_examples(&verbs, report)?;

        let mut settings = settings_for("en");
        settings.title = "WordNet".into();
        if let Some(omw) = &omw {
            hierarchies::add_nouns(&mut thesaurus, &omw.nouns);
        }
        let other_language = omw.as_ref().map(|omw| senses::add_positional_language(&mut settings, &omw.language));

        let mut lexicon = Lexicon::new(settings, thesaurus);
        lexicon.apply(Change::Lattice(Box::new(Lattice { concepts, ..Lattice::default() })));
        senses::add_own_verbs(&mut lexicon, &verbs, &examples);
        if let (Some(omw), Some(language)) = (&omw, &other_language) {
            senses::add_other_verbs(&mut lexicon, &omw.verbs, language);
        }
        Ok(Wordnet { lexicon, examples })
    }

    fn read_examples(&self, verbs: &Database, report: &mut Report) -> Result<Vec<TaggedUse>, Error> {
        let Some(path) = &self.uses else { return Ok(Vec::new()) };
        let known = senses::ids(verbs);
        read_tagged_uses(&Source::read(path, report)?, |sense| known.contains(sense), report)
    }
}
