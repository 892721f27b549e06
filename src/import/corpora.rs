//! Reading the corpora that a lexicon remembers into an index.

use super::{Added, plain_text};
use crate::evidence::{Index, IndexBuilder};
use crate::formats::{Diagnostic, Error, Report, Source, clauses, corpus_files, treebank};
use crate::lexicon::{Checksum, Clause, CorpusFile, Edit, Lexicon};
use crate::progress::Progress;
use crate::text::Text;
use std::path::Path;
use std::sync::Arc;
use std::time::SystemTime;

/// The one place where each kind of corpus file becomes clauses.
fn read_clauses(path: &Path, lexicon: &Lexicon, report: &mut Report, take: impl FnMut(Clause)) -> Result<(), Error> {
    if treebank::recognises(path) {
        treebank::Treebank::open(&[path.to_owned()], report)?.read(report, take)?;
        return Ok(());
    }
    let source = Source::read(path, report)?;
    if plain_text::recognises(&source) {
        return plain_text::read(&source, lexicon, report, take);
    }
    clauses::read(&source, report)?.into_iter().for_each(take);
    Ok(())
}

/// Enough to see, without reading a file, that it has been written to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp {
    length: u64,
    modified: Option<SystemTime>,
}

impl Stamp {
    /// `None` if the file is not there.
    pub fn of(path: &Path) -> Option<Self> {
        let about = std::fs::metadata(path).ok()?;
        Some(Self { length: about.len(), modified: about.modified().ok() })
    }
}

/// How the reading of one corpus went.
pub struct CorpusReading {
    pub file: Text,
    pub stamp: Option<Stamp>,
    pub checksum: Checksum,
    pub clauses: usize,
    /// Such as the sentences that were passed over.
    pub warnings: Vec<Diagnostic>,
    pub error: Option<Error>,
}

/// What the user should know of a corpus before she trusts its counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trouble {
    Missing,
    Unreadable,
    Empty,
    Changed,
}

impl Trouble {
    /// It follows the file's name.
    pub fn text(self) -> &'static str {
        match self {
            Self::Missing => "is missing",
            Self::Unreadable => "cannot be read",
            Self::Empty => "has no clauses",
            Self::Changed => "has changed since it was added",
        }
    }
}

impl CorpusReading {
    pub fn trouble(&self, corpus: &CorpusFile) -> Option<Trouble> {
        if self.stamp.is_none() {
            Some(Trouble::Missing)
        } else if self.error.is_some() {
            Some(Trouble::Unreadable)
        } else if self.clauses == 0 {
            Some(Trouble::Empty)
        } else if corpus.seen != Checksum::default() && corpus.seen != self.checksum {
            Some(Trouble::Changed)
        } else {
            None
        }
    }
}

pub struct Indexed {
    pub index: Arc<Index>,
    /// For each corpus of the lexicon.
    pub readings: Vec<CorpusReading>,
}

/// A corpus that cannot be read does not keep the others out. It fails only if it is cancelled, or the disk is full.
pub fn index(lexicon: &Lexicon, progress: &Arc<Progress>) -> Result<Indexed, Error> {
    let unwritable = |error: std::io::Error| Error::io(&std::env::temp_dir(), "keep the sentences in", &error);
    let mut builder = IndexBuilder::new().map_err(unwritable)?;
    let mut readings = Vec::new();

    for corpus in &lexicon.settings().corpora {
        let path = corpus.path();
        let mut report = Report::watched_by(progress);
        report.begin(path)?;

        let stamp = Stamp::of(path);
        let mut clauses = 0;
        let mut written = Ok(());
        let add = |clause| {
            if written.is_ok() {
                clauses += 1;
                written = builder.add(clause, corpus.name());
            }
        };
        let read =
            corpus_files::checksum(path).and_then(|sum| read_clauses(path, lexicon, &mut report, add).map(|()| sum));
        written.map_err(unwritable)?;
        report.go_on(path)?;

        let error = read.as_ref().err().cloned();
        let checksum = read.unwrap_or_default();
        readings.push(CorpusReading {
            file: corpus.file.clone(),
            stamp,
            checksum,
            clauses,
            warnings: report.warnings,
            error,
        });
    }
    Ok(Indexed { index: Arc::new(builder.finish().map_err(unwritable)?), readings })
}

/// The edit that makes the lexicon remember a file, maybe in place of one that has moved.
pub(super) fn add(path: &Path, replaces: Option<&CorpusFile>) -> Result<Added, Error> {
    let corpus = corpus_files::remember(path)?;
    let summary = format!("Added {} as a corpus of this lexicon.", corpus.name());
    let edit = match replaces {
        Some(old) => {
            // It is still told if the file is not the one that was lost.
            let corpus = CorpusFile { seen: old.seen.clone(), ..corpus };
            Edit::Several(
                "Locate corpus".into(),
                vec![Edit::RemoveCorpusFile(old.clone()), Edit::PutCorpusFile(corpus)],
            )
        }
        None => Edit::PutCorpusFile(corpus),
    };
    Ok(Added { edit, summary })
}
