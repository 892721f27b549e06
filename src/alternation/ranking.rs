//! One list of candidates in order, and which of them stands for each derived frame.

use super::candidate::Candidate;
use crate::lexicon::{FrameId, Label, Link, Status};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use std::cmp::Ordering;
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

impl Rank {
    /// Best first.
    pub(super) fn compare(self, a: &Row, b: &Row) -> Ordering {
        let by_score = || a.candidate.order().cmp(&b.candidate.order());
        match self {
            Self::Paper => by_score(),
            Self::Learned => b.confidence.total_cmp(&a.confidence).then_with(by_score),
        }
    }
}

/// The places in a list of the links that each frame is in, as base or as derived.
type PlacesByFrame = FxHashMap<FrameId, SmallVec<[u32; 4]>>;

/// The candidates of one rank.
#[derive(Debug)]
pub struct Ranking {
    /// Best first. Links with a verdict or a fold are here even if they would no longer be proposed.
    pub rows: Vec<Row>,
    /// As they were before any patch.
    by_frame: Arc<PlacesByFrame>,
    patch: Option<Patch>,
}

/// How the places have changed since `by_frame` was made. Making it again would take longer than all the rest.
#[derive(Debug)]
struct Patch {
    /// For each earlier place.
    new_places: Vec<u32>,
    /// For the frames whose rows were replaced.
    by_frame: PlacesByFrame,
}

impl Ranking {
    pub(super) fn new(mut rows: Vec<Row>) -> Self {
        rows.shrink_to_fit();

        let mut by_frame = PlacesByFrame::default();
        for (row, place) in rows.iter().zip(0..) {
            for frame in [&row.link().base, &row.link().derived] {
                by_frame.entry(frame.clone()).or_default().push(place);
            }
        }

        for (frame, places) in &by_frame {
            mark_best(&mut rows, frame, places);
        }
        Self { rows, by_frame: Arc::new(by_frame), patch: None }
    }

    /// With the rows of `part` in place of all that these frames are in. This ranking must have no patch itself.
    pub(super) fn patched(&self, frames: &FxHashSet<&FrameId>, part: &Self, rank: Rank) -> Self {
        let mut is_replaced = vec![false; self.rows.len()];
        for &place in frames.iter().filter_map(|&frame| self.by_frame.get(frame)).flatten() {
            is_replaced[place as usize] = true;
        }

        let mut rows = Vec::with_capacity(self.rows.len() + part.rows.len());
        let mut new_places = Vec::with_capacity(self.rows.len());
        let mut places_of_part = Vec::with_capacity(part.rows.len());
        let mut copy_up_to = |end: usize, rows: &mut Vec<Row>| {
            let start = new_places.len();
            for (row, &is_replaced) in self.rows[start..end].iter().zip(&is_replaced[start..end]) {
                new_places.push(rows.len() as u32);
                if !is_replaced {
                    rows.push(row.clone());
                }
            }
        };
        for row in &part.rows {
            copy_up_to(self.rows.partition_point(|earlier| rank.compare(earlier, row).is_lt()), &mut rows);
            places_of_part.push(rows.len() as u32);
            rows.push(row.clone());
        }
        copy_up_to(self.rows.len(), &mut rows);

        let mut by_frame = PlacesByFrame::default();
        for &frame in frames {
            let places = part.by_frame.get(frame).into_iter().flatten();
            by_frame.insert(frame.clone(), places.map(|&place| places_of_part[place as usize]).collect());
        }
        Self { rows, by_frame: self.by_frame.clone(), patch: Some(Patch { new_places, by_frame }) }
    }

    /// The links that a frame is in, best first.
    pub fn links_of(&self, frame: &FrameId) -> impl Iterator<Item = &Row> + use<'_> {
        self.places_of(frame).into_iter().map(|place| &self.rows[place as usize])
    }

    fn places_of(&self, frame: &FrameId) -> SmallVec<[u32; 4]> {
        let earlier = self.by_frame.get(frame).into_iter().flatten();
        let Some(patch) = &self.patch else { return earlier.copied().collect() };
        match patch.by_frame.get(frame) {
            Some(places) => places.clone(),
            None => earlier.map(|&place| patch.new_places[place as usize]).collect(),
        }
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
