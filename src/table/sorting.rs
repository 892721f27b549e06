//! Putting rows in order.

use super::cells::{Cells, Row};
use super::columns::Column;
use crate::lexicon::{Collation, Language, SortKey, Sorting};
use crate::text::Text;
use rustc_hash::FxHashMap;
use std::cmp::Ordering;

/// The rank of an empty cell, which comes last in either direction.
const EMPTY: usize = usize::MAX;

/// The rows come in dictionary order, and keep it where the columns tie.
pub fn sort(rows: &mut Vec<Row>, sort: &[Sorting], cells: Cells) {
    if sort.is_empty() {
        return;
    }

    let ranks: Vec<Vec<usize>> = sort.iter().map(|sorting| ranks(rows, sorting, cells)).collect();
    let ranks_of = |position: usize| ranks.iter().map(move |of_column| of_column[position]);
    let mut positions: Vec<usize> = (0..rows.len()).collect();
    positions.sort_by(|&a, &b| ranks_of(a).cmp(ranks_of(b)));
    *rows = positions.into_iter().map(|position| rows[position].clone()).collect();
}

/// A number for each row, by which it sorts.
fn ranks(rows: &[Row], sorting: &Sorting, cells: Cells) -> Vec<usize> {
    let column = Column::named(&sorting.column);
    // Dictionary order goes by the citation form, where a word has one.
    let has_citation = |row: &Row| row.word(cells.lexicon).is_some_and(|word| !word.citation.is_empty());
    let is_in_order = column.is_headword() && !rows.iter().any(has_citation);
    let mut ranks = if is_in_order { word_ranks(rows, cells) } else { text_ranks(rows, &column, cells) };
    if sorting.descending {
        for rank in ranks.iter_mut().filter(|rank| **rank != EMPTY) {
            *rank = rows.len() - *rank;
        }
    }
    ranks
}

/// The rows of one word stand together, and in dictionary order already.
fn word_ranks(rows: &[Row], cells: Cells) -> Vec<usize> {
    let word = |row: &Row| row.word(cells.lexicon).map(|word| &word.id);
    let groups = rows.chunk_by(|a, b| word(a) == word(b)).enumerate();
    groups.flat_map(|(rank, group)| std::iter::repeat_n(rank, group.len())).collect()
}

/// Most columns repeat their texts, so each is collated once.
fn text_ranks(rows: &[Row], column: &Column, cells: Cells) -> Vec<usize> {
    let texts: Vec<Text> = rows.iter().map(|row| cells.text_at(row, column).into()).collect();
    let mut ranks: FxHashMap<&Text, usize> = texts.iter().map(|text| (text, EMPTY)).collect();

    let order = ValueOrder::of(column, cells);
    let mut distinct: Vec<&Text> = ranks.keys().copied().filter(|text| !text.is_empty()).collect();
    distinct.sort_by_cached_key(|text| (order.key(text), *text));
    ranks.extend(distinct.into_iter().zip(0..));
    texts.iter().map(|text| ranks[text]).collect()
}

/// The values of a closed list come in its order, and then numbers by their size, and then other texts.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    Listed(usize),
    Number(Number),
    Text(SortKey),
}

/// How the texts of one column sort.
pub struct ValueOrder {
    list: Vec<Text>,
    collation: Collation,
}

impl ValueOrder {
    /// A stated alphabet is for the language's own words only. Glosses follow their language.
    pub fn of(column: &Column, cells: Cells) -> Self {
        let settings = cells.lexicon.settings();
        let main = settings.main_language();
        let of_glosses = column.name.language.as_ref().or(settings.gloss_languages.first());
        let code = of_glosses.filter(|_| column.is_of_glosses()).unwrap_or(&main.code).clone();

        let plain = Language { code, ..Language::default() };
        let collation = Collation::new(if column.is_vernacular() { main } else { &plain });
        Self { list: cells.closed_list(column), collation }
    }

    pub fn key(&self, text: &str) -> Key {
        if let Some(place) = self.list.iter().position(|value| value == text) {
            return Key::Listed(place);
        }
        match text.parse::<f64>() {
            // "inf" and "nan" are words.
            Ok(number) if number.is_finite() => Key::Number(Number(number)),
            _ => Key::Text(self.collation.key(text)),
        }
    }
}

pub struct Number(f64);

impl Ord for Number {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.total_cmp(&other.0)
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Number {}
