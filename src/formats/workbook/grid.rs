//! The filled cells of a sheet, whatever its format, and how they become rows.

use super::fault::Fault;
use super::notices::{Notice, Notices};
use super::position::{Area, Position};
use crate::formats::Report;
use crate::formats::table::Row;
use crate::text::Text;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::path::Path;

pub const MOST_COLUMNS: u32 = 2000;
const MOST_ROWS: u32 = 1 << 20;
pub const MOST_CELLS: usize = 20_000_000;

struct Cell {
    column: u32,
    text: Text,
}

#[derive(Default)]
pub struct Grid {
    rows: BTreeMap<u32, Vec<Cell>>,
    merged: Vec<Area>,
    hidden_rows: Vec<RangeInclusive<u32>>,
    hidden_columns: Vec<RangeInclusive<u32>>,
    notices: Notices,
    /// The cells made so far, by the file itself, by repeats and by merges.
    cell_count: usize,
}

impl Grid {
    pub fn put(&mut self, position: Position, text: Text) -> Result<(), Fault> {
        if text.trim().is_empty() {
            return Ok(());
        }
        check_reach(position)?;
        self.count_cells(1)?;

        let text = if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text };
        self.rows.entry(position.row).or_default().push(Cell { column: position.column, text });
        Ok(())
    }

    /// Refuses an area that is about to be filled, before any time is spent on it.
    pub fn check_room(&self, area: Area) -> Result<(), Fault> {
        check_reach(area.first)?;
        check_reach(area.last)?;
        let rows = (area.last.row - area.first.row + 1) as usize;
        let columns = (area.last.column - area.first.column + 1) as usize;
        check_count(self.cell_count + rows * columns)
    }

    pub fn note(&mut self, position: Position, notice: Notice) -> Result<(), Fault> {
        self.notices.add(notice, position);
        self.count_cells(1)
    }

    pub fn merge(&mut self, area: Area) {
        if area.first.row <= area.last.row && area.first.column <= area.last.column {
            self.merged.push(area);
        }
    }

    pub fn hide_rows(&mut self, rows: RangeInclusive<u32>) {
        self.hidden_rows.push(rows);
    }

    pub fn hide_columns(&mut self, columns: RangeInclusive<u32>) {
        self.hidden_columns.push(columns);
    }

    pub fn has_content(&self) -> bool {
        !self.rows.is_empty() || self.notices.has_loss()
    }

    pub fn into_rows(mut self, path: &Path, report: &mut Report) -> Result<Vec<Row>, Fault> {
        self.sort_cells()?;
        self.apply_merges()?;

        let columns: BTreeSet<u32> = self.rows.values().flatten().map(|cell| cell.column).collect();
        let columns = Vec::from_iter(columns);
        self.note_hidden(&columns);
        self.notices.warn(path, report);
        close_up(self.rows, &columns)
    }

    fn count_cells(&mut self, count: usize) -> Result<(), Fault> {
        self.cell_count += count;
        check_count(self.cell_count)
    }

    fn sort_cells(&mut self) -> Result<(), Fault> {
        for (&row, cells) in &mut self.rows {
            cells.sort_by_key(|cell| cell.column);
            if let Some(twice) = cells.windows(2).find(|pair| pair[0].column == pair[1].column) {
                return Err(Fault::DamagedCell(Position { row, column: twice[0].column }));
            }
        }
        Ok(())
    }

    /// A merged cell holds, in its first column, for each of its rows that has something of its own.
    /// It makes no row: a title over two rows is one line.
    fn apply_merges(&mut self) -> Result<(), Fault> {
        let merged = std::mem::take(&mut self.merged);
        for &area in &merged {
            self.count_cells(self.rows.range(area.first.row..=area.last.row).count())?;
            self.remove_covered(area);
        }
        self.rows.retain(|_, cells| !cells.is_empty());

        for &area in &merged {
            self.fill_down(area);
        }
        Ok(())
    }

    fn text_at(&self, position: Position) -> Option<Text> {
        let cells = self.rows.get(&position.row)?;
        let place = cells.binary_search_by_key(&position.column, |cell| cell.column).ok()?;
        Some(cells[place].text.clone())
    }

    fn remove_covered(&mut self, area: Area) {
        let shown = self.text_at(area.first);
        for (&row, cells) in self.rows.range_mut(area.first.row..=area.last.row) {
            let start = cells.partition_point(|cell| {
                cell.column < area.first.column || Position { row, column: cell.column } == area.first
            });
            let end = cells.partition_point(|cell| cell.column <= area.last.column);
            for covered in cells.drain(start..end) {
                if shown.as_ref() != Some(&covered.text) {
                    self.notices.add(Notice::CoveredByMerge, Position { row, column: covered.column });
                }
            }
        }
    }

    fn fill_down(&mut self, area: Area) {
        let Some(text) = self.text_at(area.first) else { return };
        let column = area.first.column;
        for (_, cells) in self.rows.range_mut(area.first.row..=area.last.row) {
            if let Err(place) = cells.binary_search_by_key(&column, |cell| cell.column) {
                cells.insert(place, Cell { column, text: text.clone() });
            }
        }
    }

    fn note_hidden(&mut self, columns: &[u32]) {
        for row in among(self.rows.keys().copied(), &mut self.hidden_rows) {
            self.notices.add(Notice::HiddenRow, Position { row, column: 0 });
        }
        for column in among(columns.iter().copied(), &mut self.hidden_columns) {
            self.notices.add(Notice::HiddenColumn, Position { row: 0, column });
        }
    }
}

fn check_reach(position: Position) -> Result<(), Fault> {
    if position.row < MOST_ROWS && position.column < MOST_COLUMNS { Ok(()) } else { Err(Fault::FarCell(position)) }
}

fn check_count(cell_count: usize) -> Result<(), Fault> {
    if cell_count <= MOST_CELLS { Ok(()) } else { Err(Fault::TooManyCells) }
}

/// Those of the ascending numbers that lie in one of the ranges, which do not overlap.
fn among(numbers: impl Iterator<Item = u32>, ranges: &mut [RangeInclusive<u32>]) -> Vec<u32> {
    ranges.sort_by_key(|range| *range.end());
    let is_in_range = |number: &u32| {
        let place = ranges.partition_point(|range| range.end() < number);
        ranges.get(place).is_some_and(|range| range.contains(number))
    };
    numbers.filter(is_in_range).collect()
}

/// Rows in which only the given columns have a place.
fn close_up(rows: BTreeMap<u32, Vec<Cell>>, columns: &[u32]) -> Result<Vec<Row>, Fault> {
    let place_of = |cell: &Cell| columns.partition_point(|&column| column < cell.column);
    let width_of = |cells: &Vec<Cell>| cells.last().map_or(0, |last| place_of(last) + 1);
    check_count(rows.values().map(width_of).sum())?;

    let mut closed = Vec::with_capacity(rows.len());
    for (row, filled) in rows {
        let mut cells = vec![Text::default(); width_of(&filled)];
        for cell in filled {
            let place = place_of(&cell);
            cells[place] = cell.text;
        }
        closed.push(Row { line: row as usize + 1, cells });
    }
    Ok(closed)
}
