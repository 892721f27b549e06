//! The candidates of one revision with their verdicts: what the queue and `candidates` list.

use super::candidate::Candidate;
use super::extraction::Extraction;
use super::learned::{Learning, Ranker};
use super::summary::{Savings, TypeSummary};
use crate::hierarchy::Cohesion;
use crate::lexicon::{FrameId, Label, Lexicon, Link, Paradigm, Pattern, Status};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use std::sync::Arc;

/// Which candidates are proposed, and in what order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Rank {
    /// By the confidence of a model that learns from the verdicts
    #[default]
    Learned,
    /// By the rules and the score of Baldwin & Bond
    Paper,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub candidate: Arc<Candidate>,
    /// The model's probability that the link is valid.
    pub confidence: f64,
    /// False for a link that is listed only because someone judged or folded it.
    pub is_proposed: bool,
    pub status: Status,
    pub label: Option<Label>,
    /// The link that stands for its derived frame: the folded one, or else the best that is not rejected.
    pub is_best: bool,
    /// Its derived frame has an accepted base, or its two frames have been judged the other way round.
    pub is_settled: bool,
}

impl Row {
    fn pending(candidate: Arc<Candidate>, confidence: f64) -> Self {
        Self {
            candidate,
            confidence,
            is_proposed: true,
            status: Status::Pending,
            label: None,
            is_best: false,
            is_settled: false,
        }
    }

    pub fn link(&self) -> &Link {
        &self.candidate.link
    }

    /// What the rank orders by: the score, or the confidence in percent.
    pub fn value(&self, rank: Rank) -> f64 {
        if rank == Rank::Paper { self.candidate.score } else { 100.0 * self.confidence }
    }
}

/// The candidates of one rank.
#[derive(Debug)]
pub struct Ranking {
    /// Best first. Links with a verdict or a fold are here even if they would no longer be proposed.
    pub rows: Vec<Row>,
    /// The places in `rows` of the links that each frame is in, as base or as derived.
    by_frame: FxHashMap<FrameId, SmallVec<[u32; 4]>>,
}

impl Ranking {
    fn new(mut rows: Vec<Row>) -> Self {
        rows.shrink_to_fit();
        let mut by_frame: FxHashMap<FrameId, SmallVec<[u32; 4]>> = FxHashMap::default();
        for (row, place) in rows.iter().zip(0..) {
            for frame in [&row.link().base, &row.link().derived] {
                by_frame.entry(frame.clone()).or_default().push(place);
            }
        }
        for (frame, places) in &by_frame {
            let (rivals, outgoing): (SmallVec<[usize; 8]>, SmallVec<[usize; 8]>) =
                places.iter().map(|&place| place as usize).partition(|&place| rows[place].link().derived == *frame);
            mark_best(&mut rows, &rivals, &outgoing);
        }
        Self { rows, by_frame }
    }

    /// The links that a frame is in, best first.
    pub fn links_of(&self, frame: &FrameId) -> impl Iterator<Item = &Row> + use<'_> {
        self.by_frame.get(frame).into_iter().flatten().map(|&place| &self.rows[place as usize])
    }

    #[cfg(test)]
    pub fn place_of(&self, link: &Link) -> Option<usize> {
        self.rows.iter().position(|row| row.link() == link)
    }
}

/// `rivals` lead to one frame, and `outgoing` lead from it.
fn mark_best(rows: &mut [Row], rivals: &[usize], outgoing: &[usize]) {
    let is_closed = |row: &&Row| row.label.is_some_and(|label| label != Label::X);
    let heirs: Vec<FrameId> =
        outgoing.iter().map(|&place| &rows[place]).filter(is_closed).map(|row| row.link().derived.clone()).collect();
    let is_reversed = |row: &Row| row.status == Status::Pending && heirs.contains(&row.link().base);
    let standings = [Status::Folded, Status::CrossReference, Status::Unreviewed, Status::Pending];
    let best = standings.iter().find_map(|&status| {
        rivals.iter().copied().find(|&place| rows[place].status == status && !is_reversed(&rows[place]))
    });
    let has_base = best.is_some_and(|best| rows[best].status.is_accepted());
    for &place in rivals {
        (rows[place].is_best, rows[place].is_settled) = (best == Some(place), has_base || is_reversed(&rows[place]));
    }
}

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
    pub cohesion: Arc<Cohesion>,
}

impl Rankings {
    /// The extraction must be up to date with the lexicon.
    pub fn new(extraction: &Extraction, lexicon: &Lexicon, learning: Learning) -> Self {
        let ranker = Ranker::new(extraction.evidence(), lexicon, learning);
        let (_, pairs) = extraction.evidence();
        let decided: FxHashSet<Link> = lexicon.verdicts().keys().cloned().chain(lexicon.folds()).collect();
        let row = |candidate: Arc<Candidate>| {
            let (link, row) = (
                &candidate.link,
                Row::pending(candidate.clone(), ranker.confidence(&candidate.link, pairs).unwrap_or(0.0)),
            );
            if decided.contains(link) {
                Row { status: lexicon.status(link), label: lexicon.label(link), ..row }
            } else {
                row
            }
        };
        let mut paper: Vec<Row> = extraction.unordered_candidates().into_par_iter().map(row).collect();
        let proposed: FxHashSet<&Link> =
            paper.iter().filter(|row| row.status != Status::Pending).map(Row::link).collect();
        let others = decided.iter().filter(|link| !proposed.contains(link)).filter_map(|link| extraction.score(link));
        let others: Vec<Row> = others.map(|candidate| Row { is_proposed: false, ..row(Arc::new(candidate)) }).collect();
        paper.extend(others);
        paper.par_sort_unstable_by(|a, b| a.candidate.order().cmp(&b.candidate.order()));

        // The model proposes among related words. Unrelated ones are found by the paper's score alone.
        let proposals =
            ranker.proposals(pairs).into_par_iter().filter(|(candidate, _)| !decided.contains(&candidate.link));
        let mut learned: Vec<Row> =
            proposals.map(|(candidate, confidence)| Row::pending(candidate, confidence)).collect();
        let is_shared = |row: &&Row| {
            row.status != Status::Pending
                || (row.candidate.paradigm == Paradigm::Cognitive && !extraction.are_related(row.link()))
        };
        learned.extend(paper.iter().filter(is_shared).cloned());
        learned.par_sort_unstable_by(|a, b| {
            b.confidence.total_cmp(&a.confidence).then_with(|| a.candidate.order().cmp(&b.candidate.order()))
        });

        let (paper, learned) = rayon::join(|| Ranking::new(paper), || Ranking::new(learned));
        let (patterns, savings) =
            rayon::join(|| promising_patterns(paper.rows.iter().chain(&learned.rows)), || Savings::of(lexicon));
        Self {
            likely: learned
                .rows
                .iter()
                .filter(|row| row.is_best && row.status.awaits_verdict() && row.confidence >= 0.5)
                .count(),
            duplicates: extraction.duplicates(),
            types: TypeSummary::of(paper.rows.iter().filter(|row| row.is_best)),
            accepted_types: TypeSummary::of(paper.rows.iter().filter(|row| row.status.is_accepted())),
            patterns,
            savings,
            cohesion: extraction.cohesion().clone(),
            paper,
            learned,
            ranker,
        }
    }

    pub fn ranking(&self, rank: Rank) -> &Ranking {
        if rank == Rank::Paper { &self.paper } else { &self.learned }
    }

    /// The paper's reconstruction: the best candidate of each frame that has no base yet.
    pub fn best_pending(&self, min_score: f64) -> Vec<Link> {
        let rows = self
            .paper
            .rows
            .iter()
            .filter(|row| row.is_best && row.status == Status::Pending && row.candidate.score >= min_score);
        rows.map(|row| row.link().clone()).collect()
    }
}

fn promising_patterns<'a>(rows: impl Iterator<Item = &'a Row>) -> Vec<Pattern> {
    let mut sums: FxHashMap<&Pattern, f64> = FxHashMap::default();
    for row in rows.filter(|row| row.is_best || row.status != Status::Pending) {
        *sums.entry(&row.candidate.pattern).or_default() += row.confidence;
    }
    let mut sums: Vec<_> = sums.into_iter().collect();
    sums.sort_by(|a, b| b.1.total_cmp(&a.1).then(a.0.cmp(b.0)));
    sums.into_iter().map(|(pattern, _)| pattern.clone()).collect()
}
