//! Splitting delimited text into rows.

use super::Row;
use super::cells::{looks_like_formula, tidy};

pub(super) const TAB: u8 = b'\t';

pub(in crate::formats) fn raw_records(
    text: &str,
    delimiter: u8,
    quoting: bool,
) -> impl Iterator<Item = csv::StringRecord> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).quoting(quoting).has_headers(false).flexible(true);
    // Text in memory, with any number of cells allowed, gives the reader no cause to fail.
    builder.from_reader(text.as_bytes()).into_records().flatten()
}

/// The rows that have content. `text` starts on `first_line` of its file.
pub(super) fn rows(text: &str, delimiter: u8, quoting: bool, first_line: usize) -> impl Iterator<Item = Row> {
    let rows = raw_records(text, delimiter, quoting).map(move |record| {
        let position = record.position().cloned().unwrap_or_else(csv::Position::new);
        // The reader places a record before the blank lines that it skipped.
        let blank_lines = text.bytes().skip(position.byte() as usize).take_while(|&byte| byte == b'\n').count();
        let cells = record.iter().map(|cell| if delimiter == TAB { tidy(cell) } else { tidy(unguarded(cell)) });
        Row { line: first_line + position.line() as usize - 1 + blank_lines, cells: cells.collect() }
    });
    rows.filter(|row| row.width() > 0)
}

/// Without the apostrophe that keeps a spreadsheet from taking it for a formula.
fn unguarded(cell: &str) -> &str {
    match cell.strip_prefix('\'') {
        Some(rest) if looks_like_formula(rest) => rest,
        _ => cell,
    }
}

/// The start of the first quoted cell that does not end properly. The `csv` crate would accept it and lose text.
pub(super) fn broken_quote(text: &str, delimiter: u8) -> Option<usize> {
    let bytes = text.as_bytes();
    let is_boundary = |byte: Option<&u8>| byte.is_none_or(|&byte| byte == delimiter || byte == b'\n');

    let mut place = 0;
    while let Some(found) = text[place..].find('"') {
        let start = place + found;
        place = start + 1;
        if !is_boundary(bytes[..start].last()) {
            continue;
        }
        loop {
            let Some(closing) = text[place..].find('"') else { return Some(start) };
            place += closing + 1;
            match bytes.get(place) {
                Some(b'"') => place += 1,
                next if is_boundary(next) => break,
                _ => return Some(start),
            }
        }
    }
    None
}
