use super::{Bench, Outcome, timed};
use crate::formats::{Report, Source, clauses};
use crate::lexicon::{Edit, Word};
use crate::selection::{Coverage, Selector};
use std::path::Path;
use std::time::Duration;

impl Bench {
    /// The frames, the clauses, the time to index the one and the time to select for the other.
    /// A small lexicon has only the words that the clauses use.
    pub fn select(&self, table: &Path, copies: usize, is_small: bool) -> Outcome<(usize, usize, Duration, Duration)> {
        let (mut lexicon, mut report) = (self.0.clone(), Report::default());
        let clauses = clauses::read(&Source::read(table, &mut report)?, &mut report)?;
        let verbs: rustc_hash::FxHashSet<_> = clauses.iter().flat_map(|clause| &clause.verbs).collect();
        let is_spare = |word: &Word| is_small && !verbs.contains(&word.orthography);
        for word in self.0.words().filter(|word| is_spare(word)) {
            Edit::DeleteWord(word.id.clone()).apply(&mut lexicon)?;
        }
        let clauses: Vec<_> = std::iter::repeat_n(&clauses, copies).flatten().cloned().collect();
        let (selector, indexing) = timed(|| Selector::new(&lexicon));
        let best = (0..3).map(|_| timed(|| Coverage::new(&selector, &clauses)).1).min().unwrap_or_default();
        Ok((lexicon.frame_count(), clauses.len(), indexing, best))
    }
}
