//! The rows that a search and the filters leave, in order. All of it reads the whole lexicon, so it belongs in a job.

use super::catalogue::Catalogue;
use super::cells::{Cells, Record, Row};
use super::columns::Column;
use super::sorting::{ValueOrder, sort};
use crate::lexicon::{Finder, FrameId, Level, Lexicon, RowChoice, ValueFilter, Word, WordId};
use crate::query::{Found, Hit};
use crate::text::{Text, search_key};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

pub struct Listing {
    pub choice: RowChoice,
    pub rows: Vec<Row>,
    /// How many rows there are with no search and no filter.
    pub total: usize,
    /// Why the query cannot be read. There are then no rows.
    pub search_fault: Option<String>,
    /// Edits have left rows where the sorting or the filters would no longer put them.
    pub is_out_of_order: bool,
    pub catalogue: Arc<Catalogue>,
    lexicon: Lexicon,
}

impl Listing {
    pub fn new(choice: RowChoice, finder: &Finder, earlier: Option<&Self>) -> Self {
        let catalogue = Catalogue::new(&finder.lexicon, earlier.map(|earlier| &*earlier.catalogue));
        Self::with_catalogue(choice, finder, catalogue.into())
    }

    /// Other rows of the same lexicon.
    pub fn with_choice(&self, choice: RowChoice, finder: &Finder) -> Self {
        Self::with_catalogue(choice, finder, self.catalogue.clone())
    }

    fn with_catalogue(choice: RowChoice, finder: &Finder, catalogue: Arc<Catalogue>) -> Self {
        let lexicon = finder.lexicon.clone();
        let cells = catalogue.cells(&lexicon);

        let (mut rows, search_fault) = match chosen_rows(&choice, finder, cells) {
            Ok(rows) => (rows, None),
            Err(fault) => (Vec::new(), Some(fault)),
        };
        sort(&mut rows, &choice.sort, cells);

        let total = match choice.level {
            Level::Word => lexicon.word_order().len(),
            Level::Frame => lexicon.frame_count(),
            Level::Argument => lexicon.unordered_entries().map(|entry| entry.valency()).sum(),
        };
        Self { choice, rows, total, search_fault, is_out_of_order: false, catalogue, lexicon }
    }

    /// The listing for an edited lexicon. As in a spreadsheet, no row moves or leaves because it was edited.
    pub fn after_edits(&self, finder: &Finder) -> Self {
        let fresh = Self::new(self.choice.clone(), finder, Some(self));
        let kept: FxHashSet<&Row> = self.rows.iter().filter(|row| row.word(&fresh.lexicon).is_some()).collect();

        // A row that is new to the lexicon follows the one that it follows in the fresh order.
        let mut followers: FxHashMap<Option<&Row>, Vec<&Row>> = FxHashMap::default();
        let mut last_kept = None;
        for row in &fresh.rows {
            if kept.contains(row) {
                last_kept = Some(row);
            } else if row.word(&self.lexicon).is_none() {
                followers.entry(last_kept).or_default().push(row);
            }
        }

        let mut rows = followers.remove(&None).unwrap_or_default();
        for row in self.rows.iter().filter(|row| kept.contains(row)) {
            rows.push(row);
            rows.extend(followers.remove(&Some(row)).unwrap_or_default());
        }
        let rows: Vec<Row> = rows.into_iter().cloned().collect();
        Self { is_out_of_order: rows != fresh.rows, rows, ..fresh }
    }

    /// The listed frames, as a query would give them.
    pub fn hits(&self) -> Vec<Hit> {
        let mut hits: Vec<Hit> = Vec::new();
        let mut places: FxHashMap<&FrameId, usize> = FxHashMap::default();
        for row in &self.rows {
            let Some(word) = row.word(&self.lexicon) else { continue };
            for frame in row.frame().map_or(&word.frames[..], std::slice::from_ref) {
                let place = *places.entry(frame).or_insert(hits.len());
                if place == hits.len() {
                    hits.push(Hit { frame: frame.clone(), slots: Vec::new() });
                }
                match row {
                    Row::Argument(_, slot) => hits[place].slots.push(*slot),
                    _ => hits[place].slots.extend(all_slots(frame, &self.lexicon)),
                }
            }
        }
        hits
    }
}

fn all_slots(frame: &FrameId, lexicon: &Lexicon) -> std::ops::Range<usize> {
    0..lexicon.entry(frame).map_or(0, |entry| entry.valency())
}

/// In dictionary order. What plain text finds comes best first, as in the list, unless it is to be sorted.
fn chosen_rows(choice: &RowChoice, finder: &Finder, cells: Cells) -> Result<Vec<Row>, String> {
    let found = if choice.search.is_empty() { None } else { Some(Found::search(&choice.search, finder)?) };
    let words = match &found {
        Some(Found::Words(words)) if choice.sort.is_empty() => words.clone(),
        _ => cells.lexicon.words_in_dictionary_order(),
    };

    let searched = Searched::by(&choice.search, found, finder);
    let mut rows = Vec::new();
    for word in words.iter().filter_map(|id| cells.lexicon.word(id)) {
        searched.add_rows(word, choice.level, cells.lexicon, &mut rows);
    }

    let filters: Vec<_> = choice.filters.iter().map(|filter| (filter, Column::named(&filter.column))).collect();
    if !filters.is_empty() {
        let passes_all = |record: Record| filters.iter().all(|(filter, column)| passes(filter, &record, column, cells));
        rows.retain(|row| cells.record(row).is_some_and(passes_all));
    }
    Ok(rows)
}

/// An empty cell has the empty value.
fn filter_values(record: &Record, column: &Column, cells: Cells) -> Vec<Text> {
    let values = cells.values(record, column);
    if values.is_empty() { vec![Text::default()] } else { values }
}

fn passes(filter: &ValueFilter, record: &Record, column: &Column, cells: Cells) -> bool {
    let has_one = filter_values(record, column, cells).iter().any(|value| filter.values.contains(value));
    has_one != filter.excludes
}

/// What the search box finds.
enum Searched<'a> {
    All,
    /// Plain text finds all the frames of a word that it names, and else those that mention it.
    Text {
        key: String,
        named: FxHashSet<&'a WordId>,
        mentioning: FxHashSet<WordId>,
    },
    Slots(FxHashMap<FrameId, Vec<usize>>),
}

impl<'a> Searched<'a> {
    fn by(search: &str, found: Option<Found>, finder: &'a Finder) -> Self {
        match found {
            None => Self::All,
            Some(Found::Frames(hits)) => Self::Slots(hits.into_iter().map(|hit| (hit.frame, hit.slots)).collect()),
            Some(Found::Words(words)) => Self::Text {
                key: search_key(search),
                named: finder.words_named(search).map(|word| &word.id).collect(),
                mentioning: words.into_iter().collect(),
            },
        }
    }

    fn has_whole(&self, word: &Word) -> bool {
        match self {
            Self::All => true,
            Self::Text { named, .. } => named.contains(&word.id),
            Self::Slots(_) => false,
        }
    }

    fn has_frame(&self, word: &Word, frame: &FrameId, lexicon: &Lexicon) -> bool {
        match self {
            _ if self.has_whole(word) => true,
            Self::Text { key, mentioning, .. } if mentioning.contains(&word.id) => {
                lexicon.frame(frame).is_some_and(|frame| frame.mentions(key))
            }
            Self::Slots(slots) => slots.contains_key(frame),
            _ => false,
        }
    }

    fn add_rows(&self, word: &Word, level: Level, lexicon: &Lexicon, rows: &mut Vec<Row>) {
        let mut frames = word.frames.iter().filter(|frame| self.has_frame(word, frame, lexicon));
        match level {
            Level::Word if self.has_whole(word) || frames.next().is_some() => rows.push(Row::Word(word.id.clone())),
            Level::Word => {}
            Level::Frame => rows.extend(frames.cloned().map(Row::Frame)),
            Level::Argument => {
                for frame in frames {
                    let argument = |slot| Row::Argument(frame.clone(), slot);
                    match self {
                        Self::Slots(slots) => rows.extend(slots[frame].iter().copied().map(argument)),
                        _ => rows.extend(all_slots(frame, lexicon).map(argument)),
                    }
                }
            }
        }
    }
}

#[derive(Debug, PartialEq, Eq)]
pub struct ValueCount {
    pub value: Text,
    pub rows: usize,
}

/// The values of a column in the rows that the search and the other filters leave, the commonest first.
/// Those that its own filter names are listed even if no row has them.
pub fn count_values(choice: &RowChoice, column: &Column, finder: &Finder, catalogue: &Catalogue) -> Vec<ValueCount> {
    let cells = catalogue.cells(&finder.lexicon);
    let (own, filters): (Vec<_>, Vec<_>) =
        choice.filters.iter().cloned().partition(|filter| filter.column == column.name);
    // The listing tells of a query that cannot be read.
    let rows = chosen_rows(&RowChoice { filters, ..choice.clone() }, finder, cells).unwrap_or_default();

    let mut counts: FxHashMap<Text, usize> =
        own.into_iter().flat_map(|filter| filter.values).map(|value| (value, 0)).collect();
    for record in rows.iter().filter_map(|row| cells.record(row)) {
        for value in filter_values(&record, column, cells) {
            *counts.entry(value).or_default() += 1;
        }
    }

    let order = ValueOrder::of(column, cells);
    let mut counts: Vec<_> = counts.into_iter().map(|(value, rows)| ValueCount { value, rows }).collect();
    counts.sort_by_cached_key(|count| (std::cmp::Reverse(count.rows), order.key(&count.value), count.value.clone()));
    counts
}
