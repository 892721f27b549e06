//! Handles on the internals for `benches/` and the tests on real data. This is no part of the public API and may change at any time.

mod extraction;
mod hidden_case;
mod japanese;
mod lattice;
mod measure;
mod ranking;
mod scale;
mod selection;
mod treebanks;
#[cfg(feature = "gui")]
mod window;
mod wordnet;

pub use crate::alternation::Scope;
pub use extraction::RankingTimes;
pub use hidden_case::{Accuracy, HiddenCases};
pub use lattice::{ConSimTimes, LatticePart, VerbNet};
pub use measure::{median_of, peak_megabytes, peak_memory, processor_time, spread, timed};
pub use ranking::{Card, Review};
pub use selection::SelectionTimes;
pub use treebanks::{CorpusIndex, HeldOut};
#[cfg(feature = "gui")]
pub use window::{Input, Window};
pub use wordnet::{Nouns, import_wordnet};

use crate::document::LexiconFile;
use crate::formats::Report;
use crate::import::{Request, dictionary};
use crate::lexicon::{Finder, Lexicon, SearchIndex};
use std::path::{Path, PathBuf};
use std::time::Duration;

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

/// For each text, the headwords that the window's search box lists, in its order.
pub fn words_found(lexicon: &Path, texts: &[&str]) -> Outcome<Vec<Vec<String>>> {
    let (_, lexicon) = LexiconFile::open(lexicon)?;
    let finder = Finder::new(lexicon.clone(), SearchIndex::new(&lexicon));
    let headwords = |text: &&str| {
        let words = finder.words_mentioning(text).into_iter().filter_map(|id| lexicon.word(id));
        words.map(|word| word.headword().to_string()).collect()
    };
    Ok(texts.iter().map(headwords).collect())
}

/// A file or folder of the real data.
pub fn data(name: &str) -> Outcome<PathBuf> {
    let data =
        std::env::var_os("FRAMEWRIGHT_DATA").ok_or(format!("set FRAMEWRIGHT_DATA to the folder that holds {name}"))?;
    Ok(Path::new(&data).join(name))
}

/// A lexicon to measure on.
pub struct Bench {
    lexicon: Lexicon,
}

impl Bench {
    pub fn import(folder: &Path) -> Outcome<Self> {
        let mut request = Request::new(&dictionary::SOURCE, folder.join("frames.tsv"));
        request.give(&dictionary::THESAURUS, folder.join("thesaurus.tsv"));
        request.give(&dictionary::NOUNS, folder.join("nouns.tsv"));
        Ok(Self { lexicon: request.run(&mut Report::default())? })
    }

    /// With no thesaurus, no nouns and no language named.
    pub fn import_frames(table: &Path) -> Outcome<Self> {
        Ok(Self { lexicon: Request::new(&dictionary::SOURCE, table.to_owned()).run(&mut Report::default())? })
    }

    pub fn sample() -> Self {
        Self { lexicon: crate::formats::sample() }
    }

    pub fn open(path: &Path) -> Outcome<Self> {
        let (_, lexicon) = LexiconFile::open(path)?;
        Ok(Self { lexicon })
    }

    pub fn save(&self, path: &Path) -> Outcome<Duration> {
        let (saved, time) = timed(|| LexiconFile::create(path, &self.lexicon));
        saved?;
        Ok(time)
    }

    pub fn frame_count(&self) -> usize {
        self.lexicon.frame_count()
    }
}
