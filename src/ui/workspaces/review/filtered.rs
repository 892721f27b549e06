//! The rows of a ranking that pass the queue's filter.

use super::filter::Filter;
use super::histogram::Histogram;
use crate::alternation::{Rank, Rankings, Row};
use crate::document::Shared;
use crate::lexicon::{Lexicon, Link};
use crate::text::search_key;
use egui::Id;
use rustc_hash::FxHashMap;

/// The position of each link in a list. The key is the link's hash, which takes a tenth of its room.
#[derive(Default)]
pub struct Positions(FxHashMap<Id, usize>);

impl Positions {
    fn new<'a>(links: impl Iterator<Item = &'a Link>) -> Self {
        Self(links.enumerate().map(|(position, link)| (Id::new(link), position)).collect())
    }

    pub fn of(&self, link: &Link) -> Option<usize> {
        self.0.get(&Id::new(link)).copied()
    }
}

pub struct FilteredRows {
    rankings: Shared<Rankings>,
    pub filter: Filter,
    /// Places in the ranking, rising.
    places: Vec<usize>,
    pub positions: Shared<Positions>,
    /// It also counts the rows below the cutoff.
    pub histogram: Histogram,
}

impl FilteredRows {
    pub fn new(rankings: &Shared<Rankings>, filter: &Filter, lexicon: &Lexicon) -> Self {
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
        let positions = Shared::new(Positions::new(places.iter().map(|&place| rows[place].link())));
        Self { rankings: rankings.clone(), filter: filter.clone(), places, positions, histogram }
    }

    pub fn count(&self) -> usize {
        self.places.len()
    }

    pub fn row(&self, position: usize) -> Option<&Row> {
        let place = *self.places.get(position)?;
        Some(&self.rankings.ranking(self.filter.rank).rows[place])
    }

    pub fn rows(&self) -> impl Iterator<Item = &Row> {
        (0..self.count()).filter_map(|position| self.row(position))
    }
}
