//! The rows of a ranking that pass the queue's filter.

use super::filter::Filter;
use super::histogram::Histogram;
use crate::alternation::grouping::{Group, group, singles, vary};
use crate::alternation::{Rank, Rankings, Row};
use crate::document::Shared;
use crate::lexicon::{Annotator, Lexicon, Link};
use crate::text::search_key;
use egui::Id;
use rustc_hash::FxHashMap;

/// The position of each link in a list. The key is the link's hash, which takes a tenth of its room.
#[derive(Default)]
pub struct Positions(FxHashMap<Id, usize>);

impl Positions {
    /// The links of one card share its position.
    fn new(cards: &[Group], rows: &[Row]) -> Self {
        let mut positions = FxHashMap::default();
        for (position, card) in cards.iter().enumerate() {
            positions.extend(card.iter().map(|&place| (Id::new(rows[place].link()), position)));
        }
        Self(positions)
    }

    pub fn of(&self, link: &Link) -> Option<usize> {
        self.0.get(&Id::new(link)).copied()
    }
}

pub struct FilteredRows {
    rankings: Shared<Rankings>,
    pub filter: Filter,
    cards: Vec<Group>,
    pub positions: Shared<Positions>,
    /// It also counts the rows below the cutoff.
    pub histogram: Histogram,
}

impl FilteredRows {
    pub fn new(rankings: &Shared<Rankings>, filter: &Filter, lexicon: &Lexicon, annotator: &Annotator) -> Self {
        let rows = &rankings.ranking(filter.rank).rows;
        let key = search_key(filter.word.trim());
        let mut places: Vec<usize> =
            (0..rows.len()).filter(|&place| filter.admits(&rows[place], &key, lexicon)).collect();

        let values: Vec<f64> = places.iter().map(|&place| rows[place].value(filter.rank)).collect();
        let scale_end = match filter.rank {
            Rank::Paper => values.iter().copied().fold(1.0, f64::max).ceil(),
            Rank::Learned => 100.0,
        };
        let histogram = Histogram::new(&values, scale_end);

        places.retain(|&place| filter.passes_cutoff(&rows[place]));
        let mut cards = if filter.joins_alike() { group(rows, &places, lexicon) } else { singles(&places) };
        if filter.is_varied && filter.rank == Rank::Learned {
            let is_hers =
                |row: &Row| lexicon.verdicts_on(row.link()).iter().any(|verdict| verdict.annotator == *annotator);
            cards = vary(cards, rows, is_hers);
        }

        let positions = Shared::new(Positions::new(&cards, rows));
        Self { rankings: rankings.clone(), filter: filter.clone(), cards, positions, histogram }
    }

    /// Of cards.
    pub fn count(&self) -> usize {
        self.cards.len()
    }

    pub fn candidate_count(&self) -> usize {
        self.positions.0.len()
    }

    /// The one that the card shows.
    pub fn row(&self, position: usize) -> Option<&Row> {
        self.members(position).next()
    }

    /// All that the card stands for.
    pub fn members(&self, position: usize) -> impl ExactSizeIterator<Item = &Row> {
        let places = self.cards.get(position).map_or(&[][..], Group::as_slice);
        places.iter().map(|&place| &self.rankings.ranking(self.filter.rank).rows[place])
    }

    /// Those of every card.
    pub fn rows(&self) -> impl Iterator<Item = &Row> {
        (0..self.count()).flat_map(|position| self.members(position))
    }
}
