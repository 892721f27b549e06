//! The one reader and writer of tables, whether they are delimited text or a sheet of a workbook.

mod block;
mod cells;
mod delimited;
mod header;
mod read;
#[cfg(test)]
mod tests;
mod write;

pub use block::{read_block, write_block};
pub use cells::{heading_key, join_values, split_values, tidy, whole_number};
pub(super) use delimited::raw_records;
pub use header::{HeaderHint, top_rows};
pub use write::{Delimiter, TableWriter};

use super::Report;
use crate::text::{Text, counted, join};
use std::path::PathBuf;

/// What a kind of table must look like.
pub struct Schema<'a> {
    pub name: &'static str,
    /// The first tells the rows apart.
    pub required: &'a [&'a str],
}

#[derive(Clone, Debug)]
pub struct Table {
    pub path: PathBuf,
    pub header: Vec<Text>,
    pub header_line: usize,
    pub rows: Vec<Row>,
    /// Those that could not be split into the header's columns. Each has been reported as a fault.
    pub broken_rows: Vec<Row>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub line: usize,
    pub cells: Vec<Text>,
}

/// The place of a column, if the table has it.
pub type Column = Option<usize>;

impl Row {
    /// Empty if the table has no such column.
    pub fn cell(&self, column: Column) -> &str {
        column.and_then(|column| self.cells.get(column)).map_or("", Text::as_str)
    }

    /// `None` for an empty cell.
    pub fn filled(&self, column: Column) -> Option<&str> {
        let cell = self.cell(column);
        if cell.is_empty() { None } else { Some(cell) }
    }

    pub fn values<T: for<'a> From<&'a str> + PartialEq>(&self, column: Column) -> Vec<T> {
        split_values(self.cell(column))
    }

    /// The row grows if it is too short.
    pub fn set(&mut self, column: usize, value: impl Into<Text>) {
        if self.cells.len() <= column {
            self.cells.resize(column + 1, Text::default());
        }
        self.cells[column] = value.into();
    }

    /// Up to its last cell with content.
    fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }
}

impl Table {
    pub fn column(&self, name: &str) -> Column {
        self.header.iter().position(|heading| heading_key(heading) == name)
    }

    /// The column of this name, which is added if need be.
    pub fn require_column(&mut self, name: &str) -> usize {
        self.column(&heading_key(name)).unwrap_or_else(|| {
            self.header.push(name.into());
            self.header.len() - 1
        })
    }

    /// The cells of a column that have content.
    pub fn filled_cells(&self, column: Column) -> impl Iterator<Item = &str> {
        self.rows.iter().filter_map(move |row| row.filled(column))
    }

    /// Warns of columns with content that the reader has no use for.
    pub fn warn_of_other_columns(&self, used: &[Column], report: &mut Report) {
        let mut left = Vec::new();
        for (column, heading) in self.header.iter().enumerate() {
            if !used.contains(&Some(column)) && self.filled_cells(Some(column)).next().is_some() {
                left.push(format!("“{heading}”"));
            }
        }
        if !left.is_empty() {
            report.warn(&self.path, None, format!("these columns are not used and were left out: {}", left.join(", ")));
        }
    }

    /// Removes the rows that someone has yet to fill in, and lists them in one warning. They have none of these columns.
    pub fn leave_out_placeholders(&mut self, essential: &[&str], report: &mut Report) {
        let essential: Vec<&str> = essential.iter().copied().filter(|name| self.column(name).is_some()).collect();
        let columns: Vec<Column> = essential.iter().map(|name| self.column(name)).collect();
        let is_placeholder = |row: &mut Row| columns.iter().all(|&column| row.cell(column).is_empty());
        let lines: Vec<usize> = self.rows.extract_if(.., is_placeholder).map(|row| row.line).collect();

        let lack = join(essential.iter().map(|name| format!("no {name}")), " and ");
        match lines[..] {
            [] => {}
            [only] => report.warn(&self.path, only, format!("the row has {lack}, so it was left out as unfinished")),
            [first, ..] => {
                let rows = counted(lines.len(), "row");
                let cause = format!("{rows} have {lack}, so they were left out as unfinished: {}", line_list(&lines));
                report.warn(&self.path, first, cause);
            }
        }
    }
}

/// "lines 3, 4, 8 to 12", from rising numbers.
pub fn line_list(lines: &[usize]) -> String {
    let runs = lines.chunk_by(|before, after| before + 1 == *after).map(|run| match run {
        [first, _, .., last] => format!("{first} to {last}"),
        short => join(short.iter().map(usize::to_string), ", "),
    });
    format!("{} {}", if lines.len() == 1 { "line" } else { "lines" }, join(runs, ", "))
}
