//! Which sense a use has, and on what grounds.

use super::clues::Clue;
use super::satisfaction::{Finding, Satisfaction, Term};
use crate::lexicon::{Frame, Sentence, Use};
use crate::text::search_key;

/// What a SatisDegree of 1 is worth, where a sense that meets a restriction stands against one that names the noun.
const POINTS_FOR_FIT: f64 = 1.0;
/// A sense that names the noun is still a guess unless it is this many points ahead.
const CLEAR_LEAD: f64 = 2.0;
/// A restriction that was learned from fewer uses does not rule out the other senses that fit.
const ENOUGH_USES: u32 = 5;
/// SatisDegrees that are closer than this are equal.
const TIE: f64 = 1e-9;

/// Why a sense was chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    /// The very use is one of its sentences.
    Taught,
    /// No other sense has the use's arguments.
    OnlySense,
    Restrictions,
    /// Its wording has the use's noun.
    Wording,
    /// Its wording puts it ahead of a commoner sense, but does not settle the matter.
    Likeness,
    /// The nouns did not decide.
    Commonest,
    /// The use violates every sense.
    NoFit,
}

impl Basis {
    pub fn is_guess(self) -> bool {
        matches!(self, Self::Likeness | Self::Commonest | Self::NoFit)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Taught => "sentence",
            Self::OnlySense => "only sense",
            Self::Restrictions => "restrictions",
            Self::Wording => "wording",
            Self::Likeness => "likeness",
            Self::Commonest => "commonest",
            Self::NoFit => "no fit",
        }
    }
}

/// A sense of the source verb, with all that speaks for it.
#[derive(Clone, Debug)]
pub struct SourceSense {
    pub frame: Frame,
    pub satisfaction: Satisfaction,
    /// The best first.
    pub clues: Vec<Clue>,
    /// Its points for being common.
    pub commonness: f64,
    is_taught: bool,
}

pub fn is_the_use(sentence: &Sentence, given: &Use) -> bool {
    search_key(&sentence.text) == search_key(&given.text())
}

impl SourceSense {
    pub fn new(frame: Frame, commonness: f64, satisfaction: Satisfaction, clues: Vec<Clue>, given: &Use) -> Self {
        Self {
            commonness,
            is_taught: frame.details.sentences.iter().any(|sentence| is_the_use(sentence, given)),
            frame,
            satisfaction,
            clues,
        }
    }

    pub fn degree(&self) -> f64 {
        self.satisfaction.degree()
    }

    pub fn points(&self) -> f64 {
        let for_clues: f64 = self.clues.iter().map(|clue| clue.points).sum();
        self.commonness + for_clues + POINTS_FOR_FIT * self.degree().max(0.0)
    }

    /// The one that names the noun, or else the best.
    pub fn main_clue(&self) -> Option<&Clue> {
        self.naming_clue().or(self.clues.first())
    }

    fn naming_clue(&self) -> Option<&Clue> {
        self.clues.iter().find(|clue| clue.names_the_noun())
    }

    fn shows_the_phrase(&self) -> bool {
        self.clues.iter().any(Clue::shows_the_phrase)
    }

    /// An entry's own words outweigh its restriction on that noun, but nothing else that the use violates.
    fn names_the_noun(&self) -> bool {
        let Some(clue) = self.naming_clue() else { return false };
        let is_excused =
            |term: &Term| term.participant == clue.participant && matches!(term.finding, Finding::Restricted { .. });
        self.satisfaction.terms.iter().all(|term| term.degree >= 0.0 || is_excused(term))
    }
}

/// Puts the chosen sense first, and says why it was chosen. `None` if there are no senses.
///
/// The senses with the best SatisDegree contend, and so does any that names the noun, or that fits too unless they were
/// seen often enough to rule it out. One that has the verb with this object in a sentence goes first, and otherwise
/// points decide among them.
pub fn choose(senses: &mut [SourceSense]) -> Option<Basis> {
    let best_degree = senses.iter().map(SourceSense::degree).reduce(f64::max)?;
    let fits_best = |sense: &SourceSense| sense.degree() > best_degree - TIE;
    let frequency = |sense: &SourceSense| sense.frame.details.frequency;
    let frequency_of_best = senses.iter().filter(|sense| fits_best(sense)).map(frequency).max()?;
    let is_best_rare = (1..ENOUGH_USES).contains(&frequency_of_best);
    let fits_too = |sense: &SourceSense| sense.degree() > 0.0 && (is_best_rare || frequency(sense) > frequency_of_best);
    let contends = |sense: &SourceSense| fits_best(sense) || sense.names_the_noun() || fits_too(sense);
    let standing = |sense: &SourceSense| if contends(sense) { best_degree } else { sense.degree() };
    senses.sort_by(|a, b| {
        (b.is_taught.cmp(&a.is_taught))
            .then(standing(b).total_cmp(&standing(a)))
            .then(b.shows_the_phrase().cmp(&a.shows_the_phrase()))
            .then(b.points().total_cmp(&a.points()))
    });

    let (chosen, others) = senses.split_first()?;
    let rivals = || others.iter().filter(|other| contends(other));
    Some(if chosen.is_taught {
        Basis::Taught
    } else if chosen.degree() < 0.0 && !chosen.names_the_noun() {
        Basis::NoFit
    } else if others.iter().all(|other| !other.satisfaction.has_the_arguments()) {
        Basis::OnlySense
    } else if rivals().next().is_none() {
        Basis::Restrictions
    } else if chosen.names_the_noun() && rivals().all(|rival| chosen.points() - rival.points() >= CLEAR_LEAD) {
        Basis::Wording
    } else if rivals().all(|rival| rival.commonness <= chosen.commonness) {
        Basis::Commonest
    } else {
        Basis::Likeness
    })
}
