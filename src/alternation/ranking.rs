//! One list of candidates in order, and which of them stands for each derived frame.

use super::candidate::Candidate;
use crate::lexicon::{FrameId, Label, Link, Status};
use rustc_hash::FxHashMap;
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
    pub(super) fn pending(candidate: Arc<Candidate>, confidence: f64) -> Self {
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
        match rank {
            Rank::Paper => self.candidate.score,
            Rank::Learned => 100.0 * self.confidence,
        }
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
    pub(super) fn new(mut rows: Vec<Row>) -> Self {
        rows.shrink_to_fit();

        let mut by_frame: FxHashMap<FrameId, SmallVec<[u32; 4]>> = FxHashMap::default();
        for (row, place) in rows.iter().zip(0..) {
            for frame in [&row.link().base, &row.link().derived] {
                by_frame.entry(frame.clone()).or_default().push(place);
            }
        }

        for (frame, places) in &by_frame {
            mark_best(&mut rows, frame, places);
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

/// Of the links that lead to a frame, the best is the first one with the earliest of these.
const PRECEDENCE: [Status; 4] = [Status::Folded, Status::CrossReference, Status::Unreviewed, Status::Pending];

/// Sets `is_best` and `is_settled` on the links that lead to `frame`. `places` are all the links that it is in.
fn mark_best(rows: &mut [Row], frame: &FrameId, places: &[u32]) {
    let mut incoming: SmallVec<[usize; 8]> = SmallVec::new();
    // The frames that someone has judged as derived from this one.
    let mut judged_derived: Vec<FrameId> = Vec::new();
    for &place in places {
        let row = &rows[place as usize];
        if row.link().derived == *frame {
            incoming.push(place as usize);
        } else if row.label.is_some_and(closes_pair) {
            judged_derived.push(row.link().derived.clone());
        }
    }
    let is_judged_in_reverse = |row: &Row| row.status == Status::Pending && judged_derived.contains(&row.link().base);

    let best = PRECEDENCE.iter().find_map(|&status| {
        incoming.iter().copied().find(|&place| rows[place].status == status && !is_judged_in_reverse(&rows[place]))
    });
    let has_base = best.is_some_and(|best| rows[best].status.is_accepted());

    for place in incoming {
        let row = &mut rows[place];
        row.is_best = best == Some(place);
        row.is_settled = has_base || is_judged_in_reverse(row);
    }
}

/// X rejects only the mapping, so it leaves the two frames open to another one.
pub(super) fn closes_pair(label: Label) -> bool {
    label != Label::X
}
