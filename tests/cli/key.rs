//! The verb classes and roles that the real dictionary's authors gave, and the measures built on them.

use super::brute_force::{Row, table};
use framewright::bench::{Bench, Card, Review};
use std::collections::{HashMap, HashSet};
use std::path::Path;

/// Verdicts between two rankings in a replayed review.
const ROUND: usize = 50;

struct Slot {
    class: String,
    role: String,
    markers: HashSet<String>,
}

pub struct Key {
    /// By frame and slot number.
    slots: HashMap<(String, String), Slot>,
    verbs: HashMap<String, String>,
    pairs: HashSet<(String, String)>,
}

pub fn share_of(frames: usize, share: f64) -> usize {
    (frames as f64 * share).round() as usize
}

/// Splits the verbs by their first character, so that related verbs stay together.
pub fn fold_of(verb: &str, folds: u32) -> u32 {
    (u32::from(verb.chars().next().unwrap_or_default()).wrapping_mul(2_654_435_761) >> 16) % folds
}

impl Key {
    pub fn read(folder: &Path) -> Self {
        let read = |name| table(&std::fs::read_to_string(folder.join(name)).unwrap());
        let place = |row: &Row| (row["frame"].clone(), row["slot"].clone());
        let frames = read("frames.tsv");
        let markers: HashMap<_, _> = frames.iter().map(|row| (place(row), &row["markers"])).collect();
        let slot = |row: &Row| Slot {
            class: row["class"].clone(),
            role: row["role"].clone(),
            markers: markers[&place(row)].split('|').map(String::from).collect(),
        };
        Self {
            slots: read("key.tsv").iter().map(|row| (place(row), slot(row))).collect(),
            verbs: frames.iter().map(|row| (row["frame"].clone(), row["verb"].clone())).collect(),
            pairs: read("transitivity-pairs.tsv")
                .iter()
                .map(|row| (row["transitive"].clone(), row["intransitive"].clone()))
                .collect(),
        }
    }

    /// The frames share a class, mapped slots share their roles, and a slot is deleted or changes its marking.
    pub fn is_valid(&self, base: &str, derived: &str, mapping: &str) -> bool {
        let slot = |frame: &str, number: &str| &self.slots[&(frame.to_owned(), number.to_owned())];
        let steps: Vec<_> = mapping.split(' ').map(|step| step.split_once('>').unwrap()).collect();
        let pairs: Vec<_> =
            steps.iter().filter(|step| step.1 != "0").map(|(from, to)| (slot(base, from), slot(derived, to))).collect();
        let is_changed = |(a, b): &(&Slot, &Slot)| !a.markers.is_subset(&b.markers) && !b.markers.is_subset(&a.markers);
        (pairs.len() < steps.len() || pairs.iter().any(is_changed))
            && pairs.iter().all(|(a, b)| a.class == b.class && a.role == b.role)
    }

    pub fn accepts(&self, card: &Card) -> bool {
        self.is_valid(&card.base, &card.derived, &card.mapping)
    }

    /// The valid share of the first `size` links, one for each derived frame.
    pub fn precision<'a>(&self, links: impl Iterator<Item = [&'a String; 3]>, size: usize) -> f64 {
        let mut seen = HashSet::new();
        let best = links.filter(|[_, derived, _]| seen.insert(*derived)).take(size);
        best.filter(|[base, derived, mapping]| self.is_valid(base, derived, mapping)).count() as f64 / size as f64
    }

    /// The valid share of the cards that an editor is shown while giving `budget` verdicts.
    pub fn review_yield(&self, mut review: Review, budget: usize) -> f64 {
        let (mut seen, mut settled) = (HashSet::new(), HashSet::new());
        for done in (0..budget).step_by(ROUND) {
            let is_new = |card: &Card| {
                let is_new = !settled.contains(&card.derived)
                    && seen.insert([&card.base, &card.derived, &card.mapping].map(String::clone));
                if is_new && self.accepts(card) {
                    settled.insert(card.derived.clone());
                }
                is_new
            };
            for card in review.cards().filter(is_new).take(ROUND.min(budget - done)).collect::<Vec<_>>() {
                review.judge(card.clone(), self.accepts(&card)).unwrap();
            }
        }
        settled.len() as f64 / budget as f64
    }

    /// Fits on all folds but one, and ranks that one as a dictionary of its own.
    pub fn hold_out(&self, whole: &Bench, fold: u32, folds: u32) -> HeldOut {
        let weights = whole.part(|verb| fold_of(verb, folds) != fold).fit(false, |card| self.accepts(card)).unwrap();
        let part = whole.part(|verb| fold_of(verb, folds) == fold);
        let cards: Vec<Card> = part.review(Some(&weights), true).unwrap().cards().collect();
        let links = || cards.iter().map(|card| [&card.base, &card.derived, &card.mapping]);
        let proposed: HashSet<_> =
            cards.iter().map(|card| (self.verbs[&card.base].clone(), self.verbs[&card.derived].clone())).collect();
        HeldOut {
            precision: [0.025, 0.05].map(|share| self.precision(links(), share_of(part.frame_count(), share))),
            pairs: (
                proposed.intersection(&self.pairs).count(),
                self.pairs.iter().filter(|pair| fold_of(&pair.0, folds) == fold).count(),
            ),
            outcomes: cards.iter().map(|card| (card.confidence, self.accepts(card))).collect(),
            part,
            weights,
        }
    }
}

pub struct HeldOut {
    pub part: Bench,
    pub weights: String,
    /// At 2.5% and at 5% of the frames.
    pub precision: [f64; 2],
    /// Transitivity pairs proposed, and in all.
    pub pairs: (usize, usize),
    /// Each listed link's confidence, and whether it is valid.
    pub outcomes: Vec<(f64, bool)>,
}

/// How many links have a confidence in the band, their mean confidence, and their valid share.
pub fn calibration(outcomes: &[(f64, bool)], band: std::ops::Range<f64>) -> (usize, f64, f64) {
    let within: Vec<_> = outcomes.iter().filter(|outcome| band.contains(&outcome.0)).collect();
    let mean = |value: fn(&&(f64, bool)) -> f64| within.iter().map(value).sum::<f64>() / within.len() as f64;
    (within.len(), mean(|outcome| outcome.0), mean(|outcome| f64::from(outcome.1)))
}
