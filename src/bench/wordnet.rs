//! WordNet, as a large lexicon and as a large hierarchy.

use super::Outcome;
use crate::document::LexiconFile;
use crate::formats::Report;
use crate::formats::wordnet::{WordnetFiles, read_thesaurus};
use crate::hierarchy::{ClassId, Hierarchy, Similarity};
use std::path::{Path, PathBuf};

pub fn import_wordnet(folder: PathBuf, omw: PathBuf, uses: PathBuf, output: &Path) -> Outcome<()> {
    let files = WordnetFiles { paths: vec![folder], omw: Some(omw), uses: Some(uses) };
    let lexicon = crate::import::wordnet::read(&files, &mut Report::default())?;
    LexiconFile::create(output, &lexicon)?;
    Ok(())
}

pub struct Nouns {
    hierarchy: Hierarchy,
    similarity: Similarity,
}

impl Nouns {
    pub fn read(folder: &Path) -> Outcome<Self> {
        let hierarchy = read_thesaurus(folder, &mut Report::default())?;
        let similarity = Similarity::new(&hierarchy);
        Ok(Self { hierarchy, similarity })
    }

    /// The ids of the synsets that have one path to the root.
    pub fn with_one_path(&self) -> Vec<&str> {
        self.hierarchy.classes.keys().filter(|id| self.has_one_path(id)).map(AsRef::as_ref).collect()
    }

    fn has_one_path(&self, id: &ClassId) -> bool {
        self.hierarchy.ancestors(id).into_iter().all(|above| self.hierarchy.parents(above).count() <= 1)
    }

    pub fn con_sim(&self, a: &str, b: &str) -> Option<f64> {
        let a = self.similarity.concept(&a.into())?;
        let b = self.similarity.concept(&b.into())?;
        Some(self.similarity.con_sim(a, b))
    }
}
