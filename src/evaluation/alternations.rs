//! Samples of candidate alternations, as in section 3.3 of Baldwin & Bond.

use super::draw::{Member, Pool, draw, shares};
use super::strata::{Part, Strata};
use crate::alternation::{LIKELY, Mismatch, Ranking, Rankings, Row};
use crate::lexicon::{Fingerprint, FrameId, Lexicon, Link, MOST_SLOTS, Proposer, Sample, Status, Stratum, Subject};
use crate::text::{Text, counted};
use rustc_hash::{FxHashMap, FxHashSet};

/// The usual sets of links to draw a sample from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Population {
    #[default]
    Paper,
    Likely,
    Both,
    Unreviewed,
}

impl Population {
    pub const ALL: [Self; 4] = [Self::Paper, Self::Likely, Self::Both, Self::Unreviewed];

    pub fn name(self) -> &'static str {
        match self {
            Self::Paper => "the paper's best link for each frame",
            Self::Likely => "the learned ranking's best link for each frame, from 50% up",
            Self::Both => "the best links of both rankings, to compare them",
            Self::Unreviewed => "the folds that nobody has reviewed",
        }
    }

    /// Whether the learned ranking has a say in which links it has.
    pub fn is_learned(self) -> bool {
        matches!(self, Self::Likely | Self::Both)
    }

    pub fn links(self, rankings: &Rankings, lexicon: &Lexicon) -> Links {
        let of_paper = || best_links(&rankings.paper, |row| row.is_proposed);
        let likely = || best_links(&rankings.learned, |row| row.confidence >= LIKELY);

        let mut only_in = FxHashMap::default();
        let rows = match self {
            Self::Paper => of_paper(),
            Self::Likely => likely(),
            Self::Unreviewed => best_links(&rankings.paper, |row| row.status == Status::Unreviewed),
            Self::Both => {
                let mut rows = of_paper();
                only_in.extend(rows.iter().map(|row| (row.link().clone(), Proposer::Paper)));
                for row in likely() {
                    if only_in.remove(row.link()).is_none() {
                        only_in.insert(row.link().clone(), Proposer::Learned);
                        rows.push(row);
                    }
                }
                rows
            }
        };
        Links { only_in, ..Links::new(self.name().into(), rows, lexicon) }
    }
}

/// Verdicts do not count in choosing a frame's best link: leaving out the rejected would flatter the method.
fn best_links(ranking: &Ranking, is_included: impl Fn(&Row) -> bool) -> Vec<&Row> {
    // The best rows come first, so the first to lead to a frame is its best.
    let mut derived_frames = FxHashSet::default();
    let rows = ranking.rows.iter().filter(|row| is_included(row));
    rows.filter(|row| derived_frames.insert(&row.link().derived)).collect()
}

/// How a sample is drawn from its links.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Design {
    pub size: usize,
    pub seed: u32,
    pub strata: Strata,
    pub leaves_out_taught: bool,
}

impl Design {
    pub fn at_random(size: usize, seed: u32) -> Self {
        Self { size, seed, strata: Strata::None, leaves_out_taught: false }
    }
}

/// What a stratum would give to a sample.
pub struct Quota {
    pub stratum: Stratum,
    pub items: usize,
}

/// The links that a sample is drawn from.
pub struct Links {
    /// What they are, in words.
    pub name: String,
    rows: Vec<Row>,
    /// Those between two frames that have a verdict, in any direction and by any mapping. The ranking learns from each.
    taught: FxHashSet<Link>,
    only_in: FxHashMap<Link, Proposer>,
}

impl Links {
    pub fn new<'a>(name: String, rows: impl IntoIterator<Item = &'a Row>, lexicon: &Lexicon) -> Self {
        let rows: Vec<Row> = rows.into_iter().filter(|row| lexicon.fits(row.link())).cloned().collect();
        let judged: FxHashSet<_> = lexicon.verdicts().keys().map(frame_pair).collect();
        let taught = rows.iter().map(Row::link).filter(|link| judged.contains(&frame_pair(link))).cloned().collect();
        Self { name, rows, taught, only_in: FxHashMap::default() }
    }

    pub fn taught_count(&self) -> usize {
        self.taught.len()
    }

    pub fn quotas(&self, design: Design, lexicon: &Lexicon) -> Vec<Quota> {
        let parts = self.parts(design, lexicon);
        let populations: Vec<usize> = parts.iter().map(|part| part.rows.len()).collect();
        let strata = parts.into_iter().map(|Part { name, rows }| Stratum { name, population: rows.len() });
        strata.zip(shares(&populations, design.size)).map(|(stratum, items)| Quota { stratum, items }).collect()
    }

    pub fn draw(&self, design: Design, lexicon: &Lexicon) -> Sample {
        let pool = |Part { name, rows }| Pool { name, members: self.members(&rows) };
        let pools = self.parts(design, lexicon).into_iter().map(pool).collect();
        let mut sample = draw(pools, design.size, design.seed, Text::default());
        sample.source = self.source(design, &sample).into();

        // Only now, since the links that were not drawn may be a thousand times as many.
        for item in sample.items.iter_mut() {
            if let Subject::Alternation { link, seen, .. } = &mut item.subject
                && let Some(fingerprint) = lexicon.fingerprint(link)
            {
                *seen = fingerprint;
            }
        }
        sample
    }

    fn parts(&self, design: Design, lexicon: &Lexicon) -> Vec<Part<'_>> {
        let is_left_out = |row: &Row| design.leaves_out_taught && self.taught.contains(row.link());
        let rows: Vec<&Row> = self.rows.iter().filter(|row| !is_left_out(row)).collect();
        design.strata.divide(&rows, lexicon.settings())
    }

    /// The results count the items that had taught the ranking, so this speaks of them only if there are none.
    fn source(&self, design: Design, sample: &Sample) -> String {
        let source = format!("Drawn {} among {}", design.strata.name(), self.name);
        if design.leaves_out_taught && !self.taught.is_empty() {
            format!("{source}, without the {} that had taught the learned ranking", counted(self.taught.len(), "link"))
        } else if sample.count(|item| item.subject.is_taught()) == 0 {
            format!("{source}. No item had taught the learned ranking")
        } else {
            source
        }
    }

    /// A link goes by its derived frame alone if it can, so that a seed draws the same frames after a small edit.
    fn members(&self, rows: &[&Row]) -> Vec<Member> {
        let mut links_to: FxHashMap<&FrameId, usize> = FxHashMap::default();
        for row in rows {
            *links_to.entry(&row.link().derived).or_default() += 1;
        }

        let name = |link: &Link| match links_to[&link.derived] {
            1 => link.derived.to_string(),
            _ => {
                let targets = (0..MOST_SLOTS).map(|slot| link.mapping.target(slot));
                let slots: String = targets.map(|target| target.map_or(0, |to| to + 1).to_string() + " ").collect();
                format!("{}\t{}\t{slots}", link.derived, link.base)
            }
        };
        rows.iter()
            .map(|row| Member::new(name(row.link()), self.subject(row), row.candidate.score, row.confidence))
            .collect()
    }

    fn subject(&self, row: &Row) -> Subject {
        let candidate = &row.candidate;
        Subject::Alternation {
            link: candidate.link.clone(),
            paradigm: candidate.paradigm,
            preserves_restrictions: candidate.mismatches.iter().all(|&(_, kind)| kind != Mismatch::Restrictions),
            seen: Fingerprint::default(),
            is_taught: self.taught.contains(&candidate.link),
            only_in: self.only_in.get(&candidate.link).copied(),
        }
    }
}

/// In no direction.
fn frame_pair(link: &Link) -> [&FrameId; 2] {
    [(&link.base).min(&link.derived), (&link.base).max(&link.derived)]
}
