//! A lexicon from a wordnet: its nouns as the thesaurus, and its verb synsets as the lattice.

mod database;
mod hierarchies;
mod lmf;
mod omw;
mod records;
mod senses;
#[cfg(test)]
mod tests;

pub use database::folder_at;
pub use hierarchies::{add_to_thesaurus, read_thesaurus};
pub use lmf::is_lmf;
pub(super) use senses::sense_id;

use super::tables::read_tagged_uses;
use super::{Error, Report, Source};
use crate::hierarchy::{ClassId, Hierarchy};
use crate::lexicon::languages::settings_for;
use crate::lexicon::{Change, LanguageCode, Lattice, Lexicon, TaggedUse};
use crate::text::Text;
use database::Database;
use omw::Omw;
use records::PartOfSpeech;
use senses::Verbs;
use std::path::{Path, PathBuf};

#[derive(Clone, Debug)]
pub struct WordnetFiles {
    /// One folder of Princeton's database files, or any number of WN-LMF files and folders. There is at least one.
    pub paths: Vec<PathBuf>,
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

/// What wordnets hold, whatever their format.
struct Contents {
    title: Text,
    thesaurus: Hierarchy,
    concepts: Hierarchy,
    /// There is at least one.
    languages: Vec<Verbs>,
}

impl Contents {
    fn of_database(folder: &Path, report: &mut Report) -> Result<Self, Error> {
        let thesaurus = hierarchies::database_nouns(folder, report)?;
        let verbs = Database::read(folder, PartOfSpeech::Verb, report)?;
        let concepts = hierarchies::concepts(&verbs, report);
        Ok(Self { title: "WordNet".into(), thesaurus, concepts, languages: vec![Verbs::of_database(&verbs)] })
    }

    fn add_table(&mut self, path: &Path, report: &mut Report) -> Result<(), Error> {
        let is_known = |id: &ClassId| self.thesaurus.classes.contains_key(id) || self.concepts.classes.contains_key(id);
        let table = Omw::read(path, is_known, report)?;
        if self.languages[1..].iter().any(|verbs| verbs.language.eq_ignore_ascii_case(&table.language)) {
            return Err(Error::new(path, None, format!("the wordnets have words in “{}” already", table.language)));
        }
        hierarchies::add_nouns(&mut self.thesaurus, &table.nouns);
        self.languages.push(Verbs::of_table(&table));
        Ok(())
    }

    fn into_lexicon(self) -> Lexicon {
        let mut settings = settings_for(&self.languages[0].language);
        settings.title = self.title;
        let codes: Vec<LanguageCode> = self
            .languages
            .iter()
            .map(|verbs| senses::add_positional_language(&mut settings, &verbs.language))
            .collect();

        let mut lexicon = Lexicon::new(settings, self.thesaurus);
        lexicon.apply(Change::Lattice(Box::new(Lattice { concepts: self.concepts, ..Lattice::default() })));
        for (place, verbs) in self.languages.into_iter().enumerate() {
            verbs.add_to(&mut lexicon, (place > 0).then(|| &codes[place]));
        }
        lexicon
    }
}

impl WordnetFiles {
    pub fn read(&self, report: &mut Report) -> Result<Wordnet, Error> {
        let mut contents = match self.paths.iter().find_map(|path| database::folder_at(path)) {
            None => lmf::read(&self.paths, report)?,
            Some(folder) if self.paths.len() == 1 => Contents::of_database(folder, report)?,
            Some(folder) => {
                let cause = "database files have no ILI ids, so no other wordnet can be joined to them. \
                    Give all the wordnets as WN-LMF, or the other language as a table of lemmas";
                return Err(Error::new(folder, None, cause));
            }
        };
        if let Some(path) = &self.omw {
            contents.add_table(path, report)?;
        }

        let mut examples = Vec::new();
        if let Some(path) = &self.uses {
            let known = contents.languages[0].ids();
            examples = read_tagged_uses(&Source::read(path, report)?, |sense| known.contains(sense), report)?;
            contents.languages[0].prepare_for(&examples);
        }
        Ok(Wordnet { lexicon: contents.into_lexicon(), examples })
    }
}
