use super::Outcome;
use crate::document::LexiconFile;
use crate::formats::Report;
use crate::formats::wordnet::{WordnetFiles, read_thesaurus};
use crate::hierarchy::{Hierarchy, Similarity};
use std::path::{Path, PathBuf};

pub fn import_wordnet(folder: PathBuf, omw: PathBuf, uses: PathBuf, output: &Path) -> Outcome<()> {
    let lexicon = crate::import::wordnet::read(
        &WordnetFiles { folder, omw: Some(omw), uses: Some(uses) },
        &mut Report::default(),
    )?;
    Ok(LexiconFile::create(output, &lexicon).map(drop)?)
}

pub struct Nouns(Hierarchy, Similarity);

impl Nouns {
    pub fn read(folder: &Path) -> Outcome<Self> {
        let nouns = read_thesaurus(folder, &mut Report::default())?;
        let similarity = Similarity::new(&nouns);
        Ok(Self(nouns, similarity))
    }

    /// The ids of the synsets that have one path to the root.
    pub fn with_one_path(&self) -> Vec<&str> {
        let has_one = |id: &_| self.0.ancestors(id).into_iter().all(|above| self.0.parents(above).count() < 2);
        self.0.classes.keys().filter(|id| has_one(id)).map(AsRef::as_ref).collect()
    }

    pub fn con_sim(&self, a: &str, b: &str) -> Option<f64> {
        Some(self.1.con_sim(self.1.concept(&a.into())?, self.1.concept(&b.into())?))
    }
}
