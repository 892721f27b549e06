//! Samples of candidate alternations, as in section 3.3 of Baldwin & Bond.

use super::draw::{Member, Pool, draw};
use crate::alternation::{Candidate, LIKELY, Mismatch, Rankings, Row};
use crate::lexicon::{Fingerprint, Lexicon, Paradigm, Sample, Status, Subject};
use rustc_hash::FxHashSet;

/// The links that a sample is drawn from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Population {
    #[default]
    Paper,
    Likely,
    Unreviewed,
}

impl Population {
    pub const ALL: [Self; 3] = [Self::Paper, Self::Likely, Self::Unreviewed];

    pub fn name(self) -> &'static str {
        match self {
            Self::Paper => "the paper's best link for each frame",
            Self::Likely => "the model's best link for each frame, from 50% up",
            Self::Unreviewed => "the folds that nobody has reviewed",
        }
    }

    /// Verdicts do not count in choosing a frame's best link: leaving out the rejected would flatter the method.
    pub fn rows(self, rankings: &Rankings) -> Vec<&Row> {
        let ranking = match self {
            Self::Likely => &rankings.learned,
            Self::Paper | Self::Unreviewed => &rankings.paper,
        };

        // The best rows come first, so the first to lead to a frame is its best.
        let mut derived_frames = FxHashSet::default();
        let mut rows = Vec::new();
        for row in &ranking.rows {
            if self.includes(row) && derived_frames.insert(&row.link().derived) {
                rows.push(row);
            }
        }
        rows
    }

    fn includes(self, row: &Row) -> bool {
        match self {
            Self::Paper => row.is_proposed,
            Self::Likely => row.confidence >= LIKELY,
            Self::Unreviewed => row.status == Status::Unreviewed,
        }
    }
}

/// How the population is divided, so that each part gives an equal share.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Strata {
    #[default]
    None,
    Paradigm,
    Score,
}

impl Strata {
    pub const ALL: [Self; 3] = [Self::None, Self::Paradigm, Self::Score];

    pub fn name(self) -> &'static str {
        match self {
            Self::None => "at random",
            Self::Paradigm => "equally from each paradigm",
            Self::Score => "equally from four bands of score",
        }
    }

    fn stratum_names(self) -> Vec<&'static str> {
        match self {
            Self::None => vec!["all"],
            Self::Paradigm => Paradigm::ALL.map(Paradigm::name).into(),
            Self::Score => SCORE_BANDS.map(|band| band.name).into(),
        }
    }

    fn stratum_of(self, candidate: &Candidate) -> usize {
        match self {
            Self::None => 0,
            Self::Paradigm => candidate.paradigm as usize,
            Self::Score => SCORE_BANDS.iter().rposition(|band| candidate.score >= band.lowest).unwrap_or(0),
        }
    }
}

struct ScoreBand {
    name: &'static str,
    lowest: f64,
}

const SCORE_BANDS: [ScoreBand; 4] = [
    ScoreBand { name: "score below 2", lowest: f64::MIN },
    ScoreBand { name: "score 2 to 4", lowest: 2.0 },
    ScoreBand { name: "score 4 to 8", lowest: 4.0 },
    ScoreBand { name: "score 8 and above", lowest: 8.0 },
];

pub fn draw_alternations(
    lexicon: &Lexicon,
    rankings: &Rankings,
    population: Population,
    strata: Strata,
    size: usize,
    seed: u32,
) -> Sample {
    let mut pools: Vec<Pool> =
        strata.stratum_names().into_iter().map(|name| Pool { name: name.into(), members: Vec::new() }).collect();
    for row in population.rows(rankings) {
        if let Some(member) = member(row, lexicon) {
            pools[strata.stratum_of(&row.candidate)].members.push(member);
        }
    }

    let source = format!("Drawn {} among {}", strata.name(), population.name());
    draw(pools, size, seed, source.into())
}

/// `None` if one of the link's frames is gone.
fn member(row: &Row, lexicon: &Lexicon) -> Option<Member> {
    let candidate = &row.candidate;
    let (base, derived) = lexicon.frames_of(&candidate.link)?;
    let subject = Subject::Alternation {
        link: candidate.link.clone(),
        paradigm: candidate.paradigm,
        preserves_restrictions: candidate.mismatches.iter().all(|&(_, mismatch)| mismatch != Mismatch::Restrictions),
        seen: Fingerprint::of(&base, &derived, candidate.link.mapping),
    };
    Some(Member::new(derived.id.to_string(), subject, candidate.score, row.confidence))
}
