//! Places in a sheet, and their names: `B3`, `A2:C4`.

use std::fmt;

const LETTERS: u32 = 26;

/// Counted from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Position {
    pub row: u32,
    pub column: u32,
}

/// A rectangle of cells, with both corners in it.
#[derive(Clone, Copy, Debug)]
pub struct Area {
    pub first: Position,
    pub last: Position,
}

impl Position {
    pub fn parse(reference: &str) -> Option<Self> {
        let (letters, digits) = reference.split_at(reference.find(|c: char| !c.is_ascii_alphabetic())?);
        let mut column: u32 = 0;
        for letter in letters.bytes() {
            let value = u32::from(letter.to_ascii_uppercase() - b'A') + 1;
            column = column.checked_mul(LETTERS)?.checked_add(value)?;
        }
        let row: u32 = digits.parse().ok()?;
        Some(Self { row: row.checked_sub(1)?, column: column.checked_sub(1)? })
    }

    /// The row's number, as the sheet shows it.
    pub fn line(self) -> usize {
        self.row as usize + 1
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", column_name(self.column), self.line())
    }
}

pub fn column_name(column: u32) -> String {
    let letter = char::from(b'A' + (column % LETTERS) as u8);
    match column / LETTERS {
        0 => letter.to_string(),
        before => format!("{}{letter}", column_name(before - 1)),
    }
}

impl Area {
    pub fn parse(reference: &str) -> Option<Self> {
        let (first, last) = reference.split_once(':').unwrap_or((reference, reference));
        Some(Self { first: Position::parse(first)?, last: Position::parse(last)? })
    }

    /// From its top left corner and its size, which is at least one cell.
    pub fn sized(first: Position, rows: u32, columns: u32) -> Self {
        let last =
            Position { row: first.row.saturating_add(rows - 1), column: first.column.saturating_add(columns - 1) };
        Self { first, last }
    }
}
