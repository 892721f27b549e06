//! The candidates of one revision with their verdicts: what the queue and `candidates` list.

use super::candidate::Candidate;
use super::extraction::{Extraction, Scope};
use super::induced::Induced;
use super::learned::{Learning, Ranker, RankerInput};
use super::ranking::{Rank, Ranking, Row};
use super::summary::{Savings, TypeSummary};
use crate::hierarchy::Cohesion;
use crate::lexicon::{FrameId, Lexicon, Link, Paradigm, Pattern, Status};
use crate::lists::sorted_set;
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
        let input = extraction.ranker_input();
        let ranker = Ranker::new(input, lexicon, learning);
        let decided = lexicon.verdicts().keys().cloned().chain(lexicon.folds()).collect();
        let builder = RowBuilder { extraction, lexicon, input, ranker: &ranker, decided };
        let paper_rows = builder.paper_rows(extraction.unordered_candidates());
        let learned_rows = builder.learned_rows(&paper_rows);

        let (paper, learned) = rayon::join(|| Ranking::new(paper_rows), || Ranking::new(learned_rows));
        let (patterns, savings) =
            rayon::join(|| promising_patterns(paper.rows.iter().chain(&learned.rows)), || Savings::of(lexicon));

        Self {
            likely: count_likely(&learned),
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

    /// These rankings after some edits and verdicts, with only the touched frames and their relatives ranked again.
    ///
    /// They must have been made in full from `before`. `ranker` knows the present verdicts.
    /// `None` if the edits call for a full ranking.
    pub(super) fn patched(
        &self,
        before: &Lexicon,
        extraction: &Extraction,
        lexicon: &Lexicon,
        ranker: &Ranker,
        touched: &[FrameId],
    ) -> Option<Self> {
        if extraction.scope() == Scope::All {
            return None;
        }
        let input = self.ranker.input_after(extraction, touched)?;
        let frames: FxHashSet<&FrameId> = input.frames().collect();
        let decided = self.decided_among(&frames, lexicon)?;

        let ranker = ranker.applied_to(&input, lexicon);
        let builder = RowBuilder { extraction, lexicon, input: &input, ranker: &ranker, decided };
        let candidates = input.frames().flat_map(|frame| extraction.candidates_for(frame));
        let paper_rows = builder.paper_rows(candidates.cloned().collect());
        let learned_part = Ranking::new(builder.learned_rows(&paper_rows));
        let paper_part = Ranking::new(paper_rows);

        let ((paper, types), learned) = rayon::join(
            || {
                let paper = self.paper.patched(&frames, &paper_part, Rank::Paper);
                let types = TypeSummary::of(paper.rows.iter().filter(|row| row.is_best));
                (paper, types)
            },
            || self.learned.patched(&frames, &learned_part, Rank::Learned),
        );

        let mut patterns = self.patterns.clone();
        let known: FxHashSet<&Pattern> = self.patterns.iter().collect();
        let of_part = promising_patterns(paper_part.rows.iter().chain(&learned_part.rows));
        patterns.extend(of_part.into_iter().filter(|pattern| !known.contains(pattern)));

        let untouched = self.duplicates.iter().filter(|link| !frames.contains(&link.derived));
        let touched = input.frames().flat_map(|frame| extraction.duplicates_for(frame));
        Some(Self {
            likely: count_likely(&learned),
            duplicates: sorted_set(untouched.chain(touched).cloned()),
            types,
            accepted_types: TypeSummary::of(paper.rows.iter().filter(|row| row.status.is_accepted())),
            patterns,
            savings: self.savings.edited(before, lexicon, input.frames()),
            induced: self.induced.clone(),
            cohesion: self.cohesion.clone(),
            paper,
            learned,
            ranker: self.ranker.with_patch(ranker),
        })
    }

    /// The judged and the folded links of these frames. `None` if one of them leads to another frame, or did so.
    fn decided_among(&self, frames: &FxHashSet<&FrameId>, lexicon: &Lexicon) -> Option<FxHashSet<Link>> {
        let is_inside = |link: &Link| frames.contains(&link.base) && frames.contains(&link.derived);
        let judged =
            lexicon.verdicts().keys().filter(|link| frames.contains(&link.base) || frames.contains(&link.derived));
        let folded = frames.iter().filter_map(|frame| lexicon.fold_of(frame));
        let decided: FxHashSet<Link> = judged.cloned().chain(folded).collect();

        let earlier = frames.iter().flat_map(|frame| self.paper.links_of(frame)).map(Row::link);
        if decided.iter().chain(earlier).all(is_inside) { Some(decided) } else { None }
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
    input: &'a RankerInput,
    ranker: &'a Ranker,
    /// The links that have a verdict or are folded.
    decided: FxHashSet<Link>,
}

impl RowBuilder<'_> {
    fn paper_rows(&self, candidates: Vec<Arc<Candidate>>) -> Vec<Row> {
        let mut rows: Vec<Row> = candidates.into_par_iter().map(|candidate| self.row(candidate)).collect();
        let unproposed = self.decided_rows_missing_from(&rows);
        rows.extend(unproposed);

        rows.par_sort_unstable_by(|a, b| Rank::Paper.compare(a, b));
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
        let proposals = self.ranker.proposals(self.input);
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

        rows.par_sort_unstable_by(|a, b| Rank::Learned.compare(a, b));
        rows
    }

    fn row(&self, candidate: Arc<Candidate>) -> Row {
        // A link that no longer fits its frames cannot be valid.
        let confidence = self.ranker.confidence(&candidate.link, self.input).unwrap_or(0.0);

        let mut row = Row::pending(candidate, confidence);
        if self.decided.contains(row.link()) {
            row.status = self.lexicon.status(row.link());
            row.label = self.lexicon.label(row.link());
        }
        row
    }
}

fn count_likely(learned: &Ranking) -> usize {
    learned.rows.iter().filter(|row| row.is_best && row.status.awaits_verdict() && row.confidence >= LIKELY).count()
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
