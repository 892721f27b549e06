//! Samples of candidate alternations, as in section 3.3 of Baldwin & Bond.

use super::draw::draw;
use crate::alternation::{Mismatch, Rankings, Row};
use crate::lexicon::{Fingerprint, Item, Lexicon, Paradigm, Sample, SampleId, Status, Subject};
use crate::text::Text;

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
        let mut seen = rustc_hash::FxHashSet::default();
        let rows = if self == Self::Likely { &rankings.learned.rows } else { &rankings.paper.rows };
        let rows = rows.iter().filter(|row| match self {
            Self::Paper => row.is_proposed,
            Self::Likely => row.confidence >= 0.5,
            Self::Unreviewed => row.status == Status::Unreviewed,
        });
        rows.filter(|row| seen.insert(&row.link().derived)).collect()
    }
}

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
}

/// The lower ends of the bands.
const BANDS: [f64; 4] = [f64::MIN, 2.0, 4.0, 8.0];

pub fn draw_alternations(
    lexicon: &Lexicon,
    rankings: &Rankings,
    population: Population,
    strata: Strata,
    size: usize,
    seed: u32,
) -> Sample {
    let names: Vec<Text> = match strata {
        Strata::None => vec!["all".into()],
        Strata::Paradigm => Paradigm::ALL.map(|paradigm| paradigm.name().into()).into(),
        Strata::Score => ["score below 2", "score 2 to 4", "score 4 to 8", "score 8 and above"].map(Text::from).into(),
    };
    let mut groups: Vec<_> = names.into_iter().map(|name| (name, Vec::new())).collect();
    for row in population.rows(rankings) {
        let (candidate, link) = (&row.candidate, row.link().clone());
        let Some((base, derived)) = lexicon.frames_of(&link) else { continue };
        let stratum = match strata {
            Strata::None => 0,
            Strata::Paradigm => candidate.paradigm as usize,
            Strata::Score => BANDS.iter().rposition(|&low| candidate.score >= low).unwrap_or(0),
        };
        let subject = Subject::Alternation {
            paradigm: candidate.paradigm,
            preserves_restrictions: candidate.mismatches.iter().all(|found| found.1 != Mismatch::Restrictions),
            seen: Fingerprint::of(&base, &derived, link.mapping),
            link,
        };
        // Four places keep the file readable.
        let [score, confidence] = [candidate.score, row.confidence].map(|value| (value * 1e4).round() / 1e4);
        groups[stratum].1.push((
            derived.id.to_string(),
            Item { subject, stratum, score, confidence, annotations: Vec::new(), settled: None },
        ));
    }
    let (described, items) = draw(groups, size, seed);
    let source = format!("Drawn {} among {}", strata.name(), population.name()).into();
    Sample { id: SampleId::default(), name: Text::default(), source, seed, strata: described, items: items.into() }
}
