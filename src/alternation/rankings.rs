//! The candidates of one revision with their verdicts: what the queue and `candidates` list.

use super::candidate::Candidate;
use super::extraction::Extraction;
use super::induced::Induced;
use super::learned::{Learning, Ranker};
use super::ranking::{Rank, Ranking, Row};
use super::summary::{Savings, TypeSummary};
use crate::hierarchy::Cohesion;
use crate::lexicon::{Lexicon, Link, Paradigm, Pattern, Status};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// From this confidence up, a link is more likely valid than not.
pub const LIKELY: f64 = 0.5;

pub struct Rankings {
    pub paper: Ranking,
    pub learned: Ranking,
    pub ranker: Ranker,
    /// How many frames await a verdict on a link that is more likely valid than not.
    pub likely: usize,
    pub duplicates: Vec<Link>,
    /// Over the paper's best link for each frame, as in its tables.
    pub types: Vec<TypeSummary>,
    pub accepted_types: Vec<TypeSummary>,
    /// The types of the best links of both ranks, the most promising first.
    pub patterns: Vec<Pattern>,
    pub savings: Savings,
    pub induced: Induced,
    pub cohesion: Arc<Cohesion>,
}

impl Rankings {
    /// The extraction must be up to date with the lexicon.
    pub fn new(extraction: &Extraction, lexicon: &Lexicon, learning: Learning) -> Self {
        let ranker = Ranker::new(extraction.ranker_input(), lexicon, learning);
        let decided = lexicon.verdicts().keys().cloned().chain(lexicon.folds()).collect();
        let builder = RowBuilder { extraction, lexicon, ranker: &ranker, decided };
        let paper_rows = builder.paper_rows();
        let learned_rows = builder.learned_rows(&paper_rows);

        let (paper, learned) = rayon::join(|| Ranking::new(paper_rows), || Ranking::new(learned_rows));
        let (patterns, savings) =
            rayon::join(|| promising_patterns(paper.rows.iter().chain(&learned.rows)), || Savings::of(lexicon));

        let is_likely = |row: &&Row| row.is_best && row.status.awaits_verdict() && row.confidence >= LIKELY;
        Self {
            likely: learned.rows.iter().filter(is_likely).count(),
            duplicates: extraction.duplicates(),
            types: TypeSummary::of(paper.rows.iter().filter(|row| row.is_best)),
            accepted_types: TypeSummary::of(paper.rows.iter().filter(|row| row.status.is_accepted())),
            patterns,
            savings,
            induced: ranker.induced(&learned.rows),
            cohesion: extraction.cohesion().clone(),
            paper,
            learned,
            ranker,
        }
    }

    pub fn ranking(&self, rank: Rank) -> &Ranking {
        match rank {
            Rank::Paper => &self.paper,
            Rank::Learned => &self.learned,
        }
    }

    /// Any link as a candidate. Unlike [`Candidate::of`], it knows the verbs that affixes relate.
    pub fn candidate(&self, link: &Link, lexicon: &Lexicon) -> Option<Candidate> {
        Some(self.ranker.with_affix_paradigm(Candidate::of(link, lexicon, &self.cohesion)?))
    }

    /// The paper's reconstruction: the best candidate of each frame that has no base yet.
    pub fn best_pending(&self, min_score: f64) -> Vec<Link> {
        let is_wanted = |row: &&Row| row.is_best && row.status == Status::Pending && row.candidate.score >= min_score;
        self.paper.rows.iter().filter(is_wanted).map(|row| row.link().clone()).collect()
    }
}

/// Makes the rows of both rankings, best first.
struct RowBuilder<'a> {
    extraction: &'a Extraction,
    lexicon: &'a Lexicon,
    ranker: &'a Ranker,
    /// The links that have a verdict or are folded.
    decided: FxHashSet<Link>,
}

impl RowBuilder<'_> {
    fn paper_rows(&self) -> Vec<Row> {
        let candidates = self.extraction.unordered_candidates();
        let mut rows: Vec<Row> = candidates.into_par_iter().map(|candidate| self.row(candidate)).collect();
        let unproposed = self.decided_rows_missing_from(&rows);
        rows.extend(unproposed);

        rows.par_sort_unstable_by(|a, b| a.candidate.order().cmp(&b.candidate.order()));
        rows
    }

    fn decided_rows_missing_from(&self, rows: &[Row]) -> Vec<Row> {
        let listed: FxHashSet<&Link> = rows.iter().filter(|row| row.status != Status::Pending).map(Row::link).collect();

        let mut missing = Vec::new();
        for link in &self.decided {
            if !listed.contains(link)
                && let Some(candidate) = self.extraction.score(link)
            {
                missing.push(Row { is_proposed: false, ..self.row(Arc::new(candidate)) });
            }
        }
        missing
    }

    fn learned_rows(&self, paper_rows: &[Row]) -> Vec<Row> {
        let proposals = self.ranker.proposals(self.extraction.ranker_input());
        let mut rows: Vec<Row> = proposals
            .into_par_iter()
            .filter(|proposal| !self.decided.contains(&proposal.candidate.link))
            .map(|proposal| Row::pending(proposal.candidate, proposal.confidence))
            .collect();

        // The model proposes among related words. Unrelated ones are found by the paper's score alone.
        let is_unrelated = |row: &Row| {
            row.candidate.paradigm == Paradigm::Cognitive
                && !self.extraction.are_related(row.link())
                && !self.ranker.has_affix(row.link())
        };
        for row in paper_rows.iter().filter(|row| row.status != Status::Pending || is_unrelated(row)) {
            let mut row = row.clone();
            if self.ranker.has_affix(row.link()) {
                row.candidate = Arc::new(self.ranker.with_affix_paradigm(Candidate::clone(&row.candidate)));
            }
            rows.push(row);
        }

        rows.par_sort_unstable_by(|a, b| {
            b.confidence.total_cmp(&a.confidence).then_with(|| a.candidate.order().cmp(&b.candidate.order()))
        });
        rows
    }

    fn row(&self, candidate: Arc<Candidate>) -> Row {
        // A link that no longer fits its frames cannot be valid.
        let confidence = self.ranker.confidence(&candidate.link, self.extraction.ranker_input()).unwrap_or(0.0);

        let mut row = Row::pending(candidate, confidence);
        if self.decided.contains(row.link()) {
            row.status = self.lexicon.status(row.link());
            row.label = self.lexicon.label(row.link());
        }
        row
    }
}

/// By the sum of the confidences of their best and their decided links.
fn promising_patterns<'a>(rows: impl Iterator<Item = &'a Row>) -> Vec<Pattern> {
    let mut sums: FxHashMap<&Pattern, f64> = FxHashMap::default();
    for row in rows.filter(|row| row.is_best || row.status != Status::Pending) {
        *sums.entry(&row.candidate.pattern).or_default() += row.confidence;
    }

    let mut sums: Vec<_> = sums.into_iter().collect();
    sums.sort_by(|(a, sum_of_a), (b, sum_of_b)| sum_of_b.total_cmp(sum_of_a).then(a.cmp(b)));
    sums.into_iter().map(|(pattern, _)| pattern.clone()).collect()
}
