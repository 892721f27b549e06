//! The time that frame selection takes.

use super::{Bench, Outcome, timed};
use crate::formats::{Report, Source, clauses};
use crate::lexicon::{Clause, Edit};
use crate::selection::{Coverage, Selector};
use rustc_hash::FxHashSet;
use std::path::Path;
use std::time::Duration;

/// The quickest of this many runs counts.
const RUNS: usize = 3;

pub struct SelectionTimes {
    pub frames: usize,
    pub clauses: usize,
    /// Of the frames.
    pub indexing: Duration,
    /// For all the clauses.
    pub selecting: Duration,
}

impl Bench {
    /// A dictionary of just the words that a table of clauses uses.
    pub fn with_only_verbs_of(&self, table: &Path) -> Outcome<Self> {
        let clauses = read_clauses(table)?;
        let verbs: FxHashSet<_> = clauses.iter().flat_map(|clause| &clause.verbs).collect();

        let mut lexicon = self.lexicon.clone();
        for word in self.lexicon.words() {
            if !verbs.contains(&word.orthography) {
                Edit::DeleteWord(word.id.clone()).apply(&mut lexicon)?;
            }
        }
        Ok(Self { lexicon })
    }

    /// Selects a frame for each clause of a table that is repeated `copies` times.
    pub fn select(&self, table: &Path, copies: usize) -> Outcome<SelectionTimes> {
        let clauses: Vec<Clause> = std::iter::repeat_n(read_clauses(table)?, copies).flatten().collect();
        let (selector, indexing) = timed(|| Selector::new(&self.lexicon));

        let mut selecting = Duration::MAX;
        for _ in 0..RUNS {
            let (_, time) = timed(|| Coverage::new(&selector, &clauses));
            selecting = selecting.min(time);
        }
        Ok(SelectionTimes { frames: self.frame_count(), clauses: clauses.len(), indexing, selecting })
    }
}

fn read_clauses(table: &Path) -> Outcome<Vec<Clause>> {
    let mut report = Report::default();
    let source = Source::read(table, &mut report)?;
    Ok(clauses::read(&source, &mut report)?)
}
