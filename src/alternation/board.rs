//! The candidates of one revision with their verdicts: what the queue and `candidates` list.

use super::candidate::Candidate;
use super::extraction::Extraction;
use super::summary::{Savings, TypeSummary};
use crate::hierarchy::Cohesion;
use crate::lexicon::{FrameId, Label, Lexicon, Link, Pattern, Status};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub candidate: Arc<Candidate>,
    pub status: Status,
    pub label: Option<Label>,
    /// The link that stands for its derived frame: the folded one, or else the best that is not rejected.
    pub is_best: bool,
    /// Its derived frame has an accepted base, so that the question is settled.
    pub is_settled: bool,
}

#[derive(Debug)]
pub struct Board {
    /// Best first. Links with a verdict or a fold are here even if extraction no longer proposes them.
    pub rows: Vec<Row>,
    /// How many frames have a best link that awaits a verdict.
    pub awaiting: usize,
    pub duplicates: Vec<Link>,
    /// Over the best link of each frame, as in the paper.
    pub types: Vec<TypeSummary>,
    pub accepted_types: Vec<TypeSummary>,
    /// The types of all rows, by falling total score.
    pub patterns: Vec<Pattern>,
    pub savings: Savings,
    pub cohesion: Arc<Cohesion>,
    /// The places in `rows` of the links that each frame is in, as base or as derived.
    by_frame: FxHashMap<FrameId, Vec<usize>>,
}

impl Board {
    /// The extraction must be up to date with the lexicon.
    pub fn new(extraction: &Extraction, lexicon: &Lexicon) -> Self {
        let mut candidates = extraction.candidates();
        let mut decided: FxHashSet<Link> = lexicon.verdicts().keys().cloned().chain(lexicon.folds()).collect();
        for candidate in &candidates {
            decided.remove(&candidate.link);
        }
        candidates.extend(decided.iter().filter_map(|link| extraction.score(link)).map(Arc::new));
        candidates.sort_by(|a, b| a.order().cmp(&b.order()));

        let mut rows: Vec<Row> = candidates
            .into_iter()
            .map(|candidate| {
                let (status, label) = (lexicon.status(&candidate.link), lexicon.label(&candidate.link));
                Row { candidate, status, label, is_best: false, is_settled: false }
            })
            .collect();
        let mut by_frame: FxHashMap<FrameId, Vec<usize>> = FxHashMap::default();
        for (place, row) in rows.iter().enumerate() {
            for frame in [&row.candidate.link.base, &row.candidate.link.derived] {
                by_frame.entry(frame.clone()).or_default().push(place);
            }
        }
        for (frame, places) in &by_frame {
            let rivals: Vec<usize> =
                places.iter().copied().filter(|&place| rows[place].candidate.link.derived == *frame).collect();
            mark_best(&mut rows, &rivals);
        }
        Self {
            awaiting: rows.iter().filter(|row| row.is_best && row.status.awaits_verdict()).count(),
            duplicates: extraction.duplicates(),
            types: TypeSummary::of(rows.iter().filter(|row| row.is_best)),
            accepted_types: TypeSummary::of(rows.iter().filter(|row| row.status.is_accepted())),
            patterns: TypeSummary::of(rows.iter()).into_iter().map(|summary| summary.pattern).collect(),
            savings: Savings::of(lexicon),
            cohesion: extraction.cohesion().clone(),
            rows,
            by_frame,
        }
    }

    /// The links that a frame is in, best first.
    pub fn links_of(&self, frame: &FrameId) -> impl Iterator<Item = &Row> + use<'_> {
        self.by_frame.get(frame).into_iter().flatten().map(|&place| &self.rows[place])
    }

    pub fn place_of(&self, link: &Link) -> Option<usize> {
        self.by_frame.get(&link.derived)?.iter().copied().find(|&place| self.rows[place].candidate.link == *link)
    }

    /// The paper's reconstruction: the best candidate of each frame that has no base yet.
    pub fn best_pending(&self, min_score: f64) -> Vec<Link> {
        let rows = self
            .rows
            .iter()
            .filter(|row| row.is_best && row.status == Status::Pending && row.candidate.score >= min_score);
        rows.map(|row| row.candidate.link.clone()).collect()
    }
}

fn mark_best(rows: &mut [Row], rivals: &[usize]) {
    let standings = [Status::Folded, Status::CrossReference, Status::Unreviewed, Status::Pending];
    let best = standings.iter().find_map(|&status| rivals.iter().copied().find(|&place| rows[place].status == status));
    let is_settled = best.is_some_and(|best| rows[best].status.is_accepted());
    for &place in rivals {
        (rows[place].is_best, rows[place].is_settled) = (best == Some(place), is_settled);
    }
}
