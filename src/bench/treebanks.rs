//! Drafting from treebanks, and indexing them.

use super::{Bench, Outcome};
use crate::evidence::{Evidence, Index};
use crate::formats::Report;
use crate::formats::treebank::Treebank;
use crate::import::{Request, conllu, corpora};
use crate::lexicon::{Checksum, CorpusFile, Edit, Obligatoriness, Settings};
use crate::progress::Progress;
use crate::selection::{Coverage, Selector};
use std::path::Path;
use std::sync::Arc;

/// How a lexicon does on clauses that it was not drafted from.
pub struct HeldOut {
    /// The clauses whose verbs it has, and those of them that fit.
    pub known: usize,
    pub fitted: usize,
    /// Its slots other than subjects, and those of them that are optional.
    pub slots: usize,
    pub optional: usize,
}

pub struct CorpusIndex(Arc<Index>);

impl Bench {
    pub fn draft(treebank: &Path) -> Outcome<Self> {
        Ok(Self { lexicon: Request::new(&conllu::SOURCE, treebank.to_owned()).run(&mut Report::default())? })
    }

    /// The lexicon with this as its only corpus.
    pub fn with_corpus(&self, file: &Path) -> Outcome<Self> {
        let corpus =
            CorpusFile { file: file.to_str().ok_or("the path is not Unicode")?.into(), seen: Checksum::default() };
        let settings = Settings { corpora: vec![corpus], ..Settings::clone(self.lexicon.settings()) };
        let mut lexicon = self.lexicon.clone();
        Edit::SetSettings(Box::new(settings)).apply(&mut lexicon)?;
        Ok(Self { lexicon })
    }

    pub fn try_on(&self, treebank: &Path) -> Outcome<HeldOut> {
        let report = &mut Report::default();
        let clauses = Treebank::open(&[treebank.to_owned()], report)?.clauses(report)?;
        let coverage = Coverage::new(&Selector::new(&self.lexicon), &clauses);
        let fitted: usize = coverage.fitted.iter().map(|group| group.members.len()).sum();
        let misfits = coverage.unfitted.iter().filter(|group| group.is_known).map(|group| group.members.len());

        let mut held_out = HeldOut { known: fitted + misfits.sum::<usize>(), fitted, slots: 0, optional: 0 };
        for frame in self.lexicon.frames() {
            for argument in frame.arguments.iter().skip(1) {
                held_out.slots += 1;
                held_out.optional += usize::from(argument.obligatory == Obligatoriness::Optional);
            }
        }
        Ok(held_out)
    }

    /// Reads its corpora, as the window does.
    pub fn index(&self) -> Outcome<CorpusIndex> {
        let indexed = corpora::index(&self.lexicon, &Arc::default())?;
        match indexed.readings.into_iter().find_map(|reading| reading.error) {
            Some(error) => Err(error.into()),
            None => Ok(CorpusIndex(indexed.index)),
        }
    }

    /// Drafts the proposals and matches every clause. Returns how many clauses there are.
    pub fn gather_evidence(&self, index: &CorpusIndex) -> Outcome<usize> {
        Ok(Evidence::new(index.0.clone(), &self.lexicon, None, &Progress::default())?.counts.all())
    }
}
